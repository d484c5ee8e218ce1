/* What layout needs to know of a chain, to choose a member for each cluster. */
#ifndef GW_RENDER_TEXT_CHAIN_H
#define GW_RENDER_TEXT_CHAIN_H

#include <glyphwire/font.h>

/* The id that a chain gives to a member's glyph. */
static inline uint32_t gw_chain_id(size_t member, uint32_t id) {
    return (uint32_t)member * GW_GLYPH_ID_LIMIT + id;
}

/* What a chain has for rules. Unlike its type, this links nothing into programs that have none. */
extern const gw_rules gw_rules_of_members;

/* The font as a chain, or NULL if it is none. */
static inline const gw_chain *gw_as_chain(const gw_font *font) {
    return font->rules == &gw_rules_of_members ? (const gw_chain *)font : NULL;
}

#endif
