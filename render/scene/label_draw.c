/* A label as a node. */
#include "render/scene/label.h"

GW_NOINLINE gw_status draw_unmarked(const gw_label *label, const gw_canvas *canvas) {
    return gw_label_draw_unmarked(label, canvas, gw_draw_lines);
}

/*
 * In a scene, layout waits for the next sweep. A failure has been reported by then, and leaves the
 * label empty. A label that some painter draws by itself has only this chance.
 */
GW_NOINLINE gw_status catch_up(gw_node *node) {
    const gw_label *label = (gw_label *)node;
    if (!gw_node_request_layout(node)) {
        return gw_label_node_lay_out(node);
    }
    bool has_failed = gw_label_state(label) == GW_LABEL_FAILED && !gw_label_font_changed(label);
    return has_failed ? GW_OK : GW_PENDING;
}

gw_status gw_label_node_draw(gw_node *node, const gw_canvas *canvas) {
    const gw_label *label = (gw_label *)node;
    if (label->font == NULL) {
        return GW_OK;
    }
    if (gw_label_is_due(label)) {
        gw_status status = catch_up(node);
        if (status != GW_OK) {
            return status;
        }
    }
    if (gw_label_state(label) == GW_LABEL_UNMARKED) {
        return draw_unmarked(label, canvas);
    }
    if (label->count == 0U) {
        return GW_OK;
    }
    gw_brush brush = gw_label_brush(label, canvas);
    return gw_draw_styled_marks(&brush, label->marks, label->marks + label->count,
                                &gw_label_type_of(label)->styling);
}

void gw_label_node_extent(const gw_node *node, gw_edges *extent) {
    const gw_label *label = (const gw_label *)node;
    if (gw_label_state(label) != GW_LABEL_UNMARKED) {
        gw_label_uncover(extent);
        if (label->count != 0U) {
            gw_label_cover(label, label->marks, label->marks + label->count, extent);
        }
    }
}

/* A failure leaves its layout due, and the flush reports it. */
void gw_label_node_resized(gw_node *node) {
    (void)gw_label_lay_out((gw_label *)node, NULL);
}

gw_status gw_label_node_lay_out(gw_node *node) {
    gw_label *label = (gw_label *)node;
    gw_status status = gw_label_is_due(label) ? gw_label_lay_out(label, NULL) : GW_OK;
    return gw_label_is_due(label) ? status : GW_OK;
}

const gw_label_type gw_unstyled_label = GW_UPRIGHT_LABEL(NULL);
const gw_label_type gw_styled_label = GW_UPRIGHT_LABEL(&gw_all_styling);
