/* Drawing into rows of 4 or 8 bits a pixel. Coverage blends from the old level to the ink's. */
#include "render/raster/raster.h"

/* Every ink takes a byte of pixels to `(old & keeps) ^ flips`. */
typedef struct grey_op {
    unsigned keeps, flips;
} grey_op;

static grey_op op_of(gw_ink ink) {
    if (ink >= GW_INK_GREY(0)) {
        return (grey_op){0, (ink & 0x0FU) * 0x11U};
    }
    return (grey_op){ink == GW_INK_INVERT ? 0xFFU : 0U, ink == GW_INK_CLEAR ? 0U : 0xFFU};
}

static uint8_t *grey_row(const gw_canvas *canvas, int32_t y) {
    return canvas->pixels + (size_t)(y - canvas->y) * canvas->stride;
}

static void fill_bytes(uint8_t *to, size_t count, grey_op op) {
    if (op.keeps == 0U) {
        memset(to, (int)op.flips, count);
        return;
    }
    for (size_t i = 0; i < count; i++) {
        to[i] = (uint8_t)~to[i];
    }
}

/* `shift` is 4 for the left pixel of a byte and 0 for the right one; `cover` is 0 to 15. */
GW_INLINE void blend_nibble(uint8_t *to, unsigned shift, unsigned cover, grey_op op) {
    unsigned old = (unsigned)*to >> shift & 0x0FU;
    unsigned target = ((old & op.keeps) ^ op.flips) & 0x0FU;
    /* Times 273 over 4096 is a fifteenth, and exact for these values. */
    unsigned level = ((old * (15U - cover) + target * cover + 8U) * 273U) >> 12;
    *to = (uint8_t)(*to ^ (old ^ level) << shift);
}

static void grey4_fill(const gw_canvas *canvas, const gw_edges *area, gw_ink ink) {
    grey_op op = op_of(ink);
    size_t first = (size_t)(area->left - canvas->x);
    size_t end = (size_t)(area->right - canvas->x);
    for (int32_t y = area->top; y < area->bottom; y++) {
        uint8_t *row = grey_row(canvas, y);
        if (first % 2U != 0U) {
            blend_nibble(&row[first / 2U], 0, 15, op);
        }
        fill_bytes(&row[(first + 1U) / 2U], end / 2U - (first + 1U) / 2U, op);
        if (end % 2U != 0U) {
            blend_nibble(&row[end / 2U], 4, 15, op);
        }
    }
}

static void grey4_cover(const gw_canvas *canvas, int32_t x, int32_t y, const uint8_t *coverage,
                        size_t count, gw_ink ink) {
    grey_op op = op_of(ink);
    uint8_t *row = grey_row(canvas, y);
    size_t column = (size_t)(x - canvas->x);
    for (size_t i = 0; i < count; i++, column++) {
        if (coverage[i] != 0U) {
            unsigned nearest_of_16 = (coverage[i] * 15U + 135U) >> 8;
            blend_nibble(&row[column / 2U], column % 2U != 0U ? 0U : 4U, nearest_of_16, op);
        }
    }
}

/* The top left bytes of a blit, and what to do from there. */
typedef struct grey_block {
    uint8_t *to;
    const uint8_t *from;
    size_t to_stride, from_stride, rows;
    grey_op op;
    unsigned tint; /* 0 if the ink is white, which turns a dark pixel into the coverage itself. */
} grey_block;

GW_NOINLINE void blend_pair(const grey_block *block, uint8_t *to, unsigned covers) {
    blend_nibble(to, 4, covers >> 4, block->op);
    blend_nibble(to, 0, covers & 0x0FU, block->op);
}

