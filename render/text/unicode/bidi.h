/*
 * What the steps of UAX #9 hand to each other: for each stretch of one class, its type and its
 * embedding level. The rules treat a stretch as they would one character.
 */
#ifndef GW_RENDER_TEXT_UNICODE_BIDI_H
#define GW_RENDER_TEXT_UNICODE_BIDI_H

#include "render/text/unicode/classes.h"

/* A type is a class, which is BIDI_BN for all that X9 removes, with at most one of these flags, */
#define TYPE_OPENS_ISOLATE 0x20U
#define TYPE_CLOSES_ISOLATE 0x40U

/* or else a paired bracket: TYPE_BRACKET + 2 * the number of its pair, + 1 if it closes. */
#define TYPE_BRACKET 0x80U

/* Rules P2 to X9. Writes the embedding levels, and sets `paragraph_level`. */
void gw_bidi_embed(gw_levels *paragraph, uint8_t *levels, uint8_t *types, gw_direction direction);

/* Rules X10 to I2. Raises the levels, and uses the types up. */
void gw_bidi_raise(gw_levels *paragraph, uint8_t *levels, uint8_t *types);

#endif
