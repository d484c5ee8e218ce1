/* From Unicode to a face's glyph indices, also where the face has only a legacy encoding. */
#ifndef GW_FONTS_FREETYPE_CHARMAP_H
#define GW_FONTS_FREETYPE_CHARMAP_H

#include <glyphwire/base.h>

#include <ft2build.h>
#include FT_FREETYPE_H
#include <iconv.h>

typedef struct gw_charmap {
    FT_Face face;
    iconv_t converter; /* To the face's encoding, if `converts`. */
    bool converts;
    bool is_94_by_94; /* Codes are the two bytes of EUC without their high bits. */
} gw_charmap;

/*
 * Selects the face's best charmap. The codes of a font with no known encoding, such as one of
 * icons, are taken for code points. Fails with GW_ERR_UNSUPPORTED.
 */
gw_status gw_charmap_open(gw_charmap *charmap, FT_Face face, const char *path, gw_error *error);

/* The character's glyph, or 0 if it has none. */
uint32_t gw_charmap_index(const gw_charmap *charmap, uint32_t code_point);

/* The first character that has this glyph, or 0 if none has. */
uint32_t gw_charmap_character(const gw_charmap *charmap, uint32_t index);

/* A zeroed charmap is harmless. */
void gw_charmap_close(gw_charmap *charmap);

#endif
