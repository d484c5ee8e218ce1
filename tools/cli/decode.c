#include "tools/cli/decode.h"

#include "tools/cli/command.h"
#include "tools/cli/input.h"
#include "tools/cli/suggest.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <uninorm.h>
#include <unistr.h>

#define COUNT(array) (sizeof(array) / sizeof *(array))

enum {
    BYTE_ORDER_MARK = 0xFEFF,
    REPLACEMENT = 0xFFFD,
    DOS_END_OF_FILE = 0x1A,
    ENOUGH_TO_TELL = 16
};

static const struct {
    const char *bytes;
    size_t size;
    const char *encoding;
} marks[] = {
    {"\xEF\xBB\xBF", 3, "UTF-8"}, {"\xFF\xFE\0\0", 4, "UTF-32LE"}, {"\0\0\xFE\xFF", 4, "UTF-32BE"},
    {"\xFF\xFE", 2, "UTF-16LE"},  {"\xFE\xFF", 2, "UTF-16BE"},
};

static const char *const common_encodings[] = {
    "UTF-8",     "UTF-16LE", "UTF-16BE",     "GB18030",      "GBK",        "BIG5",       "EUC-JP",
    "SHIFT_JIS", "EUC-KR",   "WINDOWS-1252", "WINDOWS-1251", "ISO-8859-1", "ISO-8859-2", "KOI8-R",
};

static bool use_encoding(text_decoder *decoder, const char *encoding) {
    text_decoder_close(decoder);
    decoder->encoding = encoding;
    if (strcasecmp(encoding, "UTF-8") == 0 || strcasecmp(encoding, "UTF8") == 0) {
        return true;
    }
    /* iconv takes "" for the locale's encoding, and what follows a slash for orders to skip. */
    if (encoding[0] != '\0' && strchr(encoding, '/') == NULL) {
        decoder->converter = iconv_open("UTF-8", encoding);
        decoder->converts = (intptr_t)decoder->converter != -1;
    }
    return decoder->converts;
}

gw_status text_decoder_open(text_decoder *decoder, const char *encoding, gw_error *error) {
    *decoder = (text_decoder){0};
    if (encoding == NULL || use_encoding(decoder, encoding)) {
        return GW_OK;
    }
    suggestion guess = {.typed = encoding};
    for (size_t i = 0; i < COUNT(common_encodings); i++) {
        suggest_offer(&guess, common_encodings[i]);
    }
    return SUGGEST_FAIL(&guess, "encoding", "'iconv --list' names those that --encoding takes",
                        error);
}

void text_decoder_close(text_decoder *decoder) {
    if (decoder->converts) {
        (void)iconv_close(decoder->converter);
        decoder->converts = false;
    }
}

/*
 * Unmarked UTF-16 shows its order by spaces and line ends, which read the other way round are all
 * but unused; or by being mostly ASCII. A few zero bytes prove nothing: U+4E00 has one.
 */
static const char *unmarked_utf16(const uint8_t *bytes, size_t size) {
    size_t blanks[2] = {0};
    size_t ascii[2] = {0};
    for (size_t i = 0; i < size - size % 2; i++) {
        if (bytes[i ^ 1] == 0) {
            blanks[i % 2] += bytes[i] == ' ' || bytes[i] == '\n' || bytes[i] == '\r';
            ascii[i % 2] += bytes[i] != 0 && bytes[i] < 0x7F;
        }
    }
    for (size_t order = 0; order < 2 && size % 2 == 0; order++) {
        /* UTF-8 with a stray NUL beside a line end has such a unit too, but is valid as it is. */
        const bool by_blanks = blanks[order] > 0 && (blanks[order] > 1 || u8_check(bytes, size));
        if (blanks[1 - order] == 0 &&
            (by_blanks || (ascii[order] > 1 && ascii[order] > size / 4))) {
            return order == 0 ? "UTF-16LE" : "UTF-16BE";
        }
    }
    return NULL;
}

/* Settles the encoding, unless the bytes so far may be the start of a mark. */
static bool start(text_decoder *decoder, const uint8_t *bytes, size_t size, bool last) {
    const char *encoding = NULL;
    for (size_t i = 0; i < COUNT(marks) && encoding == NULL; i++) {
        if (size >= marks[i].size) {
            encoding = memcmp(bytes, marks[i].bytes, marks[i].size) == 0 ? marks[i].encoding : NULL;
        } else if (!last && memcmp(bytes, marks[i].bytes, size) == 0) {
            return false;
        }
    }
    /* Where invalid UTF-8 is let through, FF FE may be just that. UTF-16 has zero bytes. */
    if (!decoder->strict && decoder->encoding == NULL && memchr(bytes, 0, size) == NULL) {
        return encoding == NULL || (bytes[0] & 0xFE) != 0xFE || last || size >= ENOUGH_TO_TELL;
    }
    if (encoding == NULL && decoder->encoding == NULL) {
        encoding = unmarked_utf16(bytes, size);
    }
    if (encoding != NULL) {
        (void)use_encoding(decoder, encoding);
    }
    return true;
}

static void emit(text_decoder *decoder, ucs4_t character, FILE *out) {
    const bool dropped = (character == '\n' && decoder->after_return) ||
                         (character == BYTE_ORDER_MARK && !decoder->has_text);
    decoder->after_return = character == '\r';
    if (!dropped) {
        uint8_t bytes[6];
        const int size = u8_uctomb(bytes, character == '\r' ? '\n' : character, sizeof bytes);
        for (int i = 0; i < size; i++) {
            decoder->lost |= putc_unlocked(bytes[i], out) == EOF;
        }
        decoder->has_text = true;
    }
}

