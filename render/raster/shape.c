/* Shapes of any kind. */
#include "render/raster/shape.h"

#include "render/raster/trace.h"

static void bound_nothing(const gw_shape *shape, gw_edges *bounds) {
    (void)shape;
    *bounds = (gw_edges){0, 0, 0, 0};
}

static void draw_nothing(gw_canvas *canvas, const gw_shape *shape, gw_ink ink) {
    (void)canvas;
    (void)shape;
    (void)ink;
}

const gw_shape_type *gw_shape_type_of(const gw_shape *shape) {
    static const gw_shape_type unknown = {.bound = bound_nothing, .draw = draw_nothing};
    static const gw_shape_type *const types[] = {
        [GW_SHAPE_LINE] = &gw_line_type,         [GW_SHAPE_RECT] = &gw_box_type,
        [GW_SHAPE_CIRCLE] = &gw_circle_type,     [GW_SHAPE_ARC] = &gw_arc_type,
        [GW_SHAPE_TRIANGLE] = &gw_triangle_type, [GW_SHAPE_OVAL] = &gw_oval_type,
        [GW_SHAPE_POLYLINE] = &gw_polyline_type};
    return shape->kind <= GW_SHAPE_POLYLINE ? types[shape->kind] : &unknown;
}

GW_NOINLINE void draw_by_type(const gw_canvas *canvas, const gw_shape *shape, gw_ink ink) {
    gw_canvas own = *canvas;
    gw_shape_type_of(shape)->draw(&own, shape, ink);
}

#undef gw_draw_shape

void gw_draw_shape(const gw_canvas *canvas, const gw_shape *shape, gw_ink ink) {
    /* A chart is hundreds of short lines, most of which miss any one strip. */
    if (shape->kind != GW_SHAPE_LINE || shape->thickness > 1U) {
        draw_by_type(canvas, shape, ink);
        return;
    }
    gw_draw_segment(canvas, shape->points, ink);
}
