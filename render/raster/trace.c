#include "render/raster/trace.h"

#include "render/raster/formats.h"

/* How many steps a new trace takes to move `offset` pixels on an axis. The product fits 32 bits. */
static int32_t steps_to(const gw_axis *axis, int32_t length, int32_t offset) {
    if (offset <= 0) {
        return 0;
    }
    if (offset > axis->distance) {
        return length + 1;
    }
    if (axis->distance == length) {
        return offset;
    }
    uint32_t needed = (uint32_t)(offset - 1) * (uint32_t)length + (uint32_t)-axis->error;
    return (int32_t)((needed - 1U) / (uint32_t)axis->distance) + 1;
}

int32_t gw_axis_advance(gw_axis *axis, int32_t length, int32_t steps) {
    if (axis->distance == length) {
        return steps;
    }
    uint32_t total = (uint32_t)steps * (uint32_t)axis->distance + (uint32_t)(axis->error + length);
    uint32_t moved = total / (uint32_t)length;
    axis->error = (int32_t)(total - moved * (uint32_t)length) - length;
    return (int32_t)moved;
}

bool gw_trace_clip(gw_trace *trace, const gw_edges *clip) {
    gw_axis *x = &trace->x;
    gw_axis *y = &trace->y;
    int32_t length = trace->length;
    int32_t entry = trace->direction > 0 ? clip->left - x->at : x->at + 1 - clip->right;
    int32_t first = gw_max(steps_to(x, length, entry), steps_to(y, length, clip->top - y->at));
    int32_t end = gw_min(steps_to(x, length, entry + clip->right - clip->left),
                         steps_to(y, length, clip->bottom - y->at));
    trace->count = end - first;
    if (first != 0 && first < end) {
        x->at += trace->direction * gw_axis_advance(x, length, first);
        y->at += gw_axis_advance(y, length, first);
    }
    return first < end;
}

GW_INLINE gw_sight start_whole(gw_trace *trace, const gw_point ends[2], const gw_edges *clip) {
    const gw_point *from = &ends[0];
    const gw_point *to = &ends[1];
    if (from->y > to->y) {
        from = &ends[1];
        to = &ends[0];
    }
    if (to->y < clip->top || from->y >= clip->bottom) {
        return GW_UNSEEN;
    }
    int32_t left = from->x;
    int32_t right = to->x;
    trace->direction = 1;
    if (left > right) {
        left = to->x;
        right = from->x;
        trace->direction = -1;
    }
    int32_t down = (int32_t)to->y - from->y;
    int32_t length = gw_max(right - left, down);
    int32_t error = (length >> 1) - length;
    trace->x = (gw_axis){from->x, right - left, error};
    trace->y = (gw_axis){from->y, down, error};
    trace->length = length;
    trace->count = length + 1;
    if (from->y >= clip->top && to->y < clip->bottom && left >= clip->left && right < clip->right) {
        return GW_WHOLLY_SEEN;
    }
    return right < clip->left || left >= clip->right ? GW_UNSEEN : GW_PARTLY_SEEN;
}

gw_sight gw_trace_whole(gw_trace *trace, const gw_point ends[2], const gw_edges *clip) {
    return start_whole(trace, ends, clip);
}

/*
 * The loops are chosen by packing, and are no part of a gw_pixel_format, so that only programs
 * with lines link them.
 */

GW_INLINE void trace_pages(const gw_canvas *canvas, gw_trace line, gw_ink ink) {
    gw_bit_op op = gw_mono_op(ink);
    size_t row = (size_t)(line.y.at - canvas->y);
    uint8_t *to = gw_canvas_page(canvas, line.x.at, row);
    unsigned bit = 1U << row % 8U;
    for (;;) {
        gw_apply_byte(to, gw_op_within(op, bit));
        if (--line.count == 0) {
            return;
        }
        if (gw_axis_moves(&line.x, line.length)) {
            to += line.direction;
        }
        if (gw_axis_moves(&line.y, line.length) && (bit <<= 1) == 0x100U) {
            bit = 1;
            to += canvas->stride;
        }
    }
}

/* `leftmost` is alike in each byte, so a rotation brings it to any pixel of the lowest. */
GW_INLINE void trace_packed(const gw_canvas *canvas, gw_trace line, gw_ink ink) {
    gw_bit_op op = gw_packed_op(canvas, ink);
    uint8_t *row = gw_canvas_row(canvas, line.y.at);
    uint32_t bit = gw_canvas_bit(canvas, line.x.at);
    uint32_t step = (uint32_t)line.direction * canvas->format->bits;
    uint32_t leftmost = (0xFF00U >> canvas->format->bits & 0xFFU) * GW_EACH_BYTE;
    for (;;) {
        gw_apply_byte(&row[bit / 8U], gw_op_within(op, gw_rotate_right(leftmost, (unsigned)bit)));
        if (--line.count == 0) {
            return;
        }
        if (gw_axis_moves(&line.x, line.length)) {
            bit += step;
        }
        if (gw_axis_moves(&line.y, line.length)) {
            row += canvas->stride;
        }
    }
}

/* For any format: each row of the line is one fill. */
GW_NOINLINE void trace_by_fills(const gw_canvas *canvas, gw_trace *line, gw_ink ink) {
    int32_t x = line->x.at;
    gw_edges run = {x, line->y.at, x + 1, line->y.at + 1};
    while (--line->count != 0) {
        x += gw_axis_moves(&line->x, line->length) ? line->direction : 0;
        if (gw_axis_moves(&line->y, line->length)) {
            canvas->format->fill(canvas, &run, ink);
            run = (gw_edges){x, run.bottom, x + 1, run.bottom + 1};
        }
        run.left = gw_min(run.left, x);
        run.right = gw_max(run.right, x + 1);
    }
    canvas->format->fill(canvas, &run, ink);
}

void gw_draw_segment(const gw_canvas *canvas, const gw_point ends[2], gw_ink ink) {
    gw_trace line;
    gw_sight seen = start_whole(&line, ends, &canvas->clip);
    if (seen == GW_UNSEEN) {
        return;
    }
    if (seen == GW_PARTLY_SEEN) {
        /* A copy, so that the line itself can stay in registers. */
        gw_trace part = line;
        if (!gw_trace_clip(&part, &canvas->clip)) {
            return;
        }
        line = part;
    }
    if (canvas->format->packing == GW_PACKING_PAGES) {
        trace_pages(canvas, line, ink);
    } else if (canvas->format->bits <= 8U) {
        trace_packed(canvas, line, ink);
    } else {
        gw_trace copy = line;
        trace_by_fills(canvas, &copy, ink);
    }
}
