/* A font that stands in front of another, of any kind, and adjusts what that one answers. */
#include "fonts/freetype/embolden.h"
#include "fonts/freetype/line.h"
#include "fonts/freetype/ranges.h"
#include "fonts/freetype/settings.h"

#include <stdlib.h>
#include <unictype.h>
#include <unistr.h>

typedef struct adjusted {
    gw_font *inner;
    gw_ranges ranges;
    uint8_t embolden;
    int8_t rise;
    int16_t digit_advance; /* Of tabular digits, or 0. */
    uint8_t room[GW_EMBOLDEN_BYTES];
} adjusted;

/* Passes a shaped word on. */
typedef struct relay {
    gw_shaping shaping;
    gw_shaping *out;
    const adjusted *font;
    const gw_word *word;
    gw_status status;
} relay;

static bool is_tabular(const adjusted *self, uint32_t source) {
    return self->digit_advance != 0 && source >= '0' && source <= '9';
}

static gw_status adjust(const adjusted *self, gw_glyph *glyph, uint32_t source,
                        bool right_to_left) {
    int left = glyph->left;
    int advance = glyph->advance;
    int width = glyph->width > 0U ? glyph->width + self->embolden : 0;
    if (advance != 0 && is_tabular(self, source)) {
        left += (self->digit_advance - advance) / 2;
        advance = self->digit_advance;
    }
    if (advance != 0) {
        advance += self->embolden;
    } else if (left < 0 && !right_to_left) {
        left -= self->embolden; /* A mark reaches back over a base that has grown. */
    }
    if (width > UINT8_MAX) {
        return GW_ERR_LIMIT;
    }
    glyph->left = (int16_t)left;
    glyph->top = (int16_t)(glyph->top - self->rise);
    glyph->advance = (int16_t)advance;
    glyph->width = (uint8_t)width;
    return GW_OK;
}

static gw_status adjusted_find(gw_font *font, uint32_t code_point, const char *language,
                               gw_glyph *glyph) {
    const adjusted *self = gw_font_state(font);
    uint32_t source = gw_ranges_source(&self->ranges, code_point);
    gw_status status = source != GW_NOT_OFFERED
                           ? self->inner->type->find(self->inner, source, language, glyph)
                           : GW_ERR_NO_GLYPH;
    return status == GW_OK ? adjust(self, glyph, source, false) : status;
}

static gw_status adjusted_pixels(gw_font *font, uint32_t id, gw_bitmap *bitmap) {
    adjusted *self = gw_font_state(font);
    bitmap->width = (int16_t)(bitmap->width - self->embolden);
    gw_status status = self->inner->type->pixels(self->inner, id, bitmap);
    if (status == GW_OK && self->embolden > 0U) {
        gw_embolden(bitmap, self->embolden, self->room);
    }
    return status;
}

static gw_status adjusted_kern(gw_font *font, uint32_t first, uint32_t second,
                               int16_t *adjustment) {
    const adjusted *self = gw_font_state(font);
    first = gw_ranges_source(&self->ranges, first);
    second = gw_ranges_source(&self->ranges, second);
    *adjustment = 0;
    if (self->inner->type->kern == NULL || first == GW_NOT_OFFERED || second == GW_NOT_OFFERED ||
        is_tabular(self, first) || is_tabular(self, second)) {
        return GW_OK;
    }
    return self->inner->type->kern(self->inner, first, second, adjustment);
}

static void pass_on(gw_shaping *shaping, const gw_glyph *glyph, size_t cluster) {
    relay *self = (relay *)shaping;
    gw_glyph changed = *glyph;
    if (self->status == GW_OK) {
        self->status = adjust(self->font, &changed, (uint8_t)self->word->text[cluster],
                              self->word->right_to_left);
    }
    if (self->status == GW_OK) {
        self->out->emit(self->out, &changed, cluster);
    }
}

