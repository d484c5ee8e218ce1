/* Shaping a word: shape.c asks the fonts, and rules.c does what they leave. */
#ifndef GW_RENDER_TEXT_SHAPE_H
#define GW_RENDER_TEXT_SHAPE_H

#include "render/text/layout.h"
#include "render/text/unicode/unicode.h"

/* All that is known of a character without Unicode's tables: whether it is a control. */
GW_INLINE gw_props gw_basic_props(uint32_t code_point) {
    return code_point < ' ' || code_point - 0x7FU < 0x21U ? GW_PROP_IGNORABLE : 0U;
}

/* As the font's `find`, but a character that it lacks gives a stand-in or the placeholder. */
gw_status gw_find_or_box(gw_font *font, uint32_t code_point, const char *language, gw_glyph *glyph);

/* A word on its way through the fonts. Each glyph is held back until its kerning is known. */
typedef struct gw_shaper {
    gw_shaping shaping; /* What fonts and rules emit to. */
    gw_shaping *out;
    const gw_word *word;
    gw_font *whole;  /* The font that was asked. */
    gw_font *font;   /* It, or the member of it that draws this part of the word. */
    uint32_t id_tag; /* Makes that member's ids the chain's. */
    size_t offset;   /* Of the part being shaped. */
    gw_glyph held;
    size_t held_cluster;
    bool is_holding;
    /* What the rules carry from one cluster to the next. */
    gw_glyph base;
    int16_t ink_top, ink_bottom;
    bool joins_after, is_in_ligature;
} gw_shaper;

/*
 * Composes the first characters of a cluster as far as the font has a glyph for the result.
 * Moves `*at` past them.
 */
gw_status gw_compose_cluster(gw_font *font, const char *language, const uint8_t **at,
                             const uint8_t *end, uint32_t *composed);

/* Shapes one cluster by the built-in rules. A ligature may reach up to `run_end`. */
gw_status gw_apply_rules(gw_shaper *shaper, const uint8_t *at, const uint8_t *end,
                         const uint8_t *run_end);

/* Whether the last of these characters that is not transparent joins to what follows. */
bool gw_joins_after(const uint8_t *at, const uint8_t *end, bool if_all_transparent);

#endif
