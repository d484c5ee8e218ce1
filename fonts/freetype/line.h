/* A font's default line, which must be much tighter than the one that outline fonts declare. */
#ifndef GW_FONTS_FREETYPE_LINE_H
#define GW_FONTS_FREETYPE_LINE_H

#include "fonts/freetype/face.h"

/* Sets the line height and baseline of `font`, which draws from `face`. Fails as a glyph does. */
gw_status gw_face_fit_line(gw_font *font, gw_face *face);

#endif
