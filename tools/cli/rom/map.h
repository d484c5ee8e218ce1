/* Maps that the command holds, and their text form, which docs/chip-map-format.md defines. */
#ifndef GW_TOOLS_CLI_ROM_MAP_H
#define GW_TOOLS_CLI_ROM_MAP_H

#include <glyphwire/chip.h>

#include <stdio.h>

#define ROM_SIZE_MAX (UINT32_C(1) << 24)
#define ROM_RANGE_MAX 255
#define ROM_RANGE_MAX_V1 64
#define ROM_NAMES_MAX 127

/* It points into itself, so it must not be copied. Use `&map.chip`. */
typedef struct rom_map {
    gw_chip_map chip;
    gw_chip_table tables[GW_CHIP_TABLE_MAX];
    gw_chip_range ranges[GW_CHIP_TABLE_MAX][ROM_RANGE_MAX];
    char names[GW_CHIP_TABLE_MAX][ROM_NAMES_MAX + 1];
    char face[ROM_NAMES_MAX + 1];
} rom_map;

/* The words of the text form, by the value of their enum. Each list ends with NULL. */
extern const char *const rom_charset_words[],
    *const rom_layout_words[], *const rom_index_words[], *const rom_forms_words[];

/* Starts a map without tables. `face` is its default. */
void rom_map_start(rom_map *map, const char *face);

/* Appends a copy of the table with its names and ranges. Returns it, or NULL if the map is full. */
gw_chip_table *rom_map_add(rom_map *map, const gw_chip_table *table);

/* Gives a Unicode table one more code, in its last range if it fits. A full table ignores it. */
void rom_map_add_code(rom_map *map, size_t number, uint16_t code, uint16_t slot);

/* Makes `map` a copy of `source`. */
void rom_map_copy(rom_map *map, const gw_chip_map *source);

/* The built-in map whose name is these `length` bytes, in either case, or NULL. */
const gw_chip_map *rom_builtin_map(const char *name, size_t length);

/* Loads a built-in name or a .map file. Fails with GW_ERR_ARGUMENT, or as parsing a file does. */
gw_status rom_map_load(rom_map *map, const char *chip, gw_error *error);

/*
 * Parses UTF-8 with "\n" line ends, in linear time. Fails with GW_ERR_FORMAT, GW_ERR_VERSION or
 * GW_ERR_LIMIT, as "NAME:LINE: ...".
 */
gw_status rom_map_parse(rom_map *map, const char *text, size_t length, const char *name,
                        gw_error *error);

/* The text form in pieces, so that callers can put comments between them. */
void rom_write_head(FILE *out, const gw_chip_map *map);
void rom_write_table(FILE *out, const gw_chip_table *table);

/* The whole text form. */
void rom_write_map(FILE *out, const gw_chip_map *map);

/* A C file that defines `const gw_chip_map SYMBOL`. */
void rom_write_source(FILE *out, const gw_chip_map *map, const char *symbol);

/* The length of the table's own name, the first of its `names`. */
int rom_name_length(const gw_chip_table *table);

/* The number of the table whose own name is the first word of `names`, or the count of tables. */
size_t rom_table_number(const gw_chip_map *map, const char *names);

/* Whether the first word of `face` is among the table's names. */
bool rom_in_face(const gw_chip_table *table, const char *face);

bool rom_has_face(const gw_chip_map *map, const char *face);

bool rom_is_gb(const gw_chip_table *table);

/* One more than the highest slot. */
uint32_t rom_slot_count(const gw_chip_table *table);

/* The address after the table's last record or index entry. */
uint32_t rom_table_end(const gw_chip_table *table);

/* The highest end of any table. */
uint32_t rom_map_end(const gw_chip_map *map);

/* The direct GB table that has its records at `base`, or NULL. */
const gw_chip_table *rom_gb_table(const gw_chip_map *map, uint32_t base);

#endif
