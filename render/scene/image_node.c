/* A bitmap as a node. */
#include <glyphwire/image.h>

#include "render/scene/node.h"

static gw_status draw_image(gw_node *node, const gw_canvas *canvas) {
    const gw_image *image = (gw_image *)node;
    if (image->bitmap != NULL) {
        gw_draw_image(canvas, image->bitmap, image->mask, (gw_point){0, 0}, node->ink);
    }
    return GW_OK;
}

void gw_image_init(gw_image *image, const gw_bitmap *bitmap, const gw_bitmap *mask, gw_point at) {
    static const gw_node_type image_type = {.draw = draw_image};
    gw_node_init(&image->node, &image_type, (gw_rect){at.x, at.y, 0, 0});
    gw_image_set(image, bitmap, mask);
}

void gw_image_set(gw_image *image, const gw_bitmap *bitmap, const gw_bitmap *mask) {
    static const gw_bitmap nothing = {0};
    const gw_bitmap *shown = bitmap != NULL ? bitmap : &nothing;
    gw_node_damage_all(&image->node);
    image->bitmap = bitmap;
    image->mask = mask;
    image->node.box.width = shown->width;
    image->node.box.height = shown->height;
    gw_node_damage_all(&image->node);
}
