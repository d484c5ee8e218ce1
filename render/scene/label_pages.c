/*
 * The way that most text is drawn: glyphs that lie in flash in pages, ORed into whole pages. It
 * does what gw_piece_draw() would, with all that a label's glyphs share worked out once.
 */
#include "render/scene/label.h"

/* The pages that the clip touches. */
typedef struct band {
    uint8_t *pixels; /* At the clip's left, in the first of them. */
    const uint8_t *glyphs;
    int32_t left, right, top;
    size_t stride, size;
} band;

/* The last word may overlap the one before, since OR can be done twice. */
GW_INLINE void or_columns(uint8_t *to, const uint8_t *from, size_t count, unsigned rotation,
                          uint32_t rows) {
    if (count >= 4U && gw_can_load(to) && gw_can_load(from) && gw_can_load(to + count)) {
        uint8_t *last = to + count - 4;
        uint32_t last_bits = gw_rotate_right(gw_load(from + count - 4), rotation) & rows;
        do {
            gw_store(to, gw_load(to) | (gw_rotate_right(gw_load(from), rotation) & rows));
            from += 4;
        } while ((to += 4) < last);
        gw_store(last, gw_load(last) | last_bits);
        return;
    }
    do {
        count--;
        to[count] |= (uint8_t)(gw_rotate_right(from[count], rotation) & rows);
    } while (count != 0U);
}

/* Moves each column down by `shift` rows, or up if it is negative, dropping what leaves its byte.
 */
GW_NOINLINE void or_shifted(uint8_t *to, const uint8_t *from, size_t count, int shift) {
    uint32_t rows = (UINT32_C(0xFF) << (8 + shift) >> 8 & 0xFFU) * GW_EACH_BYTE;
    or_columns(to, from, count, (unsigned)-shift, rows);
}

/* Each page of the glyph falls on two of the band. Offsets above the band wrap past its size. */
GW_NOINLINE void or_straddling(const band *into, const gw_mark *mark, const uint8_t *from,
                               size_t offset, size_t count) {
    int shift = (int)((mark->y - into->top) & 7);
    for (int rows = mark->height; rows > 0; rows -= 8, from += mark->width) {
        if (offset < into->size) {
            or_shifted(into->pixels + offset, from, count, shift);
        }
        offset += into->stride;
        if (offset < into->size && rows + shift > 8) {
            or_shifted(into->pixels + offset, from, count, shift - 8);
        }
    }
}

GW_NOINLINE void or_glyph(const band *into, const gw_mark *mark) {
    const uint8_t *from = into->glyphs + mark->id;
    size_t width = mark->width;
    int32_t count = gw_min((int32_t)width, into->right - mark->x);
    int32_t column = mark->x - into->left;
    if (column < 0) {
        from -= column;
        count += column;
        column = 0;
    }
    int32_t row = mark->y - into->top;
    size_t offset = (size_t)(row >> 3) * into->stride + (size_t)column;
    if ((row & 7) != 0) {
        or_straddling(into, mark, from, offset, (size_t)count);
        return;
    }
    int rows = mark->height;
    do {
        if (offset < into->size) {
            or_columns(into->pixels + offset, from, (size_t)count, 0, UINT32_MAX);
        }
        offset += into->stride;
        from += width;
    } while ((rows -= 8) > 0);
}

gw_status gw_label_draw_pages(const gw_label *label, const gw_canvas *canvas) {
    const gw_edges *clip = &canvas->clip;
    size_t first_row = (size_t)(clip->top - canvas->y);
    size_t end_row = (size_t)(clip->bottom - canvas->y);
    band into;
    into.pixels = canvas->pixels + first_row / 8U * canvas->stride + (clip->left - canvas->x);
    into.glyphs = label->font->in_place;
    into.left = clip->left;
    into.right = clip->right;
    into.top = clip->top - (int32_t)(first_row % 8U);
    into.stride = canvas->stride;
    into.size = ((end_row + 7U) / 8U - first_row / 8U) * canvas->stride;
    const gw_mark *mark = label->marks;
    const gw_mark *end = mark + label->count;
    do {
        if (mark->x >= clip->right || (int32_t)mark->x + mark->width <= clip->left) {
            continue;
        }
        int32_t top = mark->y;
        int32_t bottom = top + mark->height;
        if (top >= clip->bottom || bottom <= clip->top || mark->width == 0U || top == bottom) {
            continue;
        }
        /* A clip that cuts a glyph within a page is rare, and left to the general way. */
        if ((first_row | end_row) % 8U != 0U && ((top < clip->top && first_row % 8U != 0U) ||
                                                 (bottom > clip->bottom && end_row % 8U != 0U))) {
            gw_bitmap bitmap = {into.glyphs + mark->id, mark->width, mark->height,
                                GW_PACKING_PAGES};
            gw_blit(canvas, &bitmap, mark->x, top, GW_INK_SET);
        } else {
            or_glyph(&into, mark);
        }
    } while (++mark != end);
    return GW_OK;
}
