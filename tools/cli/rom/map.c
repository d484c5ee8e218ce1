#include "tools/cli/rom/map.h"

#include <string.h>

const char *const rom_charset_words[] = {"unicode", "gb12345", "gb2312", "big5", "jis", NULL};
const char *const rom_layout_words[] = {"rows", "pages", "columns", NULL};
const char *const rom_index_words[] = {"none", "slots", "gb", NULL};
const char *const rom_forms_words[] = {"any", "chinese", "japanese", NULL};

void rom_map_start(rom_map *map, const char *face) {
    memset(map, 0, sizeof *map);
    map->chip = (gw_chip_map){.tables = map->tables, .face = map->face};
    (void)snprintf(map->face, sizeof map->face, "%s", face);
}

gw_chip_table *rom_map_add(rom_map *map, const gw_chip_table *table) {
    size_t at = map->chip.table_count;
    if (at == GW_CHIP_TABLE_MAX) {
        return NULL;
    }
    (void)snprintf(map->names[at], sizeof map->names[at], "%s", table->names);
    for (size_t i = 0; i < table->range_count; i++) {
        map->ranges[at][i] = table->ranges[i];
    }
    map->tables[at] = *table;
    map->tables[at].names = map->names[at];
    map->tables[at].ranges = map->ranges[at];
    return &map->tables[map->chip.table_count++];
}

void rom_map_add_code(rom_map *map, size_t number, uint16_t code, uint16_t slot) {
    uint8_t *count = &map->tables[number].range_count;
    gw_chip_range *last = &map->ranges[number][*count > 0U ? *count - 1U : 0U];
    if (*count > 0U && code == last->last + 1 && slot == last->slot + code - last->first) {
        last->last = code;
    } else if (*count < ROM_RANGE_MAX) {
        map->ranges[number][(*count)++] = (gw_chip_range){code, code, slot};
    }
}

void rom_map_copy(rom_map *map, const gw_chip_map *source) {
    rom_map_start(map, source->face);
    for (size_t i = 0; i < source->table_count; i++) {
        (void)rom_map_add(map, &source->tables[i]);
    }
}

int rom_name_length(const gw_chip_table *table) {
    return (int)strcspn(table->names, " ");
}

static bool start_with_same_word(const char *one, const char *other) {
    size_t length = strcspn(one, " ");
    return strcspn(other, " ") == length && strncmp(one, other, length) == 0;
}

size_t rom_table_number(const gw_chip_map *map, const char *names) {
    size_t i = 0;
    while (i < map->table_count && !start_with_same_word(map->tables[i].names, names)) {
        i++;
    }
    return i;
}

bool rom_in_face(const gw_chip_table *table, const char *face) {
    for (const char *at = table->names; *at != '\0'; at += strspn(at, " ")) {
        if (start_with_same_word(at, face)) {
            return true;
        }
        at += strcspn(at, " ");
    }
    return false;
}

bool rom_has_face(const gw_chip_map *map, const char *face) {
    for (size_t i = 0; i < map->table_count; i++) {
        if (rom_in_face(&map->tables[i], face)) {
            return true;
        }
    }
    return false;
}

bool rom_is_gb(const gw_chip_table *table) {
    return table->charset == GW_CHARSET_GB12345 || table->charset == GW_CHARSET_GB2312;
}

uint32_t rom_slot_count(const gw_chip_table *table) {
    int32_t last = -1;
    for (size_t i = 0; i < table->range_count; i++) {
        int32_t slot = gw_chip_slot(table, table->ranges[i].last);
        last = slot > last ? slot : last;
    }
    return (uint32_t)(last + 1);
}

uint32_t rom_table_end(const gw_chip_table *table) {
    bool direct = table->index == GW_CHIP_DIRECT;
    uint32_t records = direct ? rom_slot_count(table) : table->record_count;
    uint32_t end = table->base + records * (uint32_t)gw_chip_record_size(table);
    uint32_t index_end = direct ? 0U : table->index_base + 2U * rom_slot_count(table);
    return end > index_end ? end : index_end;
}

uint32_t rom_map_end(const gw_chip_map *map) {
    uint32_t end = 0;
    for (size_t i = 0; i < map->table_count; i++) {
        end = rom_table_end(&map->tables[i]) > end ? rom_table_end(&map->tables[i]) : end;
    }
    return end;
}

const gw_chip_table *rom_gb_table(const gw_chip_map *map, uint32_t base) {
    for (size_t i = 0; i < map->table_count; i++) {
        const gw_chip_table *table = &map->tables[i];
        if (table->base == base && table->index == GW_CHIP_DIRECT && rom_is_gb(table)) {
            return table;
        }
    }
    return NULL;
}
