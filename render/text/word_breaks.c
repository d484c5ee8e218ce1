/*
 * Where a line may end inside a run of Thai, Lao, Khmer or Burmese: between words if a font knows
 * them, and as a last resort between syllables. The run is shaped whole wherever the line ends.
 */
#include "render/base/unspaced.h"
#include "render/text/unicode/syllables.h"
#include "render/text/words.h"

/* Digits and punctuation are left to UAX #14. They are never past the start of a word. */
static bool starts_unspaced_cluster(const gw_layout *layout, size_t glyph) {
    size_t offset = layout->offsets[glyph];
    gw_reader text = {&layout->fonts, layout->base + offset, layout->reader.end, 0};
    return (glyph == 0U || offset != layout->offsets[glyph - 1U]) &&
           text.end - text.at >= GW_UNSPACED_BYTES && gw_is_unspaced(text.at) &&
           (offset != 0U || (gw_read(&text) & GW_PROP_LETTER) != 0U);
}

/* Returns whether the batch has any such letters. */
GW_NOINLINE bool rank_syllables(gw_layout *layout) {
    static const uint8_t ranks[] = {[GW_SYLLABLE_GOES_ON] = GW_END_IN_SYLLABLE,
                                    [GW_SYLLABLE_MAY_START] = GW_END_AT_CLUSTER,
                                    [GW_SYLLABLE_STARTS] = GW_END_AT_SYLLABLE};
    bool has_any = false;
    for (size_t i = 0; i < layout->count; i++) {
        if (starts_unspaced_cluster(layout, i)) {
            const uint8_t *at = layout->base + layout->offsets[i];
            layout->glyphs[i].flags |= ranks[gw_syllable_at(layout->text, at, layout->reader.end)];
            has_any = true;
        }
    }
    return has_any;
}

/* Every font is asked, since a run may be drawn by several. */
GW_NOINLINE void rank_words(gw_layout *layout, size_t length) {
    uint8_t breaks[GW_BREAKS_BYTES] = {0};
    gw_word *word = &layout->in_word.part;
    word->text = (const char *)layout->base;
    word->length = length;
    unsigned cursor = 0;
    for (gw_font *font; (font = gw_next_font(&layout->fonts, &cursor)) != NULL;) {
        if (font->type->find_breaks != NULL &&
            !gw_layout_check(layout, font->type->find_breaks(font, word, breaks))) {
            return;
        }
    }
    for (size_t i = 0; i < layout->count; i++) {
        gw_glyph *glyph = &layout->glyphs[i];
        /* A dictionary that lacks a word may cut it anywhere. */
        if (gw_breaks_at(breaks, layout->offsets[i]) && (glyph->flags & GW_END_IN_SYLLABLE) == 0U) {
            glyph->flags = (uint8_t)((glyph->flags & ~GW_END_RANKS) | GW_END_AT_WORD);
        }
    }
}

void gw_end_unspaced_word(gw_word_shaper *self) {
    gw_layout *layout = self->layout;
    gw_end_word(self);
    bool may_be_cut = layout->purpose == GW_WRAPPING ||
                      (layout->purpose == GW_FITTING && layout->fonts.style->ellipsis);
    if (may_be_cut && !self->is_rewritten && layout->status == GW_OK && rank_syllables(layout)) {
        layout->kind = GW_BATCH_PART_OF_WORD;
        if (layout->purpose == GW_WRAPPING) {
            rank_words(layout, self->end);
        }
    }
}
