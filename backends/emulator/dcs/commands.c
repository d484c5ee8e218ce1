/*
 * Each chip's opcodes and legal arguments. Tuning is checked for its length alone. Those lengths
 * come from drivers that run on real panels, as does all that is known of the GC9A01.
 */
#include "backends/emulator/dcs/dcs.h"

enum { ALL = ST7735 | ST7789 | ILI9341 | GC9A01, SCROLLERS = ALL & ~ST7735 };

static int word(const uint8_t *bytes) {
    return bytes[0] << 8 | bytes[1];
}

/* Which side of RAM it must fit depends on DCS_ACCESS, and is checked at the write. */
static int window(const emu_chip *chip, const uint8_t *bytes) {
    return range(word(bytes + 1), word(bytes + 3), chip->model->rows);
}

static int access(const emu_chip *chip, const uint8_t *bytes) {
    (void)chip;
    return legal_if((bytes[1] & 3) == 0, bytes[1]);
}

/* 5 is 16 bits and 6 is 18. The high nibble is for an RGB interface. */
static int pixel_bytes(const emu_chip *chip, const uint8_t *bytes) {
    (void)chip;
    int format = bytes[1] & 0x8F;
    return legal_if(format == 5 || format == 6, format == 5 ? 2 : 3);
}

static int scroll_area(const emu_chip *chip, const uint8_t *bytes) {
    int top = word(bytes + 1);
    int end = top + word(bytes + 3);
    int rows = chip->model->rows;
    return legal_if(end + word(bytes + 5) == rows, range(top, end - 1, rows));
}

static int scroll_start(const emu_chip *chip, const uint8_t *bytes) {
    return legal_if(word(bytes + 1) < chip->model->rows, word(bytes + 1) + 1);
}

/* B6 can reverse the sources and the gates. Only the GC9A01 is driven with either changed. */
static int scan(const emu_chip *chip, const uint8_t *bytes) {
    int reversals = bytes[2] & 0x60;
    if (chip->model->kind == GC9A01 && reversals <= 0x20) {
        return reversals == 0 ? SCAN_MIRRORED : 0;
    }
    return reversals == 0 ? 0 : SCAN_UNVERIFIED;
}

/* The ST7789's C0 can turn round the sense of colour order, mirrors and inversion. */
static int senses(const emu_chip *chip, const uint8_t *bytes) {
    (void)chip;
    return bytes[1] == 0x2C ? 0 : SCAN_UNVERIFIED;
}

/* DCS_UNLOCK counts how much of FE, EF has come. */
static int unlock(const emu_chip *chip, const uint8_t *bytes) {
    int steps = chip->registers[DCS_UNLOCK];
    return steps == (bytes[0] == 0xFE ? 0 : 1) ? steps + 1 : steps;
}

#define TUNING(first, last, kinds, arguments)                                                      \
    { first, last, kinds, arguments, DCS_TUNING, NULL }

