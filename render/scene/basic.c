/* The two simplest kinds of node: a filled box, and the user's callback. */
#include "render/scene/node.h"

static gw_status draw_fill(gw_node *node, const gw_canvas *canvas) {
    canvas->format->fill(canvas, &canvas->clip, node->ink);
    return GW_OK;
}

void gw_fill_init(gw_node *node, gw_rect box, gw_ink ink) {
    static const gw_node_type fill_type = {.draw = draw_fill};
    gw_node_init(node, &fill_type, box);
    node->ink = ink;
}

static gw_status draw_custom(gw_node *node, const gw_canvas *canvas) {
    const gw_custom *custom = (gw_custom *)node;
    gw_canvas own = *canvas;
    return custom->paint != NULL ? custom->paint(custom->context, &own) : GW_OK;
}

void gw_custom_init(gw_custom *custom, gw_rect box, gw_painter paint, void *context) {
    static const gw_node_type custom_type = {.draw = draw_custom};
    gw_node_init(&custom->node, &custom_type, box);
    custom->paint = paint;
    custom->context = context;
}
