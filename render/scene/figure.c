/* A shape as a node. */
#include "render/raster/shape.h"
#include "render/scene/node.h"

/* Half of what a box can span. */
#define REACH (INT16_MAX / 2)

/* Taller shapes lie mostly off screen, where comparing their rows would be time lost. */
#define COMPARED_ROWS_MAX 256

static bool fits_a_box(const gw_edges *area) {
    return area->left >= INT16_MIN && area->top >= INT16_MIN &&
           area->right - area->left <= INT16_MAX && area->bottom - area->top <= INT16_MAX;
}

static gw_rect box_of(gw_edges area) {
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
    gw_draw_shape(&own, &figure->shape, node->ink);
    return GW_OK;
}

/* Every edge of either row turns "the rows differ" on or off. */
static void damage_row_difference(const gw_node *node, int32_t y, const gw_spans *a,
                                  const gw_spans *b) {
    int32_t start = 0;
    for (size_t i = 0, j = 0; i + j < a->count + b->count;) {
        bool from_a = j == b->count || (i < a->count && a->edges[i] <= b->edges[j]);
        int32_t x = (from_a ? a->edges[i++] : b->edges[j++]) - node->box.x;
        if ((i + j) % 2U != 0U) {
            start = x;
        } else if (x > start) {
            gw_node_damage(node, &(gw_edges){start, y - node->box.y, x, y - node->box.y + 1});
        }
    }
}

static bool lies_on(const gw_node *node, const gw_edges *area) {
    const gw_edges box = gw_edges_of(&node->box);
    return memcmp(&box, area, sizeof box) == 0;
}

/* Damages just what `shape` changes, and leaves the box around both; or returns false. */
static bool damage_difference(gw_figure *figure, const gw_shape *shape, const gw_edges *bounds) {
    const gw_edges old_bounds = gw_shape_bounds(&figure->shape);
    if (gw_is_empty(bounds) || !lies_on(&figure->node, &old_bounds)) {
        return false;
    }
    gw_edges both = old_bounds;
    gw_unite(&both, bounds);
    if (!fits_a_box(&both) || both.bottom - both.top > COMPARED_ROWS_MAX) {
        return false;
    }
    figure->node.box = box_of(both);
    for (int32_t y = both.top; y < both.bottom; y++) {
        gw_spans before;
        gw_spans after;
        gw_shape_row(&figure->shape, &old_bounds, y, &before);
        gw_shape_row(shape, bounds, y, &after);
        damage_row_difference(&figure->node, y, &before, &after);
    }
    return true;
}

static void keep_shape(gw_figure *figure, const gw_shape *shape, gw_rect box) {
    figure->shape = *shape;
    figure->node.box = box;
    figure->origin = (gw_point){box.x, box.y};
}

void gw_figure_init(gw_figure *figure, const gw_shape *shape, gw_ink ink) {
    static const gw_node_type figure_type = {.draw = draw_figure};
    gw_node_init(&figure->node, &figure_type, (gw_rect){0});
    figure->node.ink = ink;
    keep_shape(figure, shape, box_of(gw_shape_bounds(shape)));
}

_Static_assert(sizeof(gw_shape) == 28, "shapes have no padding, so they compare as bytes");

void gw_figure_set(gw_figure *figure, const gw_shape *shape) {
    const gw_edges bounds = gw_shape_bounds(shape);
    const gw_rect box = box_of(bounds);
    if (memcmp(&figure->shape, shape, sizeof *shape) == 0 &&
        memcmp(&figure->node.box, &box, sizeof box) == 0) {
        return;
    }
    if (damage_difference(figure, shape, &bounds)) {
        keep_shape(figure, shape, box);
        return;
    }
    gw_node_damage_all(&figure->node);
    keep_shape(figure, shape, box);
    gw_node_damage_all(&figure->node);
}
