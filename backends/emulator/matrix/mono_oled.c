/* The 1-bit OLEDs: SSD1306, SSD1306B, SSD1307, SSD1309, SH1106 and SH1107. */
#include "backends/emulator/matrix/oled.h"
#include "backends/emulator/matrix/pointer.h"
#include "backends/emulator/matrix/supply.h"
#include "backends/emulator/models.h"

#include <string.h>

enum { SSD_64 = ANY_1306 | SSD1309, ANY_SSD = SSD_64 | SSD1307, ALL = ANY_SSD | ANY_SH };

static int one_of(const char *legal, size_t count, uint8_t value) {
    return legal_if(memchr(legal, value, count) != NULL, value);
}

static int scan(const emu_chip *chip, const uint8_t *bytes) {
    return legal_if(is_one_of(chip, ANY_SH) || (bytes[0] & 7) == 0, bytes[0] >> 3 & 1);
}

static int contrast(const emu_chip *chip, const uint8_t *bytes) {
    return legal_if(!is_one_of(chip, SSD1306B) || bytes[1] != 0, bytes[1]);
}

static int com_pins(const emu_chip *chip, const uint8_t *bytes) {
    size_t count = is_one_of(chip, SSD1307) ? 1 : is_one_of(chip, SH1106) ? 2 : 4;
    return one_of("\x12\x02\x22\x32", count, bytes[1]);
}

static int vcomh(const emu_chip *chip, const uint8_t *bytes) {
    if (is_one_of(chip, SSD1309)) {
        return bit_fields(bytes[1], 0x3C, 0);
    }
    return one_of("\x00\x20\x30\x10", is_one_of(chip, SSD1306B) ? 4 : 3, bytes[1]);
}

/* 1 for on. */
static int pump(const emu_chip *chip, const uint8_t *bytes) {
    if (is_one_of(chip, ANY_SH)) {
        bool legal = is_one_of(chip, SH1106) ? (bytes[1] & 0xFE) == 0x8A : bytes[1] >> 4 == 8;
        return legal_if(legal, bytes[1] & 1);
    }
    int value = one_of("\x10\x14\x15\x94\x95", is_one_of(chip, SSD1306B) ? 5 : 2, bytes[1]);
    return legal_if(value != UNKNOWN, value != 0x10);
}

static int mode(const emu_chip *chip, const uint8_t *bytes) {
    if (is_one_of(chip, SH1107)) {
        return bytes[0] == 0x20 ? MODE_PAGE : MODE_COLUMN;
    }
    return legal_if((bytes[1] & 3) != 3, bytes[1] & 3);
}

static int few_bits(const emu_chip *chip, const uint8_t *bytes) {
    (void)chip;
    int free_bits = bytes[0] == 0x23 ? 0x3F : bytes[0] == 0xAD ? 0x30 : bytes[0] == 0xDC ? 3 : 1;
    return bit_fields(bytes[1], free_bits, 0);
}

static int column_window(const emu_chip *chip, const uint8_t *bytes) {
    return range(bytes[1], bytes[2], chip->model->columns);
}

static int page_window(const emu_chip *chip, const uint8_t *bytes) {
    return range(bytes[1] & 7, bytes[2] & 7, (chip->model->rows + 7) / 8);
}

static int scroll_area(const emu_chip *chip, const uint8_t *bytes) {
    return legal_if(bytes[1] + bytes[2] <= chip->registers[REG_MULTIPLEX] + 1 &&
                        chip->registers[REG_START_LINE] < bytes[2],
                    0);
}

