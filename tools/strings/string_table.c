/* Strings are written first, since their total decides how wide the offsets before them are. */
#include "tools/strings/string_table.h"

#include "tools/cli/command.h"
#include "tools/strings/collect.h"

#include <glyphwire/internal/catalog_format.h>
#include <glyphwire/internal/crc32.h>

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct writer {
    const collection *all;
    size_t key_count;
    uint32_t *places; /* For each offset, 1 + where its string is in `strings`; or 0. */
    size_t place_count;
    FILE *out;
    char *strings;
    size_t strings_size;
} writer;

/*
 * A translation that equals its source need not be stored: the device falls back to the source.
 * A regional language would fall back to its parent first, so it keeps them.
 */
static bool is_needed(const translation *item) {
    return item->entry->plural.text != NULL || strchr(item->file->language.text, '-') != NULL ||
           strcmp(item->entry->forms[0].text, item->entry->source.text) != 0;
}

/* Past the translations that have the same key as `first`. */
static size_t key_end(const collection *all, size_t first, bool *needed) {
    size_t end = first;
    *needed = false;
    for (; end < all->count && strcmp(all->items[end].key, all->items[first].key) == 0; end++) {
        *needed = *needed || is_needed(&all->items[end]);
    }
    return end;
}

static uint32_t *row_of(const writer *w, size_t language) {
    return &w->places[w->key_count + language * (GWS_ROW_TRANSLATIONS + w->key_count)];
}

/* Writes the bytes and a zero, and returns their place. */
static uint32_t put_ended(const writer *w, const void *bytes, size_t size) {
    uint32_t place = (uint32_t)ftell(w->out) + 1;
    (void)fwrite(bytes, 1, size, w->out);
    (void)fputc(0, w->out);
    return place;
}

static uint32_t put_forms(const writer *w, const gettext_entry *entry) {
    uint32_t place = (uint32_t)ftell(w->out) + 1;
    (void)fputc((int)entry->form_count, w->out);
    for (size_t i = 0; i < entry->form_count; i++) {
        (void)put_ended(w, entry->forms[i].text, strlen(entry->forms[i].text));
    }
    return place;
}

/* Languages that agree on a translation share it. */
static void put_key(const writer *w, size_t key, const translation *items, size_t count) {
    const translation *written[STRING_TABLE_LANGUAGES_MAX];
    size_t written_count = 0;
    size_t column = GWS_ROW_TRANSLATIONS + key;
    w->places[key] = put_ended(w, items->key, strlen(items->key));
    for (const translation *item = items; item != items + count; item++) {
        uint32_t *place = &row_of(w, item->language)[column];
        for (size_t i = 0; i < written_count && *place == 0 && is_needed(item); i++) {
            if (same_forms(written[i]->entry, item->entry)) {
                *place = row_of(w, written[i]->language)[column];
            }
        }
        if (*place == 0 && is_needed(item)) {
            *place = put_forms(w, item->entry);
            written[written_count++] = item;
        }
    }
}

/* Counts the keys, and writes them too once there is somewhere to. */
static size_t put_keys(const writer *w) {
    size_t key = 0;
    for (size_t first = 0, end = 0; first < w->all->count; first = end) {
        bool needed = false;
        end = key_end(w->all, first, &needed);
        if (needed && w->out != NULL) {
            put_key(w, key, &w->all->items[first], end - first);
        }
        key += needed;
    }
    return key;
}

static gw_status write_strings(writer *w, gw_error *error) {
    const collection *all = w->all;
    w->key_count = put_keys(w);
    if (w->key_count > STRING_TABLE_KEYS_MAX) {
        return GW_FAIL(error, GW_ERR_LIMIT, "%zu messages, but a table holds %d; make several",
                       w->key_count, STRING_TABLE_KEYS_MAX);
    }
    w->place_count = w->key_count + all->language_count * (GWS_ROW_TRANSLATIONS + w->key_count);
    w->places = calloc(w->place_count + 1, sizeof *w->places);
    w->out = w->places != NULL ? open_memstream(&w->strings, &w->strings_size) : NULL;
    if (w->out == NULL) {
        return FAIL_NO_MEMORY(error);
    }
    for (size_t i = 0; i < all->language_count; i++) {
        const table_language *language = &all->languages[i];
        row_of(w, i)[GWS_ROW_TAG] = put_ended(w, language->tag, strlen(language->tag));
        row_of(w, i)[GWS_ROW_RULE] = put_ended(w, language->rule.code, language->rule.size);
    }
    (void)put_keys(w);
    bool failed = ferror(w->out) != 0;
    return fclose(w->out) != 0 || failed ? FAIL_NO_MEMORY(error) : GW_OK;
}

static void store(uint8_t *out, size_t number, size_t size) {
    for (size_t i = 0; i < size; i++) {
        out[i] = (uint8_t)(number >> 8 * i);
    }
}

static gw_status assemble(const writer *w, uint8_t **bytes, size_t *size, gw_error *error) {
    size_t width = GWS_HEADER_SIZE + 2 * w->place_count + w->strings_size <= UINT16_MAX ? 2 : 4;
    size_t start = GWS_HEADER_SIZE + width * w->place_count;
    *size = start + w->strings_size;
    if (*size > STRING_TABLE_SIZE_MAX) {
        return GW_FAIL(error, GW_ERR_LIMIT, "a table holds at most %zu MiB; make several",
                       STRING_TABLE_SIZE_MAX >> 20);
    }
    uint8_t *out = *bytes = calloc(*size, 1);
    if (out == NULL) {
        return FAIL_NO_MEMORY(error);
    }
    memcpy(out, GWS_MAGIC, sizeof GWS_MAGIC - 1);
    store(out + GWS_AT_VERSION, GWS_VERSION, 2);
    store(out + GWS_AT_SIZE, *size, 4);
    store(out + GWS_AT_LANGUAGES, w->all->language_count, 2);
    store(out + GWS_AT_KEYS, w->key_count, 2);
    for (size_t i = 0; i < w->place_count; i++) {
        size_t offset = w->places[i] != 0 ? start + w->places[i] - 1 : 0;
        store(out + GWS_HEADER_SIZE + i * width, offset, width);
    }
    memcpy(out + start, w->strings, w->strings_size);
    store(out + GWS_AT_CHECKSUM, gw_crc32(0, out + GWS_AT_SIZE, *size - GWS_AT_SIZE), 4);
    return GW_OK;
}

gw_status string_table_build(uint8_t **bytes, size_t *size, const gettext_file *files,
                             size_t file_count, gw_error *error) {
    *bytes = NULL;
    collection *all = calloc(1, sizeof *all);
    if (all == NULL) {
        return FAIL_NO_MEMORY(error);
    }
    writer w = {.all = all};
    gw_status status = collect(all, files, file_count, error);
    status = status == GW_OK ? write_strings(&w, error) : status;
    status = status == GW_OK ? assemble(&w, bytes, size, error) : status;
    free(w.places);
    free(w.strings);
    collection_clear(all);
    free(all);
    return status;
}
