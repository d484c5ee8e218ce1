#include "fonts/chip/record.h"

#include <glyphwire/internal/words.h>

size_t gw_chip_record_size(const gw_chip_table *table) {
    size_t cell = table->layout == GW_CHIP_ROWS ? (table->width + 7U) / 8U * table->height
                                                : (table->height + 7U) / 8U * table->width;
    return cell + (table->advance == 0U ? 2U : 0U);
}

/* Exchanges the bits that `mask` picks with those `distance` above them. */
GW_INLINE uint32_t exchange(uint32_t bits, uint32_t mask, unsigned distance) {
    uint32_t difference = (bits ^ bits >> distance) & mask;
    return bits ^ difference ^ difference << distance;
}

/* Up to four bytes that lie `stride` apart, the first lowest. */
GW_INLINE uint32_t gather(const uint8_t *rows, size_t stride, size_t count) {
    if (count >= 4U) {
        return rows[0] | (uint32_t)rows[stride] << 8 | (uint32_t)rows[2U * stride] << 16 |
               (uint32_t)rows[3U * stride] << 24;
    }
    uint32_t bytes = 0;
    while (count-- > 0U) {
        bytes = bytes << 8 | rows[count * stride];
    }
    return bytes;
}

/* Writes up to four bytes, the highest first. */
GW_INLINE void scatter(uint32_t bytes, size_t count, uint8_t *out) {
    if (count >= 4U) {
        out[0] = (uint8_t)(bytes >> 24);
        out[1] = (uint8_t)(bytes >> 16);
        out[2] = (uint8_t)(bytes >> 8);
        out[3] = (uint8_t)bytes;
        return;
    }
    for (; count > 0U; count--, bytes <<= 8) {
        *out++ = (uint8_t)(bytes >> 24);
    }
}

/* Turns up to 8 rows into columns, 8 at a time: within 2x2 squares, then 4x4, then the whole. */
static void page_from_rows(const uint8_t *rows, size_t stride, size_t count, size_t width,
                           uint8_t *out) {
    for (size_t x = 0; x < width; x += 8U, rows++) {
        uint32_t upper = gather(rows, stride, count);
        uint32_t lower = count > 4U ? gather(rows + 4U * stride, stride, count - 4U) : 0U;
        upper = exchange(exchange(upper, 0x00AA00AAU, 7), 0xCCCCU, 14);
        lower = exchange(exchange(lower, 0x00AA00AAU, 7), 0xCCCCU, 14);
        scatter((lower & 0xF0F0F0F0U) | (upper >> 4 & 0x0F0F0F0FU), width - x, out + x);
        if (width - x > 4U) {
            scatter((lower << 4 & 0xF0F0F0F0U) | (upper & 0x0F0F0F0FU), width - x - 4U,
                    out + x + 4U);
        }
    }
}

void gw_chip_unpack(const gw_chip_table *table, const uint8_t *cell, size_t width, uint8_t *out) {
    size_t pages = (table->height + 7U) / 8U;
    size_t stride = (table->width + 7U) / 8U;
    for (size_t page = 0; page < pages; page++, out += width) {
        size_t rows = page + 1U < pages ? 8U : table->height - page * 8U;
        if (table->layout == GW_CHIP_ROWS) {
            page_from_rows(cell + page * 8U * stride, stride, rows, width, out);
            continue;
        }
        for (size_t x = 0; x < width; x++) {
            size_t at = table->layout == GW_CHIP_PAGES ? page * table->width + x : x * pages + page;
            out[x] = (uint8_t)(cell[at] & 0xFFU >> (8U - rows));
        }
    }
}
