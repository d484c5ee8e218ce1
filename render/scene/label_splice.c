/*
 * The usual edit: a few characters change in one line of plain text. Only those are looked up,
 * and the marks after them stay if the pen comes back to where it was.
 */
#include "render/scene/label.h"

#include "render/text/plain.h"

static size_t count_characters(const uint8_t *at, const uint8_t *end) {
    size_t count = 0;
    for (; at != end; at++) {
        count += gw_utf8_is_continuation(*at) ? 0U : 1U;
    }
    return count;
}

static const uint8_t *character_start(const uint8_t *at, const uint8_t *text) {
    while (at != text && gw_utf8_is_continuation(*at)) {
        at--;
    }
    return at;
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
GW_INLINE void replace_mark(gw_changes *changes, gw_mark *mark, const gw_mark *fresh) {
    gw_label *label = changes->label;
    bool is_new = mark == label->marks + label->count;
    if (is_new) {
        label->count++;
        gw_changes_add(changes, fresh);
    } else if (!gw_marks_equal(mark, fresh)) {
        gw_changes_add(changes, fresh);
        if (fresh->x != mark->x || fresh->y != mark->y || fresh->width != mark->width ||
            fresh->height != mark->height) {
            gw_changes_add(changes, mark);
        }
    }
    *mark = *fresh;
}

/* The characters from `unchanged` on are as they were, and `tail` is the first one's old mark. */
static bool write_marks(gw_changes *changes, gw_plain *line, gw_mark *mark,
                        const uint8_t *unchanged, const gw_mark *tail) {
    gw_label *label = changes->label;
    const gw_style *style = gw_style_or_default(label->style);
    const uint8_t *text = gw_label_bytes(label);
    int32_t baseline =
        line->font->baseline +
        gw_aligned(style->vertical_align, label->node.box.height, line->font->line_height);
    for (; line->at != line->end; mark++) {
        if (line->at == unchanged && mark == tail && (line->glyph.flags & GW_GLYPH_KERNS) == 0U &&
            line->pen == pen_of(mark)) {
            return true;
        }
        if ((size_t)(text - (const uint8_t *)mark) < sizeof *mark || !gw_plain_next(line)) {
            return false;
        }
        const gw_glyph *glyph = &line->glyph;
        gw_mark fresh = {glyph->id,
                         (int16_t)(line->pen + glyph->left),
                         (int16_t)(baseline + glyph->top),
                         glyph->width,
                         glyph->height,
                         (int8_t)glyph->left,
                         (uint8_t)(glyph->flags & GW_GLYPH_KERNS)};
        line->pen += glyph->advance;
        replace_mark(changes, mark, &fresh);
    }
    while (label->marks + label->count != mark) {
        gw_changes_add(changes, &label->marks[--label->count]);
    }
    return still_in_place(label, style, line->pen);
}

bool gw_label_splice(gw_label *label, size_t from, size_t to) {
    const uint8_t *text = gw_label_bytes(label);
    const uint8_t *end = text + label->length;
    const uint8_t *first = character_start(text + from, text);
    const uint8_t *unchanged = text + to;
    while (gw_utf8_is_continuation(*unchanged)) {
        unchanged++;
    }
    if (label->count == 0U || label->length == 0U) {
        return false;
    }
    gw_mark *mark = label->marks + count_characters(text, first);
    const gw_mark *old_end = label->marks + label->count;
    /* The pen is known only at a mark that stays in its place, and kerning may move the next. */
    if (first != text && (mark == old_end || (mark[-1].tag & GW_GLYPH_KERNS) != 0U)) {
        first = character_start(first - 1, text);
        mark--;
    }
    gw_plain line;
    gw_plain_start(&line, label->font, label->style, first, end);
    line.pen = pen_of(mark);
    gw_changes changes;
    gw_changes_start(&changes, label);
    bool is_done =
        write_marks(&changes, &line, mark, unchanged, old_end - count_characters(unchanged, end));
    gw_changes_end(&changes);
    return is_done;
}
