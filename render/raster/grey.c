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

/* Two pixels at a time, of which most are empty or fall on a dark background. */
static void grey4_blit(const gw_canvas *canvas, const gw_source *source, const gw_edges *area,
                       gw_ink ink) {
    grey_op op = op_of(ink);
    bool is_white = op.keeps == 0U && op.flips == 0xFFU;
    size_t first = (size_t)(area->left - canvas->x);
    size_t source_first = (size_t)(area->left - source->x);
    size_t width = (size_t)(area->right - area->left);
    for (int32_t y = area->top; y < area->bottom; y++) {
        uint8_t *to = grey_row(canvas, y) + first / 2U;
        const uint8_t *from =
            source->pixels + (size_t)(y - source->y) * source->stride + source_first / 2U;
        /* The lowest `held` nibbles of `queue` are the next pixels; a dark one aligns the row. */
        unsigned held = (unsigned)(first % 2U);
        unsigned queue = 0;
        if (source_first % 2U != 0U) {
            queue = *from++ & 0x0FU;
            held++;
        }
        for (size_t owed = width + first % 2U; owed != 0U; to++) {
            size_t taken = owed > 1U ? 2U : 1U;
            queue = queue << 8 | (held < taken ? *from++ : 0U);
            unsigned pair = queue >> 4U * held & (taken == 2U ? 0xFFU : 0xF0U);
            held %= 2U;
            owed -= taken;
            if (is_white && *to == 0U) {
                *to = (uint8_t)pair;
            } else if (pair != 0U) {
                blend_nibble(to, 4, pair >> 4, op);
                blend_nibble(to, 0, pair & 0x0FU, op);
            }
        }
    }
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
