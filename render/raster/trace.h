/*
 * Thin lines, as steps from their upper end. Each step along the longer axis takes the nearest
 * pixel, so a line is the same whichever end is named first.
 */
#ifndef GW_RENDER_RASTER_TRACE_H
#define GW_RENDER_RASTER_TRACE_H

#include "render/raster/raster.h"

/* One coordinate of a trace. In `length` steps it moves `distance` pixels. */
typedef struct gw_axis {
    int32_t at;
    int32_t distance;
    int32_t error; /* From -length to -1. */
} gw_axis;

/* The `count` pixels of a line that are still to come. */
typedef struct gw_trace {
    gw_axis x, y;
    int32_t length; /* The greater of the two distances. */
    int32_t count;
    int32_t direction; /* Of x: 1 or -1. */
} gw_trace;

/* Takes one step along a trace, and says whether it moves this axis. `at` is the caller's. */
GW_INLINE bool gw_axis_moves(gw_axis *axis, int32_t length) {
    if ((axis->error += axis->distance) < 0) {
        return false;
    }
    axis->error -= length;
    return true;
}

/* Steps until the shorter axis moves or the trace ends, and says how many pixels it passed. */
GW_INLINE int32_t gw_trace_pass_run(gw_trace *trace, gw_axis *shorter) {
    int32_t error = shorter->error;
    int32_t passed = 0;
    do {
        passed++;
    } while ((error += shorter->distance) < 0 && passed != trace->count);
    shorter->error = error - trace->length;
    trace->count -= passed;
    return passed;
}

/* How much of a line a clip may show. */
typedef enum gw_sight { GW_UNSEEN, GW_PARTLY_SEEN, GW_WHOLLY_SEEN } gw_sight;

/* Starts on the whole of a line, unless it is plainly unseen. */
gw_sight gw_trace_whole(gw_trace *trace, const gw_point ends[2], const gw_edges *clip);

/* Narrows a whole trace to its pixels inside `clip`, without walking there. False if none are. */
bool gw_trace_clip(gw_trace *trace, const gw_edges *clip);

/* Starts on the pixels of a line that lie inside `clip`. False if there are none. */
GW_INLINE bool gw_trace_start(gw_trace *trace, const gw_point ends[2], const gw_edges *clip) {
    gw_sight seen = gw_trace_whole(trace, ends, clip);
    return seen == GW_WHOLLY_SEEN || (seen == GW_PARTLY_SEEN && gw_trace_clip(trace, clip));
}

/* Takes many steps at once, and says how far they move the axis. `at` is the caller's. */
int32_t gw_axis_advance(gw_axis *axis, int32_t length, int32_t steps);

/* Draws the thin line between two points. */
void gw_draw_segment(const gw_canvas *canvas, const gw_point ends[2], gw_ink ink);

#endif
