/* A FreeType face, and its shaper if it has layout rules, as a gw_font. */
#include "fonts/freetype/line.h"
#include "fonts/freetype/settings.h"
#include "fonts/freetype/shaper.h"

#include <stdlib.h>

#define EXTENT_MAX 1024

typedef struct face_font {
    gw_face face;
    gw_shaper *shaper;
} face_font;

static gw_status face_find(gw_font *font, uint32_t code_point, const char *language,
                           gw_glyph *glyph) {
    face_font *self = gw_font_state(font);
    gw_shaper *shaper = self->shaper;
    uint32_t index = gw_charmap_index(&self->face.charmap, code_point);
    if (index == 0U) {
        return GW_ERR_NO_GLYPH;
    }
    uint32_t form = shaper != NULL ? gw_shaper_form(shaper, code_point, index, language) : index;
    gw_status status = gw_face_glyph(&self->face, form, glyph);
    if (status != GW_OK) {
        return status;
    }
    if (glyph->width == 0U && gw_face_must_show(&self->face, code_point) &&
        (shaper == NULL || !gw_shaper_gives_ink(shaper, code_point))) {
        return GW_ERR_NO_GLYPH;
    }
    if (shaper != NULL) {
        /* Any character may meet a mark or a variation selector. */
        bool kerns = gw_shaper_may_kern(shaper, code_point, index) ||
                     gw_shaper_may_kern(shaper, code_point, form);
        glyph->flags = (uint8_t)(GW_GLYPH_SHAPES | (kerns ? GW_GLYPH_KERNS : 0U));
    }
    return GW_OK;
}

/* Icon fonts name a glyph in their tables, or let its name be typed as a ligature. */
static uint32_t character_named(void *state, const char *name) {
    const face_font *self = state;
    uint32_t index = FT_Get_Name_Index(self->face.ft, name);
    if (index == 0U && self->shaper != NULL) {
        index = gw_shaper_ligature(self->shaper, name);
    }
    return gw_charmap_character(&self->face.charmap, index);
}

static gw_status face_pixels(gw_font *font, uint32_t id, gw_bitmap *bitmap) {
    const face_font *self = gw_font_state(font);
    return gw_sprites_pixels(&self->face.sprites, id, bitmap);
}

static gw_status face_kern(gw_font *font, uint32_t first, uint32_t second, int16_t *adjustment) {
    const face_font *self = gw_font_state(font);
    return gw_shaper_kern(self->shaper, first, second, adjustment);
}

static gw_status face_shape(gw_font *font, const gw_word *word, gw_shaping *shaping) {
    const face_font *self = gw_font_state(font);
    return gw_shaper_shape(self->shaper, word, shaping);
}

static void face_release(void *state) {
    face_font *self = state;
    gw_shaper_close(self->shaper);
    gw_face_close(&self->face);
    free(self);
}

/* A bitmap font's line was drawn for such screens as ours, so it stands. */
static gw_status fit_line(gw_font_file *file, const gw_face *face, const char *path,
                          gw_error *error) {
    int above = gw_face_round(face, face->ft->size->metrics.ascender);
    int below = gw_face_round(face, -face->ft->size->metrics.descender);
    bool is_declared = above > 0 && above <= EXTENT_MAX && below >= 0 && below <= EXTENT_MAX;
    if (is_declared && !FT_IS_SCALABLE(face->ft) && !FT_HAS_COLOR(face->ft)) {
        file->font.baseline = (int16_t)above;
        file->font.line_height = (int16_t)(above + below);
        return GW_OK;
    }
    gw_status status = gw_line_fit(file, NULL, 0, path, error);
    /* Where every glyph fills the ink's rows, only the rest of the em keeps lines apart. */
    int spare = face->pixels - file->font.line_height;
    if (spare > 0 && (face->has_ideographs || file->facts.own_pixels != 0U)) {
        int room_below = below - (file->font.line_height - file->font.baseline);
        room_below = room_below > 0 ? room_below : 0;
        int added_above = spare > room_below ? spare - room_below : 0;
        file->font.baseline = (int16_t)(file->font.baseline + added_above);
        file->font.line_height = (int16_t)face->pixels;
    }
    return status;
}

gw_status gw_face_font_open(gw_font_file *file, const gw_font_file_config *config,
                            gw_error *error) {
    static const gw_font_type plain_type = {
        .find = face_find, .pixels = face_pixels, .find_breaks = gw_font_file_breaks};
    static const gw_font_type shaped_type = {.find = face_find,
                                             .pixels = face_pixels,
                                             .kern = face_kern,
                                             .shape = face_shape,
                                             .find_breaks = gw_font_file_breaks};
    face_font *self = calloc(1, sizeof *self);
    if (self == NULL) {
        return GW_FAIL_FONT_MEMORY(error, config->path);
    }
    file->state = self;
    file->release = face_release;
    gw_status status = gw_face_open(&self->face, file, config, error);
    if (status != GW_OK) {
        return status;
    }
    if (gw_shaper_open(&self->shaper, &self->face, config->features) != GW_OK) {
        return GW_FAIL_FONT_MEMORY(error, config->path);
    }
    file->font.type = self->shaper != NULL ? &shaped_type : &plain_type;
    file->character_named = character_named;
    file->shaper = self->shaper;
    gw_features_check(config->features, self->shaper != NULL ? self->face.ft : NULL, &file->facts);
    return fit_line(file, &self->face, config->path, error);
}
