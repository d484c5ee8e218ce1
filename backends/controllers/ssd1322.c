/* Solomon's SSD1322: 16 greys, four pixels to a column address, and arguments with D/C high. */
#include "backends/controllers/commands.h"
#include "backends/controllers/scan.h"

enum {
    SET_COLUMNS = 0x15,
    WRITE_RAM = 0x5C,
    SET_ROWS = 0x75,
    SET_REMAP = 0xA0,
    SET_START_LINE = 0xA1,
    SET_OFFSET = 0xA2,
    SHOW_NORMAL = 0xA6,
    SHOW_INVERTED = 0xA7,
    WHOLE_SCREEN = 0xA9,
    GLASS_OFF = 0xAE,
    GLASS_ON = 0xAF,
    SET_CONTRAST = 0xC1,
    SET_MULTIPLEX = 0xCA,
    SET_LOCK = 0xFD
};

enum { REVERSE_COLUMNS = 0x02, LEFT_NIBBLE_HIGH = 0x04, REVERSE_ROWS = 0x10 };
enum { SINGLE_COM = 0x01, DUAL_COM = 0x11 };

#define PIXELS_A_COLUMN 4
#define LOCK_OPEN 0x12
#define LIGHTING_MS 200
#define POWER_DOWN_MS 100

static void write_registers(gw_script *script) {
    const gw_panel *panel = script->panel;
    gw_scan scan = gw_scan_of(panel);
    gw_command_with(script, SET_LOCK, LOCK_OPEN);
    gw_command(script, script->is_lit ? GLASS_ON : GLASS_OFF);
    gw_command_with(script, SET_MULTIPLEX, (unsigned)scan.last_row);
    gw_command_with(script, SET_OFFSET, (unsigned)scan.offset);
    gw_command_with(script, SET_START_LINE, 0);
    gw_command_with_two(script, SET_REMAP,
                        LEFT_NIBBLE_HIGH | (panel->flip_columns ? REVERSE_COLUMNS : 0) |
                            (panel->flip_rows ? REVERSE_ROWS : 0),
                        panel->interleaved_rows ? DUAL_COM : SINGLE_COM);
    gw_command_tuning(script);
    gw_command(script, WHOLE_SCREEN);
}

/* Windows stay open to the bottom of the glass, so one that continues the last needs no address. */
static void write_window(gw_script *script) {
    if (!script->continues) {
        const gw_rect *window = &script->window;
        int first = (script->panel->column_offset + window->x) / PIXELS_A_COLUMN;
        gw_command_with_two(script, SET_COLUMNS, first,
                            first + window->width / PIXELS_A_COLUMN - 1);
        gw_command_with_two(script, SET_ROWS, window->y, script->panel->height - 1);
        gw_command(script, WRITE_RAM);
    }
    gw_script_pixels(script);
}

static gw_status ssd1322_write(gw_script *script, gw_task task) {
    switch (task) {
    case GW_TASK_START:
        gw_script_reset(script);
        write_registers(script);
        break;
    case GW_TASK_RECOVER:
        if (script->is_lit) {
            gw_script_supply(script, true);
        }
        write_registers(script);
        break;
    case GW_TASK_SETTINGS:
        gw_command_with(script, SET_CONTRAST, script->settings.contrast);
        gw_command(script, script->settings.inverted ? SHOW_INVERTED : SHOW_NORMAL);
        break;
    case GW_TASK_WINDOW:
        write_window(script);
        break;
    case GW_TASK_SHOW:
        break;
    case GW_TASK_SLEEP:
        gw_command(script, GLASS_OFF);
        gw_script_supply(script, false);
        gw_script_wait(script, POWER_DOWN_MS);
        break;
    case GW_TASK_WAKE:
        gw_script_supply(script, true);
        gw_command(script, GLASS_ON);
        gw_script_wait(script, LIGHTING_MS);
        break;
    }
    return GW_OK;
}

static const gw_protocol protocol_of_ssd1322 = {.format = &gw_pixels_grey4,
                                                .write = ssd1322_write,
                                                .alignment = PIXELS_A_COLUMN,
                                                .inverts = true};

const gw_controller gw_controller_ssd1322 = {
    .name = (const char[]){"SSD1322"},
    .addressing = &gw_addressing_protocol,
    .protocol = &protocol_of_ssd1322,
    .ram_width = 480,
    .ram_height = 128,
    .nop = WHOLE_SCREEN, /* It has no NOP, and this changes nothing. */
    .boot_ms = 300,
    .reset_us = 100,
    .max_khz = {10000, 10000, 0, 3333, 3333},
};
