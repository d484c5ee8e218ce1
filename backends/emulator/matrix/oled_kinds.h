/* The OLED controllers, as bits, so that a command or a rule can list those that have it. */
#ifndef BACKENDS_EMULATOR_MATRIX_OLED_KINDS_H
#define BACKENDS_EMULATOR_MATRIX_OLED_KINDS_H

#include "backends/emulator/chip.h"

enum {
    SSD1306 = 1,
    SSD1306B = 2,
    SSD1307 = 4,
    SSD1309 = 8,
    SH1106 = 16,
    SH1107 = 32,
    SSD1322 = 64,
    SSD1327 = 128,
    ANY_1306 = SSD1306 | SSD1306B,
    ANY_SH = SH1106 | SH1107
};

static inline bool is_one_of(const emu_chip *chip, int kinds) {
    return (chip->model->kind & kinds) != 0;
}

#endif