/* Returns whether decoding goes on. */
static bool meet_invalid(text_decoder *decoder, FILE *out) {
    decoder->stuck = decoder->strict;
    if (!decoder->stuck) {
        emit(decoder, REPLACEMENT, out);
    }
    return !decoder->stuck;
}

static size_t feed_utf8(text_decoder *decoder, const uint8_t *bytes, size_t size, bool last,
                        FILE *out) {
    size_t at = 0;
    while (at < size) {
        ucs4_t character;
        const int length = u8_mbtoucr(&character, bytes + at, size - at);
        if (length > 0 && character != 0) {
            emit(decoder, character, out);
            at += (size_t)length;
        } else if ((length == -2 && !last) || !meet_invalid(decoder, out)) {
            break;
        } else {
            at += (size_t)u8_mbtouc(&character, bytes + at, size - at);
        }
    }
    return at;
}

/* How far to step past what is invalid, so as to stay in step with the code units. */
static size_t unit_size(const char *encoding) {
    if (strncasecmp(encoding, "UTF", 3) != 0) {
        return 1;
    }
    return strstr(encoding, "32") != NULL ? 4 : 1 + (strstr(encoding, "16") != NULL);
}

/* Converts some of the input, or for NULL what the converter holds back. Returns errno or 0. */
static int convert(text_decoder *decoder, char **input, size_t *left, FILE *out) {
    char chunk[16384];
    char *end = chunk;
    size_t room = sizeof chunk;
    const int cause = iconv(decoder->converter, input, left, &end, &room) == (size_t)-1 ? errno : 0;
    (void)feed_utf8(decoder, (const uint8_t *)chunk, (size_t)(end - chunk), true, out);
    return cause;
}

static size_t feed_converted(text_decoder *decoder, const uint8_t *bytes, size_t size, bool last,
                             FILE *out) {
    char *input = (char *)bytes;
    size_t left = size;
    while (left > 0 && !decoder->stuck) {
        const int cause = convert(decoder, &input, &left, out);
        if (cause == EINVAL && !last) {
            break;
        }
        if (cause != 0 && cause != E2BIG && meet_invalid(decoder, out)) {
            const size_t unit = unit_size(decoder->encoding);
            const size_t step = cause == EINVAL || unit > left ? left : unit;
            input += step;
            left -= step;
        }
    }
    if (last && !decoder->stuck) {
        (void)convert(decoder, NULL, NULL, out);
    }
    return size - left;
}

gw_status text_decoder_feed(text_decoder *decoder, utf8_text *text, const uint8_t *bytes,
                            size_t *size, bool last, gw_error *error) {
    *text = (utf8_text){0};
    FILE *out = open_memstream(&text->string, &text->length);
    if (out == NULL) {
        return FAIL_NO_MEMORY(error);
    }
    decoder->started = decoder->started || (*size > 0 && start(decoder, bytes, *size, last));
    if (decoder->started) {
        *size -= decoder->converts ? feed_converted(decoder, bytes, *size, last, out)
                                   : feed_utf8(decoder, bytes, *size, last, out);
    }
    if (fclose(out) != 0 || decoder->lost || text->string == NULL) {
        return FAIL_NO_MEMORY(error);
    }
    return GW_OK;
}

static gw_status refuse(const text_decoder *decoder, const utf8_text *decoded, const char *name,
                        size_t offset, gw_error *error) {
    size_t line = 1;
    for (size_t i = 0; i < decoded->length; i++) {
        line += decoded->string[i] == '\n';
    }
    return GW_FAIL(error, GW_ERR_FORMAT,
                   "%.300s:%zu: not %s text at byte offset %zu; save it as UTF-8, or name its "
                   "encoding with --encoding (such as GBK, SHIFT_JIS, CP1252 or UTF-16LE)",
                   name, line, decoder->encoding != NULL ? decoder->encoding : "UTF-8", offset);
}

gw_status text_decode(utf8_text *text, const uint8_t *bytes, size_t size, const char *name,
                      const char *encoding, gw_error *error) {
    *text = (utf8_text){0};
    text_decoder decoder;
    gw_status status = text_decoder_open(&decoder, encoding, error);
    if (status != GW_OK) {
        return status;
    }
    decoder.strict = true;
    size_t left = size;
    status = text_decoder_feed(&decoder, text, bytes, &left, true, error);
    if (status == GW_OK && decoder.stuck) {
        status = refuse(&decoder, text, name, size - left, error);
    } else if (status == GW_OK && text->length > 0 &&
               text->string[text->length - 1] == DOS_END_OF_FILE) {
        text->string[--text->length] = '\0';
    }
    text_decoder_close(&decoder);
    if (status != GW_OK) {
        free(text->string);
        *text = (utf8_text){0};
    }
    return status;
}

gw_status text_read(utf8_text *text, const char *path, const char *encoding, gw_error *error) {
    *text = (utf8_text){0};
    input_file file;
    gw_status status = input_read(&file, path, INPUT_TEXT_MAX, error);
    if (status == GW_OK) {
        const char *name = strcmp(path, "-") == 0 ? "standard input" : path;
        status = text_decode(text, file.bytes, file.size, name, encoding, error);
    }
    free(file.bytes);
    return status;
}

gw_status text_compose(utf8_text *text, const char *string, size_t length, gw_error *error) {
    *text = (utf8_text){0};
    size_t size = 0;
    uint8_t *composed = u8_normalize(UNINORM_NFC, (const uint8_t *)string, length, NULL, &size);
    char *ended = composed != NULL ? realloc(composed, size + 1) : NULL;
    if (ended == NULL) {
        free(composed);
        return FAIL_NO_MEMORY(error);
    }
    ended[size] = '\0';
    *text = (utf8_text){ended, size};
    return GW_OK;
}
