/*
 * The one place where users' text becomes UTF-8 with "\n" line ends. The encoding is the first
 * of: what a byte-order mark says; the one that is named; UTF-16, if its zero bytes leave no
 * doubt; UTF-8. Legacy encodings are never guessed. Time is linear in the text.
 */
#ifndef GW_TOOLS_CLI_DECODE_H
#define GW_TOOLS_CLI_DECODE_H

#include <glyphwire/base.h>

#include <iconv.h>

/* UTF-8 on the heap, with no NUL but the one after it. Free `string` with free(). */
typedef struct utf8_text {
    char *string;
    size_t length;
} utf8_text;

/*
 * Decodes a file's bytes. `name` is for messages, and `encoding` may be NULL. Fails with
 * GW_ERR_FORMAT ("NAME:LINE: ...", with the offset and --encoding), GW_ERR_MEMORY, or
 * GW_ERR_ARGUMENT for an unknown encoding, and leaves `text` all zero.
 */
gw_status text_decode(utf8_text *text, const uint8_t *bytes, size_t size, const char *name,
                      const char *encoding, gw_error *error);

/* input_read() with INPUT_TEXT_MAX, then text_decode(). */
gw_status text_read(utf8_text *text, const char *path, const char *encoding, gw_error *error);

/* A copy in Normalization Form C. Invalid UTF-8 becomes U+FFFD. Fails with GW_ERR_MEMORY. */
gw_status text_compose(utf8_text *text, const char *string, size_t length, gw_error *error);

/* The same decoding for text that arrives in pieces. The fields are private. */
typedef struct text_decoder {
    const char *encoding;
    iconv_t converter;
    bool converts, started, has_text, after_return;
    bool strict, stuck, lost;
} text_decoder;

/* `encoding` is kept and may be NULL. Fails with GW_ERR_ARGUMENT if it is unknown. */
gw_status text_decoder_open(text_decoder *decoder, const char *encoding, gw_error *error);

/*
 * Decodes `*size` bytes, with U+FFFD for what is invalid, and lowers `*size` to how many are left:
 * they start a character, and must come again unless these are the `last`. Fails with
 * GW_ERR_MEMORY. Free the text whatever the result.
 */
gw_status text_decoder_feed(text_decoder *decoder, utf8_text *text, const uint8_t *bytes,
                            size_t *size, bool last, gw_error *error);

void text_decoder_close(text_decoder *decoder);

#endif
