/* Takes a collection through its steps, from all that was read to what a table stores. */
#include "tools/cli/strings/steps.h"

#include "tools/cli/messages/messages.h"

#include "render/strings/table_format.h"

#include <string.h>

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
