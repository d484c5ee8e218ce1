/* From RAM to light: the scan, the chip's pads, and the wires from them to each panel's rows. */
#include "backends/emulator/chip.h"

#include <glyphwire/bus.h>

#include <string.h>

enum { DARK = -1, FULL = 15 };

enum {
    SPI4_ONLY = 1 << GW_INTERFACE_SPI4,
    EVERY_BUS = (1 << GW_INTERFACE_COUNT) - 1,
    NO_SPI3 = EVERY_BUS & ~(1 << GW_INTERFACE_SPI3)
};

static const emu_model ssd1306 = {"SSD1306", SSD1306, 128, 64, 3, 100000};
static const emu_model ssd1306b = {"SSD1306B", SSD1306B, 128, 64, 3, 100000};
static const emu_model ssd1307 = {"SSD1307", SSD1307, 128, 39, 3, 100000};
static const emu_model ssd1309 = {"SSD1309", SSD1309, 128, 64, 3, 100000};
static const emu_model sh1106 = {"SH1106", SH1106, 132, 64, 10, 150000};
static const emu_model ssd1327 = {"SSD1327", SSD1327, 128, 128, 100, 200000};

/* Each is wired so that its vendor's settings show it upright. The mi12836do's wiring is a guess.
 */
static const emu_glass panels[] = {
    {"mdob128032hv", &ssd1306b, 128, 32, 127, 0, true, SPI4_ONLY},
    {"vgm128032a9w12", &ssd1307, 128, 32, 127, 35, false, EVERY_BUS},
    {"mdob128064bv", &ssd1309, 128, 64, 127, 0, true, SPI4_ONLY},
    {"mi12836do", &sh1106, 128, 36, 129, 14, true, NO_SPI3},
    {"weo128128a", &ssd1327, 128, 128, 127, 0, true, NO_SPI3},
    {"ssd1306-128x64", &ssd1306, 128, 64, 127, 0, true, EVERY_BUS},
    {"ssd1306-128x32", &ssd1306, 128, 32, 127, 0, false, EVERY_BUS},
    {"ssd1309-128x64", &ssd1309, 128, 64, 127, 0, true, EVERY_BUS},
    {"sh1106-128x64", &sh1106, 128, 64, 129, 0, true, EVERY_BUS},
    {"ssd1327-128x128", &ssd1327, 128, 128, 127, 0, true, EVERY_BUS},
};

const emu_glass *gw_emu_find_glass(const char *name) {
    for (size_t i = 0; i < sizeof panels / sizeof panels[0]; i++) {
        if (strcmp(panels[i].name, name) == 0) {
            return &panels[i];
        }
    }
    return NULL;
}

static bool scans_in_reverse(const emu_chip *chip) {
    return chip->model->kind == SSD1327 ? (chip->registers[REG_REMAP] & 0x10) != 0
                                        : chip->registers[REG_SCAN] != 0;
}

/* The common line that the chip routes to the pad that row `y` is wired to. */
static int line_of_row(const emu_chip *chip, int y) {
    const emu_glass *glass = chip->glass;
    int lines = chip->model->rows;
    int half = lines / 2;
    int wired = (glass->bottom_line + glass->height - 1 - y) % lines;
    int pad = glass->interleaved ? wired / 2 + wired % 2 * half : wired;
    if (chip->model->kind == SSD1307) {
        return pad; /* Its DA orders the segments. */
    }
    bool grey = chip->model->kind == SSD1327;
    int pins = chip->registers[grey ? REG_REMAP : REG_COM_PINS];
    if (!grey && (pins & 0x20) != 0) {
        pad = (pad + half) % lines;
    }
    return (pins & (grey ? 0x40 : 0x10)) != 0 ? pad % half * 2 + pad / half : pad;
}

static int ram_row_of_line(const emu_chip *chip, int line) {
    int lines = chip->model->rows;
    int scanned = chip->registers[REG_MULTIPLEX] + 1;
    int offset = chip->registers[REG_OFFSET];
    bool reversed = scans_in_reverse(chip);
    int slot = (line + (reversed ? lines - offset : offset)) % lines;
    if (slot >= scanned) {
        return DARK;
    }
    int row = reversed ? scanned - 1 - slot : slot;
    /* Zoom shows each row twice. That it counts from the start line is a guess. */
    row /= chip->registers[REG_ZOOM] == 1 ? 2 : 1;
    return (row + chip->registers[REG_START_LINE]) % lines;
}

