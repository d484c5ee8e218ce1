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
    gw_path_bound(&shape->points[0], &shape->points[2], thickness_of_sides(shape), bounds);
}

/* Widens `row` by a side's pixels in it, and takes the side to the next row. */
static void pass_row(gw_trace *side, gw_run *row) {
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

/* The sides are cut to the clip's rows, but not to its columns, so that every row has them. */
GW_NOINLINE void fill_triangle(const gw_canvas *canvas, const gw_point corners[4], gw_ink ink) {
    const gw_edges *clip = &canvas->clip;
    gw_trace longest;
    gw_trace other;
    gw_edges row = {-GW_FAR, gw_max(corners[0].y, clip->top), GW_FAR, clip->bottom};
    if (row.top >= row.bottom || !gw_trace_start(&longest, &corners[2], &row)) {
        return;
    }
    (void)gw_trace_start(&other, &corners[row.top > corners[1].y], &row);
    for (; row.top <= corners[2].y && row.top < clip->bottom; row.top++) {
        gw_run run = GW_NO_RUN;
        if (row.top == corners[1].y) {
            pass_row(&other, &run);
            row = (gw_edges){-GW_FAR, row.top, GW_FAR, clip->bottom};
            (void)gw_trace_start(&other, &corners[1], &row);
        }
        pass_row(&longest, &run);
        pass_row(&other, &run);
        row = (gw_edges){gw_max(run.left, clip->left), row.top, gw_min(run.right, clip->right),
                         row.top + 1};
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
        gw_path_draw(canvas, &corners[0], &corners[3], gw_pen_of(shape->thickness, ink));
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
