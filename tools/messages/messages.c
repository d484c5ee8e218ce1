#include "tools/messages/messages.h"

#include "tools/cli/command.h"
#include "tools/cli/input.h"
#include "tools/messages/reader.h"

#include <stdlib.h>
#include <string.h>

static gw_status read_lines(const reader *r, message_list *list) {
    char *at = NULL;
    gw_status status = reader_text(r, NULL, &at);
    for (size_t line = 1; status == GW_OK && *at != '\0'; line++) {
        char *end = at + strcspn(at, "\n");
        char *next = end + (*end == '\n');
        *end = '\0';
        status = reader_add(r, list, (message){.text = at, .language = r->language, .line = line});
        at = next;
    }
    return status;
}

static gw_status add_sources(const reader *r, message_list *list, const gettext_entry *entry,
                             const char *language) {
    const gettext_string sources[] = {entry->source, entry->plural};
    gw_status status = GW_OK;
    for (size_t i = 0; i < 2 && status == GW_OK && sources[i].text != NULL; i++) {
        status = reader_add(r, list,
                            (message){.text = sources[i].text,
                                      .language = language,
                                      .line = sources[i].line,
                                      .is_source = true});
    }
    return status;
}

static gw_status add_entry(const reader *r, message_list *list, const gettext_entry *entry,
                           const char *language) {
    gw_status status = add_sources(r, list, entry, NULL);
    bool complete = entry->form_count != 0;
    for (size_t i = 0; i < entry->form_count && status == GW_OK; i++) {
        gettext_string form = entry->forms[i];
        complete = complete && form.text[0] != '\0';
        status = reader_add(r, list,
                            (message){.text = form.text, .language = language, .line = form.line});
    }
    /* What is left untranslated shows while the device is set to this language. */
    if (status == GW_OK && !complete && language != NULL) {
        status = add_sources(r, list, entry, language);
    }
    return status;
}

static gw_status read_gettext(const reader *r, message_list *list) {
    gettext_file file;
    const char *language = NULL;
    message_options options = {.encoding = r->encoding, .language = r->language};
    gw_status status =
        gettext_parse(&file, r->pool, r->path, r->bytes, r->size, &options, r->error);
    status = status == GW_OK ? reader_keep_language(r, &file.language, &language) : status;
    for (size_t i = 0; i < file.count && status == GW_OK; i++) {
        status = add_entry(r, list, &file.entries[i], language);
    }
    free(file.entries);
    return status;
}

static gw_status read_by_extension(const reader *r, message_list *list) {
    if (is_gettext_path(r->path)) {
        return read_gettext(r, list);
    }
    if (path_has_extension(r->path, ".json")) {
        return read_json(r, list);
    }
    bool tabs = path_has_extension(r->path, ".tsv") || path_has_extension(r->path, ".tab");
    if (tabs || path_has_extension(r->path, ".csv")) {
        return read_table(r, tabs, list);
    }
    return read_lines(r, list);
}

gw_status messages_parse(message_list *list, const char *path, const uint8_t *bytes, size_t size,
                         const message_options *options, gw_error *error) {
    reader r;
    size_t count = list->count;
    gw_status status = reader_start(&r, &list->pool, path, bytes, size, options, error);
    status = status == GW_OK ? read_by_extension(&r, list) : status;
    if (status != GW_OK) {
        list->count = count;
    }
    return status;
}

gw_status messages_read(message_list *list, const char *path, const message_options *options,
                        gw_error *error) {
    input_file file;
    gw_status status = input_read(&file, path, INPUT_TEXT_MAX, error);
    if (status == GW_OK) {
        const char *name = strcmp(path, "-") == 0 ? "standard input" : path;
        size_t count = list->count;
        status = messages_parse(list, name, file.bytes, file.size, options, error);
        if (status == GW_OK && list->count == count) {
            cli_warn("%s: holds no text", name);
        }
    }
    free(file.bytes);
    return status;
}

void messages_free(message_list *list) {
    free(list->items);
    pool_free(&list->pool);
    *list = (message_list){0};
}
