/* The RAM pointer, and where a data byte lands. */
#include "backends/emulator/chip.h"

#include <string.h>

enum { REVERSE_COLUMNS = 1, SWAP_NIBBLES = 2, VERTICAL_INCREMENT = 4 };

static int first_of(int window) {
    return window == UNKNOWN ? UNKNOWN : window & 0xFF;
}

void gw_emu_forget_rows(emu_chip *chip, int first, int count) {
    memset(chip->ram + first, 0, (size_t)count * sizeof chip->ram[0]);
}

/* Only the SSD1306 and SSD1309 are known to leave stored pixels alone when the remap changes. */
int gw_emu_ram_tag(const emu_chip *chip) {
    bool applies_on_writing = (chip->model->kind & (SSD1306 | SSD1306B | SSD1309)) != 0;
    return applies_on_writing ? 1 : 1 + (chip->registers[REG_REMAP] & 3);
}

static void set_mode(emu_chip *chip, int mode, int before) {
    chip->registers[REG_MODE] = mode;
    if (mode != before) {
        chip->column = chip->row = UNKNOWN;
        chip->low_given = chip->high_given = chip->page_given = false;
    }
}

/*
 * Page commands and window commands each belong to their own modes. Returns whether the command
 * moves the pointer: page commands do in any mode, as u8g2 relies on, though not on every die.
 */
static bool is_obeyed(emu_chip *chip, bool is_page_command) {
    int mode = chip->registers[REG_MODE];
    if (mode == UNKNOWN) {
        return false;
    }
    if ((mode == MODE_PAGE) != is_page_command) {
        gw_emu_violate(chip, "command %02X is not for %s addressing mode", chip->bytes[0],
                       is_page_command ? "horizontal or vertical" : "page");
    }
    if (mode == MODE_PAGE && !is_page_command) {
        chip->column = chip->row = UNKNOWN;
        return false;
    }
    return true;
}

/* Joins the column's two nibbles, once no more of them can come. */
static void settle_column(emu_chip *chip) {
    int low = chip->registers[REG_COLUMN_LOW];
    int high = chip->registers[REG_COLUMN_HIGH];
    if (chip->low_given && chip->high_given) {
        bool valid = low != UNKNOWN && high != UNKNOWN && 16 * high + low < chip->model->segments;
        chip->column = valid ? 16 * high + low : UNKNOWN;
    } else if (chip->low_given || chip->high_given ||
               (chip->page_given && chip->model->kind != SH1106)) {
        chip->column = UNKNOWN;
    }
    chip->low_given = chip->high_given = chip->page_given = false;
}

static void read_modify_write(emu_chip *chip) {
    settle_column(chip);
    if (chip->bytes[0] == 0xE0) {
        chip->column_before_modifying = chip->column;
    } else {
        chip->column = chip->column_before_modifying;
    }
}

void gw_emu_move_pointer(emu_chip *chip, emu_register target, int before) {
    int value = chip->registers[target];
    if (target == REG_MODE) {
        set_mode(chip, value, before);
    } else if (target == REG_REMAP) {
        int mode = (value & VERTICAL_INCREMENT) != 0 ? MODE_VERTICAL : MODE_HORIZONTAL;
        set_mode(chip, value == UNKNOWN ? UNKNOWN : mode, chip->registers[REG_MODE]);
    } else if (target == REG_MODIFYING) {
        read_modify_write(chip);
    } else if (target == REG_COLUMN_WINDOW) {
        chip->low_given = chip->high_given = chip->page_given = false;
        chip->column = is_obeyed(chip, false) ? first_of(value) : UNKNOWN;
    } else if (target == REG_ROW_WINDOW) {
        chip->row = is_obeyed(chip, false) ? first_of(value) : UNKNOWN;
    } else if (is_obeyed(chip, true)) {
        chip->low_given |= target == REG_COLUMN_LOW;
        chip->high_given |= target == REG_COLUMN_HIGH;
        chip->page_given |= target == REG_PAGE;
        chip->row = target == REG_PAGE ? value : chip->row;
    }
}

static void put_pixels(emu_chip *chip, uint8_t byte, int tag) {
    int remap = chip->registers[REG_REMAP];
    bool reversed = (remap & REVERSE_COLUMNS) != 0;
    if (chip->model->kind == SSD1327) {
        uint8_t *pair = &chip->ram[chip->row][2 * (reversed ? 63 - chip->column : chip->column)];
        bool swapped = (remap & SWAP_NIBBLES) != 0;
        pair[swapped ? 1 : 0] = (uint8_t)(tag << 4 | (byte & 15));
        pair[swapped ? 0 : 1] = (uint8_t)(tag << 4 | byte >> 4);
        return;
    }
    int segment = reversed ? chip->model->segments - 1 - chip->column : chip->column;
    for (int bit = 0; bit < 8; bit++) {
        chip->ram[8 * chip->row + bit][segment] = (uint8_t)(tag << 4 | (byte >> bit & 1) * 15);
    }
}

/* Returns true when it wraps. */
static bool advance_in(int *address, int window) {
    bool wraps = *address >= window >> 8;
    *address = wraps ? first_of(window) : *address + 1;
    return wraps;
}

static void advance(emu_chip *chip) {
    int columns = chip->registers[REG_COLUMN_WINDOW];
    int rows = chip->registers[REG_ROW_WINDOW];
    if (chip->registers[REG_MODE] == MODE_PAGE) {
        chip->column = chip->column + 1 < chip->model->segments ? chip->column + 1 : UNKNOWN;
    } else if (chip->registers[REG_MODE] == MODE_HORIZONTAL) {
        if (advance_in(&chip->column, columns)) {
            (void)advance_in(&chip->row, rows);
        }
    } else if (advance_in(&chip->row, rows)) {
        (void)advance_in(&chip->column, columns);
    }
}

static void check_access(emu_chip *chip) {
    if (chip->registers[REG_SCROLLING] == 1 || chip->now < chip->step_ends_at) {
        gw_emu_violate(chip, "RAM written while it scrolls");
    }
    if (chip->registers[REG_REGULATOR] == 0) {
        gw_emu_violate(chip, "RAM written with the logic regulator off");
    }
}

void gw_emu_write_ram(emu_chip *chip, uint8_t byte) {
    const int *registers = chip->registers;
    if (registers[REG_LOCKED] == 1) {
        return;
    }
    check_access(chip);
    settle_column(chip);
    if (registers[REG_LOCKED] == UNKNOWN || registers[REG_MODE] == UNKNOWN ||
        registers[REG_REMAP] == UNKNOWN || registers[REG_SCROLLING] != 0) {
        chip->column = chip->row = UNKNOWN;
        gw_emu_forget_rows(chip, 0, chip->model->rows);
    } else if (chip->column == UNKNOWN || chip->row == UNKNOWN) {
        gw_emu_violate(chip, "data at an undefined address: past the last column, after half an "
                             "address or after a change of mode");
        bool one_page = registers[REG_MODE] == MODE_PAGE && chip->row != UNKNOWN;
        gw_emu_forget_rows(chip, one_page ? 8 * chip->row : 0, one_page ? 8 : chip->model->rows);
    } else {
        put_pixels(chip, byte, gw_emu_ram_tag(chip));
        advance(chip);
    }
}
