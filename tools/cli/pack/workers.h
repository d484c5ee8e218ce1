/* Spreads independent steps over the cores. A font is not thread-safe, so each has its own. */
#ifndef GW_TOOLS_CLI_PACK_WORKERS_H
#define GW_TOOLS_CLI_PACK_WORKERS_H

#include "tools/cli/font_spec.h"

#define WORKERS_MAX 32

typedef struct workers {
    size_t count;
    font_set *fonts[WORKERS_MAX]; /* Copied from the first when they are needed. */
} workers;

/* A step writes only to what belongs to its `index`, so results do not depend on the threads. */
typedef gw_status work_step(void *context, gw_font *font, size_t index, gw_error *error);

typedef struct work {
    const char *title; /* For the line of progress. */
    size_t steps;
    size_t batch; /* As many steps as take about a millisecond or more. */
    work_step *step;
    void *context;
} work;

/* A `count` of 0 is one a core. Close them whatever the result. */
gw_status workers_open(workers *team, const font_request *request, size_t count, gw_error *error);

/* The calling thread's font. */
gw_font *workers_font(const workers *team);

/* Runs every step, or fails as the earliest step that fails does. */
gw_status workers_run(workers *team, const work *job, gw_error *error);

/* As font_set_hold(), for the fonts of every thread. */
bool workers_hold(workers *team, ink_rows ink);

void workers_close(workers *team);

#endif
