/* From RAM to glass: the scan, the chip's pads, and the wires from them to the glass. */
#ifndef BACKENDS_EMULATOR_MATRIX_SCAN_H
#define BACKENDS_EMULATOR_MATRIX_SCAN_H

#include "backends/emulator/matrix/matrix.h"

/* Draws what a glass with its voltages shows. Without a known geometry, that is nothing. */
void gw_emu_scan(const emu_matrix *matrix, uint8_t *pixels);

/* Why that cannot be relied on, or NULL. */
const char *gw_emu_doubt_registers(const emu_matrix *matrix);
const char *gw_emu_doubt_ram(const emu_matrix *matrix);

#endif
