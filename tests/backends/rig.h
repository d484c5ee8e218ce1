/* A display on an emulated panel, beside a naive model of what its glass should show. */
#ifndef TESTS_BACKENDS_RIG_H
#define TESTS_BACKENDS_RIG_H

#include "tests/support/test.h"

#include <glyphwire/hosted/emulator.h>

enum { RIG_SIDE = 320, BUS_TYPES = 6, CONTROLLERS = 5 };

extern const gw_bus_type *const bus_types[BUS_TYPES];

/* For each controller that the first release had, a panel that has every bus. */
extern const gw_panel *const controller_panels[CONTROLLERS];

typedef struct rig {
    gw_emulator *emulator;
    gw_bus *bus;
    gw_panel panel; /* A copy, to be edited before rig_init(). */
    gw_display display;
    gw_display_config config;
    char name[160]; /* Printed with a failure. */

    uint8_t picture[RIG_SIDE][RIG_SIDE]; /* The content, a byte a pixel. See rig_color(). */
    gw_rotation rotation;
    bool mirrored, inverted;
    int shift_x, shift_y;
    int pixels_painted;
    uint64_t seed;

    FILE *trace;
    char *trace_text, *wire_text;
    size_t trace_size, trace_read;
} rig;

enum { SHADOW = 1, TRACED = 2, LEAN = 4 };

/* There is one rig: opening it again frees the one before. The emulated glass is `panel`'s. */
rig *rig_open(const gw_panel *panel, gw_emulator_config config, unsigned options);
int rig_close(void **state);

/* A gw_painter of `picture`. Its context is the rig. */
gw_status rig_paint(void *context, gw_canvas *strip);

/* Initialises the display, and makes `picture` its content. */
gw_status rig_init(rig *r);

/* Opens and initialises, then shows a random picture. */
rig *rig_start(const gw_panel *panel, gw_emulator_config config, unsigned options);

bool has_bus(const gw_panel *panel, const gw_bus_type *type);
bool is_paper(const gw_panel *panel);

/* Every panel with every bus that it has, in turn. Then false. */
bool board_at(size_t index, const gw_panel **panel, const gw_bus_type **type);

/*
 * For tests that go on for long: in place of a TFT or e-paper, a piece from the middle of it of
 * some 42 by 36 pixels, valid until the next call. With GLYPHWIRE_FULL_SWEEP, all of it.
 */
const gw_panel *small_glass(const gw_panel *panel);

/* The RGB565 colour that a byte of the picture stands for. 0 is black and 255 is white. */
uint16_t rig_color(uint8_t byte);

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

/* Each fails the test if a rule was broken, and the others if the glass is not as they say. */
void assert_legal(rig *r);
void assert_glass(rig *r);
void assert_dark(rig *r);
/* Dark, or for e-paper up to date. */
void assert_asleep(rig *r);

#define assert_contains(text, part)                                                                \
    do {                                                                                           \
        const char *whole = (text);                                                                \
        assert_string_equal(strstr(whole, part) != NULL ? (part) : whole, part);                   \
    } while (0)

#endif
