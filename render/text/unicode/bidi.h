/*
 * What the explicit rules of UAX #9 hand to the implicit ones: two bytes a character, its
 * embedding level and its type. The text is not needed again.
 */
#ifndef GW_RENDER_TEXT_UNICODE_BIDI_H
#define GW_RENDER_TEXT_UNICODE_BIDI_H

#include "render/text/unicode/classes.h"

/* A type is a class, which is BIDI_BN for all that X9 removes, with at most one of these flags, */
#define TYPE_OPENS_ISOLATE 0x20U
#define TYPE_CLOSES_ISOLATE 0x40U

/* or else a paired bracket: TYPE_BRACKET + 2 * the number of its pair, + 1 if it closes. */
#define TYPE_BRACKET 0x80U

/*
 * Rules P2 to X9, with the arguments and result of gw_bidi_resolve(). Leaves the embedding levels
 * in the first half of `levels`, and the types in the second.
 */
uint8_t gw_bidi_embed(const uint8_t *text, const uint8_t *end, size_t count, uint8_t direction,
                      uint8_t *levels, bool *too_deep);

#endif
