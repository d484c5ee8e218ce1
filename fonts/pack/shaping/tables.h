/*
 * A script's shaping tables, on which the engine and `pack --any-text` must agree. They are numbers
 * of 16 bits, which refer to one another by index, with 0 for none. docs/script-tables.md describes
 * them, and they are frozen with version 2 of the pack format.
 */
#ifndef GW_FONTS_PACK_SHAPING_TABLES_H
#define GW_FONTS_PACK_SHAPING_TABLES_H

#include "fonts/pack/format.h"

/* The section lists where each script's tables lie, and then 0. Its glyphs' records lie before. */
#define GWF_SCRIPT_OFFSET_BYTES 4U
#define GWF_SCRIPTS_MAX 32U

enum {
    GWF_SCRIPT_HABITS,
    GWF_SCRIPT_GLYPH_COUNT,
    GWF_SCRIPT_RANGES,
    GWF_SCRIPT_GRAMMAR,
    GWF_SCRIPT_STEPS,
    GWF_SCRIPT_GROUP_COUNT,
    GWF_SCRIPT_LANGUAGES,
    GWF_SCRIPT_USUAL_VARIANT, /* For text of no language. */
    GWF_SCRIPT_DOTTED_CIRCLE,
    GWF_SCRIPT_VIRAMA,
    GWF_SCRIPT_REPH_PLACE,
    GWF_SCRIPT_ANCHOR_SHIFT,
    GWF_SCRIPT_EMBOLDEN,
    GWF_SCRIPT_TRAITS /* Those of each glyph, from here on. */
};

/* A script's habits. */
#define GWF_RIGHT_TO_LEFT 0x001U
#define GWF_MARKS_STAND_STILL 0x002U /* Whatever advance a mark was given is taken back. */
#define GWF_REPH_NEEDS_JOINER 0x004U /* Ra and a halant make a reph only before a ZWJ. */
#define GWF_EARLY_BELOW_FORMS 0x008U /* Consonants before the base may take their below forms. */
#define GWF_EARLY_BELOW_RA 0x010U    /* Only ra may. */
#define GWF_NO_HALF_FORMS 0x020U     /* What is written left of the base stands right beside it. */
#define GWF_UNFORMED_IS_BASE 0x040U  /* A consonant that took no below form becomes the base. */
#define GWF_JOINER_LEADS 0x080U      /* Ra, halant, ZWJ is read as ra, ZWJ, halant. */
#define GWF_HALANT_TRAILS 0x100U     /* Older fonts want the base's halant after the consonants, */
#define GWF_NO_DOUBLE_HALANT 0x200U  /* unless another is there. */
#define GWF_PAIRS_OFF                                                                              \
    0x400U /* The font takes letters two by two, counting from the word's start. */

/*
 * Traits are a class; then for each group of steps, those whose rules can start at the glyph and
 * those whose rules may need it to be near; then the glyph's forms in each variant.
 */
typedef enum gwf_class { GWF_UNCLASSED, GWF_BASE, GWF_LIGATURE, GWF_MARK } gwf_class;
#define GWF_GROUP 16U
#define GWF_GROUPS_MAX 64U
#define GWF_FORM_PLACE 0x0FU /* Where it stands if it follows the base. */
#define GWF_FORM_REPH 0x10U
#define GWF_FORM_PRE_BASE_AFTER_HALANT 0x20U
#define GWF_FORM_PRE_BASE_BEFORE_HALANT 0x40U

/* Sets and maps of glyphs: the first page and the count of pages, then a number for each. */
#define GWF_PAGE 16U

enum { GWF_RANGE_FIRST, GWF_RANGE_COUNT, GWF_RANGE_LETTERS, GWF_RANGE_SIZE };

/* A letter is what a character is read as. Two of its numbers are pairs of bytes. */
enum {
    GWF_LETTER_GLYPH,
    GWF_LETTER_FLAGS,
    GWF_LETTER_ROLE_AND_PLACE,
    GWF_LETTER_ORDER_AND_SYMBOL,
    GWF_LETTER_NEXT, /* The next part of a character that has several. */
    GWF_LETTER_CONTEXTS,
    GWF_LETTER_SIZE
};

/* A letter's flags. The lowest two bits say whether it is invisible, and of which kind. */
enum { GWF_VISIBLE, GWF_JOINER, GWF_NON_JOINER, GWF_INVISIBLE };
#define GWF_CONTINUES 0x04U /* It is in the cluster before it. */
#define GWF_OF_SCRIPT 0x08U /* Unlike those that all scripts share. */
#define GWF_DOUBTFUL 0x10U  /* The font does something with it that the tables do not. */
#define GWF_LEAPS 0x20U     /* It goes before the marks above its base. */
#define GWF_MODIFIES 0x40U  /* If it is the first of its order, it is sorted this much earlier: */
#define GWF_MODIFIER_LEAD 204U

/*
 * After one or two glyphs, a character is read as another letter, which may replace the last. With
 * no glyphs, it is read so in a word that has no marks.
 */
enum { GWF_CONTEXT_LETTER, GWF_CONTEXT_LAST, GWF_CONTEXT_EARLIER, GWF_CONTEXT_REPLACES };
#define GWF_CONTEXT_SIZE 4U

