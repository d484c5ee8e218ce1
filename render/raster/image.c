/* Pictures, with and without masks. */
#include <glyphwire/image.h>

#include "render/raster/source.h"

/* Describes a bitmap as a source, and narrows `area` to it. False if nothing is left. */
static bool place(gw_source *source, const gw_bitmap *bitmap, gw_point at, gw_edges *area) {
    *source = (gw_source){bitmap->pixels, gw_bitmap_stride(bitmap), at.x, at.y, bitmap->packing};
    const gw_edges whole = gw_edges_of(&(gw_rect){at.x, at.y, bitmap->width, bitmap->height});
    return gw_intersect(area, &whole);
}

void gw_draw_bitmap(const gw_canvas *canvas, const gw_bitmap *bitmap, gw_point at, gw_ink ink) {
    gw_source source;
    gw_edges area = canvas->clip;
    if (place(&source, bitmap, at, &area)) {
        gw_draw_source(canvas, &source, &area, ink);
    }
}

/* Grey pixels keep their levels, so each run of the mask is drawn as a picture of its own. */
GW_NOINLINE void blend_under(const gw_canvas *canvas, const gw_source *picture,
                             const gw_chunk *opaque, const gw_edges *piece, gw_ink ink) {
    const uint8_t *columns = opaque->source.pixels + (piece->left - opaque->source.x);
    int32_t width = piece->right - piece->left;
    unsigned rows = 1;
    for (int32_t y = piece->top; y < piece->bottom; y++, rows <<= 1) {
        for (int32_t x = 0; x < width; x++) {
            int32_t first = x;
            while (x < width && (columns[x] & rows) != 0U) {
                x++;
            }
            if (x != first) {
                gw_edges run = {piece->left + first, y, piece->left + x, y + 1};
                gw_draw_source(canvas, picture, &run, ink);
            }
        }
    }
}

GW_NOINLINE void blit_under(const gw_canvas *canvas, const gw_source *picture,
                            const gw_chunk *opaque, const gw_edges *piece, gw_ink ink) {
    gw_chunk lit;
    gw_chunk_read(&lit, picture, piece);
    for (int32_t x = 0; x < piece->right - lit.source.x; x += 4) {
        lit.words[x >> 2] &= opaque->words[x >> 2];
    }
    canvas->format->blit(canvas, &lit.source, piece, ink);
}

GW_NOINLINE void draw_masked(const gw_canvas *canvas, const gw_bitmap *bitmap,
                             const gw_bitmap *mask, gw_point at, gw_ink ink) {
    gw_source picture;
    gw_source stencil;
    gw_edges area = canvas->clip;
    if (!place(&picture, bitmap, at, &area) || !place(&stencil, mask, at, &area)) {
        return;
    }
    gw_chunk opaque;
    for (gw_edges piece = gw_before_pieces(&area);
         gw_next_piece(&piece, canvas, &stencil, &area);) {
        gw_chunk_read(&opaque, &stencil, &piece);
        if (ink != GW_INK_INVERT) {
            gw_ink background = ink == GW_INK_CLEAR ? GW_INK_SET : GW_INK_CLEAR;
            canvas->format->blit(canvas, &opaque.source, &piece, background);
        }
        (gw_blends(canvas, &picture) ? blend_under : blit_under)(canvas, &picture, &opaque, &piece,
                                                                 ink);
    }
}

void gw_draw_image(const gw_canvas *canvas, const gw_bitmap *bitmap, const gw_bitmap *mask,
                   gw_point at, gw_ink ink) {
    if (mask == NULL) {
        gw_draw_bitmap(canvas, bitmap, at, ink);
    } else {
        draw_masked(canvas, bitmap, mask, at, ink);
    }
}
