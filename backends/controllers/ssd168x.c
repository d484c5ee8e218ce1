/*
 * Solomon's SSD1680 and SSD1681, for black and white e-paper. A partial refresh drives the pixels
 * in which the new RAM differs from the old. Sources disagree on what the two hold afterwards, so
 * what changed is written to both again. That takes a shadow; without one every refresh is full.
 */
#include "backends/controllers/commands.h"

enum {
    SET_GATES = 0x01,
    DEEP_SLEEP = 0x10,
    SET_ENTRY = 0x11,
    SOFT_RESET = 0x12,
    SET_THERMOMETER = 0x18,
    RUN_STEPS = 0x20,
    SET_SOURCES = 0x21,
    SET_STEPS = 0x22,
    WRITE_NEW = 0x24,
    WRITE_OLD = 0x26,
    SET_WAVEFORM = 0x32,
    SET_BORDER = 0x3C,
    SET_COLUMNS = 0x44,
    SET_ROWS = 0x45,
    POINT_AT_COLUMN = 0x4E,
    POINT_AT_ROW = 0x4F
};

enum { KEEP_RAM = 0x01, READING_ORDER = 0x03, INTERNAL = 0x80, FROM_SOURCE_8 = 0x80 };
enum { BORDER_WHITE = 0x05, BORDER_KEPT = 0x80 };

/* All three end with the supply off. The last is a guess, from the meanings of the bits. */
enum { FULL_STEPS = 0xF7, PARTIAL_STEPS = 0xFF, OWN_WAVEFORM_STEPS = 0xCF };

enum { RESET_MS = 10, PARTIAL_MS = 1000, FULL_MS = 4500 };

/* The protocol's state, by its index in `own`. */
enum { CHIP, STAGE, PARTIALS_LEFT };

/* The chip. It counts as asleep until its set-up is known to have arrived. */
enum { ASLEEP, STARTING, READY };

/* The stages of a show. */
enum { BEFORE_REFRESH, AFTER_REFRESH };

#define WAVEFORM_SIZE 153
#define AT(offset) [2 + (offset)]

/* A partial refresh for glass that stores none, as its makers' drivers send it. */
static const uint8_t partial_waveform[2 + WAVEFORM_SIZE] GW_PROGMEM = {
    SET_WAVEFORM,   WAVEFORM_SIZE, AT(1) = 0x40,  AT(12) = 0x80, 0x80, AT(24) = 0x40,
    0x40,           AT(37) = 0x80, AT(60) = 0x0A, AT(66) = 0x02, 0x01, AT(74) = 0x01,
    AT(144) = 0x22, 0x22,          0x22,          0x22,          0x22, 0x22};

static void set_up(gw_script *script) {
    const gw_panel *panel = script->panel;
    int last_row = panel->height - 1;
    const uint8_t gates[] = {(uint8_t)last_row, (uint8_t)(last_row >> 8), panel->flip_rows};
    gw_script_command(script, SET_GATES, gates, sizeof gates);
    gw_command_with(script, SET_ENTRY, READING_ORDER);
    gw_command_with(script, SET_THERMOMETER, INTERNAL);
    if (panel->controller == &gw_controller_ssd1680) {
        gw_command_with_two(script, SET_SOURCES, 0, FROM_SOURCE_8);
    }
    gw_command_tuning(script);
    script->own[CHIP] = STARTING;
}

/* A chip with no reset pin is never put to sleep, but may be refreshing for an earlier program. */
static void boot(gw_script *script) {
    gw_script_supply(script, true);
    gw_script_reset(script);
    gw_script_await_ready(script, script->bus->reset != NULL ? RESET_MS : FULL_MS);
    gw_command(script, SOFT_RESET);
    gw_script_wait(script, RESET_MS);
    gw_script_await_ready(script, RESET_MS);
    set_up(script);
}

static void fall_asleep(gw_script *script) {
    if (script->bus->reset != NULL) {
        gw_command_with(script, DEEP_SLEEP, KEEP_RAM);
        script->own[CHIP] = ASLEEP;
    }
}

static int first_byte(const gw_script *script) {
    return (script->panel->column_offset + script->window.x) / 8;
}

static void set_window(gw_script *script) {
    const gw_rect *window = &script->window;
    int last = window->y + window->height - 1;
    const uint8_t rows[] = {(uint8_t)window->y, (uint8_t)(window->y >> 8), (uint8_t)last,
                            (uint8_t)(last >> 8)};
    gw_command_with_two(script, SET_COLUMNS, first_byte(script),
                        first_byte(script) + window->width / 8 - 1);
    gw_script_command(script, SET_ROWS, rows, sizeof rows);
}

