#include <glyphwire/bitmap.h>

static unsigned bits_per_pixel(uint8_t packing) {
    return packing <= GW_PACKING_XBM ? 1U : 1U << (packing - GW_PACKING_XBM);
}

size_t gw_bitmap_stride(const gw_bitmap *bitmap) {
    size_t width = bitmap->width > 0 ? (size_t)bitmap->width : 0U;
    if (bitmap->packing == GW_PACKING_PAGES) {
        return width;
    }
    return (size_t)(((uint32_t)width * bits_per_pixel(bitmap->packing) + 7U) / 8U);
}

size_t gw_bitmap_size(const gw_bitmap *bitmap) {
    size_t height = bitmap->height > 0 ? (size_t)bitmap->height : 0U;
    size_t rows = bitmap->packing == GW_PACKING_PAGES ? (height + 7U) / 8U : height;
    return rows * gw_bitmap_stride(bitmap);
}

uint8_t gw_bitmap_pixel(const gw_bitmap *bitmap, int32_t x, int32_t y) {
    if (x < 0 || y < 0 || x >= bitmap->width || y >= bitmap->height) {
        return 0;
    }
    size_t stride = gw_bitmap_stride(bitmap);
    if (bitmap->packing == GW_PACKING_PAGES) {
        return (bitmap->pixels[(size_t)(y / 8) * stride + (size_t)x] >> (y % 8) & 1) ? 255 : 0;
    }
    unsigned bits = bits_per_pixel(bitmap->packing);
    unsigned full = (1U << bits) - 1U;
    uint32_t bit = (uint32_t)x * bits;
    unsigned shift = bitmap->packing == GW_PACKING_XBM ? bit % 8U : 8U - bits - bit % 8U;
    return (uint8_t)(((unsigned)bitmap->pixels[(size_t)y * stride + bit / 8U] >> shift & full) *
                     (255U / full));
}
