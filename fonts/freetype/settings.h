/*
 * A config's OpenType features and variable axes. Each list is NULL, or has passed
 * gw_font_settings_check().
 */
#ifndef GW_FONTS_FREETYPE_SETTINGS_H
#define GW_FONTS_FREETYPE_SETTINGS_H

#include "fonts/freetype/facts.h"

#include <ft2build.h>
#include FT_FREETYPE_H
#include <hb.h>

#define GW_FEATURES_MAX 64U

/* Returns how many features there are. */
unsigned gw_features_parse(const char *list, hb_feature_t features[GW_FEATURES_MAX]);

/* Whether the list leaves "tnum" on. */
bool gw_features_are_tabular(const char *list);

/* Adds to the facts the features that `face` lacks. NULL is a font that has none. */
void gw_features_check(const char *list, FT_Face face, gw_font_facts *facts);

/* Sets the axes that `face` has, as far as they go, and adds the rest to the facts. Likewise. */
void gw_variations_apply(const char *list, FT_Face face, gw_font_facts *facts);

/* Sets the axes of HarfBuzz's font to those of the face. */
void gw_variations_copy(hb_font_t *font, FT_Face face);

#endif
