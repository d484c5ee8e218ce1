/* Synthetic bold for glyphs of any source: each stem is widened to the right. */
#ifndef GW_FONTS_FREETYPE_EMBOLDEN_H
#define GW_FONTS_FREETYPE_EMBOLDEN_H

#include <glyphwire/bitmap.h>

/* Room for the largest glyph at 4 bits. */
#define GW_EMBOLDEN_BYTES (128U * UINT8_MAX)

/* Widens a glyph's bitmap by `columns`, to at most 255. Its pixels are then those in `room`. */
void gw_embolden(gw_bitmap *bitmap, uint8_t columns, uint8_t room[GW_EMBOLDEN_BYTES]);

#endif
