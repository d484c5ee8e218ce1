#include "tools/cli/pack/shaping/probe.h"

#include "tools/cli/command.h"
#include "tools/cli/pack/open_pack.h"
#include "tools/cli/pack/shaped.h"

#include <stdlib.h>
#include <unictype.h>
#include <unistr.h>

#define PAIRS_MAX 20000U /* With more, only some of the bases go before each letter. */

typedef struct pair {
    size_t first, second;
} pair;

typedef struct prober {
    const script_source *source;
    const letter_place *letters;
    size_t count;
    gw_font *fonts;
    open_pack *opened;
    shaped_word shaped;
    size_t *uses; /* Of each letter. */
    buffer failures;
} prober;

/* False if the font does not claim to know how the word looks. */
static bool find_look(prober *self, gw_font *font, const gw_word *word, uint64_t *look) {
    return shaped_make(&self->shaped, font, word) == GW_OK && !self->shaped.has_missing &&
           self->shaped.shaping.verdict == GW_WORD_SHAPED &&
           shaped_look(&self->shaped, font, word, self->opened->packing, look) == GW_OK;
}

static bool is_wrong(prober *self, pair letters, uint32_t between) {
    const uint32_t characters[] = {self->letters[letters.first].code_point, between,
                                   self->letters[letters.second].code_point};
    uint8_t text[12];
    gw_word word = {(const char *)text, 0, self->source->language,
                    (self->source->script->habits & GWF_RIGHT_TO_LEFT) != 0U};
    for (size_t i = 0; i < 3U; i++) {
        word.length +=
            characters[i] != 0U ? (size_t)u8_uctomb(text + word.length, characters[i], 4) : 0U;
    }
    uint64_t wanted;
    uint64_t found;
    return find_look(self, self->fonts, &word, &wanted) &&
           find_look(self, &self->opened->pack.font, &word, &found) && found != wanted;
}

static bool is_base(const prober *self, size_t letter) {
    uint32_t code_point = self->letters[letter].code_point;
    return uc_is_general_category(code_point, UC_LETTER) &&
           hb_unicode_script(hb_unicode_funcs_get_default(), code_point) ==
               self->source->script->tag;
}

/* Tries each base before marks and other bases, the latter with and without a virama. */
static void try_pairs(prober *self) {
    size_t stride = self->count * self->count / PAIRS_MAX + 1U;
    uint32_t virama = self->source->script->virama;
    for (size_t second = 0; second < self->count; second++) {
        bool is_mark = uc_is_general_category(self->letters[second].code_point, UC_MARK);
        for (size_t first = second % stride; first < self->count; first += stride) {
            if (!is_base(self, first) || !(is_mark || is_base(self, second))) {
                continue;
            }
            pair letters = {first, second};
            self->uses[first]++;
            self->uses[second]++;
            if (is_wrong(self, letters, 0) ||
                (virama != 0U && !is_mark && is_wrong(self, letters, virama))) {
                *LIST_ADD(&self->failures, pair) = letters;
            }
        }
    }
}

/* The letter that fails in the greatest share of its pairs. Those failures are then explained. */
static size_t take_culprit(prober *self) {
    pair *failures = LIST_ITEMS(&self->failures, pair);
    size_t *counts = allocate(self->count, sizeof *counts);
    for (size_t i = 0; i < LIST_COUNT(&self->failures, pair); i++) {
        counts[failures[i].first]++;
        counts[failures[i].second]++;
    }
    size_t worst = failures[0].first;
    for (size_t i = 0; i < self->count; i++) {
        worst = counts[i] * self->uses[worst] > counts[worst] * self->uses[i] ? i : worst;
    }
    free(counts);
    size_t kept = 0;
    for (size_t i = 0; i < LIST_COUNT(&self->failures, pair); i++) {
        failures[kept] = failures[i];
        kept += failures[i].first != worst && failures[i].second != worst ? 1U : 0U;
    }
    self->failures.size = kept * sizeof *failures;
    return worst;
}

static void blame(prober *self, buffer *tables) {
    uint32_t first = 0;
    size_t count = 0;
    for (; self->failures.size != 0U; count++) {
        const letter_place *culprit = &self->letters[take_culprit(self)];
        tables->bytes[2U * culprit->flags_at] |= GWF_DOUBTFUL;
        first = count == 0U ? culprit->code_point : first;
    }
    if (count != 0U) {
        cli_warn("--any-text: the font does more to U+%04X than a pack can (%zu letters of %s in "
                 "all), so words with them raise GW_NOTE_UNSHAPED; give those with --text, or use "
                 "another font",
                 first, count, self->source->script->name);
    }
}

gw_status probe_script(pack_draft *draft, const script_source *source, const buffer *letters,
                       gw_font *fonts, gw_error *error) {
    buffer bytes = {0};
    gw_status status = draft_write(draft, &bytes, error);
    if (status == GW_OK) {
        prober self = {source, LIST_ITEMS(letters, letter_place), LIST_COUNT(letters, letter_place),
                       fonts, .opened = open_pack_of(&bytes)};
        self.uses = allocate(self.count, sizeof *self.uses);
        try_pairs(&self);
        size_t last = LIST_COUNT(&draft->scripts, script_tables) - 1U;
        blame(&self, &LIST_ITEMS(&draft->scripts, script_tables)[last].bytes);
        free(self.uses);
        free(self.opened);
        shaped_free(&self.shaped);
        buffer_free(&self.failures);
    }
    buffer_free(&bytes);
    return status;
}
