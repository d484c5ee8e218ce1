/* A display on the emulator, and a picture drawn from scratch that its glass must equal. */
#ifndef TESTS_RENDER_SCENE_STAGE_H
#define TESTS_RENDER_SCENE_STAGE_H

#include "tests/support/test.h"

#include <glyphwire/hosted/emulator.h>

typedef struct stage {
    gw_emulator *emulator;
    gw_display display;
    gw_rect screen;
    bool is_upside_down;
    gw_canvas expected; /* Dark after each check. */
    uint8_t expected_pixels[2 * 240 * 320];
    uint8_t memory[GW_DISPLAY_MEMORY(240, 320, 16)];
} stage;

void stage_open(stage *self, const gw_panel *panel, bool has_shadow, gw_rotation rotation);
void stage_close(stage *self);

/* Flushes, and returns the bytes that it took on 4-wire SPI. */
int stage_flush(stage *self);

/* As stage_flush(), and the glass must equal `expected`. Not for quarter turns. */
int stage_check(stage *self);

#endif
