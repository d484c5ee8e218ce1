/* Drawing into rows of one bit a pixel. */
#include "render/raster/formats.h"

/* Four bytes of a page as a word, the first lowest. Only those from `first` to `end` are read. */
GW_INLINE uint32_t columns_at(const uint8_t *page, int32_t column, int32_t first, int32_t end) {
    uint32_t word = 0;
    for (int32_t i = gw_min(column + 4, end); i-- > gw_max(column, first);) {
        word |= (uint32_t)page[i] << 8 * (i - column);
    }
    return word;
}

/* Bit 0 of each byte of a word, gathered into four bits with the lowest byte's highest. */
GW_INLINE uint32_t gather(uint32_t columns) {
    return (columns & GW_EACH_BYTE) * UINT32_C(0x08040201) >> 24;
}

/* Each byte of the canvas takes one row of eight columns. */
static void blit_from_pages(const gw_canvas *canvas, const gw_source *source, const gw_edges *area,
                            gw_ink ink) {
    gw_bit_op op = gw_mono_op(ink);
    int32_t first = area->left - source->x;
    int32_t end = area->right - source->x;
    for (int32_t y = area->top; y < area->bottom;) {
        size_t row = (size_t)(y - source->y);
        int32_t count = gw_min((int32_t)(8U - row % 8U), area->bottom - y);
        const uint8_t *page = source->pixels + row / 8U * source->stride;
        uint8_t *to = gw_canvas_row(canvas, y) + (area->left - canvas->x) / 8;
        uint32_t rows = ((UINT32_C(1) << count) - 1U) * GW_EACH_BYTE;
        for (int32_t x = first - ((area->left - canvas->x) & 7); x < end; x += 8, to++) {
            uint32_t left = columns_at(page, x, first, end) >> row % 8U & rows;
            uint32_t right = columns_at(page, x + 4, first, end) >> row % 8U & rows;
            for (size_t at = 0; (left | right) != 0U; at += canvas->stride) {
                gw_apply_byte(&to[at], gw_op_within(op, gather(left) << 4 | gather(right)));
                left = (left & ~GW_EACH_BYTE) >> 1;
                right = (right & ~GW_EACH_BYTE) >> 1;
            }
        }
        y += count;
    }
}

/* The source's bytes pass through a queue, from which each byte of the canvas takes eight bits. */
static void blit_from_rows(const gw_canvas *canvas, const gw_source *source, const gw_edges *area,
                           gw_ink ink) {
    gw_bit_op op = gw_mono_op(ink);
    size_t first = (size_t)(area->left - source->x);
    size_t last = (size_t)(area->right - 1 - source->x);
    size_t column = (size_t)(area->left - canvas->x);
    unsigned shift = (unsigned)(column - first) % 8U;
    bool starts_early = column % 8U < shift; /* The first byte's share lands in the one before. */
    for (int32_t y = area->top; y < area->bottom; y++) {
        const uint8_t *row = source->pixels + (size_t)(y - source->y) * source->stride;
        const uint8_t *from = row + first / 8U;
        uint8_t *to = gw_canvas_row(canvas, y) + column / 8U;
        uint32_t queue = *from & 0xFFU >> first % 8U;
        if (from != row + last / 8U) {
            queue = starts_early ? queue << 8 | *++from : queue;
            while (from != row + last / 8U) {
                gw_apply_byte(to++, gw_op_within(op, queue >> shift));
                queue = queue << 8 | *++from;
            }
        } else if (starts_early) {
            gw_apply_byte(to, gw_op_within(op, (queue & 0xFF80U >> last % 8U) << (8U - shift)));
            continue;
        }
        queue &= UINT32_C(0xFFFFFF80) >> last % 8U;
        gw_apply_byte(to, gw_op_within(op, queue >> shift));
        if (last % 8U + shift >= 8U) {
            gw_apply_byte(to + 1, gw_op_within(op, queue << (8U - shift)));
        }
    }
}

static void rows_blit(const gw_canvas *canvas, const gw_source *source, const gw_edges *area,
                      gw_ink ink) {
    (source->packing == GW_PACKING_PAGES ? blit_from_pages : blit_from_rows)(canvas, source, area,
                                                                             ink);
}

const gw_pixel_format gw_pixels_rows = {.packing = GW_PACKING_ROWS,
                                        .bits = 1,
                                        .fill = gw_packed_fill,
                                        .trace = gw_packed_trace,
                                        .blit = rows_blit,
                                        .stretch = gw_stretch};
