/* Groups. Their trees are walked by the nodes' own links, with no recursion and no stack. */
#include "render/scene/node.h"

static gw_status draw_group(gw_node *node, const gw_canvas *canvas);
static gw_status lay_out_group(gw_node *top);

static const gw_node_type group_type = {.draw = draw_group, .lay_out = lay_out_group};

static gw_group *as_group(gw_node *node) {
    return node->type == &group_type ? (gw_group *)node : NULL;
}

static void apply_scroll(const gw_group *group, gw_canvas *canvas) {
    gw_move_origin(canvas, -(int32_t)group->scroll.x, -(int32_t)group->scroll.y);
}

/* Makes `canvas` that of the children of `group`, which is `root` or lies inside it. */
GW_NOINLINE void aim_at_children(const gw_group *root, const gw_canvas *root_canvas,
                                 const gw_group *group, gw_canvas *canvas) {
    *canvas = *root_canvas;
    gw_edges clip = {INT32_MIN, INT32_MIN, INT32_MAX, INT32_MAX};
    int32_t x = 0;
    int32_t y = 0;
    /* Going up, x and y are the current owner's origin in the children's coordinates. */
    for (;; group = group->node.owner) {
        x += group->scroll.x;
        y += group->scroll.y;
        if (group == root) {
            break;
        }
        const gw_rect *box = &group->node.box;
        (void)gw_intersect(&clip, &(gw_edges){x, y, x + box->width, y + box->height});
        x -= box->x;
        y -= box->y;
    }
    gw_move_origin(canvas, -x, -y);
    (void)gw_intersect(&canvas->clip, &clip);
}

static gw_status draw_group(gw_node *node, const gw_canvas *canvas) {
    const gw_group *root = (gw_group *)node;
    const gw_group *group = root;
    gw_canvas outer = *canvas;
    gw_canvas inner;
    gw_status result = GW_OK;
    apply_scroll(root, &outer);
    for (gw_node *child = root->first; child != NULL || group != root;) {
        if (child == NULL) {
            child = group->node.next;
            group = group->node.owner;
            aim_at_children(root, canvas, group, &outer);
        } else if (!gw_node_enter(child, &outer, &inner)) {
            child = child->next;
        } else if (as_group(child) != NULL) {
            group = (gw_group *)child;
            outer = inner;
            apply_scroll(group, &outer);
            child = group->first;
        } else {
            result = gw_graver(result, child->type->draw(child, &inner));
            child = child->next;
        }
    }
    return result;
}

void gw_group_init(gw_group *group, gw_rect box) {
    *group = (gw_group){.first = NULL};
    gw_node_init(&group->node, &group_type, box);
}

/* The node after `node` in the tree under `top`, or NULL. `depth` follows the groups entered. */
static gw_node *next_in_tree(const gw_node *top, gw_node *node, bool enters, unsigned *depth) {
    const gw_group *group = as_group(node);
    if (enters && group != NULL && group->first != NULL) {
        ++*depth;
        return group->first;
    }
    for (; node != top && node->next == NULL; --*depth) {
        node = &((gw_group *)node->owner)->node;
    }
    return node != top ? node->next : NULL;
}

static gw_status lay_out_group(gw_node *top) {
    gw_status result = GW_OK;
    unsigned depth = 0;
    for (gw_node *node = top; node != NULL; node = next_in_tree(top, node, !node->hidden, &depth)) {
        if (as_group(node) == NULL) {
            result = gw_graver(result, gw_node_lay_out_to_show(node));
        }
    }
    return result;
}

/* How many groups deep the tree under `top` is, counting `top` if it is one. */
static unsigned height_of(gw_node *top) {
    unsigned depth = 0;
    unsigned deepest = 0;
    for (gw_node *node = top; node != NULL; node = next_in_tree(top, node, true, &depth)) {
        if (as_group(node) != NULL && depth >= deepest) {
            deepest = depth + 1U;
        }
    }
    return deepest;
}

static gw_status check_nesting(const gw_group *group, gw_node *node) {
    unsigned depth = height_of(node);
    for (; group != NULL; depth++) {
        if (&group->node == node) {
            return GW_ERR_ARGUMENT;
        }
        group = gw_group_of(&group->node);
    }
    return depth > GW_GROUP_DEPTH_MAX ? GW_ERR_LIMIT : GW_OK;
}

gw_status gw_group_add(gw_group *group, gw_node *node) {
    gw_status status = check_nesting(group, node);
    if (status == GW_OK) {
        gw_node_remove(node);
        gw_node_link(node, group, NULL);
    }
    return status;
}

gw_status gw_node_place_below(gw_node *node, gw_node *sibling) {
    const gw_node *listed = gw_node_first_sibling(sibling);
    while (listed != NULL && listed != sibling) {
        listed = listed->next;
    }
    if (listed == NULL || node == sibling) {
        return GW_ERR_ARGUMENT;
    }
    gw_status status = gw_group_of(sibling) != NULL ? check_nesting(sibling->owner, node) : GW_OK;
    if (status == GW_OK) {
        gw_node_remove(node);
        gw_node_link(node, sibling->owner, sibling);
    }
    return status;
}

void gw_group_set_color(gw_group *group, gw_color color) {
    gw_node *top = &group->node;
    unsigned depth = 0;
    for (gw_node *node = top; node != NULL; node = next_in_tree(top, node, true, &depth)) {
        if (as_group(node) == NULL) {
            gw_node_set_color(node, color);
        }
    }
}

static void damage_children(const gw_group *group) {
    for (const gw_node *child = group->first; child != NULL; child = child->next) {
        gw_node_damage_all(child);
    }
}

void gw_group_scroll(gw_group *group, gw_point to) {
    if (group->scroll.x != to.x || group->scroll.y != to.y) {
        damage_children(group);
        group->scroll = to;
        damage_children(group);
    }
}
