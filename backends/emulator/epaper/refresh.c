/* The steps of command 22, and what they do to the glass. */
#include "backends/emulator/epaper/epaper.h"

#include <string.h>

/* PAPER_STEPS, inferred from the datasheet's list of values. They run from the highest bit down. */
enum {
    CLOCK_ON = 0x80,
    SUPPLY_ON = 0x40,
    READ_TEMPERATURE = 0x20,
    LOAD_WAVEFORM = 0x10,
    PARTIAL = 0x08,
    REFRESH = 0x04,
    SUPPLY_OFF = 0x02,
    CLOCK_OFF = 0x01
};

/* PAPER_SOURCES. An SSD1680's glass is wired from source 8 on. */
enum { INVERT_NEW = 0x08, INVERT_OLD = 0x80, FROM_SOURCE_8 = 0x8000 };

enum { INTERNAL_THERMOMETER = 0x80 };

/* The partial times are the slowest that were measured. The other two are guesses. */
enum {
    SSD1680_PARTIAL_US = 740000,
    SSD1681_PARTIAL_US = 460000,
    OTHER_STEPS_US = 100000,
    SUPPLY_IDLE_MAX_US = 60000000
};

/* What a RAM holds for a pixel, in the glass's terms. */
static int wanted(const emu_paper *paper, int which, int column, int row) {
    if (column >= paper->chip.model->columns) {
        return GLASS_UNKNOWN;
    }
    paper_byte byte = paper->ram[which][row][column / 8];
    int bit = 0x80 >> column % 8;
    int inverts =
        paper->chip.registers[PAPER_SOURCES] & (which == NEW_RAM ? INVERT_NEW : INVERT_OLD);
    if ((byte.known & bit) == 0) {
        return GLASS_UNKNOWN;
    }
    return ((byte.bits & bit) != 0) != (inverts != 0) ? GLASS_WHITE : GLASS_BLACK;
}

/* Moves one pixel. Returns NULL, or the rule that this broke. */
static const char *drive(uint8_t *pixel, int new_ink, int old_ink, bool partial) {
    int before = *pixel;
    *pixel = (uint8_t)(new_ink == GLASS_UNKNOWN ? GLASS_GHOST : new_ink);
    if (new_ink == GLASS_UNKNOWN) {
        return "unknown RAM; after a partial refresh, write what changed to both RAMs";
    }
    if (!partial) {
        return old_ink == new_ink ? NULL : "two RAMs that differ, which is not for a full one";
    }
    if (old_ink != before || before == GLASS_UNKNOWN) {
        *pixel = GLASS_GHOST;
        return "an old RAM (26) that is not what the glass shows, which leaves ghosts";
    }
    return NULL;
}

/* The RAM row that row `y` of the glass is driven from, or UNKNOWN if it is not driven. */
static int ram_row(const emu_chip *chip, int y) {
    const emu_glass *glass = chip->glass;
    int last = first_of(chip->registers[PAPER_GATES]);
    int gate = glass->flip_rows ? glass->height - 1 - y : y;
    if (gate > last) {
        return UNKNOWN;
    }
    return last_of(chip->registers[PAPER_GATES]) != 0 ? last - gate : gate;
}

static void drive_glass(emu_paper *paper, bool partial) {
    emu_chip *chip = &paper->chip;
    bool is_shifted =
        chip->model->kind == SSD1680 && (chip->registers[PAPER_SOURCES] & FROM_SOURCE_8) == 0;
    int left = chip->glass->column_offset + (is_shifted ? 8 : 0);
    for (int y = 0; y < chip->glass->height; y++) {
        int row = ram_row(chip, y);
        for (int x = 0; x < chip->glass->width && row != UNKNOWN; x++) {
            const char *fault = drive(&paper->glass[y][x], wanted(paper, NEW_RAM, left + x, row),
                                      wanted(paper, OLD_RAM, left + x, row), partial);
            if (fault != NULL) {
                gw_emu_violate(chip, "at %d,%d, a refresh from %s", x, y, fault);
            }
        }
    }
}

