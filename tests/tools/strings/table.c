#include "tests/tools/strings/table.h"

gw_catalog catalog;
uint8_t *table;
size_t table_size;

uint32_t table_fingerprint(void) {
    char *header = read_file("table.h", NULL);
    assert_contains(header, "_FINGERPRINT ");
    unsigned long fingerprint = strtoul(strstr(header, "_FINGERPRINT ") + 13, NULL, 16);
    free(header);
    return (uint32_t)fingerprint;
}

void open_table(const char *language) {
    free(table);
    table = (uint8_t *)read_file("table.gws", &table_size);
    if (gw_catalog_open(&catalog, table, table_size) != GW_OK) {
        assert_ok(gw_catalog_open_ids(&catalog, table, table_size, table_fingerprint()));
    }
    assert_ok(gw_catalog_set_language(&catalog, language));
}
