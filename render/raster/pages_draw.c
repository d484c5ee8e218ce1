/* Fills and enlarged bitmaps in pages. */
#include "render/raster/formats.h"

void gw_pages_fill(const gw_canvas *canvas, const gw_edges *area, gw_ink ink) {
    gw_bit_op op = gw_mono_op(ink);
    size_t row = (size_t)(area->top - canvas->y);
    size_t width = (size_t)(area->right - area->left);
    uint8_t *to = gw_canvas_page(canvas, area->left, row);
    /* How far the area's bottom is below the top of the current page. */
    size_t depth = (size_t)(area->bottom - area->top) + row % 8U;
    uint32_t first = GW_EACH_BYTE << row % 8U;
    for (;; depth -= 8U, to += canvas->stride, first = GW_EACH_BYTE) {
        uint32_t rows = (GW_EACH_BYTE << (depth < 8U ? depth : 8U)) - first;
        gw_apply_bytes(to, width, gw_op_within(op, rows));
        if (depth <= 8U) {
            return;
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

/* An enlargement, and how far down it has come. */
typedef struct stretcher {
    gw_bit_reader reader;
    gw_bit_op op;
    int32_t scale;
    gw_cell column; /* The first. */
} stretcher;

GW_NOINLINE void stretch_band(uint8_t *to, const uint8_t *end, uint32_t heights,
                              const stretcher *self) {
    gw_bit_reader reader = self->reader;
    for (int32_t repeats = self->column.rest;; repeats = self->scale) {
        gw_bit_op lit = gw_op_within(self->op, enlarge(gw_read_bits(&reader), heights));
        do {
            gw_apply_byte(to, lit);
            if (++to == end) {
                return;
            }
        } while (--repeats != 0);
    }
}

/* Goes down in bands that lie within one page of the canvas, and one page or row of the source. */
void gw_pages_stretch(const gw_canvas *canvas, const gw_source *source, const gw_edges *area,
                      gw_ink ink, int32_t scale) {
    stretcher self;
    self.op = gw_mono_op(ink);
    self.scale = scale;
    self.column = gw_cell_at(area->left - source->x, scale);
    for (int32_t y = area->top; y < area->bottom;) {
        const gw_cell row = gw_cell_at(y - source->y, scale);
        self.reader = gw_bit_reader_at(source, self.column.index, row.index);
        uint8_t *to = gw_canvas_page(canvas, area->left, (size_t)(y - canvas->y));
        /* Rows of the page: the band's first, and where its first pixel and the band itself end. */
        int32_t first = (y - canvas->y) & 7;
        int32_t edge = first + row.rest;
        /* The pixels below the first that one read gives. */
        int32_t more =
            source->packing == GW_PACKING_PAGES ? gw_min(7 - (int32_t)self.reader.order, 3) : 0;
        int32_t end = gw_min(gw_min(edge + more * scale, first + area->bottom - y), 8);
        y += end - first;
        uint32_t above = UINT32_C(1) << 24 << first;
        uint32_t heights = 0;
        int32_t place = 24;
        for (; edge < end; edge += scale, place -= 8) {
            heights += (UINT32_C(1) << (place + edge)) - above;
            above = UINT32_C(1) << (place + edge) >> 8;
        }
        heights += (UINT32_C(1) << place << end) - above;
        stretch_band(to, to + (area->right - area->left), heights, &self);
    }
}
