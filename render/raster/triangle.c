/* Triangles. An outline is three lines, and a filled one is those and all between them. */
#include "render/raster/path.h"
#include "render/raster/trace.h"

/* The corners from the highest to the lowest, and the highest again. */
static void sort_corners(const gw_shape *shape, gw_point corners[4]) {
    for (size_t i = 0; i < 3U; i++) {
        size_t place = i;
        for (; place > 0U && corners[place - 1U].y > shape->points[i].y; place--) {
            corners[place] = corners[place - 1U];
        }
        corners[place] = shape->points[i];
    }
    corners[3] = corners[0];
}

GW_INLINE int32_t thickness_of_sides(const gw_shape *shape) {
    return shape->filled ? 1 : gw_thickness_of(shape);
}

static void bound_triangle(const gw_shape *shape, gw_edges *bounds) {
    gw_path_bound(&(gw_path){&shape->points[0], &shape->points[2], thickness_of_sides(shape)},
                  bounds);
}

/* Widens `row` by a side's pixels in it, and takes the side to the next row. */
static void pass_row(gw_trace *side, gw_edges *row) {
    int32_t left = side->x.at;
    int32_t right = left + 1;
    if (side->y.distance == side->length) {
        if (gw_axis_moves(&side->x, side->length)) {
            side->x.at += side->direction;
        }
    } else {
        int32_t taken = gw_trace_pass_run(side, &side->y);
        side->x.at += side->direction * taken;
        if (side->direction > 0) {
            right = side->x.at;
        } else {
            left = side->x.at + 1;
        }
    }
    if (left < row->left) {
        row->left = left;
    }
    if (right > row->right) {
        row->right = right;
    }
}

/* Starts a side at the first of its rows that the clip shows, of which there must be one. */
GW_NOINLINE void start_side(gw_trace *side, const gw_point ends[2], const gw_edges *clip) {
    (void)gw_trace_start(side, ends, &(gw_edges){-GW_FAR, clip->top, GW_FAR, clip->bottom});
}

GW_NOINLINE void fill_triangle(const gw_canvas *canvas, const gw_point corners[4], gw_ink ink) {
    const gw_edges *clip = &canvas->clip;
    gw_edges row = {.top = gw_max(corners[0].y, clip->top)};
    int32_t end = gw_min((int32_t)corners[2].y + 1, clip->bottom);
    if (row.top >= end) {
        return;
    }
    gw_trace longest;
    gw_trace other;
    start_side(&longest, &corners[2], clip);
    start_side(&other, &corners[row.top > corners[1].y], clip);
    for (; row.top < end; row.top++) {
        row = (gw_edges){GW_FAR, row.top, -GW_FAR, row.top + 1};
        pass_row(&longest, &row);
        pass_row(&other, &row);
        if (row.top == corners[1].y) {
            start_side(&other, &corners[1], clip);
            pass_row(&other, &row);
        }
        row.left = gw_max(row.left, clip->left);
        row.right = gw_min(row.right, clip->right);
        if (row.left < row.right) {
            canvas->format->fill(canvas, &row, ink);
        }
    }
}

static void draw_triangle(gw_canvas *canvas, const gw_shape *shape, gw_ink ink) {
    gw_point corners[4];
    sort_corners(shape, corners);
    if (shape->filled) {
        fill_triangle(canvas, corners, ink);
    } else {
        gw_path_draw(canvas, &(gw_path){&corners[0], &corners[3], gw_thickness_of(shape)}, ink);
    }
}

/* The core lies between the longest side and the other two. */
static void profile_triangle(const gw_shape *shape, int32_t top, int32_t bottom,
                             gw_profile *profile) {
    gw_point corners[4];
    gw_run sides[3];
    sort_corners(shape, corners);
    for (size_t i = 0; i < 3U; i++) {
        sides[i] = gw_line_columns(&corners[i], thickness_of_sides(shape), (gw_run){top, bottom});
    }
    gw_run others = gw_hull(sides[0], sides[1]);
    profile->outer = gw_hull(others, sides[2]);
    profile->core =
        (gw_run){gw_min(others.right, sides[2].right), gw_max(others.left, sides[2].left)};
}

const gw_shape_type gw_triangle_type = {
    .bound = bound_triangle, .draw = draw_triangle, .profile = profile_triangle};