static const emu_command commands[] = {
    {0x00, 0x0F, ALL, 0, REG_COLUMN_LOW, NULL},
    {0x10, 0x17, ANY_SSD | SH1107, 0, REG_COLUMN_HIGH, NULL},
    {0x10, 0x18, SH1106, 0, REG_COLUMN_HIGH, NULL},
    {0xB0, 0xB7, SSD_64 | SH1106, 0, REG_PAGE, NULL},
    {0xB0, 0xB4, SSD1307, 0, REG_PAGE, NULL},
    {0xB0, 0xBF, SH1107, 0, REG_PAGE, NULL},
    {0x20, 0x20, ANY_SSD, 1, REG_MODE, mode},
    {0x20, 0x21, SH1107, 0, REG_MODE, mode},
    {0x21, 0x21, ANY_SSD, 2, REG_COLUMN_WINDOW, column_window},
    {0x22, 0x22, ANY_SSD, 2, REG_ROW_WINDOW, page_window},
    {0xE0, 0xE0, ANY_SH, 0, REG_MODIFYING, NULL},
    {0xEE, 0xEE, ANY_SH, 0, REG_MODIFYING, NULL},

    {0x26, 0x27, ANY_1306, 6, REG_SCROLL_SETUP, gw_emu_oled_scroll_range},
    {0x26, 0x27, SSD1309, 7, REG_SCROLL_SETUP, gw_emu_oled_scroll_range},
    {0x29, 0x2A, ANY_1306, 5, REG_SCROLL_SETUP, gw_emu_oled_scroll_range},
    {0x29, 0x2A, SSD1309, 7, REG_SCROLL_SETUP, gw_emu_oled_scroll_range},
    {0x2C, 0x2D, SSD1306B, 6, REG_SCROLL_STEP, gw_emu_oled_scroll_range},
    {0x2C, 0x2D, SSD1309, 7, REG_SCROLL_STEP, gw_emu_oled_scroll_range},
    {0x2E, 0x2F, ANY_SSD, 0, REG_SCROLLING, NULL},
    {0xA3, 0xA3, SSD_64, 2, REG_UNUSED, scroll_area},
    {0x23, 0x23, ANY_1306, 1, REG_FADE, few_bits},
    {0xD6, 0xD6, ANY_1306, 1, REG_ZOOM, few_bits},

    {0x40, 0x7F, SSD_64 | SH1106, 0, REG_START_LINE, NULL},
    {0x40, 0x66, SSD1307, 0, REG_START_LINE, NULL},
    {0xDC, 0xDC, SH1107, 1, REG_START_LINE, gw_emu_oled_line},
    {0xD3, 0xD3, ALL, 1, REG_OFFSET, gw_emu_oled_line},
    {0xA8, 0xA8, ALL, 1, REG_MULTIPLEX, gw_emu_oled_multiplex},
    {0xA0, 0xA1, ALL, 0, REG_REMAP, NULL},
    {0xC0, 0xCF, ALL, 0, REG_SCAN, scan},
    {0xDA, 0xDA, ANY_SSD | SH1106, 1, REG_COM_PINS, com_pins},

    {0xAE, 0xAF, ALL, 0, REG_ON, NULL},
    {0xA4, 0xA5, ALL, 0, REG_ALL_LIT, NULL},
    {0xA6, 0xA7, ALL, 0, REG_INVERTED, NULL},
    {0x81, 0x81, ALL, 1, REG_CONTRAST, contrast},

    {0x8D, 0x8D, ANY_1306, 1, REG_PUMP, pump},
    {0xAD, 0xAD, ANY_SH, 1, REG_PUMP, pump},
    {0x30, 0x33, SH1106, 0, REG_PUMP_LEVEL, NULL},
    {0xAD, 0xAD, SSD1306B, 1, REG_IREF, few_bits},
    {0xD5, 0xD5, ALL, 1, REG_CLOCK, gw_emu_any_byte},
    {0xD9, 0xD9, ALL, 1, REG_PHASES, gw_emu_oled_phases},
    {0xDB, 0xDB, ANY_SSD, 1, REG_VCOMH, vcomh},
    {0xDB, 0xDB, ANY_SH, 1, REG_VCOMH, gw_emu_any_byte},

    {0xFD, 0xFD, SSD1309, 1, REG_LOCKED, gw_emu_oled_lock},
    {0xDC, 0xDC, SSD1309, 1, REG_UNUSED, few_bits},
    {0xE3, 0xE3, ALL, 0, REG_UNUSED, NULL},
};

