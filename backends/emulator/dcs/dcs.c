/* Resets, sleep, the waits round them, and what the picture depends on. */
#include "backends/emulator/dcs/dcs.h"

#include "backends/emulator/models.h"

#include <string.h>

enum { SHORT_WAIT_US = 5000, LONG_WAIT_US = 120000, UNLOCKED = 2 };

/* One of the GC9A01's drivers does without this command of the vendor's list. */
enum { OPTIONAL_TUNING = 0x70 };

/* RAM, its access and its pixel format are left alone. The window depends on the access. */
static void soft_reset(emu_chip *chip) {
    emu_dcs *dcs = dcs_of(chip);
    int *registers = chip->registers;
    memset(dcs->tuning, 0, sizeof dcs->tuning);
    registers[DCS_AWAKE] = registers[DCS_ON] = registers[DCS_INVERTED] = 0;
    registers[DCS_SCROLL_START] = registers[DCS_UNLOCK] = 0;
    registers[DCS_SCROLL_AREA] = pair(0, chip->model->rows - 1);
    registers[DCS_SCAN] = chip->model->kind == GC9A01 ? UNKNOWN : 0;
    registers[DCS_COLUMNS] = registers[DCS_ROWS] = dcs->column = UNKNOWN;
    chip->asleep = true;
}

static void reset(emu_chip *chip) {
    soft_reset(chip);
    chip->registers[DCS_ACCESS] = 0;
    chip->registers[DCS_PIXEL_BYTES] = 3;
    gw_emu_dcs_forget_ram(dcs_of(chip));
}

static void start(emu_chip *chip) {
    gw_emu_occupy(chip, SHORT_WAIT_US, "power-up or reset");
    dcs_of(chip)->may_switch_at = chip->now + LONG_WAIT_US;
}

static bool is_tuning(const emu_chip *chip, int opcode) {
    const emu_command *command = gw_emu_find_command(chip->model, (uint8_t)opcode);
    return command != NULL && command->target == DCS_TUNING;
}

static void inherit(emu_chip *chip, bool lit) {
    /* An opcode of each setting that an earlier program may have left changed. */
    static const uint8_t opcodes[] = {0x13, 0x20, 0x33, 0x36, 0x3A};
    gw_emu_forget(chip, opcodes, sizeof opcodes);
    if (lit) {
        chip->registers[DCS_AWAKE] = chip->registers[DCS_ON] = 1;
        chip->registers[DCS_SCAN] = 0;
        chip->asleep = false;
        dcs_of(chip)->may_switch_at = 0;
        for (int opcode = 0; opcode < 256; opcode++) {
            dcs_of(chip)->tuning[opcode] = TUNING_GIVEN;
        }
    }
}

static bool is_lit(const emu_chip *chip) {
    return chip->registers[DCS_AWAKE] == 1 && chip->registers[DCS_ON] == 1;
}

static const char *doubt_about_geometry(const emu_chip *chip) {
    int start_row = chip->registers[DCS_SCROLL_START] - 1;
    int area = chip->registers[DCS_SCROLL_AREA];
    if (!gw_emu_knows(chip, DCS_PICTURE_COUNT) || (start_row >= 0 && area == UNKNOWN)) {
        return "the glass is lit through a register of unknown value";
    }
    return start_row >= 0 && (start_row < first_of(area) || start_row > last_of(area))
               ? "the scroll of 37 starts outside the area of 33"
               : NULL;
}

static const char *doubt_about_tuning(const emu_chip *chip) {
    const emu_dcs *dcs = const_dcs_of(chip);
    for (int opcode = 0; opcode < 256; opcode++) {
        if (dcs->tuning[opcode] == TUNING_SPOILT) {
            return "the glass is lit through tuning of unknown value";
        }
        if (chip->model->kind == GC9A01 && dcs->tuning[opcode] == TUNING_DEFAULT &&
            opcode != OPTIONAL_TUNING && is_tuning(chip, opcode)) {
            return "the glass needs the whole of the vendor's list, after FE and EF";
        }
    }
    return chip->registers[DCS_SCAN] == SCAN_UNVERIFIED
               ? "the picture is unverified for this setting of the scan (B6, or an ST7789's C0)"
               : NULL;
}

