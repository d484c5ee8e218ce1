/*
 * Drawing into rows of RGB565, in either byte order. A "pixel" here is the number, and "stored" is
 * its two bytes as they lie in the canvas, the first lowest.
 */
#include "render/raster/formats.h"

/* A pixel's three channels in one word, with room above each for five more bits. */
#define CHANNELS UINT32_C(0x07E0F81F)
#define HALF_OF_EACH UINT32_C(0x02008010)
#define OPAQUE 32U

GW_INLINE uint32_t spread(uint32_t pixel) {
    return (pixel | pixel << 16) & CHANNELS;
}

/* Goes `alpha` 32nds of the way from a pixel to one that is spread. */
GW_INLINE uint16_t mix(uint32_t pixel, uint32_t target, uint32_t alpha) {
    uint32_t old = spread(pixel);
    uint32_t mixed = ((target - old) * alpha + old * OPAQUE + HALF_OF_EACH) / OPAQUE & CHANNELS;
    return (uint16_t)(mixed | mixed >> 16);
}

/* Fifteenths as 32nds. */
static const uint8_t alphas[16] = {0, 2, 4, 6, 9, 11, 13, 15, 17, 19, 21, 23, 26, 28, 30, 32};

GW_INLINE bool is_swapped(const gw_canvas *canvas) {
    return canvas->format->packing == GW_PACKING_RGB565_BE;
}

/* From a pixel to how it is stored, or back. */
GW_INLINE uint16_t ordered(uint16_t pixel, bool swapped) {
    return swapped ? (uint16_t)((unsigned)pixel << 8 | pixel >> 8) : pixel;
}

GW_INLINE uint8_t *pixel_at(const gw_canvas *canvas, int32_t x, int32_t y) {
    return gw_canvas_row(canvas, y) + 2U * (size_t)(x - canvas->x);
}

/* For any ink but GW_INK_INVERT. */
static uint16_t pixel_of(const gw_canvas *canvas, gw_ink ink) {
    uint16_t color = (uint16_t)~canvas->tint;
    if (ink >= GW_INK_GREY(0)) {
        return mix(canvas->background, spread(color), alphas[ink & 0x0FU]);
    }
    return ink == GW_INK_CLEAR ? canvas->background : color;
}

/* Mirrors each channel about the middle of the colour and the background, as far as it goes. */
static uint16_t inverse_of(const gw_canvas *canvas, uint16_t pixel) {
    static const uint16_t channels[] = {0xF800, 0x07E0, 0x001F};
    int32_t inverse = 0;
    for (size_t i = 0; i < sizeof channels / sizeof *channels; i++) {
        int32_t mask = channels[i];
        int32_t level = (~canvas->tint & mask) + (canvas->background & mask) - (pixel & mask);
        inverse |= gw_min(gw_max(level, 0), mask);
    }
    return (uint16_t)inverse;
}

/* On a canvas at an odd address no pixel is at a multiple of four, and all go one by one. */
GW_INLINE void fill_run(uint8_t *to, const uint8_t *end, uint16_t stored) {
    if (gw_misalignment(to) == 2U) {
        gw_store_pair(to, stored);
        to += 2;
    }
    if (gw_misalignment(to) == 0U) {
        uint32_t two = gw_little_endian(stored * UINT32_C(0x10001));
        gw_quad *word = (gw_quad *)(void *)to;
        size_t words = (size_t)(end - to) / 4U;
        to += 4U * words;
        for (const gw_quad *last = word + (words & ~(size_t)7); word != last; word += 8) {
            word[0] = word[1] = word[2] = word[3] = word[4] = word[5] = word[6] = word[7] = two;
        }
        words %= 8U;
        while (words-- != 0U) {
            *word++ = two;
        }
    }
    for (; to != end; to += 2) {
        gw_store_pair(to, stored);
    }
}

/* Neighbours are mostly alike, so the last result is kept. */
static void invert_run(const gw_canvas *canvas, uint8_t *to, const uint8_t *end) {
    bool swapped = is_swapped(canvas);
    uint16_t before = ordered(canvas->background, swapped);
    uint16_t after = ordered((uint16_t)~canvas->tint, swapped);
    for (; to != end; to += 2) {
        if (gw_load_pair(to) != before) {
            before = gw_load_pair(to);
            after = ordered(inverse_of(canvas, ordered(before, swapped)), swapped);
        }
        gw_store_pair(to, after);
    }
}

