/* Words as HarfBuzz shaped them when the pack was built. */
#include "fonts/language.h"
#include "fonts/pack/index.h"

#include <glyphwire/internal/words.h>

static void mix(gwf_key *key, uint8_t byte) {
    key->check = (key->check ^ byte) * UINT32_C(16777619);
    key->bucket = (key->bucket + byte) * UINT32_C(0x9E3779B1);
    key->bucket ^= key->bucket >> 15;
}

gwf_key gw_pack_word_key(const gw_word *word, size_t tag_length) {
    gwf_key key = {0, UINT32_C(2166136261)};
    for (size_t i = 0; i < word->length; i++) {
        mix(&key, (uint8_t)word->text[i]);
    }
    mix(&key, word->right_to_left ? 0xFF : 0xFE); /* Neither occurs in UTF-8. */
    for (size_t i = 0; i < tag_length; i++) {
        char letter = word->language[i];
        mix(&key, (uint8_t)(letter == '_' ? '-' : letter | 0x20));
    }
    return key;
}

typedef struct word_table {
    gw_pack_walk walk;
    uint32_t placed, buckets; /* Offsets. */
    uint16_t mask;
} word_table;

/* Where the entry's count lies, or 0 if there is no such entry. */
static uint32_t find_entry(word_table *table, gwf_key key) {
    gw_pack_walk *walk = &table->walk;
    uint32_t bucket = table->buckets + (key.bucket & table->mask) * GWF_OFFSET_BYTES;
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

/* Tries a tag with a variant as it is written, then the language's spellings and its parents'. */
GW_NOINLINE uint32_t find_regional(word_table *table, const gw_word *word) {
    gw_language language;
    gw_language_read(&language, word->language);
    size_t length = 0;
    while (language.variant != 0U && word->language[length] != '\0') {
        length++;
    }
    uint32_t at = length != 0U ? find_entry(table, gw_pack_word_key(word, length)) : 0U;
    char tag[GW_LANGUAGE_SPELLING_SIZE];
    gw_word spelled = *word;
    spelled.language = tag;
    for (unsigned step = 0; step < GW_LANGUAGE_SPELLINGS && at == 0U; step++) {
        length = gw_language_spell(&language, step, tag);
        at = length != 0U ? find_entry(table, gw_pack_word_key(&spelled, length)) : 0U;
    }
    return at;
}

static uint32_t find_word(word_table *table, const gw_word *word) {
    bool is_regional = (table->walk.pack->flags & GWF_LANGUAGES) != 0U && word->language != NULL;
    uint32_t at = is_regional ? find_regional(table, word) : 0U;
    return at != 0U ? at : find_entry(table, gw_pack_word_key(word, 0));
}

static gw_status emit_steps(word_table *table, uint32_t at, uint8_t count, const gw_word *word,
                            gw_shaping *shaping) {
    const gw_pack *pack = table->walk.pack;
    for (size_t cluster = 0; count > 0U; count--, at += GWF_STEP_BYTES) {
        uint32_t step = gw_pack_number(&table->walk, at);
        uint8_t record[GWF_RECORD_BYTES];
        gw_status status = table->walk.status;
        if (status == GW_OK) {
            uint32_t placed = table->placed + (step & 0xFFFFU) * GWF_RECORD_BYTES;
            status = gw_pack_type_of(pack)->read_table(pack, placed, record, sizeof record);
        }
        if (status != GW_OK) {
            return status;
        }
        gw_glyph glyph;
        cluster += (uint8_t)(step >> 16);
        if (gw_pack_overruns(pack, index_glyph(record, &(index_entry){0}, &glyph)) ||
            cluster >= word->length || ((uint8_t)word->text[cluster] & 0xC0U) == 0x80U) {
            return GW_ERR_FORMAT;
        }
        shaping->emit(shaping, &glyph, cluster);
    }
    shaping->verdict = GW_WORD_SHAPED;
    return GW_OK;
}

gw_status gw_pack_shape(gw_font *font, const gw_word *word, gw_shaping *shaping) {
    word_table table = {.walk.pack = (gw_pack *)font};
    if ((table.walk.pack->flags & GWF_WORDS) == 0U) {
        return GW_OK;
    }
    uint32_t start = gw_pack_number(&table.walk, GWF_HEADER_WORDS);
    uint32_t head = gw_pack_number(&table.walk, start);
    table.mask = (uint16_t)head;
    table.placed = start + GWF_WORDS_BYTES;
    table.buckets = table.placed + (head >> 16) * GWF_RECORD_BYTES;

    uint32_t at = find_word(&table, word);
    uint8_t count = (uint8_t)gw_pack_number(&table.walk, at);
    if (at == 0U || table.walk.status != GW_OK) {
        return table.walk.status;
    }
    if (count == GWF_BY_PARTS) {
        shaping->verdict = GW_WORD_BY_PARTS;
        return GW_OK;
    }
    return emit_steps(&table, at + 1U, count, word, shaping);
}
