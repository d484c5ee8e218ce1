/* Reading the pixels of a source. Rows and columns here count from its first pixel. */
#ifndef GW_RENDER_RASTER_SOURCE_H
#define GW_RENDER_RASTER_SOURCE_H

#include "render/raster/raster.h"

/* The most pixels of a row that are read at once, into a buffer on the stack. */
#define GW_CHUNK 32

GW_INLINE unsigned gw_packing_bits(uint8_t packing) {
    return packing <= GW_PACKING_XBM ? 1U : 1U << (packing - GW_PACKING_XBM);
}

GW_INLINE bool gw_is_grey(uint8_t packing) {
    return packing >= GW_PACKING_GREY2;
}

/* Whether the source's pixels are more than lit or dark on this canvas. */
GW_INLINE bool gw_blends(const gw_canvas *canvas, const gw_source *source) {
    return gw_is_grey(source->packing) && canvas->format->cover != NULL;
}

/* The byte that holds a row's first pixel. */
GW_INLINE const uint8_t *gw_source_row(const gw_source *source, size_t row) {
    return source->pixels + (source->packing == GW_PACKING_PAGES ? row / 8U : row) * source->stride;
}

/* Walks along a row of any packing, in which a pixel's highest bit says whether it is lit. */
typedef struct gw_bit_reader {
    const uint8_t *row;
    uint32_t bit;
    unsigned step;
    unsigned order; /* 7 where the bits of a byte count from the highest. */
} gw_bit_reader;

GW_INLINE gw_bit_reader gw_bit_reader_at(const gw_source *source, size_t column, size_t row) {
    gw_bit_reader reader = {gw_source_row(source, row), 0, 8, (unsigned)(row % 8U)};
    if (source->packing != GW_PACKING_PAGES) {
        reader.step = gw_packing_bits(source->packing);
        reader.order = source->packing == GW_PACKING_XBM ? 0U : 7U;
    }
    reader.bit = (uint32_t)column * reader.step;
    return reader;
}

/* The next pixel in bit 0. In pages, the bits above it are the rest of its page's column. */
GW_INLINE unsigned gw_read_bit(gw_bit_reader *reader) {
    unsigned bits = (unsigned)reader->row[reader->bit / 8U] >> (reader->bit % 8U ^ reader->order);
    reader->bit += reader->step;
    return bits;
}

/*
 * Along one axis of an enlarged source, the pixel that covers a coordinate, and where it ends.
 * Counting, in place of dividing, keeps a division routine out of Cortex-M0 builds.
 */
typedef struct gw_cell {
    size_t index;
    int32_t end;
} gw_cell;

GW_INLINE void gw_cell_seek(gw_cell *cell, int32_t coordinate, int32_t scale) {
    for (; cell->end <= coordinate; cell->end += scale) {
        cell->index++;
    }
}

/* Reads `count` pixels of a row, at least one, as coverages of 0 to 255. */
void gw_source_read(const gw_source *source, size_t column, size_t row, size_t count, uint8_t *out);

/* Up to 8 rows and GW_CHUNK columns of a source, as lit or dark pixels in pages. */
typedef struct gw_chunk {
    gw_source source;
    gw_quad words[GW_CHUNK / 4];
} gw_chunk;

/* Reads a piece that gw_next_piece() gave. Pixels outside it are unspecified. */
void gw_chunk_read(gw_chunk *chunk, const gw_source *source, const gw_edges *piece);

/*
 * Cuts `area` into pieces that fit a chunk, and that begin on a byte of the source and a page of
 * the canvas where they can. Start from gw_before_pieces(). False when there are no more.
 */
bool gw_next_piece(gw_edges *piece, const gw_canvas *canvas, const gw_source *source,
                   const gw_edges *area);

GW_INLINE gw_edges gw_before_pieces(const gw_edges *area) {
    return (gw_edges){area->right, area->top, area->right, area->top};
}

#endif
