/* A font for other engines: a PNG of its glyphs, and their metrics in BMFont's text format. */
#ifndef GW_TOOLS_CLI_ATLAS_ATLAS_H
#define GW_TOOLS_CLI_ATLAS_ATLAS_H

#include <glyphwire/font.h>

/*
 * Writes `path`, which ends in .fnt, and the .png of the same name; both or neither. The format has
 * a glyph for each character and kerning pairs, but no place for shaped words. Fails with
 * GW_ERR_ARGUMENT for a name that the format cannot quote, GW_ERR_LIMIT, or as the font or
 * output_open() does.
 */
gw_status atlas_write(const char *path, gw_font *font, gw_error *error);

#endif
