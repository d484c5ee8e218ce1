/* Images of chips in memory, and the records in them. */
#ifndef GW_TOOLS_CLI_ROM_IMAGE_H
#define GW_TOOLS_CLI_ROM_IMAGE_H

#include "tools/cli/input.h"

#include <glyphwire/chip.h>

/* A record as plain rows, with bit x for column x. */
typedef struct rom_cell {
    uint32_t rows[GW_CHIP_CELL_MAX];
    uint16_t advance;
} rom_cell;

/* As input_read(), and fails with GW_ERR_FORMAT if the file is empty or one byte repeated. */
gw_status rom_image_read(input_file *image, const char *path, gw_error *error);

bool rom_is_uniform(const uint8_t *bytes, size_t size);

rom_cell rom_cell_read(const gw_chip_table *table, const uint8_t *record);
void rom_cell_write(const gw_chip_table *table, const rom_cell *cell, uint8_t *record);

/* The box of the cell's ink, or all 0. */
gw_edges rom_cell_ink(const rom_cell *cell);

/* An entry of an index. */
uint16_t rom_entry_read(const uint8_t *entry, bool low_byte_first);
void rom_entry_write(uint8_t *entry, bool low_byte_first, uint16_t value);

/* The character that a code of the character set stands for, or 0. */
uint16_t rom_character(uint8_t charset, uint16_t code);

#endif
