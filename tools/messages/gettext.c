/* What .po and .mo files have in common: the header, and the list of entries. */
#include "tools/messages/reader.h"

#include "tools/cli/input.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

static bool is_mo_path(const char *path) {
    return path_has_extension(path, ".mo") || path_has_extension(path, ".gmo");
}

bool is_gettext_path(const char *path) {
    return is_mo_path(path) || path_has_extension(path, ".po") || path_has_extension(path, ".pot");
}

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
static const char *header_field(const char *header, const char *name, size_t *length) {
    for (const char *at = header; *at != '\0'; at += strcspn(at, "\n"), at += *at == '\n') {
        if (strncasecmp(at, name, strlen(name)) == 0) {
            at += strlen(name);
            at += strspn(at, " \t");
            *length = strcspn(at, "\n");
            while (*length != 0 && isspace((unsigned char)at[*length - 1])) {
                --*length;
            }
            return at;
        }
    }
    return NULL;
}

static gw_status take_header(const reader *r, gettext_file *file, gettext_string header) {
    size_t length = 0;
    const char *value = header_field(header.text, "Language:", &length);
    if (value != NULL) {
        (void)language_parse(&file->language, value, length);
    }
    value = header_field(header.text, "Plural-Forms:", &length);
    if (value != NULL) {
        file->plural_forms = (gettext_string){pool_copy(r->pool, value, length), header.line};
    }
    return value != NULL && file->plural_forms.text == NULL ? OUT_OF_MEMORY(r) : GW_OK;
}

gw_status gettext_add(const reader *r, gettext_file *file, gettext_entry entry) {
    if (entry.context == NULL && entry.source.text[0] == '\0') {
        return entry.form_count != 0 ? take_header(r, file, entry.forms[0]) : GW_OK;
    }
    if (entry.form_count != 0 && entry.forms[0].text[0] == '\0') {
        entry.form_count = 0;
    }
    gettext_entry *entries =
        array_with_room(file->entries, sizeof entry, file->count, &file->capacity);
    if (entries == NULL) {
        return OUT_OF_MEMORY(r);
    }
    file->entries = entries;
    entry.forms = pool_copy(r->pool, entry.forms, entry.form_count * sizeof *entry.forms);
    if (entry.forms == NULL) {
        return OUT_OF_MEMORY(r);
    }
    entries[file->count++] = entry;
    return GW_OK;
}

gw_status gettext_parse(gettext_file *file, pool_block **pool, const char *path,
                        const uint8_t *bytes, size_t size, const message_options *options,
                        gw_error *error) {
    reader r;
    *file = (gettext_file){0};
    gw_status status = reader_start(&r, pool, path, bytes, size, options, error);
    if (status != GW_OK) {
        return status;
    }
    file->path = r.path;
    status = is_mo_path(path) ? read_mo(&r, file) : read_po(&r, file);
    if (file->language.text[0] != '\0') {
        return status;
    }
    if (r.language != NULL) {
        (void)language_parse(&file->language, r.language, strlen(r.language));
    } else {
        (void)language_of_path(&file->language, path);
    }
    return status;
}
