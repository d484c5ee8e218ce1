/* Lays each message out in a font that draws nothing and notes what it is asked. */
#include "tools/cli/pack/corpus.h"

#include "render/base/language.h"
#include "render/text/unicode/classes.h"
#include "tools/cli/command.h"
#include "tools/cli/decode.h"
#include "tools/cli/messages/map.h"
#include "tools/cli/pack/placeholders.h"
#include "tools/cli/progress.h"

#include <glyphwire/text.h>

#include <stdlib.h>
#include <string.h>
#include <unictype.h>
#include <unistr.h>
#include <uniwidth.h>

/* A placeholder that touches letters is tried with the short messages of its language. */
#define FILLER_BYTES_MAX 64U
#define FILLER_SPACES_MAX 2U
#define FILLINGS_MAX 20000U

typedef struct recorder {
    gw_font font;
    corpus *text;
    repertoire *set;
    const message *source;
    bool is_written;
    buffer scratch, key, filled;
    string_set affixes; /* Those that have been tried, with their language. */
    string_map fillers; /* For each language, a list of the texts that can fill. */
    size_t fillings;
    gw_status status; /* The first failure. */
    gw_error *error;
} recorder;

static void want_characters(const recorder *self, const gw_word *word) {
    const uint8_t *at = (const uint8_t *)word->text;
    unsigned previous = LINE_AL;
    for (const uint8_t *end = at + word->length; at < end;) {
        ucs4_t code_point;
        at += u8_mbtouc(&code_point, at, (size_t)(end - at));
        if (uc_is_property_default_ignorable_code_point(code_point)) {
            continue;
        }
        /* An emoji's skin tone is joined to it or dropped, and never drawn by itself. */
        unsigned line_class = gw_line_class(gw_props_of(code_point));
        if (previous != LINE_EB || line_class != LINE_EM) {
            repertoire_add(self->set, code_point, WANTED_BY_TEXT, word->language);
        }
        previous = line_class;
    }
}

/* Returns whether the word is new. */
static bool note_word(recorder *self, const gw_word *word, bool is_written) {
    corpus *text = self->text;
    self->key.size = 0;
    buffer_add(&self->key, word->text, word->length);
    buffer_add_number(&self->key, word->right_to_left, 1);
    size_t identity[2] = {set_add(&text->spellings, self->key.bytes, self->key.size), SIZE_MAX};
    const char *language = NULL;
    if (word->language != NULL) {
        identity[1] = set_add(&text->languages, word->language, strlen(word->language));
        language = set_string(&text->languages, identity[1]);
    }
    size_t number = set_add(&text->known, identity, sizeof identity);
    bool is_new = number == corpus_count(text);
    if (is_new) {
        *LIST_ADD(&text->words, corpus_word) = (corpus_word){
            .word = {set_string(&text->spellings, identity[0]), word->length, language,
                     word->right_to_left},
            .source = self->source,
            .spelling = identity[0],
            .is_cluster = gw_text_next_cluster(word->text, word->length, 0) == word->length};
    }
    corpus_word *noted = &corpus_words(text)[number];
    if (is_written && !noted->is_written) {
        noted->is_written = true;
        noted->source = self->source;
    }
    return is_new;
}

/* Layout asks for the clusters of a word that it does not know, but not for joining letters. */
static void note_clusters(recorder *self, const gw_word *word) {
    for (size_t start = 0, end = 0; start < word->length; start = end) {
        end = gw_text_next_cluster(word->text, word->length, start);
        gw_word cluster = {word->text + start, end - start, word->language, word->right_to_left};
        ucs4_t first;
        (void)u8_mbtouc(&first, (const uint8_t *)cluster.text, cluster.length);
        int joining = uc_joining_type(first);
        if (joining == UC_JOINING_TYPE_U || joining == UC_JOINING_TYPE_T) {
            (void)note_word(self, &cluster, false);
        }
    }
}

/* Text in ja-JP must serve firmware that says only "ja", so its words are stored for that too. */
static void note_for_bare_language(recorder *self, const gw_word *word) {
    gw_language regional;
    gw_language_read(&regional, word->language != NULL ? word->language : "");
    gw_language bare = {.language = regional.language};
    if ((regional.region | regional.script) != 0U &&
        gw_language_closeness(&bare, &regional) != 0U) {
        char tag[GW_LANGUAGE_SPELLING_SIZE];
        tag[gw_language_spell(&bare, GW_LANGUAGE_SPELLINGS - 1U, tag)] = '\0';
        gw_word general = {word->text, word->length, tag, word->right_to_left};
        (void)note_word(self, &general, false);
        note_clusters(self, &general);
    }
}

static gw_status record_word(gw_font *font, const gw_word *word, gw_shaping *shaping) {
    recorder *self = (recorder *)font;
    if (note_word(self, word, self->is_written)) {
        want_characters(self, word);
        note_clusters(self, word);
        note_for_bare_language(self, word);
    }
    shaping->emit(shaping, &(gw_glyph){.flags = GW_GLYPH_KERNS}, 0);
    shaping->verdict = GW_WORD_SHAPED;
    return GW_OK;
}

