/* Mirroring and transposing blocks of pixels, in the packings that controllers have. */
#ifndef GW_RENDER_RASTER_TURN_H
#define GW_RENDER_RASTER_TURN_H

#include "render/base/edges.h"

/* Lines of bytes: rows of pixels, or pages. */
typedef struct gw_tile {
    uint8_t *bytes;
    size_t stride, length, lines;
} gw_tile;

typedef struct gw_turner {
    /* A block's left edge and width are multiples of this many pixels. */
    uint8_t alignment;
    uint8_t rows_a_line, columns_a_byte;
    void (*flip_x)(const gw_tile *block);
    void (*flip_y)(const gw_tile *block);
    /* Makes the columns of `from`, whose lines lie end to end, the rows of `to`, which is dark. */
    void (*transpose)(const gw_tile *to, const uint8_t *from);
} gw_turner;

/* In pages, a block's bytes and stride are multiples of four. */
extern const gw_turner gw_page_turner, gw_grey4_turner, gw_row_turner;

#endif
