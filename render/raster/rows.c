/* Drawing into rows of one bit a pixel. */
#include "render/raster/formats.h"

static void write_rows_block(uint8_t *to, const uint8_t *rows, const gw_block_job *job) {
    const gw_bit_op op = job->op;
    size_t stride = job->stride;
    const uint8_t *end = rows + job->rows;
    for (gw_apply_byte(to, gw_op_within(op, *rows)); ++rows != end;
         gw_apply_byte(to, gw_op_within(op, *rows))) {
        to += stride;
    }
}

/* A byte of a row, with its leftmost pixel highest. */
GW_INLINE uint32_t row_byte(const uint8_t *from, bool is_xbm) {
    static const uint8_t reversed[16] = {0, 8, 4, 12, 2, 10, 6, 14, 1, 9, 5, 13, 3, 11, 7, 15};
    return is_xbm ? (uint32_t)reversed[*from & 0x0FU] << 4 | reversed[*from >> 4] : *from;
}

/* The source's bytes pass through a queue, from which each byte of the canvas takes eight bits. */
GW_NOINLINE void blit_from_rows(const gw_canvas *canvas, const gw_source *source,
                                const gw_edges *area, gw_ink ink) {
    gw_bit_op op = gw_mono_op(ink);
    size_t first = (size_t)(area->left - source->x);
    size_t last = (size_t)(area->right - 1 - source->x);
    size_t column = (size_t)(area->left - canvas->x);
    unsigned shift = (unsigned)(column - first) % 8U;
    bool is_xbm = source->packing == GW_PACKING_XBM;
    bool starts_early = column % 8U < shift; /* The first byte's share lands in the one before. */
    for (int32_t y = area->top; y < area->bottom; y++) {
        const uint8_t *row = gw_source_row(source, y);
        const uint8_t *from = row + first / 8U;
        uint8_t *to = gw_canvas_row(canvas, y) + column / 8U;
        uint32_t queue = row_byte(from, is_xbm) & 0xFFU >> first % 8U;
        if (from != row + last / 8U) {
            queue = starts_early ? queue << 8 | row_byte(++from, is_xbm) : queue;
            while (from != row + last / 8U) {
                gw_apply_byte(to++, gw_op_within(op, queue >> shift));
                queue = queue << 8 | row_byte(++from, is_xbm);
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
    if (source->packing == GW_PACKING_PAGES) {
        gw_blit_blocks(canvas, source, area, ink, write_rows_block);
    } else {
        blit_from_rows(canvas, source, area, ink);
    }
}

const gw_pixel_format gw_pixels_rows = {.packing = GW_PACKING_ROWS,
                                        .bits = 1,
                                        .blits = 1U << GW_PACKING_PAGES | 1U << GW_PACKING_ROWS |
                                                 1U << GW_PACKING_XBM,
                                        .fill = gw_packed_fill,
                                        .blit = rows_blit,
                                        .stretch = gw_stretch_lit};
