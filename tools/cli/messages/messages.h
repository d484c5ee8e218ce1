/* Every text that a product may show, whatever its key: what `pack` and `proof` need of entries. */
#ifndef GW_TOOLS_CLI_MESSAGES_MESSAGES_H
#define GW_TOOLS_CLI_MESSAGES_MESSAGES_H

#include "tools/cli/messages/entries.h"
#include "tools/cli/store.h"

/* How many messages a list holds. */
#define MESSAGES_MAX 4000000

typedef struct message {
    const char *text;          /* UTF-8 as the device gets it, never empty. May hold line ends. */
    const char *language;      /* A BCP 47 tag such as "pt-BR", or NULL if it is not known. */
    const char *key, *context; /* Each may be NULL. */
    const char *file;
    size_t line;    /* From 1; or 0 in a .mo file, which has no lines. */
    bool is_source; /* A source string or a key, which the device falls back to. */
    bool is_aside;  /* A table's title, key or note. */
} message;

/* Start it as all zero. It owns every string of its messages, until messages_free(). */
typedef struct message_list {
    message *items;
    size_t count;
    bool with_keys;   /* Set it to list the keys that are names too, as text of no language. */
    buffer room;      /* Private. */
    pool_block *pool; /* Private. */
} message_list;

typedef entry_options message_options;

/*
 * Appends the file's messages, in its order. Fails as entries_read() does; the list then has the
 * messages that it had before. Warns of a file that has none.
 */
gw_status messages_read(message_list *list, const char *argument, const message_options *options,
                        gw_error *error);

/* As messages_read(), for a file that is already in memory. */
gw_status messages_parse(message_list *list, const char *path, const uint8_t *bytes, size_t size,
                         const message_options *options, gw_error *error);

/* Frees everything, and leaves the list empty. */
void messages_free(message_list *list);

#endif
