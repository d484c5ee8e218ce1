/* Solomon's SSD1327: 16 greys, and two pixels to a column address. */
#include "backends/controllers/scan.h"

#include <string.h>

enum {
    SET_COLUMNS = 0x15,
    STOP_SCROLLING = 0x2E,
    SET_ROWS = 0x75,
    SET_CONTRAST = 0x81,
    SET_REMAP = 0xA0,
    SET_START_LINE = 0xA1,
    SET_OFFSET = 0xA2,
    SHOW_NORMAL = 0xA4, /* A6, which is "normal" on the SSD1306, blanks this chip. */
    SHOW_INVERTED = 0xA7,
    SET_MULTIPLEX = 0xA8,
    GLASS_OFF = 0xAE,
    GLASS_ON = 0xAF,
    NO_OPERATION = 0xBB,
    SET_LOCK = 0xFD
};

enum { REVERSE_COLUMNS = 0x01, SWAP_NIBBLES = 0x02, REVERSE_ROWS = 0x10, SPLIT_ROWS = 0x40 };

#define LAST_ROW 127
#define LOCK_OPEN 0x12
#define GREY_TABLE_ARGUMENTS 15U

/* Windows stay open at the bottom, so one that continues the last needs no command at all. */
static size_t ssd1327_address(const gw_rect *window, const gw_rect *previous, uint8_t *out) {
    size_t size = 0;
    if (previous->x != window->x || previous->width != window->width) {
        out[size++] = SET_COLUMNS;
        out[size++] = (uint8_t)(window->x / 2);
        out[size++] = (uint8_t)((window->x + window->width) / 2 - 1);
    }
    if (size != 0U || previous->y + previous->height != window->y) {
        out[size++] = SET_ROWS;
        out[size++] = (uint8_t)window->y;
        out[size++] = LAST_ROW;
    }
    return size;
}

static size_t ssd1327_setup(const gw_panel *panel, uint8_t *out) {
    gw_scan scan = gw_scan_of(panel);
    out[0] = STOP_SCROLLING;
    out[1] = SET_REMAP;
    /* Either way round, the high nibble is the left pixel. */
    out[2] = (uint8_t)((panel->flip_columns ? REVERSE_COLUMNS : SWAP_NIBBLES) |
                       (panel->flip_rows ? REVERSE_ROWS : 0) |
                       (panel->interleaved_rows ? SPLIT_ROWS : 0));
    out[3] = SET_OFFSET;
    out[4] = (uint8_t)scan.offset;
    out[5] = SET_MULTIPLEX;
    out[6] = (uint8_t)scan.last_row;
    if (panel->tuning_size != 0U) {
        memcpy(&out[7], panel->tuning, panel->tuning_size);
    }
    return 7U + panel->tuning_size;
}

static size_t with_argument(uint8_t *out, uint8_t opcode, uint8_t argument) {
    out[0] = opcode;
    out[1] = argument;
    return 2;
}

static size_t ssd1327_spell(const gw_panel *panel, const gw_settings *settings, gw_topic topic,
                            uint8_t *out) {
    switch (topic) {
    case GW_TOPIC_RESYNC:
        memset(out, NO_OPERATION, GREY_TABLE_ARGUMENTS);
        return GREY_TABLE_ARGUMENTS +
               with_argument(&out[GREY_TABLE_ARGUMENTS], SET_LOCK, LOCK_OPEN);
    case GW_TOPIC_SETUP:
        return ssd1327_setup(panel, out);
    case GW_TOPIC_CONTRAST:
        return with_argument(out, SET_CONTRAST, settings->contrast);
    case GW_TOPIC_START_LINE:
        return with_argument(out, SET_START_LINE, settings->start_line);
    case GW_TOPIC_INVERT:
        out[0] = settings->inverted ? SHOW_INVERTED : SHOW_NORMAL;
        break;
    case GW_TOPIC_OFF:
        out[0] = GLASS_OFF;
        break;
    case GW_TOPIC_ON:
        out[0] = GLASS_ON;
        break;
    }
    return 1;
}

const gw_controller gw_controller_ssd1327 = {
    .name = "SSD1327",
    .addressing = &gw_addressing_grey_windows,
    .spell = ssd1327_spell,
    .address = ssd1327_address,
    .ram_width = 128,
    .ram_height = LAST_ROW + 1,
    .move_cost = 6,
    .nop = NO_OPERATION,
    .scrolls = true,
    .boot_ms = 300,
    .reset_us = 100,
    .after_on_ms = 200,
    .off_ms = 100,
    .max_khz = {6250, 10000, 400, 3333, 3333},
};
