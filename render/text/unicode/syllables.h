/* Syllables of Thai, Lao, Khmer and Burmese, as far as their spelling shows them. */
#ifndef GW_RENDER_TEXT_UNICODE_SYLLABLES_H
#define GW_RENDER_TEXT_UNICODE_SYLLABLES_H

#include <glyphwire/base.h>

/* Every letter of those scripts takes this many bytes. */
#define GW_UNSPACED_BYTES 3

/* Often only a dictionary can tell if a consonant ends one syllable or starts the next. */
typedef enum gw_syllable {
    GW_SYLLABLE_GOES_ON,
    GW_SYLLABLE_MAY_START,
    GW_SYLLABLE_STARTS
} gw_syllable;

/* Judges the letter at `at`, which starts a cluster in the text from `start` to `end`. */
gw_syllable gw_syllable_at(const uint8_t *start, const uint8_t *at, const uint8_t *end);

#endif
