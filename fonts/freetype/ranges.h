/* The characters that a font offers, and which of its own each of them is. */
#ifndef GW_FONTS_FREETYPE_RANGES_H
#define GW_FONTS_FREETYPE_RANGES_H

#include "fonts/freetype/font_file.h"

#define GW_NOT_OFFERED UINT32_MAX

/* With none, the font offers all that it has. */
typedef struct gw_ranges {
    gw_font_range *items; /* Each has its `first` and `last`, and no name. Free it with free(). */
    size_t count;
} gw_ranges;

/* Copies the config's ranges. Fails with GW_ERR_ARGUMENT, GW_ERR_NO_GLYPH or GW_ERR_MEMORY. */
gw_status gw_ranges_open(gw_ranges *ranges, const gw_font_file *file,
                         const gw_font_file_config *config, gw_error *error);

/* The font's own character that draws `code_point`, or GW_NOT_OFFERED. */
uint32_t gw_ranges_source(const gw_ranges *ranges, uint32_t code_point);

#endif
