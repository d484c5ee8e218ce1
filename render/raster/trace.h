/* Thin lines, as a canvas draws them. */
#ifndef GW_RENDER_RASTER_TRACE_H
#define GW_RENDER_RASTER_TRACE_H

#include "render/raster/raster.h"

/* One coordinate of a trace. In `length` steps it moves `distance` pixels. */
typedef struct gw_axis {
    int32_t at;
    int32_t distance;
    int32_t error; /* From -length to -1. */
} gw_axis;

/* Part of a thin line: `count` pixels that go down, and to the right or left. */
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

/* The trace must lie inside the clip, and not be empty. */
void gw_draw_trace(const gw_canvas *canvas, const gw_trace *trace, gw_ink ink);

#endif
