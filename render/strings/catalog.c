/* The languages of a table of either kind. */
#include "render/strings/catalog.h"

#include "render/base/language.h"
#include "render/strings/cursor.h"

#define ENGLISH GW_SUBTAG('e', 'n', 0, 0)

const char *gw_catalog_language_at(const gw_catalog *catalog, size_t index) {
    if (index >= catalog->language_count || gw_catalog_is_apart(catalog)) {
        return NULL;
    }
    gw_cursor cursor;
    gw_cursor_start(&cursor, catalog);
    uint32_t offset = gw_cursor_row(&cursor, (uint16_t)index, GWS_ROW_TAG);
    return (const char *)catalog->bytes + (offset < catalog->size ? offset : 0U);
}

gw_status gw_catalog_language_read(const gw_catalog *catalog, size_t index,
                                   char out[GW_LANGUAGE_SIZE]) {
    out[0] = '\0';
    if (index >= catalog->language_count) {
        return GW_ERR_ARGUMENT;
    }
    gw_cursor cursor;
    gw_cursor_start(&cursor, catalog);
    gw_cursor_seek(&cursor, gw_cursor_row(&cursor, (uint16_t)index, GWS_ROW_TAG));
    char *at = out;
    while (at != out + GW_LANGUAGE_SIZE - 1 && (*at = (char)gw_cursor_next(&cursor)) != '\0') {
        at++;
    }
    *at = '\0';
    return cursor.status;
}

/*
 * Finds the language that is closest to `*language`, and at least as close as `least`, and puts it
 * there. `*row` is one to pass over at first, and then the one that was found, or GW_NO_LANGUAGE.
 */
static gw_status find_closest(const gw_catalog *catalog, gw_language *language, uint8_t least,
                              uint16_t *row) {
    const gw_language wanted = *language;
    const uint16_t passed_over = *row;
    gw_status status = GW_OK;
    *row = GW_NO_LANGUAGE;
    for (uint16_t i = 0; i < catalog->language_count && status == GW_OK; i++) {
        char tag[GW_LANGUAGE_SIZE];
        gw_language offered;
        status = gw_catalog_language_read(catalog, i, tag);
        gw_language_read(&offered, tag);
        uint8_t closeness = gw_language_closeness(&wanted, &offered);
        if (closeness >= least && i + 1U != passed_over) {
            least = (uint8_t)(closeness + 1U);
            *language = offered;
            *row = (uint16_t)(i + 1U);
        }
    }
    return status;
}

gw_status gw_catalog_set_language(gw_catalog *catalog, const char *language) {
    gw_language wanted;
    gw_language_read(&wanted, language != NULL ? language : "");
    /* Keys are mostly English, which then serves "en" and "en-US" better than a table's en-GB. */
    bool keys_serve = wanted.language == ENGLISH && catalog->id_count == 0U;
    uint16_t own = GW_NO_LANGUAGE;
    gw_status status = GW_OK;
    if (language != NULL) {
        status = find_closest(catalog, &wanted, keys_serve ? GW_LANGUAGE_INHERITS : 1U, &own);
    }
    uint16_t parent = own;
    if (status == GW_OK && own != GW_NO_LANGUAGE) {
        status = find_closest(catalog, &wanted, GW_LANGUAGE_INHERITS, &parent);
    }
    if (status != GW_OK) {
        return status;
    }
    catalog->chosen[GW_OWN_LANGUAGE] =
        own != GW_NO_LANGUAGE ? own : catalog->chosen[GW_USUAL_LANGUAGE];
    catalog->chosen[GW_PARENT_LANGUAGE] = parent;
    return own != GW_NO_LANGUAGE || language == NULL ? GW_OK : GW_ERR_UNSUPPORTED;
}
