/*
 * Tables with keys. Opening checks that every offset lies inside the table and that its last byte
 * is a NUL. After that any offset is a safe string, whatever the table holds.
 */
#include "render/strings/catalog.h"
#include "render/strings/plural.h"

#include "render/base/crc32.h"

#include <string.h>

static uint32_t offset_at(const gw_catalog *catalog, uint32_t index) {
    uint8_t size = gws_offset_size(catalog->size);
    return gws_number(catalog->bytes + GWS_HEADER_SIZE + index * size, size);
}

static uint32_t row_start(const gw_catalog *catalog, uint32_t language) {
    return catalog->key_count + language * (GWS_ROW_TRANSLATIONS + (uint32_t)catalog->key_count);
}

static const uint8_t *row_item(const gw_catalog *catalog, uint32_t language, uint32_t column) {
    return catalog->bytes + offset_at(catalog, row_start(catalog, language) + column);
}

static bool offsets_are_inside(const gw_catalog *catalog) {
    uint32_t room = (catalog->size - GWS_HEADER_SIZE) / gws_offset_size(catalog->size);
    uint32_t row = GWS_ROW_TRANSLATIONS + (uint32_t)catalog->key_count;
    if (room < catalog->key_count || (room - catalog->key_count) / row < catalog->language_count) {
        return false;
    }
    for (uint32_t i = row_start(catalog, catalog->language_count); i-- != 0U;) {
        if (offset_at(catalog, i) >= catalog->size) {
            return false;
        }
    }
    return true;
}

gw_status gw_catalog_open(gw_catalog *catalog, const void *bytes, size_t size) {
    const uint8_t *header = bytes;
    *catalog = (gw_catalog){0};
    if (header == NULL || size <= GWS_HEADER_SIZE || memcmp(header, GWS_MAGIC, 4) != 0) {
        return GW_ERR_FORMAT;
    }
    if (gws_number(header + GWS_AT_VERSION, 2) != GWS_VERSION_KEYS ||
        gws_number(header + GWS_AT_FLAGS, 2) != 0U) {
        return GW_ERR_VERSION;
    }
    gw_catalog opened = {.bytes = header,
                         .size = gws_number(header + GWS_AT_SIZE, 4),
                         .language_count = (uint16_t)gws_number(header + GWS_AT_LANGUAGES, 2),
                         .key_count = (uint16_t)gws_number(header + GWS_AT_KEYS, 2)};
    if (opened.size > size || opened.size <= GWS_HEADER_SIZE || header[opened.size - 1U] != 0U ||
        gw_crc32(0, header + GWS_AT_SIZE, (size_t)opened.size - GWS_AT_SIZE) !=
            gws_number(header + GWS_AT_CHECKSUM, 4) ||
        !offsets_are_inside(&opened)) {
        return GW_ERR_FORMAT;
    }
    opened.rows = GWS_HEADER_SIZE + (uint32_t)opened.key_count * gws_offset_size(opened.size);
    opened.row_size =
        (GWS_ROW_TRANSLATIONS + (uint32_t)opened.key_count) * gws_offset_size(opened.size);
    *catalog = opened;
    return GW_OK;
}

/* Compares `text`, with `last` in place of its NUL, to the start of `*key`, and moves past it. */
static int compare_part(const uint8_t **key, const char *text, uint8_t last) {
    for (;; text++) {
        int order = (*text != '\0' ? (uint8_t)*text : last) - *(*key)++;
        if (order != 0 || *text == '\0') {
            return order;
        }
    }
}

/* The key's index, or the number of keys. */
static uint16_t find_key(const gw_catalog *catalog, const char *context, const char *source) {
    uint16_t low = 0;
    uint16_t high = source != NULL ? catalog->key_count : 0U;
    while (low < high) {
        uint16_t middle = (uint16_t)(low + (high - low) / 2);
        const uint8_t *key = catalog->bytes + offset_at(catalog, middle);
        int order = context != NULL ? compare_part(&key, context, GWS_CONTEXT_END) : 0;
        if (order == 0 && (order = compare_part(&key, source, 0)) == 0) {
            return middle;
        }
        if (order < 0) {
            high = middle;
        } else {
            low = (uint16_t)(middle + 1U);
        }
    }
    return catalog->key_count;
}

/* A translation is the number of its forms, then each. As in gettext, form 0 stands in. */
static const char *pick_form(const gw_catalog *catalog, const uint8_t *translation, uint32_t form) {
    const uint8_t *end = catalog->bytes + catalog->size;
    const uint8_t *at = translation + 1;
    if (translation == catalog->bytes) {
        return NULL;
    }
    for (form = form < *translation ? form : 0U; form != 0U && at != end; at++) {
        form -= *at == 0U;
    }
    return at != end && *at != 0U ? (const char *)at : NULL;
}

/* `plurals` is passed in, so that a program without any does not link their rules. */
static const char *look_up(const gw_catalog *catalog, const char *context, const char *source,
                           const gw_plural_reader *plurals, uint32_t count) {
    uint32_t key = find_key(catalog, context, source);
    const char *text = NULL;
    for (size_t i = 0; i < GW_STAND_INS && key < catalog->key_count && text == NULL; i++) {
        if (catalog->chosen[i] != GW_NO_LANGUAGE) {
            uint16_t language = (uint16_t)(catalog->chosen[i] - 1U);
            gw_cursor cursor;
            gw_cursor_start(&cursor, catalog);
            uint32_t form = plurals != NULL ? plurals->form(&cursor, language, count) : 0U;
            text =
                pick_form(catalog, row_item(catalog, language, GWS_ROW_TRANSLATIONS + key), form);
        }
    }
    return text;
}

const char *gw_translate(const gw_catalog *catalog, const char *context, const char *source) {
    const char *text = look_up(catalog, context, source, NULL, 0);
    return text != NULL ? text : source;
}

const char *gw_translate_plural(const gw_catalog *catalog, const char *context, const char *source,
                                const char *plural, uint32_t count) {
    const char *text = look_up(catalog, context, source, &gw_catalog_plurals, count);
    if (text != NULL) {
        return text;
    }
    return count == 1U ? source : plural;
}
