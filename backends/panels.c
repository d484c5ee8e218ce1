/* The built-in panels. A module's values are its vendor's, unless a comment says otherwise. */
#include <glyphwire/controller.h>

/* An array of its own, since plain literals would all be linked with any one panel. */
#define NAME(text)                                                                                 \
    .name = (const char[]) {                                                                       \
        text                                                                                       \
    }
#define TUNING(table) .tuning = (table), .tuning_size = sizeof(table)
/* All of these are mounted so that the picture is upright with both axes reversed. */
#define FLIPPED .flip_columns = true, .flip_rows = true

#define ALL_INTERFACES ((1U << GW_INTERFACE_COUNT) - 1U)
#define ALL_BUT_SPI3 (ALL_INTERFACES & ~(1U << GW_INTERFACE_SPI3))
#define ONLY_SPI4 (1U << GW_INTERFACE_SPI4)

/* Clock (D5), pre-charge (D9) and deselect level (DB); AD turns on the internal current source. */
static const uint8_t mdob128032hv_tuning[] = {0xD5, 0x71, 0xAD, 0x30, 0xD9, 0x22, 0xDB, 0x30};
static const uint8_t vgm128032_tuning[] = {0xD5, 0xA1, 0xD9, 0x51, 0xDB, 0x20};
static const uint8_t mdob128064bv_tuning[] = {0xD5, 0x70, 0xD9, 0x22, 0xDB, 0x3C};
/* A guess: reset values, a clock calculated for 106 frames a second, and the pump at 9 V. */
static const uint8_t mi12836do_tuning[] = {0xD5, 0x81, 0x33, 0xD9, 0x22, 0xDB, 0x35};

/* Common boards have no vendor's values: these are the chips' own after reset. */
static const uint8_t ssd1306_tuning[] = {0xD5, 0x80, 0xD9, 0x22, 0xDB, 0x20};
static const uint8_t ssd1309_tuning[] = {0xD5, 0x70, 0xD9, 0x22, 0xDB, 0x34};
static const uint8_t sh1106_tuning[] = {0xD5, 0x50, 0x32, 0xD9, 0x22, 0xDB, 0x35};

/*
 * Regulator (AB), phases (B1), clock (B3), pre-charge (BC, B6, D5) and deselect level (BE).
 * The grey table (B8) is ours: in the default one, level 1 has no pulse and stays black.
 */
static const uint8_t weo128128a_tuning[] = {
    0xAB, 0x01, 0xB1, 0xF1, 0xB3, 0x00, 0xBC, 0x07, 0xBE, 0x07, 0xB6, 0x0F, 0xD5, 0x62, 0xB8,
    2,    4,    6,    8,    10,   12,   14,   16,   18,   20,   22,   24,   26,   28,   30};

const gw_panel gw_panel_mdob128032hv = {
    NAME("mdob128032hv"),
    .controller = &gw_controller_ssd1306,
    TUNING(mdob128032hv_tuning),
    .interfaces = ONLY_SPI4,
    .width = 128,
    .height = 32,
    .contrast = 0xFF,
    .interleaved_rows = true,
    FLIPPED,
};

const gw_panel gw_panel_vgm128032a9w12 = {
    NAME("vgm128032a9w12"),
    .controller = &gw_controller_ssd1307,
    TUNING(vgm128032_tuning),
    .interfaces = ALL_INTERFACES,
    .width = 128,
    .height = 32,
    .contrast = 0x40,
    .row_offset = 0x23,
    .interleaved_rows = true,
    .external_supply = true,
    FLIPPED,
};

const gw_panel gw_panel_mdob128064bv = {
    NAME("mdob128064bv"),
    .controller = &gw_controller_ssd1309,
    TUNING(mdob128064bv_tuning),
    .interfaces = ONLY_SPI4,
    .width = 128,
    .height = 64,
    .contrast = 0x2F,
    .interleaved_rows = true,
    .external_supply = true,
    FLIPPED,
};

/* Its sheet has no set-up. Both offsets, the wiring and the flips are guesses: a centred glass. */
const gw_panel gw_panel_mi12836do = {
    NAME("mi12836do"),
    .controller = &gw_controller_sh1106,
    TUNING(mi12836do_tuning),
    .interfaces = ALL_BUT_SPI3,
    .width = 128,
    .height = 36,
    .contrast = 0x80,
    .column_offset = 2,
    .row_offset = 14,
    .interleaved_rows = true,
    FLIPPED,
};

const gw_panel gw_panel_weo128128a = {
    NAME("weo128128a"),
    .controller = &gw_controller_ssd1327,
    TUNING(weo128128a_tuning),
    .interfaces = ALL_BUT_SPI3,
    .width = 128,
    .height = 128,
    .contrast = 0x9B,
    .interleaved_rows = true,
    .external_supply = true,
    FLIPPED,
};

const gw_panel gw_panel_ssd1306_128x64 = {
    NAME("ssd1306-128x64"),
    .controller = &gw_controller_ssd1306,
    TUNING(ssd1306_tuning),
    .interfaces = ALL_INTERFACES,
    .width = 128,
    .height = 64,
    .contrast = 0x7F,
    .interleaved_rows = true,
    FLIPPED,
};

const gw_panel gw_panel_ssd1306_128x32 = {
    NAME("ssd1306-128x32"), .controller = &gw_controller_ssd1306,
    TUNING(ssd1306_tuning), .interfaces = ALL_INTERFACES,
    .width = 128,           .height = 32,
    .contrast = 0x7F,       FLIPPED,
};

const gw_panel gw_panel_ssd1309_128x64 = {
    NAME("ssd1309-128x64"),
    .controller = &gw_controller_ssd1309,
    TUNING(ssd1309_tuning),
    .interfaces = ALL_INTERFACES,
    .width = 128,
    .height = 64,
    .contrast = 0x7F,
    .interleaved_rows = true,
    .external_supply = true,
    FLIPPED,
};

const gw_panel gw_panel_sh1106_128x64 = {
    NAME("sh1106-128x64"),
    .controller = &gw_controller_sh1106,
    TUNING(sh1106_tuning),
    .interfaces = ALL_INTERFACES,
    .width = 128,
    .height = 64,
    .contrast = 0x80,
    .column_offset = 2,
    .interleaved_rows = true,
    FLIPPED,
};

/* A guess: the WEO128128A's tuning. */
const gw_panel gw_panel_ssd1327_128x128 = {
    NAME("ssd1327-128x128"),
    .controller = &gw_controller_ssd1327,
    TUNING(weo128128a_tuning),
    .interfaces = ALL_INTERFACES,
    .width = 128,
    .height = 128,
    .contrast = 0x7F,
    .interleaved_rows = true,
    .external_supply = true,
    FLIPPED,
};
