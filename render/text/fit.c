/* Finding where a line ends: at the last break that fits, or failing that at a cluster. */
#include "render/text/layout.h"

#define STOPS_IN_AN_ELLIPSIS 3U

/* A place where the line could end, and the glyphs before it. */
typedef struct spot {
    const uint8_t *at;
    int32_t pen;
    size_t taken;
} spot;

typedef struct fitter {
    spot content; /* The text so far, less the spaces at its end. */
    spot end;     /* The best end so far, if `at` is set. */
    spot cut;     /* The last one that leaves room for an ellipsis. */
    int32_t cut_limit;
} fitter;

/* Finds the suffix's glyph, and returns how often it stands. */
static size_t find_suffix(gw_layout *layout, gw_suffix suffix, gw_glyph *glyph) {
    uint32_t code_point = suffix == GW_SUFFIX_HYPHEN ? '-' : GW_ELLIPSIS;
    for (size_t count = 1;; count = STOPS_IN_AN_ELLIPSIS, code_point = '.') {
        gw_status status =
            gw_find_or_box(layout->fonts.font, code_point, layout->fonts.style->language, glyph);
        if (!gw_layout_check(layout, status)) {
            memset(glyph, 0, sizeof *glyph);
        }
        if (code_point != GW_ELLIPSIS || (glyph->flags & GW_GLYPH_MISSING) == 0U) {
            return count;
        }
    }
}

GW_NOINLINE int32_t width_of(gw_layout *layout, gw_suffix suffix) {
    gw_glyph glyph;
    size_t count = find_suffix(layout, suffix, &glyph);
    return glyph.advance * (int32_t)count * layout->scale;
}

void gw_take_suffix(gw_layout *layout, bool is_placed) {
    if (layout->suffix == GW_SUFFIX_NONE) {
        return;
    }
    gw_glyph *glyph = layout->glyphs;
    size_t count = find_suffix(layout, (gw_suffix)layout->suffix, glyph);
    gw_glyph same = *glyph;
    int32_t width = glyph->advance * (int32_t)count * layout->scale;
    layout->notes =
        (uint8_t)(layout->notes | ((glyph->flags & GW_GLYPH_MISSING) != 0U ? GW_NOTE_MISSING : 0U));
    layout->pen = is_placed ? layout->line_width - width : layout->pen;
    layout->base = layout->end;
    layout->offsets[0] = layout->span = layout->spaced = 0;
    layout->is_intricate = true;
    layout->count = 1;
    for (; count != 0U; count--, layout->taken++) {
        *glyph = same;
        if (layout->sink != NULL && layout->status == GW_OK) {
            layout->sink(layout);
        }
        layout->pen += (int32_t)same.advance * layout->scale;
    }
}

GW_INLINE bool fits(const gw_layout *layout, int32_t pen) {
    return pen <= (int32_t)layout->width;
}

static void note_end(gw_layout *layout, fitter *self, const spot *end, size_t offset) {
    self->end = *end;
    layout->next = layout->base + offset;
    layout->next_inside_word = (uint8_t)(layout->kind != GW_BATCH_PLAIN ? offset : 0U);
}

/* After a soft hyphen, a break counts only if the hyphen fits too. */
GW_INLINE void note_break(gw_layout *layout, fitter *self) {
    const uint8_t *at = layout->base;
    bool is_hyphenated = at[-1] == 0xADU && at - layout->start > 2 && at[-2] == 0xC2U && GW_UNICODE;
    if (!is_hyphenated || fits(layout, self->content.pen + width_of(layout, GW_SUFFIX_HYPHEN))) {
        note_end(layout, self, &self->content, 0);
        layout->suffix = is_hyphenated ? GW_SUFFIX_HYPHEN : GW_SUFFIX_NONE;
        layout->ends_in_word = false;
        layout->end_rank = GW_END_AT_WORD;
    }
}

/*
 * Notes each cluster of the batch that was just taken as a place for an ellipsis, and for the end
 * if no better one is known. The line's first cluster counts as fitting, or no line would end.
 */
GW_NOINLINE void note_clusters(gw_layout *layout, fitter *self, int32_t pen, size_t solid) {
    spot here = {NULL, pen, (uint16_t)(layout->taken - layout->count)};
    const gw_glyph *glyph = layout->glyphs;
    for (size_t i = 0; i < solid; i++, glyph++, here.taken++) {
        size_t offset = layout->offsets[i];
        here.at = layout->base + offset;
        bool starts_cluster = i == 0U ? !layout->splits_cluster : offset != layout->offsets[i - 1U];
        if (starts_cluster && here.at != layout->start) {
            const spot *end = offset == 0U ? &self->content : &here;
            int8_t rank = (int8_t)(glyph->flags & GW_END_RANKS);
            if (rank >= 0 && end->pen <= self->cut_limit) {
                self->cut = *end;
            }
            if (self->end.at == NULL || (rank >= layout->end_rank && fits(layout, end->pen))) {
                note_end(layout, self, end, offset);
                layout->end_rank = rank;
                layout->suffix = GW_SUFFIX_NONE;
                layout->ends_in_word = true;
            }
        }
        here.pen += (int32_t)glyph->advance * layout->scale;
    }
}

