/* Decoding UTF-8 that may be invalid. */
#ifndef GW_RENDER_TEXT_UTF8_H
#define GW_RENDER_TEXT_UTF8_H

#include "render/base/edges.h"

#define GW_REPLACEMENT UINT32_C(0xFFFD)

/*
 * Returns the character at `*at`, which must be before `end`, and moves past it. Each maximal
 * invalid subpart gives one U+FFFD, as the Unicode Standard recommends. A NUL is never taken as
 * part of a longer sequence, so `end` may be NULL for a terminated string.
 */
uint32_t gw_utf8_next(const uint8_t **at, const uint8_t *end);

/* Writes a character as up to 4 bytes, and returns how many. */
size_t gw_utf8_put(uint8_t *out, uint32_t code_point);

static inline bool gw_utf8_is_continuation(uint8_t byte) {
    return (byte & 0xC0U) == 0x80U;
}

/* The six bits of the continuation byte at `at`, or more if there is none. */
GW_INLINE unsigned gw_utf8_tail(const uint8_t *at, const uint8_t *end) {
    return at != end ? *at ^ 0x80U : UINT8_MAX;
}

/* As gw_utf8_next(), for the one place that cannot afford the call. */
GW_INLINE uint32_t gw_utf8_decode(const uint8_t **text, const uint8_t *end) {
    const uint8_t *at = *text;
    unsigned lead = *at++;
    uint32_t code = lead < 0x80U ? lead : GW_REPLACEMENT;
    unsigned bits;
    if (lead - 0xC2U <= 0xF4U - 0xC2U && (bits = gw_utf8_tail(at, end)) < 0x40U) {
        unsigned high = (lead & 0x1FU) << 6 | bits;
        /* The second byte already shows an overlong form, a surrogate or a value past U+10FFFF. */
        if (lead < 0xE0U) {
            at++;
            code = high;
        } else if (lead < 0xF0U) {
            if (high >= 0x20U && high >> 5 != 0x1BU && (bits = gw_utf8_tail(++at, end)) < 0x40U) {
                at++;
                code = high << 6 | bits;
            }
        } else if (high - 0x410U <= 0xFFU && (bits = gw_utf8_tail(++at, end)) < 0x40U) {
            high = (high - 0x400U) << 6 | bits;
            if ((bits = gw_utf8_tail(++at, end)) < 0x40U) {
                at++;
                code = (uint32_t)high << 6 | bits;
            }
        }
    }
    *text = at;
    return code;
}

#endif
