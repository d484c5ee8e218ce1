/* Sino Wealth's SH1107: 128 by 128, in pages. Its commons run along x, and its segments along y. */
#include "backends/controllers/page_mode.h"

static size_t sh1107_setup(const gw_panel *panel, uint8_t *out) {
    enum { PAGE_ADDRESSING = 0x20, SEGMENT_REMAP = 0xA0, SHOW_RAM = 0xA4, MULTIPLEX = 0xA8 };
    enum { SCAN_DIRECTION = 0xC0, DISPLAY_OFFSET = 0xD3 };
    out[0] = PAGE_ADDRESSING; /* Unlike the SSD1306's, it has no argument. */
    out[1] = MULTIPLEX;
    out[2] = (uint8_t)(panel->column_offset + panel->width - 1);
    out[3] = DISPLAY_OFFSET;
    out[4] = panel->row_offset;
    out[5] = (uint8_t)(SEGMENT_REMAP | panel->flip_rows);
    out[6] = (uint8_t)(SCAN_DIRECTION | panel->flip_columns << 3);
    out[7] = SHOW_RAM;
    return 8U + gw_spell_tuning(panel, out + 8);
}

static size_t sh1107_spell(const gw_panel *panel, const gw_settings *settings, gw_topic topic,
                           uint8_t *out) {
    enum { START_COLUMN = 0xDC };
    if (topic == GW_TOPIC_SETUP) {
        return sh1107_setup(panel, out);
    }
    if (topic == GW_TOPIC_START_LINE) {
        out[0] = START_COLUMN;
        out[1] = 0;
        return 2;
    }
    return gw_controller_sh1106.spell(panel, settings, topic, out);
}

/* Its start line moves columns, so it cannot scroll. */
const gw_controller gw_controller_sh1107 = {
    .name = (const char[]){"SH1107"},
    .addressing = &gw_addressing_pages,
    .spell = sh1107_spell,
    .address = gw_page_mode_address,
    .ram_width = 128,
    .ram_height = 128,
    .move_cost = GW_PAGE_MODE_MOVE_COST,
    .nop = GW_PAGE_MODE_NOP,
    .boot_ms = 1,
    .reset_us = 10,
    .before_on_ms = 100,
    .after_on_ms = 100,
    .off_ms = 100,
    .max_khz = {4000, 4000, 400, 3333, 3333},
};
