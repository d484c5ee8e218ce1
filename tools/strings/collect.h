/* Private to this folder: the translations of several files, checked and in a table's order. */
#ifndef GW_TOOLS_STRINGS_COLLECT_H
#define GW_TOOLS_STRINGS_COLLECT_H

#include "tools/strings/plural_rule.h"
#include "tools/strings/string_table.h"

typedef struct table_language {
    const char *tag;
    plural_rule rule; /* Empty unless one of its translations has plural forms. */
} table_language;

typedef struct translation {
    char *key; /* The context, if any, and the source. */
    size_t language;
    const gettext_entry *entry;
    const gettext_file *file;
} translation;

typedef struct collection {
    table_language languages[STRING_TABLE_LANGUAGES_MAX]; /* By tag. */
    size_t language_count;
    translation *items; /* By key, then language. A repeat is equal to the one before it. */
    size_t count, capacity;
} collection;

/* Fills a collection that is all zero. Fails as string_table_build() does. */
gw_status collect(collection *all, const gettext_file *files, size_t file_count, gw_error *error);

/* Frees what it holds, whether or not collect() failed. */
void collection_clear(collection *all);

bool same_forms(const gettext_entry *a, const gettext_entry *b);

#endif
