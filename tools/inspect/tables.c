/* The files that have no glyphs: string tables and chip maps. */
#include "tools/cli/command.h"
#include "tools/inspect/inspect.h"
#include "tools/messages/language.h"
#include "tools/rom/map.h"

#include <glyphwire/catalog.h>
#include <glyphwire/internal/catalog_format.h>

#include <stdlib.h>
#include <string.h>

gw_status inspect_string_table(const input_file *file, const char *path, gw_error *error) {
    gw_catalog catalog;
    gw_status status = gw_catalog_open(&catalog, file->bytes, file->size);
    if (status != GW_OK) {
        return GW_FAIL(error, status, "%s: %s; make it again with 'glyphwire strings'", path,
                       gw_status_message(status));
    }
    uint32_t size = gws_number(file->bytes + GWS_AT_SIZE, 4);
    size_t keys = gws_number(file->bytes + GWS_AT_KEYS, 2);
    uint8_t width = gws_offset_size(size);
    (void)printf("String table, version %u, %u bytes\n%zu messages\n\n%-12s %s\n", GWS_VERSION,
                 size, keys, "Language", "Translations");
    const uint8_t *at = file->bytes + GWS_HEADER_SIZE + keys * width;
    const char *name = NULL;
    for (size_t i = 0; (name = gw_catalog_language_at(&catalog, i)) != NULL; i++) {
        size_t translations = 0;
        for (size_t column = 0; column < GWS_ROW_TRANSLATIONS + keys; column++, at += width) {
            translations += column >= GWS_ROW_TRANSLATIONS && gws_number(at, width) != 0;
        }
        language_tag tag;
        bool is_tag = language_parse(&tag, name, strnlen(name, sizeof tag.text));
        (void)printf("%-12s %12zu\n", is_tag ? tag.text : "?", translations);
    }
    size_t index = (size_t)(at - file->bytes);
    (void)printf("\nHeader and index: %zu bytes\nText and plural rules: %zu bytes\n", index,
                 size - index);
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