static const char *doubt(const emu_chip *chip) {
    if (!is_lit(chip)) {
        return NULL;
    }
    const char *why = doubt_about_tuning(chip);
    why = why != NULL ? why : doubt_about_geometry(chip);
    return why != NULL || gw_emu_dcs_shows_known_ram(const_dcs_of(chip))
               ? why
               : "the glass shows unknown RAM";
}

static void draw(const emu_chip *chip, uint8_t *pixels) {
    if (is_lit(chip) && doubt_about_geometry(chip) == NULL) {
        gw_emu_dcs_show(const_dcs_of(chip), pixels);
    }
}

static void pause_after(emu_chip *chip, const char *command) {
    gw_emu_occupy(chip, chip->model->kind == ST7735 ? LONG_WAIT_US : SHORT_WAIT_US, command);
}

static void sleep_or_wake(emu_chip *chip, bool changes) {
    emu_dcs *dcs = dcs_of(chip);
    if (changes && chip->now < dcs->may_switch_at) {
        gw_emu_violate(chip, "command %02X less than 120 ms after a reset, a sleep or a waking",
                       chip->bytes[0]);
    }
    if (changes) {
        dcs->may_switch_at = chip->now + LONG_WAIT_US;
    }
    chip->asleep = chip->registers[DCS_AWAKE] == 0;
    pause_after(chip, chip->asleep ? "command 10" : "command 11");
}

static void tune(emu_chip *chip, int value) {
    if (chip->model->kind != GC9A01 || chip->registers[DCS_UNLOCK] == UNLOCKED) {
        dcs_of(chip)->tuning[chip->bytes[0]] = value == UNKNOWN ? TUNING_SPOILT : TUNING_GIVEN;
    }
}

static void obey(emu_chip *chip, int target, int value) {
    bool was_lit = is_lit(chip);
    bool changes = chip->registers[target] != value;
    chip->registers[target] = value;
    if (target == DCS_WRITE) {
        gw_emu_dcs_begin_write(dcs_of(chip));
    } else if (target >= DCS_ACCESS && target <= DCS_ROWS) {
        dcs_of(chip)->column = UNKNOWN;
    } else if (target == DCS_AWAKE) {
        sleep_or_wake(chip, changes);
    } else if (target == DCS_SOFT_RESET) {
        soft_reset(chip);
        pause_after(chip, "command 01");
        dcs_of(chip)->may_switch_at = chip->now + LONG_WAIT_US;
    } else if (target == DCS_TUNING) {
        tune(chip, value);
    } else if (target == DCS_NOP && chip->model->kind == GC9A01) {
        gw_emu_violate(chip, "a NOP, after which this chip is said to misbehave");
    }
    if (!was_lit && doubt(chip) != NULL) {
        gw_emu_violate(chip, "at %02X, %s", chip->bytes[0], doubt(chip));
    }
}

static const emu_family family = {.chip_size = sizeof(emu_dcs),
                                  .commands = gw_emu_dcs_commands,
                                  .command_count = DCS_COMMAND_COUNT,
                                  .medium = EMU_COLOR,
                                  .has_backlight = true,
                                  .reset = reset,
                                  .start = start,
                                  .inherit = inherit,
                                  .obey = obey,
                                  .take_data = gw_emu_dcs_take_data,
                                  .end_data = gw_emu_dcs_end_data,
                                  .draw = draw,
                                  .doubt = doubt};

#define MODEL(chip, width, height)                                                                 \
    {                                                                                              \
        .name = #chip, .family = &family, .kind = (chip), .columns = (width), .rows = (height),    \
        .reset_us = 10, .interfaces = EMU_NO_I2C, .data_arguments = true,                          \
        .drops_partial_words = true                                                                \
    }

const emu_model gw_emu_st7735 = MODEL(ST7735, 128, 160);
const emu_model gw_emu_st7735_wide = MODEL(ST7735, 132, 162);
const emu_model gw_emu_st7735_square = MODEL(ST7735, 132, 132);
const emu_model gw_emu_st7789 = MODEL(ST7789, 240, 320);
const emu_model gw_emu_ili9341 = MODEL(ILI9341, 240, 320);
const emu_model gw_emu_gc9a01 = MODEL(GC9A01, 240, 240);
