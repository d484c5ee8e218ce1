/* Drawing a label from its marks. */
#include "render/scene/label.h"

#include "render/text/layout.h"

GW_NOINLINE gw_status draw_mark(const gw_label *label, const gw_canvas *canvas,
                                const gw_mark *mark) {
    gw_piece piece;
    piece.font = label->font;
    piece.glyph.id = mark->id;
    piece.glyph.width = mark->width;
    piece.glyph.height = mark->height;
    piece.x = mark->x;
    piece.y = mark->y;
    piece.kind = mark->tag >> GW_MARK_KIND_SHIFT & GW_MARK_KIND_MASK;
    piece.scale = (uint8_t)gw_label_scale(label);
    unsigned span = (unsigned)mark->tag >> GW_MARK_SPAN_SHIFT;
    if (span != 0U && span <= label->style->span_count &&
        label->style->spans[span - 1U].font != NULL) {
        piece.font = label->style->spans[span - 1U].font;
    }
    return gw_piece_draw(&piece, canvas, label->node.ink);
}

GW_NOINLINE gw_status draw_marks(gw_label *label, const gw_canvas *canvas) {
    if ((label->state & GW_LABEL_PENDING) != 0U) {
        /* The whole box was damaged when the layout was put off, and must not be again. */
        label->node.hidden = true;
        gw_status status = gw_label_lay_out(label);
        label->node.hidden = false;
        if ((label->state & GW_LABEL_PENDING) != 0U) {
            return status;
        }
    }
    const gw_edges *clip = &canvas->clip;
    int32_t scale = gw_label_scale(label);
    gw_status result = GW_OK;
    const gw_mark *mark = label->marks;
    for (size_t count = label->count; count != 0U; count--, mark++) {
        if (mark->y < clip->bottom && mark->y + mark->height * scale > clip->top &&
            mark->x < clip->right && mark->x + mark->width * scale > clip->left) {
            gw_status status = draw_mark(label, canvas, mark);
            result = status != GW_OK ? status : result;
        }
    }
    return result;
}

static gw_status label_draw(gw_node *node, const gw_canvas *canvas) {
    gw_label *label = (gw_label *)node;
    if ((label->state & (GW_LABEL_IN_PLACE | GW_LABEL_PENDING)) == GW_LABEL_IN_PLACE &&
        label->count != 0U && node->ink == GW_INK_SET &&
        canvas->format->packing == GW_PACKING_PAGES) {
        return gw_label_draw_pages(label, canvas);
    }
    return draw_marks(label, canvas);
}

static void label_extent(const gw_node *node, gw_edges *extent) {
    const gw_label *label = (const gw_label *)node;
    if ((label->state & GW_LABEL_PENDING) != 0U) {
        return;
    }
    int32_t scale = gw_label_scale(label);
    int32_t left = INT16_MAX;
    int32_t top = INT16_MAX;
    int32_t right = 0;
    int32_t bottom = 0;
    const gw_mark *mark = label->marks;
    for (size_t count = label->count; count != 0U; count--, mark++) {
        if (mark->width != 0U) {
            left = gw_min(left, mark->x);
            top = gw_min(top, mark->y);
            right = gw_max(right, mark->x + mark->width * scale);
            bottom = gw_max(bottom, mark->y + mark->height * scale);
        }
    }
    *extent = (gw_edges){left, top, right, bottom};
}

/* A failure leaves the label pending, and the flush reports it. */
static void label_resized(gw_node *node) {
    (void)gw_label_lay_out((gw_label *)node);
}

const gw_node_type gw_label_type = {label_draw, label_extent, label_resized};
