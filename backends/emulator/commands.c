/* Each controller's opcodes, legal arguments and reset values. */
#include "backends/emulator/chip.h"

#include <string.h>

enum {
    ANY_1306 = SSD1306 | SSD1306B,
    SSD_64 = ANY_1306 | SSD1309,
    SSD_MONO = SSD_64 | SSD1307,
    MONO = SSD_MONO | SH1106,
    ALL = MONO | SSD1327
};

static int legal_if(bool legal, int value) {
    return legal ? value : UNKNOWN;
}

static int one_of(const char *legal, size_t count, uint8_t value) {
    return legal_if(memchr(legal, value, count) != NULL, value);
}

static int any(const emu_chip *chip, const uint8_t *bytes) {
    (void)chip;
    return bytes[1];
}

static int scan(const emu_chip *chip, const uint8_t *bytes) {
    return legal_if(chip->model->kind == SH1106 || (bytes[0] & 7) == 0, bytes[0] >> 3 & 1);
}

static int line(const emu_chip *chip, const uint8_t *bytes) {
    return legal_if(bytes[1] < chip->model->rows, bytes[1]);
}

static int multiplex(const emu_chip *chip, const uint8_t *bytes) {
    return legal_if(chip->model->kind == SH1106 || bytes[1] >= 0x0F, line(chip, bytes));
}

static int contrast(const emu_chip *chip, const uint8_t *bytes) {
    return legal_if(chip->model->kind != SSD1306B || bytes[1] != 0, bytes[1]);
}

static int phases(const emu_chip *chip, const uint8_t *bytes) {
    (void)chip;
    return legal_if((bytes[1] & 0x0F) != 0 && (bytes[1] & 0xF0) != 0, bytes[1]);
}

static int com_pins(const emu_chip *chip, const uint8_t *bytes) {
    emu_kind kind = chip->model->kind;
    return one_of("\x12\x02\x22\x32", kind == SSD1307 ? 1 : kind == SH1106 ? 2 : 4, bytes[1]);
}

static int vcomh(const emu_chip *chip, const uint8_t *bytes) {
    if (chip->model->kind == SSD1309) {
        return legal_if((bytes[1] & ~0x3C) == 0, bytes[1]);
    }
    return one_of("\x00\x20\x30\x10", chip->model->kind == SSD1306B ? 4 : 3, bytes[1]);
}

/* 1 for on. */
static int pump(const emu_chip *chip, const uint8_t *bytes) {
    if (chip->model->kind == SH1106) {
        return legal_if((bytes[1] & 0xFE) == 0x8A, bytes[1] & 1);
    }
    int value = one_of("\x10\x14\x15\x94\x95", chip->model->kind == SSD1306B ? 5 : 2, bytes[1]);
    return legal_if(value != UNKNOWN, value != 0x10);
}

static int lock(const emu_chip *chip, const uint8_t *bytes) {
    (void)chip;
    return legal_if(bytes[1] == 0x12 || bytes[1] == 0x16, bytes[1] == 0x16);
}

static int mode(const emu_chip *chip, const uint8_t *bytes) {
    (void)chip;
    return legal_if((bytes[1] & 3) != 3, bytes[1] & 3);
}

/* Commands whose argument is legal when its reserved bits are as the datasheet draws them. */
static int bit_fields(const emu_chip *chip, const uint8_t *bytes) {
    static const struct {
        uint8_t opcode, free_bits, fixed_bits;
    } layouts[] = {{0xA0, 0x57, 0}, {0xAB, 0x01, 0}, {0xAD, 0x30, 0},   {0xB5, 0x03, 0},
                   {0xB6, 0x0F, 0}, {0xBC, 0x0F, 0}, {0xBE, 0x07, 0},   {0xD6, 0x01, 0},
                   {0xDC, 0x03, 0}, {0x23, 0x3F, 0}, {0xD5, 0x03, 0x60}};
    (void)chip;
    size_t i = 0;
    while (layouts[i].opcode != bytes[0]) {
        i++;
    }
    return legal_if((bytes[1] & ~layouts[i].free_bits) == layouts[i].fixed_bits, bytes[1]);
}

static int range(int first, int last, int count) {
    return legal_if(first <= last && last < count, first | last << 8);
}

static int column_window(const emu_chip *chip, const uint8_t *bytes) {
    return range(bytes[1], bytes[2], chip->model->kind == SSD1327 ? 64 : 128);
}

