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
    uint32_t code_point;
    gw_glyph glyph;
} gw_plain;

GW_INLINE void gw_plain_start(gw_plain *line, gw_font *font, const gw_style *style,
                              const uint8_t *at, const uint8_t *end) {
    line->at = at;
    line->end = end;
    line->font = font;
    line->language = style != NULL ? style->language : NULL;
    line->pen = 0;
    line->code_point = 0;
    line->glyph.flags = 0;
}

/*
 * Finds the next character's glyph and kerns the pen; the caller adds the advance. Returns false
 * for whatever needs the whole layout, which then also meets and reports any failure of the font.
 */
bool gw_plain_next(gw_plain *line);

/* Lays the text out, and sets `is_plain`, if it is plain and fits. Otherwise does nothing. */
gw_status gw_layout_plain(gw_layout *layout);

#endif
