/* PNG files, and their conversion. */
#include "tests/fuzz/fuzz.h"

#include "tools/cli/image/image.h"

#include <string.h>
#include <zlib.h>

enum { SIGNATURE = 8, NUMBER = 4, CHUNK_FRAME = 3 * NUMBER, WIDTH_AT = 16, HEIGHT_AT = 20 };

/* Larger pictures only take time. Those over the limit are refused at once, so they stay in. */
#define PIXELS_MAX 65536U

static uint32_t number_at(const uint8_t *at) {
    return (uint32_t)at[0] << 24 | (uint32_t)at[1] << 16 | (uint32_t)at[2] << 8 | at[3];
}

static bool is_slow(const uint8_t *data, size_t size) {
    uint32_t width = size >= HEIGHT_AT + NUMBER ? number_at(data + WIDTH_AT) : 0U;
    uint32_t height = size >= HEIGHT_AT + NUMBER ? number_at(data + HEIGHT_AT) : 0U;
    return width <= IMAGE_SIDE_MAX && height <= IMAGE_SIDE_MAX && width * height > PIXELS_MAX;
}

/* No mutation would get past a chunk's checksum. */
static void mend_checksums(uint8_t *file, size_t size) {
    for (size_t at = SIGNATURE; at + CHUNK_FRAME <= size;) {
        uint32_t length = number_at(file + at);
        if (length > size - at - CHUNK_FRAME) {
            return;
        }
        uLong crc = crc32(0, file + at + NUMBER, length + NUMBER);
        at += length + CHUNK_FRAME;
        for (size_t i = 0; i < NUMBER; i++) {
            file[at - 1U - i] = (uint8_t)(crc >> 8U * i);
        }
    }
}

static void convert(const image *source, image_style style) {
    converted_image result;
    REQUIRE(image_convert(&result, source, style, NULL) == GW_OK);
    for (int i = 0; i < source->width * source->height; i++) {
        bool is_lit = result.mask.pixels == NULL ||
                      gw_bitmap_pixel(&result.mask, i % source->width, i / source->width) != 0U;
        REQUIRE(is_lit == (source->pixels[i].alpha >= 128U));
    }
    free((void *)result.bitmap.pixels);
    free((void *)result.mask.pixels);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    if (size == 0U || is_slow(data, size)) {
        return 0;
    }
    uint8_t *file = malloc(size);
    REQUIRE(file != NULL);
    mend_checksums(memcpy(file, data, size), size);
    image source;
    gw_error error;
    static const uint8_t depths[] = {1, 2, 4, 16};
    if (image_from_png(&source, file, size, "fuzz.png", &error) == GW_OK &&
        (size % 4 != 3 || image_add_png_colors(&source, file, size, "fuzz.png", &error) == GW_OK)) {
        convert(&source, (image_style){.bits = depths[size % 4], .dither = (dither)(size / 4 % 3)});
    } else {
        REQUIRE(source.pixels == NULL && strstr(error.message, "fuzz.png") != NULL);
    }
    free(source.pixels);
    free(source.colors);
    free(file);
    return 0;
}