static int row_window(const emu_chip *chip, const uint8_t *bytes) {
    if (chip->model->kind == SSD1327) {
        return range(bytes[1], bytes[2], chip->model->rows);
    }
    return range(bytes[1] & 7, bytes[2] & 7, (chip->model->rows + 7) / 8);
}

/* The pages (or rows) that a scroll moves. */
static int scroll_range(const emu_chip *chip, const uint8_t *bytes) {
    bool vertical = bytes[0] == 0x29 || bytes[0] == 0x2A;
    int first_max = vertical && chip->model->kind == SSD1309 ? 1 : 0;
    return legal_if(bytes[1] <= first_max && bytes[3] < 8,
                    range(bytes[2], bytes[4], chip->model->kind == SSD1327 ? 128 : 8));
}

static int scroll_area(const emu_chip *chip, const uint8_t *bytes) {
    return legal_if(bytes[1] + bytes[2] <= chip->registers[REG_MULTIPLEX] + 1 &&
                        chip->registers[REG_START_LINE] < bytes[2],
                    0);
}

static int grey_table(const emu_chip *chip, const uint8_t *bytes) {
    (void)chip;
    int width = 0;
    for (int level = 1; level <= 15; level++) {
        if (bytes[level] <= width || bytes[level] > 63) {
            return UNKNOWN;
        }
        width = bytes[level];
    }
    return width;
}

/* Without a decoder, the value is the opcode's distance from the first of its range. */
static const emu_command commands[] = {
    {0x00, 0x0F, MONO, 0, REG_COLUMN_LOW, NULL},
    {0x10, 0x17, SSD_MONO, 0, REG_COLUMN_HIGH, NULL},
    {0x10, 0x18, SH1106, 0, REG_COLUMN_HIGH, NULL},
    {0xB0, 0xB7, SSD_64 | SH1106, 0, REG_PAGE, NULL},
    {0xB0, 0xB4, SSD1307, 0, REG_PAGE, NULL},
    {0x20, 0x20, SSD_MONO, 1, REG_MODE, mode},
    {0x21, 0x21, SSD_MONO, 2, REG_COLUMN_WINDOW, column_window},
    {0x22, 0x22, SSD_MONO, 2, REG_ROW_WINDOW, row_window},
    {0x15, 0x15, SSD1327, 2, REG_COLUMN_WINDOW, column_window},
    {0x75, 0x75, SSD1327, 2, REG_ROW_WINDOW, row_window},
    {0xE0, 0xE0, SH1106, 0, REG_MODIFYING, NULL},
    {0xEE, 0xEE, SH1106, 0, REG_MODIFYING, NULL},

    {0x26, 0x27, ANY_1306, 6, REG_SCROLL_SETUP, scroll_range},
    {0x26, 0x27, SSD1309 | SSD1327, 7, REG_SCROLL_SETUP, scroll_range},
    {0x29, 0x2A, ANY_1306, 5, REG_SCROLL_SETUP, scroll_range},
    {0x29, 0x2A, SSD1309, 7, REG_SCROLL_SETUP, scroll_range},
    {0x2C, 0x2D, SSD1306B, 6, REG_SCROLL_STEP, scroll_range},
    {0x2C, 0x2D, SSD1309, 7, REG_SCROLL_STEP, scroll_range},
    {0x2E, 0x2F, SSD_MONO | SSD1327, 0, REG_SCROLLING, NULL},
    {0xA3, 0xA3, SSD_64, 2, REG_UNUSED, scroll_area},
    {0x23, 0x23, ANY_1306, 1, REG_FADE, bit_fields},
    {0xD6, 0xD6, ANY_1306, 1, REG_ZOOM, bit_fields},

    {0x40, 0x7F, SSD_64 | SH1106, 0, REG_START_LINE, NULL},
    {0x40, 0x66, SSD1307, 0, REG_START_LINE, NULL},
    {0xA1, 0xA1, SSD1327, 1, REG_START_LINE, line},
    {0xD3, 0xD3, MONO, 1, REG_OFFSET, line},
    {0xA2, 0xA2, SSD1327, 1, REG_OFFSET, line},
    {0xA8, 0xA8, ALL, 1, REG_MULTIPLEX, multiplex},
    {0xA0, 0xA1, MONO, 0, REG_REMAP, NULL},
    {0xA0, 0xA0, SSD1327, 1, REG_REMAP, bit_fields},
    {0xC0, 0xCF, MONO, 0, REG_SCAN, scan},
    {0xDA, 0xDA, MONO, 1, REG_COM_PINS, com_pins},

    {0xAE, 0xAF, ALL, 0, REG_ON, NULL},
    {0xA4, 0xA5, MONO, 0, REG_ALL_LIT, NULL},
    {0xA6, 0xA7, MONO, 0, REG_INVERTED, NULL},
    {0xA4, 0xA7, SSD1327, 0, REG_GREY_MODE, NULL},
    {0x81, 0x81, ALL, 1, REG_CONTRAST, contrast},
    {0xB8, 0xB8, SSD1327, 15, REG_WIDEST_GREY, grey_table},
    {0xB9, 0xB9, SSD1327, 0, REG_WIDEST_GREY, NULL},

    {0x8D, 0x8D, ANY_1306, 1, REG_PUMP, pump},
    {0xAD, 0xAD, SH1106, 1, REG_PUMP, pump},
    {0x30, 0x33, SH1106, 0, REG_PUMP_LEVEL, NULL},
    {0xAD, 0xAD, SSD1306B, 1, REG_IREF, bit_fields},
    {0xAB, 0xAB, SSD1327, 1, REG_REGULATOR, bit_fields},
    {0xD5, 0xD5, MONO, 1, REG_CLOCK, any},
    {0xB3, 0xB3, SSD1327, 1, REG_CLOCK, any},
    {0xD9, 0xD9, MONO, 1, REG_PHASES, phases},
    {0xB1, 0xB1, SSD1327, 1, REG_PHASES, phases},
    {0xDB, 0xDB, SSD_MONO, 1, REG_VCOMH, vcomh},
    {0xDB, 0xDB, SH1106, 1, REG_VCOMH, any},
    {0xBE, 0xBE, SSD1327, 1, REG_VCOMH, bit_fields},
    {0xBC, 0xBC, SSD1327, 1, REG_PRECHARGE, bit_fields},
    {0xB6, 0xB6, SSD1327, 1, REG_SECOND_PRECHARGE, bit_fields},
    {0xD5, 0xD5, SSD1327, 1, REG_FUNCTIONS, bit_fields},

    {0xFD, 0xFD, SSD1309 | SSD1327, 1, REG_LOCKED, lock},
    {0xDC, 0xDC, SSD1309, 1, REG_UNUSED, bit_fields},
    {0xB5, 0xB5, SSD1327, 1, REG_UNUSED, bit_fields},
    {0xE3, 0xE3, MONO, 0, REG_UNUSED, NULL},
    {0x84, 0x86, SSD1327, 0, REG_UNUSED, NULL},
    {0xB2, 0xB2, SSD1327, 0, REG_UNUSED, NULL},
    {0xBB, 0xBB, SSD1327, 0, REG_UNUSED, NULL},
};

