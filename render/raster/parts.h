/* Bitmaps in program memory. They are drawn from copies in RAM, a small part at a time. */
#ifndef GW_RENDER_RASTER_PARTS_H
#define GW_RENDER_RASTER_PARTS_H

#include "render/base/progmem.h"
#include "render/raster/source.h"

#define GW_PART_SIDE 8
#define GW_PART_BYTES 128 /* A square of up to 16 bits a pixel. */

GW_INLINE bool gw_is_in_progmem(const gw_bitmap *bitmap) {
    return (bitmap->packing & GW_IN_PROGMEM) != 0;
}

GW_INLINE uint8_t gw_packing_of(const gw_bitmap *bitmap) {
    return (uint8_t)(bitmap->packing & ~GW_IN_PROGMEM);
}

GW_INLINE uint8_t gw_bitmap_byte(const gw_bitmap *bitmap, size_t at) {
    if (gw_is_in_progmem(bitmap)) {
        return GW_FETCH(bitmap->pixels[at]);
    }
    return bitmap->pixels[at];
}

/*
 * Copies to `room` the part of any bitmap that starts at `at`, which is the first pixel of a byte.
 * The part is a square of GW_PART_SIDE, or less at the bitmap's edges.
 */
gw_bitmap gw_copy_part(const gw_bitmap *bitmap, gw_point at, uint8_t room[GW_PART_BYTES]);

/* As gw_blit_scaled(), for a bitmap in program memory. */
void gw_blit_in_parts(const gw_canvas *canvas, const gw_bitmap *bitmap, int32_t x, int32_t y,
                      uint8_t scale, gw_ink ink);

#endif
