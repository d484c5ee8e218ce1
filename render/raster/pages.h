/* The way that most text is drawn: glyphs in pages, ORed into pages. */
#ifndef GW_RENDER_RASTER_PAGES_H
#define GW_RENDER_RASTER_PAGES_H

#include "render/raster/raster.h"

/*
 * ORs `count` columns into one page, four at a time. Bits that the rotation carries into a
 * neighbouring byte land outside `rows`, and the last word may overlap the one before.
 */
GW_INLINE void gw_or_columns(uint8_t *to, const uint8_t *from, ptrdiff_t count, unsigned rotation,
                             uint32_t rows) {
    if (count >= 4 && gw_can_load_apart((uintptr_t)to | (uintptr_t)from | (size_t)count)) {
        rows *= GW_EACH_BYTE;
        gw_store(to, gw_load(to) | (gw_rotate_right(gw_load(from), rotation) & rows));
        count -= 4;
        do {
            gw_store(to + count, gw_load(to + count) |
                                     (gw_rotate_right(gw_load(from + count), rotation) & rows));
        } while ((count -= 4) > 0);
        return;
    }
    do {
        count--;
        to[count] = (uint8_t)(to[count] | (gw_rotate_right(from[count], rotation) & rows));
    } while (count != 0);
}

GW_INLINE uint8_t *gw_bytes_at(uintptr_t address) {
    return (uint8_t *)address; /* NOLINT(performance-no-int-to-ptr): an index would be slower. */
}

/*
 * As the format's `blit` in GW_INK_SET, but it clips too; some of its box must show. Each page of
 * the source falls on two of the canvas. A small glyph takes less time to draw than the format's
 * arguments would to pass, hence this is inline.
 */
GW_INLINE void gw_or_pages(const gw_canvas *canvas, const uint8_t *from, int32_t x, int32_t y,
                           int32_t width, int32_t height) {
    const gw_edges *clip = &canvas->clip;
    ptrdiff_t count = (ptrdiff_t)gw_min(width, clip->right - x);
    ptrdiff_t cut = (ptrdiff_t)gw_max(clip->left - x, 0);
    from += cut;
    count -= cut;
    x += (int32_t)cut;
    height = gw_min(height, clip->bottom - y);
    uint32_t rows = 0xFF;
    if (y < clip->top) {
        int32_t hidden = clip->top - y;
        rows = rows << (hidden & 7) & 0xFFU;
        from += (hidden >> 3) * width;
        height -= hidden & ~7;
        y += hidden & ~7;
    }
    y -= canvas->y;
    unsigned shift = (unsigned)y % 8U;
    /* The first page may lie above the canvas, so this is no pointer yet. */
    uintptr_t to =
        (uintptr_t)canvas->pixels + (size_t)(y >> 3) * canvas->stride + (size_t)(x - canvas->x);
    /* Whole pages that lie on the canvas's own need no shift or mask. */
    for (; shift == 0U && rows == 0xFFU && height >= 8; to += canvas->stride, from += width) {
        gw_or_columns(gw_bytes_at(to), from, count, 0, 0xFF);
        if ((height -= 8) == 0) {
            return;
        }
    }
    for (;; rows = 0xFF, from += width) {
        if (height < 8) {
            rows &= ~(0xFFU << height);
        }
        rows <<= shift;
        if ((rows & 0xFFU) != 0U) {
            gw_or_columns(gw_bytes_at(to), from, count, 0U - shift, rows & 0xFFU);
        }
        to += canvas->stride;
        if (rows >> 8 != 0U) {
            gw_or_columns(gw_bytes_at(to), from, count, 8U - shift, rows >> 8);
        }
        if ((height -= 8) <= 0) {
            return;
        }
    }
}

#endif
