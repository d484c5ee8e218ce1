/* The commands, resets and deep sleep. BUSY is high for as long as the chip takes no bytes. */
#include "backends/emulator/epaper/epaper.h"

#include "backends/emulator/models.h"

#include <string.h>

enum { BOTH = SSD1680 | SSD1681, SOFT_RESET_US = 10000, KEEP_RAM = 1, LOSE_RAM = 3 };

static int word(const uint8_t *bytes) {
    return bytes[0] | bytes[1] << 8;
}

/* The other bits of the scan order are for glass that is wired otherwise. */
static int gates(const emu_chip *chip, const uint8_t *bytes) {
    return legal_if(word(bytes + 1) < chip->model->rows && bytes[3] <= 1,
                    pair(word(bytes + 1), bytes[3]));
}

static int entry(const emu_chip *chip, const uint8_t *bytes) {
    (void)chip;
    return legal_if(bytes[1] <= 7, bytes[1]);
}

static int column(const emu_chip *chip, const uint8_t *bytes) {
    return legal_if(bytes[1] < chip->model->columns / 8, bytes[1]);
}

static int row(const emu_chip *chip, const uint8_t *bytes) {
    return legal_if(word(bytes + 1) < chip->model->rows, word(bytes + 1));
}

/* Its first address is the higher where the pointer falls. */
static int window(const emu_chip *chip, const uint8_t *bytes) {
    int first = bytes[0] == 0x44 ? column(chip, bytes) : row(chip, bytes);
    int last = bytes[0] == 0x44 ? column(chip, bytes + 1) : row(chip, bytes + 2);
    return legal_if(first != UNKNOWN && last != UNKNOWN, pair(first, last));
}

static int sources(const emu_chip *chip, const uint8_t *bytes) {
    int value = chip->model->kind == SSD1680 ? word(bytes + 1) : bytes[1];
    return legal_if((value & ~0x8088) == 0, value);
}

static int waveform(const emu_chip *chip, const uint8_t *bytes) {
    (void)chip;
    (void)bytes;
    return WAVEFORM_FROM_HOST;
}

static int depth(const emu_chip *chip, const uint8_t *bytes) {
    (void)chip;
    return legal_if(bytes[1] == KEEP_RAM || bytes[1] == LOSE_RAM, bytes[1]);
}

static const emu_command commands[] = {
    {0x44, 0x44, BOTH, 2, PAPER_COLUMNS, window},
    {0x45, 0x45, BOTH, 4, PAPER_ROWS, window},
    {0x4E, 0x4E, BOTH, 1, PAPER_COLUMN, column},
    {0x4F, 0x4F, BOTH, 2, PAPER_ROW, row},
    {0x11, 0x11, BOTH, 1, PAPER_ENTRY, entry},
    {0x24, 0x24, BOTH, 0, PAPER_WRITE, NULL},
    {0x26, 0x26, BOTH, 0, PAPER_WRITE, NULL},

    {0x01, 0x01, BOTH, 3, PAPER_GATES, gates},
    {0x21, 0x21, SSD1680, 2, PAPER_SOURCES, sources},
    {0x21, 0x21, SSD1681, 1, PAPER_SOURCES, sources},
    {0x3C, 0x3C, BOTH, 1, PAPER_BORDER, gw_emu_any_byte},
    {0x18, 0x18, BOTH, 1, PAPER_THERMOMETER, gw_emu_any_byte},
    {0x1A, 0x1A, BOTH, 1, PAPER_TEMPERATURE, gw_emu_any_byte},
    {0x32, 0x32, BOTH, 153, PAPER_WAVEFORM, waveform},
    {0x22, 0x22, BOTH, 1, PAPER_STEPS, gw_emu_any_byte},
    {0x20, 0x20, BOTH, 0, PAPER_RUN, NULL},

    {0x10, 0x10, BOTH, 1, PAPER_SLEEP, depth},
    {0x12, 0x12, BOTH, 0, PAPER_SOFT_RESET, NULL},
    {0x7F, 0x7F, BOTH, 0, PAPER_UNUSED, NULL},

    {0x08, 0x08, BOTH, 0, PAPER_PROGRAM, NULL},
    {0x2A, 0x2A, BOTH, 0, PAPER_PROGRAM, NULL},
    {0x30, 0x30, BOTH, 0, PAPER_PROGRAM, NULL},
    {0x36, 0x36, BOTH, 0, PAPER_PROGRAM, NULL},
    {0x39, 0x39, BOTH, 0, PAPER_PROGRAM, NULL},
};

static bool is_refreshing(const emu_chip *chip) {
    return chip->now < chip->shown_at;
}

