/*
 * Tables with the same base share a pool of records. The direct ones are drawn first. Each legacy
 * index then reuses their records or appends its own, and Unicode indexes lead to all of these.
 */
#include "tools/cli/rom/build.h"

#include "tools/cli/command.h"
#include "tools/cli/progress.h"
#include "tools/cli/rom/map.h"

#include <stdlib.h>
#include <string.h>
#include <unictype.h>

#define CHARACTERS 0x10000
#define IDEOGRAPHIC_SPACE 0x3000U

enum { DIRECT_ROUND, CHINESE_ROUND, JAPANESE_ROUND, UNICODE_ROUND, ROUNDS };

typedef struct pool {
    rom_build *build;
    const gw_chip_map *map;
    rom_sources *sources;
    uint32_t next;                   /* The first record that is free. */
    bool has_legacy;                 /* If so, Unicode indexes add nothing. */
    uint32_t records[2][CHARACTERS]; /* By is_japanese() and character: 1 + its record, or 0. */
    uint16_t gb_codes[CHARACTERS];
} pool;

static bool is_japanese(const gw_chip_table *table) {
    return table->forms == GW_CHIP_JAPANESE;
}

static int round_of(const gw_chip_table *table) {
    if (table->index == GW_CHIP_DIRECT) {
        return DIRECT_ROUND;
    }
    if (table->charset == GW_CHARSET_UNICODE) {
        return UNICODE_ROUND;
    }
    return is_japanese(table) ? JAPANESE_ROUND : CHINESE_ROUND;
}

static uint32_t address_of(const gw_chip_table *table, uint32_t record) {
    return table->base + record * (uint32_t)gw_chip_record_size(table);
}

/* Whether another table or an index lies where this record would. */
static bool is_taken(const gw_chip_map *map, const gw_chip_table *table, uint32_t record) {
    for (size_t i = 0; i < map->table_count; i++) {
        const gw_chip_table *other = &map->tables[i];
        bool direct = other->index == GW_CHIP_DIRECT;
        uint32_t start = direct ? other->base : other->index_base;
        uint32_t end = direct ? rom_table_end(other) : start + 2U * rom_slot_count(other);
        if (address_of(table, record) < end && start < address_of(table, record + 1U)) {
            return true;
        }
    }
    return false;
}

static bool draw_record(pool *p, const gw_chip_table *table, uint16_t character, uint8_t *record) {
    rom_cell cell;
    bool drawn = rom_sources_draw(p->sources, character, &cell);
    if (drawn) {
        rom_cell_write(table, &cell, record);
    }
    return drawn;
}

/*
 * Pools of several sizes may share an index, so a legacy code gets a record number whether or not
 * there is a glyph or room for it.
 */
static uint32_t append(pool *p, const gw_chip_table *table, uint16_t character) {
    uint8_t record[2 + sizeof(rom_cell)] = {0};
    size_t size = gw_chip_record_size(table);
    uint32_t other = p->records[!is_japanese(table)][character];
    if (!draw_record(p, table, character, record) && !p->has_legacy) {
        return 0;
    }
    if (other != 0U && other <= table->record_count &&
        memcmp(p->build->image + address_of(table, other - 1U), record, size) == 0) {
        return other;
    }
    while (p->next < table->record_count && is_taken(p->map, table, p->next)) {
        p->next++;
    }
    if (p->next < table->record_count) {
        memcpy(p->build->image + address_of(table, p->next), record, size);
    }
    return ++p->next;
}

/* Returns 1 + the record that the entry leads to, or 0. */
static uint32_t fill_entry(pool *p, const gw_chip_table *table, uint16_t character, uint32_t slot) {
    uint8_t *entry = p->build->image + table->index_base + 2U * slot;
    uint32_t *own = &p->records[is_japanese(table)][character];
    if (table->index == GW_CHIP_INDEX_GB) {
        rom_entry_write(entry, table->low_byte_first, p->gb_codes[character]);
        return p->gb_codes[character] != 0U ? p->records[false][character] : 0U;
    }
    if (*own == 0U && (table->charset != GW_CHARSET_UNICODE || !p->has_legacy)) {
        *own = append(p, table, character);
    }
    uint32_t record = *own != 0U ? *own : p->records[!is_japanese(table)][character];
    if (record != 0U && record <= UINT16_MAX) {
        rom_entry_write(entry, table->low_byte_first, (uint16_t)(record - 1U));
    }
    return record;
}

