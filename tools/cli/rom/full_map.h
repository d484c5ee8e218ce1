/* Every table that the GT21L16T1W's datasheet lists, in a layout of our own. */
#ifndef GW_TOOLS_CLI_ROM_FULL_MAP_H
#define GW_TOOLS_CLI_ROM_FULL_MAP_H

#include "tools/cli/rom/map.h"

/* Only "gb12345" and "7x8" are where the vendor has them. */
void rom_full_map(rom_map *map);

/* Whether the table holds Arabic presentation forms, whose order on a real chip is unknown. */
bool rom_holds_arabic_forms(const gw_chip_table *table);

#endif
