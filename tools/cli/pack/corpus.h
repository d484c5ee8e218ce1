/* The words and neighbouring characters that layout will ask a pack about, given its messages. */
#ifndef GW_TOOLS_CLI_PACK_CORPUS_H
#define GW_TOOLS_CLI_PACK_CORPUS_H

#include "tools/cli/messages/messages.h"
#include "tools/cli/pack/repertoire.h"
#include "tools/cli/store.h"

#include <glyphwire/font.h>

typedef struct corpus_word {
    gw_word word;
    const message *source; /* The first that has it. */
    size_t spelling;       /* The same for the same text and direction in any language. */
    bool is_cluster;
    bool is_written; /* A message has it, rather than perhaps coming to have it. */

    /* What the fonts make of it, once words_learn() has asked them. */
    uint64_t look;
    bool is_shaped;
    buffer missing; /* A list of uint32_t: the characters that they lack. */
} corpus_word;

typedef struct corpus_pair {
    uint32_t first, second;
} corpus_pair;

/* All zero is empty. */
typedef struct corpus {
    buffer words;     /* A list of `corpus_word`, in the order that they were met. */
    string_set pairs; /* Of `corpus_pair`: the characters that meet between words. */
    string_set spellings, languages, known;
} corpus;

/* The messages are kept. Their characters are added to `set`. */
gw_status corpus_learn(corpus *text, repertoire *set, const message *messages, size_t count,
                       gw_error *error);

static inline corpus_word *corpus_words(const corpus *text) {
    return LIST_ITEMS(&text->words, corpus_word);
}

static inline size_t corpus_count(const corpus *text) {
    return LIST_COUNT(&text->words, corpus_word);
}

void corpus_free(corpus *text);

#endif
