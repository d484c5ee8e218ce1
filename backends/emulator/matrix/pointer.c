#include "backends/emulator/matrix/pointer.h"

#include <string.h>

void gw_emu_forget_rows(emu_matrix *matrix, int first, int count) {
    for (int row = first; row < first + count; row++) {
        memset(matrix->ram[row], 0, (size_t)matrix->chip.model->columns);
    }
}

static void place(emu_matrix *matrix, int address) {
    matrix->column = matrix->row = address;
    matrix->low_given = matrix->high_given = matrix->page_given = false;
}

void gw_emu_home_pointer(emu_matrix *matrix) {
    place(matrix, 0);
    matrix->column_before_modifying = UNKNOWN;
}

void gw_emu_lose_pointer(emu_matrix *matrix) {
    place(matrix, UNKNOWN);
}

/*
 * Page commands and window commands each belong to their own modes. Returns whether the command
 * moves the pointer: page commands do in any mode, as u8g2 relies on, though not on every die.
 */
static bool is_obeyed(emu_matrix *matrix, bool is_page_command) {
    emu_chip *chip = &matrix->chip;
    int mode = chip->registers[REG_MODE];
    if (mode == UNKNOWN) {
        return false;
    }
    if ((mode >= MODE_PAGE) != is_page_command) {
        gw_emu_violate(chip, "command %02X is not for %s addressing mode", chip->bytes[0],
                       is_page_command ? "horizontal or vertical" : "page");
    }
    if (mode >= MODE_PAGE && !is_page_command) {
        gw_emu_lose_pointer(matrix);
        return false;
    }
    return true;
}

/* Joins the column's two nibbles, once no more of them can come. */
static void settle_column(emu_matrix *matrix) {
    int low = matrix->chip.registers[REG_COLUMN_LOW];
    int high = matrix->chip.registers[REG_COLUMN_HIGH];
    if (matrix->low_given && matrix->high_given) {
        bool valid =
            low != UNKNOWN && high != UNKNOWN && 16 * high + low < matrix->chip.model->columns;
        matrix->column = valid ? 16 * high + low : UNKNOWN;
    } else if (matrix->low_given || matrix->high_given ||
               (matrix->page_given && !matrix->habits.page_keeps_column)) {
        matrix->column = UNKNOWN;
    }
    matrix->low_given = matrix->high_given = matrix->page_given = false;
}

static void read_modify_write(emu_matrix *matrix) {
    settle_column(matrix);
    if (matrix->chip.bytes[0] == 0xE0) {
        matrix->column_before_modifying = matrix->column;
    } else {
        matrix->column = matrix->column_before_modifying;
    }
}

void gw_emu_move_pointer(emu_matrix *matrix, int target, int before) {
    int value = matrix->chip.registers[target];
    if (target == REG_MODE && value != before) {
        gw_emu_lose_pointer(matrix);
    } else if (target == REG_MODIFYING) {
        read_modify_write(matrix);
    } else if (target == REG_COLUMN_WINDOW) {
        matrix->low_given = matrix->high_given = matrix->page_given = false;
        matrix->column = is_obeyed(matrix, false) ? first_of(value) : UNKNOWN;
    } else if (target == REG_ROW_WINDOW) {
        matrix->row = is_obeyed(matrix, false) ? first_of(value) : UNKNOWN;
    } else if (target >= REG_PAGE && target <= REG_COLUMN_HIGH && is_obeyed(matrix, true)) {
        matrix->low_given |= target == REG_COLUMN_LOW;
        matrix->high_given |= target == REG_COLUMN_HIGH;
        matrix->page_given |= target == REG_PAGE;
        matrix->row = target == REG_PAGE ? value : matrix->row;
    }
}

bool gw_emu_aim(emu_matrix *matrix) {
    emu_chip *chip = &matrix->chip;
    const int *registers = chip->registers;
    settle_column(matrix);
    if (registers[REG_LOCKED] == UNKNOWN || registers[REG_MODE] == UNKNOWN ||
        registers[REG_REMAP] == UNKNOWN || registers[REG_SCROLLING] != 0) {
        gw_emu_lose_pointer(matrix);
        gw_emu_forget_rows(matrix, 0, chip->model->rows);
        return false;
    }
    if (matrix->column != UNKNOWN && matrix->row != UNKNOWN) {
        return true;
    }
    gw_emu_violate(chip, "data at an undefined address: past the last column, after half an "
                         "address or after a change of mode");
    bool one_page = registers[REG_MODE] == MODE_PAGE && matrix->row != UNKNOWN &&
                    !matrix->habits.columns_are_commons;
    gw_emu_forget_rows(matrix, one_page ? 8 * matrix->row : 0, one_page ? 8 : chip->model->rows);
    return false;
}

static int next_column_of_page(const emu_matrix *matrix) {
    if (matrix->column + 1 < matrix->chip.model->columns) {
        return matrix->column + 1;
    }
    return matrix->habits.past_last_column == PAST_END_WRAPS   ? 0
           : matrix->habits.past_last_column == PAST_END_STAYS ? matrix->column
                                                               : UNKNOWN;
}

void gw_emu_advance(emu_matrix *matrix) {
    int columns = matrix->chip.registers[REG_COLUMN_WINDOW];
    int rows = matrix->chip.registers[REG_ROW_WINDOW];
    int mode = matrix->chip.registers[REG_MODE];
    if (mode == MODE_PAGE) {
        matrix->column = next_column_of_page(matrix);
    } else if (mode == MODE_HORIZONTAL) {
        if (advance_in(&matrix->column, columns, 1)) {
            (void)advance_in(&matrix->row, rows, 1);
        }
    } else if (advance_in(&matrix->row, rows, 1) && mode == MODE_VERTICAL) {
        (void)advance_in(&matrix->column, columns, 1);
    }
}

void gw_emu_write_page_byte(emu_matrix *matrix, uint8_t byte) {
    if (!gw_emu_aim(matrix)) {
        return;
    }
    bool reversed = matrix->chip.registers[REG_REMAP] != 0;
    bool turned = matrix->habits.columns_are_commons;
    int last = matrix->chip.model->columns - 1;
    int tag = ram_tag(matrix);
    for (int bit = 0; bit < 8; bit++) {
        int y = 8 * matrix->row + bit;
        int segment = turned ? y : matrix->column;
        matrix->ram[turned ? matrix->column : y][reversed ? last - segment : segment] =
            (uint8_t)(tag << 4 | (byte >> bit & 1) * FULL_LEVEL);
    }
    gw_emu_advance(matrix);
}
