/* What a pixel format implements, and the drawing that the rest of render/ builds on. */
#ifndef GW_RENDER_RASTER_RASTER_H
#define GW_RENDER_RASTER_RASTER_H

#include <glyphwire/canvas.h>
#include <glyphwire/internal/words.h>

/* Pixels to be drawn, and where on the canvas their first one goes. */
typedef struct gw_source {
    const uint8_t *pixels;
    size_t stride;
    int32_t x, y;
    uint8_t packing;
} gw_source;

/* Every area and run given to a format is inside the canvas's clip, and not empty. */
struct gw_pixel_format {
    uint8_t packing;
    void (*fill)(const gw_canvas *canvas, const gw_edges *area, gw_ink ink);
    /* Applies ink to a run of one row, in proportion to a coverage of 0 to 255 a pixel. */
    void (*cover)(const gw_canvas *canvas, int32_t x, int32_t y, const uint8_t *coverage,
                  size_t count, gw_ink ink);
    /* Optional: a faster way to draw a source in pages, or of the format's own packing. */
    void (*blit)(const gw_canvas *canvas, const gw_source *source, const gw_edges *area,
                 gw_ink ink);
    /* Optional: copies an area of `frame`, in this format, to a dark strip if it has a fast way. */
    bool (*copy)(const gw_canvas *frame, const gw_canvas *strip, const gw_edges *area);
};

/* The most pixels that go through `cover` at once. */
#define GW_COVER_MAX 32

/* Fills the part of `area` inside the clip. */
void gw_fill_edges(const gw_canvas *canvas, const gw_edges *area, gw_ink ink);

/* Draws the source inside `area`, which must lie within both it and the clip, and not be empty. */
void gw_draw_source(const gw_canvas *canvas, const gw_source *source, const gw_edges *area,
                    gw_ink ink);

/* As gw_draw_bitmap(), at any coordinates. */
void gw_blit(const gw_canvas *canvas, const gw_bitmap *bitmap, int32_t x, int32_t y, gw_ink ink);

/* As gw_blit(), with each pixel `scale` times as wide and high. */
void gw_blit_scaled(const gw_canvas *canvas, const gw_bitmap *bitmap, int32_t x, int32_t y,
                    int32_t scale, gw_ink ink);

/* Reads `count` pixels rightwards from a point of the canvas as coverages of 0 to 255. */
void gw_source_read(const gw_source *source, int32_t x, int32_t y, size_t count, uint8_t *out);

/* On one bit a pixel, every ink is `(old & ~(lit & clears)) ^ (lit & flips)`. */
GW_INLINE uint32_t gw_ink_clears(gw_ink ink) {
    return ink == GW_INK_INVERT ? 0U : UINT32_MAX;
}

GW_INLINE uint32_t gw_ink_flips(gw_ink ink) {
    return ink == GW_INK_CLEAR || ink >> 3 == GW_INK_GREY(0) >> 3 ? 0U : UINT32_MAX;
}

#endif
