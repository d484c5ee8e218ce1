/* gettext's .po files. Strings are unescaped in place, which never makes them longer. */
#include "tools/cli/messages/gettext.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <unistr.h>

typedef struct po_parser {
    reader *reader;
    char *at;
    size_t line;
    file_entry flagged; /* What flags have said of the entry that comes next. */
    bool fuzzy;
    bool utf8; /* Whether bytes that are written as escapes are UTF-8. */
} po_parser;

static void read_range(file_entry *item, const char *at) {
    at += strspn(at, " \t");
    if (take_digits(&at, 10, 9, &item->least) != 0 && strncmp(at, "..", 2) == 0) {
        at += 2;
        item->has_range = take_digits(&at, 10, 9, &item->most) != 0 && item->least <= item->most;
    }
}

static void read_flag(po_parser *p, const char *flag) {
    file_entry *item = &p->flagged;
    bool denies = strncmp(flag, "no-", strlen("no-")) == 0;
    format_claim claim = denies ? FORMAT_DENIED : FORMAT_STATED;
    flag += denies ? strlen("no-") : strncmp(flag, "possible-", 9) == 0 ? 9 : 0;
    if (strcmp(flag, "fuzzy") == 0 && !denies) {
        p->fuzzy = true;
    } else if (strcmp(flag, "c-format") == 0) {
        item->c_format = claim;
    } else if (strcmp(flag, "python-brace-format") == 0) {
        item->brace_format = claim;
    } else if (strstr(flag, "-format") != NULL && item->c_format == FORMAT_UNSTATED) {
        item->c_format = FORMAT_DENIED; /* Some other language's, with other conversions. */
    }
}

static void read_flags(po_parser *p, const char *at) {
    while (*(at += strspn(at, ", \t")) != '\n' && *at != '\0') {
        char flag[32] = "";
        size_t length = strcspn(at, ", \t\n");
        memcpy(flag, at, length < sizeof flag ? length : 0);
        if (strncmp(flag, "range:", strlen("range:")) == 0) {
            read_range(&p->flagged, at + strlen("range:"));
        } else {
            read_flag(p, flag);
        }
        at += length;
    }
}