static void rgb565_fill(const gw_canvas *canvas, const gw_edges *area, gw_ink ink) {
    uint8_t *to = pixel_at(canvas, area->left, area->top);
    size_t size = 2U * (size_t)(area->right - area->left);
    size_t rows = (size_t)(area->bottom - area->top);
    uint16_t stored = ordered(pixel_of(canvas, ink), is_swapped(canvas));
    if (size == canvas->stride) {
        size *= rows;
        rows = 1;
    }
    for (size_t at = 0; rows != 0U; rows--, at += canvas->stride) {
        if (ink == GW_INK_INVERT) {
            invert_run(canvas, to + at, to + at + size);
        } else {
            fill_run(to + at, to + at + size, stored);
        }
    }
}

static void rgb565_cover(const gw_canvas *canvas, int32_t x, int32_t y, const uint8_t *coverage,
                         size_t count, gw_ink ink) {
    bool swapped = is_swapped(canvas);
    uint32_t target = spread(pixel_of(canvas, ink));
    uint8_t *to = pixel_at(canvas, x, y);
    for (const uint8_t *end = coverage + count; coverage != end; coverage++, to += 2) {
        if (*coverage != 0U) {
            uint16_t pixel = ordered(gw_load_pair(to), swapped);
            target = ink == GW_INK_INVERT ? spread(inverse_of(canvas, pixel)) : target;
            gw_store_pair(to, ordered(mix(pixel, target, (*coverage + 4U) / 8U), swapped));
        }
    }
}

/* A column of a page at a time, which ends at its last lit pixel. */
GW_NOINLINE void blit_pages(const gw_canvas *canvas, const gw_source *source, const gw_edges *area,
                            uint16_t stored) {
    size_t stride = canvas->stride;
    for (int32_t y = area->top, rows; y < area->bottom; y += rows) {
        size_t row = (size_t)(y - source->y);
        rows = gw_min((int32_t)(8U - row % 8U), area->bottom - y);
        unsigned inside = (1U << rows) - 1U;
        const uint8_t *from = source->pixels + row / 8U * source->stride + (area->left - source->x);
        const uint8_t *end = from + (area->right - area->left);
        uint8_t *top = pixel_at(canvas, area->left, y);
        do {
            size_t at = 0;
            for (unsigned lit = (unsigned)*from >> row % 8U & inside; lit != 0U;
                 lit >>= 1, at += stride) {
                if ((lit & 1U) != 0U) {
                    gw_store_pair(top + at, stored);
                }
            }
            top += 2;
        } while (++from != end);
    }
}

/* mix(), with its work kept for the next pixel: most of a glyph lies on one colour. */
typedef struct blender {
    uint32_t target, start, slope;
    uint32_t under; /* As stored. */
} blender;

GW_INLINE void aim(blender *self, uint16_t under, bool swapped) {
    uint32_t old = spread(ordered(under, swapped));
    self->under = under;
    self->start = old * OPAQUE + HALF_OF_EACH;
    self->slope = self->target - old;
}

GW_INLINE void blend_nibble(blender *self, uint8_t *to, unsigned level, bool swapped) {
    if (level == 0U) {
        return;
    }
    if (gw_load_pair(to) != self->under) {
        aim(self, gw_load_pair(to), swapped);
    }
    uint32_t mixed = (self->slope * alphas[level] + self->start) / OPAQUE & CHANNELS;
    gw_store_pair(to, ordered((uint16_t)(mixed | mixed >> 16), swapped));
}

/* The top left of a blit, in whole bytes of the source. */
typedef struct glyph_block {
    uint8_t *to;
    const uint8_t *from;
    size_t to_stride, from_stride, rows;
    uint32_t target;
} glyph_block;

/* Two columns or more, of which the first begins a byte. */
GW_INLINE void blend_nibbles(const glyph_block *block, size_t width, bool swapped) {
    blender self = {.target = block->target};
    const uint8_t *from = block->from;
    uint8_t *to = block->to;
    aim(&self, gw_load_pair(to), swapped);
    size_t from_step = block->from_stride - width / 2U;
    size_t to_step = block->to_stride - width / 2U * 4U;
    for (size_t rows = block->rows;; from += from_step, to += to_step) {
        const uint8_t *end = from + width / 2U;
        do {
            unsigned levels = *from++;
            blend_nibble(&self, to, levels >> 4, swapped);
            blend_nibble(&self, to + 2, levels & 0x0FU, swapped);
            to += 4;
        } while (from != end);
        if (width % 2U != 0U) {
            blend_nibble(&self, to, *from >> 4, swapped);
        }
        if (--rows == 0U) {
            return;
        }
    }
}

