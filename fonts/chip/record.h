/* From a chip's record to a bitmap in page packing. */
#ifndef GW_FONTS_CHIP_RECORD_H
#define GW_FONTS_CHIP_RECORD_H

#include <glyphwire/chip.h>

#define GW_CHIP_RECORD_MAX (2 + GW_CHIP_CELL_MAX * GW_CHIP_CELL_MAX / 8)

/* Writes the first `width` columns of a cell, which is a record without its advance. */
void gw_chip_unpack(const gw_chip_table *table, const uint8_t *cell, size_t width, uint8_t *out);

#endif
