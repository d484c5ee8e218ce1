/* A shape as a node. */
#include "render/raster/shape.h"
#include "render/scene/node.h"

/* Half of what a box can span. */
#define REACH (INT16_MAX / 2)

/* Taller shapes lie mostly off screen, where comparing their rows would be time lost. */
#define COMPARED_ROWS_MAX 512

/* Shapes are compared in bands of rows, which outside a group are the display's strips. */
#define BAND_ROWS 8

/* A filled shape this narrow is quicker to paint once than at each edge, for a few more bytes. */
#define NARROW_MAX 32

static bool fits_a_box(const gw_edges *area) {
    return area->left >= INT16_MIN && area->top >= INT16_MIN &&
           area->right - area->left <= INT16_MAX && area->bottom - area->top <= INT16_MAX;
}

static gw_rect box_of(const gw_edges *bounds) {
    gw_edges area = *bounds;
    if (!fits_a_box(&area)) {
        (void)gw_intersect(&area, &(gw_edges){-REACH, -REACH, REACH + 1, REACH + 1});
    }
    if (gw_is_empty(&area)) {
        return (gw_rect){0};
    }
    return (gw_rect){(int16_t)area.left, (int16_t)area.top, (int16_t)(area.right - area.left),
                     (int16_t)(area.bottom - area.top)};
}

/* `origin` is where the box was when the shape was set, so the shape follows the box. */
static gw_status draw_figure(gw_node *node, const gw_canvas *canvas) {
    const gw_figure *figure = (gw_figure *)node;
    gw_canvas own = *canvas;
    own.x += figure->origin.x;
    own.y += figure->origin.y;
    gw_translate_edges(&own.clip, figure->origin.x, figure->origin.y);
    figure->draw(&own, &figure->shape, node->ink);
    return GW_OK;
}

/* Takes a shape, which lies inside `bounds`. */
static void keep_shape(gw_figure *figure, const gw_shape *shape, const gw_edges *bounds) {
    figure->shape = *shape;
    figure->node.box = box_of(bounds);
    figure->origin = (gw_point){figure->node.box.x, figure->node.box.y};
}

/* All but `draw`. */
static void init_figure(gw_figure *figure, const gw_shape *shape, const gw_edges *bounds,
                        gw_ink ink) {
    static const gw_node_type figure_type = {.draw = draw_figure};
    gw_node_init(&figure->node, &figure_type, (gw_rect){0});
    figure->node.ink = ink;
    keep_shape(figure, shape, bounds);
}

/* A shape as it was, or as it will be. */
typedef struct version {
    const gw_shape *shape;
    gw_edges bounds;
} version;

/* Two versions of one kind of shape. */
typedef struct change {
    gw_node *node;
    const gw_shape_type *type;
    version versions[2];
} change;

static void profile_band(const gw_shape_type *type, const version *self, const gw_edges *band,
                         gw_profile *profile) {
    int32_t top = gw_max(band->top, self->bounds.top);
    int32_t bottom = gw_min(band->bottom, self->bounds.bottom);
    profile->outer = GW_NO_RUN;
    if (top < bottom) {
        type->profile(self->shape, top, bottom, profile);
    }
    if (top != band->top || bottom != band->bottom) {
        profile->core = GW_NO_RUN;
    }
}

static void damage_run(const gw_node *node, const gw_edges *band, gw_run run) {
    gw_edges area = {gw_max(run.left, band->left), band->top, gw_min(run.right, band->right),
                     band->bottom};
    if (area.left < area.right) {
        gw_translate_edges(&area, -(int32_t)node->box.x, -(int32_t)node->box.y);
        gw_node_damage(node, &area);
    }
}

/* Two runs that touch are one piece of damage. */
static void damage_runs(const gw_node *node, const gw_edges *band, const gw_run runs[2]) {
    if (gw_max(runs[0].left, runs[1].left) <= gw_min(runs[0].right, runs[1].right)) {
        damage_run(node, band, gw_hull(runs[0], runs[1]));
    } else {
        damage_run(node, band, runs[0]);
        damage_run(node, band, runs[1]);
    }
}

