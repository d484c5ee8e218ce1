/*
 * Choosing a font for each cluster of a word, and asking it for the word, then for its clusters. A
 * word of more glyphs than a batch holds is shaped again for each batch.
 */
#include "render/text/words.h"

#include "render/text/chain.h"
#include "render/text/utf8.h"

/* The batch takes the glyphs that follow those of the batch before, from the walk's start on. */
static void collect(gw_shaping *shaping, const gw_glyph *glyph, size_t cluster) {
    gw_word_shaper *self = (gw_word_shaper *)shaping;
    gw_layout *layout = self->layout;
    size_t count = layout->count;
    cluster += self->offset;
    if (++self->emitted <= layout->shaped || layout->base + cluster < layout->from) {
        self->passed = (uint8_t)cluster;
        return;
    }
    if (count == GW_SHAPED_MAX - self->is_rewritten || layout->base + cluster >= layout->stop) {
        self->shaping.is_full |= layout->base + cluster < layout->stop;
        return;
    }
    gw_note_glyph(layout, glyph, layout->base + cluster);
    layout->shaped = self->emitted;
    layout->count++;
    layout->offsets[count] = (uint8_t)cluster;
    if ((glyph->flags & GW_GLYPH_MISSING) != 0U) {
        gw_placeholder(layout->font, glyph->id, &layout->glyphs[count]);
    } else {
        layout->glyphs[count] = *glyph;
        layout->glyphs[count].id = gw_chain_id(self->member, glyph->id);
    }
}

void gw_find_read(gw_word_shaper *shaper, gw_glyph *glyph) {
    gw_layout *layout = shaper->layout;
    uint32_t code_point = shaper->cluster.code_point;
    if (!gw_layout_check(layout, gw_find_or_box(shaper->font, code_point,
                                                layout->in_word.part.language, glyph)) ||
        (glyph->flags & GW_GLYPH_MISSING) != 0U) {
        gw_placeholder(layout->font, code_point, glyph);
    }
}

/* Whether the font has all of the cluster from `at` to the end of the shaper's reader. */
GW_INLINE bool has_cluster(gw_word_shaper *self, gw_font *font, const uint8_t *at) {
    gw_layout *layout = self->layout;
    gw_reader *cluster = &self->cluster;
    cluster->at = at;
    do {
        gw_props props = gw_read(cluster);
        if (layout->shaping->compose != NULL) {
            layout->shaping->compose(layout, font, cluster);
        }
        if (!gw_has_glyph(layout, font, cluster->code_point, &layout->in_word.base) &&
            (props & GW_PROP_IGNORABLE) == 0U) {
            return false;
        }
    } while (cluster->at != cluster->end);
    return true;
}

/* Makes the reader cover the cluster at `offset`. */
static void go_to_cluster(gw_word_shaper *self, size_t offset) {
    self->cluster.at = self->start + offset;
    self->cluster.end = self->start + self->end;
    self->cluster.end = gw_cluster_end(&self->cluster);
}

GW_INLINE uint8_t cluster_end(const gw_word_shaper *self) {
    return (uint8_t)(self->cluster.end - self->start);
}

/* Chooses the font for the run at `offset`, and finds how far that font goes on. */
GW_NOINLINE void choose_member(gw_word_shaper *self, const gw_chain *chain) {
    for (self->run_end = self->offset; self->run_end != self->end;
         self->run_end = cluster_end(self)) {
        go_to_cluster(self, self->run_end);
        uint8_t member = 0;
        while (member < chain->count &&
               !has_cluster(self, chain->members[member], self->start + self->run_end)) {
            member++;
        }
        if (self->run_end != self->offset && member != self->member) {
            break;
        }
        self->member = member;
    }
    /* If no member has it all, the chain itself finds what it can, a character at a time. */
    self->font = self->member < chain->count ? chain->members[self->member] : self->layout->font;
    self->member = self->member < chain->count ? self->member : 0U;
}

