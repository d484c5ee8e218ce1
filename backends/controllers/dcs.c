/* Colour TFTs with MIPI's Display Command Set: the ST7789, ST7735, ILI9341 and GC9A01. */
#include "backends/controllers/commands.h"

enum {
    SOFT_RESET = 0x01,
    SLEEP_IN = 0x10,
    SLEEP_OUT = 0x11,
    WHOLE_SCREEN = 0x13,
    INVERSION_OFF = 0x20,
    INVERSION_ON = 0x21,
    PICTURE_OFF = 0x28,
    PICTURE_ON = 0x29,
    SET_COLUMNS = 0x2A,
    SET_ROWS = 0x2B,
    WRITE_RAM = 0x2C,
    SET_ORDER = 0x36,
    SET_DEPTH = 0x3A
};

enum { MIRROR_ROWS = 0x80, MIRROR_COLUMNS = 0x40, EXCHANGE_AXES = 0x20, BLUE_FIRST = 0x08 };

#define SIXTEEN_BITS 0x55
#define AFTER_RESET_MS 150
#define AFTER_SLEEP_MS 120 /* Going in or out. */
#define AFTER_WAKING_MS 5  /* Until any command but SLEEP_IN. The ST7735 takes the long time. */

/* The protocol's state, by its index in `own`. */
enum { MAY_BE_SLEEPING, MAY_HAVE_JUST_WOKEN, IS_REVIVING };

static bool has_turn(const gw_script *script, unsigned turn) {
    return (script->turns & turn) != 0U;
}

/* Straps set an ST7735's RAM, and the glass tells how: it lies in the middle of the columns. */
static gw_point ram_size(const gw_panel *panel) {
    gw_point size = {panel->controller->ram_width, panel->controller->ram_height};
    if (panel->controller != &gw_controller_st7735) {
        return size;
    }
    int bottom = panel->row_offset + panel->height;
    if (2 * panel->column_offset + panel->width <= 128 && bottom <= 160) {
        return (gw_point){128, 160};
    }
    return panel->height == 128 && bottom <= 132 ? (gw_point){132, 132} : size;
}

/* Where the glass lies in RAM as the controller is turned. */
static gw_rect glass_in_ram(const gw_script *script) {
    const gw_panel *panel = script->panel;
    gw_point ram = ram_size(panel);
    gw_rect glass = {panel->column_offset, panel->row_offset, panel->width, panel->height};
    if (has_turn(script, GW_TURN_FLIP_X)) {
        glass.x = (int16_t)(ram.x - glass.width - glass.x);
    }
    if (has_turn(script, GW_TURN_FLIP_Y)) {
        glass.y = (int16_t)(ram.y - glass.height - glass.y);
    }
    return has_turn(script, GW_TURN_SWAP) ? (gw_rect){glass.y, glass.x, glass.height, glass.width}
                                          : glass;
}

static void set_range(gw_script *script, uint8_t opcode, int first, int end) {
    const uint8_t range[] = {(uint8_t)(first >> 8), (uint8_t)first, (uint8_t)((end - 1) >> 8),
                             (uint8_t)(end - 1)};
    gw_script_command(script, opcode, range, sizeof range);
}

/* Windows stay open to the bottom of the glass, so one that continues the last needs no address. */
static void write_window(gw_script *script) {
    if (!script->continues) {
        const gw_rect *window = &script->window;
        gw_rect glass = glass_in_ram(script);
        set_range(script, SET_COLUMNS, glass.x + window->x, glass.x + window->x + window->width);
        set_range(script, SET_ROWS, glass.y + window->y, glass.y + glass.height);
        gw_command(script, WRITE_RAM);
    }
    gw_script_pixels(script);
}

/* The lowest contrast still shows, as on an OLED. */
static void set_backlight(gw_script *script) {
    uint8_t level = script->settings.contrast != 0U ? script->settings.contrast : 1U;
    gw_script_backlight(script, script->is_lit ? level : 0U);
}

static void write_settings(gw_script *script) {
    const gw_panel *panel = script->panel;
    gw_command_with(
        script, SET_ORDER,
        (panel->flip_rows != has_turn(script, GW_TURN_FLIP_Y) ? MIRROR_ROWS : 0U) |
            (panel->flip_columns != has_turn(script, GW_TURN_FLIP_X) ? MIRROR_COLUMNS : 0U) |
            (has_turn(script, GW_TURN_SWAP) ? EXCHANGE_AXES : 0U) |
            (panel->blue_first ? BLUE_FIRST : 0U));
    gw_command(script, panel->negative != script->settings.inverted ? INVERSION_ON : INVERSION_OFF);
    set_backlight(script);
}

