/*
 * A controller as its datasheet describes it. Whatever the datasheet leaves open is UNKNOWN here,
 * and relying on it is a violation. Nothing in this folder may look at the drivers' tables.
 */
#ifndef BACKENDS_EMULATOR_CHIP_H
#define BACKENDS_EMULATOR_CHIP_H

#include <glyphwire/hosted/emulator.h>

enum { UNKNOWN = -1, RAM_ROWS_MAX = 128, SEGMENTS_MAX = 132, ARGUMENTS_MAX = 15 };

/* Bits, so that a command can list the chips that have it. */
typedef enum emu_kind {
    SSD1306 = 1,
    SSD1306B = 2,
    SSD1307 = 4,
    SSD1309 = 8,
    SH1106 = 16,
    SSD1327 = 32
} emu_kind;

typedef struct emu_model {
    const char *name;
    emu_kind kind;
    int segments, rows;
    uint32_t reset_us; /* The shortest reset pulse. */
    uint32_t light_us; /* From AF until the glass is lit. */
} emu_model;

/*
 * What a command sets. Those before REG_PICTURE_COUNT must be known for the picture to be relied
 * on, and those before REG_GEOMETRY_COUNT for there to be one at all.
 */
typedef enum emu_register {
    REG_ON,
    REG_START_LINE,
    REG_OFFSET,
    REG_MULTIPLEX,
    REG_COM_PINS,
    REG_REMAP,
    REG_SCAN,
    REG_ALL_LIT,
    REG_INVERTED,
    REG_GREY_MODE,
    REG_GEOMETRY_COUNT,
    REG_LOCKED = REG_GEOMETRY_COUNT,
    REG_SCROLLING,
    REG_CONTRAST,
    REG_CLOCK,
    REG_PHASES,
    REG_VCOMH,
    REG_PUMP,
    REG_PUMP_LEVEL,
    REG_IREF,
    REG_FADE,
    REG_ZOOM,
    REG_REGULATOR,
    REG_PRECHARGE,
    REG_SECOND_PRECHARGE,
    REG_FUNCTIONS,
    REG_WIDEST_GREY,
    REG_PICTURE_COUNT,
    REG_MODE = REG_PICTURE_COUNT,
    REG_COLUMN_WINDOW, /* A window holds its first address, and its last times 256. */
    REG_ROW_WINDOW,
    REG_PAGE,
    REG_COLUMN_LOW,
    REG_COLUMN_HIGH,
    REG_MODIFYING,
    REG_SCROLL_SETUP,
    REG_SCROLL_STEP,
    REG_UNUSED, /* For commands without an effect on the picture. */
    REG_COUNT
} emu_register;

enum { MODE_HORIZONTAL, MODE_VERTICAL, MODE_PAGE };

/* A piece of glass, and how it is wired to its controller. Its left edge has the highest SEG. */
typedef struct emu_glass {
    const char *name;
    const emu_model *model;
    int width, height;
    int left_segment;
    int bottom_line;     /* The common line of the bottom row. Those above it count upwards. */
    bool interleaved;    /* Neighbouring rows leave the chip on opposite sides. */
    unsigned interfaces; /* Bit n for gw_interface n. */
} emu_glass;

typedef struct emu_chip emu_chip;

typedef struct emu_command {
    uint8_t first, last; /* Its opcodes. */
    uint8_t kinds;
    uint8_t arguments;
    emu_register target;
    /* The register's new value, or UNKNOWN if the bytes (opcode first) are illegal. */
    int (*decode)(const emu_chip *chip, const uint8_t *bytes);
} emu_command;

struct emu_chip {
    const emu_glass *glass;
    const emu_model *model;
    int registers[REG_COUNT];

    const emu_command *pending; /* Waits for arguments. */
    uint8_t bytes[1 + ARGUMENTS_MAX];
    size_t byte_count;
    bool cut; /* A fault parted the pending command from its arguments. */

    int column, row; /* The RAM pointer. A row is a page on 1-bit chips. */
    int column_before_modifying;
    bool low_given, high_given, page_given; /* Since the last data byte. */
    /* By row and SEG: the level, plus 16 times the gw_emu_ram_tag() of its writing. 0 if unknown.
     */
    uint8_t ram[RAM_ROWS_MAX][SEGMENTS_MAX];

    bool switched_supply, supplied, pumping;
    bool in_reset, was_reset, was_lit, supplied_at_first_reset;
    uint64_t now; /* Microseconds since power-up, as are the moments below. */
    uint64_t reset_at, ready_at, may_light_at, lit_at, may_cut_supply_at, step_ends_at;

    char violation[200]; /* The first, or "". */
};

/* chip.c: the command parser. */
__attribute__((format(printf, 2, 3))) void gw_emu_violate(emu_chip *chip, const char *format, ...);
void gw_emu_take_byte(emu_chip *chip, bool is_data, uint8_t byte);
/* Bytes were lost here: what the pending command takes next are stray arguments. */
void gw_emu_cut(emu_chip *chip);

/* commands.c: the datasheets' tables. */
const emu_command *gw_emu_find_command(const emu_model *model, uint8_t opcode);
void gw_emu_reset_registers(emu_chip *chip);

/* ram.c: the pointer and the pixels. */
/* Follows a write to a register from REG_MODE to REG_MODIFYING, or the SSD1327's REG_REMAP. */
void gw_emu_move_pointer(emu_chip *chip, emu_register target, int before);
void gw_emu_write_ram(emu_chip *chip, uint8_t byte);
void gw_emu_forget_rows(emu_chip *chip, int first, int count);
/* Pixels count as known only while this is what it was when they were written. */
int gw_emu_ram_tag(const emu_chip *chip);

/* power.c: reset, supplies and their waits. */
void gw_emu_power_up(emu_chip *chip, const emu_glass *glass, const gw_emulator_config *config);
/* Makes a chip that has just powered up into one that an earlier program has used. */
void gw_emu_forget_settings(emu_chip *chip);
void gw_emu_leave_lit(emu_chip *chip);
void gw_emu_drive_reset(emu_chip *chip, bool held);
void gw_emu_drive_supply(emu_chip *chip, bool on);
bool gw_emu_is_listening(emu_chip *chip);
/* Follows a write to REG_ON or REG_PUMP. */
void gw_emu_switch(emu_chip *chip, emu_register target, int before);

/* glass.c: the panels. */
const emu_glass *gw_emu_find_glass(const char *name);
/* Writes a byte a pixel. Returns NULL, or why the picture cannot be relied on. */
const char *gw_emu_render(const emu_chip *chip, uint8_t *pixels);

#endif