static gw_status record_pair(gw_font *font, uint32_t first, uint32_t second, int16_t *adjustment) {
    corpus_pair pair = {first, second};
    (void)set_add(&((recorder *)font)->text->pairs, &pair, sizeof pair);
    *adjustment = 0;
    return GW_OK;
}

/* Layout asks for a character outside any word to find the width of a tab, for one. */
static gw_status find_anything(gw_font *font, uint32_t code_point, const char *language,
                               gw_glyph *glyph) {
    (void)language;
    if (code_point == ' ') {
        repertoire_add(((recorder *)font)->set, code_point, WANTED_IMPLIED, NULL);
    }
    *glyph = (gw_glyph){.flags = GW_GLYPH_KERNS | GW_GLYPH_SHAPES};
    return GW_OK;
}

static void lay_out(recorder *self, const char *string, gw_direction direction) {
    if (strstr(string, "\u00AD") != NULL) {
        repertoire_add(self->set, '-', WANTED_IMPLIED, NULL); /* For the end of a line. */
    }
    /* A line at a time, as a text may have more of them than a box has room for. */
    for (size_t length = 0; *string != '\0' && self->status == GW_OK; string += length) {
        length = strcspn(string, "\n");
        length += string[length] == '\n' ? 1U : 0U;
        self->scratch.size = 0;
        gw_style style = {
            .language = self->source->language, .direction = (uint8_t)direction, .no_wrap = true};
        gw_text text = {.string = string,
                        .end = string + length,
                        .font = &self->font,
                        .style = &style,
                        .scratch = buffer_grow(&self->scratch, GW_TEXT_SCRATCH(length)),
                        .scratch_size = GW_TEXT_SCRATCH(length)};
        gw_text_metrics metrics;
        gw_status status = gw_text_measure(&text, &metrics);
        if (status != GW_OK) {
            self->status =
                GW_FAIL(self->error, status, "%s:%zu: cannot lay it out (%s); shorten it",
                        self->source->file, self->source->line, gw_status_message(status));
        }
    }
}

/* Firmware may hold the text as it was written, or composed by some tool on the way. */
static void learn(recorder *self, const char *string, gw_direction direction, bool is_written) {
    self->is_written = is_written;
    lay_out(self, string, direction);
    utf8_text composed;
    if (self->status == GW_OK) {
        self->status = text_compose(&composed, string, strlen(string), self->error);
    }
    if (self->status == GW_OK) {
        if (strcmp(composed.string, string) != 0) {
            lay_out(self, composed.string, direction);
        }
        free(composed.string);
    }
}

static void learn_values(recorder *self, char conversion) {
    learn(self, "0123456789", GW_DIRECTION_AUTO, true);
    learn(self, "+ - . , :", GW_DIRECTION_LTR, false);
    learn(self, "+ - . , :", GW_DIRECTION_RTL, false);
    if (strchr("xeg", conversion) != NULL) {
        learn(self, conversion == 'x' ? "a b c d e f ff" : "e", GW_DIRECTION_AUTO, true);
    } else if (strchr("XEG", conversion) != NULL) {
        learn(self, conversion == 'X' ? "A B C D E F" : "E", GW_DIRECTION_AUTO, true);
    }
}

static void learn_message(recorder *self) {
    const char *text = self->source->text;
    placeholders_fill(&self->filled, text);
    const char *filled = (const char *)self->filled.bytes;
    learn(self, filled, GW_DIRECTION_AUTO, true);
    if (strcmp(filled, text) == 0) {
        return;
    }
    /* What is filled in can turn the paragraph, and its punctuation, either way. */
    learn(self, filled, GW_DIRECTION_LTR, false);
    learn(self, filled, GW_DIRECTION_RTL, false);
    bool is_doubtful = false;
    char last = '%';
    for (placeholder found = {.end = text}; placeholder_find(text, found.end, &found);) {
        is_doubtful = is_doubtful || found.is_doubtful;
        if (found.conversion != '%' && found.conversion != last) {
            learn_values(self, found.conversion);
            last = found.conversion;
        }
    }
    if (is_doubtful) {
        learn(self, text, GW_DIRECTION_AUTO, false);
    }
}

/* Whether it forms one word with a letter beside it. Ideographs and Hangul stand alone. */
static bool is_sticky(ucs4_t code_point) {
    return uc_is_general_category_withtable(code_point, UC_CATEGORY_MASK_L | UC_CATEGORY_MASK_M) &&
           uc_width(code_point, "UTF-8") < 2;
}

/* The letters on both sides of a placeholder, and how many bytes each side has. */
typedef struct affixes {
    const char *before, *after;
    size_t before_size, after_size;
} affixes;

