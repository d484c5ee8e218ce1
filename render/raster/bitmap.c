#include "render/raster/parts.h"

size_t gw_bitmap_stride(const gw_bitmap *bitmap) {
    uint32_t width = (uint32_t)gw_max(bitmap->width, 0);
    if (gw_packing_of(bitmap) == GW_PACKING_PAGES) {
        return (size_t)width;
    }
    return (size_t)((width * gw_packing_bits(gw_packing_of(bitmap)) + 7U) / 8U);
}

size_t gw_bitmap_size(const gw_bitmap *bitmap) {
    size_t height = (size_t)gw_max(bitmap->height, 0);
    size_t rows = gw_packing_of(bitmap) == GW_PACKING_PAGES ? (height + 7U) / 8U : height;
    return rows * gw_bitmap_stride(bitmap);
}

uint8_t gw_bitmap_pixel(const gw_bitmap *bitmap, int32_t x, int32_t y) {
    if (x < 0 || y < 0 || x >= bitmap->width || y >= bitmap->height) {
        return 0;
    }
    const gw_source source = {bitmap->pixels, gw_bitmap_stride(bitmap), 0, 0,
                              gw_packing_of(bitmap)};
    if (gw_is_color(source.packing)) {
        size_t at = (size_t)y * source.stride + 2U * (size_t)x;
        const uint8_t pixel[] = {gw_bitmap_byte(bitmap, at), gw_bitmap_byte(bitmap, at + 1U)};
        return gw_brightness_at(pixel, source.packing);
    }
    gw_bit_reader reader = gw_bit_reader_at(&source, (size_t)x, (size_t)y);
    uint8_t copy;
    if (gw_is_in_progmem(bitmap)) {
        copy = GW_FETCH(reader.row[reader.bit / 8U]);
        reader.row = &copy;
        reader.bit %= 8U;
    }
    return gw_read_level(&reader, gw_depth_of(source.packing));
}