static void write_modes(gw_script *script) {
    gw_command_with(script, SET_DEPTH, SIXTEEN_BITS);
    gw_command(script, WHOLE_SCREEN);
    gw_command(script, script->is_lit ? PICTURE_ON : PICTURE_OFF);
}

static void set_sleeping(gw_script *script, bool sleeping) {
    if (sleeping && script->own[MAY_HAVE_JUST_WOKEN] != 0U) {
        gw_script_wait(script, AFTER_SLEEP_MS);
    }
    script->own[MAY_HAVE_JUST_WOKEN] = false;
    script->own[MAY_BE_SLEEPING] = sleeping;
    gw_command(script, sleeping ? SLEEP_IN : SLEEP_OUT);
    gw_script_wait(script, AFTER_SLEEP_MS);
}

static void write_start(gw_script *script) {
    set_backlight(script);
    gw_script_supply(script, true);
    gw_script_reset(script);
    if (script->bus->reset == NULL) {
        /* An earlier program may just have sent SLEEP_IN or SLEEP_OUT. */
        gw_script_wait(script, AFTER_SLEEP_MS);
        gw_command(script, SOFT_RESET);
    }
    gw_script_wait(script, AFTER_RESET_MS);
    gw_command_tuning(script);
    set_sleeping(script, false);
    write_modes(script);
}

/* Noise may have reset the chip, which leaves it asleep and untuned. */
static void revive(gw_script *script) {
    bool is_slow = script->panel->controller == &gw_controller_st7735;
    uint16_t wait_ms = is_slow ? AFTER_SLEEP_MS : AFTER_WAKING_MS;
    if (script->own[IS_REVIVING] != 0U) {
        gw_script_wait(script, wait_ms); /* A fault may have cut the last try's wait. */
    }
    script->own[IS_REVIVING] = true;
    if (script->is_lit) {
        script->own[MAY_HAVE_JUST_WOKEN] = !is_slow;
        gw_command(script, SLEEP_OUT);
        gw_script_wait(script, wait_ms);
    }
    gw_command_tuning(script);
}

static gw_status recover(gw_script *script) {
    script->own[MAY_BE_SLEEPING] = true;
    if (script->part == 0U && (script->may_wait || script->own[IS_REVIVING] != 0U)) {
        revive(script);
        return GW_PENDING;
    }
    script->own[IS_REVIVING] = false;
    write_modes(script);
    return GW_OK;
}

static gw_status dcs_write(gw_script *script, gw_task task) {
    switch (task) {
    case GW_TASK_START:
        write_start(script);
        break;
    case GW_TASK_RECOVER:
        return recover(script);
    case GW_TASK_SETTINGS:
        write_settings(script);
        break;
    case GW_TASK_WINDOW:
        write_window(script);
        break;
    case GW_TASK_SHOW:
        break;
    case GW_TASK_SLEEP:
        set_backlight(script);
        gw_command(script, PICTURE_OFF);
        set_sleeping(script, true);
        break;
    case GW_TASK_WAKE:
        if (script->own[MAY_BE_SLEEPING] != 0U) {
            set_sleeping(script, false);
        }
        gw_command(script, PICTURE_ON);
        set_backlight(script);
        break;
    }
    return GW_OK;
}

static const gw_protocol dcs = {
    .format = &gw_pixels_rgb565_be, .write = dcs_write, .alignment = 1, .inverts = true};

#define DCS(chip, width, height, spi_khz, parallel_khz)                                            \
    {                                                                                              \
        .name = (const char[]){chip}, .addressing = &gw_addressing_protocol, .protocol = &dcs,     \
        .glass = GW_GLASS_TFT, .ram_width = (width), .ram_height = (height), .boot_ms = 1,         \
        .reset_us = 20, .max_khz = {                                                               \
            (spi_khz),                                                                             \
            (spi_khz),                                                                             \
            0,                                                                                     \
            (parallel_khz),                                                                        \
            0                                                                                      \
        }                                                                                          \
    }

const gw_controller gw_controller_st7789 = DCS("ST7789", 240, 320, 62500, 15000);
const gw_controller gw_controller_st7735 = DCS("ST7735", 132, 162, 15000, 10000);
const gw_controller gw_controller_ili9341 = DCS("ILI9341", 240, 320, 10000, 15000);
/* We have seen no datasheet. The clock is a guess: the slowest that other drivers use. */
const gw_controller gw_controller_gc9a01 = DCS("GC9A01", 240, 240, 24000, 0);
