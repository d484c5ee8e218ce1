/*
 * A letter is known here by its place in its script's block of 128. Lao's block mirrors Thai's, so
 * one set of rules serves both.
 */
#include "render/text/unicode/syllables.h"

#include "render/base/edges.h"

#define BLOCK_BURMESE 0x1000U
#define BLOCK_KHMER 0x1780U
#define BLOCK_LAO 0x0E80U
#define OUTSIDE 0xFFU
#define REACH 3

/* The letters around a place, nearest first. They are OUTSIDE from where the script changes. */
typedef struct surroundings {
    uint8_t before[REACH], after[REACH];
} surroundings;

static bool is_within(unsigned letter, unsigned first, unsigned last) {
    return letter - first <= last - first;
}

static bool is_among(unsigned letter, const char *letters) {
    for (; *letters != '\0'; letters++) {
        if (letter == (uint8_t)*letters) {
            return true;
        }
    }
    return false;
}

/* Thai and Lao. */

enum {
    THAI_YO = 0x22,
    THAI_O = 0x2D,
    THAI_A = 0x30,
    THAI_AM = 0x33,
    THAI_I = 0x34,
    THAI_II = 0x35,
    THAI_U = 0x38,
    LAO_IA = 0x3D,
    THAI_E = 0x40,
    THAI_REPEAT = 0x46,
    THAI_SHORTENER = 0x47,
    THAI_SILENCER = 0x4C
};

static bool is_thai_consonant(unsigned letter) {
    return is_within(letter, 0x01, 0x2E) || is_within(letter, 0x5C, 0x5F);
}

static bool is_leading_vowel(unsigned letter) {
    return is_within(letter, THAI_E, 0x44);
}

static bool is_tone(unsigned letter) {
    return is_within(letter, 0x48, 0x4B);
}

/* Whether the vowel before the place is one that is never the end of its syllable. */
static bool awaits_consonant(const surroundings *text, bool is_lao) {
    const uint8_t *vowel = text->before + is_tone(text->before[0]);
    if (vowel[0] == THAI_SHORTENER) {
        return vowel[1] != 0x01U; /* But for the word ก็. */
    }
    if (vowel[0] == 0x31U || (!is_lao && vowel[0] == 0x37U)) { /* ◌ั ◌ื */
        return true;
    }
    if (is_lao) {
        return vowel[0] == 0x3BU; /* ◌ົ */
    }
    /* เ◌ีย */
    return vowel[0] == THAI_II && text->after[0] == THAI_YO &&
           !is_within(text->after[1], 0x31, 0x4B) && (vowel != text->before || vowel[2] == THAI_E);
}

/* Whether the bare consonant before the place could open the same syllable as the one after. */
static bool may_share_vowel(const surroundings *text) {
    unsigned first = text->before[0];
    unsigned second = text->after[0];
    return is_leading_vowel(text->before[1]) ||
           is_among(first, "\x02\x09\x16\x1C\x1D\x2A\x2B") || /* ขฉถผฝสห hardly ever end one. */
           (is_among(second, "\x23\x25\x27") && /* รลว follow any but the sonorants งญณนมยรลว. */
            !is_among(first, "\x07\x0D\x13\x19\x21\x22\x23\x25\x27")) ||
           (first == THAI_O && second == THAI_YO);
}

static gw_syllable judge_thai(const surroundings *text, bool is_lao) {
    unsigned last = text->before[0];
    unsigned letter = text->after[0];
    unsigned sign = text->after[1];
    bool has_short_vowel = sign == THAI_I || sign == THAI_U;
    if (is_leading_vowel(letter)) {
        return is_leading_vowel(last) ? GW_SYLLABLE_GOES_ON : GW_SYLLABLE_STARTS;
    }
    if (!is_thai_consonant(letter) || is_leading_vowel(last) || awaits_consonant(text, is_lao) ||
        text->after[1U + has_short_vowel] == THAI_SILENCER) {
        return GW_SYLLABLE_GOES_ON;
    }
    if (last == THAI_A || last == THAI_AM || last == THAI_REPEAT) {
        return GW_SYLLABLE_STARTS;
    }
    /* The vowel is often silent after ตธม, as in ชาติ and เหตุ. */
    bool has_vowel = (is_within(sign, THAI_A, LAO_IA) || is_within(sign, THAI_SHORTENER, 0x4D)) &&
                     (is_lao || !has_short_vowel || !is_among(letter, "\x15\x18\x21"));
    /* อยว are also the middle of vowels that end in ะ. */
    bool is_in_vowel = sign == THAI_A && is_among(letter, "\x22\x27\x2D");
    return has_vowel && !is_in_vowel && !(is_thai_consonant(last) && may_share_vowel(text))
               ? GW_SYLLABLE_STARTS
               : GW_SYLLABLE_MAY_START;
}

