/* Nodes: their place in a list, their box, and the damage that changing either one causes. */
#include "render/scene/node.h"

#include "render/display/display.h"

void gw_node_init(gw_node *node, const gw_node_type *type, gw_rect box) {
    memset(node, 0, sizeof *node);
    node->type = type;
    node->box = box;
}

/* A failure does not stop the others, so that one unreadable font leaves the rest on show. */
static gw_status paint_scene(void *context, gw_canvas *strip) {
    gw_status result = GW_OK;
    int32_t top = strip->clip.top;
    int32_t bottom = strip->clip.bottom;
    for (gw_node *node = context; node != NULL; node = node->next) {
        while (node->box.y >= bottom || (int32_t)node->box.y + node->box.height <= top) {
            if ((node = node->next) == NULL) {
                return result;
            }
        }
        gw_canvas inner;
        if (gw_node_enter(node, strip, &inner)) {
            gw_status status = node->type->draw(node, &inner);
            result = gw_graver(result, status);
        }
    }
    return result;
}

/* Takes an area of the node to its display, as far as it can be seen. NULL if it is on none. */
GW_INLINE gw_display *to_display(const gw_node *node, gw_edges *area) {
    while (!node->hidden && node->owner != NULL) {
        const gw_rect *box = &node->box;
        area->left = box->x + gw_max(area->left, 0);
        area->top = box->y + gw_max(area->top, 0);
        area->right = box->x + gw_min(area->right, box->width);
        area->bottom = box->y + gw_min(area->bottom, box->height);
        if (!gw_is_group(node->owner)) {
            return node->owner;
        }
        const gw_group *group = node->owner;
        gw_translate_edges(area, -(int32_t)group->scroll.x, -(int32_t)group->scroll.y);
        node = &group->node;
    }
    return NULL;
}

void gw_node_damage(const gw_node *node, gw_edges *area) {
    gw_display *display = to_display(node, area);
    if (display != NULL) {
        gw_damage_content(display, area);
    }
}

bool gw_node_is_in_sight(const gw_node *node) {
    gw_edges area = {0, 0, INT16_MAX, INT16_MAX};
    const gw_display *display = to_display(node, &area);
    if (display == NULL) {
        return false;
    }
    gw_rect bounds = gw_display_bounds(display);
    gw_edges screen = gw_edges_of(&bounds);
    return gw_intersect(&area, &screen);
}

static gw_status lay_out_scene(void *context) {
    gw_status result = GW_OK;
    for (gw_node *node = context; node != NULL; node = node->next) {
        result = gw_graver(result, gw_node_lay_out_to_show(node));
    }
    return result;
}

bool gw_node_request_layout(const gw_node *node) {
    if (node->type->lay_out == NULL) {
        return false;
    }
    while (gw_group_of(node) != NULL) {
        node = node->owner;
    }
    gw_display *display = node->owner;
    if (display == NULL || display->paint != paint_scene) {
        return false;
    }
    display->prepare = lay_out_scene;
    return true;
}

static void get_extent(const gw_node *node, gw_edges *extent) {
    extent->left = 0;
    extent->top = 0;
    extent->right = node->box.width;
    extent->bottom = node->box.height;
    if (node->type->extent != NULL) {
        node->type->extent(node, extent);
    }
}

void gw_node_damage_all(const gw_node *node) {
    gw_edges extent;
    get_extent(node, &extent);
    gw_node_damage(node, &extent);
}

void gw_node_invalidate(gw_node *node, gw_rect area) {
    gw_edges edges = gw_edges_of(&area);
    gw_node_damage(node, &edges);
}

gw_node *gw_node_first_sibling(const gw_node *node) {
    if (gw_group_of(node) != NULL) {
        return ((const gw_group *)node->owner)->first;
    }
    const gw_display *display = node->owner;
    return display != NULL && display->paint == paint_scene ? display->content : NULL;
}

/* Makes the link that leads to `from` in the node's list lead to `to`, if there is one. */
static void redirect(const gw_node *node, const gw_node *from, gw_node *to) {
    gw_node *sibling = gw_node_first_sibling(node);
    if (sibling != from) {
        while (sibling != NULL && sibling->next != from) {
            sibling = sibling->next;
        }
        if (sibling != NULL) {
            sibling->next = to;
        }
    } else if (gw_group_of(node) != NULL) {
        ((gw_group *)node->owner)->first = to;
    } else {
        ((gw_display *)node->owner)->content = to;
    }
}

void gw_node_link(gw_node *node, void *owner, gw_node *above) {
    node->owner = owner;
    node->next = above;
    redirect(node, above, node);
    (void)gw_node_request_layout(node);
    gw_node_damage_all(node);
}

void gw_node_remove(gw_node *node) {
    if (node->owner != NULL) {
        gw_node_damage_all(node);
        redirect(node, node, node->next);
        node->owner = NULL;
        node->next = NULL;
    }
}

void gw_display_add(gw_display *display, gw_node *node) {
    gw_node_remove(node);
    if (display->paint == NULL) {
        /* The screen is dark, as an empty scene is. */
        display->paint = paint_scene;
        display->content = NULL;
    } else if (display->paint != paint_scene) {
        gw_display_set_painter(display, paint_scene, NULL);
    }
    gw_node_link(node, display, NULL);
}

void gw_node_move(gw_node *node, gw_point to) {
    if (node->box.x != to.x || node->box.y != to.y) {
        gw_edges before;
        get_extent(node, &before);
        gw_edges after = before;
        gw_node_damage(node, &before);
        node->box.x = to.x;
        node->box.y = to.y;
        gw_node_damage(node, &after);
    }
}

void gw_node_set_box(gw_node *node, gw_rect box) {
    if (node->box.width == box.width && node->box.height == box.height) {
        gw_node_move(node, (gw_point){box.x, box.y});
        return;
    }
    gw_node_damage_all(node);
    node->box = box;
    if (node->type->resized != NULL) {
        node->type->resized(node);
    }
    gw_node_damage_all(node);
}

void gw_node_set_hidden(gw_node *node, bool hidden) {
    if (node->hidden != hidden) {
        node->hidden = false;
        gw_node_damage_all(node);
        (void)gw_node_request_layout(node);
        node->hidden = hidden;
    }
}

void gw_node_set_ink(gw_node *node, gw_ink ink) {
    if (node->ink != ink) {
        node->ink = ink;
        gw_node_damage_all(node);
    }
}

void gw_node_set_color(gw_node *node, gw_color color) {
    if (node->tint != gw_tint_of(color)) {
        node->tint = gw_tint_of(color);
        gw_node_damage_all(node);
    }
}
