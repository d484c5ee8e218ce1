/* Finds the tables of a dump whose addresses nobody has published. */
#ifndef GW_TOOLS_CLI_ROM_SCAN_H
#define GW_TOOLS_CLI_ROM_SCAN_H

#include "tools/cli/rom/map.h"
#include "tools/cli/rom/shape.h"

typedef enum rom_confidence { ROM_NOT_FOUND, ROM_LOW, ROM_MEDIUM, ROM_HIGH } rom_confidence;

typedef struct rom_finding {
    rom_confidence confidence;
    bool given;               /* The chip's own map has the table. */
    bool has_baseline;        /* It was measured on the table's own letters. */
    uint32_t lowest, highest; /* The bases that a direct table could have. */
    char evidence[600];
} rom_finding;

/* It must not be copied. */
typedef struct rom_scan {
    const uint8_t *image;
    uint32_t size;
    uint8_t *claimed; /* During the scan: 1 for each byte that belongs to a table. */
    rom_map map;      /* During the scan, every table that is looked for. Then, those found. */
    rom_finding findings[GW_CHIP_TABLE_MAX];
    size_t absent_count;
    struct rom_absence {
        char name[ROM_NAMES_MAX + 1];
        rom_finding finding;
    } absent[GW_CHIP_TABLE_MAX];
} rom_scan;

/*
 * Looks for each table of `wanted` that `chip` lacks, and checks those that it has. Time is linear
 * in the image. Fails with GW_ERR_MEMORY.
 */
gw_status rom_scan_image(rom_scan *scan, const input_file *image, const gw_chip_map *chip,
                         const gw_chip_map *wanted, rom_sources *references, gw_error *error);

/* The steps of a scan, in order. Those that return bool return false if memory ran out. */

/* Finds the tables of `scan->map` that have an index into the records of `pool`. */
bool rom_scan_indexes(rom_scan *scan, const gw_chip_table *pool);

/* Finds one direct table, or checks it if it was given. */
bool rom_scan_glyphs(rom_scan *scan, size_t number, rom_sources *references);

/* Finds a table of Arabic joining forms, and their order. */
bool rom_scan_forms(rom_scan *scan, size_t number, rom_sources *references);

/* Settles the bases that blank margins left open, and measures the baselines. */
void rom_scan_bases(rom_scan *scan);

/* Corrects the signs of national ASCII tables, and puts each face on one line. */
void rom_scan_faces(rom_scan *scan);

/* What the steps share, in scan_findings.c. */

void rom_scan_claim(rom_scan *scan, uint32_t start, uint32_t end);

/* Adds a clause to the evidence. */
__attribute__((format(printf, 2, 3))) void rom_note(rom_finding *finding, const char *format, ...);

/* Lowers the confidence to `most`, if it is higher. */
void rom_doubt(rom_finding *finding, rom_confidence most);

/* The record of a code in a direct table. It is blank if the table or the image has none. */
rom_cell rom_scan_cell(const rom_scan *scan, const gw_chip_table *table, uint16_t code);

#endif
