#include "tools/rom/scan.h"

#include "tools/cli/command.h"
#include "tools/cli/progress.h"
#include "tools/rom/full_map.h"

#include <stdlib.h>
#include <string.h>

/* The datasheet lists 498 Arabic forms. Some of them may be blank. */
#define LONG_RUN 400U

void rom_scan_claim(rom_scan *scan, uint32_t start, uint32_t end) {
    end = end < scan->size ? end : scan->size;
    if (start < end) {
        memset(scan->claimed + start, 1, end - start);
    }
}

static size_t number_of(const gw_chip_map *map, const char *names) {
    size_t length = strcspn(names, " ");
    size_t i = 0;
    while (i < map->table_count && ((size_t)rom_name_length(&map->tables[i]) != length ||
                                    strncmp(map->tables[i].names, names, length) != 0)) {
        i++;
    }
    return i;
}

static const gw_chip_table *pool_of(const gw_chip_map *map) {
    for (size_t i = 0; i < map->table_count; i++) {
        const gw_chip_table *table = &map->tables[i];
        if (rom_is_gb(table) && table->index == GW_CHIP_DIRECT && table->width == 16U &&
            table->height == 16U) {
            return table;
        }
    }
    return NULL;
}

static void add_given(rom_scan *scan, const gw_chip_table *table) {
    if (rom_map_add(&scan->map, table) != NULL) {
        scan->findings[scan->map.chip.table_count - 1U].given = true;
    }
}

/* The chip's own tables, and as many of the others as a map has room for, in the chip's layout. */
static void plan(rom_scan *scan, const gw_chip_map *chip) {
    rom_map all;
    rom_full_map(&all);
    rom_map_start(&scan->map, chip->face);
    size_t room = GW_CHIP_TABLE_MAX - chip->table_count;
    for (size_t i = 0; i < all.chip.table_count; i++) {
        gw_chip_table table = all.tables[i];
        size_t own = number_of(chip, table.names);
        if (own < chip->table_count) {
            add_given(scan, &chip->tables[own]);
        } else if (room > 0U && !rom_is_gb(&table)) {
            table.layout = chip->tables[0].layout;
            table.width =
                table.layout != GW_CHIP_ROWS && table.advance == 0U ? table.height : table.width;
            (void)rom_map_add(&scan->map, &table);
            room--;
        }
    }
    for (size_t i = 0; i < chip->table_count; i++) {
        if (number_of(&all.chip, chip->tables[i].names) == all.chip.table_count) {
            add_given(scan, &chip->tables[i]);
        }
    }
}

static bool check_given(rom_scan *scan, size_t number, rom_sources *references) {
    const gw_chip_table *table = &scan->map.tables[number];
    if (table->index == GW_CHIP_DIRECT) {
        rom_scan_claim(scan, table->base, rom_table_end(table));
        return rom_scan_glyphs(scan, number, references);
    }
    rom_finding *finding = &scan->findings[number];
    rom_scan_claim(scan, table->index_base, table->index_base + 2U * rom_slot_count(table));
    finding->confidence = ROM_LOW;
    (void)snprintf(finding->evidence, sizeof finding->evidence,
                   "from the chip's map, and not checked");
    return true;
}

/* The largest first, because the 555-glyph fonts start with a whole ASCII table. */
static bool find_glyph_tables(rom_scan *scan, rom_sources *references) {
    bool done[GW_CHIP_TABLE_MAX] = {false};
    for (;;) {
        size_t next = GW_CHIP_TABLE_MAX;
        uint32_t most = 0;
        for (size_t i = 0; i < scan->map.chip.table_count; i++) {
            const gw_chip_table *table = &scan->map.tables[i];
            if (!done[i] && !scan->findings[i].given && table->index == GW_CHIP_DIRECT &&
                rom_slot_count(table) > most) {
                most = rom_slot_count(table);
                next = i;
            }
        }
        if (next == GW_CHIP_TABLE_MAX) {
            return true;
        }
        done[next] = true;
        if (!rom_scan_glyphs(scan, next, references)) {
            return false;
        }
        progress_advance(1);
    }
}

static size_t ink_of(const rom_scan *scan, const gw_chip_table *table) {
    size_t ink = 0;
    for (uint32_t at = table->base; at < rom_table_end(table); at++) {
        ink += (size_t)__builtin_popcount(scan->image[at]);
    }
    return ink;
}