static bool fades_or_blinks(const emu_chip *chip) {
    return chip->registers[REG_FADE] >= 0x10;
}

static bool knows_registers(const emu_chip *chip, int count) {
    for (int i = 0; i < count; i++) {
        if (chip->registers[i] == UNKNOWN) {
            return false;
        }
    }
    return true;
}

static const char *doubt_about_settings(const emu_chip *chip) {
    const int *registers = chip->registers;
    int phases = (registers[REG_PHASES] & 15) + (registers[REG_PHASES] >> 4);
    if (!knows_registers(chip, REG_PICTURE_COUNT)) {
        return "the glass is lit through a register of unknown value";
    }
    if (registers[REG_SCROLLING] != 0 || registers[REG_ZOOM] != 0 || fades_or_blinks(chip)) {
        return "scrolling, fading or zoom is on, and spoils the picture";
    }
    if (chip->model->kind == SSD1307 && (!scans_in_reverse(chip) || registers[REG_OFFSET] != 35)) {
        return "the picture is unverified for any scan and offset but C8 and D3 23";
    }
    if (chip->model->kind == SSD1327 && scans_in_reverse(chip) && registers[REG_MULTIPLEX] < 127) {
        return "the picture is unverified for a reversed scan of fewer than 128 rows";
    }
    if (registers[REG_WIDEST_GREY] != 0 && registers[REG_WIDEST_GREY] <= phases) {
        return "grey level 15 is no longer than the two phases of B1";
    }
    return registers[REG_REGULATOR] == 0 ? "the logic regulator is off" : NULL;
}

/* A board with a pump has no other panel voltage, unless the host switches one. */
static bool has_voltage(const emu_chip *chip) {
    bool has_pump = (chip->model->kind & (SSD1306 | SSD1306B | SH1106)) != 0;
    return chip->supplied && (chip->pumping || !has_pump || chip->switched_supply);
}

/* Returns false if unknown RAM shows. */
static bool render_row(const emu_chip *chip, const uint8_t *ram, uint8_t *pixels) {
    enum { GREY_ALL_LIT = 1, GREY_ALL_DARK, GREY_INVERTED };
    int mode = chip->registers[REG_GREY_MODE];
    bool all_lit = chip->registers[REG_ALL_LIT] != 0 || mode == GREY_ALL_LIT;
    if (all_lit || mode == GREY_ALL_DARK) {
        memset(pixels, all_lit ? 255 : 0, (size_t)chip->glass->width);
        return true;
    }
    int inversion = chip->registers[REG_INVERTED] != 0 || mode == GREY_INVERTED ? FULL : 0;
    int tag = gw_emu_ram_tag(chip);
    const uint8_t *cell = ram + chip->glass->left_segment;
    bool known = true;
    for (int x = 0, width = chip->glass->width; x < width; x++) {
        known &= cell[-x] >> 4 == tag;
        pixels[x] = (uint8_t)(17 * ((cell[-x] & FULL) ^ inversion));
    }
    return known;
}

const char *gw_emu_render(const emu_chip *chip, uint8_t *pixels) {
    const emu_glass *glass = chip->glass;
    memset(pixels, 0, (size_t)glass->width * (size_t)glass->height);
    if (chip->registers[REG_ON] == 0) {
        return NULL;
    }
    /* A fade or a blink is shown at its darkest. */
    bool shines =
        knows_registers(chip, REG_GEOMETRY_COUNT) && has_voltage(chip) && !fades_or_blinks(chip);
    bool known = true;
    for (int y = 0; y < glass->height && shines; y++) {
        int row = ram_row_of_line(chip, line_of_row(chip, y));
        if (row != DARK) {
            known &= render_row(chip, chip->ram[row], pixels + (ptrdiff_t)y * glass->width);
        }
    }
    const char *doubt = doubt_about_settings(chip);
    return doubt != NULL || known ? doubt : "the glass shows unknown RAM";
}