static affixes affixes_of(const placeholder *found, const char *earliest) {
    ucs4_t code_point;
    const uint8_t *start = (const uint8_t *)found->start;
    const uint8_t *end = (const uint8_t *)found->end;
    for (const uint8_t *at = start;
         (at = u8_prev(&code_point, at, (const uint8_t *)earliest)) && is_sticky(code_point);) {
        start = at;
    }
    for (const uint8_t *at = end; (at = u8_next(&code_point, at)) && is_sticky(code_point);) {
        end = at;
    }
    return (affixes){(const char *)start, found->end, (size_t)(found->start - (const char *)start),
                     (size_t)((const char *)end - found->end)};
}

static void join(buffer *out, const affixes *around, const char *middle) {
    out->size = 0;
    buffer_add(out, around->before, around->before_size);
    buffer_add(out, middle, strlen(middle));
    buffer_add(out, around->after, around->after_size);
    (void)buffer_grow(out, 1);
}

static bool can_fill(const message *filler) {
    if (strnlen(filler->text, FILLER_BYTES_MAX + 1U) > FILLER_BYTES_MAX) {
        return false;
    }
    size_t spaces = 0;
    for (const char *at = filler->text; (at = strchr(at, ' ')) != NULL; at++) {
        spaces++;
    }
    placeholder found;
    return spaces <= FILLER_SPACES_MAX && !placeholder_find(filler->text, filler->text, &found);
}

static buffer *fillers_of(recorder *self, const char *language) {
    language = language != NULL ? language : "";
    return MAP_VALUE(&self->fillers, language, strlen(language), buffer);
}

static void gather_fillers(recorder *self, const message *messages, size_t count) {
    for (size_t i = 0; i < count; i++) {
        if (can_fill(&messages[i])) {
            buffer *texts = fillers_of(self, messages[i].language);
            *LIST_ADD(texts, const char *) = messages[i].text;
        }
    }
}

static void free_fillers(recorder *self) {
    for (size_t i = 0; i < LIST_COUNT(&self->fillers.values, buffer); i++) {
        buffer_free(&LIST_ITEMS(&self->fillers.values, buffer)[i]);
    }
    map_free(&self->fillers);
}

static void learn_fillings(recorder *self, const affixes *around) {
    const char *language = self->source->language;
    join(&self->filled, around, "\n");
    buffer_add(&self->filled, language, language != NULL ? strlen(language) : 0U);
    size_t known = set_count(&self->affixes);
    if (self->fillings > FILLINGS_MAX ||
        set_add(&self->affixes, self->filled.bytes, self->filled.size) < known) {
        return;
    }
    const buffer *texts = fillers_of(self, language);
    for (size_t i = 0; i < LIST_COUNT(texts, const char *) && self->fillings <= FILLINGS_MAX; i++) {
        join(&self->filled, around, LIST_ITEMS(texts, const char *)[i]);
        learn(self, (const char *)self->filled.bytes, GW_DIRECTION_AUTO, false);
        self->fillings++;
    }
    if (self->fillings > FILLINGS_MAX) {
        cli_warn("%s:%zu: from here on, words that placeholders make with the letters beside them "
                 "are not stored, as there are over %u; add those that you need as --text",
                 self->source->file, self->source->line, FILLINGS_MAX);
    }
}

static void learn_joins(recorder *self) {
    const char *text = self->source->text;
    const char *earliest = text;
    for (placeholder found; placeholder_find(text, earliest, &found); earliest = found.end) {
        affixes around = affixes_of(&found, earliest);
        size_t size = around.before_size + around.after_size;
        if (found.conversion == 's' && size > 0U && size < GW_WORD_MAX) {
            learn_fillings(self, &around);
        }
    }
}

gw_status corpus_learn(corpus *text, repertoire *set, const message *messages, size_t count,
                       gw_error *error) {
    static const gw_font_type type = {
        .find = find_anything, .kern = record_pair, .shape = record_word};
    recorder self = {
        .font = {.type = &type, .line_height = 1}, .text = text, .set = set, .error = error};
    if (count > 0U && gw_text_next_cluster("e\u0301", 3, 0) == 1U) {
        return GW_FAIL(error, GW_ERR_UNSUPPORTED,
                       "--text needs a glyphwire command that was built with GLYPHWIRE_UNICODE");
    }
    gather_fillers(&self, messages, count);
    progress_start("Reading words", count);
    /* Translations come before their source strings, so that theirs are the default forms. */
    for (int sources = 0; sources < 2; sources++) {
        for (size_t i = 0; i < count && self.status == GW_OK; i++) {
            if (messages[i].is_source == (sources != 0)) {
                self.source = &messages[i];
                learn_message(&self);
                learn_joins(&self);
                progress_advance(1);
            }
        }
    }
    progress_erase();
    buffer_free(&self.scratch);
    buffer_free(&self.key);
    buffer_free(&self.filled);
    set_free(&self.affixes);
    free_fillers(&self);
    return self.status;
}

void corpus_free(corpus *text) {
    for (size_t i = 0; i < corpus_count(text); i++) {
        buffer_free(&corpus_words(text)[i].missing);
    }
    buffer_free(&text->words);
    set_free(&text->pairs);
    set_free(&text->spellings);
    set_free(&text->languages);
    set_free(&text->known);
}