const emu_command gw_emu_dcs_commands[] = {
    {0x2A, 0x2A, ALL, 4, DCS_COLUMNS, window},
    {0x2B, 0x2B, ALL, 4, DCS_ROWS, window},
    {0x2C, 0x2C, ALL, 0, DCS_WRITE, NULL},
    {0x3C, 0x3C, ST7789 | ILI9341, 0, DCS_WRITE, NULL},
    {0x00, 0x00, ALL, 0, DCS_NOP, NULL},
    {0x01, 0x01, ALL, 0, DCS_SOFT_RESET, NULL},
    {0x10, 0x11, ALL, 0, DCS_AWAKE, NULL},
    {0x13, 0x13, ALL, 0, DCS_SCROLL_START, NULL},
    {0x20, 0x21, ALL, 0, DCS_INVERTED, NULL},
    {0x28, 0x29, ALL, 0, DCS_ON, NULL},
    {0x33, 0x33, SCROLLERS, 6, DCS_SCROLL_AREA, scroll_area},
    {0x37, 0x37, SCROLLERS, 2, DCS_SCROLL_START, scroll_start},
    {0x36, 0x36, ALL, 1, DCS_ACCESS, access},
    {0x3A, 0x3A, ALL, 1, DCS_PIXEL_BYTES, pixel_bytes},

    TUNING(0xB1, 0xB2, ST7735, 3),
    TUNING(0xB3, 0xB3, ST7735, 6),
    TUNING(0xB4, 0xB4, ST7735, 1),
    TUNING(0xC0, 0xC0, ST7735, 3),
    TUNING(0xC1, 0xC1, ST7735, 1),
    TUNING(0xC2, 0xC4, ST7735, 2),
    TUNING(0xC5, 0xC5, ST7735, 1),
    TUNING(0xE0, 0xE1, ST7735, 16),

    {0xC0, 0xC0, ST7789, 1, DCS_SCAN, senses},
    TUNING(0xB2, 0xB2, ST7789, 5),
    TUNING(0xB7, 0xB7, ST7789, 1),
    TUNING(0xBB, 0xBB, ST7789, 1),
    TUNING(0xC2, 0xC6, ST7789, 1),
    TUNING(0xD0, 0xD0, ST7789, 2),
    TUNING(0xE0, 0xE1, ST7789, 14),

    {0xB6, 0xB6, ILI9341, 3, DCS_SCAN, scan},
    TUNING(0x26, 0x26, ILI9341, 1),
    TUNING(0xB1, 0xB1, ILI9341, 2),
    TUNING(0xC0, 0xC1, ILI9341, 1),
    TUNING(0xC5, 0xC5, ILI9341, 2),
    TUNING(0xC7, 0xC7, ILI9341, 1),
    TUNING(0xCB, 0xCB, ILI9341, 5),
    TUNING(0xCF, 0xCF, ILI9341, 3),
    TUNING(0xE0, 0xE1, ILI9341, 15),
    TUNING(0xE8, 0xE8, ILI9341, 3),
    TUNING(0xEA, 0xEA, ILI9341, 2),
    TUNING(0xED, 0xED, ILI9341, 4),
    TUNING(0xEF, 0xEF, ILI9341, 3),
    TUNING(0xF2, 0xF2, ILI9341, 1),
    TUNING(0xF7, 0xF7, ILI9341, 1),

    {0xFE, 0xFE, GC9A01, 0, DCS_UNLOCK, unlock},
    {0xEF, 0xEF, GC9A01, 0, DCS_UNLOCK, unlock},
    {0xB6, 0xB6, GC9A01, 2, DCS_SCAN, scan},
    TUNING(0x62, 0x63, GC9A01, 12),
    TUNING(0x64, 0x64, GC9A01, 7),
    TUNING(0x66, 0x67, GC9A01, 10),
    TUNING(0x70, 0x70, GC9A01, 9),
    TUNING(0x74, 0x74, GC9A01, 7),
    TUNING(0x84, 0x8F, GC9A01, 1),
    TUNING(0x90, 0x90, GC9A01, 4),
    TUNING(0x98, 0x98, GC9A01, 2),
    TUNING(0xAE, 0xAE, GC9A01, 1),
    TUNING(0xBC, 0xBE, GC9A01, 1),
    TUNING(0xC3, 0xC4, GC9A01, 1),
    TUNING(0xC9, 0xC9, GC9A01, 1),
    TUNING(0xCD, 0xCD, GC9A01, 1),
    TUNING(0xDF, 0xDF, GC9A01, 3),
    TUNING(0xE1, 0xE1, GC9A01, 2),
    TUNING(0xE8, 0xE8, GC9A01, 1),
    TUNING(0xEB, 0xEB, GC9A01, 1),
    TUNING(0xED, 0xED, GC9A01, 2),
    TUNING(0xF0, 0xF3, GC9A01, 6),
    TUNING(0xFF, 0xFF, GC9A01, 3),
};
