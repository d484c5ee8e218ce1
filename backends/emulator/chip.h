/*
 * A controller as its datasheet describes it. Whatever the datasheet leaves open is UNKNOWN here,
 * and relying on it is a violation. Nothing in this folder may look at the drivers' tables.
 *
 * Calls run downwards only:
 *
 *     emulator.c, panels.c        the public calls, and which glass sits on which chip
 *     wire.c, trace.c             transfers into bytes, and faults
 *     parser.c                    bytes into commands, for the chip's family to obey
 *     matrix/, dcs/, epaper/      the families, each behind an emu_family
 *     chip.c                      what all chips have: a clock, a reset pin, a verdict
 */
#ifndef BACKENDS_EMULATOR_CHIP_H
#define BACKENDS_EMULATOR_CHIP_H

#include <glyphwire/base.h>

enum { UNKNOWN = -1, REGISTERS_MAX = 48, ARGUMENTS_MAX = 153 };

#define EMU_COUNT(array) (sizeof(array) / sizeof(array)[0])

typedef struct emu_chip emu_chip;

/* A row of a datasheet's command table. */
typedef struct emu_command {
    uint8_t first, last; /* Its opcodes. */
    uint8_t kinds;       /* The chips of the family that have it. */
    uint8_t arguments;
    uint8_t target; /* The register that it sets, as the family numbers them. */
    /*
     * The register's new value, or UNKNOWN if the bytes (opcode first) are illegal. Without a
     * decoder, the value is the opcode's distance from `first`.
     */
    int (*decode)(const emu_chip *chip, const uint8_t *bytes);
} emu_command;

/* What a family's `draw` writes for a pixel. */
typedef enum emu_medium {
    EMU_LIGHT, /* A byte: how brightly it glows. */
    EMU_INK,   /* A byte: how dark it is on a white ground. */
    EMU_COLOR  /* Red, green and blue. */
} emu_medium;

/* The behaviour of chips that share a command set. */
typedef struct emu_family {
    size_t chip_size; /* Of its own state, which begins with an emu_chip and starts as zeros. */
    const emu_command *commands;
    size_t command_count;
    emu_medium medium;
    bool has_backlight, has_busy_pin;

    /* Power came, or RES# fell. */
    void (*reset)(emu_chip *chip);
    /* Optional. Power came or RES# rose, and the waits that follow begin. */
    void (*start)(emu_chip *chip);
    /* Optional. Power went and came back, which only what needs none survives. */
    void (*survive)(emu_chip *chip, const emu_chip *before);
    /* An earlier program has used the chip, and may have left the glass lit. */
    void (*inherit)(emu_chip *chip, bool lit);
    /* Optional. The host switches the panel supply. */
    void (*supply)(emu_chip *chip, bool on);

    /* Carries out the command in `chip->bytes`. */
    void (*obey)(emu_chip *chip, int target, int value);
    /* Takes a byte with D/C high that is no argument. */
    void (*take_data)(emu_chip *chip, uint8_t byte);
    /* Optional. An opcode has come after `chip->data_count` such bytes. */
    void (*end_data)(emu_chip *chip);

    /* Draws the glass on `pixels`, which start as zeros. */
    void (*draw)(const emu_chip *chip, uint8_t *pixels);
    /* Why the glass cannot be relied on, or NULL. */
    const char *(*doubt)(const emu_chip *chip);
} emu_family;

typedef struct emu_model {
    const char *name;
    const emu_family *family;
    uint8_t kind;             /* Its bit in the family's command table. */
    int columns, rows;        /* Of RAM, in pixels. */
    uint32_t boot_us;         /* From power until it takes commands. */
    uint32_t reset_us;        /* The shortest reset pulse, */
    uint32_t power_us;        /* which counts only from this long after power. */
    uint32_t show_us;         /* From the command that shows a picture until it stands. */
    uint8_t interfaces;       /* Bit n for gw_interface n. */
    uint8_t address;          /* The usual one on I2C. Straps choose from 3C up to it, or 3D. */
    bool data_arguments;      /* Arguments come with D/C high. */
    bool drops_partial_words; /* It is known to, as its select rises. */
} emu_model;

/* A piece of glass. Its wiring is given as the settings that show it upright. */
typedef struct emu_glass {
    const emu_model *model;
    int width, height;
    int column_offset, row_offset;
    bool flip_columns, flip_rows;
    bool interleaved, swapped_sides; /* How rows leave an OLED's chip. On SSD1322: dual COM. */
    bool lacks_resistor;             /* At the IREF pin, so the chip must make its own current. */
    bool blue_first, inverted;
    bool lacks_partial_waveform;
} emu_glass;

typedef struct emu_board {
    emu_glass glass;
    uint32_t boot_us; /* How long its own reset circuit keeps the chip deaf. */
    bool has_reset_pin, switched_supply;
} emu_board;

struct emu_chip {
    const emu_board *board;
    const emu_glass *glass;
    const emu_model *model;
    int registers[REGISTERS_MAX];

    const emu_command *pending;       /* Waits for arguments. */
    uint8_t bytes[1 + ARGUMENTS_MAX]; /* Of the latest command. */
    size_t byte_count, data_count;
    bool cut; /* A fault has lost bytes since that command began. */

    bool in_reset, was_reset, asleep;
    uint32_t full_refreshes, partial_refreshes;
    uint64_t now; /* Microseconds since power-up, as are the moments below. */
    uint64_t reset_at, ready_at, shown_at;
    const char *busy_with; /* What `ready_at` waits for. */

    char violation[200]; /* The first, or "". */
};

/* `chip` has its family's size, and `board` is kept. */
void gw_emu_power_up(emu_chip *chip, const emu_board *board);
void gw_emu_inherit(emu_chip *chip, bool lit);
void gw_emu_drive_reset(emu_chip *chip, bool held);

/* Nothing may be sent for this long. */
void gw_emu_occupy(emu_chip *chip, uint32_t microseconds, const char *busy_with);
/* It is a violation to ask at a time when the answer is no. */
bool gw_emu_is_listening(emu_chip *chip);

__attribute__((format(printf, 2, 3))) void gw_emu_violate(emu_chip *chip, const char *format, ...);

/* NULL if the chip has no such opcode. */
const emu_command *gw_emu_find_command(const emu_model *model, uint8_t opcode);
/* Makes the registers unknown that these opcodes set, of those that the chip has. */
void gw_emu_forget(emu_chip *chip, const uint8_t *opcodes, size_t count);
/* Whether the first `count` registers are all known. */
bool gw_emu_knows(const emu_chip *chip, int count);

/* For decoders. */

int gw_emu_any_byte(const emu_chip *chip, const uint8_t *bytes);

static inline int legal_if(bool legal, int value) {
    return legal ? value : UNKNOWN;
}

/* Two addresses in one register, such as the ends of a window. */
enum { PAIR_BASE = 1024 };

static inline int pair(int first, int last) {
    return first + PAIR_BASE * last;
}

static inline int range(int first, int last, int count) {
    return first <= last && last < count ? pair(first, last) : UNKNOWN;
}

static inline int first_of(int window) {
    return window == UNKNOWN ? UNKNOWN : window % PAIR_BASE;
}

static inline int last_of(int window) {
    return window / PAIR_BASE;
}

/* Moves an address through a window. Returns true when it wraps. */
static inline bool advance_in(int *address, int window, int step) {
    bool wraps = step > 0 ? *address >= last_of(window) : *address <= last_of(window);
    *address = wraps ? first_of(window) : *address + step;
    return wraps;
}

#endif
