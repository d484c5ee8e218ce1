/* Version 2: no keys, and for each language its messages in a row, with an offset a group. */
#include "tools/cli/strings/compress.h"
#include "tools/cli/strings/layout.h"

#include "render/base/crc32.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

/* Groups are as small, and so look-ups as quick, as an index of this share of the text allows. */
#define TEXT_PER_INDEX_BYTE 64U

typedef struct id_row {
    const char *tag;
    const plural_rule *rule;
    buffer text; /* Every message, as an uncompressed table has it. */
    dictionary *dictionary;
} id_row;

typedef struct id_table {
    id_row rows[LANGUAGES_MAX + 1];
    size_t row_count, key_count, usual;
    unsigned flags, shift;
    plural_rule source_rule;
} id_table;

uint32_t id_fingerprint(const collection *all) {
    size_t count = 0;
    const table_key *keys = collection_keys(all, &count);
    uint32_t sum = 0;
    for (size_t i = 0; i < count; i++) {
        sum = gw_crc32(sum, (const uint8_t *)keys[i].text, strlen(keys[i].text) + 1);
    }
    return sum;
}

/* gettext's first form stands in for those that are missing, and this format's last. */
static const char *form_text(const file_entry *item, size_t form) {
    return item->form_count == 0 ? "" : item->forms[form < item->form_count ? form : 0].text;
}

/* `item` may be NULL. */
static void add_message(id_table *table, id_row *row, const file_entry *item) {
    static const file_entry absent;
    item = item != NULL ? item : &absent;
    size_t count = item->form_count > 1 ? row->rule->form_count : 1;
    while (count > 1 && strcmp(form_text(item, count - 1), form_text(item, count - 2)) == 0) {
        count--;
    }
    table->flags |= count > 1 ? GWS_PLURALS : 0U;
    for (size_t form = 0; form < count || form == 0; form++) {
        buffer_add_number(&row->text, GWS_MORE, form + 1 < count);
        buffer_add(&row->text, form_text(item, form), strlen(form_text(item, form)) + 1);
    }
}

static void add_languages(id_table *table, const collection *all, const table_key *keys) {
    for (size_t i = 0; i < all->language_count; i++) {
        if (all->languages[i].is_kept) {
            table->usual = i == all->source ? table->row_count : table->usual;
            id_row *row = &table->rows[table->row_count++];
            *row = (id_row){.tag = all->languages[i].tag.text, .rule = &all->languages[i].rule};
            for (size_t key = 0; key < table->key_count; key++) {
                add_message(table, row, key_entry(&keys[key], i));
            }
        }
    }
}

/* The usual language serves with no parent, as no language need have been chosen. */
static bool needs_stand_in(const collection *all, const table_key *key, size_t usual) {
    bool source_is_kept = all->source != NO_LANGUAGE && all->languages[all->source].is_kept;
    if (source_is_kept) {
        return !key_is_covered(all, key, all->source, false);
    }
    bool is_lacking = false;
    for (size_t i = 0, row = 0; i < all->language_count && !is_lacking; i++) {
        is_lacking = all->languages[i].is_kept && !key_is_covered(all, key, i, row++ != usual);
    }
    return is_lacking;
}

/* A file gives it an empty text, and its key is a name, which is no better to show than nothing. */
static bool is_meant_blank(const table_key *key) {
    bool is_blank = false;
    for (size_t i = 0; i < key->count; i++) {
        is_blank =
            is_blank || (key->items[i].entry.is_blank && key->items[i].entry.kind == ENTRY_NAMED);
    }
    const char *name = key->items[0].entry.key.text;
    return is_blank && strchr(name, ' ') == NULL &&
           (islower((unsigned char)name[0]) || strchr(name, '_') != NULL);
}

