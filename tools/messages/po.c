/* gettext's .po files. Strings are unescaped in place, which never makes them longer. */
#include "tools/messages/reader.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <unistr.h>

typedef struct po_parser {
    const reader *reader;
    char *at;
    size_t line;
    bool fuzzy, c_format, any_format; /* The flags of the entry that comes next. */
    bool utf8;                        /* Whether bytes that are written as escapes are UTF-8. */
} po_parser;

static void read_flags(po_parser *p, const char *at) {
    while (*(at += strspn(at, ", \t")) != '\n' && *at != '\0') {
        size_t length = strcspn(at, ", \t\n");
        p->fuzzy |= length == strlen("fuzzy") && memcmp(at, "fuzzy", length) == 0;
        p->c_format |= length == strlen("c-format") && memcmp(at, "c-format", length) == 0;
        size_t suffix = strlen("-format");
        p->any_format |= length > suffix && memcmp(at + length - suffix, "-format", suffix) == 0;
        at += length;
    }
}

static void skip_blanks_and_comments(po_parser *p) {
    while (*p->at == '#' || isspace((unsigned char)*p->at)) {
        if (*p->at != '#') {
            p->line += *p->at++ == '\n';
            continue;
        }
        if (p->at[1] == ',' || p->at[1] == '=') {
            read_flags(p, p->at + 2);
        } else if (p->at[1] == '~') {
            /* Those flags were the obsolete entry's. */
            p->fuzzy = p->c_format = p->any_format = false;
        }
        p->at += strcspn(p->at, "\n");
    }
}

static bool take_keyword(po_parser *p, const char *keyword) {
    size_t length = strlen(keyword);
    if (strncmp(p->at, keyword, length) != 0 || isalnum((unsigned char)p->at[length]) ||
        p->at[length] == '_') {
        return false;
    }
    p->at += length;
    p->at += strspn(p->at, " \t");
    return true;
}

/* Reads what follows a backslash. Returns the byte, or 0 if there is no such escape. */
static unsigned read_escape(po_parser *p) {
    static const char letters[] = "abfnrtv\\\"";
    const char *letter = *p->at != '\0' ? strchr(letters, *p->at) : NULL;
    if (letter != NULL) {
        p->at++;
        return (unsigned)"\a\b\f\n\r\t\v\\\""[letter - letters];
    }
    bool hex = *p->at == 'x';
    char digits[4] = "";
    size_t count = strspn(p->at + hex, hex ? "0123456789abcdefABCDEF" : "01234567");
    size_t most = hex ? 2 : 3;
    count = count < most ? count : most;
    memcpy(digits, p->at + hex, count);
    p->at += hex + count;
    unsigned long byte = strtoul(digits, NULL, hex ? 16 : 8);
    return byte <= UINT8_MAX ? (unsigned)byte : 0U;
}

/* Appends one quoted piece at `*out`. */
static gw_status read_piece(po_parser *p, char **out) {
    for (p->at++; *p->at != '"';) {
        if (*p->at == '\n' || *p->at == '\0') {
            return REFUSE(p->reader, p->line, "the string has no closing quote on its line");
        }
        unsigned byte = (unsigned char)*p->at++;
        if (byte == '\\') {
            byte = read_escape(p);
            if (byte == 0) {
                return REFUSE(p->reader, p->line, "unknown escape; write a backslash as \\\\");
            }
            if (byte > 0x7FU && !p->utf8) {
                return REFUSE(p->reader, p->line,
                              "an escaped byte in a legacy charset; convert the file with "
                              "`msgconv -t UTF-8`");
            }
        }
        *(*out)++ = (char)byte;
    }
    p->at++;
    return GW_OK;
}

static gw_status read_string(po_parser *p, const char *keyword, gettext_string *string) {
    size_t line = p->line;
    skip_blanks_and_comments(p);
    if (*p->at != '"') {
        return REFUSE(p->reader, line, "%s needs a string in double quotes", keyword);
    }
    char *start = p->at;
    char *out = start;
    while (*p->at == '"') {
        gw_status status = read_piece(p, &out);
        if (status != GW_OK) {
            return status;
        }
        if (*p->at != '\0' && strchr(" \t\n\"#", *p->at) == NULL) {
            return REFUSE(p->reader, p->line,
                          "text after a closing quote; write a quote inside a string as \\\"");
        }
        skip_blanks_and_comments(p);
    }
    *out = '\0';
    if (u8_check((const uint8_t *)start, (size_t)(out - start)) != NULL) {
        return REFUSE(p->reader, line, "the escaped bytes of this %s are not UTF-8", keyword);
    }
    *string = (gettext_string){start, line};
    return GW_OK;
}