/* Likeness ignores weight, so of two such tables the heavier is the bold one. */
static void tell_bold_from_regular(rom_scan *scan) {
    size_t regular = number_of(&scan->map.chip, "8x16");
    size_t bold = number_of(&scan->map.chip, "8x16-bold");
    gw_chip_table *tables = scan->map.tables;
    rom_finding *findings = scan->findings;
    if (regular < scan->map.chip.table_count && bold < scan->map.chip.table_count &&
        !findings[regular].given && !findings[bold].given &&
        findings[regular].confidence != ROM_NOT_FOUND &&
        findings[bold].confidence != ROM_NOT_FOUND &&
        ink_of(scan, &tables[regular]) > ink_of(scan, &tables[bold])) {
        uint32_t base = tables[regular].base;
        rom_finding finding = findings[regular];
        tables[regular].base = tables[bold].base;
        findings[regular] = findings[bold];
        tables[bold].base = base;
        findings[bold] = finding;
    }
}

/* Arabic forms in another order than ours are no use to a map, but where they lie is worth noting.
 */
static void note_unordered_forms(rom_scan *scan, size_t number) {
    const gw_chip_table *table = &scan->map.tables[number];
    uint32_t size = (uint32_t)gw_chip_record_size(table);
    uint32_t runs[2 + sizeof(rom_cell)] = {0}; /* By address modulo `size`. */
    uint32_t longest = 0;
    uint32_t last = 0;
    for (uint32_t at = 0; at + size <= scan->size; at++) {
        uint16_t advance = rom_entry_read(scan->image + at, false);
        uint32_t *run = &runs[at % size];
        *run = !scan->claimed[at] && advance > 0U && advance <= table->width ? *run + 1U : 0U;
        if (*run > longest) {
            longest = *run;
            last = at;
        }
    }
    if (longest >= LONG_RUN) {
        rom_finding *finding = &scan->findings[number];
        (void)snprintf(
            finding->evidence, sizeof finding->evidence,
            "%u records of this size start at 0x%06X, but which form each holds is unknown",
            (unsigned)longest, (unsigned)(last - (longest - 1U) * size));
    }
}

gw_status rom_scan_image(rom_scan *scan, const input_file *image, const gw_chip_map *chip,
                         rom_sources *references, gw_error *error) {
    memset(scan, 0, sizeof *scan);
    scan->image = image->bytes;
    scan->size = (uint32_t)image->size;
    scan->claimed = calloc(1, image->size + 1U);
    plan(scan, chip);
    progress_start("Looking for tables", scan->map.chip.table_count);
    bool ok = scan->claimed != NULL;
    for (size_t i = 0; ok && i < scan->map.chip.table_count; i++) {
        ok = !scan->findings[i].given || check_given(scan, i, references);
    }
    ok = ok && rom_scan_indexes(scan, pool_of(chip)) && find_glyph_tables(scan, references);
    tell_bold_from_regular(scan);
    for (size_t i = 0; ok && i < scan->map.chip.table_count; i++) {
        if (scan->findings[i].confidence == ROM_NOT_FOUND &&
            rom_holds_arabic_forms(&scan->map.tables[i])) {
            note_unordered_forms(scan, i);
        }
    }
    progress_erase();
    free(scan->claimed);
    scan->claimed = NULL;
    return ok ? GW_OK : FAIL_NO_MEMORY(error);
}

void rom_scan_result(const rom_scan *scan, rom_map *map) {
    rom_map all;
    rom_full_map(&all);
    rom_map_start(map, scan->map.face);
    /* The published map makes do with 7x8 ASCII in its default face, until there is a better one.
     */
    size_t ascii = number_of(&scan->map.chip, "8x16");
    bool regroup = ascii < scan->map.chip.table_count && !scan->findings[ascii].given &&
                   scan->findings[ascii].confidence != ROM_NOT_FOUND &&
                   strcmp(map->face, all.face) == 0;
    for (size_t i = 0; i < scan->map.chip.table_count; i++) {
        gw_chip_table table = scan->map.tables[i];
        size_t ours = number_of(&all.chip, table.names);
        if (regroup && ours < all.chip.table_count) {
            table.names = all.names[ours];
        }
        if (scan->findings[i].confidence != ROM_NOT_FOUND) {
            (void)rom_map_add(map, &table);
        }
    }
}
