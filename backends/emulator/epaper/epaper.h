/* Black and white e-paper: SSD1680 and SSD1681. In RAM a 1 is white. */
#ifndef BACKENDS_EMULATOR_EPAPER_EPAPER_H
#define BACKENDS_EMULATOR_EPAPER_EPAPER_H

#include "backends/emulator/chip.h"

enum { SSD1680 = 1, SSD1681 = 2 };

/* What a command sets. Those before PAPER_REFRESH_COUNT must be known for a refresh. */
enum paper_register {
    PAPER_GATES, /* A pair: the last row that is driven, and 1 if the scan is reversed. */
    PAPER_BORDER,
    PAPER_SOURCES, /* The two arguments of 21, the first in the low byte. */
    PAPER_STEPS,
    PAPER_REFRESH_COUNT,
    PAPER_THERMOMETER = PAPER_REFRESH_COUNT,
    PAPER_TEMPERATURE,
    PAPER_WAVEFORM,
    PAPER_ENTRY,
    PAPER_COLUMNS, /* A column is a byte. */
    PAPER_ROWS,
    PAPER_COLUMN, /* The RAM pointer. */
    PAPER_ROW,
    PAPER_WRITE,
    PAPER_RUN,
    PAPER_SOFT_RESET,
    PAPER_SLEEP,
    PAPER_PROGRAM,
    PAPER_UNUSED
};

enum { WAVEFORM_FULL, WAVEFORM_PARTIAL, WAVEFORM_FROM_HOST };

enum { NEW_RAM, OLD_RAM, PAPER_ROWS_MAX = 296, PAPER_COLUMNS_MAX = 200 };

typedef struct paper_byte {
    uint8_t bits, known;
} paper_byte;

/* A pixel of the glass. A ghost was driven on the strength of a wrong or unknown RAM. */
enum { GLASS_UNKNOWN, GLASS_BLACK, GLASS_WHITE, GLASS_GHOST };

typedef struct emu_paper {
    emu_chip chip;
    int column, row; /* The pointer of the write under way. */
    bool clock_on, supply_on;
    bool had_full_refresh; /* Since power came. */
    uint64_t idle_since;   /* The end of the last steps that ran. */
    paper_byte ram[2][PAPER_ROWS_MAX][PAPER_COLUMNS_MAX / 8];
    uint8_t glass[PAPER_ROWS_MAX][PAPER_COLUMNS_MAX];
} emu_paper;

static inline emu_paper *paper_of(emu_chip *chip) {
    return (emu_paper *)chip;
}

static inline const emu_paper *const_paper_of(const emu_chip *chip) {
    return (const emu_paper *)chip;
}

/* ram.c: the pointer and the two RAMs. */
void gw_emu_paper_begin_write(emu_paper *paper);
void gw_emu_paper_take_data(emu_chip *chip, uint8_t byte);

/* refresh.c: the steps of command 22, and what they do to the glass. */
void gw_emu_paper_run(emu_paper *paper);
/* Why the supply must not stay as it is, or NULL. */
const char *gw_emu_paper_doubt_supply(const emu_paper *paper);

#endif
