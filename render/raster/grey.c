/* Drawing into rows of 4 or 8 bits a pixel. Coverage blends from the old level to the ink's. */
#include "render/raster/formats.h"

/* `shift` is 4 for the left pixel of a byte and 0 for the right one; `cover` is 0 to 15. */
GW_INLINE void blend_nibble(uint8_t *to, unsigned shift, unsigned cover, gw_bit_op op) {
    unsigned old = (unsigned)*to >> shift & 0x0FU;
    unsigned target = (unsigned)((old & ~op.clears) ^ op.flips) & 0x0FU;
    /* Times 273 over 4096 is a fifteenth, and exact for these values. */
    unsigned level = ((old * (15U - cover) + target * cover + 8U) * 273U) >> 12;
    *to = (uint8_t)(*to ^ (old ^ level) << shift);
}

/* 0 if the ink is white, which turns a dark pixel into the coverage itself. */
GW_INLINE unsigned tint_of(gw_bit_op op) {
    return (uint8_t) ~(op.clears & op.flips);
}

/* The top left bytes of a blit, and what to do from there. */
typedef struct grey_block {
    uint8_t *to;
    const uint8_t *from;
    size_t to_stride, from_stride, rows;
    gw_bit_op op;
    unsigned tint;
} grey_block;

GW_NOINLINE void blend_pair(const gw_bit_op *op, uint8_t *to, unsigned covers) {
    if (covers == 0xFFU) {
        gw_apply_byte(to, *op);
        return;
    }
    blend_nibble(to, 4, covers >> 4, *op);
    blend_nibble(to, 0, covers & 0x0FU, *op);
}

/* Most pairs of a glyph's pixels are white on a dark background. */
GW_INLINE void draw_pair(const gw_bit_op *op, uint8_t *to, unsigned covers, unsigned tint) {
    if ((*to | tint) == 0U) {
        *to = (uint8_t)covers;
    } else if (covers != 0U) {
        blend_pair(op, to, covers);
    }
}

GW_INLINE unsigned nearest_of_16(unsigned coverage) {
    return (coverage * 15U + 135U) >> 8;
}

static void grey4_cover(const gw_canvas *canvas, int32_t x, int32_t y, const uint8_t *coverage,
                        size_t count, gw_ink ink) {
    const gw_bit_op op = gw_grey_op(ink);
    unsigned tint = tint_of(op);
    size_t column = (size_t)(x - canvas->x);
    uint8_t *to = gw_canvas_row(canvas, y) + column / 2U;
    if (column % 2U != 0U) {
        draw_pair(&op, to++, nearest_of_16(*coverage++), tint);
        count--;
    }
    for (const uint8_t *end = to + count / 2U; to != end; coverage += 2) {
        draw_pair(&op, to++, nearest_of_16(coverage[0]) << 4 | nearest_of_16(coverage[1]), tint);
    }
    if (count % 2U != 0U) {
        draw_pair(&op, to, nearest_of_16(*coverage) << 4, tint);
    }
}

/* One column of pixels, from the nibble at `from_shift` to that at `to_shift`. */
GW_NOINLINE void blit_edge(const grey_block *block, unsigned from_shift, unsigned to_shift) {
    unsigned nibble = 0x0FU << to_shift;
    for (size_t row = 0; row < block->rows; row++) {
        unsigned cover =
            (unsigned)block->from[row * block->from_stride] >> from_shift << to_shift & nibble;
        if (cover == 0U) {
            continue;
        }
        uint8_t *to = &block->to[row * block->to_stride];
        if (((*to & nibble) | block->tint) == 0U) {
            *to = (uint8_t)(*to | cover);
        } else {
            blend_pair(&block->op, to, cover);
        }
    }
}

/* Whole bytes of the canvas. If `straddles`, each takes a nibble from two of the source's. */
GW_NOINLINE void blit_pairs(const grey_block *block, size_t pairs, bool straddles) {
    unsigned tint = block->tint;
    for (size_t row = 0; row < block->rows; row++) {
        const uint8_t *from = &block->from[row * block->from_stride];
        uint8_t *to = &block->to[row * block->to_stride];
        const uint8_t *end = to + pairs;
        if (straddles) {
            unsigned queue = *from;
            do {
                queue = queue << 8 | *++from;
                draw_pair(&block->op, to, queue >> 4 & 0xFFU, tint);
            } while (++to != end);
        } else {
            do {
                draw_pair(&block->op, to, *from++, tint);
            } while (++to != end);
        }
    }
}

