/* Reading the pixels of a source. Rows and columns here count from its first pixel. */
#ifndef GW_RENDER_RASTER_SOURCE_H
#define GW_RENDER_RASTER_SOURCE_H

#include "render/raster/raster.h"

GW_INLINE unsigned gw_packing_bits(uint8_t packing) {
    /* 1, 1, 1, 2, 4, 8, 16 and 16, as the exponents of two. */
    return 1U << (UINT32_C(0x44321000) >> packing % 8U * 4U & 7U);
}

GW_INLINE bool gw_is_color(uint8_t packing) {
    return packing >= GW_PACKING_RGB565_BE;
}

GW_INLINE uint32_t gw_rgb565_at(const uint8_t *from, uint8_t packing) {
    size_t high = packing == GW_PACKING_RGB565_LE;
    return (uint32_t)from[high] << 8 | from[1U - high];
}

/* The brightness, from 0 to 255, of the colour pixel at `from`. */
GW_INLINE uint8_t gw_brightness_at(const uint8_t *from, uint8_t packing) {
    uint32_t pixel = gw_rgb565_at(from, packing);
    /* The weights of ITU-R BT.601, times 256 x 255 over each channel's brightest. */
    return (
        uint8_t)(((pixel >> 11) * 630U + (pixel >> 5 & 63U) * 608U + (pixel & 31U) * 240U + 128U) >>
                 8);
}

GW_INLINE bool gw_is_grey(uint8_t packing) {
    return packing >= GW_PACKING_GREY2;
}

/* Whether the source's pixels are more than lit or dark on this canvas. */
GW_INLINE bool gw_blends(const gw_canvas *canvas, const gw_source *source) {
    return gw_is_grey(source->packing) && canvas->format->cover != NULL;
}

/* Walks along a row of any packing but colour, pointing at the highest bit of each pixel. */
typedef struct gw_bit_reader {
    const uint8_t *row;
    uint32_t bit;
    unsigned step;
    unsigned order; /* Exclusive-or with this takes the count of bits to a place in the byte. */
} gw_bit_reader;

GW_INLINE gw_bit_reader gw_bit_reader_at(const gw_source *source, size_t column, size_t row) {
    static const uint8_t steps[] = {8, 1, 1, 2, 4, 8};
    unsigned step = steps[source->packing];
    unsigned order = source->packing == GW_PACKING_XBM ? 0U : 7U;
    if (source->packing == GW_PACKING_PAGES) {
        order = (unsigned)(row % 8U);
        row /= 8U;
    }
    return (gw_bit_reader){source->pixels + row * source->stride, (uint32_t)column * step, step,
                           order};
}

/* The next pixel's highest bit in bit 0. In pages, those above it are the pixels below. */
GW_INLINE unsigned gw_read_bits(gw_bit_reader *reader) {
    unsigned bits = (unsigned)reader->row[reader->bit / 8U] >> (reader->bit % 8U ^ reader->order);
    reader->bit += reader->step;
    return bits;
}

/* Whether the next pixel is at least half lit. */
GW_INLINE bool gw_read_lit(gw_bit_reader *reader) {
    return (gw_read_bits(reader) & 1U) != 0U;
}

/* What takes a packing's levels to 0 to 255. */
typedef struct gw_depth {
    unsigned lower_bits, brightest, factor;
} gw_depth;

GW_INLINE gw_depth gw_depth_of(uint8_t packing) {
    static const uint8_t factors[] = {255, 255, 255, 85, 17, 1};
    unsigned bits = gw_packing_bits(packing);
    return (gw_depth){bits - 1U, (1U << bits) - 1U, factors[packing]};
}

GW_INLINE uint8_t gw_read_level(gw_bit_reader *reader, gw_depth depth) {
    unsigned lowest = (unsigned)(reader->bit % 8U) ^ (reader->order - depth.lower_bits);
    unsigned level = (unsigned)reader->row[reader->bit / 8U] >> lowest & depth.brightest;
    reader->bit += reader->step;
    return (uint8_t)(level * depth.factor);
}

/* A place along one axis of an enlarged source: its pixel, and how much of that is left. */
typedef struct gw_cell {
    size_t index;
    int32_t rest;
} gw_cell;

/* Counting, in place of dividing, keeps a division routine out of Cortex-M0 builds. */
GW_INLINE gw_cell gw_cell_at(int32_t offset, int32_t scale) {
    gw_cell cell = {0, scale - offset};
    for (; cell.rest <= 0; cell.rest += scale) {
        cell.index++;
    }
    return cell;
}

/* Turns the two blocks of 4 by 4 bits in a word: the corners of each 2 by 2, then of the whole. */
GW_INLINE uint32_t gw_turn_quarters(uint32_t word) {
    uint32_t swap = (word ^ word >> 7) & UINT32_C(0x00AA00AA);
    word ^= swap ^ swap << 7;
    swap = (word ^ word >> 14) & UINT32_C(0x0000CCCC);
    return word ^ swap ^ swap << 14;
}

/* Turns eight bytes, from the lowest of `first`: bit j of byte i becomes bit i of byte j. */
GW_INLINE void gw_turn_block(uint32_t *first, uint32_t *second) {
    uint32_t swap = (*second ^ *first >> 4) & UINT32_C(0x0F0F0F0F);
    *first = gw_turn_quarters(*first ^ swap << 4);
    *second = gw_turn_quarters(*second ^ swap);
}

#endif