const emu_command *gw_emu_find_command(const emu_model *model, uint8_t opcode) {
    for (size_t i = 0; i < sizeof commands / sizeof commands[0]; i++) {
        const emu_command *command = &commands[i];
        if ((command->kinds & model->kind) != 0 && opcode >= command->first &&
            opcode <= command->last) {
            return command;
        }
    }
    return NULL;
}

/* Voltages and timings do not change the emulated picture, so for them 0 stands for "known". */
void gw_emu_reset_registers(emu_chip *chip) {
    const emu_model *model = chip->model;
    bool grey = model->kind == SSD1327;
    int *registers = chip->registers;
    memset(chip->registers, 0, sizeof chip->registers);
    registers[REG_MULTIPLEX] = model->rows - 1;
    registers[REG_COM_PINS] = 0x12;
    registers[REG_PHASES] = grey ? 0x74 : 0x22;
    registers[REG_PUMP] = model->kind == SH1106;
    registers[REG_REGULATOR] = 1;
    registers[REG_MODE] = grey ? MODE_HORIZONTAL : MODE_PAGE;
    registers[REG_COLUMN_WINDOW] = (grey ? 63 : 127) << 8;
    registers[REG_ROW_WINDOW] = (grey ? 127 : (model->rows - 1) / 8) << 8;
    chip->column = chip->row = 0;
    chip->column_before_modifying = UNKNOWN;
    chip->low_given = chip->high_given = chip->page_given = false;
    chip->pending = NULL;
    chip->pumping = false;
}
