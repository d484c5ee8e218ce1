/*
 * Labels as parts of another node. That node starts as a group does, so the damage of its parts
 * reaches the display as that of children would, but it keeps and draws them itself.
 */
#ifndef GW_RENDER_SCENE_PART_H
#define GW_RENDER_SCENE_PART_H

#include "render/scene/label.h"

static inline void gw_part_attach(gw_label *part, gw_group *holder) {
    part->node.owner = holder;
}

/* Draws the part on its holder's canvas, in its holder's ink and colour. */
static inline gw_status gw_part_draw(gw_label *part, const gw_node *holder,
                                     const gw_canvas *canvas) {
    gw_canvas inner;
    part->node.ink = holder->ink;
    part->node.tint = holder->tint;
    return gw_node_enter(&part->node, canvas, &inner) ? part->node.type->draw(&part->node, &inner)
                                                      : GW_OK;
}

#endif
