#include "render/text/plain.h"

bool gw_is_plain(uint32_t code_point) {
    /* Where plain ranges start and end in turn, from the top down. */
    static const uint16_t edges[] = {0xFF9E, 0xFF01, 0xFB00, 0xF900, 0xD7A4, 0xAC00, 0xA000,
                                     0x3165, 0x3164, 0x309B, 0x3099, 0x3030, 0x302A, 0x2E00,
                                     0x2C00, 0x2100, 0x20D0, 0x2070, 0x2060, 0x202F, 0x2028,
                                     0x2010, 0x200B, 0x1E00, 0x0530, 0x048A, 0x0483, 0x0370,
                                     0x0300, 0x00AE, 0x00AD, 0x00A0, 0x007F, 0x0020, 0};
    /* Letters below U+1E00 are the commonest, so their search starts at that edge. */
    enum { BELOW_1E00 = 24 };
    if (code_point - 0x20U < 0x5FU) {
        return true;
    }
    size_t i = code_point < edges[BELOW_1E00 - 1] ? BELOW_1E00 : 0U;
    while (code_point < edges[i]) {
        i++;
    }
    return i % 2U != 0U;
}

/* One copy of it, for all but the label's own loop. */
GW_NOINLINE bool next_glyph(gw_plain *text, gw_glyph *glyph) {
    return gw_plain_next(text, glyph);
}

gw_status gw_shape_plain(gw_font *font, const gw_word *word, gw_shaping *shaping) {
    const uint8_t *start = (const uint8_t *)word->text;
    gw_plain text;
    gw_glyph glyph;
    gw_glyph next;
    gw_plain_start(&text, font, word->language, start, start + word->length);
    if (!next_glyph(&text, &glyph)) {
        return GW_ERR_UNSUPPORTED;
    }
    for (gw_plain ahead = text; ahead.at != ahead.end;) {
        ahead.kerns_with = 0;
        if (!next_glyph(&ahead, &next)) {
            return GW_ERR_UNSUPPORTED;
        }
    }
    /* Each glyph waits for the next, whose kerning goes into its advance. */
    size_t offset = 0;
    while (text.at != text.end) {
        size_t next_offset = (size_t)(text.at - start);
        text.pen = glyph.advance;
        if (!next_glyph(&text, &next)) {
            return GW_ERR_IO; /* The font gave this glyph a moment ago. */
        }
        glyph.advance = (int16_t)text.pen;
        shaping->emit(shaping, &glyph, offset);
        glyph = next;
        offset = next_offset;
    }
    shaping->emit(shaping, &glyph, offset);
    return GW_OK;
}

static bool style_is_plain(const gw_layout *layout) {
    const gw_style *style = layout->style;
    return layout->scale == 1 && style->span_count == 0U && style->letter_spacing == 0 &&
           style->direction != GW_DIRECTION_RTL &&
           layout->font->line_height <= layout->box.bottom - layout->box.top;
}

/* Goes along the text, and shows each glyph to the visitor once `is_plain` is known. */
GW_NOINLINE gw_status walk_plain(gw_layout *layout) {
    gw_line *line = &layout->line;
    gw_piece *piece = &layout->piece;
    gw_plain text;
    gw_plain_start(&text, layout->font, layout->style->language, layout->text, layout->end);
    while (text.at != text.end) {
        piece->offset = (size_t)(text.at - layout->text);
        if (!next_glyph(&text, &piece->glyph) ||
            (uint32_t)(text.pen + piece->glyph.advance) >
                (uint32_t)(layout->box.right - layout->box.left)) {
            return GW_ERR_IO; /* Reported only if the font fails after it gave the same glyph. */
        }
        if (layout->is_plain) {
            piece->cell_x = line->x + text.pen;
            piece->x = piece->cell_x + piece->glyph.left;
            piece->y = line->y + text.font->baseline + piece->glyph.top;
            gw_status status = layout->visit(layout->context, piece);
            if (status != GW_OK) {
                return status;
            }
        }
        text.pen += piece->glyph.advance;
    }
    line->width = text.pen;
    return GW_OK;
}

gw_status gw_layout_plain(gw_layout *layout) {
    if (!style_is_plain(layout) || walk_plain(layout) != GW_OK) {
        return GW_OK;
    }
    const gw_edges *box = &layout->box;
    const gw_style *style = layout->style;
    gw_line *line = &layout->line;
    layout->is_plain = true;
    line->end = line->next = (size_t)(layout->end - layout->text);
    line->height = layout->font->line_height;
    line->x = box->left + gw_aligned(style->align, box->right - box->left, line->width);
    line->y = box->top + gw_aligned(style->vertical_align, box->bottom - box->top, line->height);
    gw_status status = gw_layout_announce_line(layout);
    layout->piece.kind = GW_PIECE_GLYPH;
    return status == GW_OK ? walk_plain(layout) : status;
}
