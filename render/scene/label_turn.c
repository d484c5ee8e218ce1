/* Turned labels. Their marks are upright, and are turned as they are drawn or damaged. */
#include "render/scene/label.h"

#include "render/text/turn.h"

static gw_turn turn_of_label(const gw_node *node) {
    unsigned rotation = ((const gw_label_type *)node->type)->rotation;
    return gw_is_sideways(rotation) ? gw_turn_of(node->box.height, node->box.width, rotation)
                                    : gw_turn_of(node->box.width, node->box.height, rotation);
}

GW_NOINLINE gw_status draw_turned_unmarked(const gw_label *label, const gw_canvas *canvas) {
    return gw_label_draw_unmarked(label, canvas, gw_draw_turned_lines);
}

static gw_status draw_turned_label(gw_node *node, const gw_canvas *canvas) {
    const gw_label *label = (gw_label *)node;
    if (gw_label_is_due(label)) {
        return gw_label_node_draw(node, canvas);
    }
    if (gw_label_state(label) == GW_LABEL_UNMARKED) {
        return draw_turned_unmarked(label, canvas);
    }
    gw_turned_brush brush = {gw_label_brush(label, canvas), turn_of_label(node)};
    return label->count != 0U
               ? gw_draw_turned_marks(&brush, label->marks, label->marks + label->count)
               : GW_OK;
}

/* That of a label whose marks did not fit is its whole box, however it is turned. */
static void turned_extent(const gw_node *node, gw_edges *extent) {
    gw_label_node_extent(node, extent);
    if (gw_label_state((const gw_label *)node) != GW_LABEL_UNMARKED) {
        gw_turn turn = turn_of_label(node);
        gw_turn_area(&turn, extent);
    }
}

static void init_turned(gw_layout *layout, const gw_text *text, const gw_styling *styling) {
    gw_layout_init(layout, text, styling);
    gw_turn_layout(layout, styling);
}

static void damage_turned(const gw_node *node, gw_edges *area) {
    gw_turn turn = turn_of_label(node);
    gw_turn_area(&turn, area);
    gw_node_damage(node, area);
}

#define TURNED_LABEL(rotation)                                                                     \
    {                                                                                              \
        {draw_turned_label, turned_extent, gw_label_node_resized, gw_label_node_lay_out},          \
            GW_TURNED_STYLING(rotation), init_turned, damage_turned, (rotation)                    \
    }

gw_status gw_label_set_rotation(gw_label *label, gw_rotation rotation) {
    static const gw_label_type types[] = {TURNED_LABEL(GW_ROTATE_90), TURNED_LABEL(GW_ROTATE_180),
                                          TURNED_LABEL(GW_ROTATE_270)};
    if ((unsigned)rotation > GW_ROTATE_270) {
        return GW_ERR_ARGUMENT;
    }
    if (rotation == gw_label_type_of(label)->rotation && !gw_label_is_due(label)) {
        return gw_status_of_notes(label->notes);
    }
    gw_label_clear(label);
    label->node.type =
        rotation == GW_ROTATE_0 ? &gw_styled_label.node : &types[rotation - GW_ROTATE_90].node;
    return gw_label_lay_out(label, NULL);
}