static void forget_flags(po_parser *p) {
    p->flagged = (file_entry){0};
    p->fuzzy = false;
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
            forget_flags(p); /* They were the obsolete entry's. */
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
    const char *at = p->at + hex;
    uint32_t byte = 0;
    (void)take_digits(&at, hex ? 16 : 8, hex ? 2 : 3, &byte);
    p->at += at - p->at;
    return byte <= UINT8_MAX ? byte : 0U;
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

static gw_status read_string(po_parser *p, const char *keyword, phrase *string) {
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
    *string = (phrase){.text = start, .line = line};
    return GW_OK;
}

static bool take_sign(po_parser *p, char sign) {
    skip_blanks_and_comments(p);
    bool found = *p->at == sign;
    p->at += found;
    return found;
}

static bool take_index(po_parser *p, size_t expected) {
    if (!take_sign(p, '[')) {
        return false;
    }
    skip_blanks_and_comments(p);
    return isdigit((unsigned char)*p->at) && strtoul(p->at, &p->at, 10) == expected &&
           take_sign(p, ']');
}

static gw_status read_plural_forms(po_parser *p, phrase *forms, size_t *count) {
    gw_status status = GW_OK;
    while (status == GW_OK && take_keyword(p, "msgstr")) {
        phrase form = {0};
        status = take_index(p, *count) ? read_string(p, "msgstr", &form)
                                       : REFUSE(p->reader, p->line, "expected msgstr[%zu]", *count);
        status = status == GW_OK ? reader_add_form(p->reader, forms, count, form) : status;
    }
    return status;
}

static gw_status read_forms(po_parser *p, file_entry *item, phrase *forms) {
    gw_status status = GW_OK;
    if (take_keyword(p, "msgid_plural")) {
        status = read_string(p, "msgid_plural", &item->plural);
        status = status == GW_OK ? read_plural_forms(p, forms, &item->form_count) : status;
    } else if (take_keyword(p, "msgstr")) {
        item->form_count = 1;
        status = *p->at == '[' ? REFUSE(p->reader, p->line, "msgstr[] needs a msgid_plural")
                               : read_string(p, "msgstr", forms);
    }
    if (status == GW_OK && item->form_count == 0) {
        return REFUSE(p->reader, item->key.line, "this msgid has no msgstr");
    }
    return status;
}

static gw_status read_entry(po_parser *p, gettext_file *file) {
    phrase context = {0};
    phrase forms[PLURAL_FORMS_MAX];
    file_entry item = p->flagged;
    item.forms = forms;
    bool fuzzy = p->fuzzy;
    forget_flags(p);
    gw_status status = take_keyword(p, "msgctxt") ? read_string(p, "msgctxt", &context) : GW_OK;
    if (status == GW_OK) {
        status = take_keyword(p, "msgid")
                     ? read_string(p, "msgid", &item.key)
                     : REFUSE(p->reader, p->line, "expected msgid, or a comment after #");
    }
    status = status == GW_OK ? read_forms(p, &item, forms) : status;
    if (status != GW_OK) {
        return status;
    }
    item.context = context.text;
    bool is_header = item.context == NULL && item.key.text[0] == '\0';
    if (fuzzy && !is_header) {
        item.form_count = 0;
    }
    gettext_add(p->reader, file, item);
    return GW_OK;
}

/* Adds a line without its quotes, or the blanks and the backslash that lie outside them. */
static void add_unquoted(buffer *out, const char *at, const char *end) {
    while (at != end && isspace((unsigned char)*at)) {
        at++;
    }
    while (at != end && (isspace((unsigned char)end[-1]) || end[-1] == '\\')) {
        end--;
    }
    for (; at != end; at++) {
        buffer_add(out, at, *at != '"' && *at != '\0');
    }
}

/* The header is read before it can be decoded: every charset that gettext takes extends ASCII. */
static bool declared_charset(const reader *r, char charset[GETTEXT_CHARSET_SIZE]) {
    static const char field[] = "Content-Type:";
    const char *text = (const char *)r->bytes;
    buffer header = {0};
    size_t entries = 0;
    for (size_t start = 0, end = 0; start < r->size && entries < 2; start = end + 1) {
        for (end = start; end < r->size && text[end] != '\n' && text[end] != '\r';) {
            end++;
        }
        entries += end - start > 5 && memcmp(text + start, "msgid", 5) == 0;
        if (text[start] != '#' && entries < 2) {
            add_unquoted(&header, text + start, text + end);
        }
    }
    (void)buffer_grow(&header, 1);
    const char *at = (const char *)header.bytes;
    while (*at != '\0' && strncasecmp(at, field, strlen(field)) != 0) {
        at++;
    }
    bool found = gettext_charset(at, strlen(at), charset);
    buffer_free(&header);
    return found;
}

gw_status read_po(reader *r) {
    gettext_file file = {0};
    char charset[GETTEXT_CHARSET_SIZE];
    bool declared = declared_charset(r, charset);
    const char *encoding = declared ? charset : r->encoding;
    po_parser p = {
        .reader = r, .line = 1, .utf8 = encoding == NULL || strncasecmp(encoding, "UTF", 3) == 0};
    gw_status status = reader_text(r, declared ? charset : NULL, &p.at);
    if (status == GW_OK) {
        splice_lines(p.at);
    }
    while (status == GW_OK && (skip_blanks_and_comments(&p), *p.at != '\0')) {
        phrase domain;
        status =
            take_keyword(&p, "domain") ? read_string(&p, "domain", &domain) : read_entry(&p, &file);
    }
    return gettext_finish(r, &file, status);
}
