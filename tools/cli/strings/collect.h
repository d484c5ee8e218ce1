/* The translations of several files, checked and in a table's order. */
#ifndef GW_TOOLS_CLI_STRINGS_COLLECT_H
#define GW_TOOLS_CLI_STRINGS_COLLECT_H

#include "tools/cli/messages/entries.h"
#include "tools/cli/messages/language.h"
#include "tools/cli/store.h"
#include "tools/cli/strings/plural_rule.h"

#define LANGUAGES_MAX 255
#define NO_LANGUAGE LANGUAGES_MAX

typedef struct table_request {
    const char *source_language; /* A tag, or NULL. */
    const char *const *only;     /* Tags of the languages to keep, if there are any. */
    size_t only_count;
    bool ids, compress, lenient;
} table_request;

typedef struct table_language {
    language_tag tag;
    plural_rule rule; /* Empty unless one of its translations has plural forms. */
    size_t parent;    /* Where the device looks next, or NO_LANGUAGE. */
    bool is_kept;
} table_language;

typedef struct translation {
    const char *key; /* The context, if any, and the entry's key. */
    size_t language; /* NO_LANGUAGE for a template's, which only says that the key exists. */
    size_t order;    /* In which they were read. */
    file_entry entry;
} translation;

typedef struct table_key {
    const char *text;
    translation *items; /* By language, and at least one. */
    size_t count;
} table_key;

/* Start it as all zero but for the request. */
typedef struct collection {
    table_request request;
    table_language languages[LANGUAGES_MAX]; /* By tag. */
    size_t language_count;
    size_t source;           /* The source language, or NO_LANGUAGE. */
    buffer items;            /* A list of `translation`. */
    buffer keys;             /* A list of `table_key`, in the order of their bytes. */
    buffer errors, warnings; /* Lists of strings. */
    pool_block *pool;
    const char *warned_file; /* The last in which text was left out for having no key. */
} collection;

/* Where to read files into. Files of one language are merged. */
entry_sink collection_sink(collection *all);

/*
 * Sorts, merges and checks all that was read. Fails at once with GW_ERR_FORMAT, _LIMIT or _ARGUMENT
 * if no table can be made. What is wrong with single messages is only listed.
 */
gw_status collection_finish(collection *all, gw_error *error);

/* Frees what it holds, at any stage. */
void collection_clear(collection *all);

static inline translation *collection_items(const collection *all, size_t *count) {
    *count = LIST_COUNT(&all->items, translation);
    return LIST_ITEMS(&all->items, translation);
}

static inline table_key *collection_keys(const collection *all, size_t *count) {
    *count = LIST_COUNT(&all->keys, table_key);
    return LIST_ITEMS(&all->keys, table_key);
}

/* The key's entry in that language, whether translated or not; or NULL. */
const file_entry *key_entry(const table_key *key, size_t language);

/* Whether the language or, with `inherits`, its parent has every form of the key. */
bool key_is_covered(const collection *all, const table_key *key, size_t language, bool inherits);

/* An entry whose forms are the key's own text: its singular and perhaps its plural. */
file_entry key_as_source(const table_key *key, phrase forms[2]);

typedef enum severity { SEVERITY_WARNING, SEVERITY_ERROR } severity;

/* Lists "FILE:LINE: ...". A lenient request makes every error a warning. */
__attribute__((format(printf, 5, 6))) void report(collection *all, severity level,
                                                  const file_entry *item, size_t line,
                                                  const char *format, ...);

#endif
