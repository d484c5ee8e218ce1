/* String tables, given a true size and checksum so that the checks behind those are reached. */
#include "tests/fuzz/fuzz.h"

#include <glyphwire/internal/catalog_format.h>

#include <zlib.h>

static void store(uint8_t *out, size_t number) {
    for (size_t i = 0; i < 4; i++) {
        out[i] = (uint8_t)(number >> 8 * i);
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    gw_catalog catalog;
    (void)gw_catalog_open(&catalog, data, size);
    if (size < GWS_HEADER_SIZE) {
        return 0;
    }
    uint8_t *table = malloc(size);
    memcpy(table, data, size);
    store(table + GWS_AT_SIZE, size);
    store(table + GWS_AT_CHECKSUM, crc32(0, table + GWS_AT_SIZE, (uInt)size - GWS_AT_SIZE));
    (void)gw_catalog_open(&catalog, table, size);
    const char *tag = NULL;
    for (size_t i = 0; i < 8 && (tag = gw_catalog_language_at(&catalog, i)) != NULL; i++) {
        (void)gw_catalog_set_language(&catalog, tag);
        REQUIRE(strlen(gw_translate(&catalog, "name your own language", "Language: English")) > 0);
        for (uint32_t count = 0; count < 30; count += 1 + count / 4) {
            REQUIRE(
                strlen(gw_translate_plural(&catalog, NULL, "Sleep after %u minute", "s", count)));
        }
    }
    free(table);
    return 0;
}
