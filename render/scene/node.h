/* What the kinds of node share. */
#ifndef GW_RENDER_SCENE_NODE_H
#define GW_RENDER_SCENE_NODE_H

#include <glyphwire/scene.h>

#include "render/raster/raster.h"

/* Whether a node's owner is a group. If not it is a display, which has NULL in place of a type. */
GW_INLINE bool gw_is_group(const void *owner) {
    return *(const struct gw_node_type *const *)owner != NULL;
}

/* NULL if the node is in none. */
GW_INLINE gw_group *gw_group_of(const gw_node *node) {
    return node->owner != NULL && gw_is_group(node->owner) ? node->owner : NULL;
}

/* Marks an area in the node's own coordinates, as far as it can be seen. It is overwritten. */
void gw_node_damage(const gw_node *node, gw_edges *area);

/* Marks all that the node draws. */
void gw_node_damage_all(const gw_node *node);

/*
 * Has the next flush call `lay_out` on every node of this one's scene that is not hidden. Returns
 * false if none will, since the node is in no scene.
 */
bool gw_node_request_layout(const gw_node *node);

GW_INLINE gw_status gw_node_lay_out(gw_node *node) {
    return node->hidden || node->type->lay_out == NULL ? GW_OK : node->type->lay_out(node);
}

/* Whether any of its box is on the screen. */
bool gw_node_is_in_sight(const gw_node *node);

/* As gw_node_lay_out(), but trouble with a node that is out of sight holds up no flush. */
GW_INLINE gw_status gw_node_lay_out_to_show(gw_node *node) {
    gw_status status = gw_node_lay_out(node);
    return status == GW_OK || gw_node_is_in_sight(node) ? status : GW_OK;
}

/* Links a node that has no owner in below `above`, or on top if that is NULL. */
void gw_node_link(gw_node *node, void *owner, gw_node *above);

/* The lowest node of this one's scene or group; NULL if other content has replaced the scene. */
gw_node *gw_node_first_sibling(const gw_node *node);

/* Makes `inner` the node's own view of its owner's canvas. False if nothing of it shows there. */
GW_INLINE bool gw_node_enter(const gw_node *node, const gw_canvas *outer, gw_canvas *inner) {
    int32_t y = node->box.y;
    int32_t top = gw_max(outer->clip.top - y, 0);
    int32_t bottom = gw_min(outer->clip.bottom - y, node->box.height);
    if (top >= bottom || node->hidden) {
        return false;
    }
    int32_t x = node->box.x;
    inner->format = outer->format;
    inner->pixels = outer->pixels;
    inner->stride = outer->stride;
    inner->x = outer->x - x;
    inner->y = outer->y - y;
    inner->clip.left = gw_max(outer->clip.left - x, 0);
    inner->clip.top = top;
    inner->clip.right = gw_min(outer->clip.right - x, node->box.width);
    inner->clip.bottom = bottom;
    inner->tint = node->tint;
    inner->background = outer->background;
    return inner->clip.left < inner->clip.right;
}

#endif
