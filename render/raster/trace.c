/*
 * The loops for thin lines. They are chosen by packing, and are no part of a gw_pixel_format, so
 * that only programs with lines link them.
 */
#include "render/raster/trace.h"

#include "render/raster/formats.h"

GW_INLINE void trace_pages(const gw_canvas *canvas, const gw_trace *trace, gw_ink ink) {
    gw_bit_op op = gw_mono_op(ink);
    gw_axis x = trace->x;
    gw_axis y = trace->y;
    size_t row = (size_t)(y.at - canvas->y);
    uint8_t *to = gw_canvas_page(canvas, x.at, row);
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

GW_NOINLINE void trace_packed(const gw_canvas *canvas, const gw_trace *trace, gw_ink ink) {
    gw_bit_op op = gw_packed_op(canvas, ink);
    gw_axis x = trace->x;
    gw_axis y = trace->y;
    uint8_t *row = gw_canvas_row(canvas, y.at);
    uint32_t bit = gw_canvas_bit(canvas, x.at);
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

void gw_draw_trace(const gw_canvas *canvas, const gw_trace *trace, gw_ink ink) {
    if (canvas->format->packing == GW_PACKING_PAGES) {
        trace_pages(canvas, trace, ink);
    } else {
        trace_packed(canvas, trace, ink);
    }
}
