/* The OLEDs with 16 greys: SSD1322 and SSD1327. */
#include "backends/emulator/matrix/oled.h"
#include "backends/emulator/matrix/pointer.h"
#include "backends/emulator/matrix/supply.h"
#include "backends/emulator/models.h"

enum { BOTH = SSD1322 | SSD1327, WRITE_RAM = 0x5C };

/* Command A0, in the SSD1327's order of bits. */
enum {
    REVERSE_COLUMNS = 0x01,
    SWAP_NIBBLES = 0x02,
    VERTICAL_INCREMENT = 0x04,
    REVERSE_ROWS = 0x10,
    SPLIT_ROWS = 0x40,
    DUAL_COM = 0x100
};

/* Commands A4 to A7, in the SSD1327's order. */
enum { LOOK_NORMAL, LOOK_ALL_LIT, LOOK_ALL_DARK, LOOK_INVERTED };

enum { TABLE_IN_USE, TABLE_WAITING }; /* The SSD1322's REG_GREY_TABLE. */

static int pixels_in_column(const emu_chip *chip) {
    return is_one_of(chip, SSD1322) ? 4 : 2;
}

static int column_count(const emu_chip *chip) {
    return chip->model->columns / pixels_in_column(chip);
}

static int window(const emu_chip *chip, const uint8_t *bytes) {
    return range(bytes[1], bytes[2], bytes[0] == 0x15 ? column_count(chip) : chip->model->rows);
}

static int remap_1322(const emu_chip *chip, const uint8_t *bytes) {
    (void)chip;
    int bits = bytes[1];
    return legal_if((bits & ~0x37) == 0 && (bytes[2] & ~0x10) == 0x01,
                    (bits & 1) * VERTICAL_INCREMENT | (bits >> 1 & 1) * REVERSE_COLUMNS |
                        (bits >> 2 & 1) * SWAP_NIBBLES | (bits & REVERSE_ROWS) |
                        (bits >> 5 & 1) * SPLIT_ROWS | (bytes[2] >> 4) * DUAL_COM);
}

static int look_1322(const emu_chip *chip, const uint8_t *bytes) {
    static const int looks[] = {LOOK_ALL_DARK, LOOK_ALL_LIT, LOOK_NORMAL, LOOK_INVERTED};
    (void)chip;
    return looks[bytes[0] & 3];
}

static int partial_rows(const emu_chip *chip, const uint8_t *bytes) {
    return legal_if(window(chip, bytes) != UNKNOWN, 1);
}

static int enhancement(const emu_chip *chip, const uint8_t *bytes) {
    (void)chip;
    return legal_if(bytes[1] == 0xA2 && bytes[2] == 0x20, 0);
}

static int few_bits(const emu_chip *chip, const uint8_t *bytes) {
    static const struct {
        uint8_t opcode, free_bits, fixed_bits;
    } layouts[] = {{0xA0, 0x57, 0}, {0xAB, 0x01, 0}, {0xB5, 0x03, 0},
                   {0xB6, 0x0F, 0}, {0xBB, 0x1F, 0}, {0xBC, 0x0F, 0},
                   {0xBE, 0x07, 0}, {0xC7, 0x0F, 0}, {0xD5, 0x03, 0x60}};
    (void)chip;
    size_t i = 0;
    while (layouts[i].opcode != bytes[0]) {
        i++;
    }
    return bit_fields(bytes[1], layouts[i].free_bits, layouts[i].fixed_bits);
}

/* The SSD1327 keeps the width of level 15, to hold against its phases. */
static int grey_table(const emu_chip *chip, const uint8_t *bytes) {
    bool is_1322 = is_one_of(chip, SSD1322);
    int width = is_1322 ? -1 : 0;
    for (int level = 1; level <= FULL_LEVEL; level++) {
        if (bytes[level] <= width || bytes[level] > (is_1322 ? 180 : 63)) {
            return UNKNOWN;
        }
        width = bytes[level];
    }
    return is_1322 ? TABLE_WAITING : width;
}

/* So 00 is no NOP. */
static int use_table(const emu_chip *chip, const uint8_t *bytes) {
    (void)bytes;
    return legal_if(chip->registers[REG_GREY_TABLE] == TABLE_WAITING, TABLE_IN_USE);
}

