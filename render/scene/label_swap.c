/*
 * The usual edit: a digit of a clock takes the place of another that is just as wide. Nothing else
 * can move then, so the line is in step at once and layout is spared altogether.
 */
#include "render/scene/label.h"

#include "render/text/utf8.h"

GW_INLINE int32_t pen_of(const gw_mark *mark) {
    return mark->x - (int8_t)mark->extra;
}

/* Whether two characters of UTF-8 that start so are equally long. */
GW_INLINE bool are_as_long(unsigned lead, unsigned other) {
    return (lead ^ other) >> 4 == 0U || (lead | other) < GW_ASCII_END;
}

/* Whether the line would still fit, and start where it does, if it ended at `pen`. */
GW_INLINE bool stays_aligned(const gw_label *label, const gw_style *style, int32_t pen) {
    int32_t start = pen_of(label->marks);
    int32_t room = label->node.box.width;
    return pen - start <= room && gw_aligned(style->align, room, pen - start) == start;
}

/* Gives the mark another box or bitmap. Returns whether it looks any different. */
GW_INLINE bool replace(gw_mark *mark, const gw_glyph *glyph, int32_t baseline, gw_edges *damage) {
    if (mark->width != glyph->width || mark->height != glyph->height ||
        (int8_t)mark->extra != glyph->left || mark->y != baseline + glyph->top) {
        if (mark->width != 0U) {
            gw_label_widen(damage, mark->x, mark->y, mark->width, mark->height);
        }
        mark->x = (int16_t)(pen_of(mark) + glyph->left);
        mark->y = (int16_t)(baseline + glyph->top);
        mark->width = glyph->width;
        mark->height = glyph->height;
        mark->extra = (uint8_t)glyph->left;
    } else if (mark->id == glyph->id) {
        return false;
    }
    mark->id = glyph->id;
    return true;
}

bool gw_label_swap(gw_label *label, const uint8_t *text, size_t from, size_t to) {
    const uint8_t *old = gw_label_bytes(label);
    gw_mark *mark = label->marks;
    for (size_t i = from; i != 0U;) {
        mark += !gw_utf8_is_continuation(old[--i]);
    }
    if (mark != label->marks && mark[-1].tag != 0U) {
        return false;
    }
    gw_font *font = label->font;
    gw_fonts fonts = {font, gw_label_style(label)};
    gw_reader reader = {&fonts, text + from, text + label->length, 0};
    int32_t baseline = font->baseline + gw_aligned(fonts.style->vertical_align,
                                                   label->node.box.height, font->line_height);
    const char *language = fonts.style->language;
    const gw_mark *changed = mark;
    gw_edges damage;
    gw_label_uncover(&damage);
    const uint8_t *at = reader.at;
    const gw_mark *last = label->marks + label->count - 1;
    int32_t pen = from != to ? pen_of(mark) : 0;
    for (; at < text + to; at = reader.at, mark++) {
        gw_glyph glyph;
        if (!are_as_long(*at, old[at - text]) || (gw_read_quickly(&reader) & GW_PROP_PLAIN) == 0U ||
            font->type->find(font, reader.code_point, language, &glyph) != GW_OK ||
            (glyph.flags | mark->tag) != 0U) {
            break;
        }
        pen += glyph.advance;
        if (mark != last ? pen != pen_of(mark + 1) : !stays_aligned(label, fonts.style, pen)) {
            break;
        }
        if (!replace(mark, &glyph, baseline, &damage)) {
            gw_label_damage(label, changed, mark, &damage);
            changed = mark + 1;
        }
    }
    gw_label_damage(label, changed, mark, &damage);
    return at >= text + to;
}
