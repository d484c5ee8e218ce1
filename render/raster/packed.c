/* Fills in rows of any depth. */
#include "render/raster/formats.h"

GW_INLINE void fill_column(uint8_t *to, size_t stride, size_t rows, gw_bit_op op) {
    for (gw_apply_byte(to, op); --rows != 0U; gw_apply_byte(to, op)) {
        to += stride;
    }
}

/* The bytes at either side, of which only some bits may be inside, and then those between. */
void gw_packed_fill(const gw_canvas *canvas, const gw_edges *area, gw_ink ink) {
    gw_bit_op op = gw_packed_op(canvas, ink);
    uint32_t first = gw_canvas_bit(canvas, area->left);
    uint32_t last = gw_canvas_bit(canvas, area->right) - 1U;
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
