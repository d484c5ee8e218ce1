/* Words as HarfBuzz shaped them when the pack was built. */
#include "fonts/pack/reader.h"
#include "render/base/language.h"

#include "render/base/machine.h"
#include "render/base/unspaced.h"

GW_INLINE void mix(gwf_key *key, uint8_t byte) {
    key->check = (key->check ^ byte) * UINT32_C(16777619);
    key->bucket = (key->bucket + byte) * UINT32_C(0x9E3779B1);
    key->bucket ^= key->bucket >> 15;
}

/* What follows the text in a key. None occurs in UTF-8. */
enum { BREAKS = 0xFD, LEFT_TO_RIGHT, RIGHT_TO_LEFT };

GW_INLINE gwf_key key_of_text(const gw_word *word) {
    gwf_key key = {0, UINT32_C(2166136261)};
    for (size_t i = 0; i < word->length; i++) {
        mix(&key, (uint8_t)word->text[i]);
    }
    return key;
}

GW_INLINE gwf_key key_of_breaks(const gw_word *word) {
    gwf_key key = key_of_text(word);
    mix(&key, BREAKS);
    return key;
}

gwf_key gw_pack_breaks_key(const gw_word *word) {
    return key_of_breaks(word);
}

gwf_key gw_pack_word_key(const gw_word *word, size_t tag_length) {
    gwf_key key = key_of_text(word);
    mix(&key, word->right_to_left ? RIGHT_TO_LEFT : LEFT_TO_RIGHT);
    for (size_t i = 0; i < tag_length; i++) {
        char letter = word->language[i];
        mix(&key, (uint8_t)(letter == '_' ? '-' : letter | 0x20));
    }
    return key;
}

/* Where the count of the key's entry lies, or 0 if it has none. */
GW_INLINE uint32_t find_key(gw_pack_walk *walk, gwf_key key) {
    uint32_t start = gw_pack_number(walk, GWF_HEADER_WORDS);
    uint32_t head = gw_pack_number(walk, start);
    uint32_t bucket = start + GWF_WORDS_BYTES + (head >> 16) * GWF_RECORD_BYTES +
                      (key.bucket & head & 0xFFFFU) * GWF_OFFSET_BYTES;
    uint32_t at = gw_pack_number(walk, bucket) % GWF_SIZE_MAX;
    uint32_t end = gw_pack_number(walk, bucket + GWF_OFFSET_BYTES) % GWF_SIZE_MAX;
    while (at < end && walk->status == GW_OK) {
        if (gw_pack_number(walk, at) == key.check) {
            return at + GWF_ENTRY_COUNT;
        }
        uint32_t count = (uint8_t)gw_pack_number(walk, at + GWF_ENTRY_COUNT);
        at += GWF_ENTRY_BYTES + (count == GWF_BY_PARTS ? 0U : count * GWF_STEP_BYTES);
    }
    return 0;
}

GW_NOINLINE uint32_t find_entry(gw_pack_walk *walk, const gw_word *word, size_t tag_length) {
    return find_key(walk, gw_pack_word_key(word, tag_length));
}

/* Other scripts are spared the search, which in storage means reads. */
GW_NOINLINE uint32_t find_breaks(gw_pack_walk *walk, const gw_word *word) {
    bool may_have = (walk->pack->flags & GWF_WORDS) != 0U && gw_has_unspaced(word);
    return may_have ? find_key(walk, key_of_breaks(word)) : 0U;
}

/* Tries a tag with a variant as it is written, then the language's spellings and its parents'. */
GW_NOINLINE uint32_t find_regional(gw_pack_walk *walk, const gw_word *word) {
    gw_language language;
    gw_language_read(&language, word->language);
    size_t length = 0;
    while (language.variant != 0U && word->language[length] != '\0') {
        length++;
    }
    uint32_t at = length != 0U ? find_entry(walk, word, length) : 0U;
    char tag[GW_LANGUAGE_SPELLING_SIZE];
    gw_word spelled = *word;
    spelled.language = tag;
    for (unsigned step = 0; step < GW_LANGUAGE_SPELLINGS && at == 0U; step++) {
        length = gw_language_spell(&language, step, tag);
        at = length != 0U ? find_entry(walk, &spelled, length) : 0U;
    }
    return at;
}

