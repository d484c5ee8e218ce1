/* What a glyph looks like, whatever its size, place and weight. */
#ifndef GW_TOOLS_CLI_ROM_SHAPE_H
#define GW_TOOLS_CLI_ROM_SHAPE_H

#include "tools/cli/rom/sources.h"

#define ROM_GRID 5

typedef struct rom_shape {
    float grid[ROM_GRID * ROM_GRID]; /* Ink around each node, with mean 0 and length 1. */
    float height;                    /* Of the ink. 0 if there is none. */
} rom_shape;

rom_shape rom_shape_of(const rom_cell *cell);

/* A character's mean shape in the first few fonts that have it. Its height is 0 if none has. */
rom_shape rom_usual_shape(rom_sources *sources, uint16_t character);

/* Over many glyphs it is about 0.7 for the right characters, and 0.2 for wrong ones. At most 1. */
float rom_likeness(const rom_shape *first, const rom_shape *second);

#endif
