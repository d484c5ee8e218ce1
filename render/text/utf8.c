#include "render/text/utf8.h"

uint32_t gw_utf8_next(const uint8_t **at, const uint8_t *end) {
    const uint8_t *p = *at;
    uint32_t code = *p++;
    *at = p;
    if (code < 0x80U) {
        return code;
    }
    if (code - 0xC2U < 0x1EU && p != end && gw_utf8_is_continuation(*p)) {
        *at = p + 1;
        return (code & 0x1FU) << 6 | (*p & 0x3FU);
    }
    if (code < 0xE0U || code > 0xF4U) {
        return GW_REPLACEMENT;
    }
    unsigned owed = code >= 0xF0U ? 3U : 2U;
    code &= 0x3FU >> owed;
    if (p == end || !gw_utf8_is_continuation(*p)) {
        return GW_REPLACEMENT;
    }
    code = code << 6 | (*p++ & 0x3FU);
    /* The second byte already shows an overlong form, a surrogate or a value past U+10FFFF. */
    if (owed == 2U ? code < 0x20U || code >> 5 == 0x1BU : code - 0x10U > 0xFFU) {
        return GW_REPLACEMENT;
    }
    while (--owed != 0U && p != end && gw_utf8_is_continuation(*p)) {
        code = code << 6 | (*p++ & 0x3FU);
    }
    *at = p;
    return owed == 0U ? code : GW_REPLACEMENT;
}

size_t gw_utf8_put(uint8_t *out, uint32_t code_point) {
    if (code_point < 0x80U) {
        out[0] = (uint8_t)code_point;
        return 1;
    }
    size_t size = 2U + (code_point >= 0x800U ? 1U : 0U) + (code_point > 0xFFFFU ? 1U : 0U);
    for (size_t i = size - 1; i > 0; i--) {
        out[i] = (uint8_t)(0x80U | (code_point & 0x3FU));
        code_point >>= 6;
    }
    out[0] = (uint8_t)(0xF00U >> size | code_point);
    return size;
}
