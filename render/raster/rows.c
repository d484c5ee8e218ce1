/* Drawing into rows of one bit a pixel. */
#include "render/raster/formats.h"

/* Four columns of a page, the last of them lowest. */
GW_INLINE uint32_t four_columns(const uint8_t *from) {
    return (uint32_t)from[0] << 24 | (uint32_t)from[1] << 16 | (uint32_t)from[2] << 8 | from[3];
}

/* The rows of a source's page that are drawn. */
typedef struct page_rows {
    size_t first, end;
    size_t stride; /* Of the canvas. */
    gw_bit_op op;
} page_rows;

/* Turns eight columns into one byte of each row. */
GW_NOINLINE void blit_block(uint8_t *to, const uint8_t *columns, const page_rows *rows) {
    uint32_t upper = four_columns(columns + 4);
    uint32_t lower = four_columns(columns);
    gw_turn_block(&upper, &lower);
    _Alignas(gw_quad) uint8_t bytes[8];
    gw_store(bytes, gw_little_endian(upper));
    gw_store(bytes + 4, gw_little_endian(lower));
    const page_rows own = *rows;
    const uint8_t *lit = bytes + own.first;
    for (gw_apply_byte(to, gw_op_within(own.op, *lit)); ++lit != bytes + own.end;) {
        to += own.stride;
        gw_apply_byte(to, gw_op_within(own.op, *lit));
    }
}

static void blit_from_pages(const gw_canvas *canvas, const gw_source *source, const gw_edges *area,
                            gw_ink ink) {
    page_rows rows = {0, 0, canvas->stride, gw_mono_op(ink)};
    size_t column = (size_t)(area->left - canvas->x);
    for (int32_t y = area->top; y < area->bottom; y += (int32_t)(rows.end - rows.first)) {
        size_t row = (size_t)(y - source->y);
        rows.first = row % 8U;
        rows.end = (size_t)gw_min(area->bottom - y + (int32_t)rows.first, 8);
        const uint8_t *from = source->pixels + row / 8U * source->stride + (area->left - source->x);
        const uint8_t *end = from + (area->right - area->left);
        uint8_t *to = gw_canvas_row(canvas, y) + column / 8U;
        for (size_t skipped = column % 8U; from != end; skipped = 0, to++) {
            if (skipped == 0U && end - from >= 8) {
                blit_block(to, from, &rows);
                from += 8;
                continue;
            }
            _Alignas(gw_quad) uint8_t padded[8] = {0};
            do {
                padded[skipped++] = *from++;
            } while (skipped != 8U && from != end);
            blit_block(to, padded, &rows);
        }
    }
}

/* A byte of a row, with its leftmost pixel highest. */
GW_INLINE uint32_t row_byte(const uint8_t *from, bool is_xbm) {
    static const uint8_t reversed[16] = {0, 8, 4, 12, 2, 10, 6, 14, 1, 9, 5, 13, 3, 11, 7, 15};
    return is_xbm ? (uint32_t)reversed[*from & 0x0FU] << 4 | reversed[*from >> 4] : *from;
}

/* The source's bytes pass through a queue, from which each byte of the canvas takes eight bits. */
static void blit_from_rows(const gw_canvas *canvas, const gw_source *source, const gw_edges *area,
                           gw_ink ink) {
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
    (source->packing == GW_PACKING_PAGES ? blit_from_pages : blit_from_rows)(canvas, source, area,
                                                                             ink);
}

const gw_pixel_format gw_pixels_rows = {.packing = GW_PACKING_ROWS,
                                        .bits = 1,
                                        .blits = 1U << GW_PACKING_PAGES | 1U << GW_PACKING_ROWS |
                                                 1U << GW_PACKING_XBM,
                                        .fill = gw_packed_fill,
                                        .blit = rows_blit,
                                        .stretch = gw_stretch_lit};
