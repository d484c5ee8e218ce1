/* LCD controllers with the ST7565's commands: Sitronix's ST7567 and UltraChip's UC1701. */
#include "backends/bus/pins.h"
#include "backends/controllers/page_mode.h"
#include "backends/topics/topics.h"

static size_t st7565_spell(const gw_panel *panel, const gw_settings *settings, gw_topic topic,
                           uint8_t *out) {
    enum { POWER_ALL = 0x2F, SEGMENT_REMAP = 0xA0, SHOW_RAM = 0xA4, ALL_DARK = 0xA5 };
    enum { START_LINE = 0x40, SCAN_DIRECTION = 0xC0 };
    if (topic == GW_TOPIC_SETUP) {
        out[0] = (uint8_t)(SEGMENT_REMAP | panel->flip_columns);
        out[1] = (uint8_t)(SCAN_DIRECTION | panel->flip_rows << 3);
        return 2U + gw_spell_tuning(panel, out + 2);
    }
    size_t size = 0;
    if (topic == GW_TOPIC_ON) {
        out[size++] = POWER_ALL;
        out[size++] = SHOW_RAM;
    }
    size += gw_page_mode_spell(panel, settings, topic, out + size);
    if (topic == GW_TOPIC_OFF) {
        out[size++] = ALL_DARK; /* With the glass off, this is how the chip is put to sleep. */
    }
    if (topic == GW_TOPIC_CONTRAST) {
        out[1] = settings->contrast / 4U;
    }
    if (topic == GW_TOPIC_START_LINE) {
        /* There is no display offset, so the start line makes up for glass that is wired askew. */
        out[0] = (uint8_t)(START_LINE | (settings->start_line + panel->row_offset) % 64);
    }
    return size;
}

/* The booster, the regulator and the follower in turn, each with time to settle. */
static gw_status raise_voltages(gw_driver *driver) {
    static const uint8_t stages[] = {0x2C, 0x2E, 0x2F};
    enum { STAGE_MS = 50 };
    gw_status status = gw_switch_supply(driver->link.bus, true);
    for (size_t i = 0; i < sizeof stages && status == GW_OK; i++) {
        driver->address[0] = stages[i];
        gw_link_queue(&driver->link, driver->address, 1, NULL, 0);
        status = gw_link_send(&driver->link, true);
        gw_wait_ms(driver->link.bus, STAGE_MS);
    }
    return status;
}

static gw_status switch_lcd(gw_driver *driver) {
    const gw_bus *bus = driver->link.bus;
    gw_status status = driver->asleep ? gw_set_backlight(bus, 0) : raise_voltages(driver);
    if (status == GW_OK) {
        status = gw_switch_glass(driver);
    }
    if (status == GW_OK && !driver->asleep) {
        status = gw_set_backlight(bus, UINT8_MAX);
    }
    driver->started = status == GW_OK;
    return status;
}

static const gw_addressing lcd_pages = {GW_SPELLS_TOPICS, GW_PLANS_PAGES,
                                        .switch_glass = switch_lcd};

/* The row of icons below the 64 is never written. */
#define ST7565(chip, spi_khz, i2c_khz)                                                             \
    {                                                                                              \
        .name = (const char[]){chip}, .addressing = &lcd_pages, .spell = st7565_spell,             \
        .address = gw_page_mode_address, .glass = GW_GLASS_LCD, .ram_width = 132,                  \
        .ram_height = 64, .move_cost = GW_PAGE_MODE_MOVE_COST, .nop = GW_PAGE_MODE_NOP,            \
        .scrolls = true, .boot_ms = 5, .reset_us = 6000, .max_khz = {                              \
            (spi_khz),                                                                             \
            0,                                                                                     \
            (i2c_khz)                                                                              \
        }                                                                                          \
    }

/* We have not seen Sitronix's limits. Their clocks are a guess: the slowest that others use. */
const gw_controller gw_controller_st7565 = ST7565("ST7565", 4000, 0);
const gw_controller gw_controller_st7567 = ST7565("ST7567", 4000, 400);
const gw_controller gw_controller_uc1701 = ST7565("UC1701", 16000, 0);
