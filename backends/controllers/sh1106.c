/* Sino Wealth's SH1106: 132 columns, and page mode only. */
#include "backends/controllers/page_mode.h"

enum { DC_DC = 0xAD, DC_DC_OFF = 0x8A, DC_DC_ON = 0x8B };

static size_t sh1106_spell(const gw_panel *panel, const gw_settings *settings, gw_topic topic,
                           uint8_t *out) {
    size_t size = gw_page_mode_spell(panel, settings, topic, out);
    /* The converter may be chosen only while the glass is off, and runs only while it is on. */
    if (topic == GW_TOPIC_OFF) {
        out[size++] = DC_DC;
        out[size++] = panel->external_supply ? DC_DC_OFF : DC_DC_ON;
    }
    return size;
}

const gw_controller gw_controller_sh1106 = {
    .name = "SH1106",
    .addressing = &gw_addressing_pages,
    .spell = sh1106_spell,
    .address = gw_page_mode_address,
    .ram_width = 132,
    .ram_height = 64,
    .move_cost = GW_PAGE_MODE_MOVE_COST,
    .nop = GW_PAGE_MODE_NOP,
    .scrolls = true,
    .boot_ms = 1,
    .reset_us = 10,
    .before_on_ms = 100,
    .after_on_ms = 150,
    .off_ms = 100,
    .max_khz = {4000, 4000, 400, 3333, 3333},
};
