/* A chip's map as text, a NUL, a byte that picks the tables to look for, and a dump. */
#include "tests/fuzz/fuzz.h"

#include "tools/cli/rom/full_map.h"
#include "tools/cli/rom/scan.h"

/* Two neighbours of the full map, since each table costs milliseconds of drawing. */
static void pick_tables(rom_map *wanted, uint8_t choice) {
    static rom_map all;
    rom_full_map(&all);
    rom_map_start(wanted, all.face);
    for (size_t i = 0; i < 2; i++) {
        (void)rom_map_add(wanted, &all.tables[(choice + i) % all.chip.table_count]);
    }
}

static void require_readable(const rom_scan *scan) {
    static rom_map again;
    char *text = NULL;
    size_t length = 0;
    gw_error error;
    FILE *out = open_memstream(&text, &length);
    REQUIRE(out != NULL);
    rom_write_map(out, &scan->map.chip);
    REQUIRE(fclose(out) == 0);
    if (rom_map_parse(&again, text, length, "scanned.map", &error) != GW_OK) {
        (void)fprintf(stderr, "%s%s\n", text, error.message);
        abort();
    }
    free(text);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static rom_sources *references;
    static rom_map chip;
    static rom_map wanted;
    static rom_scan scan;
    size_t length = strnlen((const char *)data, size);
    if (length + 2 >= size ||
        rom_map_parse(&chip, (const char *)data, length, "fuzz.map", NULL) != GW_OK) {
        return 0;
    }
    REQUIRE(references != NULL || rom_sources_open(&references, NULL, 0, NULL) == GW_OK);
    /* A copy, so that a read before its start is caught too. */
    input_file image = {.bytes = malloc(size - length - 2), .size = size - length - 2};
    REQUIRE(image.bytes != NULL);
    memcpy(image.bytes, data + length + 2, image.size);
    pick_tables(&wanted, data[length + 1]);
    REQUIRE(rom_scan_image(&scan, &image, &chip.chip, &wanted.chip, references, NULL) == GW_OK);
    require_readable(&scan);
    free(image.bytes);
    return 0;
}
