/* Private to this folder: what the readers of each kind of file share. */
#ifndef GW_TOOLS_CLI_MESSAGES_READER_H
#define GW_TOOLS_CLI_MESSAGES_READER_H

#include "tools/cli/messages/entries.h"
#include "tools/cli/messages/fault.h"
#include "tools/cli/messages/language.h"
#include "tools/cli/store.h"

typedef struct reader {
    const char *path;
    const uint8_t *bytes;
    size_t size;
    const char *encoding; /* The user's, or NULL. */
    const char *language; /* The file's, as far as is known yet; or NULL. */
    bool language_is_given;
    size_t spent;
    const entry_sink *sink;
    pool_block **pool; /* Owns all that is read. */
    gw_error *error;
} reader;

#define REFUSE_AS(status, r, line, ...) FAIL_AT((r)->error, status, (r)->path, line, __VA_ARGS__)
#define REFUSE(r, line, ...) REFUSE_AS(GW_ERR_FORMAT, r, line, __VA_ARGS__)

/*
 * The file as UTF-8 with LF line ends and a NUL only at its end, which readers may cut up in
 * place. `declared` is the charset that the file claims to have, or NULL.
 */
gw_status reader_text(const reader *r, const char *declared, char **text);

/* The tag as a string of the pool, or NULL if it is empty. */
const char *reader_keep_language(const reader *r, const language_tag *tag);

/* Takes the language that the file declares, if `name` is one and the user gave it none. */
void reader_declare(reader *r, const char *name);

/*
 * Counts bytes that are made rather than read. Aliases, entities and long keys let a small file
 * stand for any amount, so this fails once they are out of all proportion.
 */
gw_status reader_spend(reader *r, size_t line, size_t bytes);

/*
 * Hands an entry on, with its file and a copy of its forms; their text must be the pool's. Empty
 * forms that have a category are dropped.
 */
gw_status reader_add(reader *r, file_entry item);

/* Likewise for one text, which may be empty or NULL. An ICU plural in it gives its forms. */
gw_status reader_add_text(reader *r, file_entry item, const char *text, size_t line);

/* Adds the plural form to a list of PLURAL_FORMS_MAX, or fails if that is full. */
gw_status reader_add_form(const reader *r, phrase *forms, size_t *count, phrase form);

/* Joins each line that ends in a backslash to the next. Later lines keep their numbers. */
void splice_lines(char *text);

/* Reads up to `most` digits in that base, and moves past them. Returns how many there were. */
size_t take_digits(const char **at, unsigned base, size_t most, uint32_t *value);

/*
 * Reads what follows \u in Java's style, with the second half of a surrogate pair, and writes it
 * as UTF-8, which is never longer. Both pointers move on.
 */
gw_status take_utf16_escape(const reader *r, size_t line, const char **at, char **out);

gw_status read_lines(reader *r);
gw_status read_literals(reader *r);
gw_status read_po(reader *r);
gw_status read_mo(reader *r);
gw_status read_json(reader *r);
gw_status read_yaml(reader *r);
gw_status read_csv(reader *r);
gw_status read_tsv(reader *r);
gw_status read_xml(reader *r);
gw_status read_properties(reader *r);

#endif
