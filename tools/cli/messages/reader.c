#include "tools/cli/messages/reader.h"

#include "tools/cli/decode.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <unistr.h>

/* What a file may make: this many times its size, within these bounds. */
#define SPENDING_PER_BYTE 64U
#define SPENDING_MIN ((size_t)1 << 20)
#define SPENDING_MAX ((size_t)256 << 20)

gw_status reader_text(const reader *r, const char *declared, char **text) {
    utf8_text decoded;
    gw_status status = GW_ERR_FORMAT;
    if (declared != NULL) {
        status = text_decode(&decoded, r->bytes, r->size, r->path, declared, r->error);
    }
    /* --encoding may be meant for other files, so it counts only where a declaration is wrong. */
    if (status != GW_OK && (declared == NULL || r->encoding != NULL)) {
        status = text_decode(&decoded, r->bytes, r->size, r->path, r->encoding, r->error);
    } else if (status == GW_ERR_ARGUMENT) {
        return REFUSE(r, 0, "unknown charset %s; correct the header, or use --encoding", declared);
    }
    if (status != GW_OK) {
        return status;
    }
    *text = pool_copy(r->pool, decoded.string, decoded.length);
    free(decoded.string);
    return GW_OK;
}

const char *reader_keep_language(const reader *r, const language_tag *tag) {
    return tag->text[0] != '\0' ? pool_copy(r->pool, tag->text, strlen(tag->text)) : NULL;
}

void reader_declare(reader *r, const char *name) {
    language_tag tag;
    if (name != NULL && !r->language_is_given && language_parse(&tag, name, strlen(name))) {
        r->language = reader_keep_language(r, &tag);
    }
}

gw_status reader_spend(reader *r, size_t line, size_t bytes) {
    r->spent += bytes;
    if (r->spent > SPENDING_MAX ||
        (r->spent > SPENDING_MIN && r->spent / SPENDING_PER_BYTE > r->size)) {
        return REFUSE_AS(GW_ERR_LIMIT, r, line,
                         "with its keys and aliases written out, it is over %u times its size or "
                         "%zu MiB; divide or flatten it",
                         SPENDING_PER_BYTE, SPENDING_MAX >> 20);
    }
    return GW_OK;
}

gw_status reader_add(reader *r, file_entry item) {
    phrase kept[PLURAL_FORMS_MAX];
    size_t count = 0;
    for (size_t i = 0; i < item.form_count; i++) {
        kept[count] = item.forms[i];
        count += kept[count].text[0] != '\0' || kept[count].category == PLURAL_UNNAMED;
    }
    item.file = r->path;
    item.form_count = count != 0 && kept[0].text[0] != '\0' ? count : 0;
    item.forms = kept;
    if (item.kind >= ENTRY_NAMED) {
        item.forms = pool_copy(r->pool, kept, item.form_count * sizeof *kept);
    }
    return r->sink->take(r->sink->context, &item, r->error);
}

gw_status reader_add_form(const reader *r, phrase *forms, size_t *count, phrase form) {
    if (*count == PLURAL_FORMS_MAX) {
        return REFUSE(r, form.line, "more than %d plural forms; no language has over 6",
                      PLURAL_FORMS_MAX);
    }
    forms[(*count)++] = form;
    return GW_OK;
}

void splice_lines(char *text) {
    char *out = text;
    size_t owed = 0;
    for (const char *at = text; *at != '\0'; at++) {
        if (at[0] == '\\' && at[1] == '\n') {
            owed++;
            at++;
            continue;
        }
        *out++ = *at;
        for (; *at == '\n' && owed != 0; owed--) {
            *out++ = '\n';
        }
    }
    *out = '\0';
}

size_t take_digits(const char **at, unsigned base, size_t most, uint32_t *value) {
    static const char digits[] = "0123456789abcdef";
    size_t count = 0;
    *value = 0;
    for (const char *digit;
         count < most && (digit = memchr(digits, tolower((unsigned char)**at), base)) != NULL;
         count++, ++*at) {
        *value = *value * base + (uint32_t)(digit - digits);
    }
    return count;
}

gw_status take_utf16_escape(const reader *r, size_t line, const char **at, char **out) {
    uint32_t code = 0;
    bool valid = take_digits(at, 16, 4, &code) == 4 && code != 0;
    if (valid && code >> 10 == 0xD800U >> 10 && strncmp(*at, "\\u", 2) == 0) {
        uint32_t low = 0;
        *at += 2;
        valid = take_digits(at, 16, 4, &low) == 4 && low >> 10 == 0xDC00U >> 10;
        code = 0x10000U + ((code & 0x3FFU) << 10 | (low & 0x3FFU));
    }
    int size = valid ? u8_uctomb((uint8_t *)*out, code, 4) : 0;
    if (size <= 0) {
        return REFUSE(r, line, "\\u needs four hex digits, and not 0000 or half a surrogate pair");
    }
    *out += size;
    return GW_OK;
}
