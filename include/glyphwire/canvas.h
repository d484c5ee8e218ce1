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

/**
 * What an ink means on a colour canvas: GW_INK_SET draws the colour, GW_INK_CLEAR the background, a
 * grey mixes the two, and GW_INK_INVERT exchanges them. Other canvases ignore colours, so one
 * program suits both. 0 is the default: white, or for a background black.
 */
typedef uint32_t gw_color;

/** A colour from 5 bits of red, 6 of green and 5 of blue. */
#define GW_RGB565(pixel) ((gw_color)(0x10000UL | (0xFFFFUL & (pixel))))

/** A colour from red, green and blue of 0 to 255, whose lowest bits are dropped. */
#define GW_RGB(red, green, blue)                                                                   \
    GW_RGB565((0xF8UL & (red)) << 8 | (0xFCUL & (green)) << 3 | (0xF8UL & (blue)) >> 3)

/** Clockwise quarter turns. */
typedef enum gw_rotation { GW_ROTATE_0, GW_ROTATE_90, GW_ROTATE_180, GW_ROTATE_270 } gw_rotation;

/** A packing that can be drawn into. Only the formats that a program names are linked. */
typedef struct gw_pixel_format gw_pixel_format;

extern const gw_pixel_format gw_pixels_pages;     /**< GW_PACKING_PAGES */
extern const gw_pixel_format gw_pixels_rows;      /**< GW_PACKING_ROWS */
extern const gw_pixel_format gw_pixels_grey4;     /**< GW_PACKING_GREY4 */
extern const gw_pixel_format gw_pixels_grey8;     /**< GW_PACKING_GREY8 */
extern const gw_pixel_format gw_pixels_rgb565_be; /**< GW_PACKING_RGB565_BE, as panels take it. */
extern const gw_pixel_format gw_pixels_rgb565_le; /**< GW_PACKING_RGB565_LE */

/** A buffer and the part of it that may be drawn on. Copy it to save and restore the clip. */
typedef struct gw_canvas {
    const gw_pixel_format *format;
    uint8_t *pixels;
    size_t stride; /**< Bytes from one row or page to the next. May be raised for padded rows. */
    int32_t x, y;  /**< The coordinates of the buffer's first pixel. */
    gw_edges clip; /**< Always inside the buffer. Narrow it with gw_canvas_clip(). */
    uint16_t tint, background; /**< Private. */
} gw_canvas;

/** Bytes for a canvas of `bits` (1, 4, 8 or 16) a pixel that is packed in rows. */
#define GW_ROWS_MEMORY(width, height, bits) ((((size_t)(width) * (bits) + 7) / 8) * (height))

/** Bytes for a canvas that is packed in pages. */
#define GW_PAGES_MEMORY(width, height) ((size_t)(width) * (((height) + 7) / 8))

/**
 * Makes a canvas of the caller's `pixels`, which stand for `area` and are left as they are.
 * Fails with GW_ERR_MEMORY if `size` is too small; the canvas then draws nothing.
 */
gw_status gw_canvas_init(gw_canvas *canvas, const gw_pixel_format *format, gw_rect area,
                         uint8_t *pixels, size_t size);

/**
 * As gw_canvas_init(), for rows or pages that start `stride` bytes apart. The last needs no
 * padding. Fails too with GW_ERR_ARGUMENT if they would overlap.
 */
gw_status gw_canvas_init_stride(gw_canvas *canvas, const gw_pixel_format *format, gw_rect area,
                                uint8_t *pixels, size_t size, size_t stride);

/** Neighbouring pixels of one row that are drawn alike: what other libraries call a span. */
typedef struct gw_pixel_run {
    int32_t x, y, width;
    gw_color color; /**< The canvas's, a span's or a picture's. GW_INK_CLEAR has the background. */
    gw_ink ink;
    uint8_t coverage; /**< From 1 to 255, which is opaque. */
} gw_pixel_run;

typedef struct gw_run_sink {
    /** `run` is valid during the call. It is not empty, and lies inside the clip. */
    void (*draw)(void *context, const gw_pixel_run *run);
    void *context;
} gw_run_sink;

/**
 * Makes a canvas of `area` with no pixels, for any other packing or for a toolkit's own calls: what
 * is drawn goes to `sink`, which is kept. It cannot be given to a display as a frame or tile.
 */
void gw_canvas_init_runs(gw_canvas *canvas, gw_rect area, const gw_run_sink *sink);

/** Narrows the clip to its overlap with `area`. */
void gw_canvas_clip(gw_canvas *canvas, gw_rect area);

/** Sets the colour of what is drawn from now on. */
void gw_canvas_set_color(gw_canvas *canvas, gw_color color);

/** Sets the colour that GW_INK_CLEAR draws. It changes no pixel. */
void gw_canvas_set_background(gw_canvas *canvas, gw_color color);

/** Fills a rectangle. */
void gw_draw_fill(const gw_canvas *canvas, gw_rect area, gw_ink ink);

/**
 * Applies `ink` where the bitmap is lit and leaves the rest alone. Grey pixels blend on a grey or
 * colour canvas; on a 1-bit canvas they count as lit from half brightness. A colour bitmap is
 * copied to a colour canvas whatever the ink, and on any other it counts as grey.
 */
void gw_draw_bitmap(const gw_canvas *canvas, const gw_bitmap *bitmap, gw_point at, gw_ink ink);

GW_END_DECLS

#endif
