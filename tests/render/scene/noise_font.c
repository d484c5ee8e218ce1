#include "tests/render/scene/noise_font.h"

static gw_status noise_find(gw_font *font, uint32_t code_point, const char *language,
                            gw_glyph *glyph) {
    noise_font *self = (noise_font *)font;
    self->lookups++;
    *glyph = self->glyphs[code_point % NOISE_GLYPHS];
    return self->failure == GW_OK && code_point == '?' ? GW_ERR_NO_GLYPH : self->failure;
}

static gw_status noise_pixels(gw_font *font, uint32_t id, gw_bitmap *bitmap) {
    noise_font *self = (noise_font *)font;
    bitmap->pixels = self->pixels + id;
    bitmap->packing = self->packing;
    return self->failure;
}

static gw_status noise_kern(gw_font *font, uint32_t first, uint32_t second, int16_t *adjustment) {
    noise_font *self = (noise_font *)font;
    bool kerns = (self->glyphs[first % NOISE_GLYPHS].flags & GW_GLYPH_KERNS) != 0;
    *adjustment = (int16_t)(kerns ? (int)(second % 3) - 1 : 0);
    return self->failure;
}

static void make_glyph(noise_font *font, uint64_t *seed, size_t index) {
    bool is_cell = random_between(seed, 0, 2) == 0;
    gw_glyph *glyph = &font->glyphs[index];
    glyph->id = (uint32_t)(index * NOISE_GLYPH_BYTES + index % 4);
    glyph->width = (uint8_t)(is_cell ? 8 : random_between(seed, 0, 13));
    glyph->height = (uint8_t)(is_cell ? 16 : random_between(seed, 0, 19));
    glyph->left = (int16_t)(is_cell ? 0 : random_between(seed, -2, 2));
    glyph->top = (int16_t)(is_cell ? -13 : random_between(seed, -15, -4));
    glyph->advance = (int16_t)(is_cell ? 8 : random_between(seed, 3, 12));
    glyph->flags = random_between(seed, 0, 4) == 0 ? GW_GLYPH_KERNS : 0;
    /* The bits below the last row are noise too, which nothing may draw, unless it is in place. */
    for (size_t i = 0; i < NOISE_GLYPH_BYTES; i++) {
        font->pixels[index * NOISE_GLYPH_BYTES + i] = (uint8_t)random_next(seed);
    }
    for (size_t x = 0; x < glyph->width && font->font.in_place != NULL; x++) {
        font->pixels[glyph->id + glyph->height / 8 * glyph->width + x] &=
            (1U << glyph->height % 8) - 1;
    }
}

void noise_font_init(noise_font *font, uint64_t seed, gw_packing packing, bool in_place) {
    static const gw_font_type type = {
        .find = noise_find, .pixels = noise_pixels, .kern = noise_kern};
    memset(font, 0, sizeof *font);
    font->font = (gw_font){.type = &type,
                           .in_place = in_place ? font->pixels : NULL,
                           .line_height = 16,
                           .baseline = 13};
    font->packing = (uint8_t)packing;
    for (size_t i = 0; i < NOISE_GLYPHS; i++) {
        make_glyph(font, &seed, i);
    }
}
