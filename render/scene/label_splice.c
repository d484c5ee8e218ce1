/*
 * The usual edit: a few characters change in one line of plain text. Only those are looked up,
 * and the marks after them stay if the pen comes back to where it was.
 */
#include "render/scene/label.h"

#include "render/text/plain.h"

GW_INLINE size_t count_characters(const uint8_t *at, const uint8_t *end) {
    size_t count = 0;
    if (at != end) {
        do {
            count += gw_utf8_is_continuation(*at) ? 0U : 1U;
        } while (++at != end);
    }
    return count;
}

GW_INLINE int32_t pen_of(const gw_mark *mark) {
    return mark->x - mark->left;
}

/* Whether a line that now ends at `pen` fits, and still starts where its alignment wants it. */
static bool still_in_place(const gw_label *label, const gw_style *style, int32_t pen) {
    int32_t start = pen_of(&label->marks[0]);
    int32_t width = label->node.box.width;
    return pen - start <= width && start == gw_aligned(style->align, width, pen - start);
}

/* Keeps the count true to the damage at every step, so that the whole layout can take over. */
GW_INLINE void replace_mark(gw_changes *changes, gw_mark *mark, const gw_glyph *glyph, int32_t x,
                            int32_t y) {
    gw_label *label = changes->label;
    bool is_changed = true;
    if (mark == label->marks + label->count) {
        label->count++;
    } else if (mark->x != x || mark->y != y || mark->width != glyph->width ||
               mark->height != glyph->height) {
        gw_changes_add(changes, mark);
    } else {
        is_changed = mark->id != glyph->id;
    }
    mark->id = glyph->id;
    mark->x = (int16_t)x;
    mark->y = (int16_t)y;
    mark->width = glyph->width;
    mark->height = glyph->height;
    mark->left = (int8_t)glyph->left;
    mark->tag = glyph->flags & GW_GLYPH_KERNS;
    if (is_changed) {
        gw_changes_add(changes, mark);
    }
}

/* The characters from `unchanged` on are as they were. `tail` is the first one's old mark. */
GW_INLINE bool write_marks(gw_changes *changes, const uint8_t *from, gw_mark *mark,
                           const uint8_t *unchanged, const gw_mark *tail) {
    gw_label *label = changes->label;
    const gw_style *style = gw_style_or_default(label->style);
    const uint8_t *text = gw_label_bytes(label);
    gw_font *font = label->font;
    int32_t baseline = font->baseline +
                       gw_aligned(style->vertical_align, label->node.box.height, font->line_height);
    gw_plain line;
    gw_plain_start(&line, font, style, from, text + label->length);
    line.pen = pen_of(mark);
    for (; line.at != line.end; mark++) {
        gw_glyph glyph;
        if (line.at == unchanged && mark == tail && line.kerns_with == 0U &&
            line.pen == pen_of(mark)) {
            return true;
        }
        if ((const uint8_t *)(mark + 1) > text || !gw_plain_next(&line, &glyph)) {
            return false;
        }
        replace_mark(changes, mark, &glyph, line.pen + glyph.left, baseline + glyph.top);
        line.pen += glyph.advance;
    }
    while (label->marks + label->count != mark) {
        gw_changes_add(changes, &label->marks[--label->count]);
    }
    return still_in_place(label, style, line.pen);
}

bool gw_label_splice(gw_label *label, const uint8_t *from, const uint8_t *to, bool same_count) {
    const uint8_t *text = gw_label_bytes(label);
    if (label->count == 0U || label->length == 0U) {
        return false;
    }
    gw_mark *mark = label->marks + count_characters(text, from);
    const gw_mark *old_end = label->marks + label->count;
    while (gw_utf8_is_continuation(*to)) {
        to++;
    }
    const gw_mark *tail = same_count ? mark + count_characters(from, to)
                                     : old_end - count_characters(to, text + label->length);
    /* The pen is known only at a mark that stays in its place, and kerning may move the next. */
    if (from != text && (mark == old_end || (mark[-1].tag & GW_GLYPH_KERNS) != 0U)) {
        do {
            from--;
        } while (gw_utf8_is_continuation(*from));
        mark--;
    }
    gw_changes changes;
    gw_changes_start(&changes, label);
    bool is_done = write_marks(&changes, from, mark, to, tail);
    gw_changes_end(&changes);
    return is_done;
}
