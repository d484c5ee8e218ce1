/* OpenType layout for one face, through HarfBuzz, in whole pixels. */
#ifndef GW_FONTS_FREETYPE_SHAPER_H
#define GW_FONTS_FREETYPE_SHAPER_H

#include "fonts/freetype/face.h"

typedef struct gw_shaper gw_shaper;

/* `face` is kept. Gives NULL for a face that has no layout rules. Fails with GW_ERR_MEMORY. */
gw_status gw_shaper_open(gw_shaper **shaper, gw_face *face, const char *features);

/* The character's glyph in that language and with the user's features, given its usual one. */
uint32_t gw_shaper_form(gw_shaper *shaper, uint32_t code_point, uint32_t index,
                        const char *language);

/* The one glyph that the letters become, or 0. */
uint32_t gw_shaper_ligature(gw_shaper *shaper, const char *letters);

/* Whether a character shows when it is shaped. Some fonts put a letter together from parts. */
bool gw_shaper_gives_ink(gw_shaper *shaper, uint32_t code_point);

/* Whether kerning could apply to a character whose glyph is `index`. */
bool gw_shaper_may_kern(const gw_shaper *shaper, uint32_t code_point, uint32_t index);

/* As gw_font_type's `kern` and `shape`. */
gw_status gw_shaper_kern(gw_shaper *shaper, uint32_t first, uint32_t second, int16_t *adjustment);
gw_status gw_shaper_shape(gw_shaper *shaper, const gw_word *word, gw_shaping *shaping);

/* NULL is harmless. */
void gw_shaper_close(gw_shaper *shaper);

#endif