static const emu_command commands[] = {
    {0x15, 0x15, BOTH, 2, REG_COLUMN_WINDOW, window},
    {0x75, 0x75, BOTH, 2, REG_ROW_WINDOW, window},
    {0x5C, 0x5C, SSD1322, 0, REG_UNUSED, NULL},
    {0x26, 0x27, SSD1327, 7, REG_SCROLL_SETUP, gw_emu_oled_scroll_range},
    {0x2E, 0x2F, SSD1327, 0, REG_SCROLLING, NULL},

    {0xA0, 0xA0, SSD1327, 1, REG_REMAP, few_bits},
    {0xA0, 0xA0, SSD1322, 2, REG_REMAP, remap_1322},
    {0xA1, 0xA1, BOTH, 1, REG_START_LINE, gw_emu_oled_line},
    {0xA2, 0xA2, BOTH, 1, REG_OFFSET, gw_emu_oled_line},
    {0xA8, 0xA8, SSD1327, 1, REG_MULTIPLEX, gw_emu_oled_multiplex},
    {0xCA, 0xCA, SSD1322, 1, REG_MULTIPLEX, gw_emu_oled_multiplex},
    {0xA8, 0xA8, SSD1322, 2, REG_PARTIAL, partial_rows},
    {0xA9, 0xA9, SSD1322, 0, REG_PARTIAL, NULL},

    {0xAE, 0xAF, BOTH, 0, REG_ON, NULL},
    {0xA4, 0xA7, SSD1327, 0, REG_LOOK, NULL},
    {0xA4, 0xA7, SSD1322, 0, REG_LOOK, look_1322},
    {0x81, 0x81, SSD1327, 1, REG_CONTRAST, gw_emu_any_byte},
    {0xC1, 0xC1, SSD1322, 1, REG_CONTRAST, gw_emu_any_byte},
    {0xC7, 0xC7, SSD1322, 1, REG_CURRENT, few_bits},
    {0xB8, 0xB8, BOTH, 15, REG_GREY_TABLE, grey_table},
    {0x00, 0x00, SSD1322, 0, REG_GREY_TABLE, use_table},
    {0xB9, 0xB9, BOTH, 0, REG_GREY_TABLE, NULL},

    {0xAB, 0xAB, BOTH, 1, REG_REGULATOR, few_bits},
    {0xB3, 0xB3, BOTH, 1, REG_CLOCK, gw_emu_any_byte},
    {0xB1, 0xB1, SSD1327, 1, REG_PHASES, gw_emu_oled_phases},
    {0xB1, 0xB1, SSD1322, 1, REG_PHASES, gw_emu_any_byte},
    {0xBE, 0xBE, BOTH, 1, REG_VCOMH, few_bits},
    {0xBC, 0xBC, SSD1327, 1, REG_PRECHARGE, few_bits},
    {0xBB, 0xBB, SSD1322, 1, REG_PRECHARGE, few_bits},
    {0xB6, 0xB6, BOTH, 1, REG_SECOND_PRECHARGE, few_bits},
    {0xD5, 0xD5, SSD1327, 1, REG_FUNCTIONS, few_bits},
    {0xB4, 0xB4, SSD1322, 2, REG_FUNCTIONS, gw_emu_any_byte},
    {0xD1, 0xD1, SSD1322, 2, REG_ENHANCEMENT, enhancement},

    {0xFD, 0xFD, BOTH, 1, REG_LOCKED, gw_emu_oled_lock},
    {0xB5, 0xB5, BOTH, 1, REG_UNUSED, few_bits},
    {0x84, 0x86, SSD1327, 0, REG_UNUSED, NULL},
    {0xB2, 0xB2, SSD1327, 0, REG_UNUSED, NULL},
    {0xBB, 0xBB, SSD1327, 0, REG_UNUSED, NULL},
};

static void reset(emu_chip *chip) {
    matrix_of(chip)->habits.fixed_commons = is_one_of(chip, SSD1322);
    gw_emu_oled_reset(chip);
    chip->registers[REG_PHASES] = 0x74;
    chip->registers[REG_COLUMN_WINDOW] = pair(0, column_count(chip) - 1);
    chip->registers[REG_ROW_WINDOW] = pair(0, chip->model->rows - 1);
}

static int when(int value, bool holds, int then) {
    return value == UNKNOWN ? UNKNOWN : holds ? then : 0;
}

/* These chips pack into two commands what others keep in a register each. */
static void unpack(emu_chip *chip) {
    int *registers = chip->registers;
    int remap = registers[REG_REMAP];
    int look = registers[REG_LOOK];
    int mode = registers[REG_MODE];
    registers[REG_ALL_LIT] = when(look, look == LOOK_ALL_LIT, 1);
    registers[REG_ALL_DARK] = when(look, look == LOOK_ALL_DARK, 1);
    registers[REG_INVERTED] = when(look, look == LOOK_INVERTED, 1);
    registers[REG_SCAN] = when(remap, (remap & REVERSE_ROWS) != 0, 1);
    registers[REG_COM_PINS] = when(remap, (remap & SPLIT_ROWS) != 0, PINS_INTERLEAVED);
    registers[REG_MODE] = when(remap, (remap & VERTICAL_INCREMENT) != 0, MODE_VERTICAL);
    gw_emu_move_pointer(matrix_of(chip), REG_MODE, mode);
}

