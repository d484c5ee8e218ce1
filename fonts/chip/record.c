#include "fonts/chip/record.h"

#include <string.h>

size_t gw_chip_record_size(const gw_chip_table *table) {
    size_t cell = table->layout == GW_CHIP_ROWS ? (table->width + 7U) / 8U * table->height
                                                : (table->height + 7U) / 8U * table->width;
    return cell + (table->advance == 0U ? 2U : 0U);
}

/* Exchanges the bits that `mask` picks with those `distance` above them. */
static uint32_t exchange(uint32_t bits, uint32_t mask, unsigned distance) {
    uint32_t difference = (bits ^ bits >> distance) & mask;
    return bits ^ difference ^ difference << distance;
}

/* Turns up to 8 rows of one byte into 8 columns: within 2x2 squares, then 4x4, then the whole. */
static void transpose(const uint8_t *rows, size_t stride, size_t count, uint8_t columns[8]) {
    uint32_t half[2] = {0, 0};
    for (size_t y = 0; y < count; y++) {
        half[y / 4U] |= (uint32_t)rows[y * stride] << (y % 4U * 8U);
    }
    uint32_t upper = exchange(exchange(half[0], 0x00AA00AAU, 7), 0xCCCCU, 14);
    uint32_t lower = exchange(exchange(half[1], 0x00AA00AAU, 7), 0xCCCCU, 14);
    uint32_t left = (lower & 0xF0F0F0F0U) | (upper >> 4 & 0x0F0F0F0FU);
    uint32_t right = (lower << 4 & 0xF0F0F0F0U) | (upper & 0x0F0F0F0FU);
    for (size_t x = 4; x-- > 0U; left >>= 8, right >>= 8) {
        columns[x] = (uint8_t)left;
        columns[x + 4U] = (uint8_t)right;
    }
}

static void page_from_rows(const uint8_t *rows, size_t stride, size_t count, size_t width,
                           uint8_t *out) {
    for (size_t x = 0; x < width; x += 8U) {
        uint8_t columns[8];
        transpose(rows + x / 8U, stride, count, columns);
        memcpy(out + x, columns, width - x < 8U ? width - x : 8U);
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