/* Firmware has no text of its own to fall back to, so what some language lacks is stored once. */
static void add_stand_ins(id_table *table, const collection *all, const table_key *keys) {
    id_row *row = &table->rows[table->row_count];
    *row = (id_row){.tag = "", .rule = &table->source_rule};
    (void)plural_rule_compile(&table->source_rule, PLURAL_FORMS_OF_SOURCE);
    if (all->source != NO_LANGUAGE && all->languages[all->source].rule.size != 0) {
        row->rule = &all->languages[all->source].rule;
    }
    for (const table_key *key = keys; key != keys + table->key_count; key++) {
        phrase forms[2];
        file_entry own_text = key_as_source(key, forms);
        const file_entry *source = key_is_covered(all, key, all->source, false)
                                       ? key_entry(key, all->source)
                                   : is_meant_blank(key) ? NULL
                                                         : &own_text;
        add_message(table, row, needs_stand_in(all, key, table->usual) ? source : NULL);
    }
    if (row->text.size > table->key_count) {
        table->flags |= GWS_STAND_INS;
        table->row_count++;
    } else {
        buffer_free(&row->text);
    }
}

static void choose_shift(id_table *table, bool compress) {
    size_t size = 0;
    for (id_row *row = table->rows; row != table->rows + table->row_count; row++) {
        size_t row_size = row->text.size;
        row->dictionary = compress ? dictionary_train(&row->text, &row_size) : NULL;
        table->flags |= row->dictionary != NULL ? GWS_COMPRESSED : 0U;
        size += row_size;
    }
    size_t index = table->row_count * table->key_count * (size <= UINT16_MAX ? 2 : 4);
    while (table->shift < GWS_SHIFT_MAX && index >> table->shift > size / TEXT_PER_INDEX_BYTE) {
        table->shift++;
    }
}

static void put_row(table_layout *layout, const id_table *table, const id_row *row) {
    layout_start_row(layout, row->tag, row->rule);
    *LIST_ADD(&layout->places, uint32_t) = row->dictionary ? (uint32_t)layout->data.size + 1 : 0;
    if (row->dictionary != NULL) {
        dictionary_write(row->dictionary, &layout->data);
    }
    const char *at = (const char *)row->text.bytes;
    for (size_t id = 0; id < table->key_count;) {
        const char *start = at;
        size_t first = id;
        size_t forms = 0;
        for (; id < table->key_count && id - first < 1U << table->shift; forms++) {
            id += (uint8_t)*at != GWS_MORE;
            at += strlen(at) + 1;
        }
        size_t size = (size_t)(at - start);
        bool is_empty = size == id - first;
        *LIST_ADD(&layout->places, uint32_t) = is_empty ? 0 : (uint32_t)layout->data.size + 1;
        if (row->dictionary != NULL) {
            dictionary_code_forms(row->dictionary, forms, is_empty ? NULL : &layout->data);
        } else {
            buffer_add(&layout->data, start, is_empty ? 0 : size);
        }
    }
}

gw_status write_id_table(buffer *out, const collection *all, gw_error *error) {
    size_t count = 0;
    const table_key *keys = collection_keys(all, &count);
    gw_status status = layout_check_keys(count, error);
    if (status != GW_OK) {
        return status;
    }
    id_table *table = allocate(1, sizeof *table);
    table->key_count = count;
    add_languages(table, all, keys);
    add_stand_ins(table, all, keys);
    choose_shift(table, all->request.compress);

    table_layout layout;
    layout_start(&layout, GWS_VERSION_IDS, all, count);
    buffer_set_number(&layout.header, GWS_AT_FLAGS, table->flags, 2);
    buffer_add_number(&layout.header, id_fingerprint(all), 4);
    buffer_add_number(&layout.header, (uint32_t)table->usual, 1);
    buffer_add_number(&layout.header, table->shift, 1);
    for (id_row *row = table->rows; row != table->rows + table->row_count; row++) {
        put_row(&layout, table, row);
        buffer_free(&row->text);
        dictionary_free(row->dictionary);
    }
    free(table);
    return layout_finish(&layout, out, error);
}
