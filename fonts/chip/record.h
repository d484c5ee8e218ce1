/* From a chip's record to a bitmap in page packing. */
#ifndef GW_FONTS_CHIP_RECORD_H
#define GW_FONTS_CHIP_RECORD_H

#include "render/base/edges.h"
#include <glyphwire/chip.h>

#define GW_CHIP_RECORD_MAX (2 + GW_CHIP_CELL_MAX * GW_CHIP_CELL_MAX / 8)

GW_INLINE size_t gw_record_size(const gw_chip_table *table) {
    size_t cell = table->layout == GW_CHIP_ROWS ? (table->width + 7U) / 8U * table->height
                                                : (table->height + 7U) / 8U * table->width;
    return cell + (table->advance == 0U ? 2U : 0U);
}

/*
 * Writes the first `width` columns, at least one, of a cell, which is a record without its advance.
 * It reads past a small cell's end, so the record must lie in a buffer of GW_CHIP_RECORD_MAX.
 */
void gw_chip_unpack(const gw_chip_table *table, const uint8_t *cell, size_t width, uint8_t *out);

#endif
