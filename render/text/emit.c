/*
 * Handing out the pieces of a line. The pen starts at the paragraph's own start edge, and takes
 * the runs of one level as they lie from there. A run that reads the other way is measured first.
 */
#include "render/text/paragraph.h"

#include "render/text/unicode/unicode.h"

#define FIRST_ISOLATE_CONTROL 0x2066U

typedef struct emitter {
    gw_walk walk;
    const gw_fit *fit;
    int32_t turn; /* In a run against the paragraph: the sum of its two ends. */
    bool is_against;
    uint8_t last_span;
} emitter;

/* The left edge on the canvas of what lies between two positions of the pen. */
static int32_t left_of(const emitter *self, int32_t from, int32_t to) {
    const gw_layout *layout = self->walk.layout;
    const gw_line *line = &layout->line;
    int32_t near = self->is_against ? self->turn - to : from;
    return line->right_to_left ? line->x + line->width - (near + to - from) * layout->scale
                               : line->x + near * layout->scale;
}

static gw_piece *begin_piece(emitter *self, const gw_glyph *glyph) {
    gw_walk *walk = &self->walk;
    gw_layout *layout = walk->layout;
    gw_piece *piece = &layout->piece;
    piece->font = walk->font;
    piece->glyph = *glyph;
    piece->offset = (size_t)(walk->cluster - layout->text);
    piece->right_to_left = layout->line.right_to_left != self->is_against;
    piece->cell_x = left_of(self, walk->pen, walk->pen + glyph->advance);
    return piece;
}

static void show_glyph(emitter *self, const gw_glyph *glyph, uint8_t span) {
    gw_layout *layout = self->walk.layout;
    gw_piece *piece = begin_piece(self, glyph);
    bool is_missing = (glyph->flags & GW_GLYPH_MISSING) != 0U;
    piece->span = span;
    piece->kind = is_missing ? GW_PIECE_MISSING : GW_PIECE_GLYPH;
    piece->x = piece->cell_x + glyph->left * layout->scale;
    piece->y = layout->line.y + ((int32_t)layout->font->baseline + glyph->top) * layout->scale;
    if (is_missing) {
        layout->notes |= GW_NOTE_MISSING;
    }
    self->walk.status = layout->visit(layout->context, piece);
}

static void emit_glyph(gw_walk *walk, const gw_glyph *glyph) {
    show_glyph((emitter *)walk, glyph, gw_span_at(walk->layout, walk->cluster));
}

static void show_box(emitter *self, gw_piece_kind kind, int32_t top, int32_t height) {
    gw_layout *layout = self->walk.layout;
    gw_piece *piece = &layout->piece;
    piece->kind = (uint8_t)kind;
    piece->y = layout->line.y + top * layout->scale;
    piece->glyph.height = (uint8_t)gw_min(height, UINT8_MAX);
    if (self->walk.status == GW_OK) {
        self->walk.status = layout->visit(layout->context, piece);
    }
}

/* Within a span, a cell starts where the last one ended, so that none overlap or leave gaps. */
static void emit_decoration(gw_walk *walk, const gw_glyph *glyph) {
    emitter *self = (emitter *)walk;
    const gw_layout *layout = walk->layout;
    uint8_t index = gw_span_at(layout, walk->cluster);
    int32_t from = index == self->last_span ? walk->pen_before_gap : walk->pen;
    int32_t to = gw_min(walk->pen + glyph->advance, from + UINT8_MAX);
    self->last_span = index;
    if (index == 0U || to <= from) {
        return;
    }
    const gw_span *span = &layout->style->spans[index - 1U];
    const gw_font *font = layout->font;
    gw_piece *piece =
        begin_piece(self, &(gw_glyph){.advance = glyph->advance, .width = (uint8_t)(to - from)});
    piece->span = index;
    piece->x = left_of(self, from, to);
    if (span->underline) {
        show_box(self, GW_PIECE_UNDERLINE, gw_min(font->baseline + 1, font->line_height - 1), 1);
    }
    if (span->inverse) {
        show_box(self, GW_PIECE_INVERSE, 0, font->line_height);
    }
}

static void ignore_glyph(gw_walk *walk, const gw_glyph *glyph) {
    (void)walk;
    (void)glyph;
}

static void walk_run(emitter *self, gw_place from, const uint8_t *to) {
    gw_walk *walk = &self->walk;
    gw_walk_start(walk, from.at == self->fit->start ? self->fit->word : from, from.at, to);
    while (walk->status == GW_OK && walk->word.at < to) {
        gw_walk_word(walk);
    }
}

