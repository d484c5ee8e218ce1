/*
 * The four corners are alike, so only one is worked out: row by row from the top or bottom edge
 * inwards, over just the depths that the clip shows. Rows that are equal are filled together.
 */
#include "render/raster/round.h"

static uint32_t circle_curve(uint32_t wide, uint32_t tall, uint32_t y) {
    return wide * tall - 2U - y * y;
}

void gw_round_init(gw_round *round, const gw_shape *shape, int32_t radius) {
    const gw_edges *box = &round->box;
    int32_t side = gw_min(box->right - box->left, box->bottom - box->top);
    round->wide = round->tall = (uint16_t)(gw_min(2 * gw_max(radius, 0), side - 1) | 1);
    round->thickness = (uint8_t)(shape->filled ? 0 : gw_thickness_of(shape));
    round->curve = circle_curve;
    round->fill = NULL;
}

/*
 * The columns that a row leaves out at each side, of the box or of one that is `margin` smaller all
 * round. `most` is the answer for a row before, from which it is seldom far; or else GW_FAR.
 */
static int32_t inset_at(const gw_round *round, int32_t margin, int32_t depth, int32_t most) {
    if (depth < margin) {
        return GW_FAR;
    }
    int32_t y = round->tall - 1 - 2 * depth;
    int32_t wide = round->wide - 2 * margin;
    if (y <= 1 || wide <= 2) {
        return margin;
    }
    uint32_t limit =
        round->curve((uint32_t)wide, (uint32_t)(round->tall - 2 * margin), (uint32_t)y);
    uint32_t last = round->wide - 1U;
    if (most == GW_FAR) {
        most = (int32_t)(last / 2U);
        for (int32_t least = margin; least < most;) {
            int32_t middle = (least + most) >> 1;
            uint32_t x = last - 2U * (uint32_t)middle;
            if (x * x <= limit) {
                most = middle;
            } else {
                least = middle + 1;
            }
        }
        return most;
    }
    for (uint32_t x = last + 2U - 2U * (uint32_t)most; most > margin && x * x <= limit; x += 2U) {
        most--;
    }
    return most;
}

/* The edge of the box, or of a smaller one: rows leave out `inset` columns until some depth. */
typedef struct contour {
    int32_t inset, until;
} contour;

/* Goes on to the rows from `until`, and looks no further than `end`. */
static void follow(contour *self, const gw_round *round, int32_t margin, int32_t end) {
    int32_t depth = self->until;
    self->inset = inset_at(round, margin, depth, self->inset);
    if (self->inset == GW_FAR || self->inset == margin) {
        self->until = self->inset == GW_FAR ? margin : GW_FAR;
        return;
    }
    uint32_t limit =
        round->curve((uint32_t)(round->tall - 2 * margin), (uint32_t)(round->wide - 2 * margin),
                     (uint32_t)(round->wide + 1 - 2 * self->inset));
    /* The inset lasts until the next column is inside, which it is in the middle rows at least. */
    uint32_t y = (uint32_t)(round->tall - 1 - 2 * depth);
    do {
        y -= 2U;
    } while (++depth < end && y * y > (limit | 1U));
    self->until = depth;
}

/* The depths of the rows from `top` up to `bottom`. Empty if they miss the box. */
GW_INLINE gw_run depths_of(const gw_edges *box, int32_t top, int32_t bottom) {
    int32_t middle = (box->bottom - box->top + 1) >> 1;
    return (gw_run){gw_max(gw_min(top - box->top, box->bottom - bottom), 0),
                    gw_min(gw_min(bottom - box->top, box->bottom - top), middle)};
}

GW_INLINE void fill_area(const gw_canvas *canvas, const gw_round *round, const gw_edges *area) {
    if (round->fill != NULL) {
        round->fill(canvas, area, round);
    } else {
        canvas->format->fill(canvas, area, round->ink);
    }
}

/* Fills `part`, which is counted from the top left corner, and its images in the other three. */
GW_INLINE void fill_corners(const gw_canvas *canvas, const gw_round *round, const gw_edges *part) {
    const gw_edges *box = &round->box;
    const gw_edges *clip = &canvas->clip;
    gw_edges area;
    gw_run left = {gw_max(box->left + part->left, clip->left), box->left + part->right};
    gw_run right = {box->right - part->right, gw_min(box->right - part->left, clip->right)};
    if (left.right >= right.left) {
        left.right = right.right;
        right.left = GW_FAR;
    }
    left.right = gw_min(left.right, clip->right);
    right.left = gw_max(right.left, clip->left);
    int32_t top = box->top + part->top;
    int32_t bottom = box->top + part->bottom;
    for (bool is_last = bottom >= box->bottom - part->bottom;; is_last = true) {
        area.top = gw_max(top, clip->top);
        area.bottom = gw_min(is_last ? box->bottom - part->top : bottom, clip->bottom);
        if (area.top < area.bottom) {
            if (left.left < left.right) {
                area.left = left.left;
                area.right = left.right;
                fill_area(canvas, round, &area);
            }
            if (right.left < right.right) {
                area.left = right.left;
                area.right = right.right;
                fill_area(canvas, round, &area);
            }
        }
        if (is_last) {
            return;
        }
        top = box->bottom - part->bottom;
    }
}

/*
 * A thin outline is the pixels that have a dark neighbour beside, above or below them. A thick one
 * adds all that lie outside a smaller box.
 */
void gw_round_draw(const gw_canvas *canvas, gw_round *round, gw_ink ink) {
    const gw_run depths = depths_of(&round->box, canvas->clip.top, canvas->clip.bottom);
    if (depths.left >= depths.right || round->box.left >= round->box.right) {
        return;
    }
    round->ink = ink;
    contour outer = {GW_FAR, depths.left};
    contour inner = {round->thickness == 1U ? 0 : GW_FAR,
                     round->thickness > 1U ? depths.left : GW_FAR};
    if (round->thickness != 0U) {
        outer.inset = inset_at(round, 0, depths.left - 1, GW_FAR);
    }
    for (gw_edges part = {.top = depths.left}; part.top < depths.right; part.top = part.bottom) {
        int32_t above = outer.inset;
        if (outer.until == part.top) {
            follow(&outer, round, 0, depths.right);
        }
        if (inner.until == part.top) {
            follow(&inner, round, round->thickness, depths.right);
        }
        part.left = outer.inset;
        part.right = gw_max(outer.inset + 1, inner.inset);
        part.bottom = gw_min(gw_min(outer.until, inner.until), depths.right);
        if (above > part.right) {
            part.right = above;
            part.bottom = part.top + 1;
        }
        fill_corners(canvas, round, &part);
    }
}

void gw_round_profile(const gw_round *round, int32_t top, int32_t bottom, gw_profile *profile) {
    const gw_edges *box = &round->box;
    const gw_run depths = depths_of(box, top, bottom);
    int32_t core = inset_at(round, 0, depths.left - (round->thickness != 0U), GW_FAR);
    int32_t outer = inset_at(round, 0, depths.right - 1, core);
    core += round->thickness != 0U;
    if (round->thickness > 1U) {
        core = gw_max(core, inset_at(round, round->thickness, depths.left, GW_FAR));
    }
    *profile = (gw_profile){{box->left + outer, box->right - outer},
                            {box->left + core, box->right - core}};
}
