#include "render/text/plain.h"

bool gw_is_plain(uint32_t code_point) {
    /* Where plain ranges start and end in turn, from the top, as text is rarely in the middle. */
    static const uint16_t edges[] = {0xFF9E, 0xFF01, 0xFB00, 0xF900, 0xD7A4, 0xAC00, 0xA000,
                                     0x3165, 0x3164, 0x309B, 0x3099, 0x3030, 0x302A, 0x2E00,
                                     0x2C00, 0x2100, 0x20D0, 0x2070, 0x2060, 0x202F, 0x2028,
                                     0x2010, 0x200B, 0x1E00, 0x0530, 0x048A, 0x0483, 0x0370,
                                     0x0300, 0x00AE, 0x00AD, 0x00A0, 0x007F, 0x0020, 0};
    if (code_point - 0x20U < 0x5FU || code_point - 0x370U < 0x113U) {
        return true;
    }
    size_t i = 0;
    while (code_point < edges[i]) {
        i++;
    }
    return i % 2U != 0U;
}

bool gw_plain_next(gw_plain *line) {
    gw_font *font = line->font;
    uint32_t code_point = *line->at;
    if (code_point - 0x20U < 0x5FU) {
        line->at++;
    } else {
        code_point = gw_utf8_next(&line->at, line->end);
        if (code_point - 0x3400U >= 0x6C00U && !gw_is_plain(code_point)) {
            return false;
        }
    }
    if ((line->glyph.flags & GW_GLYPH_KERNS) != 0U) {
        int16_t adjustment = 0;
        if (font->type->kern(font, line->code_point, code_point, &adjustment) != GW_OK) {
            return false;
        }
        line->pen += adjustment;
    }
    line->code_point = code_point;
    /* Labels keep the bearing in a byte and the place in 16 bits. */
    return font->type->find(font, code_point, line->language, &line->glyph) == GW_OK &&
           (line->glyph.flags & GW_GLYPH_SHAPES) == 0U &&
           line->glyph.left == (int8_t)line->glyph.left &&
           (uint32_t)line->pen < INT16_MAX - INT8_MAX;
}

static bool style_is_plain(const gw_layout *layout) {
    const gw_style *style = layout->style;
    return layout->scale == 1 && style->span_count == 0U && style->letter_spacing == 0 &&
           style->direction != GW_DIRECTION_RTL &&
           layout->font->line_height <= layout->box.bottom - layout->box.top;
}

gw_status gw_layout_plain(gw_layout *layout) {
    const gw_edges *box = &layout->box;
    gw_font *font = layout->font;
    gw_plain text;
    if (!style_is_plain(layout)) {
        return GW_OK;
    }
    gw_plain_start(&text, font, layout->style, layout->text, layout->end);
    while (text.at != text.end) {
        if (!gw_plain_next(&text) || (text.pen += text.glyph.advance) > box->right - box->left) {
            return GW_OK;
        }
    }
    layout->is_plain = true;
    gw_line *line = &layout->line;
    line->end = line->next = (size_t)(layout->end - layout->text);
    line->width = text.pen;
    line->height = font->line_height;
    line->x = box->left + gw_aligned(layout->style->align, box->right - box->left, line->width);
    line->y =
        box->top + gw_aligned(layout->style->vertical_align, box->bottom - box->top, line->height);
    gw_status status = gw_layout_announce_line(layout);

    gw_piece *piece = &layout->piece;
    piece->kind = GW_PIECE_GLYPH;
    gw_plain_start(&text, font, layout->style, layout->text, layout->end);
    while (status == GW_OK && text.at != text.end) {
        piece->offset = (size_t)(text.at - layout->text);
        if (!gw_plain_next(&text)) {
            return GW_ERR_IO; /* The font gave this glyph a moment ago. */
        }
        piece->glyph = text.glyph;
        piece->cell_x = line->x + text.pen;
        piece->x = piece->cell_x + text.glyph.left;
        piece->y = line->y + font->baseline + text.glyph.top;
        text.pen += text.glyph.advance;
        status = layout->visit(layout->context, piece);
    }
    return status;
}
