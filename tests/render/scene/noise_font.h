/* A font of noise: each character has its own size, bearings and pixels, and some kern. */
#ifndef TESTS_RENDER_SCENE_NOISE_FONT_H
#define TESTS_RENDER_SCENE_NOISE_FONT_H

#include "tests/support/test.h"

#define NOISE_GLYPHS 64
#define NOISE_GLYPH_BYTES 256

typedef struct noise_font {
    gw_font font;
    gw_glyph glyphs[NOISE_GLYPHS];
    uint8_t pixels[NOISE_GLYPHS * NOISE_GLYPH_BYTES];
    uint8_t packing;
    gw_status failure; /* What every call returns while it is not GW_OK. */
    size_t lookups;
} noise_font;

/* It lacks only '?'. With `in_place`, it takes the path that an uncompressed pack does. */
void noise_font_init(noise_font *font, uint64_t seed, gw_packing packing, bool in_place);

#endif