static void walk_run_against(emitter *self, gw_place from, const uint8_t *to) {
    gw_walk *walk = &self->walk;
    void (*take)(gw_walk *, const gw_glyph *) = walk->take;
    bool had_started = walk->has_started;
    int32_t near = walk->pen;
    walk->take = ignore_glyph;
    walk->has_started = false;
    walk_run(self, from, to);
    int32_t width = walk->pen - near;
    near += had_started && walk->has_started ? walk->layout->style->letter_spacing : 0;

    walk->take = take;
    walk->has_started = false;
    walk->pen = near;
    self->turn = 2 * near + width;
    self->is_against = true;
    walk_run(self, from, to);
    self->is_against = false;
    walk->has_started = walk->has_started || had_started;
}

/* The start of the character before `at`, which may be an invalid one. */
static const uint8_t *previous_character(const uint8_t *start, const uint8_t *at) {
    const uint8_t *lead = at - 1;
    while (lead != start && at - lead < 4 && gw_utf8_is_continuation(*lead)) {
        lead--;
    }
    const uint8_t *end = lead;
    (void)gw_utf8_next(&end, at);
    return end == at ? lead : at - 1;
}

static void seek(const gw_fit *fit, gw_place *place, size_t index) {
    for (; place->index > index; place->index--) {
        place->at = previous_character(fit->start, place->at);
    }
    for (; place->index < index; place->index++) {
        (void)gw_utf8_next(&place->at, fit->end);
    }
}

/*
 * Of the isolate controls between two characters, only the lowest level affects the order. Giving
 * it to them all spares a walk across the line for each level that they nest.
 */
static void flatten_isolates(const gw_fit *fit, uint8_t *levels) {
    uint8_t lowest = UINT8_MAX;
    size_t count = 0;
    for (const uint8_t *at = fit->start; at != fit->end; levels++) {
        bool is_isolate = gw_utf8_next(&at, fit->end) - FIRST_ISOLATE_CONTROL < 4U;
        if (is_isolate) {
            lowest = *levels < lowest ? *levels : lowest;
            count++;
        } else if (count != 0U) {
            memset(levels - count, lowest, count);
            lowest = UINT8_MAX;
            count = 0;
        }
    }
}

/*
 * Copies the line's levels to the scratch, one level for each whole cluster, less the paragraph's.
 * That leaves out the last reversal of a right-to-left line, so that runs come from the right.
 */
static size_t order_levels(const gw_paragraph *paragraph, const gw_fit *fit, gw_place start) {
    uint8_t *levels = paragraph->levels + paragraph->count;
    gw_place place = start;
    gw_place_advance(paragraph, &place, fit->end);
    size_t count = place.index - start.index;
    memcpy(levels, paragraph->levels + start.index, count);
    gw_bidi_finish_line(fit->start, fit->end, paragraph->level, levels);
    flatten_isolates(fit, levels);
    for (place = (gw_place){start.at, 0}; place.at != fit->end;) {
        size_t first = place.index;
        gw_place_advance(paragraph, &place, gw_cluster_end(place.at, fit->end));
        memset(levels + first, levels[first] - paragraph->level, place.index - first);
    }
    return count;
}

static void walk_runs(emitter *self) {
    const gw_paragraph *paragraph = self->walk.paragraph;
    const gw_fit *fit = self->fit;
    const uint8_t *levels = paragraph->levels + paragraph->count;
    gw_place place = fit->word;
    gw_place_advance(paragraph, &place, fit->start);
    size_t first = place.index;
    size_t count = order_levels(paragraph, fit, place);
    for (gw_bidi_run run = {0, 0}; gw_bidi_next_run(levels, count, &run);) {
        seek(fit, &place, first + run.first);
        gw_place from = place;
        seek(fit, &place, first + run.end);
        (levels[run.first] % 2U != 0U ? walk_run_against : walk_run)(self, from, place.at);
    }
}

static void walk_line(emitter *self, void (*take)(gw_walk *, const gw_glyph *)) {
    gw_walk *walk = &self->walk;
    walk->take = take;
    walk->pen = 0;
    walk->has_started = false;
    if (self->fit->start == self->fit->end) {
        return;
    }
    if (GW_UNICODE && walk->paragraph->levels != NULL) {
        walk_runs(self);
    } else {
        walk_run(self, (gw_place){self->fit->start, 0}, self->fit->end);
    }
}

gw_status gw_emit_line(gw_layout *layout, const gw_paragraph *paragraph, const gw_fit *fit) {
    emitter self;
    memset(&self, 0, sizeof self);
    gw_walk *walk = &self.walk;
    self.fit = fit;
    walk->layout = layout;
    walk->paragraph = paragraph;
    walk->status = gw_layout_announce_line(layout);
    walk_line(&self, emit_glyph);

    walk->font = layout->font;
    walk->cluster = fit->end;
    for (uint8_t i = 0; i < fit->suffix.count && walk->status == GW_OK; i++) {
        show_glyph(&self, &fit->suffix.glyph, 0);
        walk->pen += fit->suffix.glyph.advance;
    }
    /* After all glyphs, so that ink which overhangs into an inverse cell is inverted too. */
    if (layout->style->span_count != 0U) {
        walk_line(&self, emit_decoration);
    }
    return walk->status;
}
