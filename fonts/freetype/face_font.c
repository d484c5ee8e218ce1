/* A FreeType face, and its shaper if it has layout rules, as a gw_font. */
#include "fonts/freetype/line.h"
#include "fonts/freetype/shaper.h"

#include <stdlib.h>

typedef struct face_font {
    gw_face face;
    gw_shaper *shaper;
} face_font;

static gw_status plain_find(gw_font *font, uint32_t code_point, const char *language,
                            gw_glyph *glyph) {
    (void)language;
    face_font *self = gw_font_state(font);
    uint32_t index = gw_charmap_index(&self->face.charmap, code_point);
    return index != 0U ? gw_face_glyph(&self->face, index, glyph) : GW_ERR_NO_GLYPH;
}

static gw_status shaped_find(gw_font *font, uint32_t code_point, const char *language,
                             gw_glyph *glyph) {
    face_font *self = gw_font_state(font);
    uint32_t index = gw_charmap_index(&self->face.charmap, code_point);
    if (index == 0U) {
        return GW_ERR_NO_GLYPH;
    }
    uint32_t local = gw_shaper_localise(self->shaper, code_point, index, language);
    gw_status status = gw_face_glyph(&self->face, local, glyph);
    if (status == GW_OK) {
        /* Any character may meet a mark or a variation selector. */
        bool kerns = gw_shaper_may_kern(self->shaper, code_point, index);
        glyph->flags = (uint8_t)(GW_GLYPH_SHAPES | (kerns ? GW_GLYPH_KERNS : 0U));
    }
    return status;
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

static gw_status fit_line(gw_font_file *file, const char *path, gw_error *error) {
    face_font *self = file->state;
    gw_status status = gw_face_fit_line(&file->font, &self->face);
    if (status == GW_ERR_LIMIT) {
        return GW_FAIL(error, status,
                       "%s: at %d pixels its letters pass the limit of 255; use a smaller size",
                       path, self->face.pixels);
    }
    if (status != GW_OK) {
        return GW_FAIL(error, status, "%s: cannot draw its letters (%s); use another font", path,
                       gw_status_message(status));
    }
    return GW_OK;
}

gw_status gw_face_font_open(gw_font_file *file, const gw_font_file_config *config,
                            gw_error *error) {
    static const gw_font_type plain_type = {.find = plain_find, .pixels = face_pixels};
    static const gw_font_type shaped_type = {
        .find = shaped_find, .pixels = face_pixels, .kern = face_kern, .shape = face_shape};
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
    if (gw_shaper_open(&self->shaper, &self->face) != GW_OK) {
        return GW_FAIL_FONT_MEMORY(error, config->path);
    }
    file->font.type = self->shaper != NULL ? &shaped_type : &plain_type;
    return fit_line(file, config->path, error);
}
