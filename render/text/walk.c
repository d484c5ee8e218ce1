/*
 * Cutting text into batches of glyphs. Where a word ends depends on the text alone, never on the
 * box, so what a font pack stored for it holds at every wrap width.
 */
#include "render/text/layout.h"

#include "render/text/utf8.h"

#define SPACES_IN_A_TAB 4

void gw_walk_start(gw_layout *layout, const uint8_t *from, const uint8_t *stop) {
    layout->edge = layout->reader.at = from - (from == layout->start ? layout->inside_word : 0);
    layout->from = from;
    layout->stop = stop;
    layout->shaped = 0;
    layout->is_in_plain_word = layout->is_left_over = false;
}

/* Takes up the font and the direction at the reader. Nothing kerns across a change of either. */
GW_NOINLINE void cross_edge(gw_layout *layout) {
    layout->edge = layout->reader.end;
    layout->font = layout->fonts.font;
    layout->span = 0;
    layout->reads_backwards = false;
    layout->kerns_with = 0;
    if (layout->fonts.style->span_count != 0U) {
        layout->styling->find_font(layout);
    }
    if (gw_has_levels(layout)) {
        layout->bidi->find_level(layout);
    }
    bool kerns = layout->font->type->kern != NULL && !layout->reads_backwards;
    layout->heeded_flags =
        (uint8_t)((kerns ? GW_GLYPH_KERNS : 0U) | (layout->shaping != NULL ? GW_GLYPH_SHAPES : 0U));
}

/* Between the character before and the one just read. */
GW_NOINLINE int16_t kerning(gw_layout *layout) {
    int16_t adjustment = 0;
    gw_font *font = layout->font;
    (void)gw_layout_check(
        layout, font->type->kern(font, layout->kerns_with, layout->reader.code_point, &adjustment));
    layout->kerns_with = 0;
    return adjustment;
}

/* Within a word, kerning is a part of the advance. */
static void kern_after(gw_layout *layout, gw_glyph *glyph) {
    glyph->advance = (int16_t)(glyph->advance + kerning(layout));
}

/* A batch of plain text that is being filled. Its last word may yet have to be taken out. */
typedef struct filling {
    const uint8_t *limit;
    gw_breaker before_word;
    uint8_t word;
} filling;

GW_INLINE bool end_before_word(gw_layout *layout, const filling *self) {
    layout->count = self->word;
    layout->reader.at = layout->base + layout->offsets[self->word];
    layout->breaker = self->before_word;
    layout->kerns_with = 0;
    return false;
}

/*
 * Decides about the character just read, which is not simply the next letter. Returns whether it
 * joins the batch, and otherwise ends that at `at`, before it, or before the word that it spoils.
 */
GW_NOINLINE bool goes_on(gw_layout *layout, filling *self, const uint8_t *at, gw_props props) {
    size_t count = layout->count;
    bool is_plain = (props & GW_PROP_PLAIN) != 0U;
    if ((props & (GW_PROP_EXTENDS | GW_PROP_LETTER)) != 0U) {
        if (is_plain && layout->kerns_with != 0U && at < layout->edge) {
            kern_after(layout, &layout->glyphs[count - 1U]);
        }
        /* A ligature further on would have the font shape the letters before it too. */
        if (layout->shaping != NULL &&
            (!is_plain || (layout->fonts_shape && !layout->is_in_plain_word &&
                           !layout->shaping->is_plain_to_end(layout)))) {
            return end_before_word(layout, self);
        }
    } else {
        bool is_space = (props & GW_PROP_SPACE) != 0U;
        layout->is_in_plain_word = false;
        if (is_plain && count != GW_BATCH_MAX && at < self->limit && layout->kerns_with == 0U &&
            (is_space || layout->solid > count || layout->purpose == GW_PLACING) &&
            !(layout->reads_backwards && gw_may_mirror(props))) {
            self->word = (uint8_t)count;
            self->before_word = layout->breaker;
            if (layout->purpose != GW_WRAPPING ||
                !gw_break_before(&layout->breaker, props, &layout->reader)) {
                layout->solid =
                    (uint8_t)(is_space && layout->solid > count ? count : layout->solid);
                return true;
            }
            layout->breaker = self->before_word;
        }
    }
    layout->reader.at = at;
    return false;
}

/* Handles a glyph that has flags, is missing or follows one that kerns. Returns if it is plain. */
GW_NOINLINE bool heed(gw_layout *layout, filling *self, gw_status status) {
    gw_glyph *glyph = &layout->glyphs[layout->count];
    uint32_t code_point = layout->reader.code_point;
    if (status != GW_OK || (glyph->flags & layout->heeded_flags) >= GW_GLYPH_SHAPES) {
        (void)gw_layout_check(layout, status == GW_ERR_NO_GLYPH ? GW_OK : status);
        /* With no rules for words, the letters before it may stay. */
        if (layout->shaping == NULL && self->word != layout->count) {
            self->word = layout->count;
            self->before_word = layout->breaker;
        }
        return end_before_word(layout, self);
    }
    if (layout->kerns_with != 0U) {
        kern_after(layout, glyph - 1);
    }
    layout->kerns_with = (glyph->flags & layout->heeded_flags) * code_point;
    return true;
}

