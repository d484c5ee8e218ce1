/* Gathers bytes into commands, and hands them to the chip's family. */
#ifndef BACKENDS_EMULATOR_PARSER_H
#define BACKENDS_EMULATOR_PARSER_H

#include "backends/emulator/chip.h"

void gw_emu_take_byte(emu_chip *chip, bool is_data, uint8_t byte);

/* Bytes were lost here: what the pending command takes next are stray arguments. */
void gw_emu_cut(emu_chip *chip);

#endif
