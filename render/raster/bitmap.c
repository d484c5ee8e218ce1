#include "render/raster/raster.h"

static unsigned bits_per_pixel(uint8_t packing) {
    return packing <= GW_PACKING_XBM ? 1U : 1U << (packing - GW_PACKING_XBM);
}

size_t gw_bitmap_stride(const gw_bitmap *bitmap) {
    uint32_t width = (uint32_t)gw_max(bitmap->width, 0);
    if (bitmap->packing == GW_PACKING_PAGES) {
        return (size_t)width;
    }
    return (size_t)((width * bits_per_pixel(bitmap->packing) + 7U) / 8U);
}

size_t gw_bitmap_size(const gw_bitmap *bitmap) {
    size_t height = (size_t)gw_max(bitmap->height, 0);
    size_t rows = bitmap->packing == GW_PACKING_PAGES ? (height + 7U) / 8U : height;
    return rows * gw_bitmap_stride(bitmap);
}

void gw_source_read(const gw_source *source, int32_t x, int32_t y, size_t count, uint8_t *out) {
    size_t column = (size_t)(x - source->x);
    size_t row = (size_t)(y - source->y);
    const uint8_t *end = out + count;
    if (source->packing == GW_PACKING_PAGES) {
        const uint8_t *from = source->pixels + row / 8U * source->stride + column;
        while (out != end) {
            *out++ = (uint8_t)(0U - ((unsigned)*from++ >> row % 8U & 1U));
        }
        return;
    }
    static const uint8_t to_255[] = {255, 255, 85, 17, 1};
    unsigned factor = to_255[source->packing - GW_PACKING_ROWS];
    unsigned bits = bits_per_pixel(source->packing);
    unsigned from_left = source->packing == GW_PACKING_XBM ? 0U : 8U - bits;
    const uint8_t *from = source->pixels + row * source->stride;
    for (uint32_t bit = (uint32_t)column * bits; out != end; bit += bits) {
        unsigned level = (unsigned)from[bit / 8U] >> ((bit % 8U) ^ from_left) & ((1U << bits) - 1U);
        *out++ = (uint8_t)(level * factor);
    }
}

uint8_t gw_bitmap_pixel(const gw_bitmap *bitmap, int32_t x, int32_t y) {
    uint8_t brightness = 0;
    if (x >= 0 && y >= 0 && x < bitmap->width && y < bitmap->height) {
        gw_source source = {bitmap->pixels, gw_bitmap_stride(bitmap), 0, 0, bitmap->packing};
        gw_source_read(&source, x, y, 1, &brightness);
    }
    return brightness;
}
