/* One FreeType face at one size, and the glyphs that it has drawn so far. */
#ifndef GW_FONTS_FREETYPE_FACE_H
#define GW_FONTS_FREETYPE_FACE_H

#include "fonts/freetype/charmap.h"
#include "fonts/freetype/font_file.h"
#include "fonts/freetype/sprite.h"

typedef struct gw_face {
    FT_Library library; /* Its own, so that faces can be used from different threads. */
    FT_Face ft;
    gw_charmap charmap;
    gw_sprites sprites; /* A glyph's id is its index in the face. */
    FT_Int32 load_flags;
    int pixels; /* The em's height. */
    int strike; /* The size that FreeType draws at. It differs only for colour bitmaps. */
    unsigned bits;
    bool has_ideographs, mends_dots;
} gw_face;

/* Opens the file into a zeroed face, which must be closed even if this fails. Sets its facts. */
gw_status gw_face_open(gw_face *face, gw_font_file *file, const gw_font_file_config *config,
                       gw_error *error);

/* Describes a glyph, and rasterises it the first time. Fails as gw_sprite_make() or FreeType do. */
gw_status gw_face_glyph(gw_face *face, uint32_t index, gw_glyph *glyph);

/* Whether the character is lost if its glyph is blank. */
bool gw_face_must_show(const gw_face *face, uint32_t code_point);

/* A distance in FreeType's 64ths of a pixel of the strike, rounded to our pixels. */
int gw_face_round(const gw_face *face, FT_Pos distance);

void gw_face_close(gw_face *face);

#endif
