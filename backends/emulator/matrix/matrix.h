/*
 * Chips that scan their RAM onto a passive matrix, a common line at a time: the 1-bit OLEDs, the
 * grey ones and the LCDs. They share this state, the pointer and the scan. OLEDs share more.
 */
#ifndef BACKENDS_EMULATOR_MATRIX_MATRIX_H
#define BACKENDS_EMULATOR_MATRIX_MATRIX_H

#include "backends/emulator/chip.h"

enum { MATRIX_ROWS_MAX = 128, MATRIX_SEGMENTS_MAX = 480, FULL_LEVEL = 15 };

/*
 * What a command sets. Those before REG_PICTURE_COUNT must be known for the picture to be relied
 * on, and those before REG_GEOMETRY_COUNT for there to be one at all.
 */
enum matrix_register {
    REG_ON,
    REG_START_LINE,
    REG_OFFSET,
    REG_MULTIPLEX,
    REG_COM_PINS,
    REG_REMAP,
    REG_SCAN,
    REG_ALL_LIT,
    REG_ALL_DARK,
    REG_INVERTED,
    REG_GEOMETRY_COUNT,
    REG_LOCKED = REG_GEOMETRY_COUNT,
    REG_SCROLLING,
    REG_CONTRAST,
    REG_CURRENT,
    REG_CLOCK,
    REG_PHASES,
    REG_VCOMH,
    REG_PUMP,
    REG_PUMP_LEVEL,
    REG_IREF,
    REG_FADE,
    REG_ZOOM,
    REG_PARTIAL,
    REG_REGULATOR,
    REG_PRECHARGE,
    REG_SECOND_PRECHARGE,
    REG_FUNCTIONS,
    REG_ENHANCEMENT,
    REG_GREY_TABLE,
    REG_BIAS,
    REG_RATIO,
    REG_PICTURE_COUNT,
    REG_MODE = REG_PICTURE_COUNT,
    REG_COLUMN_WINDOW,
    REG_ROW_WINDOW,
    REG_PAGE,
    REG_COLUMN_LOW,
    REG_COLUMN_HIGH,
    REG_MODIFYING,
    REG_SCROLL_SETUP,
    REG_SCROLL_STEP,
    REG_LOOK, /* A grey chip's one setting for REG_ALL_LIT to REG_INVERTED. */
    REG_SOFT_RESET,
    REG_UNUSED, /* For commands without an effect on the picture. */
    REG_COUNT
};

_Static_assert((int)REG_COUNT <= (int)REGISTERS_MAX, "emu_chip holds the registers");

/* REG_MODE. The first two wrap in a window; the last two move along one axis only. */
enum { MODE_HORIZONTAL, MODE_VERTICAL, MODE_PAGE, MODE_COLUMN };

/* REG_COM_PINS. */
enum { PINS_INTERLEAVED = 0x10, PINS_SWAPPED = 0x20 };

/* Where the chips differ in their pointer and their scan. */
typedef struct matrix_habits {
    enum { PAST_END_UNKNOWN, PAST_END_WRAPS, PAST_END_STAYS } past_last_column;
    bool page_keeps_column;   /* A page command alone is known to leave the column as it is. */
    bool remaps_on_writing;   /* A new remap is known to leave stored pixels alone. */
    bool columns_are_commons; /* So the scan runs along x, and a page is 8 segments. */
    bool fixed_commons;       /* Line n leaves on pad n, whatever REG_COM_PINS holds. */
} matrix_habits;

typedef struct emu_matrix {
    emu_chip chip;
    matrix_habits habits;

    int column, row; /* The RAM pointer. A row is a page on 1-bit chips. */
    int column_before_modifying;
    bool low_given, high_given, page_given; /* Since the last data byte. */

    /* OLEDs only. */
    bool supplied, pumping, was_lit, supplied_at_first_reset;
    uint64_t may_light_at, may_cut_supply_at, step_ends_at;

    /* By row and SEG: the level, plus 16 times ram_tag() as it was at writing. 0 if unknown. */
    uint8_t ram[MATRIX_ROWS_MAX][MATRIX_SEGMENTS_MAX];
} emu_matrix;

static inline emu_matrix *matrix_of(emu_chip *chip) {
    return (emu_matrix *)chip;
}

static inline const emu_matrix *const_matrix_of(const emu_chip *chip) {
    return (const emu_matrix *)chip;
}

/* Pixels count as known only while this is what it was when they were written. */
static inline int ram_tag(const emu_matrix *matrix) {
    return matrix->habits.remaps_on_writing ? 1 : 1 + (matrix->chip.registers[REG_REMAP] & 3);
}

#endif
