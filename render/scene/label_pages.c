/*
 * The way that most text is drawn: glyphs that lie in flash in pages, ORed into a page. It does
 * what gw_piece_draw() would, with everything that a label's glyphs share worked out once.
 */
#include "render/scene/label.h"

GW_INLINE bool takes_words(const uint8_t *to, const uint8_t *from, size_t count) {
    return count >= 4U && gw_can_load(to) && gw_can_load(from) && gw_can_load(to + count);
}

GW_INLINE void or_word(uint8_t *to, const uint8_t *from, unsigned rotation, uint32_t rows) {
    gw_store(to, gw_load(to) | (gw_rotate_right(gw_load(from), rotation) & rows));
}

/* From the right. The last word may overlap the one before, since OR can be done twice. */
GW_INLINE void or_words(uint8_t *to, const uint8_t *from, size_t count, unsigned rotation,
                        uint32_t rows) {
    or_word(to, from, rotation, rows);
    for (count -= 4U; count > 4U; count -= 4U) {
        or_word(to + count, from + count, rotation, rows);
    }
    or_word(to + count, from + count, rotation, rows);
}

/* `how` is the rows to keep, times 256, plus the rotation that brings the glyph's rows there. */
GW_NOINLINE void or_shifted(uint8_t *to, const uint8_t *from, size_t count, unsigned how) {
    if (takes_words(to, from, count)) {
        or_words(to, from, count, how, (how >> 8) * GW_EACH_BYTE);
        return;
    }
    do {
        count--;
        to[count] |= (uint8_t)(gw_rotate_right(from[count], how) & how >> 8);
    } while (count != 0U);
}

/* `row` is the glyph's row that falls on the page's first, and `rows` are those in the clip. */
GW_INLINE void or_glyph(uint8_t *to, const uint8_t *from, size_t count, const gw_mark *mark,
                        int32_t row, unsigned rows) {
    unsigned shift = (unsigned)row & 7U;
    if (row >= 0) {
        from += (size_t)(row >> 3) * mark->width;
        if (shift == 0U && rows == 0xFFU && takes_words(to, from, count)) {
            or_words(to, from, count, 0, UINT32_MAX);
            return;
        }
        or_shifted(to, from, count, (rows & 0xFFU >> shift) << 8 | shift);
        if (shift == 0U || (row | 7) + 1 >= mark->height) {
            return;
        }
        from += mark->width;
    }
    or_shifted(to, from, count, (rows & 0xFF00U >> shift) << 8 | (shift + 24U));
}

GW_INLINE void draw_page(const gw_label *label, const gw_canvas *canvas, uint8_t *page, int32_t top,
                         unsigned rows) {
    int32_t left = canvas->clip.left;
    int32_t right = canvas->clip.right;
    const gw_mark *mark = label->marks;
    const gw_mark *end = mark + label->count;
    do {
        int32_t x = mark->x;
        int32_t row;
        if (x >= right || x + mark->width <= left || (row = top - mark->y) >= mark->height ||
            row <= -8) {
            continue;
        }
        const uint8_t *from = label->font->in_place + mark->id;
        int32_t count = gw_min(mark->width, right - x);
        if (x < left) {
            from += left - x;
            count -= left - x;
            x = left;
        }
        if (count != 0) {
            or_glyph(page + (x - canvas->x), from, (size_t)count, mark, row, rows);
        }
    } while (++mark != end);
}

gw_status gw_label_draw_pages(const gw_label *label, const gw_canvas *canvas) {
    int32_t top = canvas->y;
    uint8_t *page = canvas->pixels;
    for (;; top += 8, page += canvas->stride) {
        unsigned rows = 0xFFU;
        if (canvas->clip.top > top) {
            rows = rows << gw_min(canvas->clip.top - top, 8) & 0xFFU;
        }
        if (canvas->clip.bottom < top + 8) {
            rows &= ~(0xFFU << (canvas->clip.bottom - top));
        }
        if (rows != 0U && label->count != 0U) {
            draw_page(label, canvas, page, top, rows);
        }
        if (canvas->clip.bottom <= top + 8) {
            return GW_OK;
        }
    }
}
