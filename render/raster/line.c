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

GW_INLINE gw_path path_of_line(const gw_shape *shape) {
    return (gw_path){&shape->points[0], &shape->points[1], gw_thickness_of(shape)};
}

static void bound_line(const gw_shape *shape, gw_edges *bounds) {
    const gw_path path = path_of_line(shape);
    gw_path_bound(&path, bounds);
}

/* Alone, a thin line has no pixel twice. */
static void draw_line(gw_canvas *canvas, const gw_shape *shape, gw_ink ink) {
    const gw_path path = path_of_line(shape);
    if (path.thickness == 1) {
        gw_draw_segment(canvas, shape->points, ink);
    } else {
        gw_path_draw(canvas, &path, ink);
    }
}

static void profile_line(const gw_shape *shape, int32_t top, int32_t bottom, gw_profile *profile) {
    profile->outer = gw_line_columns(shape->points, gw_thickness_of(shape), (gw_run){top, bottom});
    profile->core = GW_NO_RUN;
}

const gw_shape_type gw_line_type = {
    .bound = bound_line, .draw = draw_line, .profile = profile_line};

/* False if there are no points. */
GW_INLINE bool path_through(gw_path *path, const gw_point *points, size_t count,
                            uint8_t thickness) {
    if (points == NULL || count == 0U) {
        return false;
    }
    *path = (gw_path){points, points + (count - 1U), gw_max(thickness, 1)};
    return true;
}

void gw_draw_polyline(const gw_canvas *canvas, const gw_point *points, size_t count,
                      uint8_t thickness, gw_ink ink) {
    gw_path path;
    gw_canvas own = *canvas;
    if (path_through(&path, points, count, thickness)) {
        gw_path_draw(&own, &path, ink);
    }
}

static void bound_polyline(const gw_shape *shape, gw_edges *bounds) {
    gw_path path;
    *bounds = (gw_edges){0, 0, 0, 0};
    if (path_through(&path, shape->vertices, shape->vertex_count, shape->thickness)) {
        gw_path_bound(&path, bounds);
    }
}

static void draw_polyline(gw_canvas *canvas, const gw_shape *shape, gw_ink ink) {
    gw_path path;
    if (path_through(&path, shape->vertices, shape->vertex_count, shape->thickness)) {
        gw_path_draw(canvas, &path, ink);
    }
}

const gw_shape_type gw_polyline_type = {.bound = bound_polyline, .draw = draw_polyline};
