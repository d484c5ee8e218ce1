/* Choosing a font for each cluster of a word, and asking it for the word, then for its clusters. */
#include "render/text/shape.h"

#include "fonts/chain.h"
#include "render/text/plain.h"

/* Fonts often leave out the kinds of space and hyphen that look like the ordinary ones. */
static uint32_t stand_in_for(uint32_t code_point) {
    if (code_point == 0xA0U || code_point - 0x2000U <= 0x0AU || code_point == 0x202FU) {
        return ' ';
    }
    return code_point - 0x2010U < 2U ? '-' : 0U;
}

gw_status gw_find_or_box(gw_font *font, uint32_t code_point, const char *language,
                         gw_glyph *glyph) {
    gw_status status = font->type->find(font, code_point, language, glyph);
    if (GW_UNICODE && status == GW_ERR_NO_GLYPH && stand_in_for(code_point) != 0U) {
        status = font->type->find(font, stand_in_for(code_point), language, glyph);
    }
    if (status == GW_ERR_NO_GLYPH) {
        gw_placeholder(font, code_point, glyph);
        return GW_OK;
    }
    return status;
}

static void release(gw_shaper *self) {
    if (self->is_holding) {
        self->is_holding = false;
        self->out->emit(self->out, &self->held, self->held_cluster);
    }
}

static void hold(gw_shaping *shaping, const gw_glyph *glyph, size_t cluster) {
    gw_shaper *self = (gw_shaper *)shaping;
    gw_glyph next = *glyph;
    release(self);
    self->held = next;
    self->held_cluster = self->offset + cluster;
    self->is_holding = true;
    if ((next.flags & GW_GLYPH_MISSING) != 0U) {
        gw_placeholder(self->whole, next.id, &self->held);
    } else {
        self->held.id += self->id_tag;
    }
}

/* GW_OK if the font can draw all of the cluster, GW_ERR_NO_GLYPH if not, or its failure. */
static gw_status check_cluster(gw_font *font, const char *language, const uint8_t *at,
                               const uint8_t *end) {
    uint32_t code_point;
    gw_status status = gw_compose_cluster(font, language, &at, end, &code_point);
    while (status == GW_OK) {
        gw_glyph glyph;
        if ((gw_props_of(code_point) & GW_PROP_IGNORABLE) == 0U) {
            status = font->type->find(font, code_point, language, &glyph);
        }
        if (at == end) {
            break;
        }
        code_point = gw_utf8_next(&at, end);
    }
    return status;
}

/* The first member that has the whole cluster, or else the number of members. */
static gw_status choose_member(const gw_chain *chain, const gw_word *word, const uint8_t *at,
                               const uint8_t *end, size_t *member) {
    for (*member = 0; *member < chain->count; ++*member) {
        gw_status status = check_cluster(chain->members[*member], word->language, at, end);
        if (status != GW_ERR_NO_GLYPH) {
            return status;
        }
    }
    return GW_OK;
}

/* Sets the font for the cluster at `at`, and finds how far that font goes on. */
static gw_status begin_run(gw_shaper *self, const uint8_t *at, const uint8_t **end) {
    const gw_chain *chain = gw_as_chain(self->whole);
    if (chain == NULL) {
        return GW_OK;
    }
    size_t chosen;
    const uint8_t *next = gw_cluster_end(at, *end);
    gw_status status = choose_member(chain, self->word, at, next, &chosen);
    for (size_t member = chosen; status == GW_OK && member == chosen;) {
        at = next;
        if (at == *end) {
            break;
        }
        next = gw_cluster_end(at, *end);
        status = choose_member(chain, self->word, at, next, &member);
    }
    *end = at;
    /* If no member has it all, the chain itself finds what it can, a character at a time. */
    self->font = chosen < chain->count ? chain->members[chosen] : self->whole;
    self->id_tag = chosen < chain->count ? gw_chain_id(chosen, 0) : 0U;
    return status;
}

static gw_status ask_font(gw_shaper *self, const uint8_t *at, const uint8_t *end) {
    gw_word part = {(const char *)at, (size_t)(end - at), self->word->language,
                    self->word->right_to_left};
    self->offset = (size_t)(part.text - self->word->text);
    self->shaping.verdict = GW_WORD_UNKNOWN;
    gw_status (*shape)(gw_font *, const gw_word *, gw_shaping *) = self->font->type->shape;
    return shape != NULL ? shape(self->font, &part, &self->shaping) : GW_OK;
}

