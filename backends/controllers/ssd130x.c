/* Solomon's SSD1306, SSD1307 and SSD1309, in page mode, since some boards know no other. */
#include "backends/controllers/page_mode.h"

enum { ADDRESSING_MODE = 0x20, PAGE_MODE = 0x02, STOP_SCROLL = 0x2E };
enum { CHARGE_PUMP = 0x8D, PUMP_OFF = 0x10, PUMP_ON = 0x14 };
enum { FADE = 0x23, ZOOM = 0xD6, EFFECT_OFF = 0x00 };
enum { COMMAND_LOCK = 0xFD, UNLOCKED = 0x12 };

static size_t ssd130x_spell(const gw_panel *panel, const gw_settings *settings, gw_topic topic,
                            uint8_t *out) {
    size_t size = gw_page_mode_spell(panel, settings, topic, out);
    if (topic == GW_TOPIC_SETUP) {
        out += size;
        out[0] = STOP_SCROLL;
        out[1] = ADDRESSING_MODE;
        out[2] = PAGE_MODE;
        size += 3U;
    }
    return size;
}

/* The pump is switched just before the glass lights, and just after it goes dark. */
static size_t ssd1306_spell(const gw_panel *panel, const gw_settings *settings, gw_topic topic,
                            uint8_t *out) {
    uint8_t *end = out;
    if (topic == GW_TOPIC_ON) {
        *end++ = CHARGE_PUMP;
        *end++ = panel->external_supply ? PUMP_OFF : PUMP_ON;
    }
    end += ssd130x_spell(panel, settings, topic, end);
    if (topic == GW_TOPIC_OFF) {
        *end++ = CHARGE_PUMP;
        *end++ = PUMP_OFF;
    }
    if (topic == GW_TOPIC_SETUP) {
        /* The oldest chips lack these. We guess that they take 0 as a column, set again later. */
        *end++ = FADE;
        *end++ = EFFECT_OFF;
        *end++ = ZOOM;
        *end++ = EFFECT_OFF;
    }
    if (topic == GW_TOPIC_CONTRAST && out[1] == 0U) {
        out[1] = 1; /* The SSD1306B and SSD1315 have no contrast 0. */
    }
    return (size_t)(end - out);
}

static size_t ssd1309_spell(const gw_panel *panel, const gw_settings *settings, gw_topic topic,
                            uint8_t *out) {
    size_t size = ssd130x_spell(panel, settings, topic, out);
    if (topic == GW_TOPIC_RESYNC) {
        out[size++] = COMMAND_LOCK;
        out[size++] = UNLOCKED;
    }
    return size;
}

/* The SSD1315, often sold as an SSD1306, wants 20 ms before reset. Parallel cycles take 300 ns. */
#define SSD130X                                                                                    \
    .addressing = &gw_addressing_pages, .address = gw_page_mode_address, .ram_width = 128,         \
    .move_cost = GW_PAGE_MODE_MOVE_COST, .nop = GW_PAGE_MODE_NOP, .boot_ms = 20, .reset_us = 10,   \
    .after_on_ms = 100, .off_ms = 100, .max_khz = {10000, 10000, 400, 3333, 3333}

const gw_controller gw_controller_ssd1306 = {SSD130X, .name = "SSD1306", .spell = ssd1306_spell,
                                             .ram_height = 64, .scrolls = true};

/* Its command set is a guess from the SSD1316's, beyond what the module's vendor sends. */
const gw_controller gw_controller_ssd1307 = {SSD130X, .name = "SSD1307", .spell = ssd130x_spell,
                                             .ram_height = 39};

const gw_controller gw_controller_ssd1309 = {SSD130X, .name = "SSD1309", .spell = ssd1309_spell,
                                             .ram_height = 64, .scrolls = true};
