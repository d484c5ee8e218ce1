/* Reset, the panel supply, switching the glass on, and the waits between them. */
#include "backends/emulator/chip.h"

#include <string.h>

enum {
    SETTLE_US = 100000, /* For a panel voltage to rise or drain. */
    SH1106_AFTER_RESET_US = 2,
    SSD1327_BEFORE_RESET_US = 1000,
    SSD1327_BEFORE_COMMANDS_US = 300000
};

static bool is_1306(const emu_chip *chip) {
    return (chip->model->kind & (SSD1306 | SSD1306B)) != 0;
}

static void voltage_rises(emu_chip *chip) {
    if (chip->model->kind == SH1106) {
        chip->may_light_at = chip->now + SETTLE_US;
    }
}

void gw_emu_power_up(emu_chip *chip, const emu_glass *glass, const gw_emulator_config *config) {
    uint64_t chip_us = glass->model->kind == SSD1327 ? SSD1327_BEFORE_COMMANDS_US : 0;
    uint64_t board_us = config->no_reset_pin ? config->boot_ms * UINT64_C(1000) : 0;
    memset(chip, 0, sizeof *chip);
    chip->glass = glass;
    chip->model = glass->model;
    chip->switched_supply = config->switched_supply;
    chip->supplied = !config->switched_supply;
    chip->ready_at = chip_us > board_us ? chip_us : board_us;
    gw_emu_reset_registers(chip);
    voltage_rises(chip);
}

void gw_emu_forget_settings(emu_chip *chip) {
    /* An opcode of each setting that an earlier program may have left changed. */
    static const uint8_t opcodes[] = {0x23, 0xD6, 0x20, 0x2E, 0x40, 0x81, 0xA0, 0xA1,
                                      0xA2, 0xA4, 0xA6, 0xA8, 0xC0, 0xD3, 0xDA, 0xFD};
    for (size_t i = 0; i < sizeof opcodes; i++) {
        const emu_command *command = gw_emu_find_command(chip->model, opcodes[i]);
        if (command != NULL) {
            chip->registers[command->target] = UNKNOWN;
        }
    }
    chip->column = chip->row = UNKNOWN;
}

void gw_emu_leave_lit(emu_chip *chip) {
    chip->registers[REG_ON] = 1;
    chip->pumping = is_1306(chip) || chip->model->kind == SH1106;
    chip->registers[REG_PUMP] = chip->pumping;
    chip->supplied = chip->was_reset = chip->was_lit = true;
    chip->ready_at = chip->may_light_at = 0;
}

static void begin_reset(emu_chip *chip) {
    if (!chip->was_reset) {
        chip->supplied_at_first_reset = chip->supplied;
    }
    chip->reset_at = chip->now;
    gw_emu_reset_registers(chip);
}

static void end_reset(emu_chip *chip) {
    uint64_t since = chip->reset_at;
    if (chip->model->kind == SSD1327 && since < SSD1327_BEFORE_RESET_US) {
        since = SSD1327_BEFORE_RESET_US;
    }
    if (chip->now < since + chip->model->reset_us) {
        gw_emu_violate(chip, "reset must be held for %lu us%s",
                       (unsigned long)chip->model->reset_us,
                       since != chip->reset_at ? ", from 1 ms after power-up" : "");
    }
    if (chip->model->kind == SH1106) {
        chip->ready_at = chip->now + SH1106_AFTER_RESET_US;
    }
    chip->was_reset = true;
    voltage_rises(chip);
}

void gw_emu_drive_reset(emu_chip *chip, bool held) {
    if (held && !chip->in_reset) {
        begin_reset(chip);
    } else if (!held && chip->in_reset) {
        end_reset(chip);
    }
    chip->in_reset = held;
}

void gw_emu_drive_supply(emu_chip *chip, bool on) {
    if (on && !chip->supplied) {
        voltage_rises(chip);
    } else if (!on && chip->supplied) {
        if (chip->registers[REG_ON] != 0) {
            gw_emu_violate(chip, "panel supply cut before AE");
        } else if (is_1306(chip) && (chip->pumping || chip->now < chip->may_cut_supply_at)) {
            gw_emu_violate(chip, "the pump's supply may be cut only 100 ms after 8D 10");
        }
    }
    chip->supplied = on;
}

bool gw_emu_is_listening(emu_chip *chip) {
    if (chip->in_reset) {
        gw_emu_violate(chip, "written to during reset");
    } else if (chip->now < chip->ready_at) {
        gw_emu_violate(chip, "written to %lu us too soon after power-up or reset",
                       (unsigned long)(chip->ready_at - chip->now));
    }
    return !chip->in_reset && chip->now >= chip->ready_at;
}

/* The SSD1306's pump has its supply before the reset; a panel voltage from outside comes after. */
static void check_supply_order(emu_chip *chip) {
    if (chip->switched_supply && chip->was_reset && !chip->was_lit && chip->model->kind != SH1106 &&
        chip->supplied_at_first_reset != chip->pumping) {
        gw_emu_violate(chip, "the panel supply must come on %s the first reset",
                       chip->pumping ? "before" : "after");
    }
}

static void light(emu_chip *chip) {
    uint8_t pixels[RAM_ROWS_MAX * SEGMENTS_MAX];
    const char *doubt = gw_emu_render(chip, pixels);
    if (!chip->supplied) {
        gw_emu_violate(chip, "AF without the panel supply");
    } else if (chip->now < chip->may_light_at) {
        gw_emu_violate(chip, "AF less than 100 ms after the panel voltage began to rise");
    } else if (doubt != NULL) {
        gw_emu_violate(chip, "at AF, %s", doubt);
    }
    check_supply_order(chip);
    chip->was_lit = true;
    chip->lit_at = chip->now + chip->model->light_us;
}

static void switch_pump(emu_chip *chip, int before) {
    int pump = chip->registers[REG_PUMP];
    if (chip->model->kind == SH1106 && chip->registers[REG_ON] != 0) {
        gw_emu_violate(chip, "AD while the display is on");
    }
    if (pump == 0 && chip->pumping) {
        chip->pumping = false;
        chip->may_cut_supply_at = chip->now + SETTLE_US;
    } else if (pump == 1 && before != 1) {
        voltage_rises(chip);
    }
}

void gw_emu_switch(emu_chip *chip, emu_register target, int before) {
    if (target == REG_PUMP) {
        switch_pump(chip, before);
    } else if (chip->registers[REG_ON] == 1) {
        chip->pumping = chip->registers[REG_PUMP] == 1;
        if (before != 1) {
            light(chip);
        }
    }
}