/* Fills the batch with plain characters, each as its own glyph, from the one just read. */
GW_INLINE void take_plain(gw_layout *layout, gw_props props) {
    gw_reader *reader = &layout->reader;
    filling self = {layout->edge < layout->stop ? layout->edge : layout->stop, layout->breaker, 0};
    const uint8_t *at = layout->base;
    for (size_t count = 0;;) {
        gw_glyph *glyph = &layout->glyphs[count];
        gw_font *font = layout->font;
        layout->offsets[count] = (uint8_t)(at - layout->base);
        gw_status status =
            font->type->find(font, reader->code_point, layout->fonts.style->language, glyph);
        if ((status != GW_OK || (glyph->flags | layout->kerns_with) != 0U) &&
            !heed(layout, &self, status)) {
            return;
        }
        layout->count = (uint8_t)++count;
        if ((at = reader->at) == reader->end) {
            return;
        }
        /* A letter that follows any other character is not of its word. */
        gw_props same_word = props | ~GW_PROP_LETTER;
        props = gw_read_quickly(reader);
        same_word &= props;
        if (((~same_word & (GW_PROP_PLAIN | GW_PROP_LETTER)) != 0U || count == GW_BATCH_MAX ||
             at >= self.limit) &&
            !goes_on(layout, &self, at, same_word)) {
            return;
        }
    }
}

/* Gives `space` the advance to the next tab stop, with no division, which a Cortex-M0 lacks. */
static void advance_to_tab(const gw_layout *layout, gw_glyph *space) {
    int32_t interval = gw_min(gw_max(space->advance, 1) * SPACES_IN_A_TAB, UINT8_MAX);
    int32_t past = layout->pen;
    for (int32_t step = interval * layout->scale << 18; past >= interval * layout->scale;) {
        if (past >= step) {
            past -= step;
        } else {
            step >>= 1;
        }
    }
    for (; past > 0; past -= layout->scale) {
        interval--;
    }
    space->advance = (int16_t)interval;
}

/* Makes a batch of one character, which is a control or has no rules to go by. */
static void take_alone(gw_layout *layout, gw_props props) {
    uint32_t code_point = layout->reader.code_point;
    gw_glyph *glyph = &layout->glyphs[0];
    bool is_tab = code_point == '\t';
    bool is_blank = (props & GW_PROP_IGNORABLE) != 0U;
    glyph->advance = 0;
    if (is_tab || !is_blank) {
        (void)gw_layout_check(layout, gw_find_or_box(layout->font, is_tab ? ' ' : code_point,
                                                     layout->fonts.style->language, glyph));
        layout->kerns_with = is_tab ? 0U : (layout->heeded_flags & GW_GLYPH_KERNS) * code_point;
    }
    if (is_tab) {
        advance_to_tab(layout, glyph);
    }
    if (is_blank) {
        int16_t advance = glyph->advance;
        memset(glyph, 0, sizeof *glyph);
        glyph->advance = advance;
    } else if ((props & GW_PROP_COMPLEX) != 0U && (glyph->flags & GW_GLYPH_MISSING) == 0U) {
        layout->notes |= GW_NOTE_UNSHAPED;
    }
    gw_note_glyph(layout, glyph, layout->base);
    layout->offsets[0] = 0;
    layout->count = 1;
}

/* Returns the properties of the word at `base` if the fonts have rules for it. */
GW_NOINLINE gw_props take_intricate(gw_layout *layout) {
    gw_reader *reader = &layout->reader;
    reader->at = layout->base;
    gw_props props = gw_read(reader);
    layout->is_intricate = true;
    layout->solid = (props & GW_PROP_SPACE) != 0U ? 0U : GW_BATCH_MAX;
    if (reader->code_point == GW_REPLACEMENT &&
        (reader->at - layout->base != 3 || layout->base[0] != 0xEFU)) {
        layout->notes |= GW_NOTE_INVALID;
    }
    if (layout->shaping != NULL && gw_cluster_class(props) != CLUSTER_CONTROL) {
        return props;
    }
    take_alone(layout, props);
    return 0;
}

gw_props gw_walk_simply(gw_layout *layout) {
    gw_reader *reader = &layout->reader;
    if (reader->at >= layout->edge) {
        cross_edge(layout);
    }
    layout->base = reader->at;
    layout->count = 0;
    layout->may_break = layout->is_joined = layout->splits_cluster = false;
    layout->kind = GW_BATCH_PLAIN;
    layout->kerning = 0;
    gw_props props = gw_read_quickly(reader);
    if (layout->shaped != 0U) {
        return props;
    }
    if (gw_ends_paragraph(props)) {
        layout->stop = reader->at = layout->base;
        return 0;
    }
    if (layout->purpose == GW_WRAPPING) {
        layout->may_break = gw_break_before(&layout->breaker, props, reader);
    }
    if (layout->kerns_with != 0U && (props & GW_PROP_IGNORABLE) == 0U) {
        layout->kerning = kerning(layout);
        layout->pen += (int32_t)layout->kerning * layout->scale;
    }
    if ((props & GW_PROP_PLAIN) != 0U && layout->base >= layout->from &&
        !(layout->reads_backwards && gw_may_mirror(props))) {
        layout->solid = (props & GW_PROP_SPACE) != 0U ? 0U : GW_BATCH_MAX;
        take_plain(layout, props);
    }
    return layout->count != 0U ? 0U : take_intricate(layout);
}

void gw_walk_take(gw_layout *layout) {
    if (layout->fonts.style->letter_spacing != 0) {
        layout->styling->space_letters(layout);
    }
    int32_t advance = 0;
    size_t count = layout->count;
    for (const gw_glyph *glyph = layout->glyphs + count; glyph != layout->glyphs;) {
        advance += (--glyph)->advance;
    }
    if (layout->sink != NULL) {
        layout->sink(layout);
    }
    int32_t pen = layout->pen + advance * layout->scale;
    if ((uint32_t)(pen + GW_PEN_LIMIT) <= 2U * GW_PEN_LIMIT) {
        layout->pen = pen;
    }
    layout->taken = (uint16_t)(layout->taken + count);
}
