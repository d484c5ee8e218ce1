/*
 * The engine that shapes any word from a script's tables. It has no heap, so it holds a window of
 * glyphs on the stack, and slides that along a word that is longer (shape.c).
 *
 * letters.c reads characters into the window and finds its syllables. steps.c then takes it through
 * the script's steps. Some are routines that reorder or join (indic.c, reorder.c). The others are
 * the font's lookups, whose rules are matched (match.c) and carried out (substitute.c, position.c).
 *
 * The tables are not trusted. Every read is checked, and the work on a window has a limit.
 */
#ifndef GW_FONTS_PACK_SHAPING_WINDOW_H
#define GW_FONTS_PACK_SHAPING_WINDOW_H

#include "fonts/pack/reader.h"
#include "fonts/pack/shaping/tables.h"
#include "render/base/machine.h"

/* At most 32, so that a number's bits can stand for slots. */
#define GW_WINDOW_SLOTS 20U
/* A rule, one that it calls, and so on. */
#define GW_MATCHES_MAX 4U

/* A slot's flags. Its lowest two bits are those of its letter. */
#define GW_SLOT_INVISIBLE 0x03U
#define GW_SLOT_LIGATED 0x04U
#define GW_SLOT_MULTIPLIED 0x08U
#define GW_SLOT_HAS_COMPONENTS 0x10U
/* Above these: how many it has; or which one it is of a multiple, or is a mark of. */
#define GW_SLOT_COMPONENT_SHIFT 5U

typedef struct gw_slot {
    _Alignas(uint32_t) uint16_t glyph; /* So that a slot is copied by words. */
    uint8_t cluster;
    uint8_t flags;
    union {
        struct {
            uint8_t role, place;
            union {
                struct { /* Until syllables are found. */
                    uint8_t order, symbol;
                };
                struct {
                    uint8_t features;
                    uint8_t syllable; /* Twice its number, plus 1 if it is to be reordered. */
                };
            };
        };
        struct { /* From GWF_START_POSITIONS on. */
            int8_t x, y, extra_advance;
            int8_t link; /* Twice the way to the slot that it hangs on, plus 1 if it is no mark. */
        };
    };
} gw_slot;

/* A rule whose glyphs stand in the window. */
typedef struct gw_match {
    uint32_t inputs; /* A bit for each slot that it takes. */
    uint16_t operands;
    union {
        struct {
            uint8_t action;
            uint8_t last; /* The last of the inputs. */
        };
        uint16_t calls_left; /* Once they have begun. */
    };
} gw_match;

/*
 * The engine is called from the deepest point of layout. Its loops keep their state here, where
 * each number takes only its own size, and the steps follow one another rather than nest.
 */
typedef struct gw_window {
    uint8_t count;
    uint8_t variant; /* Of the rules, for the word's language. */
    bool is_doubtful;
    bool has_overflowed;
    bool has_marks; /* The word has. */

    /* The step. */
    uint8_t group, step;
    uint8_t features;     /* A glyph needs one of these, if there are any. */
    uint8_t invisibles;   /* Those that it passes over. */
    uint8_t manner;       /* The high byte of its flags. */
    uint8_t count_before; /* Of slots, as it began. */
    uint8_t at;           /* The slot that it has come to. */
    uint8_t untouched;    /* The slots behind the inputs of the rule that applies there. */
    uint8_t depth;        /* The rules that have calls to make. */
    uint16_t lookup;
    uint16_t skips; /* Those of the lookup, or of one that it calls. */
    uint16_t tries_left;

    /* The script. */
    uint16_t habits, glyph_count;
    const uint8_t *in_place;
    uint32_t in_place_count; /* Of the numbers there. */
    uint32_t origin;         /* In the pack. */
    gw_pack_walk walk;

    union {
        struct {
            uint32_t digest; /* The traits of all the glyphs for the step's group, together. */
            gw_match matches[GW_MATCHES_MAX];
        };
        gw_glyph glyph; /* On its way out. */
    };
    gw_slot slots[GW_WINDOW_SLOTS];
} gw_window;

GW_INLINE bool gw_step_has(const gw_window *window, unsigned flag) {
    return (window->manner & flag >> 8) != 0U;
}

GW_INLINE gw_slot *gw_window_end(gw_window *window) {
    return window->slots + window->count;
}

/* window.c */

/* A number of the tables. After any failure of a read, it may be 0. */
unsigned gw_table(gw_window *window, unsigned index);

/* The same, for the loops in which most time is spent. */
GW_INLINE unsigned gw_table_quickly(gw_window *window, unsigned index) {
    return index < window->in_place_count ? gwf_u16(window->in_place + (size_t)index * 2U)
                                          : gw_table(window, index);
}

/* Whether the glyph is the one wanted, or in that set. */
bool gw_glyph_is(gw_window *window, unsigned glyph, unsigned wanted);

