/* What a pixel format implements, and the drawing that the rest of render/ builds on. */
#ifndef GW_RENDER_RASTER_RASTER_H
#define GW_RENDER_RASTER_RASTER_H

#include "render/base/edges.h"
#include <glyphwire/canvas.h>

/* Pixels to be drawn, and where on the canvas their first one goes. */
typedef struct gw_source {
    const uint8_t *pixels;
    size_t stride;
    int32_t x, y;
    uint8_t packing;
} gw_source;

/*
 * Every area and run given to a format is inside the canvas's clip, and not empty. A format
 * brings all of its functions into a program, so each does only what no other can do as fast.
 * Thin lines are drawn in trace.c, which knows pages and rows of up to 8 bits a pixel, and else
 * fills.
 */
struct gw_pixel_format {
    uint8_t packing;
    uint8_t bits;  /* A pixel. */
    uint8_t blits; /* Bit n is set if `blit` takes packing n. All take pages and their own. */
    void (*fill)(const gw_canvas *canvas, const gw_edges *area, gw_ink ink);
    void (*blit)(const gw_canvas *canvas, const gw_source *source, const gw_edges *area,
                 gw_ink ink);
    /* Draws a source of any packing, `scale` times as wide and high. See gw_stretch(). */
    void (*stretch)(const gw_canvas *canvas, const gw_source *source, const gw_edges *area,
                    gw_ink ink, int32_t scale);
    /* Blends ink into a run of one row, by a coverage of 0 to 255 a pixel. NULL on one bit. */
    void (*cover)(const gw_canvas *canvas, int32_t x, int32_t y, const uint8_t *coverage,
                  size_t count, gw_ink ink);
};

/* Of two results of drawing, the one to report. A failure can wait until nothing is busy. */
GW_INLINE gw_status gw_graver(gw_status a, gw_status b) {
    return b == GW_OK || a == GW_PENDING ? a : b;
}

/* A canvas or a node keeps its colour as a complement, so that one which is all 0 draws white. */
GW_INLINE uint16_t gw_tint_of(gw_color color) {
    return color != 0U ? (uint16_t)~color : 0U;
}

/* Makes that point of the canvas its 0, 0. */
GW_INLINE void gw_move_origin(gw_canvas *canvas, int32_t x, int32_t y) {
    canvas->x -= x;
    canvas->y -= y;
    gw_translate_edges(&canvas->clip, -x, -y);
}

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

/* Draws an area of another canvas, at the same coordinates, on a part of this one that is dark. */
GW_INLINE void gw_draw_canvas(const gw_canvas *canvas, const gw_canvas *from, gw_edges area) {
    if (gw_intersect(&area, &canvas->clip)) {
        gw_source source = {from->pixels, from->stride, from->x, from->y, from->format->packing};
        gw_draw_source(canvas, &source, &area, GW_INK_SET);
    }
}

GW_INLINE bool gw_can_blit(const gw_canvas *canvas, uint8_t packing) {
    return (canvas->format->blits >> packing & 1) != 0;
}

/* On one bit a pixel, every ink is `(old & ~(lit & clears)) ^ (lit & flips)`. */
GW_INLINE uint32_t gw_ink_clears(gw_ink ink) {
    return ink == GW_INK_INVERT ? 0U : UINT32_MAX;
}

GW_INLINE uint32_t gw_ink_flips(gw_ink ink) {
    const uint32_t dark_inks = UINT32_C(1) << GW_INK_CLEAR | UINT32_C(0xFF) << GW_INK_GREY(0);
    return (dark_inks >> (ink & 31U) & 1U) - 1U;
}

#endif
