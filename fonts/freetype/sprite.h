/* Glyphs that have been rasterised, cut to their ink and packed for drawing. */
#ifndef GW_FONTS_FREETYPE_SPRITE_H
#define GW_FONTS_FREETYPE_SPRITE_H

#include <glyphwire/font.h>

#include <ft2build.h>
#include FT_FREETYPE_H

typedef struct gw_sprite {
    gw_glyph glyph;
    uint8_t packing;
    uint8_t pixels[];
} gw_sprite;

/* A glyph as its font draws it. */
typedef struct gw_artwork {
    FT_Bitmap bitmap;  /* In any pixel mode, with either sign of pitch. */
    int left, top;     /* From the pen to the top left, with y growing downwards. */
    int advance;       /* In pixels of the result. */
    int scale, source; /* `source` pixels of the bitmap become `scale` pixels. Both above zero. */
} gw_artwork;

/* The side beyond which artwork is not even looked at. */
#define GW_ARTWORK_MAX 2048U

/*
 * Makes a sprite of `bits` a pixel, which the caller frees; 1-bit artwork stays 1-bit. Colours are
 * read as colour.h says. Fails with GW_ERR_LIMIT if the ink is over 255 pixels wide or high,
 * GW_ERR_UNSUPPORTED for an unknown pixel mode, or GW_ERR_MEMORY.
 */
gw_status gw_sprite_make(gw_sprite **sprite, uint32_t id, const gw_artwork *artwork, unsigned bits);

/* Whether a character is lost if its glyph is blank. A private one may be meant as a space. */
bool gw_is_visible(uint32_t code_point);

/* A font's sprites by glyph id, each made when it is first needed. */
typedef struct gw_sprites {
    gw_sprite **by_id;
    size_t count;
} gw_sprites;

/* Fails with GW_ERR_MEMORY. */
gw_status gw_sprites_init(gw_sprites *sprites, size_t count);

/* As gw_font_type's `pixels`. Fails with GW_ERR_ARGUMENT for an id that was never given out. */
gw_status gw_sprites_pixels(const gw_sprites *sprites, uint32_t id, gw_bitmap *bitmap);

void gw_sprites_free(gw_sprites *sprites);

#endif
