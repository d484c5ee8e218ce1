/*
 * Words are settled in rounds, each against the pack that the rounds before it made, in the order
 * in which the core falls back: clusters before words, and no language before ever longer tags.
 */
#include "tools/cli/pack/words.h"

#include "tools/cli/pack/open_pack.h"
#include "tools/cli/pack/shaped.h"
#include "tools/cli/pack/triggers.h"
#include "tools/cli/progress.h"

#include "render/base/explain.h"

#include <stdlib.h>
#include <string.h>

typedef struct learner {
    pack_draft *draft;
    corpus *text;
    gw_font *source;
    const corpus_word **defaults; /* By spelling: the word that serves when no language does. */
    string_set placed;            /* The source's ids and offsets, as numbered in the draft. */
    buffer stored;                /* A list of gw_word: those that have steps. */
    shaped_word shaped;
} learner;

static gw_status fail_at(const corpus_word *item, gw_status status, const char *what,
                         gw_error *error) {
    return GW_FAIL(error, status, "%s:%zu: '%.*s' %s", item->source->file, item->source->line,
                   (int)item->word.length, item->word.text, what);
}

static gw_status fail_to_draw(const corpus_word *item, gw_status status, gw_error *error) {
    return fail_at(item, status,
                   status == GW_ERR_LIMIT ? "has a glyph over 255 pixels; use a smaller size"
                                          : "cannot be drawn; try another font",
                   error);
}

static gw_status ask_fonts(void *context, gw_font *font, size_t index, gw_error *error) {
    const learner *self = context;
    corpus_word *item = &corpus_words(self->text)[index];
    shaped_word shaped = {0};
    gw_status status = shaped_make(&shaped, font, &item->word);
    if (status == GW_OK) {
        uint8_t packing = gwf_packing(self->draft->flags);
        status = shaped_look(&shaped, font, &item->word, packing, &item->look);
    }
    item->is_shaped = shaped.shaping.verdict == GW_WORD_SHAPED;
    for (size_t i = 0; i < LIST_COUNT(&shaped.glyphs, shaped_glyph); i++) {
        const gw_glyph *glyph = &LIST_ITEMS(&shaped.glyphs, shaped_glyph)[i].glyph;
        if ((glyph->flags & GW_GLYPH_MISSING) != 0U) {
            *LIST_ADD(&item->missing, uint32_t) = glyph->id;
        }
    }
    shaped_free(&shaped);
    return status == GW_OK ? GW_OK : fail_to_draw(item, status, error);
}

/* Whether the pack draws `word` as the fonts drew `item`. The verdict is left in `shaped`. */
static bool agrees(open_pack *opened, shaped_word *shaped, const gw_word *word,
                   const corpus_word *item) {
    gw_font *font = &opened->pack.font;
    uint64_t look;
    return shaped_make(shaped, font, word) == GW_OK &&
           shaped_look(shaped, font, word, opened->packing, &look) == GW_OK && look == item->look;
}

static gw_status place(learner *self, const gw_glyph *glyph, size_t *number) {
    const int32_t key[] = {(int32_t)glyph->id, glyph->left, glyph->top, glyph->advance};
    *number = set_add(&self->placed, key, sizeof key);
    if (*number < LIST_COUNT(&self->draft->placed, sprite)) {
        return GW_OK;
    }
    sprite *image = LIST_ADD(&self->draft->placed, sprite);
    gw_status status = sprite_take(image, self->source, glyph, gwf_packing(self->draft->flags));
    image->glyph.flags = 0;
    draft_encode(self->draft, image);
    return status;
}

static gw_status store_steps(learner *self, const corpus_word *item, stored_word *entry,
                             gw_error *error) {
    gw_status status = shaped_make(&self->shaped, self->source, &item->word);
    size_t count = LIST_COUNT(&self->shaped.glyphs, shaped_glyph);
    if (count >= GWF_BY_PARTS) {
        return fail_at(item, GW_ERR_LIMIT, "has over 254 glyphs; divide it", error);
    }
    entry->count = (uint8_t)count;
    entry->steps = self->draft->steps.size;
    for (size_t i = 0, cluster = 0; i < count && status == GW_OK; i++) {
        const shaped_glyph *step = &LIST_ITEMS(&self->shaped.glyphs, shaped_glyph)[i];
        size_t number;
        status = place(self, &step->glyph, &number);
        if (number >= UINT16_MAX) {
            return fail_at(item, GW_ERR_LIMIT,
                           "takes the pack past 65,535 shaped glyphs; make a pack a language",
                           error);
        }
        buffer_add_number(&self->draft->steps, (uint32_t)(number | (step->cluster - cluster) << 16),
                          GWF_STEP_BYTES);
        cluster = step->cluster;
    }
    *LIST_ADD(&self->stored, gw_word) = item->word;
    return status == GW_OK ? GW_OK : fail_to_draw(item, status, error);
}

