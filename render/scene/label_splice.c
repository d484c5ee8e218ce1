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

/*
 * The boxes of a run of marks that changed. It starts inside out, so that any box widens it. This
 * is gw_changes without its scale and its test for gaps, which plain text would pay for each glyph.
 */
typedef struct run {
    gw_label *label;
    gw_edges area;
} run;

GW_INLINE void start_run(run *changed) {
    changed->area.left = changed->area.top = INT16_MAX;
    changed->area.right = changed->area.bottom = 0;
}

GW_INLINE void widen_run(run *changed, int32_t x, int32_t y, int32_t width, int32_t height) {
    gw_edges *area = &changed->area;
    if (width == 0) {
        return;
    }
    if (x < area->left) {
        area->left = x;
    }
    if (y < area->top) {
        area->top = y;
    }
    if (x + width > area->right) {
        area->right = x + width;
    }
    if (y + height > area->bottom) {
        area->bottom = y + height;
    }
}

GW_NOINLINE void end_run(run *changed) {
    if (changed->area.right != 0) {
        gw_node_damage(&changed->label->node, &changed->area);
    }
    start_run(changed);
}

GW_NOINLINE void damage_mark(run *changed, const gw_mark *mark) {
    widen_run(changed, mark->x, mark->y, mark->width, mark->height);
}

/*
 * Gives a mark another box: an old one is damaged, and a new one needs room. Once the pen strays
 * in a line that is not start-aligned, its start will move too.
 */
GW_NOINLINE bool move_mark(run *changed, gw_mark *mark, const gw_glyph *glyph, gw_point at) {
    gw_label *label = changed->label;
    if (mark == label->marks + label->count) {
        if ((const uint8_t *)(mark + 1) > gw_label_bytes(label)) {
            return false;
        }
        label->count++;
    } else if (at.x - glyph->left == pen_of(mark) || gw_label_is_start_aligned(label)) {
        damage_mark(changed, mark);
    } else {
        return false;
    }
    *mark = (gw_mark){glyph->id,           at.x,        at.y, glyph->width, glyph->height,
                      (int8_t)glyph->left, glyph->flags};
    damage_mark(changed, mark);
    return true;
}

/* Drops the marks from `end` on, and says whether the line fits and is still aligned. */
GW_NOINLINE bool end_line(run *changed, const gw_mark *end, int32_t pen) {
    gw_label *label = changed->label;
    int32_t start = pen_of(&label->marks[0]);
    int32_t width = label->node.box.width;
    for (; label->marks + label->count != end; label->count--) {
        damage_mark(changed, &label->marks[label->count - 1U]);
    }
    return pen - start <= width &&
           start == gw_aligned(gw_style_or_default(label->style)->align, width, pen - start);
}

/*
 * The characters from `unchanged` on are as they were. `tail` is the first one's old mark, or NULL
 * if its place among the marks cannot have changed.
 */
GW_INLINE bool write_marks(run *changed, gw_plain *line, gw_mark *mark, int32_t baseline,
                           const uint8_t *unchanged, const gw_mark *tail) {
    const gw_mark *old_end = changed->label->marks + changed->label->count;
    for (;; mark++) {
        if (line->at >= unchanged) {
            if (line->at == line->end) {
                return end_line(changed, mark, line->pen);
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
        bool keeps_box = mark < old_end && mark->x == x && mark->y == y &&
                         mark->width == glyph.width && mark->height == glyph.height;
        if (!keeps_box) {
            if (!move_mark(changed, mark, &glyph, (gw_point){(int16_t)x, (int16_t)y})) {
                return false;
            }
            continue;
        }
        mark->left = (int8_t)glyph.left;
        mark->tag = glyph.flags;
        if (mark->id != glyph.id) {
            mark->id = glyph.id;
            widen_run(changed, x, y, glyph.width, glyph.height);
        } else {
            end_run(changed);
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
    gw_plain_start(&line, font, style->language, from, end);
    line.pen = pen_of(mark);
    run changed;
    changed.label = label;
    start_run(&changed);
    bool is_done = write_marks(&changed, &line, mark, baseline, to, tail);
    end_run(&changed);
    return is_done;
}
