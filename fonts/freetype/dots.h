/*
 * At 1 bit and small sizes, dots merge with each other or with their letter, or fall between the
 * pixels. In Arabic that makes another letter. Such glyphs are drawn again, a pixel to each dot.
 */
#ifndef GW_FONTS_FREETYPE_DOTS_H
#define GW_FONTS_FREETYPE_DOTS_H

#include "fonts/freetype/sprite.h"

/* Above this size, a single pixel is too small for a dot. */
#define GW_DOTS_PIXELS_MAX 13

#define GW_DOTS_SIDE 64

/* A square of 1-bit rows, with the pen at its centre. */
typedef struct gw_dotted {
    uint8_t bytes[GW_DOTS_SIDE][GW_DOTS_SIDE / 8];
} gw_dotted;

/* Returns false if the glyph needs no mending, or has no room for it. Uses the face's slot. */
bool gw_dots_mend(gw_dotted *mended, FT_Face face, uint32_t index, FT_Int32 load_flags);

/* Makes `mended`, which is kept, the picture of the artwork. */
void gw_dots_show(gw_dotted *mended, gw_artwork *artwork);

#endif
