/* Rectangles, with square or round corners. Nothing here divides. */
#include "render/raster/round.h"

static void bound_box(const gw_shape *shape, gw_edges *bounds) {
    *bounds = gw_edges_of(&shape->rect);
}

static void round_of_box(gw_round *round, const gw_shape *shape) {
    bound_box(shape, &round->box);
    gw_round_init(round, shape, shape->radius);
}

void gw_draw_box(const gw_canvas *canvas, const gw_shape *box, gw_ink ink) {
    gw_round round;
    round_of_box(&round, box);
    gw_round_draw(canvas, &round, ink);
}

void gw_box_draw(gw_canvas *canvas, const gw_shape *shape, gw_ink ink) {
    gw_draw_box(canvas, shape, ink);
}

static void profile_box(const gw_shape *shape, int32_t top, int32_t bottom, gw_profile *profile) {
    gw_round round;
    round_of_box(&round, shape);
    gw_round_profile(&round, top, bottom, profile);
}

/* If only one side has moved, as a progress bar's does, the rest is unchanged up to its corners. */
static void compare_boxes(const gw_shape *a, const gw_shape *b, gw_edges changes[2]) {
    gw_round first;
    gw_round second;
    round_of_box(&first, a);
    round_of_box(&second, b);
    if (first.wide != second.wide) {
        return;
    }
    int32_t corner = first.wide >> 1;
    corner = a->filled ? corner : gw_max(corner + 1, first.thickness);
    const gw_edges *one = &first.box;
    const gw_edges *other = &second.box;
    if (one->top == other->top && one->bottom == other->bottom) {
        if (one->left == other->left) {
            changes->left = gw_min(one->right, other->right) - corner;
        } else if (one->right == other->right) {
            changes->right = gw_max(one->left, other->left) + corner;
        }
    } else if (one->left == other->left && one->right == other->right) {
        if (one->top == other->top) {
            changes->top = gw_min(one->bottom, other->bottom) - corner;
        } else if (one->bottom == other->bottom) {
            changes->bottom = gw_max(one->top, other->top) + corner;
        }
    }
}

const gw_shape_type gw_box_type = {bound_box, gw_box_draw, profile_box, compare_boxes};