/* Most pairs of a glyph's pixels are white on a dark background. */
GW_INLINE void draw_pair(const grey_block *block, uint8_t *to, unsigned covers, unsigned tint) {
    if ((*to | tint) == 0U) {
        *to = (uint8_t)covers;
    } else if (covers != 0U) {
        blend_pair(block, to, covers);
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
            blend_pair(block, to, cover);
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
                draw_pair(block, to, queue >> 4 & 0xFFU, tint);
            } while (++to != end);
        } else {
            do {
                draw_pair(block, to, *from++, tint);
            } while (++to != end);
        }
    }
}

static void blit_grey(const gw_canvas *canvas, const gw_source *source, const gw_edges *area,
                      gw_ink ink) {
    size_t first = (size_t)(area->left - canvas->x);
    size_t source_first = (size_t)(area->left - source->x);
    size_t width = (size_t)(area->right - area->left);
    grey_op op = op_of(ink);
    grey_block block = {.to = grey_row(canvas, area->top) + first / 2U,
                        .from = source->pixels + (size_t)(area->top - source->y) * source->stride +
                                source_first / 2U,
                        .to_stride = canvas->stride,
                        .from_stride = source->stride,
                        .rows = (size_t)(area->bottom - area->top),
                        .op = op,
                        .tint = op.keeps | (op.flips ^ 0xFFU)};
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

/* Goes down each column of each page of the source, as far as its last lit pixel. */
static void blit_pages(const gw_canvas *canvas, const gw_source *source, const gw_edges *area,
                       gw_ink ink) {
    grey_op op = op_of(ink);
    size_t stride = canvas->stride;
    size_t end = (size_t)(area->right - canvas->x);
    for (int32_t y = area->top; y < area->bottom;) {
        size_t source_row = (size_t)(y - source->y);
        int32_t count = gw_min((int32_t)(8U - source_row % 8U), area->bottom - y);
        const uint8_t *from =
            source->pixels + source_row / 8U * source->stride + (size_t)(area->left - source->x);
        uint8_t *row = grey_row(canvas, y);
        for (size_t x = (size_t)(area->left - canvas->x); x < end; x++) {
            unsigned lit = (unsigned)*from++ >> source_row % 8U & ((1U << count) - 1U);
            unsigned nibble = x % 2U != 0U ? 0x0FU : 0xF0U;
            for (size_t at = x / 2U; lit != 0U; lit >>= 1, at += stride) {
                if ((lit & 1U) != 0U) {
                    row[at] = (uint8_t)((row[at] & (op.keeps | ~nibble)) ^ (op.flips & nibble));
                }
            }
        }
        y += count;
    }
}

static void grey4_blit(const gw_canvas *canvas, const gw_source *source, const gw_edges *area,
                       gw_ink ink) {
    (source->packing == GW_PACKING_PAGES ? blit_pages : blit_grey)(canvas, source, area, ink);
}

static void grey8_fill(const gw_canvas *canvas, const gw_edges *area, gw_ink ink) {
    for (int32_t y = area->top; y < area->bottom; y++) {
        fill_bytes(grey_row(canvas, y) + (area->left - canvas->x),
                   (size_t)(area->right - area->left), op_of(ink));
    }
}

static void grey8_cover(const gw_canvas *canvas, int32_t x, int32_t y, const uint8_t *coverage,
                        size_t count, gw_ink ink) {
    grey_op op = op_of(ink);
    uint8_t *to = grey_row(canvas, y) + (x - canvas->x);
    for (size_t i = 0; i < count; i++) {
        unsigned target = (to[i] & op.keeps) ^ op.flips;
        unsigned sum = to[i] * (255U - coverage[i]) + target * coverage[i] + 128U;
        to[i] = (uint8_t)((sum + (sum >> 8)) >> 8);
    }
}

const gw_pixel_format gw_pixels_grey4 = {
    .packing = GW_PACKING_GREY4, .fill = grey4_fill, .cover = grey4_cover, .blit = grey4_blit};

const gw_pixel_format gw_pixels_grey8 = {
    .packing = GW_PACKING_GREY8, .fill = grey8_fill, .cover = grey8_cover};
