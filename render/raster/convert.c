/* Pictures in a packing that the canvas cannot blit. They pass through pages, a chunk at a time. */
#include "render/raster/source.h"

bool gw_next_piece(gw_edges *piece, const gw_canvas *canvas, const gw_source *source,
                   const gw_edges *area) {
    piece->left = piece->right;
    if (piece->left == area->right) {
        if (piece->bottom == area->bottom) {
            return false;
        }
        piece->left = area->left;
        piece->top = piece->bottom;
        piece->bottom = gw_min(piece->top + 8 - ((piece->top - canvas->y) & 7), area->bottom);
    }
    piece->right = gw_min(piece->left + GW_CHUNK - ((piece->left - source->x) & 7), area->right);
    return true;
}

static void chunk_from_pages(uint8_t *out, const gw_source *source, size_t column, size_t row,
                             size_t width, size_t height) {
    const uint8_t *upper = gw_source_row(source, row) + column;
    const uint8_t *lower = gw_source_row(source, row + height - 1U) + column;
    do {
        width--;
        out[width] = (uint8_t)(((unsigned)lower[width] << 8 | upper[width]) >> row % 8U);
    } while (width != 0U);
}

GW_INLINE uint32_t reversed_bytes(uint32_t word) {
    return word << 24 | (word & 0xFF00U) << 8 | (word >> 8 & 0xFF00U) | word >> 24;
}

/*
 * Turns blocks of 8 by 8, from the bottom row up. The product is four copies of a row's byte, nine
 * bits apart, so that each of its bytes has another of the pixels in bit 7, and another in bit 3.
 */
static void chunk_from_rows(gw_quad *out, const gw_source *source, size_t column, size_t row,
                            size_t width, size_t height) {
    size_t stride = source->stride;
    const uint8_t *top = gw_source_row(source, row) + column / 8U;
    for (const uint8_t *end = top + (width + 7U) / 8U; top != end; top++, out += 2) {
        uint32_t high = 0;
        uint32_t low = 0;
        size_t at = height * stride;
        do {
            uint32_t copies = top[at -= stride] * UINT32_C(0x08040201);
            high = (copies >> 7 & GW_EACH_BYTE) + (high << 1);
            low = (copies >> 3 & GW_EACH_BYTE) + (low << 1);
        } while (at != 0U);
        bool is_xbm = source->packing == GW_PACKING_XBM;
        out[0] = gw_little_endian(is_xbm ? reversed_bytes(low) : high);
        out[1] = gw_little_endian(is_xbm ? reversed_bytes(high) : low);
    }
}

static void chunk_from_grey(uint8_t *out, const gw_source *source, size_t column, size_t row,
                            size_t width, size_t height) {
    size_t stride = source->stride;
    unsigned bits = gw_packing_bits(source->packing);
    const uint8_t *first = gw_source_row(source, row);
    uint32_t bit = (uint32_t)column * bits;
    for (const uint8_t *end = out + width; out != end; bit += bits) {
        const uint8_t *top = first + bit / 8U;
        unsigned highest = 0x80U >> bit % 8U;
        unsigned lit = 0;
        size_t at = height * stride;
        do {
            lit = (top[at -= stride] & highest) + (lit << 1);
        } while (at != 0U);
        *out++ = (uint8_t)(lit >> (7U - bit % 8U));
    }
}

void gw_chunk_read(gw_chunk *chunk, const gw_source *source, const gw_edges *piece) {
    size_t column = (size_t)(piece->left - source->x) & ~(size_t)7;
    size_t row = (size_t)(piece->top - source->y);
    size_t width = (size_t)(piece->right - source->x) - column;
    size_t height = (size_t)(piece->bottom - piece->top);
    uint8_t *bytes = (uint8_t *)chunk->words;
    chunk->source =
        (gw_source){bytes, GW_CHUNK, source->x + (int32_t)column, piece->top, GW_PACKING_PAGES};
    if (source->packing == GW_PACKING_PAGES) {
        chunk_from_pages(bytes, source, column, row, width, height);
    } else if (gw_is_grey(source->packing)) {
        chunk_from_grey(bytes, source, column, row, width, height);
    } else {
        chunk_from_rows(chunk->words, source, column, row, width, height);
    }
}

GW_NOINLINE void draw_chunks(const gw_canvas *canvas, const gw_source *source, const gw_edges *area,
                             gw_ink ink) {
    gw_chunk chunk;
    for (gw_edges piece = gw_before_pieces(area); gw_next_piece(&piece, canvas, source, area);) {
        gw_chunk_read(&chunk, source, &piece);
        canvas->format->blit(canvas, &chunk.source, &piece, ink);
    }
}

void gw_draw_source(const gw_canvas *canvas, const gw_source *source, const gw_edges *area,
                    gw_ink ink) {
    if (gw_can_blit(canvas, source->packing)) {
        canvas->format->blit(canvas, source, area, ink);
    } else if (gw_blends(canvas, source)) {
        canvas->format->stretch(canvas, source, area, ink, 1);
    } else {
        draw_chunks(canvas, source, area, ink);
    }
}
