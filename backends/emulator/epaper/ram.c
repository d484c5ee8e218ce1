/* The pointer, and the two RAMs that it serves. */
#include "backends/emulator/epaper/epaper.h"

#include <string.h>

enum { X_RISES = 1, Y_RISES = 2, Y_FIRST = 4 }; /* PAPER_ENTRY. */

enum { WRITE_NEW = 0x24, WRITE_OLD = 0x26 };

static bool lies_in(int address, int window, bool rises) {
    int low = rises ? first_of(window) : last_of(window);
    int high = rises ? last_of(window) : first_of(window);
    return address != UNKNOWN && window != UNKNOWN && low <= address && address <= high;
}

/* Where a write leaves the pointer is not stated, so each uses it up. */
void gw_emu_paper_begin_write(emu_paper *paper) {
    int *registers = paper->chip.registers;
    int entry = registers[PAPER_ENTRY];
    bool defined = entry != UNKNOWN &&
                   lies_in(registers[PAPER_COLUMN], registers[PAPER_COLUMNS], entry & X_RISES) &&
                   lies_in(registers[PAPER_ROW], registers[PAPER_ROWS], entry & Y_RISES);
    paper->column = defined ? registers[PAPER_COLUMN] : UNKNOWN;
    paper->row = registers[PAPER_ROW];
    registers[PAPER_COLUMN] = registers[PAPER_ROW] = UNKNOWN;
}

static void advance(emu_paper *paper) {
    const int *registers = paper->chip.registers;
    int entry = registers[PAPER_ENTRY];
    int x_step = (entry & X_RISES) != 0 ? 1 : -1;
    int y_step = (entry & Y_RISES) != 0 ? 1 : -1;
    if ((entry & Y_FIRST) != 0) {
        if (advance_in(&paper->row, registers[PAPER_ROWS], y_step)) {
            (void)advance_in(&paper->column, registers[PAPER_COLUMNS], x_step);
        }
    } else if (advance_in(&paper->column, registers[PAPER_COLUMNS], x_step)) {
        (void)advance_in(&paper->row, registers[PAPER_ROWS], y_step);
    }
}

void gw_emu_paper_take_data(emu_chip *chip, uint8_t byte) {
    emu_paper *paper = paper_of(chip);
    int which = chip->bytes[0] == WRITE_NEW ? NEW_RAM : OLD_RAM;
    if (chip->bytes[0] != WRITE_NEW && chip->bytes[0] != WRITE_OLD) {
        gw_emu_violate(chip, "data after command %02X, which takes no more", chip->bytes[0]);
    } else if (paper->column != UNKNOWN) {
        paper->ram[which][paper->row][paper->column] = (paper_byte){byte, 0xFF};
        advance(paper);
    } else if (chip->data_count == 0) {
        gw_emu_violate(chip, "data at an undefined address: each write needs 4E and 4F anew, "
                             "inside a window that runs the way of 11");
        memset(paper->ram[which], 0, sizeof paper->ram[which]);
    }
}