/* A font that shapes may have done anything to any but plain letters. */
static bool needs_shaping(const gw_font *font, const uint8_t *at, const uint8_t *end) {
    gw_props doubtful = GW_PROP_COMPLEX;
    if (font->type->shape != NULL) {
        doubtful |= GW_PROP_LETTER;
    }
    while (at != end) {
        uint32_t code_point = gw_utf8_next(&at, end);
        if (!gw_is_plain(code_point) && (gw_props_of(code_point) & doubtful) != 0U) {
            return true;
        }
    }
    return false;
}

static gw_status kern_held(gw_shaper *self, uint32_t first, uint32_t second) {
    int16_t adjustment = 0;
    gw_status status = self->font->type->kern(self->font, first, second, &adjustment);
    self->held.advance = (int16_t)(self->held.advance + adjustment);
    return status;
}

static gw_status shape_clusters(gw_shaper *self, const uint8_t *start, const uint8_t *end) {
    bool kerns = self->font->type->kern != NULL && !self->word->right_to_left;
    gw_status status = GW_OK;
    uint32_t previous = 0;
    for (const uint8_t *at = start; at != end && status == GW_OK;) {
        const uint8_t *next = gw_cluster_end(at, end);
        const uint8_t *rest = at;
        uint32_t first = gw_utf8_next(&rest, end);
        if (kerns && at != start && self->is_holding) {
            status = kern_held(self, previous, first);
        }
        previous = first;
        /* A joining letter alone looks nothing like the same letter in a word. */
        self->shaping.verdict = GW_WORD_UNKNOWN;
        if (status == GW_OK && (at != start || next != end) && self->font->type->shape != NULL &&
            (gw_props_of(first) & (GW_PROP_JOINS_BEFORE | GW_PROP_JOINS_AFTER)) == 0U) {
            status = ask_font(self, at, next);
        }
        if (self->shaping.verdict == GW_WORD_SHAPED) {
            self->joins_after = false;
        } else if (status == GW_OK) {
            status = gw_apply_rules(self, at, next, end);
        }
        at = next;
    }
    return status;
}

static gw_status shape_unicode(gw_font *font, const gw_word *word, gw_shaping *shaping) {
    gw_shaper self = {
        .shaping = {.emit = hold}, .out = shaping, .word = word, .whole = font, .font = font};
    const uint8_t *at = (const uint8_t *)word->text;
    const uint8_t *word_end = at + word->length;
    gw_status status = GW_OK;
    while (at != word_end && status == GW_OK) {
        const uint8_t *end = word_end;
        status = begin_run(&self, at, &end);
        status = status == GW_OK ? ask_font(&self, at, end) : status;
        if (self.shaping.verdict == GW_WORD_SHAPED) {
            self.joins_after = end != word_end && gw_joins_after(at, end, self.joins_after);
        } else if (status == GW_OK) {
            if (self.shaping.verdict == GW_WORD_UNKNOWN && needs_shaping(self.font, at, end)) {
                shaping->verdict = GW_WORD_UNKNOWN;
            }
            status = shape_clusters(&self, at, end);
        }
        at = end;
    }
    release(&self);
    return status;
}

static gw_status shape_characters(gw_font *font, const gw_word *word, gw_shaping *shaping) {
    const uint8_t *text = (const uint8_t *)word->text;
    const uint8_t *end = text + word->length;
    gw_status status = GW_OK;
    for (const uint8_t *at = text; at != end && status == GW_OK;) {
        gw_glyph glyph;
        size_t cluster = (size_t)(at - text);
        status = gw_find_or_box(font, gw_utf8_next(&at, end), word->language, &glyph);
        if (status == GW_OK) {
            shaping->emit(shaping, &glyph, cluster);
        }
    }
    return status;
}

gw_status gw_shape_word(gw_font *font, const gw_word *word, gw_shaping *shaping) {
    shaping->verdict = GW_WORD_SHAPED;
    return GW_UNICODE ? shape_unicode(font, word, shaping) : shape_characters(font, word, shaping);
}
