/* Lines that join points, of any thickness. */
#ifndef GW_RENDER_RASTER_PATH_H
#define GW_RENDER_RASTER_PATH_H

#include "render/raster/shape.h"

/* A path is the pixels within a round pen's reach of the thin lines from each point to the next. */
typedef struct gw_pen {
    uint8_t thickness; /* At least 1. */
    gw_ink ink;
} gw_pen;

GW_INLINE gw_pen gw_pen_of(uint8_t thickness, gw_ink ink) {
    return (gw_pen){thickness != 0U ? thickness : 1U, ink};
}

/* Widens a run of a thin line's columns, or rows, to all that a pen touches there. */
GW_INLINE gw_run gw_pen_reach(gw_run thin, int32_t thickness) {
    return (gw_run){thin.left - ((thickness - 1) >> 1), thin.right + (thickness >> 1)};
}

/* The columns, or rows, from which a pen touches those given. */
GW_INLINE gw_run gw_pen_sources(gw_run touched, int32_t thickness) {
    return (gw_run){touched.left - (thickness >> 1), touched.right + ((thickness - 1) >> 1)};
}

void gw_path_bound(const gw_point *first, const gw_point *last, int32_t thickness,
                   gw_edges *bounds);

/* Inverts each pixel once, even where the path crosses itself. Narrows the clip. */
void gw_path_invert(gw_canvas *canvas, const gw_point *first, const gw_point *last, gw_pen pen);

/* Draws some pixels more than once, so it is for the other inks. */
void gw_path_paint(const gw_canvas *canvas, const gw_point *first, const gw_point *last,
                   gw_pen pen);

GW_INLINE void gw_path_draw(gw_canvas *canvas, const gw_point *first, const gw_point *last,
                            gw_pen pen) {
    if (pen.ink == GW_INK_INVERT) {
        gw_path_invert(canvas, first, last, pen);
    } else {
        gw_path_paint(canvas, first, last, pen);
    }
}

/* The columns that one line touches in some rows. GW_NO_RUN if it has no pixel there. */
gw_run gw_line_columns(const gw_point ends[2], int32_t thickness, gw_run rows);

#endif
