/* Glyphs that own their pixels, in a pack's packing. */
#ifndef GW_TOOLS_CLI_PACK_SPRITE_H
#define GW_TOOLS_CLI_PACK_SPRITE_H

#include "tools/cli/store.h"

#include <glyphwire/font.h>

typedef struct sprite {
    gw_glyph glyph;
    uint8_t packing;
    buffer pixels;
    buffer coded; /* What to store in place of the pixels, unless it is empty. */
} sprite;

/* Copies a font's glyph, at any depth, in `packing`. Fails as the font does. */
gw_status sprite_take(sprite *out, gw_font *font, const gw_glyph *glyph, uint8_t packing);

gw_bitmap sprite_bitmap(const sprite *source);

/* The bytes that a pack holds for it. */
const buffer *sprite_stored(const sprite *source);

/* Widens `box`, which may be empty, to hold the glyph's bitmap. */
void box_include(gw_edges *box, const gw_glyph *glyph);

/* Whether a glyph can be that large. */
bool box_fits_glyph(const gw_edges *box);

/* Gives the sprite a box that holds its present one. It draws as before. */
void sprite_enlarge(sprite *target, const gw_edges *box);

/* Draws `source` into `target`, whose box holds it. The brighter pixel wins. */
void sprite_overlay(sprite *target, const sprite *source);

void sprite_free(sprite *target);

#endif