static bool has_ink(const pool *p, const gw_chip_table *table, uint32_t record) {
    if (table->index == GW_CHIP_INDEX_SLOTS ? record >= table->record_count
                                            : address_of(table, record + 1U) > p->build->size) {
        return false;
    }
    const uint8_t *bytes = p->build->image + address_of(table, record);
    return bytes[0] != 0U || !rom_is_uniform(bytes, gw_chip_record_size(table));
}

static void fill_code(pool *p, const gw_chip_table *table, uint16_t code,
                      struct rom_contents *contents) {
    int32_t slot = gw_chip_slot(table, code);
    uint16_t character = slot >= 0 ? rom_character(table->charset, code) : 0U;
    if (uc_is_general_category_withtable(character, UC_CATEGORY_MASK_C)) {
        return;
    }
    bool present;
    if (table->index == GW_CHIP_DIRECT) {
        uint32_t *own = &p->records[is_japanese(table)][character];
        /* Tables may list the same record, on different baselines. The first draws it. */
        present = *own == (uint32_t)slot + 1U
                      ? character == IDEOGRAPHIC_SPACE || has_ink(p, table, (uint32_t)slot)
                      : draw_record(p, table, character,
                                    p->build->image + address_of(table, (uint32_t)slot));
        *own = (uint32_t)slot + 1U;
        p->gb_codes[character] = rom_is_gb(table) ? code : p->gb_codes[character];
    } else {
        uint32_t record = fill_entry(p, table, character, (uint32_t)slot);
        if (record == 0U) {
            return;
        }
        present = character == IDEOGRAPHIC_SPACE || has_ink(p, table, record - 1U);
    }
    contents->glyphs += present;
    contents->missing += !present;
}

static void fill_table(pool *p, size_t number) {
    const gw_chip_table *table = &p->map->tables[number];
    struct rom_contents *contents = &p->build->tables[number];
    rom_sources_select(p->sources, table);
    for (size_t i = 0; i < table->range_count; i++) {
        for (uint32_t code = table->ranges[i].first; code <= table->ranges[i].last; code++) {
            fill_code(p, table, (uint16_t)code, contents);
        }
    }
    rom_sources_describe(p->sources, contents->fonts, sizeof contents->fonts);
    if (table->index == GW_CHIP_DIRECT && rom_slot_count(table) > p->next) {
        p->next = rom_slot_count(table);
    }
    p->has_legacy = p->has_legacy || table->charset != GW_CHARSET_UNICODE;
    progress_advance(1);
}

static bool share_records(const gw_chip_table *first, const gw_chip_table *second) {
    return first->base == second->base && gw_chip_record_size(first) == gw_chip_record_size(second);
}

static bool starts_pool(const gw_chip_map *map, size_t number) {
    size_t first = 0;
    while (!share_records(&map->tables[first], &map->tables[number])) {
        first++;
    }
    return first == number;
}

static void fill_pool(pool *p, const gw_chip_table *first) {
    for (int round = 0; round < ROUNDS; round++) {
        for (size_t i = 0; i < p->map->table_count; i++) {
            if (share_records(first, &p->map->tables[i]) && round_of(&p->map->tables[i]) == round) {
                fill_table(p, i);
            }
        }
    }
}

gw_status rom_build_image(rom_build *build, const gw_chip_map *map, rom_sources *sources,
                          gw_error *error) {
    *build = (rom_build){.size = rom_map_end(map)};
    build->image = calloc(1, build->size);
    pool *p = malloc(sizeof *p);
    if (build->image == NULL || p == NULL) {
        free(p);
        return FAIL_NO_MEMORY(error);
    }
    progress_start("Drawing tables", map->table_count);
    for (size_t i = 0; i < map->table_count; i++) {
        if (starts_pool(map, i)) {
            memset(p, 0, sizeof *p);
            p->build = build;
            p->map = map;
            p->sources = sources;
            p->next = 1; /* An entry of 0 is empty. */
            fill_pool(p, &map->tables[i]);
        }
    }
    progress_erase();
    free(p);
    return GW_OK;
}
