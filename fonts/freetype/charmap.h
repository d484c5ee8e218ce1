/* From Unicode to a face's glyph indices, also where the face has only a legacy encoding. */
#ifndef GW_FONTS_FREETYPE_CHARMAP_H
#define GW_FONTS_FREETYPE_CHARMAP_H

#include <glyphwire/base.h>

#include <ft2build.h>
#include FT_FREETYPE_H

typedef struct gw_charmap {
    FT_Face face;
    uint32_t *indices; /* By code point, for a legacy encoding. Otherwise NULL. */
} gw_charmap;

/*
 * Selects the face's best charmap. The codes of a font with no known encoding, such as one of
 * icons, are taken for code points. Fails with GW_ERR_UNSUPPORTED or GW_ERR_MEMORY.
 */
gw_status gw_charmap_open(gw_charmap *charmap, FT_Face face, const char *path, gw_error *error);

/* The character's glyph, or 0 if it has none. */
uint32_t gw_charmap_index(const gw_charmap *charmap, uint32_t code_point);

/* The first character that has this glyph, or 0 if none has. */
uint32_t gw_charmap_character(const gw_charmap *charmap, uint32_t index);

/* A zeroed charmap is harmless. */
void gw_charmap_close(gw_charmap *charmap);

#endif
