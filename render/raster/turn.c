#include "render/raster/turn.h"

GW_INLINE gw_quad *line_of_words(const gw_tile *block, size_t line) {
    return (gw_quad *)(void *)(block->bytes + line * block->stride);
}

/* Exchanges the bits of `mask` with those `distance` above them. */
GW_INLINE uint32_t exchanged(uint32_t word, uint32_t mask, unsigned distance) {
    return (word & mask) << distance | (word >> distance & mask);
}

GW_INLINE uint32_t each_byte_reversed(uint32_t word) {
    word = exchanged(word, 0x55U * GW_EACH_BYTE, 1);
    word = exchanged(word, 0x33U * GW_EACH_BYTE, 2);
    return exchanged(word, 0x0FU * GW_EACH_BYTE, 4);
}

static void flip_pages_x(const gw_tile *block) {
    for (size_t line = 0; line < block->lines; line++) {
        gw_quad *left = line_of_words(block, line);
        gw_quad *right = left + block->length / 4U;
        do {
            uint32_t word = *left;
            *left++ = gw_reverse_bytes(*--right);
            *right = gw_reverse_bytes(word);
        } while (left != right);
    }
}

/* A middle page is exchanged with itself. */
static void flip_pages_y(const gw_tile *block) {
    for (size_t line = 0; 2U * line < block->lines; line++) {
        gw_quad *upper = line_of_words(block, line);
        gw_quad *lower = line_of_words(block, block->lines - 1U - line);
        const gw_quad *end = upper + block->length / 4U;
        do {
            uint32_t word = each_byte_reversed(*upper);
            *upper++ = each_byte_reversed(*lower);
            *lower++ = word;
        } while (upper != end);
    }
}

static void transpose_pages(const gw_tile *to, const uint8_t *from) {
    for (size_t line = 0; line < to->lines; line++) {
        const gw_quad *in = (const gw_quad *)(const void *)from + 2U * line;
        gw_quad *out = line_of_words(to, line);
        const gw_quad *end = out + to->length / 4U;
        size_t step = 2U * to->lines;
        size_t at = 0;
        do {
            uint32_t low = gw_little_endian(in[at]);
            uint32_t high = gw_little_endian(in[at + 1U]);
            if ((low | high) != 0U) {
                gw_transpose_words(&low, &high);
                out[0] = gw_little_endian(low);
                out[1] = gw_little_endian(high);
            }
            at += step;
        } while ((out += 2) != end);
    }
}

const gw_turner gw_page_turner = {8, 8, 1, flip_pages_x, flip_pages_y, transpose_pages};

/* A middle byte is exchanged with itself. */
static void flip_grey_x(const gw_tile *block) {
    for (size_t line = 0; line < block->lines; line++) {
        uint8_t *left = block->bytes + line * block->stride;
        for (uint8_t *right = left + block->length; left < right;) {
            uint8_t pair = (uint8_t)exchanged(*left, 0x0F, 4);
            *left++ = (uint8_t)exchanged(*--right, 0x0F, 4);
            *right = pair;
        }
    }
}

static void flip_lines(const gw_tile *block) {
    for (size_t line = 0; line < block->lines / 2U; line++) {
        uint8_t *upper = block->bytes + line * block->stride;
        uint8_t *lower = block->bytes + (block->lines - 1U - line) * block->stride;
        for (const uint8_t *end = upper + block->length; upper != end;) {
            uint8_t pair = *upper;
            *upper++ = *lower;
            *lower++ = pair;
        }
    }
}

/* In squares of two pixels by two. */
static void transpose_grey(const gw_tile *to, const uint8_t *from) {
    size_t length = to->lines / 2U;
    for (size_t column = 0; column < to->length; column++, from += 2U * length) {
        uint8_t *out = to->bytes + column;
        for (size_t i = 0; i < length; i++) {
            unsigned upper = from[i];
            unsigned lower = from[length + i];
            out[2U * i * to->stride] = (uint8_t)((upper & 0xF0U) | lower >> 4);
            out[(2U * i + 1U) * to->stride] = (uint8_t)(upper << 4 | (lower & 0x0FU));
        }
    }
}

const gw_turner gw_grey4_turner = {2, 1, 2, flip_grey_x, flip_lines, transpose_grey};

static void flip_rows_x(const gw_tile *block) {
    for (size_t line = 0; line < block->lines; line++) {
        uint8_t *left = block->bytes + line * block->stride;
        for (uint8_t *right = left + block->length; left < right;) {
            uint32_t both = each_byte_reversed((uint32_t)*left << 8 | *--right);
            *left++ = (uint8_t)both;
            *right = (uint8_t)(both >> 8);
        }
    }
}

/* Of one strip. The leftmost pixel is the highest bit, so both sides count from the far end. */
static void transpose_rows(const gw_tile *to, const uint8_t *from) {
    for (size_t column = 0; column < to->length; column++, from += 8) {
        uint8_t block[8];
        for (size_t i = 0; i < 8U; i++) {
            block[i] = from[7U - i];
        }
        gw_transpose(block);
        for (size_t i = 0; i < 8U; i++) {
            to->bytes[i * to->stride + column] = block[7U - i];
        }
    }
}

const gw_turner gw_row_turner = {8, 1, 8, flip_rows_x, flip_lines, transpose_rows};
