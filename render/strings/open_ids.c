/* Opening tables with ids. Every later read is checked, so only the header matters here. */
#include "render/strings/open_ids.h"

#include "render/strings/catalog.h"
#include "render/strings/cursor.h"

#include <string.h>

gw_status gw_catalog_read_header(gw_catalog *catalog, uint32_t fingerprint) {
    gw_cursor cursor;
    uint8_t header[GWS_IDS_HEADER_SIZE];
    if (catalog->size >= sizeof header &&
        gw_progmem_has(catalog->bytes, gws_number((const uint8_t *)GWS_MAGIC, 4))) {
        catalog->in_progmem = true;
    }
    gw_cursor_start(&cursor, catalog);
    for (size_t i = 0; i < sizeof header; i++) {
        header[i] = gw_cursor_next(&cursor);
    }
    if (cursor.status != GW_OK || memcmp(header, GWS_MAGIC, 4) != 0) {
        return cursor.status != GW_OK ? cursor.status : GW_ERR_FORMAT;
    }
    uint32_t flags = gws_number(header + GWS_AT_FLAGS, 2);
    if (gws_number(header + GWS_AT_VERSION, 2) != GWS_VERSION_IDS || flags > GWS_KNOWN_FLAGS ||
        gws_number(header + GWS_AT_FINGERPRINT, 4) != fingerprint) {
        return GW_ERR_VERSION;
    }
    catalog->plurals = (flags & GWS_PLURALS) != 0U ? catalog->plurals : NULL;
    catalog->decoder = (flags & GWS_COMPRESSED) != 0U ? catalog->decoder : NULL;
    if (((flags & GWS_PLURALS) != 0U && catalog->plurals == NULL) ||
        ((flags & GWS_COMPRESSED) != 0U && catalog->decoder == NULL)) {
        return GW_ERR_UNSUPPORTED;
    }
    uint32_t size = gws_number(header + GWS_AT_SIZE, 4);
    catalog->shift = header[GWS_AT_SHIFT];
    if (size <= sizeof header || catalog->shift > GWS_SHIFT_MAX ||
        gw_cursor_peek(&cursor, size - 1U, 1) != 0U) {
        return GW_ERR_FORMAT;
    }
    catalog->size = size;
    catalog->language_count = (uint16_t)gws_number(header + GWS_AT_LANGUAGES, 2);
    catalog->id_count = (uint16_t)gws_number(header + GWS_AT_KEYS, 2);
    uint32_t groups = (catalog->id_count + (UINT32_C(1) << catalog->shift) - 1U) >> catalog->shift;
    catalog->rows = sizeof header;
    catalog->row_size = (GWS_ROW_GROUPS + groups) * gws_offset_size(size);
    catalog->chosen[GW_OWN_LANGUAGE] = catalog->chosen[GW_USUAL_LANGUAGE] =
        (uint16_t)(header[GWS_AT_USUAL] + 1U);
    if ((flags & GWS_STAND_INS) != 0U) {
        catalog->chosen[GW_STAND_INS] = (uint16_t)(catalog->language_count + 1U);
    }
    return cursor.status;
}

gw_status gw_catalog_open_parts(gw_catalog *catalog, const void *bytes, size_t size,
                                uint32_t fingerprint, const gw_plural_reader *plurals,
                                const gw_message_decoder *decoder) {
    *catalog = (gw_catalog){.bytes = bytes,
                            .size = bytes != NULL ? (uint32_t)size : 0U,
                            .plurals = plurals,
                            .decoder = decoder};
    return gw_catalog_keep_if(catalog, gw_catalog_read_header(catalog, fingerprint));
}
