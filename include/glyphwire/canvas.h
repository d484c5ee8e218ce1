/*
 * Drawing into the caller's buffer. Nothing here needs a display or a scene.
 * Every call is clipped, so any coordinates are safe, and none can fail.
 */
#ifndef GLYPHWIRE_CANVAS_H
#define GLYPHWIRE_CANVAS_H

#include <glyphwire/bitmap.h>

GW_BEGIN_DECLS

/** What drawing does to a pixel: one of the GW_INK_ values. */
typedef uint8_t gw_ink;

#define GW_INK_SET ((gw_ink)0)
#define GW_INK_CLEAR ((gw_ink)1)
#define GW_INK_INVERT ((gw_ink)2)
/** A level from 0 to 15. On a 1-bit canvas, 8 and above set and the others clear. */
#define GW_INK_GREY(level) ((gw_ink)(0x10U | (0x0FU & (level))))

/** Clockwise quarter turns. */
typedef enum gw_rotation { GW_ROTATE_0, GW_ROTATE_90, GW_ROTATE_180, GW_ROTATE_270 } gw_rotation;

/** A packing that can be drawn into. Only the formats that a program names are linked. */
typedef struct gw_pixel_format gw_pixel_format;

extern const gw_pixel_format gw_pixels_pages; /**< GW_PACKING_PAGES */
extern const gw_pixel_format gw_pixels_rows;  /**< GW_PACKING_ROWS */
extern const gw_pixel_format gw_pixels_grey4; /**< GW_PACKING_GREY4 */
extern const gw_pixel_format gw_pixels_grey8; /**< GW_PACKING_GREY8 */

/** A buffer and the part of it that may be drawn on. Copy it to save and restore the clip. */
typedef struct gw_canvas {
    const gw_pixel_format *format;
    uint8_t *pixels;
    size_t stride; /**< Bytes from one row or page to the next. May be raised for padded rows. */
    int32_t x, y;  /**< The coordinates of the buffer's first pixel. */
    gw_edges clip; /**< Always inside the buffer. Narrow it with gw_canvas_clip(). */
} gw_canvas;

/** Bytes for a canvas of `bits` (1, 4 or 8) a pixel that is packed in rows. */
#define GW_ROWS_MEMORY(width, height, bits) ((((size_t)(width) * (bits) + 7) / 8) * (height))

/** Bytes for a canvas that is packed in pages. */
#define GW_PAGES_MEMORY(width, height) ((size_t)(width) * (((height) + 7) / 8))

/**
 * Makes a canvas of the caller's `pixels`, which stand for `area` and are left as they are.
 * Fails with GW_ERR_MEMORY if `size` is too small; the canvas then draws nothing.
 */
gw_status gw_canvas_init(gw_canvas *canvas, const gw_pixel_format *format, gw_rect area,
                         uint8_t *pixels, size_t size);

/** Narrows the clip to its overlap with `area`. */
void gw_canvas_clip(gw_canvas *canvas, gw_rect area);

/** Fills a rectangle. */
void gw_draw_fill(const gw_canvas *canvas, gw_rect area, gw_ink ink);

/**
 * Applies `ink` where the bitmap is lit and leaves the rest alone. Grey pixels blend on a grey
 * canvas; on a 1-bit canvas they count as lit from half brightness.
 */
void gw_draw_bitmap(const gw_canvas *canvas, const gw_bitmap *bitmap, gw_point at, gw_ink ink);

GW_END_DECLS

#endif
