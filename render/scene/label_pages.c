/*
 * The way that most text is drawn: glyphs that lie in flash in pages, ORed into whole pages. It
 * does what gw_piece_draw() would, with all that a label's glyphs share worked out once.
 */
#include "render/scene/label.h"

GW_INLINE bool takes_words(const uint8_t *to, const uint8_t *from, size_t count) {
    return count >= 4U && gw_can_load(to) && gw_can_load(from) && gw_can_load(to + count);
}

/* The last word may overlap the one before, since OR can be done twice. */
GW_INLINE void or_words(uint8_t *to, const uint8_t *from, size_t count, unsigned rotation,
                        uint32_t rows) {
    uint8_t *last = to + count - 4;
    uint32_t last_bits = gw_rotate_right(gw_load(from + count - 4), rotation) & rows;
    do {
        gw_store(to, gw_load(to) | (gw_rotate_right(gw_load(from), rotation) & rows));
        from += 4;
    } while ((to += 4) < last);
    gw_store(last, gw_load(last) | last_bits);
}

/* Moves each column down by `shift` rows, or up if negative, dropping what leaves its byte. */
GW_NOINLINE void or_shifted(uint8_t *to, const uint8_t *from, size_t count, int shift) {
    uint32_t rows = (UINT32_C(0xFF) << (8 + shift) >> 8 & 0xFFU) * GW_EACH_BYTE;
    if (takes_words(to, from, count)) {
        or_words(to, from, count, (unsigned)-shift, rows);
        return;
    }
    do {
        count--;
        to[count] = (uint8_t)(to[count] | (gw_rotate_right(from[count], (unsigned)-shift) & rows));
    } while (count != 0U);
}

/* A glyph that is whole, and whose pages are the canvas's. */
GW_NOINLINE void or_aligned(uint8_t *to, const uint8_t *from, const gw_mark *mark, size_t stride) {
    size_t width = mark->width;
    const uint8_t *end = from + (mark->height + 7U) / 8U * width;
    if (from == end) {
        return;
    }
    if (takes_words(to, from, width) && gw_can_load_apart(stride)) {
        do {
            or_words(to, from, width, 0, UINT32_MAX);
            to += stride;
        } while ((from += width) != end);
        return;
    }
    do {
        size_t x = width;
        do {
            x--;
            to[x] |= from[x];
        } while (x != 0U);
        to += stride;
    } while ((from += width) != end);
}

/* Any glyph within the clip's columns. Each of its pages falls on two of the canvas's. */
GW_NOINLINE void or_anywhere(const gw_canvas *canvas, const uint8_t *from, const gw_mark *mark) {
    const gw_edges *clip = &canvas->clip;
    int32_t row = mark->y - canvas->y;
    int32_t top = clip->top - canvas->y;
    int32_t bottom = gw_min(clip->bottom - canvas->y, row + mark->height);
    if (gw_max(top, row) >= bottom || mark->width == 0U) {
        return;
    }
    if ((top > row && top % 8 != 0) || (bottom < row + mark->height && bottom % 8 != 0)) {
        /* A clip that cuts it within a page is rare, and left to the general way. */
        gw_bitmap bitmap = {from, mark->width, mark->height, GW_PACKING_PAGES};
        gw_blit(canvas, &bitmap, mark->x, mark->y, GW_INK_SET);
        return;
    }
    int32_t left = gw_max(mark->x, clip->left);
    size_t count = (size_t)(gw_min((int32_t)mark->x + mark->width, clip->right) - left);
    int shift = (int)(row & 7);
    int32_t first = gw_max(row, top) >> 3;
    uint8_t *to = canvas->pixels + (size_t)first * canvas->stride + (left - canvas->x);
    /* The glyph's row that is at the top of each page of the canvas. */
    for (int32_t at = first * 8 - row; at < bottom - row; at += 8, to += canvas->stride) {
        const uint8_t *lower = from + (size_t)((at + 7) >> 3) * mark->width + (left - mark->x);
        if (at + shift < mark->height) {
            or_shifted(to, lower, count, shift);
        }
        if (shift != 0 && at > 0) {
            or_shifted(to, lower - mark->width, count, shift - 8);
        }
    }
}

gw_status gw_label_draw_pages(const gw_label *label, const gw_canvas *canvas) {
    const gw_edges *clip = &canvas->clip;
    const uint8_t *glyphs = label->font->in_place;
    const gw_mark *mark = label->marks;
    const gw_mark *end = mark + label->count;
    do {
        int32_t x = mark->x;
        int32_t right = x + mark->width;
        if (x < clip->left || right > clip->right) {
            if (x < clip->right && right > clip->left) {
                or_anywhere(canvas, glyphs + mark->id, mark);
            }
            continue;
        }
        size_t row = (size_t)(mark->y - canvas->y);
        if (mark->y >= clip->top && row % 8U == 0U &&
            (int32_t)mark->y + mark->height <= clip->bottom) {
            or_aligned(canvas->pixels + row / 8U * canvas->stride + (x - canvas->x),
                       glyphs + mark->id, mark, canvas->stride);
        } else if (mark->y < clip->bottom && (int32_t)mark->y + mark->height > clip->top) {
            or_anywhere(canvas, glyphs + mark->id, mark);
        }
    } while (++mark != end);
    return GW_OK;
}
