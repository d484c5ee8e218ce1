/* Shaping for fonts that carry none: composed letters, Arabic joining, and marks on their base. */
#include "render/text/utf8.h"
#include "render/text/words.h"

#include "render/raster/parts.h"

#define LAM 0x644U
#define FIRST_TONED 0x261DU /* The first emoji that takes a skin tone. */

/* The font has had its chance to join the two, and a swatch beside the emoji says nothing. */
GW_NOINLINE void pass_skin_tone(gw_reader *cluster) {
    uint32_t emoji = cluster->code_point;
    const uint8_t *end = cluster->at;
    while (gw_utf8_is_continuation(*--cluster->at)) {
    }
    if (gw_line_class(gw_read(cluster)) == LINE_EB) {
        for (gw_props props = GW_PROP_IGNORABLE;
             cluster->at != cluster->end && (props & GW_PROP_IGNORABLE) != 0U;) {
            props = gw_read(cluster);
            end = gw_line_class(props) == LINE_EM ? cluster->at : end;
        }
    }
    cluster->at = end;
    cluster->code_point = emoji;
}

static void compose(gw_layout *layout, gw_font *font, gw_reader *cluster) {
    uint32_t letter = cluster->code_point;
    if (letter >= FIRST_TONED && cluster->at != cluster->end) {
        pass_skin_tone(cluster);
    }
    for (const uint8_t *next = cluster->at; next != cluster->end;) {
        gw_glyph glyph;
        letter = gw_compose(letter, gw_utf8_next(&next, cluster->end));
        if (letter == 0U) {
            break;
        }
        if (gw_has_glyph(layout, font, letter, &glyph)) {
            cluster->code_point = letter;
            cluster->at = next;
        }
    }
}

/* The next character of the word that is not transparent, if it joins backwards; or else NULL. */
GW_NOINLINE const uint8_t *next_to_join(const gw_word_shaper *self) {
    gw_reader rest = {self->cluster.fonts, self->cluster.at, self->start + self->end, 0};
    while (rest.at != rest.end) {
        const uint8_t *at = rest.at;
        gw_props props = gw_read(&rest);
        if ((props & GW_PROP_TRANSPARENT) == 0U) {
            return (props & GW_PROP_JOINS_BEFORE) != 0U ? at : NULL;
        }
    }
    return NULL;
}

/* The ligature of the lam just read with the cluster that follows it, or 0. */
GW_INLINE uint32_t lam_alef(const gw_word_shaper *self, bool before) {
    gw_reader alef = {self->cluster.fonts, self->cluster.end, self->start + self->run_end, 0};
    alef.end = gw_cluster_end(&alef);
    (void)gw_read(&alef);
    if (self->layout->shaping->compose != NULL) {
        self->layout->shaping->compose(self->layout, self->font, &alef);
    }
    return gw_lam_alef(LAM, alef.code_point, before);
}

/* A new base has no marks on it yet. */
static void start_stack(gw_word_shaper *self) {
    self->ink_top = INT16_MAX;
    self->ink_bottom = INT16_MIN;
}

static bool join(gw_word_shaper *self) {
    gw_glyph *base = &self->layout->in_word.base;
    if (self->is_in_ligature) {
        /* The alef was drawn with its lam, and its marks join the lam's cluster. */
        self->is_in_ligature = false;
        return true;
    }
    uint32_t letter = self->cluster.code_point;
    bool before = self->joins_after && (self->props & GW_PROP_JOINS_BEFORE) != 0U;
    const uint8_t *next = (self->props & GW_PROP_JOINS_AFTER) != 0U ? next_to_join(self) : NULL;
    start_stack(self);
    if (letter == LAM && next == self->cluster.end && next != self->start + self->run_end) {
        uint32_t ligature = lam_alef(self, before);
        self->is_in_ligature =
            ligature != 0U && gw_has_glyph(self->layout, self->font, ligature, base);
    }
    uint32_t form = before || next != NULL ? gw_joined_form(letter, before, next != NULL) : 0U;
    if (!self->is_in_ligature &&
        (form == 0U || !gw_has_glyph(self->layout, self->font, form, base))) {
        return false;
    }
    gw_emit(self, base);
    return true;
}

/* Rows from the baseline. With no ink, `top` is not above `bottom`. */
typedef struct rows {
    int16_t top, bottom;
} rows;

/* Fonts of fixed cells do not crop their glyphs. */
GW_NOINLINE rows ink_rows(const gw_word_shaper *self, const gw_glyph *glyph) {
    gw_bitmap bitmap = {NULL, glyph->width, glyph->height, GW_PACKING_PAGES};
    rows ink = {INT16_MAX, INT16_MIN};
    if (glyph->width == 0U || glyph->height == 0U || (glyph->flags & GW_GLYPH_MISSING) != 0U ||
        !gw_layout_check(self->layout, self->font->type->pixels(self->font, glyph->id, &bitmap))) {
        return ink;
    }
    unsigned lit = 0xFF;
    for (size_t row = 0; row < glyph->height; row++) {
        if (row % 8U == 0U && gw_packing_of(&bitmap) == GW_PACKING_PAGES) {
            lit = 0;
            for (size_t x = 0; x < glyph->width; x++) {
                lit |= gw_bitmap_byte(&bitmap, row / 8U * glyph->width + x);
            }
        }
        if ((lit >> row % 8U & 1U) != 0U) {
            ink.top = (int16_t)gw_min(ink.top, glyph->top + (int32_t)row);
            ink.bottom = (int16_t)(glyph->top + (int32_t)row + 1);
        }
    }
    return ink;
}