static void write_ram(gw_script *script, uint8_t opcode) {
    gw_command_with(script, POINT_AT_COLUMN, (unsigned)first_byte(script));
    gw_command_with_two(script, POINT_AT_ROW, script->window.y, script->window.y >> 8);
    gw_command(script, opcode);
    gw_script_pixels(script);
}

static void write_window(gw_script *script, bool to_both) {
    set_window(script);
    write_ram(script, WRITE_NEW);
    if (to_both) {
        write_ram(script, WRITE_OLD);
    }
}

static void refresh_fully(gw_script *script) {
    uint8_t every = script->panel->full_refresh_every;
    script->own[PARTIALS_LEFT] = (uint8_t)(script->has_shadow && every != 0U ? every - 1U : 0U);
    if (script->has_shadow) {
        set_window(script);
        write_ram(script, WRITE_OLD);
    }
    gw_command_with(script, SET_BORDER, BORDER_WHITE);
    gw_command_with(script, SET_STEPS, FULL_STEPS);
    gw_command(script, RUN_STEPS);
    gw_script_await_ready(script, FULL_MS);
}

static void refresh_partly(gw_script *script) {
    bool sends_waveform = script->panel->lacks_partial_waveform;
    script->own[PARTIALS_LEFT]--;
    gw_script_commands(script, partial_waveform, sends_waveform ? sizeof partial_waveform : 0U);
    gw_command_with(script, SET_BORDER, BORDER_KEPT);
    gw_command_with(script, SET_STEPS, sends_waveform ? OWN_WAVEFORM_STEPS : PARTIAL_STEPS);
    gw_command(script, RUN_STEPS);
    gw_script_await_ready(script, PARTIAL_MS);
}

static gw_status show(gw_script *script) {
    if (script->own[STAGE] == BEFORE_REFRESH) {
        (script->own[PARTIALS_LEFT] == 0U ? refresh_fully : refresh_partly)(script);
        script->own[STAGE] = AFTER_REFRESH;
        return GW_PENDING;
    }
    script->own[STAGE] = BEFORE_REFRESH;
    if (script->has_shadow) {
        write_window(script, true);
    }
    if (!script->is_lit) {
        fall_asleep(script);
    }
    return GW_OK;
}

/*
 * A refresh that may be under way is left to end. If BUSY never falls, the next try resets.
 * Returns whether it has written a script.
 */
static bool start_over(gw_script *script, gw_task task) {
    uint8_t chip = script->own[CHIP];
    bool waits = task == GW_TASK_RECOVER ? chip == READY : chip != ASLEEP;
    script->own[CHIP] = ASLEEP;
    script->own[STAGE] = BEFORE_REFRESH;
    script->own[PARTIALS_LEFT] = 0;
    if (waits) {
        gw_script_await_ready(script, FULL_MS);
    }
    if (waits && task == GW_TASK_RECOVER) {
        set_up(script);
    }
    return waits;
}

static gw_status ssd168x_write(gw_script *script, gw_task task) {
    bool starts = task == GW_TASK_START || task == GW_TASK_RECOVER;
    if (starts && script->part == 0U && start_over(script, task)) {
        return GW_PENDING;
    }
    if (task == GW_TASK_SETTINGS || (task == GW_TASK_SLEEP && script->own[CHIP] == ASLEEP)) {
        return GW_OK;
    }
    if (script->own[CHIP] == ASLEEP) {
        boot(script);
        return GW_PENDING;
    }
    script->own[CHIP] = READY;
    if (task == GW_TASK_WINDOW) {
        write_window(script, !script->has_shadow);
    } else if (task == GW_TASK_SLEEP) {
        fall_asleep(script);
    }
    return task == GW_TASK_SHOW ? show(script) : GW_OK;
}

static const gw_protocol ssd168x = {
    .format = &gw_pixels_rows, .write = ssd168x_write, .alignment = 8, .ink_is_zero = true};

/* Some boards lose power in a reset that is much longer than 2 ms. */
#define SSD168X(chip, width, height)                                                               \
    {                                                                                              \
        .name = (const char[]){chip}, .addressing = &gw_addressing_protocol, .protocol = &ssd168x, \
        .glass = GW_GLASS_PAPER, .ram_width = (width), .ram_height = (height), .boot_ms = 10,      \
        .reset_us = 2000, .max_khz = {                                                             \
            20000                                                                                  \
        }                                                                                          \
    }

const gw_controller gw_controller_ssd1680 = SSD168X("SSD1680", 176, 296);
const gw_controller gw_controller_ssd1681 = SSD168X("SSD1681", 200, 200);
