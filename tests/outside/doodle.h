/* A display whose content is a picture of random patches, for a model to be compared with. */
#ifndef TESTS_OUTSIDE_DOODLE_H
#define TESTS_OUTSIDE_DOODLE_H

#include "tests/support/test.h"

enum { DOODLE_SIDE = 128 };

typedef struct doodle {
    gw_display display;
    uint8_t memory[GW_DISPLAY_MEMORY(DOODLE_SIDE, DOODLE_SIDE, 4)];
    uint8_t picture[DOODLE_SIDE][DOODLE_SIDE]; /* 0 or 255, or 17 times a grey level. */
    bool is_grey;
    uint64_t seed;
} doodle;

/* Initialises the display. The panel and the bus are kept. */
void doodle_start(doodle *d, const gw_panel *panel, const gw_bus *bus, bool has_shadow);

/* Changes a few patches, and flushes. */
void doodle_next_frame(doodle *d);

/* A bus's `delay`, for models that keep no time. */
void skip_delay(void *context, uint32_t microseconds);

#endif
