/* Finds the tables of a dump whose addresses nobody has published. */
#ifndef GW_TOOLS_ROM_SCAN_H
#define GW_TOOLS_ROM_SCAN_H

#include "tools/rom/map.h"
#include "tools/rom/sources.h"

typedef enum rom_confidence { ROM_NOT_FOUND, ROM_LOW, ROM_MEDIUM, ROM_HIGH } rom_confidence;

typedef struct rom_finding {
    rom_confidence confidence;
    bool given; /* The chip's own map has the table. */
    char evidence[240];
} rom_finding;

/* It must not be copied. */
typedef struct rom_scan {
    const uint8_t *image;
    uint32_t size;
    uint8_t *claimed; /* During the scan: 1 for each byte that belongs to a table. */
    rom_map map;      /* Every table that was looked for, at the place where it was found. */
    rom_finding findings[GW_CHIP_TABLE_MAX];
} rom_scan;

/*
 * Looks for each table of the GT21L16T1W's datasheet that `chip` lacks, and checks those that it
 * has. Time is linear in the image. Fails with GW_ERR_MEMORY.
 */
gw_status rom_scan_image(rom_scan *scan, const input_file *image, const gw_chip_map *chip,
                         rom_sources *references, gw_error *error);

/* The tables that were found or given, with a default face that they have. */
void rom_scan_result(const rom_scan *scan, rom_map *map);

/* The steps of a scan. Those that return bool return false if memory ran out. */

void rom_scan_claim(rom_scan *scan, uint32_t start, uint32_t end);

/* Finds the tables of `scan->map` that have an index into the records of `pool`. */
bool rom_scan_indexes(rom_scan *scan, const gw_chip_table *pool);

/* Finds one direct table, or checks it if it was given. */
bool rom_scan_glyphs(rom_scan *scan, size_t number, rom_sources *references);

#endif
