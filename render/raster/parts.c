#include "render/raster/parts.h"

GW_INLINE int16_t at_most(int size, int limit) {
    return (int16_t)(size < limit ? size : limit);
}

gw_bitmap gw_copy_part(const gw_bitmap *bitmap, gw_point at, int width,
                       uint8_t room[GW_PART_BYTES]) {
    const gw_bitmap before = {NULL, at.x, at.y, gw_packing_of(bitmap)};
    const gw_bitmap part = {room, at_most(bitmap->width - at.x, width),
                            at_most(bitmap->height - at.y, GW_PART_ROWS), before.packing};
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

void gw_blit_in_parts(const gw_canvas *canvas, const gw_bitmap *bitmap, int32_t x, int32_t y,
                      uint8_t scale, gw_ink ink) {
    int width = (int)(GW_PART_BYTES / gw_packing_bits(gw_packing_of(bitmap)));
    for (int rows = bitmap->height; rows > 0 && y < canvas->clip.bottom; rows -= GW_PART_ROWS) {
        int32_t top = y;
        int32_t left = x;
        y += GW_PART_ROWS * scale;
        for (int columns = bitmap->width; columns > 0 && y > canvas->clip.top; columns -= width) {
            uint8_t room[GW_PART_BYTES];
            gw_point at = {(int16_t)(bitmap->width - columns), (int16_t)(bitmap->height - rows)};
            gw_bitmap part = gw_copy_part(bitmap, at, width, room);
            gw_blit_scaled(canvas, &part, left, top, scale, ink);
            left += width * scale;
        }
    }
}
