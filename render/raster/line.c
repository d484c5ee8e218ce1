/* Lines and polylines. */
#include "render/raster/path.h"
#include "render/raster/trace.h"

void gw_draw_line(const gw_canvas *canvas, gw_point from, gw_point to, gw_ink ink) {
    gw_draw_segment(canvas, (const gw_point[]){from, to}, ink);
}

gw_run gw_line_columns(const gw_point ends[2], int32_t thickness, gw_run rows) {
    rows = gw_pen_sources(rows, thickness);
    gw_trace line;
    if (!gw_trace_start(&line, ends, &(gw_edges){-GW_FAR, rows.left, GW_FAR, rows.right})) {
        return GW_NO_RUN;
    }
    int32_t first = line.x.at;
    int32_t last = first + line.direction * gw_axis_advance(&line.x, line.length, line.count - 1);
    return gw_pen_reach((gw_run){gw_min(first, last), gw_max(first, last) + 1}, thickness);
}

static void bound_line(const gw_shape *shape, gw_edges *bounds) {
    gw_path_bound(&shape->points[0], &shape->points[1], gw_thickness_of(shape), bounds);
}

/* Alone, a thin line has no pixel twice. */
static void draw_line(gw_canvas *canvas, const gw_shape *shape, gw_ink ink) {
    if (shape->thickness <= 1U) {
        gw_draw_segment(canvas, shape->points, ink);
    } else {
        gw_path_draw(canvas, &shape->points[0], &shape->points[1],
                     gw_pen_of(shape->thickness, ink));
    }
}

static void profile_line(const gw_shape *shape, int32_t top, int32_t bottom, gw_profile *profile) {
    profile->outer = gw_line_columns(shape->points, gw_thickness_of(shape), (gw_run){top, bottom});
    profile->core = GW_NO_RUN;
}

const gw_shape_type gw_line_type = {
    .bound = bound_line, .draw = draw_line, .profile = profile_line};

void gw_draw_polyline(const gw_canvas *canvas, const gw_point *points, size_t count,
                      uint8_t thickness, gw_ink ink) {
    gw_canvas own = *canvas;
    if (points != NULL && count != 0U) {
        gw_path_draw(&own, points, &points[count - 1U], gw_pen_of(thickness, ink));
    }
}

/* NULL if there is none. */
GW_INLINE const gw_point *last_vertex(const gw_shape *shape) {
    return shape->vertices != NULL && shape->vertex_count != 0U
               ? &shape->vertices[shape->vertex_count - 1U]
               : NULL;
}

static void bound_polyline(const gw_shape *shape, gw_edges *bounds) {
    *bounds = (gw_edges){0, 0, 0, 0};
    if (last_vertex(shape) != NULL) {
        gw_path_bound(shape->vertices, last_vertex(shape), gw_thickness_of(shape), bounds);
    }
}

static void draw_polyline(gw_canvas *canvas, const gw_shape *shape, gw_ink ink) {
    if (last_vertex(shape) != NULL) {
        gw_path_draw(canvas, shape->vertices, last_vertex(shape), gw_pen_of(shape->thickness, ink));
    }
}

const gw_shape_type gw_polyline_type = {.bound = bound_polyline, .draw = draw_polyline};
