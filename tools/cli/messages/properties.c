/* Java's .properties, as java.util.Properties reads them. */
#include "tools/cli/command.h"
#include "tools/cli/messages/reader.h"

#include <string.h>
#include <unistr.h>

#define BLANKS " \t\f"

typedef struct properties {
    reader *reader;
    const char *at;
    size_t line;
} properties;

/* Blanks and, since a line that ends in a backslash goes on, those of the next. */
static void skip_blanks(properties *p) {
    while (*(p->at += strspn(p->at, BLANKS)) == '\\' && p->at[1] == '\n') {
        p->at += 2;
        p->line++;
    }
}

/* Appends up to one of `stops` that is not escaped, or the line's end. */
static gw_status take_text(properties *p, const char *stops, buffer *text) {
    gw_status status = GW_OK;
    while (status == GW_OK && *p->at != '\n' && strchr(stops, *p->at) == NULL) {
        char bytes[4];
        char *out = bytes;
        if (*p->at != '\\') {
            *out++ = *p->at++;
        } else if (p->at[1] == '\n') {
            skip_blanks(p);
        } else if (p->at[1] == 'u') {
            p->at += 2;
            status = take_utf16_escape(p->reader, p->line, &p->at, &out);
        } else if (*++p->at != '\0') {
            static const char letters[] = "tnrf";
            const char *letter = strchr(letters, *p->at);
            *out++ = (char)(letter != NULL ? "\t\n\r\f"[letter - letters] : *p->at);
            p->at++;
        }
        buffer_add(text, bytes, (size_t)(out - bytes));
    }
    return status;
}

static gw_status read_property(properties *p) {
    reader *r = p->reader;
    size_t line = p->line;
    buffer text = {0};
    gw_status status = take_text(p, "=:" BLANKS, &text);
    size_t key_size = text.size + 1;
    (void)buffer_grow(&text, 1);
    skip_blanks(p);
    p->at += *p->at == '=' || *p->at == ':';
    skip_blanks(p);
    status = status == GW_OK ? take_text(p, "", &text) : status;
    const char *key = pool_copy(r->pool, text.bytes, text.size);
    buffer_free(&text);
    file_entry item = {.kind = ENTRY_NAMED,
                       .language = r->language,
                       .is_base = r->language == NULL,
                       .key = {.text = key, .line = line}};
    return status == GW_OK ? reader_add_text(r, item, key + key_size, line) : status;
}

/* Java takes whatever is not UTF-8 for Latin-1. A file that is partly UTF-8 is damaged instead. */
static bool is_latin_1(const reader *r) {
    for (size_t i = 0; i < r->size; i++) {
        ucs4_t code;
        if (r->bytes[i] == 0 || u8_mbtoucr(&code, r->bytes + i, r->size - i) > 1) {
            return false;
        }
    }
    return true;
}

gw_status read_properties(reader *r) {
    char *text = NULL;
    gw_status status = reader_text(r, NULL, &text);
    if (status == GW_ERR_FORMAT && r->encoding == NULL && is_latin_1(r)) {
        cli_warn("%s: not UTF-8, so read as Latin-1; if it is not that, use --encoding", r->path);
        status = reader_text(r, "ISO-8859-1", &text);
    }
    for (properties p = {r, text, 1}; status == GW_OK && (skip_blanks(&p), *p.at != '\0');) {
        if (*p.at == '\n') {
            p.at++;
            p.line++;
        } else if (*p.at == '#' || *p.at == '!') {
            p.at += strcspn(p.at, "\n");
        } else {
            status = read_property(&p);
        }
    }
    return status;
}
