/* Fills and lines in rows of any depth. Places in a row are counted in bits. */
#include "render/raster/formats.h"

GW_INLINE gw_bit_op packed_op(const gw_canvas *canvas, gw_ink ink) {
    return canvas->format->bits == 1U ? gw_mono_op(ink) : gw_grey_op(ink);
}

GW_INLINE uint32_t bit_of(const gw_canvas *canvas, int32_t x) {
    return (uint32_t)(x - canvas->x) * canvas->format->bits;
}

GW_INLINE void fill_column(uint8_t *to, size_t stride, size_t rows, gw_bit_op op) {
    for (gw_apply_byte(to, op); --rows != 0U; gw_apply_byte(to, op)) {
        to += stride;
    }
}

/* The bytes at either side, of which only some bits may be inside, and then those between. */
void gw_packed_fill(const gw_canvas *canvas, const gw_edges *area, gw_ink ink) {
    gw_bit_op op = packed_op(canvas, ink);
    uint32_t first = bit_of(canvas, area->left);
    uint32_t last = bit_of(canvas, area->right) - 1U;
    uint8_t *to = gw_canvas_row(canvas, area->top) + first / 8U;
    size_t stride = canvas->stride;
    size_t rows = (size_t)(area->bottom - area->top);
    size_t span = (size_t)(last / 8U - first / 8U);
    unsigned right = 0xFF80U >> last % 8U;
    if (span != 0U) {
        fill_column(to + span, stride, rows, gw_op_within(op, right));
        right = 0xFFU;
    }
    fill_column(to, stride, rows, gw_op_within(op, right & 0xFFU >> first % 8U));
    for (size_t at = 1; span > 1U && rows != 0U; rows--, at += stride) {
        gw_apply_bytes(to + at, span - 1U, op);
    }
}

void gw_packed_trace(const gw_canvas *canvas, const gw_trace *trace, gw_ink ink) {
    gw_bit_op op = packed_op(canvas, ink);
    gw_axis x = trace->x;
    gw_axis y = trace->y;
    uint8_t *row = gw_canvas_row(canvas, y.at);
    uint32_t bit = bit_of(canvas, x.at);
    uint32_t step = (uint32_t)trace->direction * canvas->format->bits;
    unsigned leftmost = 0xFF00U >> canvas->format->bits & 0xFFU;
    for (int32_t count = trace->count;;) {
        gw_apply_byte(&row[bit / 8U], gw_op_within(op, leftmost >> bit % 8U));
        if (--count == 0) {
            return;
        }
        if (gw_axis_moves(&x, trace->length)) {
            bit += step;
        }
        if (gw_axis_moves(&y, trace->length)) {
            row += canvas->stride;
        }
    }
}