/* A page of anti-aliased text is mostly this loop, so each order has its own. */
GW_NOINLINE void blend_swapped_nibbles(const glyph_block *block, size_t width) {
    blend_nibbles(block, width, true);
}

GW_NOINLINE void blend_plain_nibbles(const glyph_block *block, size_t width) {
    blend_nibbles(block, width, false);
}

/* One column, whose levels are the bits of `mask` in each byte. */
GW_NOINLINE void blend_column(const glyph_block *block, unsigned shift, unsigned mask,
                              bool swapped) {
    const uint8_t *from = block->from;
    for (size_t row = 0; row != block->rows; row++) {
        unsigned level = (unsigned)from[row * block->from_stride] >> shift & mask;
        if (level != 0U) {
            uint8_t *to = block->to + row * block->to_stride;
            uint32_t alpha = alphas[mask == 3U ? 5U * level : level];
            uint16_t pixel = mix(ordered(gw_load_pair(to), swapped), block->target, alpha);
            gw_store_pair(to, ordered(pixel, swapped));
        }
    }
}

/* Rows of 2 or 4 bits. */
GW_NOINLINE void blend_glyph(const gw_canvas *canvas, const gw_source *source, const gw_edges *area,
                             uint16_t pixel) {
    unsigned bits = source->packing == GW_PACKING_GREY4 ? 4U : 2U;
    uint32_t bit = (uint32_t)(area->left - source->x) * bits;
    const uint8_t *row = gw_source_row(source, area->top);
    glyph_block block = {
        pixel_at(canvas, area->left, area->top), row,          canvas->stride, source->stride,
        (size_t)(area->bottom - area->top),      spread(pixel)};
    for (size_t rest = (size_t)(area->right - area->left);; bit += bits, block.to += 2) {
        block.from = row + bit / 8U;
        if (bits == 4U && bit % 8U == 0U && rest >= 2U) {
            (is_swapped(canvas) ? blend_swapped_nibbles : blend_plain_nibbles)(&block, rest);
            return;
        }
        blend_column(&block, 8U - bits - (unsigned)(bit % 8U), (1U << bits) - 1U,
                     is_swapped(canvas));
        if (--rest == 0U) {
            return;
        }
    }
}

GW_NOINLINE void copy_pixels(const gw_canvas *canvas, const gw_source *source,
                             const gw_edges *area) {
    size_t size = 2U * (size_t)(area->right - area->left);
    for (int32_t y = area->top; y < area->bottom; y++) {
        const uint8_t *from = gw_source_row(source, y) + 2U * (size_t)(area->left - source->x);
        uint8_t *to = pixel_at(canvas, area->left, y);
        if (source->packing == canvas->format->packing) {
            memcpy(to, from, size);
            continue;
        }
        for (size_t at = 0; at != size; at += 2U) {
            gw_store_pair(to + at, ordered(gw_load_pair(from + at), true));
        }
    }
}

static void rgb565_blit(const gw_canvas *canvas, const gw_source *source, const gw_edges *area,
                        gw_ink ink) {
    if (gw_is_color(source->packing)) {
        copy_pixels(canvas, source, area);
    } else if (ink == GW_INK_INVERT) {
        gw_stretch_grey(canvas, source, area, ink, 1);
    } else if (source->packing == GW_PACKING_PAGES) {
        blit_pages(canvas, source, area, ordered(pixel_of(canvas, ink), is_swapped(canvas)));
    } else {
        blend_glyph(canvas, source, area, pixel_of(canvas, ink));
    }
}

#define RGB565_FORMAT(own_packing)                                                                 \
    {                                                                                              \
        .packing = (own_packing), .bits = 16,                                                      \
        .blits = 1U << GW_PACKING_PAGES | 1U << GW_PACKING_GREY2 | 1U << GW_PACKING_GREY4 |        \
                 1U << GW_PACKING_RGB565_BE | 1U << GW_PACKING_RGB565_LE,                          \
        .fill = rgb565_fill, .blit = rgb565_blit, .stretch = gw_stretch_grey,                      \
        .cover = rgb565_cover                                                                      \
    }

const gw_pixel_format gw_pixels_rgb565_be = RGB565_FORMAT(GW_PACKING_RGB565_BE);
const gw_pixel_format gw_pixels_rgb565_le = RGB565_FORMAT(GW_PACKING_RGB565_LE);