/* What a map has for the glyph, or 0. */
unsigned gw_map_find(gw_window *window, unsigned map, unsigned glyph);

GW_INLINE unsigned gw_traits_of(gw_window *window, unsigned glyph) {
    return gw_table_quickly(window, GWF_SCRIPT_TRAITS + glyph);
}

gwf_class gw_class_of(gw_window *window, const gw_slot *slot);

/* Adds the glyph to the digest. */
void gw_digest_glyph(gw_window *window, unsigned glyph);

/* The slots between make way. */
void gw_slot_move(gw_slot *from, gw_slot *to);

/* Makes two of a slot, or returns false if the window is full. */
bool gw_slot_double(gw_window *window, gw_slot *slot);
void gw_slot_remove(gw_window *window, gw_slot *slot);

/* Of a ligature, the component that a mark belongs to, from 1; or else 0. */
GW_INLINE unsigned gw_component_of(const gw_slot *slot) {
    return (slot->flags & (GW_SLOT_HAS_COMPONENTS | GW_SLOT_MULTIPLIED)) == 0U
               ? (unsigned)slot->flags >> GW_SLOT_COMPONENT_SHIFT
               : 0U;
}

/* letters.c */

/* Reads the character at `*at` and moves past it. Words are valid UTF-8. */
uint32_t gw_word_next(const gw_word *word, size_t *at);

/* The character's letter, or 0 if it is none of the script's. */
unsigned gw_letter_find(gw_window *window, uint32_t code_point);

/* The letter that is left to be added, once the window's last glyphs have had their say. */
unsigned gw_letter_in_context(gw_window *window, unsigned letter);

/* Adds a letter and its further parts, for the character at that offset. */
void gw_letter_add(gw_window *window, unsigned letter, size_t cluster);

/* Follows the last letter. */
void gw_find_syllables(gw_window *window);

/* steps.c */

void gw_window_shape(gw_window *window);

/* match.c */

/* Whether the rule's glyphs stand round the slot. */
bool gw_rule_matches(gw_window *window, unsigned rule, size_t at, gw_match *match);

GW_INLINE bool gw_lookup_skips(gw_window *window, const gw_slot *slot) {
    return window->skips != 0U && gw_glyph_is(window, slot->glyph, window->skips);
}

GW_INLINE bool gw_input_passes(const gw_window *window, const gw_slot *slot) {
    return ((unsigned)window->invisibles >> (slot->flags & GW_SLOT_INVISIBLE) & 1U) != 0U;
}

/* substitute.c */

void gw_replace(gw_window *window, gw_slot *slot, unsigned operands);
void gw_ligate(gw_window *window, size_t at, const gw_match *match);

/* All that is in the clusters of these slots, or between them, becomes one cluster. */
void gw_merge(gw_window *window, const gw_slot *first, const gw_slot *last);

/* Joins the clusters that reordering has mingled, so that none falls below the one before it. */
void gw_merge_clusters(gw_window *window);

/* position.c */

void gw_adjust(gw_window *window, const gw_match *match);

/* Hangs a mark on its base, or connects two letters. Returns false if they lack the anchors. */
bool gw_attach(gw_window *window, gw_slot *slot, const gw_match *match);

/* Once all steps are done, turns each slot's links into its own offsets. */
void gw_settle_positions(gw_window *window);

/* Makes the window's `glyph` that of the slot, in its final place. */
void gw_slot_glyph(gw_window *window, const gw_slot *slot);

/* reorder.c and indic.c */

/* A routine takes the slots of one syllable. */
typedef void gw_routine(gw_window *window, gw_slot *first, gw_slot *end);

gw_routine gw_order_indic, gw_finish_indic, gw_order_khmer, gw_order_myanmar, gw_start_sinhala,
    gw_order_sinhala;

/* Gives each letter the feature for its form. */
void gw_join(gw_window *window);

/* Whether the slot has one of these roles still, which a ligature has not. */
#define GW_ROLE(name) (UINT32_C(1) << GWF_ROLE_##name)
#define GW_CONSONANTS (GW_ROLE(CONSONANT) | GW_ROLE(RA) | GW_ROLE(MEDIAL))
#define GW_VOWEL_SIGNS (GW_ROLE(VOWEL_SIGN) | GW_ROLE(LATE_VOWEL_SIGN))
#define GW_JOINERS (GW_ROLE(JOINER) | GW_ROLE(NON_JOINER))

GW_INLINE bool gw_began_as(const gw_slot *slot, uint32_t roles) {
    return (roles >> (slot->role & 31U) & 1U) != 0U;
}

GW_INLINE bool gw_plays(const gw_slot *slot, uint32_t roles) {
    return (slot->flags & GW_SLOT_LIGATED) == 0U && gw_began_as(slot, roles);
}

/* The slot's GWF_FORM_ traits. */
unsigned gw_forms_of(gw_window *window, const gw_slot *slot);

void gw_sort_by_place(gw_slot *first, gw_slot *end);

#endif
