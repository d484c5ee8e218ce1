/* The page-packed LCDs: UC1701, and ST7567, which stands for the ST7565 too. A 1 is dark. */
#include "backends/emulator/matrix/pointer.h"
#include "backends/emulator/matrix/scan.h"
#include "backends/emulator/models.h"

#include <string.h>

enum { ST7567 = 1, UC1701 = 2, BOTH = ST7567 | UC1701 };

enum { ALL_STAGES = 7, AFTER_RESET_US = 6000 };

/* Glass with a row offset is upright under that start line, so this counts from there. */
static int from_upright(const emu_chip *chip, int line) {
    return (line + chip->model->rows - chip->glass->row_offset) % chip->model->rows;
}

static int start_line(const emu_chip *chip, const uint8_t *bytes) {
    return from_upright(chip, bytes[0] - 0x40);
}

static int scan(const emu_chip *chip, const uint8_t *bytes) {
    (void)chip;
    return legal_if((bytes[0] & 7) == 0, bytes[0] >> 3 & 1);
}

static int contrast(const emu_chip *chip, const uint8_t *bytes) {
    (void)chip;
    return legal_if(bytes[1] <= 63, bytes[1]);
}

static int booster(const emu_chip *chip, const uint8_t *bytes) {
    return chip->model->kind == UC1701 ? 0 : legal_if(bytes[1] <= 3, bytes[1]);
}

/* Page 8 is the icon row, which no glass here shows. FC to FF are test modes. */
static const emu_command commands[] = {
    {0x00, 0x0F, BOTH, 0, REG_COLUMN_LOW, NULL},
    {0x10, 0x18, BOTH, 0, REG_COLUMN_HIGH, NULL},
    {0xB0, 0xB8, BOTH, 0, REG_PAGE, NULL},
    {0x40, 0x7F, BOTH, 0, REG_START_LINE, start_line},
    {0xA0, 0xA1, BOTH, 0, REG_REMAP, NULL},
    {0xC0, 0xCF, BOTH, 0, REG_SCAN, scan},
    {0xA4, 0xA5, BOTH, 0, REG_ALL_LIT, NULL},
    {0xA6, 0xA7, BOTH, 0, REG_INVERTED, NULL},
    {0xAE, 0xAF, BOTH, 0, REG_ON, NULL},
    {0x20, 0x27, BOTH, 0, REG_RATIO, NULL},
    {0x28, 0x2F, BOTH, 0, REG_PUMP, NULL},
    {0x81, 0x81, BOTH, 1, REG_CONTRAST, contrast},
    {0xA2, 0xA3, BOTH, 0, REG_BIAS, NULL},
    {0xF8, 0xF8, BOTH, 1, REG_PUMP_LEVEL, booster},
    {0xE2, 0xE2, BOTH, 0, REG_SOFT_RESET, NULL},
    {0xE3, 0xE3, BOTH, 0, REG_UNUSED, NULL},
    {0xAC, 0xAC, UC1701, 0, REG_UNUSED, NULL},
    {0xAD, 0xAD, UC1701, 1, REG_UNUSED, gw_emu_any_byte},
};

/* The ratio and the contrast belong to the glass, so their reset values are as good as unknown. */
static void soft_reset(emu_chip *chip) {
    chip->registers[REG_START_LINE] = from_upright(chip, 0);
    chip->registers[REG_SCAN] = chip->registers[REG_PUMP_LEVEL] = 0;
    chip->registers[REG_RATIO] = chip->registers[REG_CONTRAST] = UNKNOWN;
    gw_emu_home_pointer(matrix_of(chip));
}

static void reset(emu_chip *chip) {
    matrix_of(chip)->habits = (matrix_habits){
        .past_last_column = PAST_END_STAYS, .page_keeps_column = true, .fixed_commons = true};
    memset(chip->registers, 0, sizeof chip->registers);
    /* No command sets these two: the module's straps and wires do. */
    chip->registers[REG_MULTIPLEX] = chip->glass->height - 1;
    chip->registers[REG_OFFSET] = chip->glass->row_offset;
    chip->registers[REG_MODE] = MODE_PAGE;
    chip->asleep = true;
    soft_reset(chip);
}

static void start(emu_chip *chip) {
    gw_emu_occupy(chip, AFTER_RESET_US, "power-up or reset");
}

static void inherit(emu_chip *chip, bool lit) {
    /* An opcode of each setting that an earlier program may have left changed. */
    static const uint8_t opcodes[] = {0x40, 0xA0, 0xA2, 0xA4, 0xA6, 0xC0};
    gw_emu_forget(chip, opcodes, sizeof opcodes);
    gw_emu_lose_pointer(matrix_of(chip));
    chip->registers[REG_ON] = lit;
    chip->registers[REG_PUMP] = lit ? ALL_STAGES : 0;
    chip->asleep = !lit;
}

static const char *doubt(const emu_chip *chip) {
    const int *registers = chip->registers;
    if (registers[REG_ON] == 0) {
        return NULL;
    }
    if (registers[REG_PUMP] != ALL_STAGES) {
        return "the glass is blank without the booster, regulator and follower of 2F";
    }
    if (registers[REG_RATIO] == UNKNOWN || registers[REG_CONTRAST] == UNKNOWN) {
        return "the ratio or the contrast has an unknown value, so the glass may be blank or black";
    }
    const char *unknown = gw_emu_doubt_registers(const_matrix_of(chip));
    return unknown != NULL ? unknown : gw_emu_doubt_ram(const_matrix_of(chip));
}

static void obey(emu_chip *chip, int target, int value) {
    int before = chip->registers[target];
    chip->registers[target] = value;
    chip->asleep = chip->registers[REG_ON] == 0;
    gw_emu_move_pointer(matrix_of(chip), target, before);
    if (target == REG_SOFT_RESET) {
        soft_reset(chip);
    } else if (target == REG_ON && before == 0 && doubt(chip) != NULL) {
        gw_emu_violate(chip, "at AF, %s", doubt(chip));
    }
}

static void take_data(emu_chip *chip, uint8_t byte) {
    gw_emu_write_page_byte(matrix_of(chip), byte);
}

static void draw(const emu_chip *chip, uint8_t *pixels) {
    if (chip->registers[REG_PUMP] == ALL_STAGES) {
        gw_emu_scan(const_matrix_of(chip), pixels);
    }
}

static const emu_family family = {.chip_size = sizeof(emu_matrix),
                                  .commands = commands,
                                  .command_count = EMU_COUNT(commands),
                                  .medium = EMU_INK,
                                  .has_backlight = true,
                                  .reset = reset,
                                  .start = start,
                                  .inherit = inherit,
                                  .obey = obey,
                                  .take_data = take_data,
                                  .draw = draw,
                                  .doubt = doubt};

#define MODEL(chip)                                                                                \
    .name = #chip, .family = &family, .kind = (chip), .columns = 132, .rows = 64, .reset_us = 3

const emu_model gw_emu_st7567 = {MODEL(ST7567), .interfaces = EMU_EVERY_BUS, .address = 0x3F};
const emu_model gw_emu_uc1701 = {MODEL(UC1701), .interfaces = EMU_NO_I2C};