/* Takes the batch. Returns false if the line is full. */
GW_NOINLINE bool fit_batch(gw_layout *layout, fitter *self) {
    if (layout->may_break && self->content.at != layout->start) {
        note_break(layout, self);
    }
    int32_t before = layout->pen;
    gw_walk_take(layout);
    spot content = {layout->reader.at, layout->pen, layout->taken};
    size_t solid = layout->count;
    for (; solid > layout->solid; content.taken--) {
        content.at = layout->base + layout->offsets[--solid];
        content.pen -= (int32_t)layout->glyphs[solid].advance * layout->scale;
    }
    if (solid == 0U) {
        return true;
    }
    if (content.pen > self->cut_limit || layout->kind == GW_BATCH_PART_OF_WORD) {
        note_clusters(layout, self, before, solid);
        if (self->cut_limit != INT32_MAX && !fits(layout, content.pen) && self->end.at != NULL) {
            layout->is_continued = true;
            /* A batch that has nothing to report has not been changed by this line either. */
            layout->is_left_over = (layout->notes | layout->suffix | layout->is_mixed |
                                    layout->fonts.style->letter_spacing) == 0 &&
                                   layout->first_missing == NULL && layout->may_break &&
                                   !layout->ends_in_word;
            return false;
        }
    }
    self->content = content;
    return true;
}

/* Returns whether the line starts with a batch that is left over. */
GW_NOINLINE bool start_line(gw_layout *layout, fitter *self) {
    const gw_style *style = layout->fonts.style;
    bool wraps = !style->no_wrap && layout->width != GW_UNBOUNDED;
    layout->purpose = wraps ? GW_WRAPPING : GW_FITTING;
    layout->runs_backwards = gw_has_levels(layout) && layout->is_right_to_left;
    layout->origin = layout->pen = 0;
    layout->taken = 0;
    layout->suffix = GW_SUFFIX_NONE;
    layout->has_started = layout->is_mixed = layout->is_continued = false;
    layout->first_missing = NULL;
    if (!layout->is_left_over || layout->base != layout->start) {
        layout->breaker.context = 0;
        gw_walk_start(layout, layout->start,
                      gw_has_levels(layout) ? layout->paragraph_end : layout->reader.end);
    }
    self->cut = self->content = (spot){layout->start, 0, 0};
    self->end.at = NULL;
    self->cut_limit = wraps ? (int32_t)layout->width : INT32_MAX;
    if (style->ellipsis) {
        self->cut_limit = layout->width - width_of(layout, GW_SUFFIX_ELLIPSIS);
    }
    return layout->is_left_over;
}

/* Finds where the next paragraph starts, and leaves the rest of this one unseen. */
GW_NOINLINE void end_paragraph(gw_layout *layout) {
    gw_reader *reader = &layout->reader;
    layout->next = NULL;
    while (reader->at != reader->end && layout->next == NULL) {
        if (gw_ends_paragraph(gw_read(reader))) {
            bool is_pair =
                reader->code_point == '\r' && reader->at != reader->end && *reader->at == '\n';
            layout->next = reader->at + is_pair;
        }
    }
    layout->is_continued = layout->ends_in_word = layout->is_left_over = false;
    layout->next_inside_word = 0;
    layout->suffix = GW_SUFFIX_NONE;
}

/* Returns whether the next line is to be fitted before this one can have its place. */
GW_NOINLINE bool end_line(gw_layout *layout, fitter *self) {
    bool is_cut_short = layout->is_continued && layout->purpose != GW_WRAPPING;
    if (!layout->is_continued) {
        /* Spaces at the end of a paragraph count if they fit. */
        self->end = self->content;
        self->cut = self->content.pen <= self->cut_limit ? self->content : self->cut;
        if (fits(layout, layout->pen) || self->cut_limit == INT32_MAX) {
            self->end = (spot){layout->reader.at, layout->pen, layout->taken};
        }
    }
    if (!layout->is_continued || is_cut_short) {
        end_paragraph(layout);
    }
    const spot *end = &self->end;
    bool has_more = layout->next != NULL && layout->next != layout->reader.end;
    if (!fits(layout, end->pen) || is_cut_short || (layout->is_last && has_more)) {
        layout->notes |= GW_NOTE_OVERFLOW;
        /* One cluster that is wider than the box is clipped, and the text goes on below it. */
        if (layout->fonts.style->ellipsis && (layout->is_last || !layout->is_continued)) {
            if (layout->is_continued) {
                end_paragraph(layout);
            }
            end = &self->cut;
            layout->suffix = GW_SUFFIX_ELLIPSIS;
        }
    }
    if (layout->first_missing != NULL && layout->first_missing < end->at) {
        layout->notes |= GW_NOTE_MISSING;
    }
    layout->end = end->at;
    layout->pen = end->pen;
    layout->taken = (uint16_t)end->taken;
    gw_take_suffix(layout, false);
    layout->line_width = layout->pen;
    if (layout->styling != NULL) {
        return layout->styling->align(layout);
    }
    return layout->bidi != NULL && layout->bidi->align(layout);
}

bool gw_layout_fit(gw_layout *layout, gw_sink *sink) {
    fitter self;
    layout->sink = sink;
    do {
        bool has_batch = start_line(layout, &self);
        layout->is_left_over = false;
        while ((has_batch || gw_walk_next(layout)) && fit_batch(layout, &self)) {
            has_batch = false;
        }
    } while (end_line(layout, &self) && gw_layout_next_line(layout));
    return layout->status == GW_OK && !layout->wants_scratch;
}
