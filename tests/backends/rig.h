/* A display on an emulated panel, beside a naive model of what its glass should show. */
#ifndef TESTS_BACKENDS_RIG_H
#define TESTS_BACKENDS_RIG_H

#include "tests/support/test.h"

#include <glyphwire/hosted/emulator.h>

enum { RIG_SIDE = 128, BUS_TYPES = 6, CONTROLLERS = 5 };

extern const gw_bus_type *const bus_types[BUS_TYPES];

/* For each controller, a panel that has every bus. */
extern const gw_panel *const controller_panels[CONTROLLERS];

typedef struct rig {
    gw_emulator *emulator;
    gw_bus *bus;
    gw_panel panel; /* A copy, to be edited before rig_init(). */
    gw_display display;
    gw_display_config config;
    char name[160]; /* Printed with a failure. */

    uint8_t picture[RIG_SIDE][RIG_SIDE]; /* The content, a byte a pixel. */
    gw_rotation rotation;
    bool mirrored, inverted;
    int shift_x, shift_y;
    int pixels_painted;
    uint64_t seed;

    FILE *trace;
    char *trace_text, *wire_text;
    size_t trace_size, trace_read;
} rig;

enum { SHADOW = 1, TRACED = 2 };

/* There is one rig: opening it again frees the one before. `config.panel` is filled in. */
rig *rig_open(const gw_panel *panel, gw_emulator_config config, unsigned options);
int rig_close(void **state);

/* Initialises the display, and makes `picture` its content. */
gw_status rig_init(rig *r);

/* Opens and initialises, then shows a random picture. */
rig *rig_start(const gw_panel *panel, gw_emulator_config config, unsigned options);

bool has_bus(const gw_panel *panel, const gw_bus_type *type);

/* These edit the picture and mark the change. `area` must lie on the screen. */
void rig_fill(rig *r, gw_rect area, uint8_t brightness);
void rig_scribble(rig *r, gw_rect area);
gw_rect rig_random_area(rig *r);

void rig_rotate(rig *r, gw_rotation rotation, bool mirrored);

/* What was traced since the last call. Valid until the bus is used again. */
const char *rig_trace(rig *r);

/* The same as one line, whatever the bus: commands as " ae", and data as " =ff". */
const char *rig_wire(rig *r);

/* Flushes, checks the glass, and returns the bytes sent. */
uint64_t rig_flush(rig *r);

/* How many pixels of the glass differ from the model. */
int rig_wrong_pixels(rig *r);

/* Each fails the test if a rule was broken, and the last two if the glass is not as they say. */
void assert_legal(rig *r);
void assert_glass(rig *r);
void assert_dark(rig *r);

#define assert_contains(text, part)                                                                \
    do {                                                                                           \
        const char *whole = (text);                                                                \
        assert_string_equal(strstr(whole, part) != NULL ? (part) : whole, part);                   \
    } while (0)

#endif
