/* Fills in rows of any depth. */
#include "render/raster/formats.h"

GW_INLINE void fill_column(uint8_t *to, size_t stride, size_t rows, gw_bit_op op) {
    for (gw_apply_byte(to, op); --rows != 0U; gw_apply_byte(to, op)) {
        to += stride;
    }
}

/* The bytes at either side of which only some bits are inside, and then those between. */
void gw_packed_fill(const gw_canvas *canvas, const gw_edges *area, gw_ink ink) {
    gw_bit_op op = gw_packed_op(canvas, ink);
    uint32_t first = gw_canvas_bit(canvas, area->left);
    uint32_t end = gw_canvas_bit(canvas, area->right);
    uint8_t *to = gw_canvas_row(canvas, area->top) + first / 8U;
    size_t stride = canvas->stride;
    size_t rows = (size_t)(area->bottom - area->top);
    size_t count = (size_t)(end / 8U - first / 8U);
    unsigned head = 0xFFU >> first % 8U;
    if (end % 8U != 0U) {
        unsigned tail = 0xFF00U >> end % 8U;
        fill_column(to + count, stride, rows, gw_op_within(op, count == 0U ? head & tail : tail));
    }
    if (count != 0U && head != 0xFFU) {
        fill_column(to++, stride, rows, gw_op_within(op, head));
        count--;
    }
    if (count == stride) {
        count *= rows;
        rows = 1;
    }
    for (size_t at = 0; count != 0U && rows != 0U; rows--, at += stride) {
        gw_apply_bytes(to + at, count, op);
    }
}