static void reset(emu_chip *chip) {
    bool is_1107 = is_one_of(chip, SH1107);
    matrix_of(chip)->habits =
        (matrix_habits){.past_last_column = is_1107 ? PAST_END_WRAPS : PAST_END_UNKNOWN,
                        .page_keeps_column = is_one_of(chip, ANY_SH),
                        .remaps_on_writing = is_one_of(chip, SSD_64),
                        .columns_are_commons = is_1107,
                        .fixed_commons = is_one_of(chip, SSD1307 | SH1107)};
    gw_emu_oled_reset(chip);
    chip->registers[REG_COM_PINS] = 0x12;
    chip->registers[REG_PHASES] = 0x22;
    chip->registers[REG_PUMP] = is_one_of(chip, ANY_SH);
    chip->registers[REG_MODE] = MODE_PAGE;
    chip->registers[REG_COLUMN_WINDOW] = pair(0, 127);
    chip->registers[REG_ROW_WINDOW] = pair(0, (chip->model->rows - 1) / 8);
}

static void inherit(emu_chip *chip, bool lit) {
    /* An opcode of each setting that an earlier program may have left changed. */
    static const uint8_t opcodes[] = {0x20, 0x23, 0x2E, 0x40, 0x81, 0xA0, 0xA4, 0xA6,
                                      0xA8, 0xC0, 0xD3, 0xD6, 0xDA, 0xDC, 0xFD};
    gw_emu_forget(chip, opcodes, sizeof opcodes);
    gw_emu_oled_inherit(chip, lit);
}

static void take_data(emu_chip *chip, uint8_t byte) {
    if (gw_emu_oled_takes_data(chip)) {
        gw_emu_write_page_byte(matrix_of(chip), byte);
    }
}

static const char *doubt(const emu_chip *chip) {
    const int *registers = chip->registers;
    if (is_one_of(chip, SSD1307) && registers[REG_ON] != 0 &&
        gw_emu_knows(chip, REG_GEOMETRY_COUNT) &&
        (registers[REG_SCAN] != chip->glass->flip_rows ||
         registers[REG_OFFSET] != chip->glass->row_offset)) {
        return "the picture is unverified for any scan and offset but the glass's own";
    }
    return gw_emu_oled_doubt(chip);
}

static const emu_family family = {.chip_size = sizeof(emu_matrix),
                                  .commands = commands,
                                  .command_count = EMU_COUNT(commands),
                                  .medium = EMU_LIGHT,
                                  .reset = reset,
                                  .start = gw_emu_oled_start,
                                  .survive = gw_emu_oled_survive,
                                  .inherit = inherit,
                                  .supply = gw_emu_supply_switch,
                                  .obey = gw_emu_oled_obey,
                                  .take_data = take_data,
                                  .draw = gw_emu_oled_draw,
                                  .doubt = doubt};

#define MODEL(chip, width, height)                                                                 \
    .name = #chip, .family = &family, .kind = (chip), .columns = (width), .rows = (height),        \
    .interfaces = EMU_EVERY_BUS, .address = 0x3C

const emu_model gw_emu_ssd1306 = {MODEL(SSD1306, 128, 64), .reset_us = 3, .show_us = 100000};
const emu_model gw_emu_ssd1306b = {MODEL(SSD1306B, 128, 64), .reset_us = 3, .show_us = 100000};
const emu_model gw_emu_ssd1307 = {MODEL(SSD1307, 128, 39), .reset_us = 3, .show_us = 100000};
const emu_model gw_emu_ssd1309 = {MODEL(SSD1309, 128, 64), .reset_us = 3, .show_us = 100000};
const emu_model gw_emu_sh1106 = {MODEL(SH1106, 132, 64), .reset_us = 10, .show_us = 150000,
                                 .drops_partial_words = true};
const emu_model gw_emu_sh1107 = {MODEL(SH1107, 128, 128), .reset_us = 10, .show_us = 100000};