static gw_status settle(learner *self, open_pack *opened, const corpus_word *item, bool is_tagged,
                        gw_error *error) {
    gw_word word = item->word;
    word.language = is_tagged ? word.language : NULL;
    bool is_right = agrees(opened, &self->shaped, &word, item);
    /* The note of an unshaped word is to mean that it is unseen, or that the fonts raise it too. */
    bool needs_word =
        item->is_written && item->is_shaped && self->shaped.shaping.verdict == GW_WORD_UNKNOWN;
    if (is_right && !needs_word) {
        return GW_OK;
    }
    stored_word *entry = LIST_ADD(&self->draft->words, stored_word);
    entry->key = gw_pack_word_key(&word, is_tagged ? strlen(word.language) : 0U);
    entry->count = GWF_BY_PARTS;
    self->draft->flags |= is_tagged ? GWF_LANGUAGES : 0U;
    return is_right ? GW_OK : store_steps(self, item, entry, error);
}

static size_t count_subtags(const char *language) {
    size_t count = language != NULL ? 1U : 0U;
    while (language != NULL && (language = strpbrk(language, "-_")) != NULL) {
        language++;
        count++;
    }
    return count;
}

static bool is_in_round(const learner *self, const corpus_word *item, bool clusters,
                        size_t subtags) {
    if (item->is_cluster != clusters || item->missing.size > 0U) {
        return false;
    }
    return subtags == 0U ? self->defaults[item->spelling] == item
                         : count_subtags(item->word.language) == subtags;
}

static gw_status run_round(learner *self, bool clusters, size_t subtags, gw_error *error) {
    buffer bytes = {0};
    open_pack *opened = NULL;
    gw_status status = GW_OK;
    progress_start("Storing words", corpus_count(self->text));
    for (size_t i = 0; i < corpus_count(self->text) && status == GW_OK; i++) {
        const corpus_word *item = &corpus_words(self->text)[i];
        progress_advance(1);
        if (!is_in_round(self, item, clusters, subtags)) {
            continue;
        }
        if (opened == NULL) {
            status = draft_write(self->draft, &bytes, error);
            opened = open_pack_of(&bytes);
        }
        status = status == GW_OK ? settle(self, opened, item, subtags > 0U, error) : status;
    }
    progress_erase();
    free(opened);
    buffer_free(&bytes);
    return status;
}

/* The first language that has a word gives its default, unless text of no language has it too. */
static size_t choose_defaults(learner *self) {
    size_t most_subtags = 0;
    for (size_t i = 0; i < corpus_count(self->text); i++) {
        const corpus_word *item = &corpus_words(self->text)[i];
        const corpus_word **chosen = &self->defaults[item->spelling];
        size_t subtags = count_subtags(item->word.language);
        if (*chosen == NULL || subtags == 0U) {
            *chosen = item;
        }
        most_subtags = subtags > most_subtags ? subtags : most_subtags;
    }
    return most_subtags;
}

gw_status words_learn(pack_draft *draft, corpus *text, workers *team, gw_error *error) {
    learner self = {.draft = draft,
                    .text = text,
                    .source = workers_font(team),
                    .defaults = allocate(set_count(&text->spellings), sizeof(corpus_word *))};
    size_t most_subtags = choose_defaults(&self);
    gw_status status = workers_run(
        team, &(work){"Shaping words", corpus_count(text), 64, ask_fonts, &self}, error);
    for (int clusters = 1; clusters >= 0; clusters--) {
        for (size_t subtags = 0; subtags <= most_subtags && status == GW_OK; subtags++) {
            status = run_round(&self, clusters != 0, subtags, error);
        }
    }
    triggers_mark(draft, LIST_ITEMS(&self.stored, gw_word), LIST_COUNT(&self.stored, gw_word));
    free((void *)self.defaults);
    set_free(&self.placed);
    buffer_free(&self.stored);
    shaped_free(&self.shaped);
    return status;
}

gw_status words_verify(const buffer *pack, const corpus *text, gw_error *error) {
    open_pack *opened = open_pack_of(pack);
    shaped_word shaped = {0};
    gw_status status = GW_OK;
    progress_start("Checking words", corpus_count(text));
    for (size_t i = 0; i < corpus_count(text) && status == GW_OK; i++) {
        const corpus_word *item = &corpus_words(text)[i];
        if (item->missing.size == 0U && !agrees(opened, &shaped, &item->word, item)) {
            status = fail_at(item, GW_ERR_FORMAT,
                             "would not look as it does in the fonts; please report this", error);
        }
        progress_advance(1);
    }
    progress_erase();
    shaped_free(&shaped);
    free(opened);
    return status;
}