static void blit_grey(const gw_canvas *canvas, const gw_source *source, const gw_edges *area,
                      gw_ink ink) {
    size_t first = (size_t)(area->left - canvas->x);
    size_t source_first = (size_t)(area->left - source->x);
    size_t width = (size_t)(area->right - area->left);
    gw_bit_op op = gw_grey_op(ink);
    grey_block block = {.to = gw_canvas_row(canvas, area->top) + first / 2U,
                        .from = source->pixels + (size_t)(area->top - source->y) * source->stride +
                                source_first / 2U,
                        .to_stride = canvas->stride,
                        .from_stride = source->stride,
                        .rows = (size_t)(area->bottom - area->top),
                        .op = op,
                        .tint = tint_of(op)};
    bool straddles = source_first % 2U != 0U;
    if (first % 2U != 0U) {
        blit_edge(&block, straddles ? 0U : 4U, 0);
        block.to++;
        block.from += straddles ? 1 : 0;
        straddles = !straddles;
        width--;
    }
    if (width >= 2U) {
        blit_pairs(&block, width / 2U, straddles);
    }
    if (width % 2U != 0U) {
        block.to += width / 2U;
        block.from += width / 2U;
        blit_edge(&block, straddles ? 0U : 4U, 4);
    }
}

/* One byte of each row, from bit 0 of `columns` down as far as its last lit pixel. */
GW_INLINE void blit_column(uint8_t *to, size_t stride, uint32_t columns, gw_bit_op op) {
    for (size_t at = 0; columns != 0U; at += stride) {
        uint32_t lit = columns & 0x1001U;
        gw_apply_byte(&to[at], gw_op_within(op, (lit | lit >> 8) * 0x0FU));
        columns = (columns ^ lit) >> 1;
    }
}

/*
 * Goes down each page of the source, by the columns that share a byte of the canvas: those for its
 * high nibble are put 12 bits above those for its low one.
 */
static void blit_pages(const gw_canvas *canvas, const gw_source *source, const gw_edges *area,
                       gw_ink ink) {
    gw_bit_op op = gw_grey_op(ink);
    size_t stride = canvas->stride;
    size_t first = (size_t)(area->left - canvas->x) * canvas->format->bits / 4U;
    size_t step = canvas->format->bits == 4U ? 2U : 1U; /* Columns a byte. */
    for (int32_t y = area->top; y < area->bottom;) {
        size_t row = (size_t)(y - source->y);
        int32_t count = gw_min((int32_t)(8U - row % 8U), area->bottom - y);
        uint32_t rows = ((UINT32_C(1) << count) - 1U) * 0x1001U;
        const uint8_t *from =
            source->pixels + row / 8U * source->stride + (size_t)(area->left - source->x);
        const uint8_t *last = from + (area->right - area->left - 1);
        uint8_t *to = gw_canvas_row(canvas, y) + first / 2U;
        if (first % 2U != 0U) {
            blit_column(to++, stride, (uint32_t)*from++ >> row % 8U & rows, op);
        }
        while (from <= last) {
            uint32_t columns = (uint32_t)*from << 12;
            from += step - 1U;
            columns |= from <= last ? *from++ : 0U;
            blit_column(to++, stride, columns >> row % 8U & rows, op);
        }
        y += count;
    }
}

static void grey4_blit(const gw_canvas *canvas, const gw_source *source, const gw_edges *area,
                       gw_ink ink) {
    (source->packing == GW_PACKING_PAGES ? blit_pages : blit_grey)(canvas, source, area, ink);
}

static void grey8_cover(const gw_canvas *canvas, int32_t x, int32_t y, const uint8_t *coverage,
                        size_t count, gw_ink ink) {
    gw_bit_op op = gw_grey_op(ink);
    uint8_t *to = gw_canvas_row(canvas, y) + (x - canvas->x);
    const uint8_t *end = to + count;
    do {
        unsigned cover = *coverage++;
        unsigned target = (uint8_t)((*to & ~op.clears) ^ op.flips);
        unsigned sum = *to * (255U - cover) + target * cover + 128U;
        *to = (uint8_t)((sum + (sum >> 8)) >> 8);
    } while (++to != end);
}

static void grey8_blit(const gw_canvas *canvas, const gw_source *source, const gw_edges *area,
                       gw_ink ink) {
    if (source->packing == GW_PACKING_PAGES) {
        blit_pages(canvas, source, area, ink);
        return;
    }
    for (int32_t y = area->top; y < area->bottom; y++) {
        const uint8_t *row = gw_source_row(source, (size_t)(y - source->y));
        grey8_cover(canvas, area->left, y, row + (area->left - source->x),
                    (size_t)(area->right - area->left), ink);
    }
}

const gw_pixel_format gw_pixels_grey4 = {.packing = GW_PACKING_GREY4,
                                         .bits = 4,
                                         .fill = gw_packed_fill,
                                         .trace = gw_packed_trace,
                                         .blit = grey4_blit,
                                         .stretch = gw_stretch,
                                         .cover = grey4_cover};

const gw_pixel_format gw_pixels_grey8 = {.packing = GW_PACKING_GREY8,
                                         .bits = 8,
                                         .fill = gw_packed_fill,
                                         .trace = gw_packed_trace,
                                         .blit = grey8_blit,
                                         .stretch = gw_stretch,
                                         .cover = grey8_cover};
