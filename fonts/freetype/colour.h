/* Colour glyphs on a panel of one colour. Pixels are FreeType's BGRA, with alpha multiplied in. */
#ifndef GW_FONTS_FREETYPE_COLOUR_H
#define GW_FONTS_FREETYPE_COLOUR_H

#include <ft2build.h>
#include FT_FREETYPE_H
#include <stdint.h>

/* For a grey panel: on black, and with pure colours lifted so that red and blue show. */
unsigned gw_colour_grey(const uint8_t *pixel);

/* The luma, from 0 to 255, that most of the glyph has. */
int gw_colour_body(const FT_Bitmap *bitmap);

/* For 1 bit: the glyph's body is lit, whatever its colour, and what stands out is cut from it. */
unsigned gw_colour_stencil(const uint8_t *pixel, int body);

#endif
