/*
 * The text that a product will show, read from the files that its authors keep it in. The
 * extension, in any case, gives the kind of file:
 *
 *   .po .pot .mo .gmo   every translation and plural form in use, and every source string
 *   .json               every string value, but no key
 *   .csv .tsv .tab      every cell; a header of language tags gives columns their language
 *   any other           every line
 */
#ifndef GW_TOOLS_MESSAGES_MESSAGES_H
#define GW_TOOLS_MESSAGES_MESSAGES_H

#include <glyphwire/base.h>

/* How many messages a list holds. */
#define MESSAGES_MAX 4000000

/* How deep JSON's arrays and objects may nest. */
#define MESSAGES_JSON_DEPTH_MAX 64

typedef struct message {
    const char *text;     /* UTF-8 as the device gets it, never empty. May hold line ends. */
    const char *language; /* A BCP 47 tag such as "pt-BR", or NULL if it is not known. */
    const char *file;
    size_t line;    /* From 1; or 0 in a .mo file, which has no lines. */
    bool is_source; /* A gettext source string, which the device falls back to. */
} message;

/* Start it as all zero. It owns every string of its messages, until messages_free(). */
typedef struct message_list {
    message *items;
    size_t count;
    size_t capacity;         /* Private. */
    struct pool_block *pool; /* Private. */
} message_list;

/* What the user said about files that do not say it themselves. Either may be NULL. */
typedef struct message_options {
    const char *encoding; /* --encoding */
    const char *language; /* --lang */
} message_options;

/*
 * Appends the file's messages, in its order. Fails with GW_ERR_IO, _FORMAT, _UNSUPPORTED, _LIMIT,
 * _ARGUMENT or _MEMORY and an explanation that starts "FILE:LINE: " where a line is at fault; the
 * list then has the messages that it had before. Warns of a file that has none.
 */
gw_status messages_read(message_list *list, const char *path, const message_options *options,
                        gw_error *error);

/* As messages_read(), for a file that is already in memory. */
gw_status messages_parse(message_list *list, const char *path, const uint8_t *bytes, size_t size,
                         const message_options *options, gw_error *error);

/* Frees everything, and leaves the list empty. */
void messages_free(message_list *list);

#endif
