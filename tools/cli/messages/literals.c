/* The string literals of C and C++. Macros are not expanded, so each side of one is a text. */
#include "tools/cli/messages/reader.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>
#include <unistr.h>

#define DELIMITER_MAX 16

typedef struct scanner {
    reader *reader;
    const char *at;
    size_t line;
    buffer joined; /* The literals since the last token of another kind. */
    size_t joined_line;
} scanner;

/* Moves to `end`, counting lines. */
static void pass_to(scanner *s, const char *end) {
    for (; s->at != end; s->at++) {
        s->line += *s->at == '\n';
    }
}

/* Past the first `closer` from `from` on, or at the text's end. */
static const char *past(const char *from, const char *closer) {
    size_t length = strlen(closer);
    while (*from != '\0' && strncmp(from, closer, length) != 0) {
        from++;
    }
    return *from != '\0' ? from + length : from;
}

/* A NUL, or a byte that is not UTF-8, is data. What lies on each side of it is still text. */
static gw_status end_literals(scanner *s) {
    gw_status status = GW_OK;
    for (size_t start = 0, end = 0; start < s->joined.size && status == GW_OK; start = ++end) {
        ucs4_t code = 0;
        for (int size;
             end < s->joined.size &&
             (size = u8_mbtoucr(&code, s->joined.bytes + end, s->joined.size - end)) > 0 &&
             code != 0;) {
            end += (size_t)size;
        }
        if (end != start) {
            const char *text = pool_copy(s->reader->pool, s->joined.bytes + start, end - start);
            status = reader_add_text(s->reader, (file_entry){.language = s->reader->language}, text,
                                     s->joined_line);
        }
    }
    s->joined.size = 0;
    return status;
}

/* In a narrow string a number is a byte, and in a wide one a character. */
static void take_escape(scanner *s, bool is_wide) {
    static const char letters[] = "abefnrtv";
    const char *letter = strchr(letters, *s->at);
    uint32_t value = 0;
    bool is_character = *s->at == 'u' || *s->at == 'U';
    if (is_character || *s->at == 'x') {
        size_t most = *s->at++ == 'u' ? 4 : 8;
        bool is_braced = *s->at == '{';
        s->at += is_braced;
        (void)take_digits(&s->at, 16, is_braced ? 8 : most, &value);
        s->at += is_braced && *s->at == '}';
    } else if (take_digits(&s->at, 8, 3, &value) == 0) {
        value = (uint8_t)(letter != NULL ? "\a\b\033\f\n\r\t\v"[letter - letters] : *s->at);
        is_wide = false;
        s->at++;
    }
    uint8_t bytes[4] = {(uint8_t)(value <= UINT8_MAX ? value : 0U)};
    int size = is_character || is_wide ? u8_uctomb(bytes, value, sizeof bytes) : 1;
    buffer_add(&s->joined, bytes, size > 0 ? (size_t)size : 1);
}

/* One that is not closed, as in an #error, ends with its line. */
static void take_quoted(scanner *s, bool is_wide) {
    const char quote = *s->at++;
    while (*s->at != quote && *s->at != '\n' && *s->at != '\0') {
        if (*s->at == '\\' && s->at[1] != '\n' && s->at[1] != '\0') {
            s->at++;
            take_escape(s, is_wide);
        } else {
            buffer_add(&s->joined, s->at++, 1);
        }
    }
    s->at += *s->at == quote;
}

/* R"delimiter(text)delimiter". False if it is no such thing. */
static bool take_raw(scanner *s) {
    size_t length = strcspn(s->at + 1, "( \"\n");
    if (length > DELIMITER_MAX || s->at[1 + length] != '(') {
        return false;
    }
    char closer[DELIMITER_MAX + 3] = ")";
    memcpy(closer + 1, s->at + 1, length);
    closer[1 + length] = '"';
    const char *start = s->at + length + 2;
    pass_to(s, past(start, closer));
    size_t size = (size_t)(s->at - start);
    buffer_add(&s->joined, start, size > length + 2 ? size - length - 2 : 0);
    return true;
}

/* A name, or a number with its digit separators. */
static size_t word_length(const char *at) {
    size_t length = 0;
    while (isalnum((unsigned char)at[length]) || at[length] == '_' ||
           (at[length] == '\'' && isdigit((unsigned char)at[0]))) {
        length++;
    }
    return length;
}

static bool is_one_of(const char *at, size_t length, const char *spaced_words) {
    char spaced[16];
    (void)snprintf(spaced, sizeof spaced, " %.*s ", (int)length, at);
    return length + 2 < sizeof spaced && strstr(spaced_words, spaced) != NULL;
}

static void take_string(scanner *s, size_t prefix) {
    bool is_wide = prefix == 1 && *s->at != 'R';
    s->joined_line = s->joined.size == 0 ? s->line : s->joined_line;
    s->at += prefix;
    if (prefix == 0 || s->at[-1] != 'R' || !take_raw(s)) {
        take_quoted(s, is_wide);
    }
}

static gw_status take_other_token(scanner *s, size_t length) {
    gw_status status = end_literals(s);
    if (*s->at == '#') {
        const char *name = s->at + 1 + strspn(s->at + 1, " \t");
        bool has_no_text =
            is_one_of(name, word_length(name), " include error warning pragma line ");
        s->at = has_no_text ? name + strcspn(name, "\n") : name;
    } else if (*s->at == '\'') {
        take_quoted(s, false);
        s->joined.size = 0;
    } else if (is_one_of(s->at, length, " extern ") && strncmp(s->at + length, " \"C\"", 4) == 0) {
        s->at += length + 4;
    } else {
        s->at += length != 0 ? length : 1;
    }
    return status;
}

gw_status read_literals(reader *r) {
    char *text = NULL;
    gw_status status = reader_text(r, NULL, &text);
    if (status != GW_OK) {
        return status;
    }
    splice_lines(text);
    scanner s = {.reader = r, .at = text, .line = 1};
    while (status == GW_OK && *s.at != '\0') {
        size_t length = word_length(s.at);
        if (isspace((unsigned char)*s.at)) {
            pass_to(&s, s.at + 1);
        } else if (s.at[0] == '/' && (s.at[1] == '/' || s.at[1] == '*')) {
            pass_to(&s, past(s.at + 2, s.at[1] == '/' ? "\n" : "*/"));
        } else if (s.at[length] == '"' && is_one_of(s.at, length, "  u8 u U L R u8R uR UR LR ")) {
            take_string(&s, length);
        } else {
            status = take_other_token(&s, length);
        }
    }
    status = status == GW_OK ? end_literals(&s) : status;
    buffer_free(&s.joined);
    return status;
}
