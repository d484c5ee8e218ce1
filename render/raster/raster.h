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

/* One coordinate of a trace. In `length` steps it moves `distance` pixels. */
typedef struct gw_axis {
    int32_t at;
    int32_t distance;
    int32_t error; /* From -length to -1. */
} gw_axis;

/* Part of a thin line: `count` pixels that go down, and to the right or left. */
typedef struct gw_trace {
    gw_axis x, y;
    int32_t length; /* The greater of the two distances. */
    int32_t count;
    int32_t direction; /* Of x: 1 or -1. */
} gw_trace;

/* Takes one step along a trace, and says whether it moves this axis. `at` is the caller's. */
GW_INLINE bool gw_axis_moves(gw_axis *axis, int32_t length) {
    if ((axis->error += axis->distance) < 0) {
        return false;
    }
    axis->error -= length;
    return true;
}

/*
 * Every area, trace and run given to a format is inside the canvas's clip, and not empty. A format
 * brings all of its functions into a program, so each does only what no other can do as fast.
 */
struct gw_pixel_format {
    uint8_t packing;
    uint8_t bits; /* A pixel. */
    void (*fill)(const gw_canvas *canvas, const gw_edges *area, gw_ink ink);
    void (*trace)(const gw_canvas *canvas, const gw_trace *trace, gw_ink ink);
    /* Draws a source in pages, or of the format's own packing. */
    void (*blit)(const gw_canvas *canvas, const gw_source *source, const gw_edges *area,
                 gw_ink ink);
    /* Draws a source of any packing, each pixel `scale` times as wide and high. */
    void (*stretch)(const gw_canvas *canvas, const gw_source *source, const gw_edges *area,
                    gw_ink ink, int32_t scale);
    /* Blends ink into a run of one row, by a coverage of 0 to 255 a pixel. NULL on one bit. */
    void (*cover)(const gw_canvas *canvas, int32_t x, int32_t y, const uint8_t *coverage,
                  size_t count, gw_ink ink);
    /* Optional: copies an area of `frame`, in this format, to a dark strip if it has a fast way. */
    bool (*copy)(const gw_canvas *frame, const gw_canvas *strip, const gw_edges *area);
};

/* Fills the part of `area` inside the clip. */
void gw_fill_edges(const gw_canvas *canvas, const gw_edges *area, gw_ink ink);

/*
 * Draws a glyph: a bitmap of any packing, at any coordinates and a scale of 1 to 16, clipped. It
 * links nothing but the canvas's own format.
 */
void gw_blit_scaled(const gw_canvas *canvas, const gw_bitmap *bitmap, int32_t x, int32_t y,
                    int32_t scale, gw_ink ink);

GW_INLINE void gw_blit(const gw_canvas *canvas, const gw_bitmap *bitmap, int32_t x, int32_t y,
                       gw_ink ink) {
    gw_blit_scaled(canvas, bitmap, x, y, 1, ink);
}

/*
 * Draws a picture inside `area`, which must lie within both it and the clip, and not be empty. For
 * a packing that the format cannot blit, this is larger than gw_blit() and several times as fast.
 */
void gw_draw_source(const gw_canvas *canvas, const gw_source *source, const gw_edges *area,
                    gw_ink ink);

GW_INLINE bool gw_can_blit(const gw_canvas *canvas, uint8_t packing) {
    return packing == GW_PACKING_PAGES || packing == canvas->format->packing;
}

/* On one bit a pixel, every ink is `(old & ~(lit & clears)) ^ (lit & flips)`. */
GW_INLINE uint32_t gw_ink_clears(gw_ink ink) {
    return ink == GW_INK_INVERT ? 0U : UINT32_MAX;
}

GW_INLINE uint32_t gw_ink_flips(gw_ink ink) {
    return ink == GW_INK_CLEAR || ink >> 3 == GW_INK_GREY(0) >> 3 ? 0U : UINT32_MAX;
}

#endif
