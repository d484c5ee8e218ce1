#include "backends/emulator/matrix/supply.h"

#include "backends/emulator/matrix/oled_kinds.h"

enum { SETTLE_US = 100000 }; /* For a panel voltage to rise or drain. */

/* Whether an SH1107 needs its converter depends on the board, so it lights either way. */
enum { NEED_THEIR_PUMP = ANY_1306 | SH1106 };

static void voltage_rises(emu_matrix *matrix) {
    if (is_one_of(&matrix->chip, SH1106)) {
        matrix->may_light_at = matrix->chip.now + SETTLE_US;
    }
}

void gw_emu_supply_reset(emu_matrix *matrix) {
    matrix->supplied |= !matrix->chip.board->switched_supply;
    if (!matrix->chip.was_reset) {
        matrix->supplied_at_first_reset = matrix->supplied;
    }
    matrix->pumping = false;
}

void gw_emu_supply_start(emu_matrix *matrix) {
    voltage_rises(matrix);
}

void gw_emu_supply_inherit(emu_matrix *matrix) {
    matrix->pumping = is_one_of(&matrix->chip, NEED_THEIR_PUMP);
    matrix->chip.registers[REG_PUMP] = matrix->pumping;
    matrix->supplied = matrix->was_lit = true;
    matrix->may_light_at = 0;
}

void gw_emu_supply_switch(emu_chip *chip, bool on) {
    emu_matrix *matrix = matrix_of(chip);
    if (on && !matrix->supplied) {
        voltage_rises(matrix);
    } else if (!on && matrix->supplied) {
        if (chip->registers[REG_ON] != 0) {
            gw_emu_violate(chip, "panel supply cut before AE");
        } else if (is_one_of(chip, ANY_1306) &&
                   (matrix->pumping || chip->now < matrix->may_cut_supply_at)) {
            gw_emu_violate(chip, "the pump's supply may be cut only 100 ms after 8D 10");
        }
    }
    matrix->supplied = on;
}

void gw_emu_supply_pump(emu_matrix *matrix, int before) {
    emu_chip *chip = &matrix->chip;
    int pump = chip->registers[REG_PUMP];
    if (is_one_of(chip, ANY_SH) && chip->registers[REG_ON] != 0) {
        gw_emu_violate(chip, "AD while the display is on");
    }
    if (pump == 0 && matrix->pumping) {
        matrix->pumping = false;
        matrix->may_cut_supply_at = chip->now + SETTLE_US;
    } else if (pump == 1 && before != 1) {
        voltage_rises(matrix);
    }
}

/* The SSD1306's pump has its supply before the reset; a panel voltage from outside comes after. */
static bool came_in_order(const emu_matrix *matrix) {
    const emu_chip *chip = &matrix->chip;
    return !chip->board->switched_supply || !chip->was_reset || matrix->was_lit ||
           is_one_of(chip, ANY_SH) || matrix->supplied_at_first_reset == matrix->pumping;
}

void gw_emu_supply_light(emu_matrix *matrix, int before) {
    emu_chip *chip = &matrix->chip;
    matrix->pumping = chip->registers[REG_PUMP] == 1;
    if (before == 1) {
        return;
    }
    if (!matrix->supplied) {
        gw_emu_violate(chip, "AF without the panel supply");
    } else if (chip->now < matrix->may_light_at) {
        gw_emu_violate(chip, "AF less than 100 ms after the panel voltage began to rise");
    } else if (!came_in_order(matrix)) {
        gw_emu_violate(chip, "the panel supply must come on %s the first reset",
                       matrix->pumping ? "before" : "after");
    }
    matrix->was_lit = true;
}

/* A board with a pump has no other panel voltage, unless the host switches one. */
bool gw_emu_has_voltage(const emu_matrix *matrix) {
    const emu_chip *chip = &matrix->chip;
    return matrix->supplied &&
           (matrix->pumping || !is_one_of(chip, NEED_THEIR_PUMP) || chip->board->switched_supply);
}
