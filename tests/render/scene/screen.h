/* A modelled scene on an emulated panel, and the check that the glass shows it. */
#ifndef TESTS_RENDER_SCENE_SCREEN_H
#define TESTS_RENDER_SCENE_SCREEN_H

#include "tests/render/scene/model.h"

#include <glyphwire/hosted/emulator.h>

typedef enum shadow_kind { NO_SHADOW, LEAN_SHADOW, FULL_SHADOW } shadow_kind;

typedef struct screen_config {
    const gw_panel *panel;
    const gw_bus_type *bus;
    int16_t width, height; /* If they are not 0, the glass has this size instead. */
    shadow_kind shadow;
    uint8_t polls; /* As with DMA, if it is not 0. */
    bool is_mirrored;
    gw_rotation rotation;
} screen_config;

typedef struct screen {
    gw_panel panel;
    gw_emulator *emulator;
    gw_display display;
    uint8_t *memory;
    model scene;

    /* What the display has been told. */
    gw_rotation rotation;
    bool is_mirrored, is_asleep, is_inverted;
    gw_point shift;

    bool bus_will_fail;   /* A fault has been planted, and has yet to be reported. */
    unsigned font_faults; /* The statuses that fonts gave to the flush under way, a bit each. */
} screen;

/* Starts a dark display. Its `scene` is left for model_init(). */
void screen_open(screen *self, const screen_config *config);
void screen_close(screen *self);

/* NULL if the glass shows what it should, or else what is wrong, in static words. */
const char *screen_fault(screen *self);

#endif
