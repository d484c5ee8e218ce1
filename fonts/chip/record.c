#include "fonts/chip/record.h"

#define STRIP 16U /* The columns that are turned at once. */

size_t gw_chip_record_size(const gw_chip_table *table) {
    return gw_record_size(table);
}

/* Exchanges the bits of `low` that `mask` picks with those of `high` that lie `distance` above. */
GW_INLINE void exchange(uint32_t *high, uint32_t *low, uint32_t mask, unsigned distance) {
    uint32_t difference = (*high >> distance ^ *low) & mask;
    *low ^= difference;
    *high ^= difference << distance;
}

GW_INLINE uint32_t two_bytes(const uint8_t *at) {
    return at[0] | (uint32_t)at[1] << 8;
}

/* Two bytes of a row, and above them two of the next. */
GW_INLINE uint32_t two_rows(const uint8_t *row, size_t stride) {
    return two_bytes(row) | two_bytes(row + stride) << 16;
}

/*
 * Turns 8 rows of a strip into its columns. A pixel's place in the four words has 7 bits, and each
 * step trades one of the two that pick its word for one of the others.
 */
GW_NOINLINE void turn_strip(const uint8_t *rows, size_t stride, uint8_t *out) {
    uint32_t a, b, c, d;
    if (stride == STRIP / 8U && gw_can_load(rows)) {
        a = gw_little_endian(gw_load(rows));
        b = gw_little_endian(gw_load(rows + 4));
        c = gw_little_endian(gw_load(rows + 8));
        d = gw_little_endian(gw_load(rows + 12));
    } else {
        a = two_rows(rows, stride);
        b = two_rows(rows + 2U * stride, stride);
        c = two_rows(rows + 4U * stride, stride);
        d = two_rows(rows + 6U * stride, stride);
    }
    exchange(&a, &c, 0x0F0F0F0FU, 4);
    exchange(&b, &d, 0x0F0F0F0FU, 4);
    exchange(&a, &b, 0x33333333U, 2);
    exchange(&c, &d, 0x33333333U, 2);
    exchange(&b, &a, 0x0000FFFFU, 16);
    exchange(&d, &c, 0x0000FFFFU, 16);
    exchange(&b, &a, 0x55555555U, 1);
    exchange(&d, &c, 0x55555555U, 1);
    exchange(&a, &b, 0x00FF00FFU, 8);
    exchange(&c, &d, 0x00FF00FFU, 8);
    gw_store(out, gw_little_endian(c));
    gw_store(out + 4, gw_little_endian(a));
    gw_store(out + 8, gw_little_endian(d));
    gw_store(out + 12, gw_little_endian(b));
}

/* Copies `count` bytes, at least one, that lie `step` apart. */
GW_INLINE void gather(const uint8_t *from, size_t step, size_t count, uint8_t *out) {
    const uint8_t *end = out + count;
    do {
        *out++ = *from;
        from += step;
    } while (out != end);
}

/* For a strip that is cut short, or that cannot be stored as words. */
GW_NOINLINE void turn_part(const uint8_t *rows, size_t stride, uint8_t *out, size_t count) {
    gw_quad strip[STRIP / sizeof(gw_quad)];
    turn_strip(rows, stride, (uint8_t *)strip);
    gather((const uint8_t *)strip, 1, count < STRIP ? count : STRIP, out);
}

GW_INLINE void page_from_rows(const uint8_t *rows, size_t stride, size_t width, uint8_t *out) {
    for (;; rows += STRIP / 8U, out += STRIP, width -= STRIP) {
        if (width >= STRIP && gw_can_load(out)) {
            turn_strip(rows, stride, out);
        } else {
            turn_part(rows, stride, out, width);
        }
        if (width <= STRIP) {
            return;
        }
    }
}

GW_NOINLINE void copy_pages(const gw_chip_table *table, const uint8_t *cell, size_t width,
                            uint8_t *out) {
    size_t pages = (table->height + 7U) / 8U;
    for (size_t page = 0; page < pages; page++, out += width) {
        if (table->layout == GW_CHIP_PAGES) {
            memcpy(out, cell + page * table->width, width);
        } else {
            gather(cell + page, pages, width, out);
        }
    }
}

void gw_chip_unpack(const gw_chip_table *table, const uint8_t *cell, size_t width, uint8_t *out) {
    uint8_t *end = out + (table->height + 7U) / 8U * width;
    if (table->layout == GW_CHIP_ROWS) {
        size_t stride = (table->width + 7U) / 8U;
        do {
            page_from_rows(cell, stride, width, out);
            cell += 8U * stride;
        } while ((out += width) != end);
    } else {
        copy_pages(table, cell, width, out);
    }
    /* What lies below the cell is not lit. */
    if (table->height % 8U != 0U) {
        for (out = end - width; out != end; out++) {
            *out = (uint8_t)(*out & ~(0xFFU << table->height % 8U));
        }
    }
}
