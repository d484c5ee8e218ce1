/* What layout needs to know of Unicode 15.0: properties, boundaries, direction and forms. */
#ifndef GW_RENDER_TEXT_UNICODE_UNICODE_H
#define GW_RENDER_TEXT_UNICODE_UNICODE_H

#include <glyphwire/base.h>

/* Every property of a character, from one lookup. The bits not named here are private. */
typedef uint32_t gw_props;

/*
 * Letters and marks that lines never break between (AL, HL, SA, CM): they make up words. A mark
 * breaks as its base does, so judge a cluster by its first character.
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

/* `code_point` is at most U+10FFFF. */
gw_props gw_props_of(uint32_t code_point);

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
 * first. `rest` to `end` is the UTF-8 after it, for the rules that look ahead.
 */
bool gw_break_before(gw_breaker *state, gw_props props, const uint8_t *rest, const uint8_t *end);

/*
 * Resolves the bidi levels (UAX #9, up to rule I2) of one paragraph of `count` characters, in
 * linear time. `levels` has 2 * count bytes: the first half gets a level a character, and the
 * second is scratch. A character that X9 removes gets the level of the one before it, or the
 * paragraph's. `direction` is 0 for automatic, 1 for left to right or 2 for right to left.
 * Returns the paragraph's level, and sets `*too_deep` if it ignored what nests past the standard's
 * limits. A paragraph separator ends nothing here: it counts as removed.
 */
uint8_t gw_bidi_resolve(const uint8_t *text, const uint8_t *end, size_t count, uint8_t direction,
                        uint8_t *levels, bool *too_deep);

/* Rule L1, for the line from `text` to `end`, whose first character has `levels[0]`. */
void gw_bidi_finish_line(const uint8_t *text, const uint8_t *end, uint8_t paragraph_level,
                         uint8_t *levels);

/* Characters of one level, by their index in the line. */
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

/* An Arabic letter's presentation form for these joins, or 0 if Unicode has none. */
uint32_t gw_joined_form(uint32_t letter, bool joins_before, bool joins_after);

/* The presentation form of a lam with this alef after it, or 0 for any other pair. */
uint32_t gw_lam_alef(uint32_t lam, uint32_t alef, bool joins_before);

#endif
