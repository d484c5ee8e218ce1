/* String tables, given a true size and checksum so that the checks behind those are reached. */
#include "tests/fuzz/fuzz.h"

#include "render/strings/table_format.h"

#include <zlib.h>

static void store(uint8_t *out, size_t number) {
    for (size_t i = 0; i < 4; i++) {
        out[i] = (uint8_t)(number >> 8 * i);
    }
}

static void read_ids(gw_catalog *catalog) {
    char tag[GW_LANGUAGE_SIZE];
    for (size_t i = 0; i < 4 && gw_catalog_language_read(catalog, i, tag) == GW_OK; i++) {
        (void)gw_catalog_set_language(catalog, tag);
        for (unsigned id = 0; id < 40; id += 1 + id / 4) {
            char out[48];
            (void)gw_message_read(catalog, id, id, out, sizeof out);
            REQUIRE(strlen(out) < sizeof out);
            REQUIRE(strlen(gw_message_plural(catalog, id, id)) < catalog->size);
        }
    }
}

static void read_keys(gw_catalog *catalog) {
    const char *tag = NULL;
    for (size_t i = 0; i < 8 && (tag = gw_catalog_language_at(catalog, i)) != NULL; i++) {
        (void)gw_catalog_set_language(catalog, tag);
        REQUIRE(strlen(gw_translate(catalog, "name your own language", "Language: English")) > 0);
        for (uint32_t count = 0; count < 30; count += 1 + count / 4) {
            REQUIRE(
                strlen(gw_translate_plural(catalog, NULL, "Sleep after %u minute", "s", count)));
        }
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    gw_catalog catalog;
    (void)gw_catalog_open(&catalog, data, size);
    (void)gw_catalog_open_ids(&catalog, data, size, 0);
    if (size < GWS_IDS_HEADER_SIZE) {
        return 0;
    }
    uint8_t *table = malloc(size);
    memcpy(table, data, size);
    store(table + GWS_AT_SIZE, size);
    store(table + GWS_AT_CHECKSUM,
          crc32(table[GWS_AT_FLAGS], table + GWS_AT_SIZE, (uInt)size - GWS_AT_SIZE));
    (void)gw_catalog_open(&catalog, table, size);
    read_keys(&catalog);
    uint32_t fingerprint = gws_number(table + GWS_AT_FINGERPRINT, 4);
    (void)gw_catalog_open_ids(&catalog, table, size, fingerprint);
    read_ids(&catalog);
    fuzz_input input = {table, size};
    gw_storage storage = storage_of(&input);
    (void)gw_catalog_open_storage(&catalog, &storage, 0, fingerprint);
    read_ids(&catalog);
    free(table);
    return 0;
}