GW_NOINLINE gw_status emit_entry(gw_pack_walk *walk, uint32_t at, const gw_word *word,
                                 gw_shaping *shaping) {
    uint8_t count = (uint8_t)gw_pack_number(walk, at++);
    if (count == GWF_BY_PARTS) {
        shaping->verdict = GW_WORD_BY_PARTS;
        return GW_OK;
    }
    uint32_t placed = gw_pack_number(walk, GWF_HEADER_WORDS) + GWF_WORDS_BYTES;
    for (size_t cluster = 0; count > 0U; count--, at += GWF_STEP_BYTES) {
        gw_glyph glyph;
        uint32_t step = gw_pack_number(walk, at);
        cluster += (uint8_t)(step >> 16);
        gw_pack_read_placed(walk, placed + (step & 0xFFFFU) * GWF_RECORD_BYTES, &glyph);
        if (walk->status != GW_OK) {
            break;
        }
        if (cluster >= word->length || ((uint8_t)word->text[cluster] & 0xC0U) == 0x80U) {
            return GW_ERR_FORMAT;
        }
        shaping->emit(shaping, &glyph, cluster);
    }
    shaping->verdict = walk->status == GW_OK ? GW_WORD_SHAPED : GW_WORD_UNKNOWN;
    return walk->status;
}

/* How much a pack may hold. Each has all that those before it do. */
typedef enum holding { PLAIN_WORDS, LANGUAGES, BREAKS_TOO } holding;

GW_INLINE gw_status shape(gw_font *font, const gw_word *word, gw_shaping *shaping, holding holds) {
    gw_pack_walk walk = {.pack = (gw_pack *)font};
    if ((walk.pack->flags & GWF_WORDS) == 0U) {
        return GW_OK;
    }
    bool is_regional =
        holds >= LANGUAGES && (walk.pack->flags & GWF_LANGUAGES) != 0U && word->language != NULL;
    uint32_t at = is_regional ? find_regional(&walk, word) : 0U;
    at = at != 0U ? at : find_entry(&walk, word, 0);
    if (holds == BREAKS_TOO && at == 0U) {
        at = find_breaks(&walk, word);
        if (at != 0U && (gw_pack_number(&walk, at + 1U) & GWF_BREAKS_BY_PARTS) != 0U) {
            shaping->verdict = GW_WORD_BY_PARTS;
        }
        return walk.status;
    }
    return at != 0U && walk.status == GW_OK ? emit_entry(&walk, at, word, shaping) : walk.status;
}

gw_status gw_pack_shape(gw_font *font, const gw_word *word, gw_shaping *shaping) {
    return shape(font, word, shaping, PLAIN_WORDS);
}

gw_status gw_pack_shape_by_language(gw_font *font, const gw_word *word, gw_shaping *shaping) {
    return shape(font, word, shaping, LANGUAGES);
}

gw_status gw_pack_shape_with_breaks(gw_font *font, const gw_word *word, gw_shaping *shaping) {
    return shape(font, word, shaping, BREAKS_TOO);
}

gw_status gw_pack_find_breaks(gw_font *font, const gw_word *word, uint8_t *breaks) {
    gw_pack_walk walk = {.pack = (gw_pack *)font};
    uint32_t at = find_breaks(&walk, word);
    size_t stored = at != 0U ? (uint8_t)gw_pack_number(&walk, at++) * (8U * GWF_STEP_BYTES) : 0U;
    uint32_t bits = 0;
    for (size_t i = 0, character = 0; i < word->length && character < stored; i++) {
        if (((uint8_t)word->text[i] & 0xC0U) != 0x80U) {
            if (character++ % 8U == 0U) {
                bits = gw_pack_number(&walk, at++);
            }
            breaks[i / 8U] |= (uint8_t)((i != 0U ? bits & 1U : 0U) << i % 8U);
            bits >>= 1;
        }
    }
    return walk.status;
}
