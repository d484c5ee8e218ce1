#include "render/raster/source.h"

size_t gw_bitmap_stride(const gw_bitmap *bitmap) {
    uint32_t width = (uint32_t)gw_max(bitmap->width, 0);
    if (bitmap->packing == GW_PACKING_PAGES) {
        return (size_t)width;
    }
    return (size_t)((width * gw_packing_bits(bitmap->packing) + 7U) / 8U);
}

size_t gw_bitmap_size(const gw_bitmap *bitmap) {
    size_t height = (size_t)gw_max(bitmap->height, 0);
    size_t rows = bitmap->packing == GW_PACKING_PAGES ? (height + 7U) / 8U : height;
    return rows * gw_bitmap_stride(bitmap);
}

void gw_source_read(const gw_source *source, size_t column, size_t row, size_t count,
                    uint8_t *out) {
    static const uint8_t to_255[] = {255, 255, 255, 85, 17, 1};
    unsigned factor = to_255[source->packing];
    unsigned lower_bits = gw_packing_bits(source->packing) - 1U;
    unsigned brightest = (2U << lower_bits) - 1U;
    gw_bit_reader reader = gw_bit_reader_at(source, column, row);
    reader.order -= lower_bits;
    const uint8_t *end = out + count;
    do {
        *out = (uint8_t)((gw_read_bit(&reader) & brightest) * factor);
    } while (++out != end);
}

uint8_t gw_bitmap_pixel(const gw_bitmap *bitmap, int32_t x, int32_t y) {
    uint8_t brightness = 0;
    if (x >= 0 && y >= 0 && x < bitmap->width && y < bitmap->height) {
        gw_source source = {bitmap->pixels, gw_bitmap_stride(bitmap), 0, 0, bitmap->packing};
        gw_source_read(&source, (size_t)x, (size_t)y, 1, &brightness);
    }
    return brightness;
}
