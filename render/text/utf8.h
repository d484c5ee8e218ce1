/* Decoding UTF-8 that may be invalid. */
#ifndef GW_RENDER_TEXT_UTF8_H
#define GW_RENDER_TEXT_UTF8_H

#include <glyphwire/base.h>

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

#endif
