/* Compares what a scanned map draws with what a foreign image holds. */
#ifndef TESTS_TOOLS_ROM_VERDICT_H
#define TESTS_TOOLS_ROM_VERDICT_H

#include "tests/tools/rom/foreign.h"

typedef struct verdict {
    int right;
    int wrong; /* Another character's glyph, a torn one, or a letter off its baseline. */
    int missing;
    uint16_t first_wrong, first_missing;
} verdict;

/* For the codes from `first` to `last`, as the map's table of the same name draws them. */
verdict judge(const foreign_image *image, const foreign_table *table, const gw_chip_map *map,
              uint16_t first, uint16_t last);

#endif
