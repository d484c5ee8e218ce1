/* Legacy character sets: how their codes are counted, and the generated tables for each. */
#ifndef GW_FONTS_CHIP_CHARSET_H
#define GW_FONTS_CHIP_CHARSET_H

#include "render/base/progmem.h"
#include <glyphwire/chip.h>

/* Where the gw_encoding_chip_ encodings put their codes. JIS loses the top bit of both bytes. */
#define GW_PRIVATE_GB_JIS UINT32_C(0xF0000)
#define GW_PRIVATE_BIG5 UINT32_C(0x100000)
#define GW_HIGH_BITS 0x8080U

/* How many valid codes of the character set come before this one, or -1 if it is not valid. */
int32_t gw_charset_ordinal(uint8_t charset, uint16_t code);

/* The slot that a list of ranges gives to a code, or -1. */
int32_t gw_charset_slot(uint8_t charset, const gw_chip_range *ranges, size_t count, uint16_t code);

/* From codes to Unicode. */
typedef struct gw_decoding {
    const gw_chip_range *ranges;
    const uint16_t *characters; /* GW_PROGMEM. By slot; 0 where a code is not assigned. */
    uint8_t range_count;
} gw_decoding;

/* 64 characters in a row, of which at least one has a code. */
typedef struct gw_code_block {
    uint16_t number;    /* Its first character, divided by 64. */
    uint16_t first;     /* Where its codes start. */
    uint8_t present[8]; /* A bit a character, lowest first. */
} gw_code_block;

/* From Unicode to codes. Both arrays are GW_PROGMEM. */
typedef struct gw_code_table {
    const gw_code_block *blocks;
    const uint16_t *codes;
    uint16_t block_count;
} gw_code_table;

/* The character's code, or 0. */
uint16_t gw_code_of(const gw_code_table *table, uint32_t code_point);

struct gw_chip_route {
    const gw_code_table *exact;
    const gw_code_table *variants; /* May be NULL. */
    uint8_t charset;
};

extern const gw_decoding gw_decoding_gb12345, gw_decoding_gb2312, gw_decoding_big5, gw_decoding_jis;
extern const gw_code_table gw_codes_gb12345, gw_codes_gb12345_variants, gw_codes_gb2312,
    gw_codes_big5, gw_codes_jis;

#endif
