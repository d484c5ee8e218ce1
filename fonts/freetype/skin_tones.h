/* A skin tone that a font cannot join to its emoji is dropped, not drawn beside it as a swatch. */
#ifndef GW_FONTS_FREETYPE_SKIN_TONES_H
#define GW_FONTS_FREETYPE_SKIN_TONES_H

#include <hb.h>
#include <stdbool.h>

/* Whether any of the buffer's characters is the skin tone of an emoji before it. */
bool gw_has_skin_tones(hb_buffer_t *characters);

/* Takes those out. */
void gw_drop_skin_tones(hb_buffer_t *characters);

/* Whether shaping left a tone's own glyph, or one that the font lacks, to stand by itself. */
bool gw_shows_swatch(hb_buffer_t *glyphs, hb_font_t *font);

#endif
