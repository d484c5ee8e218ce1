/*
 * The usual edit: a few characters change in one line of plain text. Only those are looked up,
 * and the marks after them stay if the pen comes back to where it was.
 */
#include "render/scene/label.h"

#include "render/text/plain.h"

GW_INLINE size_t count_characters(const uint8_t *at, const uint8_t *end) {
    size_t count = 0;
    for (; at != end; at++) {
        count += gw_utf8_is_continuation(*at) ? 0U : 1U;
    }
    return count;
}

GW_INLINE int32_t pen_of(const gw_mark *mark) {
    return mark->x - mark->left;
}

/* Drops the marks from `end` on, and says whether the line fits and is still aligned. */
GW_NOINLINE bool end_line(gw_changes *changes, const gw_mark *end, int32_t pen) {
    gw_label *label = changes->label;
    int32_t start = pen_of(&label->marks[0]);
    int32_t width = label->node.box.width;
    while (label->marks + label->count != end) {
        gw_changes_add(changes, &label->marks[--label->count]);
    }
    return pen - start <= width &&
           start == gw_aligned(gw_style_or_default(label->style)->align, width, pen - start);
}

/* Readies a mark for a glyph of another box: an old one is damaged, a new one needs room. */
GW_NOINLINE bool vacate(gw_changes *changes, const gw_mark *mark) {
    gw_label *label = changes->label;
    if (mark != label->marks + label->count) {
        gw_changes_add(changes, mark);
    } else if ((const uint8_t *)(mark + 1) <= gw_label_bytes(label)) {
        label->count++;
    } else {
        return false;
    }
    return true;
}

/*
 * `last` is the mark before, if it was just damaged. In fonts of fixed cells the next one has the
 * same rows and lies to its right, so that only one edge of the damage moves.
 */
GW_INLINE void damage_mark(gw_changes *changes, const gw_mark *mark, const gw_mark *last) {
    int32_t right = mark->x + mark->width;
    if (last != NULL && last->y == mark->y && last->height == mark->height && mark->x >= last->x &&
        mark->x - 2 <= changes->area.right && right > changes->area.right) {
        changes->area.right = right;
    } else {
        gw_changes_add(changes, mark);
    }
}

/* The characters from `unchanged` on are as they were; `tail` is the first one's old mark, if
 * known. */
GW_INLINE bool write_marks(gw_changes *changes, gw_plain *line, gw_mark *mark, int32_t baseline,
                           const uint8_t *unchanged, const gw_mark *tail) {
    const gw_mark *old_end = changes->label->marks + changes->label->count;
    const gw_mark *damaged = NULL;
    for (;; mark++) {
        if (line->at >= unchanged) {
            if (line->at == line->end) {
                return end_line(changes, mark, line->pen);
            }
            if (line->at == unchanged && (tail == NULL || mark == tail) && line->kerns_with == 0U &&
                line->pen == pen_of(mark)) {
                return true;
            }
        }
        gw_glyph glyph;
        if (!gw_plain_next(line, &glyph)) {
            return false;
        }
        int32_t x = line->pen + glyph.left;
        int32_t y = baseline + glyph.top;
        line->pen += glyph.advance;
        bool is_changed = true;
        if (mark < old_end && mark->x == x && mark->y == y && mark->width == glyph.width &&
            mark->height == glyph.height) {
            is_changed = mark->id != glyph.id;
        } else if (vacate(changes, mark)) {
            mark->x = (int16_t)x;
            mark->y = (int16_t)y;
            mark->width = glyph.width;
            mark->height = glyph.height;
            damaged = NULL;
        } else {
            return false;
        }
        mark->left = (int8_t)glyph.left;
        mark->tag = glyph.flags;
        if (is_changed) {
            mark->id = glyph.id;
            damage_mark(changes, mark, damaged);
            damaged = mark->width != 0U && mark->height != 0U ? mark : NULL;
        }
    }
}

bool gw_label_splice(gw_label *label, const uint8_t *from, const uint8_t *to, bool same_sizes) {
    const uint8_t *text = gw_label_bytes(label);
    const uint8_t *end = text + label->length;
    if (label->count == 0U || text == end) {
        return false;
    }
    gw_mark *mark = label->marks + count_characters(text, from);
    const gw_mark *old_end = label->marks + label->count;
    while (gw_utf8_is_continuation(*to)) {
        to++;
    }
    const gw_mark *tail = same_sizes ? NULL : old_end - count_characters(to, end);
    /* The pen is known only at a mark that stays in its place, and kerning may move the next. */
    if (from != text && (mark == old_end || (mark[-1].tag & GW_GLYPH_KERNS) != 0U)) {
        do {
            from--;
        } while (gw_utf8_is_continuation(*from));
        mark--;
    }
    gw_font *font = label->font;
    const gw_style *style = gw_style_or_default(label->style);
    int32_t baseline = font->baseline +
                       gw_aligned(style->vertical_align, label->node.box.height, font->line_height);
    gw_plain line;
    gw_plain_start(&line, font, style, from, end);
    line.pen = pen_of(mark);
    gw_changes changes;
    gw_changes_start(&changes, label);
    bool is_done = write_marks(&changes, &line, mark, baseline, to, tail);
    gw_changes_end(&changes);
    return is_done;
}
