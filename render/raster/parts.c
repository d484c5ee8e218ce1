#include "render/raster/parts.h"

GW_INLINE int16_t at_most(int size, int limit) {
    return (int16_t)(size < limit ? size : limit);
}

gw_bitmap gw_copy_part(const gw_bitmap *bitmap, gw_point at, uint8_t room[GW_PART_BYTES]) {
    const gw_bitmap before = {NULL, at.x, at.y, gw_packing_of(bitmap)};
    const gw_bitmap part = {room, at_most(bitmap->width - at.x, GW_PART_SIDE),
                            at_most(bitmap->height - at.y, GW_PART_SIDE), before.packing};
    bool is_page = part.packing == GW_PACKING_PAGES;
    size_t stride = gw_bitmap_stride(bitmap);
    size_t length = gw_bitmap_stride(&part);
    size_t from = (is_page ? (size_t)at.y / 8U : (size_t)at.y) * stride + gw_bitmap_stride(&before);
    for (int lines = is_page ? 1 : part.height; lines != 0; lines--, from += stride) {
        for (size_t i = 0; i < length; i++) {
            *room++ = gw_bitmap_byte(bitmap, from + i);
        }
    }
    return part;
}

/* Each part is a piece of one page or row, so the bytes are taken in their order. */
void gw_blit_in_parts(const gw_canvas *canvas, const gw_bitmap *bitmap, int32_t x, int32_t y,
                      uint8_t scale, gw_ink ink) {
    uint8_t room[32];
    gw_bitmap part = {room, 0, 0, gw_packing_of(bitmap)};
    bool is_page = part.packing == GW_PACKING_PAGES;
    int width = (int)(is_page ? sizeof room : 8U * sizeof room / gw_packing_bits(part.packing));
    const uint8_t *from = bitmap->pixels;
    for (int rows = bitmap->height; rows > 0; rows -= part.height, y += part.height * scale) {
        part.height = at_most(rows, is_page ? 8 : 1);
        int32_t left = x;
        for (int columns = bitmap->width; columns > 0; columns -= width, left += width * scale) {
            part.width = at_most(columns, width);
            size_t size = gw_bitmap_stride(&part);
            (void)gw_progmem_copy(room, from, size);
            from += size;
            gw_blit_scaled(canvas, &part, left, y, scale, ink);
        }
    }
}
