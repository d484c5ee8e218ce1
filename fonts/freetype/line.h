/* A font's default line, which must be much tighter than the one that outline fonts declare. */
#ifndef GW_FONTS_FREETYPE_LINE_H
#define GW_FONTS_FREETYPE_LINE_H

#include "fonts/freetype/font_file.h"

/*
 * Sets the font's line to the ink of its everyday letters, or of all its characters if it has few.
 * `ranges` say where those are, or are none for anywhere. Fails as a glyph does.
 */
gw_status gw_line_fit(gw_font_file *file, const gw_font_range *ranges, size_t count,
                      const char *path, gw_error *error);

#endif
