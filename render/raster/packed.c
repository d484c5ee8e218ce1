/* What rows of any depth have in common: fills, and the turning of pages into rows. */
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

/* Four columns of a page, the last of them lowest. */
GW_INLINE uint32_t four_columns(const uint8_t *from) {
    return (uint32_t)from[0] << 24 | (uint32_t)from[1] << 16 | (uint32_t)from[2] << 8 | from[3];
}

/* Makes eight rows of `count` columns, which come after `skipped` dark ones. */
GW_NOINLINE void turn_columns(uint8_t *rows, const uint8_t *from, size_t skipped, size_t count) {
    if (count != 8U) {
        gw_store(rows, 0);
        gw_store(rows + 4, 0);
        do {
            count--;
            rows[skipped + count] = from[count];
        } while (count != 0U);
        from = rows;
    }
    uint32_t upper = four_columns(from + 4);
    uint32_t lower = four_columns(from);
    gw_turn_block(&upper, &lower);
    gw_store(rows, gw_little_endian(upper));
    gw_store(rows + 4, gw_little_endian(lower));
}

void gw_blit_blocks(const gw_canvas *canvas, const gw_source *source, const gw_edges *area,
                    gw_ink ink, gw_block_writer *write) {
    gw_block_job job = {gw_packed_op(canvas, ink), canvas->stride, 0, false};
    unsigned bits = canvas->format->bits;
    int32_t last_of_byte = bits == 1U ? 7 : bits == 4U;
    for (int32_t y = area->top; y < area->bottom; y += (int32_t)job.rows) {
        size_t row = (size_t)(y - source->y);
        job.rows = (size_t)gw_min((int32_t)(8U - row % 8U), area->bottom - y);
        const uint8_t *page = source->pixels + row / 8U * source->stride;
        uint8_t *to = gw_canvas_row(canvas, y) + gw_canvas_bit(canvas, area->left) / 8U;
        for (int32_t x = area->left - ((area->left - canvas->x) & last_of_byte);; to += bits) {
            _Alignas(sizeof(gw_quad)) uint8_t rows[8];
            int32_t first = gw_max(x, area->left);
            turn_columns(rows, page + (first - source->x), (size_t)(first - x),
                         (size_t)(gw_min(x + 8, area->right) - first));
            x += 8;
            job.takes_words =
                x <= canvas->clip.right && gw_can_load(to) && gw_can_load_apart(job.stride);
            write(to, rows + row % 8U, &job);
            if (x >= area->right) {
                break;
            }
        }
    }
}
