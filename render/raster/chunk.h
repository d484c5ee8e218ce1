/* Every format can blit pages, so other packings pass through them, a chunk at a time. */
#ifndef GW_RENDER_RASTER_CHUNK_H
#define GW_RENDER_RASTER_CHUNK_H

#include "render/raster/source.h"

/* The bytes of stack that are given to chunks. */
#define GW_CHUNK 64

/* Part of a picture, as lit and dark pixels in one page. */
typedef struct gw_chunk {
    gw_edges area;    /* Within one page of the canvas. */
    gw_source source; /* Begins a multiple of 8 columns into the picture. */
} gw_chunk;

GW_INLINE void gw_before_chunks(gw_chunk *chunk, const gw_edges *area) {
    chunk->area.right = area->right;
    chunk->area.bottom = area->top;
}

/* Goes on to the next part of `area`, of at most `width` columns. False if there is none. */
bool gw_next_chunk(gw_chunk *chunk, const gw_edges *area, const gw_source *picture, int32_t page_y,
                   int32_t width);

/* Writes the words that hold a chunk's columns. Pixels outside its area may be anything. */
typedef void gw_chunk_reader(gw_quad *out, const gw_source *picture, const gw_chunk *chunk);

gw_chunk_reader *gw_chunk_reader_for(const gw_source *picture);

GW_INLINE void gw_chunk_draw(const gw_canvas *canvas, gw_chunk *chunk, const gw_quad *words,
                             gw_ink ink) {
    chunk->source.pixels = (const uint8_t *)words;
    canvas->format->blit(canvas, &chunk->source, &chunk->area, ink);
}

/* gw_draw_source(), less its short cut for whole pages. */
void gw_draw_picture(const gw_canvas *canvas, const gw_source *source, const gw_edges *area,
                     gw_ink ink);

#endif
