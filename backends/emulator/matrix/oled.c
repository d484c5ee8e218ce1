#include "backends/emulator/matrix/oled.h"

#include "backends/emulator/matrix/pointer.h"
#include "backends/emulator/matrix/scan.h"
#include "backends/emulator/matrix/supply.h"

#include <string.h>

enum { TWO_FRAMES_US = 20000, SH1106_AFTER_RESET_US = 2, INTERNAL_IREF = 0x10 };

/* Voltages and timings do not change the emulated picture, so for them 0 stands for "known". */
void gw_emu_oled_reset(emu_chip *chip) {
    memset(chip->registers, 0, sizeof chip->registers);
    chip->registers[REG_MULTIPLEX] = chip->model->rows - 1;
    chip->registers[REG_REGULATOR] = 1;
    chip->asleep = true;
    gw_emu_home_pointer(matrix_of(chip));
    gw_emu_supply_reset(matrix_of(chip));
}

void gw_emu_oled_start(emu_chip *chip) {
    if (is_one_of(chip, SH1106) && chip->was_reset) {
        gw_emu_occupy(chip, SH1106_AFTER_RESET_US, "reset");
    }
    gw_emu_supply_start(matrix_of(chip));
}

/* The host goes on holding the supply's switch. */
void gw_emu_oled_survive(emu_chip *chip, const emu_chip *before) {
    matrix_of(chip)->supplied = const_matrix_of(before)->supplied;
}

void gw_emu_oled_inherit(emu_chip *chip, bool lit) {
    gw_emu_lose_pointer(matrix_of(chip));
    if (lit) {
        chip->registers[REG_ON] = 1;
        chip->registers[REG_IREF] = chip->glass->lacks_resistor ? INTERNAL_IREF : 0;
        chip->asleep = false;
        gw_emu_supply_inherit(matrix_of(chip));
    }
}

/* The motion is not modelled: a scroll leaves RAM to be written again, as the datasheets ask. */
static void scroll(emu_matrix *matrix, int target) {
    emu_chip *chip = &matrix->chip;
    bool running = chip->registers[REG_SCROLLING] != 0;
    if (target != REG_SCROLLING && running) {
        gw_emu_violate(chip, "command %02X while scrolling; send 2E first", chip->bytes[0]);
    }
    if (target == REG_SCROLL_STEP) {
        int pages = chip->registers[target] == UNKNOWN ? pair(0, 7) : chip->registers[target];
        if (chip->now < matrix->step_ends_at) {
            gw_emu_violate(chip, "scroll steps less than two frames apart");
        }
        matrix->step_ends_at = chip->now + TWO_FRAMES_US;
        gw_emu_forget_rows(matrix, 8 * first_of(pages), 8 * (last_of(pages) - first_of(pages) + 1));
    } else if (target == REG_SCROLLING && running) {
        gw_emu_forget_rows(matrix, 0, chip->model->rows);
    }
}

static void switch_glass(emu_chip *chip, int before) {
    chip->asleep = chip->registers[REG_ON] == 0;
    if (chip->registers[REG_ON] != 1) {
        chip->shown_at = 0;
        return;
    }
    gw_emu_supply_light(matrix_of(chip), before);
    if (before != 1) {
        const char *doubt = chip->model->family->doubt(chip);
        if (doubt != NULL) {
            gw_emu_violate(chip, "at AF, %s", doubt);
        }
        chip->shown_at = chip->now + chip->model->show_us;
    }
}