/* Offers the font the word's bytes from `offset` to `end`. */
GW_INLINE bool is_shaped_by_font(gw_word_shaper *self, size_t offset, size_t end) {
    self->shaping.verdict = GW_WORD_UNKNOWN;
    if (GW_UNICODE && self->font->type->shape != NULL) {
        gw_word *part = &self->layout->in_word.part;
        part->text = (const char *)self->start + offset;
        part->length = end - offset;
        gw_status status = self->font->type->shape(self->font, part, &self->shaping);
        if (gw_layout_check(self->layout, status) && self->layout->shaping->ask_composed != NULL) {
            self->layout->shaping->ask_composed(self);
        }
    }
    return self->shaping.verdict >= GW_WORD_SHAPED;
}

/* Notes how a run that the font has shaped joins to the next, or whether one needed it to. */
GW_NOINLINE void review_run(gw_word_shaper *self) {
    bool is_shaped = self->shaping.verdict == GW_WORD_SHAPED;
    if (is_shaped ? self->run_end == self->end
                  : self->shaping.verdict == GW_WORD_BY_PARTS || !self->is_doubtful) {
        return;
    }
    /* A font that shapes may have done anything to any but plain letters. */
    gw_props doubtful = GW_PROP_COMPLEX | (self->font->type->shape != NULL ? GW_PROP_LETTER : 0U);
    self->cluster.at = self->start + self->offset;
    self->cluster.end = self->start + self->run_end;
    while (self->cluster.at != self->cluster.end) {
        gw_props props = gw_read(&self->cluster);
        if (is_shaped) {
            gw_note_join(self, props);
        } else if ((props & GW_PROP_PLAIN) == 0U && (props & doubtful) != 0U) {
            self->layout->notes |= GW_NOTE_UNSHAPED;
            return;
        }
    }
}

/*
 * Reads the first character of the cluster at `offset`, and gives the last glyph its kerning with
 * that. Returns whether the font is to be offered the cluster.
 */
GW_NOINLINE bool begin_cluster(gw_word_shaper *self, size_t offset, bool is_first) {
    gw_layout *layout = self->layout;
    gw_reader *cluster = &self->cluster;
    cluster->at = self->start + offset;
    cluster->end = self->start + self->end;
    const uint8_t *end = self->has_clusters ? gw_cluster_end(cluster) : NULL;
    self->props = (uint16_t)gw_read(cluster);
    cluster->end = end != NULL ? end : cluster->at;
    if (!is_first && self->font->type->kern != NULL && !layout->reads_backwards &&
        layout->count != 0U && layout->shaped == self->emitted) {
        gw_glyph *last = &layout->glyphs[layout->count - 1U];
        const uint8_t *before = self->start + self->offset;
        int16_t adjustment = 0;
        (void)gw_layout_check(layout,
                              self->font->type->kern(self->font, gw_utf8_next(&before, cluster->at),
                                                     cluster->code_point, &adjustment));
        last->advance = (int16_t)(last->advance + adjustment);
    }
    if (!self->is_in_ligature) {
        self->offset = (uint8_t)offset;
    }
    /* A joining letter alone looks nothing like the same letter in a word. */
    return (self->props & (GW_PROP_JOINS_BEFORE | GW_PROP_JOINS_AFTER)) == 0U &&
           !(is_first && cluster_end(self) == self->run_end);
}

GW_NOINLINE void emit_base(gw_word_shaper *self) {
    gw_layout *layout = self->layout;
    if ((self->props & GW_PROP_IGNORABLE) != 0U) {
        memset(&layout->in_word.base, 0, sizeof(gw_glyph));
    } else {
        gw_find_read(self, &layout->in_word.base);
    }
    gw_emit(self, &layout->in_word.base);
}

/* With no rules for marks, they are drawn as they come. */
GW_NOINLINE void emit_rest(gw_word_shaper *self) {
    while (self->cluster.at != self->cluster.end) {
        gw_props props = gw_read(&self->cluster);
        gw_note_join(self, props);
        if ((props & GW_PROP_IGNORABLE) == 0U) {
            gw_find_read(self, &self->layout->in_word.base);
            gw_emit(self, &self->layout->in_word.base);
        }
    }
}

GW_INLINE void apply_rules(gw_word_shaper *self) {
    const gw_shaping_rules *rules = self->layout->shaping;
    bool has_marks = self->cluster.at != self->cluster.end;
    if (has_marks && rules->compose != NULL) {
        rules->compose(self->layout, self->font, &self->cluster);
    }
    if (has_marks && rules->place_marks != NULL && !self->is_in_ligature) {
        rules->place_marks(self, true);
    }
    if (rules->join == NULL || !rules->join(self)) {
        emit_base(self);
    }
    gw_note_join(self, self->props);
    if (has_marks && rules->place_marks != NULL) {
        rules->place_marks(self, false);
    } else if (has_marks) {
        emit_rest(self);
    }
}

