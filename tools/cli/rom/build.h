/* Fills the tables of any map from fonts. */
#ifndef GW_TOOLS_CLI_ROM_BUILD_H
#define GW_TOOLS_CLI_ROM_BUILD_H

#include "tools/cli/rom/sources.h"

typedef struct rom_build {
    uint8_t *image; /* On the heap: free it, whatever the result. */
    uint32_t size;
    struct rom_contents {
        size_t glyphs, missing;
        char fonts[200]; /* Empty for an index of other tables' glyphs. */
    } tables[GW_CHIP_TABLE_MAX];
} rom_build;

/* What no font has is left blank. Fails with GW_ERR_MEMORY. */
gw_status rom_build_image(rom_build *build, const gw_chip_map *map, rom_sources *sources,
                          gw_error *error);

#endif
