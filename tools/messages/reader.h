/* Private to this folder: what the readers of each kind of file share. */
#ifndef GW_TOOLS_MESSAGES_READER_H
#define GW_TOOLS_MESSAGES_READER_H

#include "tools/messages/fault.h"
#include "tools/messages/gettext.h"
#include "tools/messages/messages.h"

typedef struct reader {
    const char *path;
    const uint8_t *bytes;
    size_t size;
    const char *encoding, *language; /* The user's, or NULL. */
    pool_block **pool;               /* Owns all that is read. */
    gw_error *error;
} reader;

/* Checks the options, which may be NULL, and copies the path and language into the pool. */
gw_status reader_start(reader *r, pool_block **pool, const char *path, const uint8_t *bytes,
                       size_t size, const message_options *options, gw_error *error);

#define REFUSE_AS(status, r, line, ...) FAIL_AT((r)->error, status, (r)->path, line, __VA_ARGS__)
#define REFUSE(r, line, ...) REFUSE_AS(GW_ERR_FORMAT, r, line, __VA_ARGS__)
#define OUT_OF_MEMORY(r) REFUSE_AS(GW_ERR_MEMORY, r, 0, "out of memory; try a smaller file")

/*
 * The file as UTF-8 with LF line ends and a NUL only at its end, which readers may cut up in
 * place. `declared` is the charset that the file claims to have, or NULL.
 */
gw_status reader_text(const reader *r, const char *declared, char **text);

/* Appends a message, unless its text is empty. Its strings must be the pool's. */
gw_status reader_add(const reader *r, message_list *list, message item);

/* The tag as a string of the pool, or NULL if it is empty. */
gw_status reader_keep_language(const reader *r, const language_tag *tag, const char **language);

gw_status read_json(const reader *r, message_list *list);
gw_status read_table(const reader *r, bool tabs_only, message_list *list);
gw_status read_po(const reader *r, gettext_file *file);
gw_status read_mo(const reader *r, gettext_file *file);

/* Copies the charset that a gettext header names. False if it leaves that open. */
bool gettext_charset(const char *header, size_t length, char charset[GETTEXT_CHARSET_SIZE]);

/* Appends an entry and copies its forms, or takes it as the header if it has no source text. */
gw_status gettext_add(const reader *r, gettext_file *file, gettext_entry entry);

#endif
