#include "tools/cli/strings/collect.h"

#include "tools/cli/messages/fault.h"
#include "tools/cli/messages/messages.h"
#include "tools/cli/strings/steps.h"

#include "render/strings/table_format.h"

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

/* Gives every item its key, and drops those that only named a language. */
static void join_keys(collection *all) {
    size_t count = 0;
    translation *items = collection_items(all, &count);
    translation *out = items;
    for (size_t i = 0; i < count; i++) {
        const file_entry *item = &items[i].entry;
        if (item->kind != ENTRY_LANGUAGE) {
            items[i].key = item->context == NULL ? item->key.text
                                                 : pool_printf(&all->pool, "%s%c%s", item->context,
                                                               GWS_CONTEXT_END, item->key.text);
            *out++ = items[i];
        }
    }
    all->items.size = (size_t)(out - items) * sizeof *out;
}

static void warn_of_gaps(collection *all) {
    size_t count = 0;
    const translation *items = collection_items(all, &count);
    for (size_t first = 0, end = 0; first < count; first = end) {
        size_t gaps = 0;
        for (; end < count && items[end].entry.file == items[first].entry.file; end++) {
            gaps += items[end].entry.form_count == 0 && items[end].language != all->source &&
                    items[end].language != NO_LANGUAGE;
        }
        if (gaps != 0) {
            report(all, SEVERITY_WARNING, &items[first].entry, 0,
                   "%zu of %zu messages are untranslated or fuzzy, and were left out", gaps,
                   end - first);
        }
    }
}

/* Other languages' plural rules do not suit the source's forms, so only the surest two are lent. */
static file_entry lent(collection *all, file_entry source) {
    phrase forms[PLURAL_FORMS_MAX];
    size_t count = 0;
    for (size_t i = 0; i < source.form_count; i++) {
        forms[count] = source.forms[i];
        if (forms[count].category == PLURAL_ONE) {
            forms[count].category = PLURAL_EXACT;
            forms[count].exact = 1;
        }
        count += forms[count].category >= PLURAL_OTHER || i + 1 == source.form_count;
    }
    source.forms = pool_copy(&all->pool, forms, count * sizeof *forms);
    source.form_count = count;
    return source;
}

/* A table with keys falls back to the key. Where that is a name, the source language is better. */
static void lend_source_text(collection *all, const table_key *key, buffer *added) {
    const file_entry *source = key_entry(key, all->source);
    if (source == NULL || source->kind != ENTRY_NAMED || source->form_count == 0) {
        return;
    }
    file_entry copy = lent(all, *source);
    for (size_t i = 0; i < all->language_count; i++) {
        if (!key_is_covered(all, key, i, true)) {
            *LIST_ADD(added, translation) = (translation){key->text, i, SIZE_MAX, copy};
        }
    }
}

/* Firmware need not know of the classes in a Qt program: no context finds the first that has it. */
static void add_keys_without_places(const collection *all, buffer *added) {
    size_t count = 0;
    const table_key *keys = collection_keys(all, &count);
    string_set known = {0};
    for (size_t i = 0; i < count; i++) {
        (void)set_add(&known, keys[i].text, strlen(keys[i].text));
    }
    for (const table_key *key = keys; key != keys + count; key++) {
        const file_entry *first = &key->items[0].entry;
        size_t before = set_count(&known);
        if (first->context_is_place &&
            set_add(&known, first->key.text, strlen(first->key.text)) == before) {
            for (size_t i = 0; i < key->count; i++) {
                translation *copy = LIST_ADD(added, translation);
                *copy = key->items[i];
                copy->key = first->key.text;
            }
        }
    }
    set_free(&known);
}

static void add_fallbacks_for_keys(collection *all) {
    buffer added = {0};
    size_t count = 0;
    const table_key *keys = collection_keys(all, &count);
    for (size_t i = 0; i < count && LIST_COUNT(&added, translation) < MESSAGES_MAX; i++) {
        lend_source_text(all, &keys[i], &added);
    }
    add_keys_without_places(all, &added);
    buffer_add(&all->items, added.bytes, added.size);
    buffer_free(&added);
    merge_items(all);
}

gw_status collection_finish(collection *all, gw_error *error) {
    /* Even an empty list must be somewhere, for pointers to be counted from it. */
    (void)buffer_grow(&all->items, 0);
    (void)buffer_grow(&all->keys, 0);
    fold_plural_keys(all);
    gw_status status = settle_languages(all, error);
    if (status != GW_OK) {
        return status;
    }
    join_keys(all);
    warn_of_gaps(all);
    merge_items(all);
    status = take_gettext_rules(all, error);
    if (status != GW_OK) {
        return status;
    }
    check_placeholders(all);
    if (!all->request.ids) {
        add_fallbacks_for_keys(all);
    }
    return arrange_named_forms(all, error);
}

void collection_clear(collection *all) {
    buffer_free(&all->items);
    buffer_free(&all->keys);
    buffer_free(&all->errors);
    buffer_free(&all->warnings);
    pool_free(&all->pool);
}