/* Damages all that either version may light, but for what both surely do. */
static void damage_band(const change *self, const gw_edges *band) {
    const version *versions = self->versions;
    gw_profile profiles[2];
    profile_band(self->type, &versions[0], band, &profiles[0]);
    profile_band(self->type, &versions[1], band, &profiles[1]);
    gw_run both_lit = GW_NO_RUN;
    if (versions[0].shape->filled && versions[1].shape->filled) {
        both_lit = (gw_run){gw_max(profiles[0].core.left, profiles[1].core.left),
                            gw_min(profiles[0].core.right, profiles[1].core.right)};
    }
    gw_run lefts[2];
    gw_run rights[2];
    for (size_t i = 0; i < 2U; i++) {
        gw_run spared = versions[i].shape->filled ? both_lit : profiles[i].core;
        lefts[i] = profiles[i].outer;
        rights[i] = GW_NO_RUN;
        if (spared.left < spared.right) {
            rights[i] = (gw_run){spared.right, lefts[i].right};
            lefts[i].right = spared.left;
        }
    }
    damage_runs(self->node, band, lefts);
    damage_runs(self->node, band, rights);
}

static void damage_bands(const change *self, const gw_edges *area) {
    if (self->versions[1].shape->filled && area->right - area->left <= NARROW_MAX) {
        damage_run(self->node, area, (gw_run){area->left, area->right});
        return;
    }
    for (gw_edges band = *area; band.top < area->bottom; band.top = band.bottom) {
        band.bottom = gw_min((band.top | (BAND_ROWS - 1)) + 1, area->bottom);
        damage_band(self, &band);
    }
}

/* Damages what changes between the versions, and leaves the box around both; or returns false. */
static bool damage_change(const change *self) {
    const version *old = &self->versions[0];
    const version *next = &self->versions[1];
    gw_edges areas[2] = {old->bounds, {0, 0, 0, 0}};
    gw_unite(&areas[0], &next->bounds);
    if (gw_is_empty(&old->bounds) || gw_is_empty(&next->bounds) || !fits_a_box(&areas[0]) ||
        areas[0].bottom - areas[0].top > COMPARED_ROWS_MAX) {
        return false;
    }
    self->node->box = box_of(&areas[0]);
    if (self->type->compare != NULL && old->shape->filled == next->shape->filled &&
        old->shape->thickness == next->shape->thickness) {
        self->type->compare(old->shape, next->shape, areas);
    }
    damage_bands(self, &areas[0]);
    damage_bands(self, &areas[1]);
    return true;
}

_Static_assert(offsetof(gw_shape, thickness) == 28, "up to there, shapes compare as bytes");

/* Whether that was enough: the figure must have stayed as it was set, and be of the same kind. */
static bool damage_difference(gw_figure *figure, change *self) {
    /* A polyline has no profile, for its old points may have been changed or freed. */
    if (figure->draw != self->type->draw || self->type->profile == NULL) {
        return false;
    }
    version *old = &self->versions[0];
    old->shape = &figure->shape;
    self->type->bound(old->shape, &old->bounds);
    const gw_rect box = box_of(&old->bounds);
    return memcmp(&box, &figure->node.box, sizeof box) == 0 &&
           (memcmp(old->shape, self->versions[1].shape, offsetof(gw_shape, thickness) + 1U) == 0 ||
            damage_change(self));
}

static void set_figure(gw_figure *figure, const gw_shape *shape, const gw_shape_type *type) {
    change self;
    self.node = &figure->node;
    self.type = type;
    self.versions[1].shape = shape;
    type->bound(shape, &self.versions[1].bounds);
    bool is_damaged = damage_difference(figure, &self);
    if (!is_damaged) {
        gw_node_damage_all(&figure->node);
    }
    keep_shape(figure, shape, &self.versions[1].bounds);
    figure->draw = type->draw;
    if (!is_damaged) {
        gw_node_damage_all(&figure->node);
    }
}

#undef gw_figure_init
#undef gw_figure_set

void gw_figure_init(gw_figure *figure, const gw_shape *shape, gw_ink ink) {
    const gw_shape_type *type = gw_shape_type_of(shape);
    gw_edges bounds;
    type->bound(shape, &bounds);
    init_figure(figure, shape, &bounds, ink);
    figure->draw = type->draw;
}

void gw_figure_set(gw_figure *figure, const gw_shape *shape) {
    set_figure(figure, shape, gw_shape_type_of(shape));
}

/* Not through gw_box_type, so that a box which never changes links no way to compare two. */
void gw_box_figure_init(gw_figure *figure, const gw_shape *box, gw_ink ink) {
    const gw_edges bounds = gw_edges_of(&box->rect);
    init_figure(figure, box, &bounds, ink);
    figure->draw = gw_box_draw;
}

void gw_box_figure_set(gw_figure *figure, const gw_shape *box) {
    set_figure(figure, box, &gw_box_type);
}
