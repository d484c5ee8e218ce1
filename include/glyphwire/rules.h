/*
 * A font brings the rules that its characters need, so a program links only those. Every program
 * can lay out ASCII. Packs and font chips choose their own rules, and a text uses those of all its
 * fonts. Characters that these rules do not know are taken for letters or for ideographs.
 *
 * A source of your own names one of the two sets below in `gw_font.rules`. NULL means
 * gw_rules_unicode on an operating system, or wherever the library is built with GW_ALL_RULES
 * defined. On a bare microcontroller it means gw_rules_ascii, and letters that need more raise
 * GW_NOTE_UNSHAPED.
 */
#ifndef GLYPHWIRE_RULES_H
#define GLYPHWIRE_RULES_H

#include <glyphwire/base.h>

GW_BEGIN_DECLS

typedef struct gw_rules gw_rules;

extern const gw_rules gw_rules_ascii;   /**< One glyph a character, from left to right. */
extern const gw_rules gw_rules_unicode; /**< Every script. */

/* The rest is for the code that `glyphwire pack` generates. */

typedef struct gw_shaping_rules gw_shaping_rules;
typedef struct gw_bidi_rules gw_bidi_rules;

/** Clusters, and the words that a font shapes itself. */
extern const gw_shaping_rules gw_rules_words;
/** Those, and also Arabic joining. */
extern const gw_shaping_rules gw_rules_joining;
/** Those, and also the placing of marks. */
extern const gw_shaping_rules gw_rules_marks;
/** Those, and also composing a letter with its marks, and dropping skin tones that do not join. */
extern const gw_shaping_rules gw_rules_composing;
/** Those of gw_rules_marks, and also where lines end in Thai, Lao, Khmer and Burmese. */
extern const gw_shaping_rules gw_rules_syllables;
/** All of the above. */
extern const gw_shaping_rules gw_rules_all_scripts;
/** Right-to-left text. It needs one of the sets above. */
extern const gw_bidi_rules gw_rules_bidi;

/** Each of these characters has the kind at `kinds_at + (its distance from the first & mask)`. */
typedef struct gw_class_block {
    uint32_t first, last;
    uint16_t kinds_at, mask;
} gw_class_block;

/**
 * Every field is optional, and the three tables are GW_PROGMEM. Classes are in the library's own
 * form, and 0 where they are unknown.
 */
struct gw_rules {
    const gw_shaping_rules *shaping;
    const gw_bidi_rules *bidi;
    const gw_class_block *blocks; /**< In order. The last lies past U+10FFFF. */
    const uint8_t *kinds;
    const uint32_t *classes;                   /**< Of each kind. */
    uint32_t (*classify)(uint32_t code_point); /**< In place of those three. */
};

/** A `classify` that reads the tables of all Unicode. */
uint32_t gw_classify_any(uint32_t code_point);

GW_END_DECLS

#endif