void gw_emu_oled_obey(emu_chip *chip, int target, int value) {
    int before = chip->registers[target];
    int locked = target == REG_LOCKED ? 0 : chip->registers[REG_LOCKED];
    if (locked == 1) {
        return;
    }
    bool addresses = target > REG_MODE && target <= REG_MODIFYING;
    bool perhaps_ignored = locked == UNKNOWN && (addresses || value != before);
    chip->registers[target] = perhaps_ignored ? UNKNOWN : value;

    if (target == REG_ON) {
        switch_glass(chip, before);
    } else if (target == REG_PUMP) {
        gw_emu_supply_pump(matrix_of(chip), before);
    } else if (target == REG_SCROLLING || target == REG_SCROLL_SETUP || target == REG_SCROLL_STEP) {
        scroll(matrix_of(chip), target);
    } else {
        gw_emu_move_pointer(matrix_of(chip), target, before);
    }
}

bool gw_emu_oled_takes_data(emu_chip *chip) {
    if (chip->registers[REG_LOCKED] == 1) {
        return false;
    }
    if (chip->registers[REG_SCROLLING] == 1 || chip->now < matrix_of(chip)->step_ends_at) {
        gw_emu_violate(chip, "RAM written while it scrolls");
    }
    if (chip->registers[REG_REGULATOR] == 0) {
        gw_emu_violate(chip, "RAM written with the logic regulator off");
    }
    return true;
}

static bool fades_or_blinks(const emu_chip *chip) {
    return chip->registers[REG_FADE] >= 0x10;
}

static bool has_current(const emu_chip *chip) {
    return !chip->glass->lacks_resistor || (chip->registers[REG_IREF] & INTERNAL_IREF) != 0;
}

/* A fade or a blink is shown at its darkest. */
static bool shines(const emu_chip *chip) {
    return gw_emu_has_voltage(const_matrix_of(chip)) && has_current(chip) && !fades_or_blinks(chip);
}

void gw_emu_oled_draw(const emu_chip *chip, uint8_t *pixels) {
    if (shines(chip)) {
        gw_emu_scan(const_matrix_of(chip), pixels);
    }
}

const char *gw_emu_oled_doubt(const emu_chip *chip) {
    const int *registers = chip->registers;
    if (registers[REG_ON] == 0) {
        return NULL;
    }
    const char *doubt = gw_emu_doubt_registers(const_matrix_of(chip));
    if (doubt != NULL) {
        return doubt;
    }
    if (registers[REG_SCROLLING] != 0 || registers[REG_ZOOM] != 0 || fades_or_blinks(chip)) {
        return "scrolling, fading or zoom is on, and spoils the picture";
    }
    if (registers[REG_REGULATOR] == 0) {
        return "the logic regulator is off";
    }
    if (!has_current(chip)) {
        return "this board has no IREF resistor, and stays dark without AD 30";
    }
    return shines(chip) ? gw_emu_doubt_ram(const_matrix_of(chip)) : NULL;
}

int gw_emu_oled_line(const emu_chip *chip, const uint8_t *bytes) {
    return legal_if(bytes[1] < chip->model->rows, bytes[1]);
}

int gw_emu_oled_multiplex(const emu_chip *chip, const uint8_t *bytes) {
    return legal_if(is_one_of(chip, ANY_SH) || bytes[1] >= 0x0F, gw_emu_oled_line(chip, bytes));
}

int gw_emu_oled_phases(const emu_chip *chip, const uint8_t *bytes) {
    (void)chip;
    return legal_if((bytes[1] & 0x0F) != 0 && (bytes[1] & 0xF0) != 0, bytes[1]);
}

int gw_emu_oled_lock(const emu_chip *chip, const uint8_t *bytes) {
    (void)chip;
    return legal_if(bytes[1] == 0x12 || bytes[1] == 0x16, bytes[1] == 0x16);
}

int gw_emu_oled_scroll_range(const emu_chip *chip, const uint8_t *bytes) {
    bool vertical = bytes[0] == 0x29 || bytes[0] == 0x2A;
    int first_max = vertical && is_one_of(chip, SSD1309) ? 1 : 0;
    return legal_if(bytes[1] <= first_max && bytes[3] < 8,
                    range(bytes[2], bytes[4], is_one_of(chip, SSD1327) ? 128 : 8));
}
