/*
 * How a bitmap becomes decisions, each in the context of the pixels that are already known. It is
 * all inline, so that the decoder takes a decision without a call.
 */
#ifndef GW_FONTS_PACK_CODING_H
#define GW_FONTS_PACK_CODING_H

#include "fonts/pack/format.h"

typedef bool gwf_decider(gwf_coder *coder, size_t model_index, bool bit);

/* A byte of a page, above which come the last two rows of the page before. */
GWF_INLINE unsigned with_rows_above(const uint8_t *pixels, size_t at, size_t stride) {
    return at >= stride ? (unsigned)pixels[at - stride] >> 6 : 0U;
}

/* One decision a pixel: is it lit? The context is two pixels above it and four to its left. */
GWF_INLINE void code_pages(gwf_coder *coder, gwf_decider *decide, size_t width, int height,
                           uint8_t *pixels) {
    for (; height > 0; height -= 8) {
        unsigned left = 0;
        unsigned further_left = 0;
        for (size_t x = 0; x < width; x++, coder->at++) {
            unsigned given = pixels[coder->at];
            unsigned column = with_rows_above(pixels, coder->at, width);
            for (int row = 0; row < 8 && row < height; row++) {
                unsigned context = (column >> row & 3U) | (left >> (row + 1) & 7U) << 2 |
                                   (further_left >> (row + 2) & 1U) << 5;
                if (decide(coder, context, (given >> row & 1U) != 0U)) {
                    column |= 4U << row;
                }
            }
            pixels[coder->at] = (uint8_t)(column >> 2);
            further_left = left;
            left = column;
        }
    }
}

typedef struct neighbours {
    unsigned left, above, corner;
} neighbours;

/* Carries an edge on, whether it is upright or level: the median of three guesses. */
GWF_INLINE unsigned predict(const neighbours *near) {
    unsigned low = near->left < near->above ? near->left : near->above;
    unsigned high = near->left + near->above - low;
    if (near->corner >= high) {
        return low;
    }
    return near->corner <= low ? high : low + high - near->corner;
}

/* Dark, dim, bright or full. */
GWF_INLINE unsigned shade(unsigned value, unsigned bits) {
    return bits == 2U ? value : (unsigned)(value > 0U) + (value > 7U) + (value > 14U);
}

/* Is the pixel as predicted? If not, its bits follow, from the highest. */
GWF_INLINE unsigned code_grey(gwf_coder *coder, gwf_decider *decide, const neighbours *near,
                              unsigned bits, unsigned given) {
    unsigned context =
        shade(near->left, bits) | shade(near->above, bits) << 2 | shade(near->corner, bits) << 4;
    size_t odds = GWF_CONTEXTS * (bits == 2U ? 1U : 1U + 4U) + (context << bits);
    unsigned predicted = predict(near);
    if (decide(coder, odds, given == predicted)) {
        return predicted;
    }
    unsigned node = 1;
    for (unsigned bit = bits; bit-- > 0U;) {
        node = 2U * node + decide(coder, odds + node, (given >> bit & 1U) != 0U);
    }
    return node - (1U << bits);
}

GWF_INLINE void code_row(gwf_coder *coder, gwf_decider *decide, int width, size_t stride,
                         unsigned bits, uint8_t *pixels) {
    unsigned full = (1U << bits) - 1U;
    neighbours near = {0};
    for (; width > 0; coder->at++) {
        unsigned given = pixels[coder->at];
        unsigned above = coder->at >= stride ? pixels[coder->at - stride] : 0U;
        unsigned byte = 0;
        for (unsigned shift = 8; shift > 0U && width > 0; width--) {
            shift -= bits;
            near.corner = near.above;
            near.above = above >> shift & full;
            near.left = code_grey(coder, decide, &near, bits, given >> shift & full);
            byte |= near.left << shift;
        }
        pixels[coder->at] = (uint8_t)byte;
    }
}

GWF_INLINE void code_bitmap(gwf_coder *coder, gwf_decider *decide, const gw_bitmap *bitmap,
                            uint8_t *pixels) {
    size_t stride = gw_bitmap_stride(bitmap);
    coder->at = 0;
    if (bitmap->packing == GW_PACKING_PAGES) {
        code_pages(coder, decide, stride, bitmap->height, pixels);
        return;
    }
    unsigned bits = bitmap->packing == GW_PACKING_GREY2 ? 2U : 4U;
    for (int y = 0; y < bitmap->height; y++) {
        code_row(coder, decide, bitmap->width, stride, bits, pixels);
    }
}

#endif
