/* Draws characters into the cells of a chip's tables, from whichever fonts suit each table. */
#ifndef GW_TOOLS_CLI_ROM_SOURCES_H
#define GW_TOOLS_CLI_ROM_SOURCES_H

#include "tools/cli/rom/image.h"

#include <stdio.h>

typedef struct rom_sources rom_sources;

/*
 * The fonts of `specs`, which are kept, and after them installed ones. An outline font without a
 * size gets the largest that fits each table. Fails as opening one of `specs` does.
 */
gw_status rom_sources_open(rom_sources **sources, const char *const *specs, size_t count,
                           gw_error *error);

/* Takes NULL too. */
void rom_sources_close(rom_sources *sources);

/* Picks the table, which is kept, for the calls below. */
void rom_sources_select(rom_sources *sources, const gw_chip_table *table);

/* Returns false if no font has a glyph that fits. */
bool rom_sources_draw(rom_sources *sources, uint16_t character, rom_cell *cell);

/* The same from font number `*next` on, which it moves past the one that had the glyph. */
bool rom_sources_draw_next(rom_sources *sources, size_t *next, uint16_t character, rom_cell *cell);

/* Writes the fonts that have been drawn from since the table was picked, with their counts. */
void rom_sources_describe(const rom_sources *sources, char *text, size_t size);

#endif
