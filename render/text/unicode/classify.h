/* Finding a character's properties in the rules that the fonts of a text bring. */
#ifndef GW_RENDER_TEXT_UNICODE_CLASSIFY_H
#define GW_RENDER_TEXT_UNICODE_CLASSIFY_H

#include "render/text/unicode/classes.h"

#include "render/base/edges.h"

#define GW_ASCII_END 0x80U
#define GW_ELLIPSIS 0x2026U

extern const gw_props gw_ascii_props[];
extern const uint8_t gw_ascii_kinds[GW_ASCII_END];

GW_INLINE gw_props gw_ascii_props_of(uint32_t code_point) {
    return GW_FETCH(gw_ascii_props[GW_FETCH(gw_ascii_kinds[code_point])]);
}

/* These are all alike, so every program knows them. */
GW_INLINE bool gw_is_unified_ideograph(uint32_t code_point) {
    return code_point >= 0x4E00U && code_point <= 0x9FFFU;
}

/* As gw_read(), for the loops that most text goes through: ASCII costs no call. */
GW_INLINE gw_props gw_read_quickly(gw_reader *reader) {
    uint32_t byte = *reader->at;
    if (byte >= GW_ASCII_END) {
        return gw_read(reader);
    }
    reader->at++;
    reader->code_point = byte;
    return gw_ascii_props_of(byte);
}

/* Each of the fonts in turn, with members in place of chains, then NULL. `*cursor` starts at 0. */
gw_font *gw_next_font(const gw_fonts *fonts, unsigned *cursor);

/*
 * Were all of Unicode the default everywhere, every program would link it: the linker cannot tell
 * one that has a font source of its own from one that has none.
 */
GW_INLINE const gw_rules *gw_rules_of(const gw_font *font) {
#if defined(GW_ALL_RULES) || defined(__unix__) || defined(__APPLE__) || defined(_WIN32)
    return font->rules != NULL ? font->rules : &gw_rules_unicode;
#else
    return font->rules != NULL ? font->rules : &gw_rules_ascii;
#endif
}

#endif
