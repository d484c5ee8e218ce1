/* Drawing into pages. Columns are independent bytes, so a word does four of them at once. */
#include "render/raster/formats.h"

/* What to do to a run of columns in one page. */
typedef struct page_op {
    uint32_t clears, flips; /* Already limited to the rows concerned. */
    unsigned rotation;      /* Brings the source's rows to the page's. */
} page_op;

GW_INLINE uint32_t apply(uint32_t old, uint32_t lit, page_op op) {
    /* Bits that a rotation carries into a neighbouring byte land outside the rows concerned. */
    lit = gw_rotate_right(lit, op.rotation);
    return (old & ~(lit & op.clears)) ^ (lit & op.flips);
}

GW_INLINE page_op op_for_rows(size_t first, size_t count, gw_ink ink) {
    uint32_t rows = ((UINT32_C(1) << count) - 1U) << first;
    rows *= GW_EACH_BYTE;
    return (page_op){rows & gw_ink_clears(ink), rows & gw_ink_flips(ink), 0};
}

GW_INLINE uint8_t *page_at(const gw_canvas *canvas, int32_t x, size_t row) {
    return canvas->pixels + row / 8U * canvas->stride + (size_t)(x - canvas->x);
}

/* Goes down in bands that lie within one page of the source and one of the canvas. */
static void pages_blit(const gw_canvas *canvas, const gw_source *source, const gw_edges *area,
                       gw_ink ink) {
    for (int32_t y = area->top; y < area->bottom;) {
        size_t row = (size_t)(y - canvas->y);
        size_t source_row = (size_t)(y - source->y);
        int32_t lower = gw_max((int32_t)(row % 8U), (int32_t)(source_row % 8U));
        int32_t count = gw_min(8 - lower, area->bottom - y);
        y += count;

        page_op op = op_for_rows(row % 8U, (size_t)count, ink);
        op.rotation = (unsigned)(source_row % 8U - row % 8U) & 31U;
        uint8_t *to = page_at(canvas, area->left, row);
        const uint8_t *from =
            source->pixels + source_row / 8U * source->stride + (size_t)(area->left - source->x);
        const uint8_t *end = to + (area->right - area->left);
        if (gw_can_load(to) && gw_can_load(from)) {
            for (; end - to >= 4; to += 4, from += 4) {
                gw_store(to, apply(gw_load(to), gw_load(from), op));
            }
        }
        for (; to != end; to++) {
            *to = (uint8_t)apply(*to, *from++, op);
        }
    }
}

const gw_pixel_format gw_pixels_pages = {.packing = GW_PACKING_PAGES,
                                         .bits = 1,
                                         .blits = 1U << GW_PACKING_PAGES,
                                         .fill = GW_FAVOURS_SIZE ? gw_narrow_fill : gw_pages_fill,
                                         .blit = GW_FAVOURS_SIZE ? gw_narrow_blit : pages_blit,
                                         .stretch = GW_FAVOURS_SIZE ? NULL : gw_pages_stretch};
