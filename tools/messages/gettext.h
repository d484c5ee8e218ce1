/* gettext's .po and .mo files, entry by entry. */
#ifndef GW_TOOLS_MESSAGES_GETTEXT_H
#define GW_TOOLS_MESSAGES_GETTEXT_H

#include "tools/messages/language.h"
#include "tools/messages/messages.h"
#include "tools/messages/pool.h"

#define GETTEXT_FORMS_MAX 16
#define GETTEXT_CHARSET_SIZE 40

/* UTF-8 and where it starts. A .mo file has no lines, so there they are 0. */
typedef struct gettext_string {
    const char *text;
    size_t line;
} gettext_string;

typedef struct gettext_entry {
    const char *context;           /* NULL if it has none, which is not the same as "". */
    gettext_string source, plural; /* `plural.text` may be NULL. */
    const gettext_string *forms;   /* Any but the first may be empty. */
    size_t form_count;             /* 0 if it is not translated, or is marked fuzzy. */
    bool c_format;
    bool unflagged; /* It is from a .po file, and no flag says what kind of format it is or is not.
                     */
} gettext_entry;

typedef struct gettext_file {
    const char *path;
    language_tag language;       /* The header's, else the user's, else the path's; or empty. */
    gettext_string plural_forms; /* The value of that header field. `text` may be NULL. */
    gettext_entry *entries;      /* Without the header and obsolete entries. */
    size_t count, capacity;
} gettext_file;

/* Whether the path's extension is one of gettext's. */
bool is_gettext_path(const char *path);

/*
 * Reads a .mo file if the extension says so, and else a .po file. Fails as messages_parse() does.
 * Either way the caller frees `file->entries` and the pool, which owns the strings.
 */
gw_status gettext_parse(gettext_file *file, pool_block **pool, const char *path,
                        const uint8_t *bytes, size_t size, const message_options *options,
                        gw_error *error);

#endif
