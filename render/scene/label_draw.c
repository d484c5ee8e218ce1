/* A label as a node. */
#include "render/scene/label.h"

GW_NOINLINE gw_status draw_unmarked(const gw_label *label, const gw_canvas *canvas) {
    gw_drawing drawing;
    drawing.canvas = canvas;
    drawing.ink = label->node.ink;
    gw_label_start_layout(label, &drawing.layout);
    gw_draw_lines(&drawing.layout);
    return (gw_status)drawing.layout.status;
}

/* A failure of layout has been reported by then, and leaves the label empty. */
static gw_status label_draw(gw_node *node, const gw_canvas *canvas) {
    const gw_label *label = (gw_label *)node;
    if (gw_label_state(label) == GW_LABEL_WAITING || gw_label_font_changed(label)) {
        gw_node_request_layout(node);
        return GW_PENDING;
    }
    if (gw_label_state(label) == GW_LABEL_UNMARKED) {
        return draw_unmarked(label, canvas);
    }
    if (label->count == 0U) {
        return GW_OK;
    }
    gw_brush brush = {
        canvas, {label->font, gw_label_style(label)}, gw_label_scale(label), node->ink};
    return gw_draw_marks(&brush, label->marks, label->marks + label->count);
}

static void label_extent(const gw_node *node, gw_edges *extent) {
    const gw_label *label = (const gw_label *)node;
    if (gw_label_state(label) != GW_LABEL_UNMARKED) {
        gw_label_uncover(extent);
        if (label->count != 0U) {
            gw_label_cover(label, label->marks, label->marks + label->count, extent);
        }
    }
}

/* A failure leaves its layout due, and the flush reports it. */
static void label_resized(gw_node *node) {
    (void)gw_label_lay_out((gw_label *)node, NULL);
}

static gw_status label_lay_out(gw_node *node) {
    gw_label *label = (gw_label *)node;
    gw_status status = gw_label_is_due(label) ? gw_label_lay_out(label, NULL) : GW_OK;
    return gw_label_is_due(label) ? status : GW_OK;
}

const gw_label_type gw_unstyled_label = {{label_draw, label_extent, label_resized, label_lay_out},
                                         NULL};
const gw_label_type gw_styled_label = {{label_draw, label_extent, label_resized, label_lay_out},
                                       &gw_all_styling};