typedef enum gwf_role {
    GWF_ROLE_NONE,
    GWF_ROLE_CONSONANT, /* Or whatever else can carry a syllable. */
    GWF_ROLE_RA,
    GWF_ROLE_MEDIAL,
    GWF_ROLE_NUKTA,
    GWF_ROLE_HALANT,
    GWF_ROLE_JOINER,
    GWF_ROLE_NON_JOINER,
    GWF_ROLE_VOWEL_SIGN,
    GWF_ROLE_LATE_VOWEL_SIGN, /* One that may follow a modifier. */
    GWF_ROLE_MODIFIER,
    GWF_ROLE_REPH,
    GWF_ROLE_ASAT,
    GWF_ROLE_ACCENT,
    GWF_ROLE_ABOVE,
    GWF_ROLE_JOINS_BEFORE,
    GWF_ROLE_JOINS_BOTH,
    GWF_ROLE_TRANSPARENT
} gwf_role;

/* The places in a syllable, in the order in which fonts expect them. */
typedef enum gwf_place {
    GWF_AT_START,
    GWF_AT_REPH,
    GWF_AT_LEFT_VOWEL,
    GWF_AT_PRE_BASE,
    GWF_AT_BASE,
    GWF_AT_AFTER_BASE,
    GWF_AT_BEFORE_BELOW,
    GWF_AT_BELOW,
    GWF_AT_AFTER_BELOW,
    GWF_AT_BEFORE_POST,
    GWF_AT_POST,
    GWF_AT_AFTER_POST,
    GWF_AT_MODIFIER,
    GWF_AT_END
} gwf_place;

/* A state of the grammar: the kind of syllable that ends there, then each symbol's next state. */
typedef enum gwf_syllable { GWF_UNFINISHED, GWF_FIXED, GWF_REORDERED, GWF_BROKEN } gwf_syllable;

/* The features that apply to only some glyphs. No script has both lists. */
enum {
    GWF_FOR_REPH = 0x01,
    GWF_FOR_PRE_BASE = 0x02,
    GWF_FOR_BELOW = 0x04,
    GWF_FOR_HALF = 0x08,
    GWF_FOR_POST_BASE = 0x10,
    GWF_FOR_WORD_START = 0x20,
    GWF_FOR_AFTER_RA = 0x40
};
enum {
    GWF_FOR_ISOLATED = 0x01,
    GWF_FOR_FINAL = 0x02,
    GWF_FOR_INITIAL = 0x04,
    GWF_FOR_MEDIAL = 0x08
};

/*
 * A step is a lookup or a routine; a byte of features, and four bits each for the kinds of
 * invisible that its input and its context pass over; and its variants, below these flags.
 */
enum { GWF_STEP_LOOKUP, GWF_STEP_REACH, GWF_STEP_FLAGS, GWF_STEP_SIZE };
#define GWF_VARIANTS_MAX 12U
#define GWF_STEP_IS_ROUTINE 0x1000U
#define GWF_STEP_IN_SYLLABLE 0x2000U
#define GWF_STEP_BACKWARDS 0x4000U

typedef enum gwf_routine {
    GWF_ORDER_INDIC,
    GWF_FINISH_INDIC,
    GWF_ORDER_KHMER,
    GWF_ORDER_MYANMAR,
    GWF_START_SINHALA,
    GWF_ORDER_SINHALA,
    GWF_JOIN,
    GWF_START_POSITIONS
} gwf_routine;

/* A lookup is the set of glyphs that it skips, then a map from glyphs to lists of rules. */
enum { GWF_LOOKUP_SKIPS, GWF_LOOKUP_MAP };

/*
 * A rule starts with four bits each for the counts of the glyphs that it takes after the first,
 * that must follow and that must precede, and for its action. Those glyphs, or sets of them, come
 * next, and then the action's operands.
 */
enum { GWF_INPUT, GWF_AHEAD, GWF_BEHIND, GWF_PARTS };
#define GWF_PART_BITS 4U
#define GWF_PART_MAX 15U

typedef enum gwf_action {
    GWF_REPLACE,        /* A count, and that many glyphs. The first is added to the old one. */
    GWF_LIGATE,         /* A glyph. */
    GWF_CALL,           /* A count, and for each, an input's index and where a lookup is named. */
    GWF_ADJUST,         /* For each input: right, up and advance. */
    GWF_DOUBT,          /* It stands for a rule that is too long. */
    GWF_ATTACH_TO_BASE, /* A map from glyphs to anchors, and the mark's own anchor. */
    GWF_ATTACH_TO_MARK, /* Likewise. */
    GWF_CONNECT,        /* Likewise, from an exit to an entry; the later glyph rises or falls, */
    GWF_CONNECT_BACK    /* or the earlier. */
} gwf_action;

/* Anchors are a count and, for each component of a ligature, x and y; or this x for none. */
#define GWF_NO_ANCHOR 0x8000U

/* Two or three letters of a language, five bits each. */
static inline uint16_t gwf_language_key(const char *tag) {
    unsigned key = 0;
    for (size_t i = 0; (tag[i] | 0x20) >= 'a' && (tag[i] | 0x20) <= 'z'; i++) {
        if (i == 3U) {
            return 0;
        }
        key = key << 5 | ((unsigned)tag[i] & 0x1FU);
    }
    return (uint16_t)key;
}

#endif
