/* Pixels that are read: glyphs, icons and frames. */
#ifndef GLYPHWIRE_BITMAP_H
#define GLYPHWIRE_BITMAP_H

#include <glyphwire/base.h>

GW_BEGIN_DECLS

/** How pixels lie in bytes. Zero is dark and all ones is fully lit. */
typedef enum gw_packing {
    GW_PACKING_PAGES, /**< A byte is 8 rows of one column, bit 0 on top. Pages follow each other. */
    GW_PACKING_ROWS,  /**< A byte is 8 columns of one row, bit 7 leftmost. */
    GW_PACKING_XBM,   /**< A byte is 8 columns of one row, bit 0 leftmost. */
    GW_PACKING_GREY2, /**< Rows of 2 bits a pixel, the highest bits leftmost. */
    GW_PACKING_GREY4, /**< Rows of 4 bits a pixel, the high nibble leftmost. */
    GW_PACKING_GREY8, /**< Rows of a byte a pixel. */
    GW_PACKING_RGB565_BE, /**< Rows of 5 bits red, 6 green and 5 blue, the high byte first. */
    GW_PACKING_RGB565_LE  /**< The same with the low byte first. */
} gw_packing;

/**
 * Added to the packing of a bitmap whose pixels are GW_PROGMEM, as a pack's glyphs may be. It is 0
 * where that macro is empty.
 */
#define GW_IN_PROGMEM (GW_HAS_PROGMEM ? 0x80 : 0)

/** A picture in memory that it does not own. Every row or page starts on a new byte. */
typedef struct gw_bitmap {
    const uint8_t *pixels;
    int16_t width, height;
    uint8_t packing; /**< A gw_packing, and perhaps GW_IN_PROGMEM. */
} gw_bitmap;

/** Bytes from one row (or page) of the bitmap to the next. */
size_t gw_bitmap_stride(const gw_bitmap *bitmap);

/** Bytes that the bitmap's pixels take. `pixels` is not read. */
size_t gw_bitmap_size(const gw_bitmap *bitmap);

/** The pixel's brightness from 0 to 255, or 0 outside the bitmap. For tools, not for drawing. */
uint8_t gw_bitmap_pixel(const gw_bitmap *bitmap, int32_t x, int32_t y);

GW_END_DECLS

#endif
