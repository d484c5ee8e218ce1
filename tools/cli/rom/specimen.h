/* A picture of a map's tables, to check by eye. */
#ifndef GW_TOOLS_CLI_ROM_SPECIMEN_H
#define GW_TOOLS_CLI_ROM_SPECIMEN_H

#include "tools/cli/rom/sources.h"

/*
 * Writes a PNG. For each table it has a row of glyphs as the driver reads them from the image, and
 * under it, in grey, the same characters from `references`. Fails with GW_ERR_MEMORY.
 */
gw_status rom_write_specimen(FILE *out, const gw_chip_map *map, const input_file *image,
                             rom_sources *references, gw_error *error);

#endif
