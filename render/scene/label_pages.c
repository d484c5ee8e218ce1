/*
 * The way that most text is drawn: glyphs that lie in flash in pages, ORed into a page. It does
 * what gw_piece_draw() would, with everything that a label's glyphs share worked out once.
 */
#include "render/scene/label.h"

/* ORs `count` columns, rotated right and cut to `rows`. Both lanes of a word rotate alike. */
GW_INLINE void or_columns(uint8_t *to, const uint8_t *from, size_t count, unsigned rotation,
                          uint32_t rows) {
    if (count < 4U || !gw_can_load(to) || !gw_can_load(from) || !gw_can_load(to + count)) {
        do {
            count--;
            to[count] |= (uint8_t)(gw_rotate_right(from[count], rotation) & rows);
        } while (count != 0U);
        return;
    }
    /* From the right; the last word may overlap the one before, as OR can be done twice. */
    ptrdiff_t at = (ptrdiff_t)count - 4;
    rows *= GW_EACH_BYTE;
    if (at != 0) {
        do {
            gw_store(to + at,
                     gw_load(to + at) | (gw_rotate_right(gw_load(from + at), rotation) & rows));
        } while ((at -= 4) > 0);
    }
    gw_store(to, gw_load(to) | (gw_rotate_right(gw_load(from), rotation) & rows));
}

typedef struct page {
    uint8_t *columns; /* At `left`. */
    const uint8_t *pixels;
    int32_t top, left, right;
    uint32_t rows; /* Those inside the clip. */
} page;

GW_INLINE void draw_glyph(const page *into, const gw_mark *mark) {
    /* The glyph's row that falls on the page's first. */
    int32_t row = into->top - mark->y;
    if (row >= mark->height || row <= -8) {
        return;
    }
    int32_t left = gw_max(mark->x, into->left);
    int32_t count = gw_min((int32_t)mark->x + mark->width, into->right) - left;
    if (count <= 0) {
        return;
    }
    uint8_t *to = into->columns + (left - into->left);
    const uint8_t *from = into->pixels + mark->id + (left - mark->x);
    if (row >= 0) {
        from += (size_t)(row >> 3) * mark->width;
        or_columns(to, from, (size_t)count, (unsigned)row & 7U, into->rows & 0xFFU >> (row & 7));
        if ((row & 7) == 0 || (row | 7) + 1 >= mark->height) {
            return;
        }
        from += mark->width;
    }
    or_columns(to, from, (size_t)count, (unsigned)row | 24U, into->rows & 0xFF00U >> (row & 7));
}

void gw_label_draw_pages(const gw_label *label, const gw_canvas *canvas) {
    const gw_edges *clip = &canvas->clip;
    size_t first_row = (size_t)(clip->top - canvas->y);
    page into = {canvas->pixels + first_row / 8U * canvas->stride + (clip->left - canvas->x),
                 label->font->in_place,
                 clip->top - (int32_t)(first_row % 8U),
                 clip->left,
                 clip->right,
                 0xFFU << first_row % 8U & 0xFFU};
    const gw_mark *end = label->marks + label->count;
    for (;; into.top += 8, into.rows = 0xFF, into.columns += canvas->stride) {
        int32_t height = clip->bottom - into.top;
        if (height < 8) {
            into.rows &= ~(0xFFU << height);
        }
        const gw_mark *mark = label->marks;
        do {
            if (mark->x < into.right && (int32_t)mark->x + mark->width > into.left) {
                draw_glyph(&into, mark);
            }
        } while (++mark != end);
        if (height <= 8) {
            return;
        }
    }
}