GW_INLINE bool is_done(const gw_word_shaper *self) {
    return self->shaping.is_full || self->layout->status != GW_OK;
}

/* Puts the word, one cluster, at the end of the batch with the cluster reader's first character. */
GW_NOINLINE void rewrite(gw_word_shaper *self) {
    gw_layout *layout = self->layout;
    uint8_t *room = (uint8_t *)&layout->glyphs[GW_SHAPED_MAX - 1U];
    const uint8_t *rest = self->start;
    (void)gw_utf8_next(&rest, layout->reader.at);
    size_t size = gw_utf8_put(room, self->cluster.code_point);
    memcpy(room + size, rest, (size_t)(layout->reader.at - rest));
    self->start = room;
    self->end = (uint8_t)(size + (size_t)(layout->reader.at - rest));
}

/* With no `props`, the word is all from `base` to the reader. */
GW_NOINLINE void begin_word(gw_word_shaper *self, gw_layout *layout, gw_props props) {
    memset(self, 0, sizeof *self);
    self->shaping.emit = collect;
    self->layout = layout;
    self->font = layout->font;
    self->start = layout->base;
    self->cluster.fonts = &layout->fonts;
    layout->in_word.part.language = layout->fonts.style->language;
    layout->in_word.part.right_to_left = layout->reads_backwards;
    layout->count = 0;
    layout->splits_cluster = layout->shaped != 0U;
    uint32_t first = layout->reader.code_point;
    if (layout->reads_backwards && gw_may_mirror(props)) {
        first = layout->bidi->mirror(first);
    }
    self->is_rewritten = first != layout->reader.code_point || first == GW_REPLACEMENT;
    self->has_clusters = self->is_doubtful = props == 0U;
    self->cluster.code_point = first;
}

/* A shaper's clusters may be finer than graphemes, which lines and carets must not split. */
void gw_end_word(gw_word_shaper *self) {
    gw_layout *layout = self->layout;
    if (self->has_clusters) {
        go_to_cluster(self, 0);
        for (size_t i = 0; i < layout->count; i++) {
            while (cluster_end(self) != self->end && layout->offsets[i] >= cluster_end(self)) {
                go_to_cluster(self, cluster_end(self));
            }
            layout->offsets[i] = (uint8_t)(self->cluster.at - self->start);
        }
    }
    layout->kind = self->shaping.is_full ? GW_BATCH_PART_OF_WORD : GW_BATCH_WORD;
    layout->is_in_plain_word = false;
    layout->splits_cluster &= layout->offsets[0] <= self->passed;
    if (self->shaping.is_full) {
        layout->reader.at = layout->base;
    } else {
        layout->shaped = 0;
    }
}

void gw_take_word(gw_layout *layout, gw_props props) {
    gw_word_shaper self;
    begin_word(&self, layout, props);
    if (props != 0U) {
        gw_find_word_end(&self, props);
    }
    self.end = (uint8_t)(layout->reader.at - layout->base);
    if (self.is_rewritten) {
        rewrite(&self);
    }
    while (self.run_end != self.end && !is_done(&self)) {
        self.offset = self.run_end;
        self.run_end = self.end;
        if (gw_as_chain(layout->font) != NULL) {
            choose_member(&self, gw_as_chain(layout->font));
        }
        bool is_shaped = is_shaped_by_font(&self, self.offset, self.run_end);
        review_run(&self);
        bool is_first = true;
        for (size_t at = self.offset; !is_shaped && at != self.run_end && !is_done(&self);
             at = cluster_end(&self), is_first = false) {
            if (begin_cluster(&self, at, is_first) &&
                is_shaped_by_font(&self, at, cluster_end(&self))) {
                self.joins_after = false;
            } else {
                apply_rules(&self);
            }
        }
    }
    layout->shaping->end_word(&self);
}

const gw_shaping_rules gw_rules_words = {GW_WORD_RULES(gw_end_word), .rank = 0};