static gw_status read_plural_forms(po_parser *p, gettext_string *forms, size_t *count) {
    gw_status status = GW_OK;
    while (status == GW_OK && take_keyword(p, "msgstr")) {
        char *end = p->at;
        if (*p->at != '[' || strtoul(p->at + 1, &end, 10) != *count || *end != ']') {
            return REFUSE(p->reader, p->line, "expected msgstr[%zu]", *count);
        }
        if (*count == GETTEXT_FORMS_MAX) {
            return REFUSE(p->reader, p->line, "more than %d plural forms; no language has over 6",
                          GETTEXT_FORMS_MAX);
        }
        p->at = end + 1;
        status = read_string(p, "msgstr", &forms[(*count)++]);
    }
    return status;
}

static gw_status read_forms(po_parser *p, gettext_entry *entry, gettext_string *forms) {
    gw_status status = GW_OK;
    if (take_keyword(p, "msgid_plural")) {
        status = read_string(p, "msgid_plural", &entry->plural);
        status = status == GW_OK ? read_plural_forms(p, forms, &entry->form_count) : status;
    } else if (take_keyword(p, "msgstr")) {
        entry->form_count = 1;
        status = *p->at == '[' ? REFUSE(p->reader, p->line, "msgstr[] needs a msgid_plural")
                               : read_string(p, "msgstr", forms);
    }
    if (status == GW_OK && entry->form_count == 0) {
        return REFUSE(p->reader, entry->source.line, "this msgid has no msgstr");
    }
    return status;
}

static gw_status read_entry(po_parser *p, gettext_file *file) {
    gettext_string context = {0};
    gettext_string forms[GETTEXT_FORMS_MAX];
    gettext_entry entry = {.forms = forms, .c_format = p->c_format, .unflagged = !p->any_format};
    bool fuzzy = p->fuzzy;
    p->fuzzy = p->c_format = p->any_format = false;
    gw_status status = take_keyword(p, "msgctxt") ? read_string(p, "msgctxt", &context) : GW_OK;
    if (status == GW_OK) {
        status = take_keyword(p, "msgid")
                     ? read_string(p, "msgid", &entry.source)
                     : REFUSE(p->reader, p->line, "expected msgid, or a comment after #");
    }
    status = status == GW_OK ? read_forms(p, &entry, forms) : status;
    if (status != GW_OK) {
        return status;
    }
    entry.context = context.text;
    bool is_header = entry.context == NULL && entry.source.text[0] == '\0';
    if (fuzzy && !is_header) {
        entry.form_count = 0;
    }
    return gettext_add(p->reader, file, entry);
}

/* The header is read before it can be decoded: every charset that gettext takes extends ASCII. */
static bool declared_charset(const reader *r, char charset[GETTEXT_CHARSET_SIZE]) {
    static const char field[] = "Content-Type:";
    const char *text = (const char *)r->bytes;
    size_t entries = 0;
    for (size_t start = 0, end = 0; start < r->size && entries < 2; start = end + 1) {
        for (end = start; end < r->size && text[end] != '\n' && text[end] != '\r';) {
            end++;
        }
        entries += end - start > 5 && memcmp(text + start, "msgid", 5) == 0;
        for (size_t at = start; text[start] != '#' && at + strlen(field) <= end; at++) {
            if (strncasecmp(text + at, field, strlen(field)) == 0) {
                return gettext_charset(text + at, end - at, charset);
            }
        }
    }
    return false;
}

gw_status read_po(const reader *r, gettext_file *file) {
    char charset[GETTEXT_CHARSET_SIZE];
    bool declared = declared_charset(r, charset);
    const char *encoding = declared ? charset : r->encoding;
    po_parser p = {
        .reader = r, .line = 1, .utf8 = encoding == NULL || strncasecmp(encoding, "UTF", 3) == 0};
    gw_status status = reader_text(r, declared ? charset : NULL, &p.at);
    while (status == GW_OK && (skip_blanks_and_comments(&p), *p.at != '\0')) {
        gettext_string domain;
        status =
            take_keyword(&p, "domain") ? read_string(&p, "domain", &domain) : read_entry(&p, file);
    }
    return status;
}
