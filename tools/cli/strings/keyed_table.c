/* Version 1: sorted keys, and for each language an offset a key. */
#include "tools/cli/strings/layout.h"

#include <string.h>

/*
 * A translation that equals its key need not be stored: the device falls back to the key.
 * A regional language would fall back to its parent first, so it keeps them.
 */
static bool is_needed(const collection *all, const table_key *key, size_t language) {
    const file_entry *item = key_entry(key, language);
    return item != NULL && item->form_count != 0 && all->languages[language].is_kept &&
           (item->plural.text != NULL ||
            item->forms[item->form_count - 1].category != PLURAL_UNNAMED ||
            all->languages[language].parent != NO_LANGUAGE ||
            strcmp(item->forms[0].text, item->key.text) != 0);
}

static void list_needed_keys(buffer *needed, const collection *all) {
    size_t count = 0;
    const table_key *keys = collection_keys(all, &count);
    for (const table_key *key = keys; key != keys + count; key++) {
        bool found = false;
        for (size_t i = 0; i < key->count && !found; i++) {
            found = is_needed(all, key, key->items[i].language);
        }
        buffer_add(needed, key, found ? sizeof *key : 0);
    }
}

/* A key with a context ends in the key without, so those go first and may serve both. */
static void put_keys(table_layout *table, const table_key *keys, size_t count) {
    for (size_t i = 0; i < count; i++) {
        const char *text = keys[i].text;
        const char *context_end = strchr(text, GWS_CONTEXT_END);
        if (context_end != NULL) {
            uint32_t place = layout_share(table, text, strlen(text) + 1);
            layout_offer(table, context_end + 1, strlen(context_end),
                         place + (uint32_t)(context_end + 1 - text));
        }
    }
    for (size_t i = 0; i < count; i++) {
        uint32_t place = layout_share(table, keys[i].text, strlen(keys[i].text) + 1);
        *LIST_ADD(&table->places, uint32_t) = place;
    }
}

static uint32_t put_forms(table_layout *table, const file_entry *item) {
    buffer forms = {0};
    buffer_add_number(&forms, (uint32_t)item->form_count, 1);
    for (size_t i = 0; i < item->form_count; i++) {
        buffer_add(&forms, item->forms[i].text, strlen(item->forms[i].text) + 1);
    }
    uint32_t place = layout_share(table, forms.bytes, forms.size);
    buffer_free(&forms);
    return place;
}

static gw_status write_keys(buffer *out, const collection *all, const table_key *keys, size_t count,
                            gw_error *error) {
    table_layout table;
    layout_start(&table, GWS_VERSION_KEYS, all, count);
    put_keys(&table, keys, count);
    for (size_t language = 0; language < all->language_count; language++) {
        if (!all->languages[language].is_kept) {
            continue;
        }
        layout_start_row(&table, all->languages[language].tag.text, &all->languages[language].rule);
        for (const table_key *key = keys; key != keys + count; key++) {
            uint32_t place =
                is_needed(all, key, language) ? put_forms(&table, key_entry(key, language)) : 0;
            *LIST_ADD(&table.places, uint32_t) = place;
        }
    }
    return layout_finish(&table, out, error);
}

gw_status write_keyed_table(buffer *out, const collection *all, gw_error *error) {
    buffer needed = {0};
    (void)buffer_grow(&needed, 0);
    list_needed_keys(&needed, all);
    size_t count = LIST_COUNT(&needed, table_key);
    gw_status status = layout_check_keys(count, error);
    if (status == GW_OK) {
        status = write_keys(out, all, LIST_ITEMS(&needed, table_key), count, error);
    }
    buffer_free(&needed);
    return status;
}
