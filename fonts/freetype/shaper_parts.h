/* What `glyphwire pack` needs of a font file, to compile its rules as HarfBuzz applies them. */
#ifndef GW_FONTS_FREETYPE_SHAPER_PARTS_H
#define GW_FONTS_FREETYPE_SHAPER_PARTS_H

#include <glyphwire/font.h>

#include <hb.h>

/* They live as long as the font. */
typedef struct gw_shaper_parts {
    hb_font_t *font;
    const hb_feature_t *features; /* The user's. */
    unsigned feature_count;
    uint8_t embolden;
} gw_shaper_parts;

/* Returns false if the font, which is from a file, leaves the script to the core. */
bool gw_shaper_parts_of(const gw_font *font, hb_script_t script, gw_shaper_parts *parts);

/*
 * Describes any glyph of such a font by its index. It is raised and bold as the font is, but for
 * the advance. Fails as `find` does.
 */
gw_status gw_shaper_glyph(const gw_font *font, uint32_t index, gw_glyph *glyph);

#endif
