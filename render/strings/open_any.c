/* Tables with ids that were not compiled in. They may need every part, and may be damaged. */
#include "render/strings/cursor.h"
#include "render/strings/open_ids.h"

#include "render/base/crc32.h"

static gw_status check_sum(const gw_catalog *catalog) {
    gw_cursor cursor;
    gw_cursor_start(&cursor, catalog);
    uint32_t expected = gw_cursor_peek(&cursor, GWS_AT_CHECKSUM, 4);
    uint32_t sum = gw_cursor_peek(&cursor, GWS_AT_FLAGS, 2); /* So that it covers them too. */
    gw_cursor_seek(&cursor, GWS_AT_SIZE);
    while (cursor.beyond != catalog->size && gw_cursor_refill(&cursor)) {
        sum = gw_crc32(sum, cursor.at, (size_t)(cursor.end - cursor.at));
    }
    return cursor.status != GW_OK ? cursor.status : sum == expected ? GW_OK : GW_ERR_FORMAT;
}

static gw_status open_checked(gw_catalog *catalog, uint32_t fingerprint) {
    catalog->plurals = &gw_catalog_plurals;
    catalog->decoder = &gw_catalog_decoder;
    gw_status status = gw_catalog_read_header(catalog, fingerprint);
    return gw_catalog_keep_if(catalog, status == GW_OK ? check_sum(catalog) : status);
}

gw_status gw_catalog_open_ids(gw_catalog *catalog, const void *bytes, size_t size,
                              uint32_t fingerprint) {
    *catalog = (gw_catalog){.bytes = bytes, .size = bytes != NULL ? (uint32_t)size : 0U};
    return open_checked(catalog, fingerprint);
}

gw_status gw_catalog_open_storage(gw_catalog *catalog, const gw_storage *storage, uint32_t address,
                                  uint32_t fingerprint) {
    if (storage == NULL || storage->read == NULL || address >= storage->size) {
        return gw_catalog_keep_if(catalog, GW_ERR_ARGUMENT);
    }
    *catalog =
        (gw_catalog){.storage = storage, .address = address, .size = storage->size - address};
    return open_checked(catalog, fingerprint);
}
