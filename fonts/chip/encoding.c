#include <glyphwire/encoding.h>

#include "fonts/chip/charset.h"

#define REPLACEMENT UINT32_C(0xFFFD)
#define HALFWIDTH_KANA_OFFSET UINT32_C(0xFEC0)

struct gw_encoding {
    /* Takes one character that starts with a byte above ASCII. Never moves past a NUL. */
    uint32_t (*next)(const gw_encoding *encoding, const uint8_t **at);
    const gw_decoding *decoding; /* NULL gives private-use characters. */
    uint8_t charset;
};

static uint32_t character_of(const gw_encoding *encoding, uint16_t code) {
    const gw_decoding *decoding = encoding->decoding;
    if (gw_charset_ordinal(encoding->charset, code) < 0) {
        return REPLACEMENT;
    }
    if (decoding == NULL) {
        return (encoding->charset == GW_CHARSET_BIG5 ? GW_PRIVATE_BIG5 : GW_PRIVATE_GB_JIS) +
               (encoding->charset == GW_CHARSET_JIS ? code ^ GW_HIGH_BITS : code);
    }
    int32_t slot =
        gw_charset_slot(encoding->charset, decoding->ranges, decoding->range_count, code);
    return slot >= 0 && GW_FETCH(decoding->characters[slot]) != 0U
               ? GW_FETCH(decoding->characters[slot])
               : REPLACEMENT;
}

static bool is_kana(uint8_t byte) {
    return byte >= 0xA1U && byte <= 0xDFU;
}

/* As browsers do, an invalid pair gives up its second byte if that is ASCII. */
static uint32_t finish_pair(const gw_encoding *encoding, const uint8_t **at, uint16_t code) {
    uint32_t character = character_of(encoding, code);
    *at += character != REPLACEMENT || (*at)[1] >= 0x80U ? 2 : 1;
    return character;
}

static uint32_t next_pair(const gw_encoding *encoding, const uint8_t **at) {
    uint8_t lead = **at;
    if (lead == 0x80U || lead == 0xFFU) {
        ++*at;
        return REPLACEMENT;
    }
    return finish_pair(encoding, at, (uint16_t)((unsigned)lead << 8 | (*at)[1]));
}

static uint32_t next_euc_jp(const gw_encoding *encoding, const uint8_t **at) {
    const uint8_t *bytes = *at;
    if (bytes[0] == 0x8EU && is_kana(bytes[1])) {
        *at += 2;
        return HALFWIDTH_KANA_OFFSET + bytes[1];
    }
    /* JIS X 0212, which no chip has. */
    if (bytes[0] == 0x8FU && bytes[1] >= 0xA1U && bytes[2] >= 0xA1U) {
        *at += 3;
        return REPLACEMENT;
    }
    return next_pair(encoding, at);
}

/* Each lead byte covers two rows, and the trail bytes skip 7F. */
static uint32_t next_shift_jis(const gw_encoding *encoding, const uint8_t **at) {
    unsigned lead = **at;
    if (lead == 0x80U || (lead >= 0xA0U && lead < 0xE0U) || lead > 0xFCU) {
        ++*at;
        return is_kana((uint8_t)lead) ? HALFWIDTH_KANA_OFFSET + lead : REPLACEMENT;
    }
    unsigned trail = (*at)[1];
    if (lead > 0xEFU || trail < 0x40U || trail == 0x7FU || trail > 0xFCU) {
        return finish_pair(encoding, at, 0);
    }
    unsigned cell = trail - (trail < 0x7FU ? 0x40U : 0x41U);
    unsigned row = (lead - (lead < 0xA0U ? 0x81U : 0xC1U)) * 2U + cell / 94U;
    return finish_pair(encoding, at, (uint16_t)((row + 0xA1U) << 8 | (cell % 94U + 0xA1U)));
}

const gw_encoding gw_encoding_gb12345 = {next_pair, &gw_decoding_gb12345, GW_CHARSET_GB12345};
const gw_encoding gw_encoding_gb2312 = {next_pair, &gw_decoding_gb2312, GW_CHARSET_GB2312};
const gw_encoding gw_encoding_big5 = {next_pair, &gw_decoding_big5, GW_CHARSET_BIG5};
const gw_encoding gw_encoding_shift_jis = {next_shift_jis, &gw_decoding_jis, GW_CHARSET_JIS};
const gw_encoding gw_encoding_euc_jp = {next_euc_jp, &gw_decoding_jis, GW_CHARSET_JIS};
const gw_encoding gw_encoding_chip_gb = {next_pair, NULL, GW_CHARSET_GB12345};
const gw_encoding gw_encoding_chip_big5 = {next_pair, NULL, GW_CHARSET_BIG5};
const gw_encoding gw_encoding_chip_shift_jis = {next_shift_jis, NULL, GW_CHARSET_JIS};
const gw_encoding gw_encoding_chip_euc_jp = {next_euc_jp, NULL, GW_CHARSET_JIS};

gw_status gw_to_utf8(char *out, size_t size, const gw_encoding *encoding, const char *string) {
    if (size == 0U) {
        return GW_ERR_TRUNCATED;
    }
    *out = '\0';
    if (encoding == NULL) {
        return GW_ERR_ARGUMENT;
    }
    for (const uint8_t *at = (const uint8_t *)string; at != NULL && *at != 0U;) {
        static const uint8_t lead_bits[] = {0x00, 0xC0, 0xE0, 0xF0};
        uint32_t character = *at < 0x80U ? *at++ : encoding->next(encoding, &at);
        size_t length = character < 0x80U      ? 1U
                        : character < 0x800U   ? 2U
                        : character <= 0xFFFFU ? 3U
                                               : 4U;
        if (length >= size) {
            return GW_ERR_TRUNCATED;
        }
        for (size_t i = length - 1U; i > 0U; i--, character >>= 6) {
            out[i] = (char)(0x80U | (character & 0x3FU));
        }
        out[0] = (char)(lead_bits[length - 1U] | character);
        out += length;
        size -= length;
        *out = '\0';
    }
    return GW_OK;
}
