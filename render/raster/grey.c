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

GW_NOINLINE void blit_grey4(const gw_canvas *canvas, const gw_source *source, const gw_edges *area,
                            gw_ink ink) {
    size_t first = (size_t)(area->left - canvas->x);
    size_t source_first = (size_t)(area->left - source->x);
    size_t width = (size_t)(area->right - area->left);
    gw_bit_op op = gw_grey_op(ink);
    grey_block block = {.to = gw_canvas_row(canvas, area->top) + first / 2U,
                        .from = gw_source_row(source, area->top) + source_first / 2U,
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

/* Applies an op to some bits of four bytes, the first lowest. Later bytes may not exist. */
GW_INLINE void apply_four(uint8_t *to, uint32_t bits, gw_bit_op op, bool takes_words) {
    if (takes_words) {
        op = gw_op_within(op, gw_little_endian(bits));
        gw_store(to, (gw_load(to) & ~op.clears) ^ op.flips);
        return;
    }
    for (; bits != 0U; bits >>= 8) {
        gw_apply_byte(to++, gw_op_within(op, bits));
    }
}

static void write_grey4_block(uint8_t *to, const uint8_t *rows, const gw_block_job *job) {
    /* Four pixels as two bytes, the first lowest. */
    static const uint16_t nibbles[16] = {0x0000, 0x0F00, 0xF000, 0xFF00, 0x000F, 0x0F0F,
                                         0xF00F, 0xFF0F, 0x00F0, 0x0FF0, 0xF0F0, 0xFFF0,
                                         0x00FF, 0x0FFF, 0xF0FF, 0xFFFF};
    const gw_block_job own = *job;
    const uint8_t *end = rows + own.rows;
    for (;; to += own.stride) {
        apply_four(to, nibbles[*rows >> 4] | (uint32_t)nibbles[*rows & 0x0FU] << 16, own.op,
                   own.takes_words);
        if (++rows == end) {
            return;
        }
    }
}

/* Four pixels as four bytes, the first lowest. The product has a copy of them for each byte. */
GW_INLINE uint32_t bytes_of(unsigned pixels) {
    return (pixels * UINT32_C(0x08040201) >> 3 & GW_EACH_BYTE) * 0xFFU;
}

static void write_grey8_block(uint8_t *to, const uint8_t *rows, const gw_block_job *job) {
    const gw_block_job own = *job;
    const uint8_t *end = rows + own.rows;
    for (;; to += own.stride) {
        unsigned lit = *rows;
        apply_four(to, bytes_of(lit >> 4), own.op, own.takes_words);
        if ((lit & 0x0FU) != 0U) {
            apply_four(to + 4, bytes_of(lit & 0x0FU), own.op, own.takes_words);
        }
        if (++rows == end) {
            return;
        }
    }
}

/* Two pixels of the source at a time, the first of which may lie left of the area. */
static void blit_grey2(const gw_canvas *canvas, const gw_source *source, const gw_edges *area,
                       gw_ink ink) {
    static const uint8_t widened[16] = {0x00, 0x05, 0x0A, 0x0F, 0x50, 0x55, 0x5A, 0x5F,
                                        0xA0, 0xA5, 0xAA, 0xAF, 0xF0, 0xF5, 0xFA, 0xFF};
    const gw_bit_op op = gw_grey_op(ink);
    unsigned tint = tint_of(op);
    size_t first = (size_t)(area->left - canvas->x);
    size_t end = (size_t)(area->right - canvas->x);
    size_t column = (size_t)(area->left - source->x);
    for (int32_t y = area->top; y < area->bottom; y++) {
        const uint8_t *from = gw_source_row(source, y) + column / 4U;
        uint8_t *row = gw_canvas_row(canvas, y);
        unsigned queue = *from & 0xFFU >> column % 4U * 2U;
        int queued = (int)(4U - column % 4U + first % 2U) * 2; /* In bits. */
        for (size_t at = first / 2U; at != end / 2U; at++) {
            if ((queued -= 4) < 0) {
                queue = queue << 8 | *++from;
                queued += 8;
            }
            draw_pair(&op, &row[at], widened[queue >> queued & 0x0FU], tint);
        }
        if (end % 2U != 0U) {
            unsigned level = queued != 0 ? queue >> (queued - 2) & 3U : from[1] / 64U;
            draw_pair(&op, &row[end / 2U], level * 0x50U, tint);
        }
    }
}

/* A source of a byte a pixel is its own coverage. */
static void blit_bytes(const gw_canvas *canvas, const gw_source *source, const gw_edges *area,
                       gw_ink ink) {
    for (int32_t y = area->top; y < area->bottom; y++) {
        canvas->format->cover(canvas, area->left, y,
                              gw_source_row(source, y) + (area->left - source->x),
                              (size_t)(area->right - area->left), ink);
    }
}

static void grey4_blit(const gw_canvas *canvas, const gw_source *source, const gw_edges *area,
                       gw_ink ink) {
    if (source->packing == GW_PACKING_PAGES) {
        gw_blit_blocks(canvas, source, area, ink, write_grey4_block);
    } else if (source->packing == GW_PACKING_GREY4) {
        blit_grey4(canvas, source, area, ink);
    } else {
        (source->packing == GW_PACKING_GREY2 ? blit_grey2 : blit_bytes)(canvas, source, area, ink);
    }
}

static void grey8_cover(const gw_canvas *canvas, int32_t x, int32_t y, const uint8_t *coverage,
                        size_t count, gw_ink ink) {
    gw_bit_op op = gw_grey_op(ink);
    unsigned tint = tint_of(op);
    uint8_t *to = gw_canvas_row(canvas, y) + (x - canvas->x);
    const uint8_t *end = to + count;
    do {
        unsigned cover = *coverage++;
        if ((*to | tint) != 0U) {
            unsigned target = (uint8_t)((*to & ~op.clears) ^ op.flips);
            unsigned sum = *to * (255U - cover) + target * cover + 128U;
            cover = (sum + (sum >> 8)) >> 8;
        }
        *to = (uint8_t)cover;
    } while (++to != end);
}

static void grey8_blit(const gw_canvas *canvas, const gw_source *source, const gw_edges *area,
                       gw_ink ink) {
    if (source->packing == GW_PACKING_PAGES) {
        gw_blit_blocks(canvas, source, area, ink, write_grey8_block);
    } else {
        blit_bytes(canvas, source, area, ink);
    }
}

const gw_pixel_format gw_pixels_grey4 = {.packing = GW_PACKING_GREY4,
                                         .bits = 4,
                                         .blits = 1U << GW_PACKING_PAGES | 1U << GW_PACKING_GREY2 |
                                                  1U << GW_PACKING_GREY4 | 1U << GW_PACKING_GREY8,
                                         .fill = gw_packed_fill,
                                         .blit = grey4_blit,
                                         .stretch = gw_stretch_grey,
                                         .cover = grey4_cover};

const gw_pixel_format gw_pixels_grey8 = {.packing = GW_PACKING_GREY8,
                                         .bits = 8,
                                         .blits = 1U << GW_PACKING_PAGES | 1U << GW_PACKING_GREY8,
                                         .fill = gw_packed_fill,
                                         .blit = grey8_blit,
                                         .stretch = gw_stretch_grey,
                                         .cover = grey8_cover};
