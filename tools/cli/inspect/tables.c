/* The files that have no glyphs: string tables and chip maps. */
#include "render/strings/catalog.h"
#include "render/strings/cursor.h"
#include "tools/cli/command.h"
#include "tools/cli/inspect/inspect.h"
#include "tools/cli/messages/language.h"
#include "tools/cli/rom/map.h"

#include <stdlib.h>
#include <string.h>

/* Where a message of that row is missing, the catalog would go on to others. */
static size_t count_messages(gw_catalog catalog, uint16_t row) {
    memset(catalog.chosen, 0, sizeof catalog.chosen);
    catalog.chosen[GW_OWN_LANGUAGE] = (uint16_t)(row + 1);
    gw_cursor cursor;
    gw_cursor_start(&cursor, &catalog);
    size_t count = 0;
    for (uint32_t key = 0; key < catalog.key_count; key++) {
        count += gw_cursor_row(&cursor, row, GWS_ROW_TRANSLATIONS + key) != 0;
    }
    for (unsigned id = 0; id < catalog.id_count; id++) {
        char none[1];
        count += gw_message_read(&catalog, id, 1, none, sizeof none) == GW_ERR_TRUNCATED;
    }
    return count;
}

gw_status inspect_string_table(const input_file *file, const char *path, gw_error *error) {
    gw_catalog catalog;
    bool has_ids = file->size > GWS_IDS_HEADER_SIZE &&
                   gws_number(file->bytes + GWS_AT_VERSION, 2) == GWS_VERSION_IDS;
    uint32_t fingerprint = has_ids ? gws_number(file->bytes + GWS_AT_FINGERPRINT, 4) : 0;
    gw_status status = has_ids ? gw_catalog_open_ids(&catalog, file->bytes, file->size, fingerprint)
                               : gw_catalog_open(&catalog, file->bytes, file->size);
    if (status != GW_OK) {
        return GW_FAIL(error, status, "%s: %s; make it again with 'glyphwire strings'", path,
                       gw_status_message(status));
    }
    (void)printf("String table, version %d, %u bytes\n%d messages",
                 has_ids ? GWS_VERSION_IDS : GWS_VERSION_KEYS, catalog.size,
                 catalog.key_count + catalog.id_count);
    if (has_ids) {
        (void)printf(" by id%s, fingerprint 0x%08X", catalog.decoder != NULL ? ", compressed" : "",
                     fingerprint);
    }
    (void)printf("\n\n%-12s %s\n", "Language", "Translations");
    uint32_t rows = catalog.language_count;
    rows += catalog.chosen[GW_STAND_INS] != GW_NO_LANGUAGE;
    for (uint32_t row = 0; row < rows; row++) {
        const char *name = gw_catalog_language_at(&catalog, row);
        language_tag tag;
        bool is_tag = name != NULL && language_parse(&tag, name, strnlen(name, sizeof tag.text));
        (void)printf("%-12s %12zu\n",
                     is_tag         ? tag.text
                     : name != NULL ? "?"
                                    : "(source)",
                     count_messages(catalog, (uint16_t)row));
    }
    uint32_t index = catalog.rows + rows * catalog.row_size;
    (void)printf("\nHeader and index: %u bytes\nText and plural rules: %u bytes\n", index,
                 index < catalog.size ? catalog.size - index : 0);
    return GW_OK;
}

gw_status inspect_chip_map(const char *path, gw_error *error) {
    rom_map *map = malloc(sizeof *map);
    if (map == NULL) {
        return FAIL_NO_MEMORY(error);
    }
    gw_status status = rom_map_load(map, path, error);
    if (status == GW_OK) {
        (void)printf("Chip map, default face %s\n\n%-20s %-8s %5s %6s %-6s %s\n", map->chip.face,
                     "Table", "Charset", "Cell", "Slots", "Base", "Faces");
    }
    for (size_t i = 0; status == GW_OK && i < map->chip.table_count; i++) {
        const gw_chip_table *table = &map->chip.tables[i];
        int length = rom_name_length(table);
        (void)printf("%-20.*s %-8s %2dx%-2d %6u %06X%s\n", length, table->names,
                     rom_charset_words[table->charset], table->width, table->height,
                     rom_slot_count(table), table->base, table->names + length);
    }
    free(map);
    return status;
}
