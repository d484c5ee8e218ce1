/*
 * Shaping a word that is not plain: word_end.c finds its extent, words.c asks the fonts, and
 * scripts.c does what they leave. The steps follow one another and do not nest, since these calls
 * are the deepest that the library makes.
 */
#ifndef GW_RENDER_TEXT_WORDS_H
#define GW_RENDER_TEXT_WORDS_H

#include "render/text/layout.h"

/* A word on its way through the fonts and into the batch. More is in the layout's `in_word`. */
typedef struct gw_word_shaper {
    gw_shaping shaping;   /* What fonts and rules emit to. */
    uint8_t member;       /* Of a chain, the one that draws this run of the word; or else 0. */
    uint8_t offset;       /* Of the part being shaped. */
    uint8_t run_end, end; /* Of the run that one font draws and of the word, as offsets. */
    uint8_t passed;       /* The cluster of the last glyph before the batch. */
    bool is_rewritten;    /* The word is a copy with another first character. */
    bool has_clusters;    /* Some cluster is more than one character. */
    bool is_doubtful;     /* Some character may not be drawn rightly without shaping. */
    /* What the scripts' rules carry from one cluster to the next. */
    bool joins_after, is_in_ligature;
    int16_t ink_top, ink_bottom;
    uint16_t emitted;
    uint16_t props; /* The flags of the cluster's first character. */
    gw_layout *layout;
    gw_font *font;        /* The layout's, or its member. */
    const uint8_t *start; /* Of the word. */
    gw_reader cluster;    /* Just past its first character, which may have been composed. */
} gw_word_shaper;

/* word_end.c */

/*
 * Moves the layout's reader, which has read the word's first character, to the word's end: that of
 * its first cluster, or if that is a letter, of the last that follows.
 */
void gw_find_word_end(gw_word_shaper *self, gw_props props);

bool gw_is_plain_to_end(gw_layout *layout);

/* The end of the cluster at the reader, which is not at its end. */
const uint8_t *gw_cluster_end(const gw_reader *text);

/* Looks a character up. Returns false if the font lacks it, or fails. */
bool gw_has_glyph(gw_layout *layout, gw_font *font, uint32_t code_point, gw_glyph *glyph);

/* words.c */

void gw_take_word(gw_layout *layout, gw_props props);
void gw_end_word(gw_word_shaper *self);

/* How all gw_shaping_rules start. */
#define GW_WORD_RULES(end)                                                                         \
    .take_word = GW_IF_UNICODE(gw_take_word),                                                      \
    .is_plain_to_end = GW_IF_UNICODE(gw_is_plain_to_end),                                          \
    .cluster_end = GW_IF_UNICODE(gw_cluster_end), .end_word = GW_IF_UNICODE(end)

/* Adds a glyph of the cluster at the shaper's `offset`. */
GW_INLINE void gw_emit(gw_word_shaper *shaper, const gw_glyph *glyph) {
    shaper->shaping.emit(&shaper->shaping, glyph, 0);
}

/* The character that the shaper's reader has just read, or a placeholder. */
void gw_find_read(gw_word_shaper *shaper, gw_glyph *glyph);

GW_INLINE void gw_note_join(gw_word_shaper *shaper, gw_props props) {
    if ((props & GW_PROP_TRANSPARENT) == 0U) {
        shaper->joins_after = (props & GW_PROP_JOINS_AFTER) != 0U;
    }
}

/* split_vowels.c */

void gw_ask_composed(gw_word_shaper *self);

/* word_breaks.c */

/* As gw_end_word(), and ranks the places where a line could end in Thai, Lao, Khmer or Burmese. */
void gw_end_unspaced_word(gw_word_shaper *self);

#endif
