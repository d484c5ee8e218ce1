/*
 * The one reader of the files that a product keeps its text in, for `pack`, `strings` and `proof`.
 * The extension, in any case, gives the kind of file; docs/translation-files.md lists them.
 */
#ifndef GW_TOOLS_CLI_MESSAGES_ENTRIES_H
#define GW_TOOLS_CLI_MESSAGES_ENTRIES_H

#include "tools/cli/messages/plurals.h"
#include "tools/cli/messages/pool.h"

#include <glyphwire/base.h>

/* How deep JSON, YAML and XML may nest. */
#define ENTRIES_DEPTH_MAX 64

/* UTF-8, and the line that it starts on. A .mo file has no lines, so there they are 0. */
typedef struct phrase {
    const char *text;
    size_t line;
    plural_category category;
    uint32_t exact; /* The number, for PLURAL_EXACT. */
} phrase;

typedef enum entry_kind {
    ENTRY_TEXT,     /* Text with no key. */
    ENTRY_ASIDE,    /* Text that is known to be no translation: a table's title, keys and notes. */
    ENTRY_LANGUAGE, /* No text. The file is in this language, even if it has nothing else. */
    ENTRY_NAMED,    /* The key is a name, though it may well be English too. */
    ENTRY_SOURCED   /* The key is the source text. */
} entry_kind;

/* What a file says of whether a message is some kind of format. */
typedef enum format_claim { FORMAT_UNSTATED, FORMAT_STATED, FORMAT_DENIED } format_claim;

/* One message in one language. Its strings are the pool's, as are its forms if it has a key. */
typedef struct file_entry {
    entry_kind kind;
    const char *file;
    const char *language; /* A BCP 47 tag, or NULL if it is not known. */
    const char *context;  /* NULL if it has none, which is not the same as "". */
    phrase key, plural;   /* `plural` is the source's. Its text may be NULL. */
    const phrase *forms;  /* The first is never empty. */
    size_t form_count;    /* 0 if it is not translated, or is marked fuzzy. */
    phrase rule;          /* gettext's Plural-Forms. Its text may be NULL. */
    uint32_t least, most; /* The counts that a gettext `range:` allows, if `has_range`. */
    format_claim c_format, brace_format;
    bool has_range;
    bool is_blank;         /* It has no forms because the file gives it an empty text. */
    bool is_base;          /* It is in the source language, whichever that is. */
    bool context_is_place; /* The context says only where it is used, as Qt's does. */
} file_entry;

/* What the user said about files that do not say it themselves. Each may be NULL. */
typedef struct entry_options {
    const char *encoding;     /* --encoding */
    const char *language;     /* --lang */
    const char *own_language; /* Given for this file alone. It overrules the file. */
} entry_options;

/* Takes each entry in turn, which lasts only for the call. A failure ends the reading. */
typedef struct entry_sink {
    gw_status (*take)(void *context, const file_entry *item, gw_error *error);
    void *context;
    pool_block **pool;
} entry_sink;

/*
 * Reads a file that is in memory. `options` may be NULL. Fails with GW_ERR_FORMAT, _UNSUPPORTED,
 * _LIMIT or _ARGUMENT, and an explanation that starts "FILE:LINE: " where a line is at fault.
 */
gw_status entries_parse(const entry_sink *sink, const char *path, const uint8_t *bytes, size_t size,
                        const entry_options *options, gw_error *error);

/* Likewise for FILE, TAG=FILE or "-", as a command line names it. Also fails with GW_ERR_IO. */
gw_status entries_read(const entry_sink *sink, const char *argument, const entry_options *options,
                       gw_error *error);

/* Whether files of this name pair their texts with keys, which plain text and C do not. */
bool entries_have_keys(const char *path);

#endif