static void inherit(emu_chip *chip, bool lit) {
    /* An opcode of each setting that an earlier program may have left changed. */
    static const uint8_t opcodes[] = {0x2E, 0x81, 0xA0, 0xA1, 0xA2, 0xA4, 0xA8, 0xC1, 0xCA, 0xFD};
    gw_emu_forget(chip, opcodes, sizeof opcodes);
    unpack(chip);
    gw_emu_oled_inherit(chip, lit);
}

static void obey(emu_chip *chip, int target, int value) {
    gw_emu_oled_obey(chip, target, value);
    unpack(chip);
}

/* The cell of a nibble, counted through the column at the pointer in the order of sending. */
static uint8_t *cell_of(emu_matrix *matrix, int nibble) {
    const emu_chip *chip = &matrix->chip;
    int count = pixels_in_column(chip);
    bool swapped = (chip->registers[REG_REMAP] & SWAP_NIBBLES) != 0;
    bool reversed = (chip->registers[REG_REMAP] & REVERSE_COLUMNS) != 0;
    /* The SSD1322 reverses a column's pixels along with the columns, and the SSD1327 does not. */
    bool in_order = swapped != (reversed && is_one_of(chip, SSD1322));
    int column = reversed ? column_count(chip) - 1 - matrix->column : matrix->column;
    return &matrix->ram[matrix->row][count * column + (in_order ? nibble : count - 1 - nibble)];
}

static void take_data(emu_chip *chip, uint8_t byte) {
    emu_matrix *matrix = matrix_of(chip);
    if (is_one_of(chip, SSD1322) && chip->bytes[0] != WRITE_RAM) {
        gw_emu_violate(chip, "data after command %02X; only 5C opens RAM", chip->bytes[0]);
    } else if (gw_emu_oled_takes_data(chip) && gw_emu_aim(matrix)) {
        int nibble = (int)(2 * chip->data_count % (size_t)pixels_in_column(chip));
        *cell_of(matrix, nibble) = (uint8_t)(ram_tag(matrix) << 4 | byte >> 4);
        *cell_of(matrix, nibble + 1) = (uint8_t)(ram_tag(matrix) << 4 | (byte & FULL_LEVEL));
        if (nibble + 2 == pixels_in_column(chip)) {
            gw_emu_advance(matrix);
        }
    }
}

/* Where half of an SSD1322's column leaves the pointer is not stated. */
static void end_data(emu_chip *chip) {
    emu_matrix *matrix = matrix_of(chip);
    if (!is_one_of(chip, SSD1322) || chip->bytes[0] != WRITE_RAM || chip->data_count % 2 == 0) {
        return;
    }
    if (!chip->cut) {
        gw_emu_violate(chip, "data ends inside a column, which is 4 pixels");
    }
    gw_emu_lose_pointer(matrix);
}

static const char *doubt(const emu_chip *chip) {
    const int *registers = chip->registers;
    if (registers[REG_ON] == 0 || !gw_emu_knows(chip, REG_PICTURE_COUNT)) {
        return gw_emu_oled_doubt(chip);
    }
    int table = registers[REG_GREY_TABLE];
    int phases = (registers[REG_PHASES] & 15) + (registers[REG_PHASES] >> 4);
    if (is_one_of(chip, SSD1327)) {
        return table != 0 && table <= phases
                   ? "grey level 15 is no longer than the two phases of B1"
                   : gw_emu_oled_doubt(chip);
    }
    if (table == TABLE_WAITING) {
        return "the grey table of B8 still waits for its 00";
    }
    if (registers[REG_PARTIAL] != 0) {
        return "partial mode is on, and hides rows";
    }
    int wiring = registers[REG_REMAP] & (DUAL_COM | SPLIT_ROWS);
    return wiring != (chip->glass->interleaved ? DUAL_COM : 0)
               ? "the picture is unverified for split rows, and for dual COM unless the glass is "
                 "wired for it"
               : gw_emu_oled_doubt(chip);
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
                                  .obey = obey,
                                  .take_data = take_data,
                                  .end_data = end_data,
                                  .draw = gw_emu_oled_draw,
                                  .doubt = doubt};

#define MODEL(chip, width)                                                                         \
    .name = #chip, .family = &family, .kind = (chip), .columns = (width), .rows = 128,             \
    .boot_us = 300000, .reset_us = 100, .show_us = 200000

const emu_model gw_emu_ssd1322 = {MODEL(SSD1322, 480), .interfaces = EMU_NO_I2C,
                                  .data_arguments = true};
const emu_model gw_emu_ssd1327 = {MODEL(SSD1327, 128), .interfaces = EMU_EVERY_BUS,
                                  .power_us = 1000, .address = 0x3C};
