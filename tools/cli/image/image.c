#include "tools/cli/image/image.h"

#include "tools/cli/command.h"

#include <stdlib.h>
#include <string.h>

/* Errors are kept in sixteenths of a grey, which is what Floyd and Steinberg's weights sum to. */
#define WEIGHTS 16

gw_status image_create(image *out, unsigned long width, unsigned long height, const char *name,
                       gw_error *error) {
    if (width > IMAGE_SIDE_MAX || height > IMAGE_SIDE_MAX) {
        return GW_FAIL(error, GW_ERR_LIMIT, "%s: is %lu by %lu pixels; scale it to within %d by %d",
                       name, width, height, IMAGE_SIDE_MAX, IMAGE_SIDE_MAX);
    }
    image_pixel *pixels = calloc(width * height, sizeof *pixels);
    if (pixels == NULL) {
        return FAIL_NO_MEMORY(error);
    }
    *out = (image){pixels, (int16_t)width, (int16_t)height, NULL};
    return GW_OK;
}

static bool is_shown(image_pixel pixel, image_style style) {
    return pixel.alpha >= (style.background != NULL ? 1 : 128);
}

static bool allocate(gw_bitmap *bitmap, const image *in, uint8_t bits) {
    static const uint8_t packings[] = {GW_PACKING_PAGES, GW_PACKING_GREY2, GW_PACKING_GREY4};
    *bitmap = (gw_bitmap){NULL, in->width, in->height,
                          bits == 16 ? GW_PACKING_RGB565_BE : packings[bits / 2]};
    bitmap->pixels = calloc(gw_bitmap_size(bitmap), 1);
    return bitmap->pixels != NULL;
}

/* A grey, or one of a colour's three parts. Each is dithered by itself. */
typedef struct channel {
    int index; /* In `colors`. */
    int bits, shift;
} channel;

static const channel rgb565[] = {{0, 5, 11}, {1, 6, 5}, {2, 5, 0}};

/* What a level shows as, from 0 to 255: its bits, repeated. */
static int32_t brightness_of(int32_t level, int bits) {
    return bits <= 4 ? level * 255 / ((1 << bits) - 1)
                     : level << (8 - bits) | level >> (2 * bits - 8);
}

void image_color_at(const gw_bitmap *bitmap, size_t index, uint8_t rgb[3]) {
    int32_t pixel = bitmap->pixels[2 * index] << 8 | bitmap->pixels[2 * index + 1];
    for (int i = 0; i < 3; i++) {
        rgb[i] = (uint8_t)brightness_of(pixel >> rgb565[i].shift & ((1 << rgb565[i].bits) - 1),
                                        rgb565[i].bits);
    }
}

/* Grey fades into black with its opacity. A colour fades only if its background is known. */
static int32_t wanted(const image *in, image_style style, channel part, int32_t index) {
    image_pixel pixel = in->pixels[index];
    int32_t value =
        in->colors != NULL && style.bits == 16 ? in->colors[3 * index + part.index] : pixel.grey;
    value = style.invert ? 255 - value : value;
    if (style.background != NULL) {
        return (value * pixel.alpha + style.background[part.index] * (255 - pixel.alpha)) / 255;
    }
    return style.bits == 16 ? value : value * pixel.alpha / 255;
}

static void put(const gw_bitmap *bitmap, uint8_t bits, int32_t x, int32_t y, int32_t level) {
    uint8_t *row = (uint8_t *)bitmap->pixels;
    row += gw_bitmap_stride(bitmap) * (size_t)(bits == 1 ? y / 8 : y);
    if (bits == 1) {
        row[x] |= (uint8_t)(level << y % 8);
    } else if (bits == 16) {
        row[2 * x] |= (uint8_t)(level >> 8);
        row[2 * x + 1] |= (uint8_t)level;
    } else {
        row[x * bits / 8] |= (uint8_t)(level << (8 - bits - x * bits % 8));
    }
}

/* From 0 to 254: Bayer's 8 by 8 matrix, which interleaves the coordinates' bits in reverse. */
static int32_t ordered_threshold(int32_t x, int32_t y) {
    int32_t rank = 0;
    for (int bit = 0; bit < 3; bit++) {
        rank = rank << 2 | ((x ^ y) >> bit & 1) << 1 | (y >> bit & 1);
    }
    return (2 * rank + 1) * 255 / 128;
}

/* `owed` and `next` are the errors passed to this row and the one below, each from x = -1. */
static void convert_row(const gw_bitmap *bitmap, const image *in, image_style style, channel part,
                        int32_t y, int32_t *owed, int32_t *next) {
    int32_t top = (1 << part.bits) - 1;
    for (int32_t x = 0; x < in->width; x++) {
        if (!is_shown(in->pixels[y * in->width + x], style)) {
            continue;
        }
        int32_t grey = wanted(in, style, part, y * in->width + x);
        /* Pure black and white take no error, so that line art beside a photograph stays clean. */
        if (style.dither == DITHER_DIFFUSE && grey != 0 && grey != 255) {
            grey += owed[x + 1] / WEIGHTS;
        }
        int32_t threshold = style.dither == DITHER_ORDERED ? ordered_threshold(x, y) : 127;
        int32_t level = (grey * top + threshold) / 255;
        level = level < 0 ? 0 : level > top ? top : level;
        put(bitmap, style.bits, x, y, level << part.shift);
        int32_t miss = grey - brightness_of(level, part.bits);
        owed[x + 2] += 7 * miss;
        next[x] += 3 * miss;
        next[x + 1] += 5 * miss;
        next[x + 2] += miss;
    }
}

static void convert_channel(const gw_bitmap *bitmap, const image *in, image_style style,
                            channel part) {
    int32_t errors[2][IMAGE_SIDE_MAX + 2] = {{0}};
    for (int32_t y = 0; y < in->height; y++) {
        convert_row(bitmap, in, style, part, y, errors[y % 2], errors[1 - y % 2]);
        memset(errors[y % 2], 0, sizeof errors[0]);
    }
}

static bool is_opaque(const image *in, image_style style) {
    bool opaque = true;
    for (int32_t i = 0; i < in->width * in->height; i++) {
        opaque = opaque && is_shown(in->pixels[i], style);
    }
    return opaque;
}

gw_status image_convert(converted_image *out, const image *in, image_style style, gw_error *error) {
    *out = (converted_image){0};
    if (!allocate(&out->bitmap, in, style.bits) ||
        (!is_opaque(in, style) && !allocate(&out->mask, in, 1))) {
        free((void *)out->bitmap.pixels);
        *out = (converted_image){0};
        return FAIL_NO_MEMORY(error);
    }
    for (int i = 0; i < (style.bits == 16 ? 3 : 1); i++) {
        convert_channel(&out->bitmap, in, style,
                        style.bits == 16 ? rgb565[i] : (channel){.bits = style.bits});
    }
    for (int32_t y = 0; y < in->height; y++) {
        for (int32_t x = 0; out->mask.pixels != NULL && x < in->width; x++) {
            put(&out->mask, 1, x, y, is_shown(in->pixels[y * in->width + x], style));
        }
    }
    return GW_OK;
}
