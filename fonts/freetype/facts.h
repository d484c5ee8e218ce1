/* What the command needs to know of a font file, to advise its user. */
#ifndef GW_FONTS_FREETYPE_FACTS_H
#define GW_FONTS_FREETYPE_FACTS_H

#include <glyphwire/hosted/fonts.h>

typedef struct gw_font_facts {
    uint16_t pixels;     /* The size that it has. A pack's is its line's height. */
    uint16_t own_pixels; /* The size that a bitmap or pixel font was drawn for, or 0. */
    bool is_pack;
    const gw_font_range *ranges; /* The config's, with `first` and `last` in place of names. */
    char unapplied[256];         /* The features and axes that the font lacks, or "". */
} gw_font_facts;

/* As gw_font_file_open(), but what it cannot apply is only listed in the facts. */
gw_status gw_font_file_open_leniently(gw_font **font, const gw_font_file_config *config,
                                      gw_error *error);

/* Fails with GW_ERR_ARGUMENT if the features or variations are misspelt, or too many. */
gw_status gw_font_settings_check(const gw_font_file_config *config, gw_error *error);

/* They live as long as the font. */
const gw_font_facts *gw_font_file_facts(const gw_font *font);

#endif