/* Only characters in their own places are shaped. Moved ones are drawn one by one. */
static gw_status adjusted_shape(gw_font *font, const gw_word *word, gw_shaping *shaping) {
    const adjusted *self = gw_font_state(font);
    for (size_t at = 0; at < word->length;) {
        ucs4_t code_point;
        at += (size_t)u8_mbtouc(&code_point, (const uint8_t *)word->text + at, word->length - at);
        uint32_t source = gw_ranges_source(&self->ranges, code_point);
        if (source != code_point && !uc_is_property_default_ignorable_code_point(code_point)) {
            shaping->verdict = source == GW_NOT_OFFERED ? GW_WORD_UNKNOWN : GW_WORD_BY_PARTS;
            return GW_OK;
        }
    }
    relay inner = {.shaping.emit = pass_on, .out = shaping, .font = self, .word = word};
    gw_status status = self->inner->type->shape(self->inner, word, &inner.shaping);
    shaping->verdict = inner.shaping.verdict;
    return status == GW_OK ? inner.status : status;
}

static gw_status adjusted_breaks(gw_font *font, const gw_word *word, uint8_t *breaks) {
    gw_font *inner = ((const adjusted *)gw_font_state(font))->inner;
    return inner->type->find_breaks != NULL ? inner->type->find_breaks(inner, word, breaks) : GW_OK;
}

static void adjusted_release(void *state) {
    adjusted *self = state;
    gw_font_file_close(self->inner);
    free(self->ranges.items);
    free(self);
}

/* Hinting can give a font's own tabular digits different advances, and many fonts have none. */
static int16_t widest_digit(gw_font *font) {
    int16_t widest = 0;
    for (uint32_t digit = '0'; digit <= '9'; digit++) {
        gw_glyph glyph;
        if (font->type->find(font, digit, NULL, &glyph) == GW_OK && glyph.advance > widest) {
            widest = glyph.advance;
        }
    }
    return widest;
}

static gw_status prepare(gw_font_file *file, const gw_font_file_config *config, gw_error *error) {
    adjusted *self = file->state;
    gw_status status = gw_ranges_open(&self->ranges, (gw_font_file *)self->inner, config, error);
    file->facts.ranges = self->ranges.items;
    if (gw_features_are_tabular(config->features)) {
        self->digit_advance = widest_digit(self->inner);
    }
    if (status == GW_OK && self->ranges.count > 0U && file->facts.own_pixels == 0U) {
        status = gw_line_fit(file, self->ranges.items, self->ranges.count, config->path, error);
    }
    self->rise = config->rise;
    file->font.baseline = (int16_t)(file->font.baseline + config->rise);
    return status;
}

gw_status gw_font_adjust(gw_font_file **file, const gw_font_file_config *config, gw_error *error) {
    static const gw_font_type plain_type = {.find = adjusted_find,
                                            .pixels = adjusted_pixels,
                                            .kern = adjusted_kern,
                                            .find_breaks = adjusted_breaks};
    static const gw_font_type shaped_type = {.find = adjusted_find,
                                             .pixels = adjusted_pixels,
                                             .kern = adjusted_kern,
                                             .shape = adjusted_shape,
                                             .find_breaks = adjusted_breaks};
    if (config->range_count == 0U && config->embolden == 0U && config->rise == 0 &&
        !gw_features_are_tabular(config->features)) {
        return GW_OK;
    }
    gw_font *inner = &(*file)->font;
    gw_font_file *front = malloc(sizeof *front);
    adjusted *self = calloc(1, sizeof *self);
    if (front == NULL || self == NULL) {
        free(front);
        free(self);
        return GW_FAIL_FONT_MEMORY(error, config->path);
    }
    self->inner = inner;
    self->embolden = config->embolden;
    *front =
        (gw_font_file){.font = {.type = inner->type->shape != NULL ? &shaped_type : &plain_type,
                                .line_height = inner->line_height,
                                .baseline = inner->baseline},
                       .facts = (*file)->facts,
                       .state = self,
                       .release = adjusted_release,
                       .shaper = (*file)->shaper,
                       .embolden = config->embolden,
                       .rise = config->rise};
    *file = front;
    return prepare(front, config, error);
}
