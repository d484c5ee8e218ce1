/* Shaping for fonts that carry none: composed letters, Arabic joining, and marks on their base. */
#include "render/text/shape.h"

#include "render/text/plain.h"

static gw_status find(const gw_shaper *self, uint32_t code_point, gw_glyph *glyph) {
    return self->font->type->find(self->font, code_point, self->word->language, glyph);
}

gw_status gw_compose_cluster(gw_font *font, const char *language, const uint8_t **at,
                             const uint8_t *end, uint32_t *composed) {
    *composed = gw_utf8_next(at, end);
    uint32_t letter = *composed;
    for (const uint8_t *next = *at; next != end;) {
        gw_glyph glyph;
        letter = gw_compose(letter, gw_utf8_next(&next, end));
        if (letter == 0U) {
            break;
        }
        gw_status status = font->type->find(font, letter, language, &glyph);
        if (status == GW_OK) {
            *composed = letter;
            *at = next;
        } else if (status != GW_ERR_NO_GLYPH) {
            return status;
        }
    }
    return GW_OK;
}

bool gw_joins_after(const uint8_t *at, const uint8_t *end, bool if_all_transparent) {
    bool joins = if_all_transparent;
    while (at != end) {
        gw_props props = gw_props_of(gw_utf8_next(&at, end));
        if ((props & GW_PROP_TRANSPARENT) == 0U) {
            joins = (props & GW_PROP_JOINS_AFTER) != 0U;
        }
    }
    return joins;
}

/* Skips to the next character that is not transparent, and says whether it joins backwards. */
static bool next_joins(const uint8_t **at, const uint8_t *end) {
    for (const uint8_t *next = *at; *at != end; *at = next) {
        gw_props props = gw_props_of(gw_utf8_next(&next, end));
        if ((props & GW_PROP_TRANSPARENT) == 0U) {
            return (props & GW_PROP_JOINS_BEFORE) != 0U;
        }
    }
    return false;
}

/* Finds the form of a joining letter that ends at `rest`. GW_ERR_NO_GLYPH if the font has none. */
static gw_status find_joined(gw_shaper *self, uint32_t letter, const uint8_t *rest,
                             const uint8_t *cluster_end, const uint8_t *run_end) {
    gw_props props = gw_props_of(letter);
    const uint8_t *word_end = (const uint8_t *)self->word->text + self->word->length;
    bool before = self->joins_after && (props & GW_PROP_JOINS_BEFORE) != 0U;
    bool after = (props & GW_PROP_JOINS_AFTER) != 0U && next_joins(&rest, word_end);
    gw_status status = GW_ERR_NO_GLYPH;
    if (after && rest == cluster_end && rest != run_end) {
        uint32_t alef;
        status = gw_compose_cluster(self->font, self->word->language, &rest,
                                    gw_cluster_end(rest, run_end), &alef);
        uint32_t ligature = gw_lam_alef(letter, alef, before);
        if (status == GW_OK) {
            status = ligature != 0U ? find(self, ligature, &self->base) : GW_ERR_NO_GLYPH;
        }
        self->is_in_ligature = status == GW_OK;
    }
    uint32_t form = gw_joined_form(letter, before, after);
    if (status == GW_ERR_NO_GLYPH && form != 0U && (before || after)) {
        status = find(self, form, &self->base);
    }
    return status;
}

/* The rows, from the baseline, that hold ink. Fonts of fixed cells do not crop their glyphs. */
static gw_status ink_rows(gw_font *font, const gw_glyph *glyph, int32_t *top, int32_t *bottom) {
    gw_bitmap bitmap = {NULL, glyph->width, glyph->height, GW_PACKING_PAGES};
    gw_status status = GW_OK;
    *top = INT16_MAX;
    *bottom = INT16_MIN;
    if (glyph->width != 0U && glyph->height != 0U && (glyph->flags & GW_GLYPH_MISSING) == 0U) {
        status = font->type->pixels(font, glyph->id, &bitmap);
    }
    unsigned lit = 0xFF;
    for (int32_t row = 0; row < glyph->height && status == GW_OK && bitmap.pixels != NULL; row++) {
        if (row % 8 == 0 && bitmap.packing == GW_PACKING_PAGES) {
            lit = 0;
            for (size_t x = 0; x < glyph->width; x++) {
                lit |= bitmap.pixels[(size_t)row / 8U * glyph->width + x];
            }
        }
        if ((lit >> row % 8 & 1U) != 0U) {
            *top = gw_min(*top, glyph->top + row);
            *bottom = glyph->top + row + 1;
        }
    }
    return status;
}

/* Accents and Arabic vowels go on letters of any height. Other scripts' marks know their letters.
 */
static bool is_generic_mark(uint32_t code_point) {
    return code_point < 0x370U || code_point - 0x600U < 0x100U;
}

