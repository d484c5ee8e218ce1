#include "fonts/chip/charset.h"

int32_t gw_charset_ordinal(uint8_t charset, uint16_t code) {
    if (charset == GW_CHARSET_UNICODE) {
        return code;
    }
    int row = (int)(code >> 8) - 0xA1;
    int trail = (int)(code & 0xFFU);
    if (row < 0 || row > 93 || trail == 0xFF) {
        return -1;
    }
    if (charset != GW_CHARSET_BIG5) {
        return trail >= 0xA1 ? row * 94 + (trail - 0xA1) : -1;
    }
    if (trail >= 0xA1) {
        return row * 157 + 63 + (trail - 0xA1);
    }
    return trail >= 0x40 && trail <= 0x7E ? row * 157 + (trail - 0x40) : -1;
}

int32_t gw_charset_slot(uint8_t charset, const gw_chip_range *ranges, size_t count, uint16_t code) {
    for (size_t i = 0; i < count; i++) {
        if (code >= ranges[i].first && code <= ranges[i].last) {
            int32_t ordinal = gw_charset_ordinal(charset, code);
            int32_t first = gw_charset_ordinal(charset, ranges[i].first);
            return ordinal < 0 || first < 0 ? -1 : ranges[i].slot + (ordinal - first);
        }
    }
    return -1;
}

static unsigned count_bits(unsigned byte) {
    byte -= byte >> 1 & 0x55U;
    byte = (byte & 0x33U) + (byte >> 2 & 0x33U);
    return (byte + (byte >> 4)) & 0x0FU;
}

uint16_t gw_code_of(const gw_code_table *table, uint32_t code_point) {
    const gw_code_block *block = table->blocks;
    for (size_t count = table->block_count; count > 1U; count -= count / 2U) {
        if (GW_FETCH(block[count / 2U].number) <= code_point / 64U) {
            block += count / 2U;
        }
    }
    size_t byte = (size_t)(code_point % 64U / 8U);
    unsigned bit = 1U << (code_point % 8U);
    if (GW_FETCH(block->number) != code_point / 64U ||
        (GW_FETCH(block->present[byte]) & bit) == 0U) {
        return 0;
    }
    size_t at = GW_FETCH(block->first) + count_bits(GW_FETCH(block->present[byte]) & (bit - 1U));
    while (byte > 0U) {
        at += count_bits(GW_FETCH(block->present[--byte]));
    }
    return GW_FETCH(table->codes[at]);
}
