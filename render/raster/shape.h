/* What each kind of shape implements. Only gw_shape_type_of() names them all. */
#ifndef GW_RENDER_RASTER_SHAPE_H
#define GW_RENDER_RASTER_SHAPE_H

#include <glyphwire/shapes.h>

#include "render/raster/raster.h"

/* Beyond every coordinate of every shape. */
#define GW_FAR INT32_C(0x20000)

/* Columns from `left` up to `right`, which lies outside. */
typedef struct gw_run {
    int32_t left, right;
} gw_run;

/* An empty run, which leaves any other as it is in gw_hull(). */
#define GW_NO_RUN ((gw_run){GW_FAR, -GW_FAR})

GW_INLINE gw_run gw_hull(gw_run a, gw_run b) {
    return (gw_run){gw_min(a.left, b.left), gw_max(a.right, b.right)};
}

/* What can be said of some rows of a shape without drawing them. */
typedef struct gw_profile {
    gw_run outer; /* Holds all of their pixels. */
    gw_run core;  /* Is all lit if the shape is filled, and all dark if not. May be empty. */
} gw_profile;

typedef struct gw_shape_type {
    /* A box that holds the shape. Empty if there is nothing to draw. */
    void (*bound)(const gw_shape *shape, gw_edges *bounds);
    /* Costs only what lies inside the clip, which it may narrow. */
    void (*draw)(gw_canvas *canvas, const gw_shape *shape, gw_ink ink);
    /* Of rows inside the bounds. NULL if the shape has parts that a copy of it does not keep. */
    void (*profile)(const gw_shape *shape, int32_t top, int32_t bottom, gw_profile *profile);
    /*
     * Optional. `changes[0]` holds two shapes of this kind, which are filled and thick alike, and
     * `changes[1]` is empty. Replaces them by smaller boxes that hold every pixel that differs.
     */
    void (*compare)(const gw_shape *a, const gw_shape *b, gw_edges changes[2]);
} gw_shape_type;

extern const gw_shape_type gw_line_type, gw_polyline_type, gw_triangle_type;
extern const gw_shape_type gw_box_type, gw_circle_type, gw_arc_type, gw_oval_type;

/* gw_box_type's `draw`, for those that need nothing else of it. */
void gw_box_draw(gw_canvas *canvas, const gw_shape *shape, gw_ink ink);

/* An unknown kind has a type that draws nothing. */
const gw_shape_type *gw_shape_type_of(const gw_shape *shape);

GW_INLINE int32_t gw_thickness_of(const gw_shape *shape) {
    return gw_max(shape->thickness, 1);
}

#endif