/* Moves a mark clear of the marks before it, and of a tall or deep base while the line has room. */
static gw_status stack_mark(gw_shaper *self, uint32_t code_point, gw_glyph *mark) {
    int32_t top;
    int32_t bottom;
    int32_t base_top = INT16_MAX;
    int32_t base_bottom = INT16_MIN;
    gw_status status = ink_rows(self->font, mark, &top, &bottom);
    if (status == GW_OK && is_generic_mark(code_point)) {
        status = ink_rows(self->font, &self->base, &base_top, &base_bottom);
    }
    const gw_font *line = self->whole;
    int32_t shift = 0;
    if (top < bottom && 2 * bottom <= -line->baseline) {
        shift =
            bottom > base_top ? gw_min(gw_max(base_top - 1 - bottom, -line->baseline - top), 0) : 0;
        shift = bottom + shift > self->ink_top ? self->ink_top - bottom : shift;
        self->ink_top = (int16_t)(top + shift);
    } else if (top < bottom && top >= 0) {
        int32_t room = line->line_height - line->baseline - bottom;
        shift = top < base_bottom ? gw_max(gw_min(base_bottom + 1 - top, room), 0) : 0;
        shift = top + shift < self->ink_bottom ? self->ink_bottom - top : shift;
        self->ink_bottom = (int16_t)(bottom + shift);
    }
    mark->top = (int16_t)(mark->top + shift);
    return status;
}

/* Gives the mark no advance, and a bearing from where the base left the pen. */
static void centre_mark(const gw_shaper *self, uint32_t code_point, gw_glyph *mark) {
    int32_t advance = self->base.advance;
    int32_t left = (advance - mark->width) / 2;
    if (mark->advance != 0) {
        left = (advance - mark->advance) / 2 + mark->left;
    } else if (mark->left < 0 && !self->word->right_to_left && !is_generic_mark(code_point)) {
        left = advance + mark->left;
    }
    mark->left = (int16_t)(self->word->right_to_left ? left : left - advance);
    mark->advance = 0;
}

static void emit_base(gw_shaper *self) {
    self->ink_top = INT16_MAX;
    self->ink_bottom = INT16_MIN;
    self->shaping.emit(&self->shaping, &self->base, 0);
}

/* The characters after the base; if `preposed`, only the vowel signs that are written before it. */
static gw_status emit_marks(gw_shaper *self, const uint8_t *at, const uint8_t *end, bool preposed) {
    gw_status status = GW_OK;
    while (at != end && status == GW_OK) {
        uint32_t code_point = gw_utf8_next(&at, end);
        gw_props props = gw_props_of(code_point);
        gw_glyph glyph;
        if ((props & GW_PROP_IGNORABLE) != 0U || (preposed && (props & GW_PROP_PREPOSED) == 0U)) {
            continue;
        }
        status = gw_find_or_box(self->font, code_point, self->word->language, &glyph);
        if (status != GW_OK ||
            preposed != ((props & GW_PROP_PREPOSED) != 0U && glyph.advance != 0)) {
            continue;
        }
        if ((glyph.flags & GW_GLYPH_MISSING) == 0U &&
            ((props & GW_PROP_MARK) != 0U || glyph.advance == 0)) {
            centre_mark(self, code_point, &glyph);
            status = stack_mark(self, code_point, &glyph);
            self->shaping.emit(&self->shaping, &glyph, 0);
        } else {
            self->base = glyph;
            emit_base(self);
        }
    }
    return status;
}

static gw_status find_base(gw_shaper *self, uint32_t letter, const uint8_t *rest,
                           const uint8_t *end, const uint8_t *run_end) {
    gw_props props = gw_is_plain(letter) ? 0U : gw_props_of(letter);
    gw_status status = GW_ERR_NO_GLYPH;
    if ((props & GW_PROP_IGNORABLE) != 0U) {
        self->base = (gw_glyph){.advance = 0};
        return GW_OK;
    }
    if ((props & (GW_PROP_JOINS_BEFORE | GW_PROP_JOINS_AFTER)) != 0U) {
        status = find_joined(self, letter, rest, end, run_end);
    }
    if (status == GW_ERR_NO_GLYPH) {
        status = gw_find_or_box(self->font, letter, self->word->language, &self->base);
    }
    if (status == GW_OK && (self->base.flags & GW_GLYPH_MISSING) != 0U) {
        gw_placeholder(self->whole, letter, &self->base);
    }
    return status;
}

gw_status gw_apply_rules(gw_shaper *shaper, const uint8_t *at, const uint8_t *end,
                         const uint8_t *run_end) {
    const uint8_t *marks = at;
    uint32_t letter;
    gw_status status =
        gw_compose_cluster(shaper->font, shaper->word->language, &marks, end, &letter);
    if (shaper->is_in_ligature) {
        /* The alef was drawn with its lam, and its marks join the lam's cluster. */
        shaper->is_in_ligature = false;
    } else {
        shaper->offset = (size_t)((const char *)at - shaper->word->text);
        status = status == GW_OK ? emit_marks(shaper, marks, end, true) : status;
        status = status == GW_OK ? find_base(shaper, letter, marks, end, run_end) : status;
        if (status == GW_OK) {
            emit_base(shaper);
        }
    }
    shaper->joins_after =
        (marks != end || letter >= 0x600U) && gw_joins_after(at, end, shaper->joins_after);
    return status == GW_OK ? emit_marks(shaper, marks, end, false) : status;
}
