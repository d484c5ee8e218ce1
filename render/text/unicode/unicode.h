/* What layout needs to know of Unicode 15.0: properties, boundaries, direction and forms. */
#ifndef GW_RENDER_TEXT_UNICODE_UNICODE_H
#define GW_RENDER_TEXT_UNICODE_UNICODE_H

#include <glyphwire/text.h>

/* A constant, so that both builds are always compiled and the unused one is dropped. */
#ifdef GW_NO_UNICODE
#define GW_UNICODE false
#define GW_IF_UNICODE(pointer) (false ? (pointer) : NULL)
#else
#define GW_UNICODE true
#define GW_IF_UNICODE(pointer) (pointer)
#endif

/*
 * Every property of a character, from one lookup; classes.h has the bits that are not named here.
 * The code that `glyphwire pack` generates holds these numbers, so they never change their meaning.
 */
typedef uint32_t gw_props;

/*
 * Letters and marks that lines never break between (AL, HL, SA, CM), and Ethiopic numerals: they
 * make up words. A mark breaks as its base does, so judge a cluster by its first character.
 */
#define GW_PROP_LETTER UINT32_C(0x001)
#define GW_PROP_MARK UINT32_C(0x002)         /* Mn or Me: sits on its base. */
#define GW_PROP_IGNORABLE UINT32_C(0x004)    /* Default ignorable, or a control: draws nothing. */
#define GW_PROP_COMPLEX UINT32_C(0x008)      /* Of a script that the built-in rules cannot shape. */
#define GW_PROP_PREPOSED UINT32_C(0x010)     /* A vowel sign written left of what it follows. */
#define GW_PROP_BIDI UINT32_C(0x020)         /* R, AL, AN or an explicit control: needs levels. */
#define GW_PROP_JOINS_BEFORE UINT32_C(0x040) /* Joining type R, D or C. */
#define GW_PROP_JOINS_AFTER UINT32_C(0x080)  /* Joining type L, D or C. */
#define GW_PROP_TRANSPARENT UINT32_C(0x100)  /* Joining type T. */
/* A cluster by itself, drawn by its own glyph: most Latin, Greek, Cyrillic and CJK. */
#define GW_PROP_PLAIN UINT32_C(0x200)
#define GW_PROP_EXTENDS UINT32_C(0x400) /* May belong to the cluster of a plain character. */
#define GW_PROP_SPACE UINT32_C(0x800)   /* Hangs past the end of a line that wraps. */

/* From the tables of all Unicode, which this links. `code_point` is at most U+10FFFF. */
gw_props gw_props_of(uint32_t code_point);

/* The fonts of a text: its own, those of its spans, and the members of any that is a chain. */
typedef struct gw_fonts {
    gw_font *font;
    const gw_style *style;
} gw_fonts;

/* Goes through UTF-8, classifying by the fonts' rules. A character that none knows gets a guess. */
typedef struct gw_reader {
    const gw_fonts *fonts;
    const uint8_t *at, *end;
    uint32_t code_point; /* The one last read. */
} gw_reader;

/* Reads the next character, of which there must be one. */
gw_props gw_read(gw_reader *reader);

/* Grapheme clusters (UAX #29, with GB9c). Zero it at a boundary. */
typedef struct gw_clusterer {
    uint8_t previous, context;
} gw_clusterer;

/* Takes the next character, and says whether a cluster starts with it. The first always does. */
bool gw_cluster_starts(gw_clusterer *state, gw_props props);

/* Line breaking (UAX #14). Zero it at the start of a line. */
typedef struct gw_breaker {
    uint8_t previous, context;
} gw_breaker;

/*
 * Takes the next character, and says whether a line may or must break before it; never before the
 * first. `rest` is the text after it, for the rule that looks ahead.
 */
bool gw_break_before(gw_breaker *state, gw_props props, const gw_reader *rest);

/*
 * A paragraph's bidi levels (UAX #9), as stretches of whole clusters. Real text has only a few,
 * however long it is. Neighbours may share a level.
 */
typedef struct gw_levels {
    uint8_t *lengths; /* Of each stretch, in bytes. Their levels follow, less the paragraph's. */
    uint16_t count;
    uint8_t paragraph_level;
    bool is_too_deep; /* What nests past the standard's limits was ignored. */
} gw_levels;

/* Resolving takes this much at `lengths` for each stretch of one class. */
#define GW_BIDI_STRETCH_BYTES 3U

/*
 * Resolves the paragraph that starts at the reader, in linear time and `size` bytes, up to the
 * part of rule L1 that needs lines. A character that X9 removes gets the level of the one before
 * it. Leaves the reader at the paragraph's end; or returns false, with the reader and the levels
 * ending at the cluster where the memory did.
 */
bool gw_bidi_resolve(gw_levels *levels, size_t size, gw_reader *text, gw_direction direction);

/* Rule L1: where the white space starts that ends the reader's text. */
const uint8_t *gw_bidi_trailing_space(const gw_reader *text);

/* Stretches of one level, by their index in the line. */
typedef struct gw_bidi_run {
    size_t first, end;
} gw_bidi_run;

/*
 * Rule L2 without a buffer: moves `run` to the next run from the left among a line's `count`
 * levels, or returns false after the last. Start from a zeroed run.
 */
bool gw_bidi_next_run(const uint8_t *levels, size_t count, gw_bidi_run *run);

/* The character's mirror image, or the character itself. */
uint32_t gw_mirror(uint32_t code_point);

/*
 * The one character that is canonically equivalent to these two, or 0. A dot below composes with
 * a letter that has its circumflex already. Only compositions in the BMP are known.
 */
uint32_t gw_compose(uint32_t first, uint32_t second);

/* Whether the character is the second of any such pair. */
bool gw_may_compose(uint32_t second);

/* From Devanagari to Balinese, where the vowels are that have two parts. All take three bytes. */
static inline bool gw_is_brahmic(uint32_t code_point) {
    return code_point >= 0x900U && code_point < 0x1B80U;
}

/* An Arabic letter's presentation form for these joins, or 0 if Unicode has none. */
uint32_t gw_joined_form(uint32_t letter, bool joins_before, bool joins_after);

/* The presentation form of a lam with this alef after it, or 0 for any other pair. */
uint32_t gw_lam_alef(uint32_t lam, uint32_t alef, bool joins_before);

#endif
