/*
 * Plain text is one line in which each character is one glyph, left to right: most Latin, Greek,
 * Cyrillic and CJK. It needs no table lookup, and gives what the whole layout would.
 */
#ifndef GW_RENDER_TEXT_PLAIN_H
#define GW_RENDER_TEXT_PLAIN_H

#include "render/text/layout.h"

/* Whether the character is visible, has no mark, joining or right-to-left role, and ends no line.
 */
bool gw_is_plain(uint32_t code_point);

/* A pen going along plain text. */
typedef struct gw_plain {
    const uint8_t *at, *end;
    gw_font *font;
    const char *language;
    int32_t pen;
    uint32_t kerns_with; /* The last character, if it has GW_GLYPH_KERNS. */
} gw_plain;

GW_INLINE void gw_plain_start(gw_plain *line, gw_font *font, const char *language,
                              const uint8_t *at, const uint8_t *end) {
    line->at = at;
    line->end = end;
    line->font = font;
    line->language = language;
    line->pen = 0;
    line->kerns_with = 0;
}

/* The next character if it is plain, or else 0. The common sizes are decoded without a call. */
GW_INLINE uint32_t gw_plain_character(const uint8_t **text, const uint8_t *end) {
    const uint8_t *at = *text;
    uint32_t lead = at[0];
    if (lead - 0x20U < 0x5FU) {
        *text = at + 1;
        return lead;
    }
    /* U+4000 to U+9FFF are ideographs and hexagrams throughout. */
    if (lead - 0xE4U < 6U && end - at >= 3) {
        uint32_t second = at[1] ^ 0x80U;
        uint32_t third = at[2] ^ 0x80U;
        *text = at + 3;
        return (second | third) < 0x40U ? (lead - 0xE0U) << 12 | second << 6 | third : 0U;
    }
    const uint8_t *next = at;
    uint32_t code_point = gw_utf8_next(&next, end);
    *text = next;
    return gw_is_plain(code_point) ? code_point : 0U;
}

/*
 * Finds the next character's glyph and kerns the pen; the caller adds the advance. Returns false
 * for whatever needs the whole layout, which then also meets and reports any failure of the font.
 */
GW_INLINE bool gw_plain_next(gw_plain *line, gw_glyph *glyph) {
    gw_font *font = line->font;
    uint32_t code_point = gw_plain_character(&line->at, line->end);
    if (code_point == 0U) {
        return false;
    }
    if (line->kerns_with != 0U) {
        int16_t adjustment = 0;
        if (font->type->kern(font, line->kerns_with, code_point, &adjustment) != GW_OK) {
            return false;
        }
        line->pen += adjustment;
        line->kerns_with = 0;
    }
    if (font->type->find(font, code_point, line->language, glyph) != GW_OK) {
        return false;
    }
    if (glyph->flags != 0U) {
        if (glyph->flags != GW_GLYPH_KERNS) {
            return false;
        }
        line->kerns_with = code_point;
    }
    /* Labels keep the bearing in a byte. */
    return glyph->left == (int8_t)glyph->left;
}

/* Emits a word that is plain throughout, as gw_shape_word() would. GW_ERR_UNSUPPORTED if it is not.
 */
gw_status gw_shape_plain(gw_font *font, const gw_word *word, gw_shaping *shaping);

/* Lays the text out, and sets `is_plain`, if it is plain and fits. Otherwise does nothing. */
gw_status gw_layout_plain(gw_layout *layout);

#endif
