/* Decides what to look for, and takes the steps of a scan in order. */
#include "tools/cli/rom/scan.h"

#include "tools/cli/command.h"
#include "tools/cli/progress.h"
#include "tools/cli/rom/full_map.h"

#include <stdlib.h>
#include <string.h>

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
static void plan(rom_scan *scan, const gw_chip_map *chip, const gw_chip_map *wanted) {
    rom_map_start(&scan->map, chip->face);
    size_t room = GW_CHIP_TABLE_MAX - chip->table_count;
    for (size_t i = 0; i < wanted->table_count; i++) {
        gw_chip_table table = wanted->tables[i];
        size_t own = rom_table_number(chip, table.names);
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
        if (rom_table_number(wanted, chip->tables[i].names) == wanted->table_count) {
            add_given(scan, &chip->tables[i]);
        }
    }
}

static bool check_given(rom_scan *scan, size_t number, rom_sources *references) {
    const gw_chip_table *table = &scan->map.tables[number];
    rom_finding *finding = &scan->findings[number];
    if (table->index == GW_CHIP_DIRECT) {
        return rom_scan_glyphs(scan, number, references);
    }
    rom_scan_claim(scan, table->index_base, table->index_base + 2U * rom_slot_count(table));
    finding->confidence = ROM_LOW;
    rom_note(finding, "from the chip's map, and not checked");
    return true;
}

/*
 * The largest go first, because the 555-glyph fonts hold a whole ASCII table. Arabic forms go last,
 * since they are compared with the chip's own letters. Returns 0 for a table that is not sought.
 */
static uint32_t precedence(const rom_scan *scan, size_t number) {
    const gw_chip_table *table = &scan->map.tables[number];
    if (scan->findings[number].given || table->index != GW_CHIP_DIRECT) {
        return 0;
    }
    return rom_holds_arabic_forms(table) ? 1U : 1U + rom_slot_count(table);
}

static bool find_glyph_tables(rom_scan *scan, rom_sources *references) {
    bool done[GW_CHIP_TABLE_MAX] = {false};
    for (;;) {
        size_t next = GW_CHIP_TABLE_MAX;
        uint32_t most = 0;
        for (size_t i = 0; i < scan->map.chip.table_count; i++) {
            if (!done[i] && precedence(scan, i) > most) {
                most = precedence(scan, i);
                next = i;
            }
        }
        if (next == GW_CHIP_TABLE_MAX) {
            return true;
        }
        done[next] = true;
        bool is_forms = rom_holds_arabic_forms(&scan->map.tables[next]);
        if (!(is_forms ? rom_scan_forms : rom_scan_glyphs)(scan, next, references)) {
            return false;
        }
        progress_advance(1);
    }
}

static size_t ink_of(const rom_scan *scan, const gw_chip_table *table) {
    size_t ink = 0;
    for (int letter = 'A'; letter <= 'z'; letter++) {
        rom_cell cell = rom_scan_cell(scan, table, (uint16_t)letter);
        for (size_t y = 0; y < table->height; y++) {
            ink += (size_t)__builtin_popcount(cell.rows[y]);
        }
    }
    return ink;
}

static bool was_discovered(const rom_scan *scan, size_t number) {
    return number < scan->map.chip.table_count && !scan->findings[number].given &&
           scan->findings[number].confidence != ROM_NOT_FOUND;
}

/* Likeness ignores weight, so of two such tables the heavier is the bold one. */
static void tell_bold_from_regular(rom_scan *scan) {
    rom_map *map = &scan->map;
    size_t regular = rom_table_number(&map->chip, "8x16");
    size_t bold = rom_table_number(&map->chip, "8x16-bold");
    if (was_discovered(scan, regular) && was_discovered(scan, bold) &&
        ink_of(scan, &map->tables[regular]) > ink_of(scan, &map->tables[bold])) {
        char names[sizeof map->names[0]];
        memcpy(names, map->names[regular], sizeof names);
        memcpy(map->names[regular], map->names[bold], sizeof names);
        memcpy(map->names[bold], names, sizeof names);
    }
}

/* The published map makes do with 7x8 ASCII in its default face, until there is a better one. */
static void regroup(rom_scan *scan, const gw_chip_map *wanted) {
    rom_map *map = &scan->map;
    if (!was_discovered(scan, rom_table_number(&map->chip, "8x16")) ||
        strcmp(map->face, wanted->face) != 0) {
        return;
    }
    for (size_t i = 0; i < map->chip.table_count; i++) {
        size_t ours = rom_table_number(wanted, map->names[i]);
        if (ours < wanted->table_count) {
            (void)snprintf(map->names[i], sizeof map->names[i], "%s", wanted->tables[ours].names);
        }
    }
}

/* Arabic forms move to the end, or every ideograph would pass through their many ranges. */
static void keep_what_was_found(rom_scan *scan) {
    rom_map sought;
    rom_finding findings[GW_CHIP_TABLE_MAX];
    rom_map_copy(&sought, &scan->map.chip);
    memcpy(findings, scan->findings, sizeof findings);
    rom_map_start(&scan->map, sought.face);
    for (int pass = 0; pass < 2; pass++) {
        for (size_t i = 0; i < sought.chip.table_count; i++) {
            const gw_chip_table *table = &sought.tables[i];
            if (rom_holds_arabic_forms(table) != (pass == 1)) {
                continue;
            }
            if (findings[i].confidence != ROM_NOT_FOUND) {
                scan->findings[scan->map.chip.table_count] = findings[i];
                (void)rom_map_add(&scan->map, table);
            } else {
                struct rom_absence *absence = &scan->absent[scan->absent_count++];
                (void)snprintf(absence->name, sizeof absence->name, "%.*s", rom_name_length(table),
                               table->names);
                absence->finding = findings[i];
            }
        }
    }
}

gw_status rom_scan_image(rom_scan *scan, const input_file *image, const gw_chip_map *chip,
                         const gw_chip_map *wanted, rom_sources *references, gw_error *error) {
    memset(scan, 0, sizeof *scan);
    scan->image = image->bytes;
    scan->size = (uint32_t)image->size;
    scan->claimed = calloc(1, image->size + 1U);
    plan(scan, chip, wanted);
    progress_start("Looking for tables", scan->map.chip.table_count);
    bool ok = scan->claimed != NULL;
    for (size_t i = 0; ok && i < scan->map.chip.table_count; i++) {
        ok = !scan->findings[i].given || check_given(scan, i, references);
    }
    ok = ok && rom_scan_indexes(scan, pool_of(chip)) && find_glyph_tables(scan, references);
    if (ok) {
        tell_bold_from_regular(scan);
        regroup(scan, wanted);
        keep_what_was_found(scan);
        rom_scan_bases(scan);
        rom_scan_faces(scan);
    }
    progress_erase();
    free(scan->claimed);
    scan->claimed = NULL;
    return ok ? GW_OK : FAIL_NO_MEMORY(error);
}
