#include "tools/cli/messages/gettext.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

bool gettext_charset(const char *header, size_t length, char charset[GETTEXT_CHARSET_SIZE]) {
    static const char key[] = "charset=";
    size_t at = 0;
    while (at + strlen(key) <= length && strncasecmp(header + at, key, strlen(key)) != 0) {
        at++;
    }
    size_t size = 0;
    for (at += strlen(key); at < length && size + 1 < GETTEXT_CHARSET_SIZE; at++) {
        if (!isalnum((unsigned char)header[at]) && header[at] != '-' && header[at] != '_') {
            break;
        }
        charset[size++] = header[at];
    }
    charset[size] = '\0';
    /* iconv's Shift_JIS has a yen sign in place of the backslash. Microsoft's does not. */
    if (strcasecmp(charset, "SHIFT_JIS") == 0) {
        memcpy(charset, "CP932", sizeof "CP932");
    }
    /* Templates say CHARSET or ASCII, and translators type UTF-8 into them all the same. */
    return size != 0 && strcasecmp(charset, "CHARSET") != 0 && strcasecmp(charset, "ASCII") != 0 &&
           strcasecmp(charset, "US-ASCII") != 0;
}

/* The value of a header field, without the spaces round it; or NULL. */
static const char *header_field(const reader *r, const char *header, const char *name) {
    for (const char *at = header; *at != '\0'; at += strcspn(at, "\n"), at += *at == '\n') {
        if (strncasecmp(at, name, strlen(name)) == 0) {
            at += strlen(name);
            at += strspn(at, " \t");
            size_t length = strcspn(at, "\n");
            while (length != 0 && isspace((unsigned char)at[length - 1])) {
                length--;
            }
            return pool_copy(r->pool, at, length);
        }
    }
    return NULL;
}

void gettext_add(reader *r, gettext_file *file, file_entry item) {
    if (item.context != NULL || item.key.text[0] != '\0') {
        item.forms = pool_copy(r->pool, item.forms, item.form_count * sizeof *item.forms);
        *LIST_ADD(&file->entries, file_entry) = item;
    } else if (item.form_count != 0) {
        phrase header = item.forms[0];
        reader_declare(r, header_field(r, header.text, "Language:"));
        file->rule =
            (phrase){.text = header_field(r, header.text, "Plural-Forms:"), .line = header.line};
    }
}

gw_status gettext_finish(reader *r, gettext_file *file, gw_status status) {
    if (status == GW_OK) {
        status = reader_add(r, (file_entry){.kind = ENTRY_LANGUAGE, .language = r->language});
    }
    for (size_t i = 0; i < LIST_COUNT(&file->entries, file_entry) && status == GW_OK; i++) {
        file_entry item = LIST_ITEMS(&file->entries, file_entry)[i];
        item.kind = ENTRY_SOURCED;
        item.language = r->language;
        item.rule = file->rule;
        status = reader_add(r, item);
    }
    buffer_free(&file->entries);
    return status;
}
