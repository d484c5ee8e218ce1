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

GW_INLINE uint32_t alpha_of_nibble(unsigned level) {
    return (level * 17U + 4U) / 8U;
}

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
        return mix(canvas->background, spread(color), alpha_of_nibble(ink & 0x0FU));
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

static void fill_run(uint8_t *to, const uint8_t *end, uint16_t stored) {
    if (!gw_can_load(to)) {
        gw_store_pair(to, stored);
        to += 2;
    }
    if (end - to >= (ptrdiff_t)GW_WORDS_MIN && gw_can_load(to)) {
        to = gw_apply_words(to, end, UINT32_MAX, gw_little_endian(stored * UINT32_C(0x10001)));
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
            for (unsigned lit = *from >> row % 8U & inside; lit != 0U; lit >>= 1, at += stride) {
                if ((lit & 1U) != 0U) {
                    gw_store_pair(top + at, stored);
                }
            }
            top += 2;
        } while (++from != end);
    }
}

/* Rows of 2 or 4 bits. Each byte's levels wait at the top of a word, and end with the last. */
GW_INLINE void blend_row(uint8_t *to, const uint8_t *from, size_t first, size_t end,
                         uint32_t target, unsigned bits, bool swapped) {
    const size_t in_byte = 8U / bits;
    const unsigned factor = 255U / ((1U << bits) - 1U);
    const uint8_t *last = from + (end - 1U) / in_byte;
    from += first / in_byte;
    uint32_t levels = (uint32_t)*from << (24U + first % in_byte * bits);
    size_t count = in_byte - first % in_byte;
    for (;; to += 2U * count, count = in_byte, levels = (uint32_t) * ++from << 24) {
        if (from == last) {
            levels &= ~(UINT32_MAX >> (count - (0U - end) % in_byte) * bits);
        }
        for (uint8_t *at = to; levels != 0U; levels <<= bits, at += 2) {
            uint32_t level = levels >> (32U - bits);
            if (level != 0U) {
                uint16_t pixel = ordered(gw_load_pair(at), swapped);
                gw_store_pair(at, ordered(mix(pixel, target, (level * factor + 4U) / 8U), swapped));
            }
        }
        if (from == last) {
            return;
        }
    }
}

GW_INLINE void blend_rows(const gw_canvas *canvas, const gw_source *source, const gw_edges *area,
                          uint32_t target, unsigned bits, bool swapped) {
    size_t first = (size_t)(area->left - source->x);
    size_t end = (size_t)(area->right - source->x);
    uint8_t *to = pixel_at(canvas, area->left, area->top);
    const uint8_t *from = gw_source_row(source, area->top);
    for (int32_t rows = area->bottom - area->top;; to += canvas->stride, from += source->stride) {
        blend_row(to, from, first, end, target, bits, swapped);
        if (--rows == 0) {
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

/* Each order has the loops for anti-aliased glyphs to itself, since a page of them is mostly that.
 */
GW_INLINE void blit(const gw_canvas *canvas, const gw_source *source, const gw_edges *area,
                    gw_ink ink, bool swapped) {
    if (gw_is_color(source->packing)) {
        copy_pixels(canvas, source, area);
    } else if (ink == GW_INK_INVERT) {
        gw_stretch_grey(canvas, source, area, ink, 1);
    } else if (source->packing == GW_PACKING_PAGES) {
        blit_pages(canvas, source, area, ordered(pixel_of(canvas, ink), swapped));
    } else if (source->packing == GW_PACKING_GREY4) {
        blend_rows(canvas, source, area, spread(pixel_of(canvas, ink)), 4, swapped);
    } else {
        blend_rows(canvas, source, area, spread(pixel_of(canvas, ink)), 2, swapped);
    }
}

static void blit_big_endian(const gw_canvas *canvas, const gw_source *source, const gw_edges *area,
                            gw_ink ink) {
    blit(canvas, source, area, ink, true);
}

static void blit_little_endian(const gw_canvas *canvas, const gw_source *source,
                               const gw_edges *area, gw_ink ink) {
    blit(canvas, source, area, ink, false);
}

#define RGB565_FORMAT(own_packing, own_blit)                                                       \
    {                                                                                              \
        .packing = (own_packing), .bits = 16,                                                      \
        .blits = 1U << GW_PACKING_PAGES | 1U << GW_PACKING_GREY2 | 1U << GW_PACKING_GREY4 |        \
                 1U << GW_PACKING_RGB565_BE | 1U << GW_PACKING_RGB565_LE,                          \
        .fill = rgb565_fill, .blit = (own_blit), .stretch = gw_stretch_grey, .cover = rgb565_cover \
    }

const gw_pixel_format gw_pixels_rgb565_be = RGB565_FORMAT(GW_PACKING_RGB565_BE, blit_big_endian);
const gw_pixel_format gw_pixels_rgb565_le = RGB565_FORMAT(GW_PACKING_RGB565_LE, blit_little_endian);