/* Either reset keeps RAM. Every driver then sets every register but 21, so none is relied on. */
static void reset(emu_chip *chip) {
    emu_paper *paper = paper_of(chip);
    if (is_refreshing(chip)) {
        gw_emu_violate(chip, "reset during a refresh, which spoils the picture");
        memset(paper->glass, GLASS_UNKNOWN, sizeof paper->glass);
    }
    for (int i = 0; i < PAPER_UNUSED; i++) {
        chip->registers[i] = i == PAPER_SOURCES ? 0 : UNKNOWN;
    }
    paper->clock_on = paper->supply_on = chip->asleep = false;
}

static void survive(emu_chip *chip, const emu_chip *before) {
    if (!is_refreshing(before)) {
        memcpy(paper_of(chip)->glass, const_paper_of(before)->glass, sizeof paper_of(chip)->glass);
    }
}

/* What the glass shows is unknown either way, so the first refresh has to be a full one. */
static void inherit(emu_chip *chip, bool lit) {
    (void)lit;
    chip->registers[PAPER_SOURCES] = chip->model->kind == SSD1680 ? UNKNOWN : 0;
}

static void sleep_deeply(emu_paper *paper, int how) {
    emu_chip *chip = &paper->chip;
    if (!chip->board->has_reset_pin) {
        gw_emu_violate(chip, "deep sleep on a board with no reset pin to end it");
    } else if (paper->supply_on) {
        gw_emu_violate(chip, "deep sleep with the supply left on; send 22 83 and 20 first");
    }
    if (how == LOSE_RAM) {
        memset(paper->ram, 0, sizeof paper->ram);
    }
    chip->asleep = true;
    chip->ready_at = UINT64_MAX;
    chip->busy_with = "deep sleep";
}

static void obey(emu_chip *chip, int target, int value) {
    emu_paper *paper = paper_of(chip);
    if (gw_emu_paper_doubt_supply(paper) != NULL) {
        gw_emu_violate(chip, "%s", gw_emu_paper_doubt_supply(paper));
    }
    chip->registers[target] = value;
    if (target == PAPER_WRITE) {
        gw_emu_paper_begin_write(paper);
    } else if (target == PAPER_RUN) {
        gw_emu_paper_run(paper);
    } else if (target == PAPER_SOFT_RESET) {
        reset(chip);
        gw_emu_occupy(chip, SOFT_RESET_US, "command 12, with BUSY high");
    } else if (target == PAPER_SLEEP && value != UNKNOWN) {
        sleep_deeply(paper, value);
    } else if (target == PAPER_PROGRAM) {
        gw_emu_violate(chip, "command %02X programs one-time memory", chip->bytes[0]);
    }
}

static void draw(const emu_chip *chip, uint8_t *pixels) {
    static const uint8_t inks[] = {[GLASS_BLACK] = 255, [GLASS_GHOST] = 85};
    for (int y = 0; y < chip->glass->height; y++) {
        for (int x = 0; x < chip->glass->width; x++) {
            *pixels++ = inks[const_paper_of(chip)->glass[y][x]];
        }
    }
}

static const char *doubt(const emu_chip *chip) {
    const emu_paper *paper = const_paper_of(chip);
    for (int y = 0; y < chip->glass->height; y++) {
        if (memchr(paper->glass[y], GLASS_UNKNOWN, (size_t)chip->glass->width) != NULL) {
            return "the glass holds an unknown picture until a full refresh of all its rows";
        }
        if (memchr(paper->glass[y], GLASS_GHOST, (size_t)chip->glass->width) != NULL) {
            return "the glass has ghosts until a full refresh";
        }
    }
    return gw_emu_paper_doubt_supply(paper);
}

static const emu_family family = {.chip_size = sizeof(emu_paper),
                                  .commands = commands,
                                  .command_count = EMU_COUNT(commands),
                                  .medium = EMU_INK,
                                  .has_busy_pin = true,
                                  .reset = reset,
                                  .survive = survive,
                                  .inherit = inherit,
                                  .obey = obey,
                                  .take_data = gw_emu_paper_take_data,
                                  .draw = draw,
                                  .doubt = doubt};

/* A full refresh takes as long as the slowest that was measured. The reset pulse is a guess. */
#define MODEL(chip, width, height, full_refresh_us)                                                \
    {                                                                                              \
        .name = #chip, .family = &family, .kind = (chip), .columns = (width), .rows = (height),    \
        .boot_us = 10000, .power_us = 10000, .reset_us = 10, .show_us = (full_refresh_us),         \
        .interfaces = EMU_SPI4 | EMU_SPI3, .data_arguments = true                                  \
    }

const emu_model gw_emu_ssd1680 = MODEL(SSD1680, 176, 296, 4000000);
const emu_model gw_emu_ssd1681 = MODEL(SSD1681, 200, 200, 2500000);
