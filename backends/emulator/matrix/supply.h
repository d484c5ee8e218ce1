/* An OLED's panel voltage: the pump, the supply from outside, their order and their waits. */
#ifndef BACKENDS_EMULATOR_MATRIX_SUPPLY_H
#define BACKENDS_EMULATOR_MATRIX_SUPPLY_H

#include "backends/emulator/matrix/matrix.h"

void gw_emu_supply_reset(emu_matrix *matrix);
void gw_emu_supply_start(emu_matrix *matrix);
/* As an earlier program would leave it with the glass lit. */
void gw_emu_supply_inherit(emu_matrix *matrix);
void gw_emu_supply_switch(emu_chip *chip, bool on);

/* These follow a write to REG_PUMP, and one of 1 to REG_ON. The register held `before`. */
void gw_emu_supply_pump(emu_matrix *matrix, int before);
void gw_emu_supply_light(emu_matrix *matrix, int before);

bool gw_emu_has_voltage(const emu_matrix *matrix);

#endif
