#include "tools/cli/pack/breaks.h"

#include "fonts/freetype/dictionary.h"
#include "render/base/explain.h"
#include "render/base/unspaced.h"
#include "render/text/utf8.h"

typedef struct learner {
    pack_draft *draft;
    gw_dictionary *dictionary;
    string_set keys; /* Of the draft's words, numbered as those are, and then of others. */
    size_t settled;
} learner;

/* Turns a bit for each byte into one for each character, and returns how many steps hold them. */
static size_t to_steps(const gw_word *word, const uint8_t *breaks, uint8_t *steps) {
    size_t count = 0;
    for (size_t at = 0, nth = 0; at < word->length; at++) {
        if (gw_breaks_at(breaks, at)) {
            steps[nth / 8U] |= (uint8_t)(1U << nth % 8U);
            count = nth / 8U / GWF_STEP_BYTES + 1U;
        }
        nth += gw_utf8_is_continuation((uint8_t)word->text[at]) ? 0U : 1U;
    }
    return count;
}

/* The word's own entry, if all that it says is that the word is right by its parts. */
static stored_word *entry_by_parts(learner *self, const gw_word *word) {
    gwf_key key = gw_pack_word_key(word, 0);
    size_t number = set_add(&self->keys, &key, sizeof key);
    stored_word *entries = LIST_ITEMS(&self->draft->words, stored_word);
    return number < self->settled && entries[number].count == GWF_BY_PARTS ? &entries[number]
                                                                           : NULL;
}

static gw_status learn_word(learner *self, const gw_word *word) {
    uint8_t breaks[GW_BREAKS_BYTES] = {0};
    uint8_t steps[GW_BREAKS_BYTES + GWF_STEP_BYTES] = {0};
    gw_status status = gw_dictionary_breaks(&self->dictionary, word, breaks);
    size_t count = to_steps(word, breaks, steps);
    if (count == 0U) {
        return status;
    }
    stored_word *entry = entry_by_parts(self, word);
    steps[0] |= entry != NULL ? GWF_BREAKS_BY_PARTS : 0U;
    entry = entry != NULL ? entry : LIST_ADD(&self->draft->words, stored_word);
    *entry = (stored_word){gw_pack_breaks_key(word), (uint8_t)count, self->draft->steps.size};
    buffer_add(&self->draft->steps, steps, count * GWF_STEP_BYTES);
    return status;
}

gw_status breaks_learn(pack_draft *draft, const corpus *text, gw_error *error) {
    learner self = {.draft = draft, .settled = LIST_COUNT(&draft->words, stored_word)};
    for (size_t i = 0; i < self.settled; i++) {
        (void)set_add(&self.keys, &LIST_ITEMS(&draft->words, stored_word)[i].key, sizeof(gwf_key));
    }
    string_set seen = {0};
    gw_status status = GW_OK;
    for (size_t i = 0; i < corpus_count(text) && status == GW_OK; i++) {
        const gw_word *word = &corpus_words(text)[i].word;
        size_t known = set_count(&seen);
        if (gw_has_unspaced(word) && set_add(&seen, word->text, word->length) == known) {
            status = learn_word(&self, word);
        }
    }
    set_free(&seen);
    set_free(&self.keys);
    gw_dictionary_close(self.dictionary);
    return status == GW_OK ? GW_OK
                           : GW_FAIL(error, status,
                                     "ICU cannot divide the text into words (%s); "
                                     "check its installation",
                                     gw_status_message(status));
}