/* Accents and Arabic vowels go on letters of any height. Other marks know their letters. */
static bool is_generic_mark(uint32_t code_point) {
    return code_point < 0x370U || code_point - 0x600U < 0x100U;
}

/* Moves a mark clear of the marks before it, and of a tall or deep base while the line has room. */
static void stack_mark(gw_word_shaper *self, uint32_t code_point, gw_glyph *mark) {
    rows base = is_generic_mark(code_point) ? ink_rows(self, &self->layout->in_word.base)
                                            : (rows){INT16_MAX, INT16_MIN};
    rows own = ink_rows(self, mark);
    int32_t top = own.top;
    int32_t bottom = own.bottom;
    const gw_font *line = self->layout->font;
    int32_t shift = 0;
    if (top < bottom && 2 * bottom <= -line->baseline) {
        shift =
            bottom > base.top ? gw_min(gw_max(base.top - 1 - bottom, -line->baseline - top), 0) : 0;
        shift = bottom + shift > self->ink_top ? self->ink_top - bottom : shift;
        self->ink_top = (int16_t)(top + shift);
    } else if (top < bottom && top >= 0) {
        int32_t room = line->line_height - line->baseline - bottom;
        shift = top < base.bottom ? gw_max(gw_min(base.bottom + 1 - top, room), 0) : 0;
        shift = top + shift < self->ink_bottom ? self->ink_bottom - top : shift;
        self->ink_bottom = (int16_t)(bottom + shift);
    }
    mark->top = (int16_t)(mark->top + shift);
}

/* Gives the mark no advance, and a bearing from where the base left the pen. */
static void centre_mark(const gw_word_shaper *self, uint32_t code_point, gw_glyph *mark) {
    int32_t advance = self->layout->in_word.base.advance;
    int32_t left = (advance - mark->width) / 2;
    if (mark->advance != 0) {
        left = (advance - mark->advance) / 2 + mark->left;
    } else if (mark->left < 0 && !self->layout->reads_backwards && !is_generic_mark(code_point)) {
        left = advance + mark->left;
    }
    mark->left = (int16_t)(self->layout->reads_backwards ? left : left - advance);
    mark->advance = 0;
}

static void place_marks(gw_word_shaper *self, bool preposed) {
    gw_reader *marks = &self->cluster;
    const uint8_t *first = marks->at;
    uint32_t letter = marks->code_point;
    while (marks->at != marks->end && !self->shaping.is_full) {
        gw_glyph glyph;
        gw_props props = gw_read(marks);
        if (!preposed) {
            gw_note_join(self, props);
        }
        if ((props & GW_PROP_IGNORABLE) != 0U || (preposed && (props & GW_PROP_PREPOSED) == 0U)) {
            continue;
        }
        if (gw_line_class(props) == LINE_EB && self->layout->shaping->compose != NULL) {
            self->layout->shaping->compose(self->layout, self->font, marks);
        }
        gw_find_read(self, &glyph);
        if (preposed != ((props & GW_PROP_PREPOSED) != 0U && glyph.advance != 0)) {
            continue;
        }
        if ((glyph.flags & GW_GLYPH_MISSING) == 0U &&
            ((props & GW_PROP_MARK) != 0U || glyph.advance == 0)) {
            centre_mark(self, marks->code_point, &glyph);
            stack_mark(self, marks->code_point, &glyph);
            gw_emit(self, &glyph);
        } else {
            self->layout->in_word.base = glyph;
            start_stack(self);
            gw_emit(self, &glyph);
        }
    }
    marks->at = first;
    marks->code_point = letter;
}

/* gw_rules_syllables outranks gw_rules_composing in a chain, but borrows rather than links it. */
static const gw_shaping_rules *composing_rules_of(const gw_font *font) {
    const gw_shaping_rules *own = gw_rules_of(font)->shaping;
    return own != NULL && own->compose != NULL && own != &gw_rules_syllables ? own : NULL;
}

static void compose_if_font_does(gw_layout *layout, gw_font *font, gw_reader *cluster) {
    const gw_shaping_rules *own = composing_rules_of(font);
    if (own != NULL) {
        own->compose(layout, font, cluster);
    }
}

static void ask_composed_if_font_does(gw_word_shaper *self) {
    const gw_shaping_rules *own = composing_rules_of(self->font);
    if (own != NULL) {
        own->ask_composed(self);
    }
}

#define JOINING .join = GW_IF_UNICODE(join)
#define MARKS JOINING, .place_marks = GW_IF_UNICODE(place_marks)
#define COMPOSING                                                                                  \
    MARKS, .compose = GW_IF_UNICODE(compose), .ask_composed = GW_IF_UNICODE(gw_ask_composed)

const gw_shaping_rules gw_rules_joining = {GW_WORD_RULES(gw_end_word), JOINING, .rank = 1};
const gw_shaping_rules gw_rules_marks = {GW_WORD_RULES(gw_end_word), MARKS, .rank = 2};
const gw_shaping_rules gw_rules_composing = {GW_WORD_RULES(gw_end_word), COMPOSING, .rank = 3};
const gw_shaping_rules gw_rules_syllables = {
    GW_WORD_RULES(gw_end_unspaced_word), MARKS, .compose = GW_IF_UNICODE(compose_if_font_does),
    .ask_composed = GW_IF_UNICODE(ask_composed_if_font_does), .rank = 4};
const gw_shaping_rules gw_rules_all_scripts = {GW_WORD_RULES(gw_end_unspaced_word), COMPOSING,
                                               .rank = 5};
