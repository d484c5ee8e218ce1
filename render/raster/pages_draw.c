/* Fills, lines and enlarged bitmaps in pages. */
#include "render/raster/formats.h"

GW_INLINE uint8_t *page_of(const gw_canvas *canvas, int32_t x, size_t row) {
    return canvas->pixels + row / 8U * canvas->stride + (size_t)(x - canvas->x);
}

void gw_pages_fill(const gw_canvas *canvas, const gw_edges *area, gw_ink ink) {
    gw_bit_op op = gw_mono_op(ink);
    size_t row = (size_t)(area->top - canvas->y);
    size_t width = (size_t)(area->right - area->left);
    uint8_t *to = page_of(canvas, area->left, row);
    /* How far the area's bottom is below the top of the current page. */
    size_t depth = (size_t)(area->bottom - area->top) + row % 8U;
    for (uint32_t first = UINT32_C(1) << row % 8U;; first = 1, depth -= 8U, to += canvas->stride) {
        uint32_t rows = (UINT32_C(1) << (depth < 8U ? depth : 8U)) - first;
        gw_apply_bytes(to, width, gw_op_within(op, rows * GW_EACH_BYTE));
        if (depth <= 8U) {
            return;
        }
    }
}

void gw_pages_trace(const gw_canvas *canvas, const gw_trace *trace, gw_ink ink) {
    gw_bit_op op = gw_mono_op(ink);
    gw_axis x = trace->x;
    gw_axis y = trace->y;
    size_t row = (size_t)(y.at - canvas->y);
    uint8_t *to = page_of(canvas, x.at, row);
    unsigned bit = 1U << row % 8U;
    for (int32_t count = trace->count;;) {
        gw_apply_byte(to, gw_op_within(op, bit));
        if (--count == 0) {
            return;
        }
        if (gw_axis_moves(&x, trace->length)) {
            to += trace->direction;
        }
        if (gw_axis_moves(&y, trace->length) && (bit <<= 1) == 0x100U) {
            bit = 1;
            to += canvas->stride;
        }
    }
}

/*
 * Enlarges up to four pixels of a column, which are the lowest of `bits`. From its highest byte
 * down, `heights` has the rows that each covers. The first product gives each pixel a byte, and the
 * second adds up the rows of those that are lit.
 */
GW_INLINE uint32_t enlarge(unsigned bits, uint32_t heights) {
    return ((bits & 0x0FU) * UINT32_C(0x00204081) & GW_EACH_BYTE) * heights >> 24;
}

/* Goes down in bands that lie within one page of the canvas, and one page or row of the source. */
void gw_pages_stretch(const gw_canvas *canvas, const gw_source *source, const gw_edges *area,
                      gw_ink ink, int32_t scale) {
    gw_bit_op op = gw_mono_op(ink);
    size_t last_of_byte = source->packing == GW_PACKING_PAGES ? 7U : 0U;
    gw_cell column = {0, source->x + scale};
    gw_cell row = {0, source->y + scale};
    gw_cell_seek(&column, area->left, scale);
    gw_cell_seek(&row, area->top, scale);
    for (int32_t y = area->top; y < area->bottom;) {
        gw_bit_reader reader = gw_bit_reader_at(source, column.index, row.index);
        uint8_t *to = page_of(canvas, area->left, (size_t)(y - canvas->y));
        uint32_t heights = 0;
        uint32_t bit = UINT32_C(1) << (24U + (size_t)(y - canvas->y) % 8U);
        int32_t end = gw_min(y + 8 - ((y - canvas->y) & 7), area->bottom);
        do {
            heights |= bit;
            bit <<= 1;
            if (++y == row.end) {
                row.end += scale;
                bit >>= 8;
                if ((++row.index & last_of_byte) == 0U || bit == 0U) {
                    break;
                }
            }
        } while (y != end);

        int32_t repeats = column.end - area->left;
        for (int32_t left = area->right - area->left; left > 0; repeats = scale) {
            gw_bit_op lit = gw_op_within(op, enlarge(gw_read_bit(&reader), heights));
            const uint8_t *next = to + gw_min(repeats, left);
            left -= repeats;
            do {
                gw_apply_byte(to, lit);
            } while (++to != next);
        }
    }
}
