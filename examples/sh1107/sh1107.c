/*
 * Sino Wealth's SH1107, written against the public headers alone. A controller only spells
 * commands; damage, planning, every bus, rotation and recovery come from the library.
 *
 * Never tried on hardware. The waits and the converter's bit are guesses from
 * the SH1106.
 */
#include "sh1107.h"

#include <glyphwire/controller.h>

#include <string.h>

enum {
    COLUMN_LOW = 0x00,
    COLUMN_HIGH = 0x10,
    PAGE_ADDRESSING = 0x20, /* Unlike the SSD1306's, it has no argument. */
    CONTRAST = 0x81,
    SEGMENT_REMAP = 0xA0,
    SHOW_RAM = 0xA4,
    NORMAL = 0xA6,
    INVERTED = 0xA7,
    MULTIPLEX = 0xA8,
    CONVERTER = 0xAD,
    OFF = 0xAE,
    ON = 0xAF,
    PAGE = 0xB0,
    SCAN = 0xC0,
    OFFSET = 0xD3,
    START_LINE = 0xDC,
    NOP = 0xE3
};

/* Copies the listed bytes to `out`, and yields their number. */
#define PUT(out, ...) put(out, (const uint8_t[]){__VA_ARGS__}, sizeof((uint8_t[]){__VA_ARGS__}))

static size_t put(uint8_t *out, const uint8_t *bytes, size_t size) {
    if (size != 0) {
        memcpy(out, bytes, size);
    }
    return size;
}

/* On this chip pages run along the segments and columns along the commons. */
static size_t spell_setup(const gw_panel *panel, uint8_t *out) {
    size_t size = PUT(out, PAGE_ADDRESSING, SHOW_RAM);
    size += PUT(out + size, MULTIPLEX, (uint8_t)(panel->width - 1), OFFSET, panel->row_offset);
    size += PUT(out + size, panel->flip_columns ? SEGMENT_REMAP + 1 : SEGMENT_REMAP);
    size += PUT(out + size, panel->flip_rows ? SCAN + 8 : SCAN);
    return size + put(out + size, panel->tuning, panel->tuning_size);
}

static size_t spell(const gw_panel *panel, const gw_settings *settings, gw_topic topic,
                    uint8_t *out) {
    switch (topic) {
    case GW_TOPIC_RESYNC:
        return PUT(out, NOP); /* No command has more than one argument to wait for. */
    case GW_TOPIC_OFF:
        return PUT(out, OFF, CONVERTER, panel->external_supply ? 0x80 : 0x81);
    case GW_TOPIC_SETUP:
        return spell_setup(panel, out);
    case GW_TOPIC_CONTRAST:
        return PUT(out, CONTRAST, settings->contrast);
    case GW_TOPIC_INVERT:
        return PUT(out, settings->inverted ? INVERTED : NORMAL);
    case GW_TOPIC_START_LINE:
        return PUT(out, START_LINE, settings->start_line);
    case GW_TOPIC_ON:
        return PUT(out, ON);
    }
    return 0;
}

static size_t address(const gw_rect *window, const gw_rect *previous, uint8_t *out) {
    size_t size = 0;
    if (previous->width == 0 || previous->y != window->y) {
        size = PUT(out, (uint8_t)(PAGE + window->y / 8));
    }
    return size + PUT(out + size, (uint8_t)(COLUMN_LOW + window->x % 16),
                      (uint8_t)(COLUMN_HIGH + window->x / 16));
}

static const gw_controller sh1107 = {
    .name = "SH1107",
    .addressing = &gw_addressing_pages,
    .spell = spell,
    .address = address,
    .ram_width = 128,
    .ram_height = 128,
    .move_cost = 2,
    .nop = NOP,
    .scrolls = false, /* Its start line moves columns, not pages. */
    .boot_ms = 1,
    .reset_us = 10,
    .before_on_ms = 100,
    .after_on_ms = 150,
    .off_ms = 100,
    .max_khz = {[GW_INTERFACE_SPI4] = 4000, [GW_INTERFACE_I2C] = 400},
};

const gw_panel sh1107_128x128 = {
    .name = "sh1107-128x128",
    .controller = &sh1107,
    .interfaces = 1 << GW_INTERFACE_SPI4 | 1 << GW_INTERFACE_I2C,
    .width = 128,
    .height = 128,
    .contrast = 0x80,
};
