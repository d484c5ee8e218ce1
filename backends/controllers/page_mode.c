#include "backends/controllers/page_mode.h"
#include "backends/controllers/scan.h"

#include <string.h>

enum {
    COLUMN_LOW = 0x00,
    COLUMN_HIGH = 0x10,
    START_LINE = 0x40,
    CONTRAST = 0x81,
    SEGMENT_REMAP = 0xA0,
    SHOW_RAM = 0xA4,
    INVERT = 0xA6,
    MULTIPLEX = 0xA8,
    DISPLAY_OFF = 0xAE,
    DISPLAY_ON = 0xAF,
    PAGE = 0xB0,
    SCAN_DIRECTION = 0xC0,
    DISPLAY_OFFSET = 0xD3,
    COM_PINS = 0xDA
};

/* A scroll set-up, cut short in an earlier program, has the most arguments. */
#define MOST_ARGUMENTS 7U

/* Both nibbles always go together: what one alone does is not documented. */
size_t gw_page_mode_address(const gw_rect *window, const gw_rect *previous, uint8_t *out) {
    unsigned column = (unsigned)window->x;
    size_t size = GW_PAGE_MODE_MOVE_COST;
    if (previous->y != window->y || previous->width == 0) {
        *out++ = (uint8_t)(PAGE + (window->y >> 3));
        size++;
    }
    out[0] = (uint8_t)(COLUMN_LOW | (column & 0x0FU));
    out[1] = (uint8_t)(COLUMN_HIGH + (column >> 4));
    return size;
}

static size_t spell_setup(const gw_panel *panel, uint8_t *out) {
    gw_scan scan = gw_scan_of(panel);
    out[0] = MULTIPLEX;
    out[1] = (uint8_t)scan.last_row;
    out[2] = DISPLAY_OFFSET;
    out[3] = (uint8_t)scan.offset;
    out[4] = (uint8_t)(SEGMENT_REMAP + panel->flip_columns);
    out[5] = (uint8_t)(SCAN_DIRECTION + (panel->flip_rows << 3));
    out[6] = COM_PINS;
    out[7] = (uint8_t)(0x02 + 16 * (panel->interleaved_rows + 2 * panel->swapped_sides));
    out[8] = SHOW_RAM;
    return 9U + gw_spell_tuning(panel, out + 9);
}

size_t gw_page_mode_spell(const gw_panel *panel, const gw_settings *settings, gw_topic topic,
                          uint8_t *out) {
    switch (topic) {
    case GW_TOPIC_RESYNC:
        memset(out, GW_PAGE_MODE_NOP, MOST_ARGUMENTS);
        return MOST_ARGUMENTS;
    case GW_TOPIC_SETUP:
        return spell_setup(panel, out);
    case GW_TOPIC_CONTRAST:
        out[0] = CONTRAST;
        out[1] = settings->contrast;
        return 2;
    case GW_TOPIC_INVERT:
        out[0] = (uint8_t)(INVERT + settings->inverted);
        break;
    case GW_TOPIC_START_LINE:
        out[0] = (uint8_t)(START_LINE + settings->start_line);
        break;
    case GW_TOPIC_OFF:
        out[0] = DISPLAY_OFF;
        break;
    case GW_TOPIC_ON:
        out[0] = DISPLAY_ON;
        break;
    }
    return 1;
}
