/* What the 1-bit and the grey OLEDs have in common: most of an emu_family, and some decoders. */
#ifndef BACKENDS_EMULATOR_MATRIX_OLED_H
#define BACKENDS_EMULATOR_MATRIX_OLED_H

#include "backends/emulator/matrix/matrix.h"
#include "backends/emulator/matrix/oled_kinds.h"

/* Leaves at 0 the registers whose reset values differ. */
void gw_emu_oled_reset(emu_chip *chip);
void gw_emu_oled_start(emu_chip *chip);
void gw_emu_oled_survive(emu_chip *chip, const emu_chip *before);
void gw_emu_oled_inherit(emu_chip *chip, bool lit);
void gw_emu_oled_obey(emu_chip *chip, int target, int value);
void gw_emu_oled_draw(const emu_chip *chip, uint8_t *pixels);
const char *gw_emu_oled_doubt(const emu_chip *chip);

/* False if the chip ignores data. It is a violation to ask while RAM is out of reach. */
bool gw_emu_oled_takes_data(emu_chip *chip);

int gw_emu_oled_line(const emu_chip *chip, const uint8_t *bytes);
int gw_emu_oled_multiplex(const emu_chip *chip, const uint8_t *bytes);
int gw_emu_oled_phases(const emu_chip *chip, const uint8_t *bytes);
int gw_emu_oled_lock(const emu_chip *chip, const uint8_t *bytes);
/* The pages (or rows) that a scroll moves. */
int gw_emu_oled_scroll_range(const emu_chip *chip, const uint8_t *bytes);

/* For an argument that is legal when its other bits are as the datasheet draws them. */
static inline int bit_fields(uint8_t argument, int free_bits, int fixed_bits) {
    return legal_if((argument & ~free_bits) == fixed_bits, argument);
}

#endif