/* Khmer. */

enum { KHMER_BANTOC = 0x4B, KHMER_SAMYOK = 0x50, KHMER_COENG = 0x52, KHMER_REPEAT = 0x57 };

static gw_syllable judge_khmer(const surroundings *text) {
    unsigned last = text->before[0];
    unsigned sign = text->after[1];
    /* Bantoc, robat and the silencer stand on a syllable's last consonant. */
    if (last == KHMER_COENG || last == KHMER_SAMYOK || text->after[0] == KHMER_REPEAT ||
        is_within(sign, KHMER_BANTOC, 0x4D) || text->after[2] == 0x4DU) {
        return GW_SYLLABLE_GOES_ON;
    }
    /* A stack of consonants may hold the end of one syllable and the start of the next. */
    bool has_vowel = is_within(text->after[0], 0x23, 0x33) || is_within(sign, 0x36, 0x4A) ||
                     sign == KHMER_SAMYOK;
    return has_vowel || is_among(last, "\x47\x48\x4B\x57") /* ◌ះ ◌ៈ ◌់ ៗ */
               ? GW_SYLLABLE_STARTS
               : GW_SYLLABLE_MAY_START;
}

/* Burmese marks every consonant that ends a syllable, so nothing is left in doubt. */

enum { BURMESE_DOT = 0x37, BURMESE_STACKER = 0x39, BURMESE_ASAT = 0x3A };

static gw_syllable judge_burmese(const surroundings *text) {
    unsigned letter = text->after[0];
    unsigned sign = text->after[1U + (text->after[1] == BURMESE_DOT)];
    bool is_sign = is_within(letter, 0x2B, 0x3F) || is_within(letter, 0x62, 0x64) ||
                   is_within(letter, 0x67, 0x6D);
    return is_sign || text->before[0] == BURMESE_STACKER || sign == BURMESE_STACKER ||
                   sign == BURMESE_ASAT
               ? GW_SYLLABLE_GOES_ON
               : GW_SYLLABLE_STARTS;
}

/* Reads the letters from `model` on, or those before it, that are in its block and `room` bytes. */
static void read_letters(uint8_t *letters, const uint8_t *model, bool backwards, ptrdiff_t room) {
    memset(letters, OUTSIDE, REACH);
    for (ptrdiff_t i = 0; i < REACH && (room -= GW_UNSPACED_BYTES) >= 0; i++) {
        const uint8_t *at = model + (backwards ? -1 - i : i) * GW_UNSPACED_BYTES;
        if (at[0] != model[0] || (at[1] ^ model[1]) > 1U) {
            break;
        }
        letters[i] = (uint8_t)((at[1] & 1U) << 6 | (at[2] & 0x3FU));
    }
}

gw_syllable gw_syllable_at(const uint8_t *start, const uint8_t *at, const uint8_t *end) {
    surroundings text;
    read_letters(text.before, at, true, at - start);
    read_letters(text.after, at, false, end - at);
    unsigned block = (at[0] & 0x0FU) << 12 | (at[1] & 0x3EU) << 6;
    if (text.before[0] == OUTSIDE) {
        return GW_SYLLABLE_MAY_START;
    }
    if (block == BLOCK_BURMESE) {
        return judge_burmese(&text);
    }
    return block == BLOCK_KHMER ? judge_khmer(&text) : judge_thai(&text, block == BLOCK_LAO);
}
