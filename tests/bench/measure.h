/* Runs a workload on a board, and reports its pictures' CRC and its mean cost a frame. */
#ifndef TESTS_BENCH_MEASURE_H
#define TESTS_BENCH_MEASURE_H

#include "tests/bench/workloads.h"
#include "tests/firmware/board.h"

typedef struct trial {
    const char *name;
    const workload *load;
    gw_font *font;
    const gw_panel *panel; /* NULL for the SSD1306 128x64. */
    gw_rotation rotation;
    int16_t top;
    void (*before_run)(void);    /* Optional: called before each pass over the frames. */
    void (*before_frames)(void); /* Optional: called once frame 0 is on show. */
} trial;

/* Returns false if a call failed or the CRC is not the workload's own. */
bool measure(const trial *run);

/* The rows that have no peer. */
bool measure_extras(gw_font *unifont);

void measure_linearity(gw_font *font);

#endif
