/* The colour TFT controllers that speak MIPI DCS: ST7735, ST7789, ILI9341 and GC9A01. */
#ifndef BACKENDS_EMULATOR_DCS_DCS_H
#define BACKENDS_EMULATOR_DCS_DCS_H

#include "backends/emulator/chip.h"

enum { ST7735 = 1, ST7789 = 2, ILI9341 = 4, GC9A01 = 8 };

/* What a command sets. Those before DCS_PICTURE_COUNT must be known for a reliable picture. */
enum dcs_register {
    DCS_AWAKE,
    DCS_ON,
    DCS_INVERTED,
    DCS_SCROLL_START, /* The first row shown, plus 1; or 0 in whole-screen mode. */
    DCS_SCAN,         /* SCAN_ bits, where they differ from what the chip's glass is wired for. */
    DCS_PICTURE_COUNT,
    DCS_SCROLL_AREA = DCS_PICTURE_COUNT,
    DCS_ACCESS,
    DCS_PIXEL_BYTES,
    DCS_COLUMNS,
    DCS_ROWS,
    DCS_WRITE,
    DCS_SOFT_RESET,
    DCS_UNLOCK,
    DCS_TUNING, /* Any of the commands that only shape voltages and timings. */
    DCS_NOP
};

/* DCS_ACCESS. */
enum { MIRROR_ROWS = 0x80, MIRROR_COLUMNS = 0x40, EXCHANGE_AXES = 0x20, BLUE_FIRST = 0x08 };

enum { SCAN_MIRRORED = 1, SCAN_UNVERIFIED = 2 };

enum { WRITE_RAM = 0x2C, CONTINUE_WRITE = 0x3C, DCS_PIXELS_MAX = 240 * 320 };

typedef struct dcs_pixel {
    uint8_t rgb[3];
    bool known;
} dcs_pixel;

typedef struct emu_dcs {
    emu_chip chip;
    enum { TUNING_DEFAULT, TUNING_GIVEN, TUNING_SPOILT } tuning[256]; /* By opcode. */
    uint64_t may_switch_at; /* Between sleep and waking. */

    int column, row;  /* The RAM pointer, before DCS_ACCESS steers it. */
    bool window_full; /* The pointer has come round to the start. */
    uint8_t pixel[3]; /* The bytes so far. */
    dcs_pixel ram[DCS_PIXELS_MAX];
} emu_dcs;

static inline emu_dcs *dcs_of(emu_chip *chip) {
    return (emu_dcs *)chip;
}

static inline const emu_dcs *const_dcs_of(const emu_chip *chip) {
    return (const emu_dcs *)chip;
}

/* commands.c: the datasheets' tables. */
enum { DCS_COMMAND_COUNT = 67 };
extern const emu_command gw_emu_dcs_commands[DCS_COMMAND_COUNT];

/* frame.c: pixels into RAM, and from RAM to the glass. */
void gw_emu_dcs_forget_ram(emu_dcs *dcs);
void gw_emu_dcs_begin_write(emu_dcs *dcs);
void gw_emu_dcs_take_data(emu_chip *chip, uint8_t byte);
void gw_emu_dcs_end_data(emu_chip *chip);
/* These two need the registers of the picture, and of any scroll, to be known. */
void gw_emu_dcs_show(const emu_dcs *dcs, uint8_t *pixels);
bool gw_emu_dcs_shows_known_ram(const emu_dcs *dcs);

#endif
