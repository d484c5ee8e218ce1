#include "fonts/freetype/embolden.h"

#include <string.h>

#define HALF_LIT 128U

/* The last dark pixel between two stems stays dark, or an m would become a block. */
static void widen_by_one(uint8_t *levels, int width) {
    unsigned before = 0;
    for (int x = 0; x < width; x++) {
        unsigned own = levels[x];
        bool parts_stems = own < HALF_LIT && before >= HALF_LIT && levels[x + 1] >= HALF_LIT;
        if (!parts_stems) {
            levels[x] = (uint8_t)(own + before < UINT8_MAX ? own + before : UINT8_MAX);
        }
        before = own;
    }
}

void gw_embolden(gw_bitmap *bitmap, uint8_t columns, uint8_t room[GW_EMBOLDEN_BYTES]) {
    const gw_bitmap source = *bitmap;
    const bool is_grey = source.packing >= GW_PACKING_GREY2;
    bitmap->pixels = room;
    bitmap->width = (int16_t)(source.width + columns);
    bitmap->packing = is_grey ? GW_PACKING_GREY4 : GW_PACKING_PAGES;
    const int stride = (int)gw_bitmap_stride(bitmap);
    memset(room, 0, gw_bitmap_size(bitmap));
    for (int y = 0; y < source.height; y++) {
        uint8_t levels[UINT8_MAX + 1] = {0};
        for (int x = 0; x < source.width; x++) {
            levels[x] = gw_bitmap_pixel(&source, x, y);
        }
        for (int i = 0; i < columns; i++) {
            widen_by_one(levels, bitmap->width);
        }
        for (int x = 0; x < bitmap->width; x++) {
            if (is_grey) {
                room[y * stride + x / 2] |= (uint8_t)(levels[x] >> 4 << (x % 2 == 0 ? 4 : 0));
            } else {
                room[y / 8 * stride + x] |= (uint8_t)(levels[x] >> 7 << y % 8);
            }
        }
    }
}
