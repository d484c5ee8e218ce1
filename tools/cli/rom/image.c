#include "tools/cli/rom/image.h"

#include "tools/cli/rom/map.h"

#include "render/base/explain.h"
#include <glyphwire/encoding.h>

#include <stdlib.h>
#include <string.h>
#include <unistr.h>

bool rom_is_uniform(const uint8_t *bytes, size_t size) {
    return size == 0U || memcmp(bytes, bytes + 1, size - 1U) == 0;
}

gw_status rom_image_read(input_file *image, const char *path, gw_error *error) {
    gw_status status = input_read(image, path, ROM_SIZE_MAX, error);
    if (status == GW_OK && rom_is_uniform(image->bytes, image->size)) {
        free(image->bytes);
        *image = (input_file){0};
        return GW_FAIL(
            error, GW_ERR_FORMAT,
            "%s: the image is blank; make one with 'glyphwire rom build' or 'glyphwire rom dump'",
            path);
    }
    return status;
}

/* Which bit of a record, counted from bit 0 of its first byte, is this pixel. */
static size_t bit_of(const gw_chip_table *table, size_t x, size_t y) {
    size_t start = table->advance == 0U ? 16U : 0U;
    switch (table->layout) {
    case GW_CHIP_ROWS:
        return start + y * ((table->width + 7U) / 8U * 8U) + (x ^ 7U);
    case GW_CHIP_PAGES:
        return start + (y / 8U * table->width + x) * 8U + y % 8U;
    default:
        return start + x * ((table->height + 7U) / 8U * 8U) + y;
    }
}

rom_cell rom_cell_read(const gw_chip_table *table, const uint8_t *record) {
    rom_cell cell = {.advance =
                         table->advance != 0U ? table->advance : rom_entry_read(record, false)};
    for (size_t y = 0; y < table->height; y++) {
        for (size_t x = 0; x < table->width; x++) {
            size_t bit = bit_of(table, x, y);
            cell.rows[y] |= ((uint32_t)record[bit / 8U] >> bit % 8U & 1U) << x;
        }
    }
    return cell;
}

void rom_cell_write(const gw_chip_table *table, const rom_cell *cell, uint8_t *record) {
    memset(record, 0, gw_chip_record_size(table));
    if (table->advance == 0U) {
        rom_entry_write(record, false, cell->advance);
    }
    for (size_t y = 0; y < table->height; y++) {
        for (size_t x = 0; x < table->width; x++) {
            size_t bit = bit_of(table, x, y);
            record[bit / 8U] |= (uint8_t)((cell->rows[y] >> x & 1U) << bit % 8U);
        }
    }
}

gw_edges rom_cell_ink(const rom_cell *cell) {
    gw_edges ink = {0};
    uint32_t columns = 0;
    for (int32_t y = 0; y < GW_CHIP_CELL_MAX; y++) {
        if (cell->rows[y] != 0U) {
            ink.top = columns == 0U ? y : ink.top;
            ink.bottom = y + 1;
            columns |= cell->rows[y];
        }
    }
    if (columns != 0U) {
        ink.left = __builtin_ctz(columns);
        ink.right = GW_CHIP_CELL_MAX - __builtin_clz(columns);
    }
    return ink;
}

uint16_t rom_entry_read(const uint8_t *entry, bool low_byte_first) {
    return (uint16_t)(entry[low_byte_first] << 8 | entry[!low_byte_first]);
}

void rom_entry_write(uint8_t *entry, bool low_byte_first, uint16_t value) {
    entry[low_byte_first] = (uint8_t)(value >> 8);
    entry[!low_byte_first] = (uint8_t)value;
}

uint16_t rom_character(uint8_t charset, uint16_t code) {
    static const gw_encoding *const encodings[] = {[GW_CHARSET_GB12345] = &gw_encoding_gb12345,
                                                   [GW_CHARSET_GB2312] = &gw_encoding_gb2312,
                                                   [GW_CHARSET_BIG5] = &gw_encoding_big5,
                                                   [GW_CHARSET_JIS] = &gw_encoding_euc_jp};
    if (charset == GW_CHARSET_UNICODE) {
        return code;
    }
    const char bytes[] = {(char)(code >> 8), (char)code, '\0'};
    char utf8[8] = "";
    ucs4_t character;
    (void)gw_to_utf8(utf8, sizeof utf8, encodings[charset], bytes);
    (void)u8_mbtouc(&character, (const uint8_t *)utf8, sizeof utf8);
    return character == 0xFFFDU ? 0U : (uint16_t)character;
}
