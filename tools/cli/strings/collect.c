#include "tools/cli/strings/collect.h"

#include "tools/cli/messages/fault.h"
#include "tools/cli/messages/messages.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

void report(collection *all, severity level, const file_entry *item, size_t line,
            const char *format, ...) {
    gw_error cause;
    gw_error placed;
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(cause.message, sizeof cause.message, format, arguments);
    va_end(arguments);
    explain_at(&placed, item->file, line, "%s", cause.message);
    buffer *list = level == SEVERITY_ERROR && !all->request.lenient ? &all->errors : &all->warnings;
    *LIST_ADD(list, const char *) = pool_copy(&all->pool, placed.message, strlen(placed.message));
}

static gw_status take_entry(void *context, const file_entry *item, gw_error *error) {
    collection *all = context;
    if (item->kind == ENTRY_TEXT && item->form_count != 0 && all->warned_file != item->file) {
        all->warned_file = item->file;
        report(all, SEVERITY_WARNING, item, item->forms[0].line,
               "\"%.60s\" and the like have no key or no language, and were left out; head each "
               "column with its tag, and put quotes round a cell that holds the separator",
               item->forms[0].text);
    }
    if (item->kind < ENTRY_LANGUAGE ||
        (item->kind != ENTRY_LANGUAGE && item->context == NULL && item->key.text[0] == '\0')) {
        return GW_OK;
    }
    if (item->language == NULL && !item->is_base && item->form_count != 0) {
        return FAIL_AT(error, GW_ERR_FORMAT, item->file, 0,
                       "its language is not known; declare it in the file, name the file for it, "
                       "or give the file as de=FILE or the like");
    }
    size_t order = LIST_COUNT(&all->items, translation);
    if (order == MESSAGES_MAX) {
        return FAIL_AT(error, GW_ERR_LIMIT, item->file, item->key.line,
                       "more than %d messages; give only those in use", MESSAGES_MAX);
    }
    *LIST_ADD(&all->items, translation) = (translation){.order = order, .entry = *item};
    return GW_OK;
}

entry_sink collection_sink(collection *all) {
    return (entry_sink){take_entry, all, &all->pool};
}

const file_entry *key_entry(const table_key *key, size_t language) {
    for (size_t i = 0; i < key->count && language != NO_LANGUAGE; i++) {
        if (key->items[i].language == language) {
            return &key->items[i].entry;
        }
    }
    return NULL;
}

static bool is_whole(const file_entry *item) {
    bool whole = item != NULL && item->form_count != 0;
    for (size_t i = 0; whole && i < item->form_count; i++) {
        whole = item->forms[i].text[0] != '\0';
    }
    return whole;
}

bool key_is_covered(const collection *all, const table_key *key, size_t language, bool inherits) {
    return is_whole(key_entry(key, language)) ||
           (inherits && is_whole(key_entry(key, all->languages[language].parent)));
}

file_entry key_as_source(const table_key *key, phrase forms[2]) {
    file_entry source = key->items[0].entry;
    for (size_t i = 1; i < key->count && source.plural.text == NULL; i++) {
        source.plural = key->items[i].entry.plural;
    }
    forms[0] = source.key;
    forms[1] = source.plural;
    source.forms = forms;
    source.form_count = source.plural.text != NULL ? 2 : 1;
    return source;
}

void collection_clear(collection *all) {
    buffer_free(&all->items);
    buffer_free(&all->keys);
    buffer_free(&all->errors);
    buffer_free(&all->warnings);
    pool_free(&all->pool);
}