/* The glass's maker may have the chip swap its RAMs, so only what they agree on stays known. */
static void blur_rams(emu_paper *paper) {
    for (int row = 0; row < PAPER_ROWS_MAX; row++) {
        for (int column = 0; column < PAPER_COLUMNS_MAX / 8; column++) {
            paper_byte *new_byte = &paper->ram[NEW_RAM][row][column];
            paper_byte *old_byte = &paper->ram[OLD_RAM][row][column];
            new_byte->known = old_byte->known =
                new_byte->known & old_byte->known & (uint8_t) ~(new_byte->bits ^ old_byte->bits);
        }
    }
}

static const char *obstacle(const emu_paper *paper, bool partial) {
    int waveform = paper->chip.registers[PAPER_WAVEFORM];
    if (!gw_emu_knows(&paper->chip, PAPER_REFRESH_COUNT)) {
        return "through a register of unknown value: 01, 21 or 3C";
    }
    if (!paper->clock_on || !paper->supply_on) {
        return "without the clock and the supply";
    }
    if (waveform != WAVEFORM_FROM_HOST &&
        waveform != (partial ? WAVEFORM_PARTIAL : WAVEFORM_FULL)) {
        return "with no waveform of its kind loaded";
    }
    return partial && !paper->had_full_refresh ? "that is partial, and the first since power came"
                                               : NULL;
}

/* Returns how long it takes. */
static uint32_t refresh(emu_paper *paper, bool partial) {
    emu_chip *chip = &paper->chip;
    const char *why_not = obstacle(paper, partial);
    if (why_not != NULL) {
        gw_emu_violate(chip, "a refresh %s", why_not);
        memset(paper->glass, GLASS_UNKNOWN, sizeof paper->glass);
    } else {
        drive_glass(paper, partial);
    }
    blur_rams(paper);
    paper->had_full_refresh |= !partial;
    ++*(partial ? &chip->partial_refreshes : &chip->full_refreshes);
    uint32_t partial_us = chip->model->kind == SSD1680 ? SSD1680_PARTIAL_US : SSD1681_PARTIAL_US;
    return partial ? partial_us : chip->model->show_us;
}

/* A stored waveform is chosen by the temperature, which is measured or claimed with 1A. */
static void load_waveform(emu_chip *chip, int steps) {
    int *registers = chip->registers;
    if ((steps & READ_TEMPERATURE) != 0) {
        registers[PAPER_TEMPERATURE] =
            legal_if(registers[PAPER_THERMOMETER] == INTERNAL_THERMOMETER, 0);
    }
    if ((steps & LOAD_WAVEFORM) == 0) {
        return;
    }
    if (registers[PAPER_TEMPERATURE] == UNKNOWN) {
        gw_emu_violate(chip, "a waveform loaded for an unknown temperature; send 18 80");
    }
    registers[PAPER_WAVEFORM] =
        (steps & PARTIAL) == 0 ? WAVEFORM_FULL
                               : legal_if(!chip->glass->lacks_partial_waveform, WAVEFORM_PARTIAL);
}

void gw_emu_paper_run(emu_paper *paper) {
    emu_chip *chip = &paper->chip;
    int steps = chip->registers[PAPER_STEPS];
    if (steps == UNKNOWN) {
        gw_emu_violate(chip, "command 20 with steps of unknown value; send 22 first");
        return;
    }
    paper->clock_on |= (steps & CLOCK_ON) != 0;
    paper->supply_on |= (steps & SUPPLY_ON) != 0;
    load_waveform(chip, steps);
    if ((steps & REFRESH) != 0) {
        gw_emu_occupy(chip, refresh(paper, (steps & PARTIAL) != 0), "a refresh, with BUSY high");
        chip->shown_at = chip->ready_at;
    } else {
        gw_emu_occupy(chip, OTHER_STEPS_US, "command 20, with BUSY high");
    }
    paper->supply_on &= (steps & SUPPLY_OFF) == 0;
    paper->clock_on &= (steps & CLOCK_OFF) == 0;
    paper->idle_since = chip->ready_at;
}

const char *gw_emu_paper_doubt_supply(const emu_paper *paper) {
    return paper->supply_on && paper->chip.now > paper->idle_since + SUPPLY_IDLE_MAX_US
               ? "the supply was left on for over a minute, which wears the glass"
               : NULL;
}
