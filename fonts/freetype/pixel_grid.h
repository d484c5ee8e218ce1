/* Tells pixel fonts, whose outlines are made of squares, from other outline fonts. */
#ifndef GW_FONTS_FREETYPE_PIXEL_GRID_H
#define GW_FONTS_FREETYPE_PIXEL_GRID_H

#include <ft2build.h>
#include FT_FREETYPE_H

/* The em's height at which each square is one pixel, or 0 if the face is no pixel font. */
int gw_pixel_grid(FT_Face face);

#endif
