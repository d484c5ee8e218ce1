/* OLED panels. A module's values are its vendor's, unless a comment says otherwise. */
#include "backends/panels/panels.h"

/* Most of these are mounted so that the picture is upright with both axes reversed. */
#define FLIPPED .flip_columns = true, .flip_rows = true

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

/* Small glass in the middle of an SSD1306's RAM. The 72x40 needs its internal current source. */
static const uint8_t ssd1306_72x40_tuning[] = {0xD5, 0x80, 0xAD, 0x30, 0xD9, 0x22, 0xDB, 0x20};

const gw_panel gw_panel_ssd1306_72x40 = {
    NAME("ssd1306-72x40"),
    .controller = &gw_controller_ssd1306,
    TUNING(ssd1306_72x40_tuning),
    .interfaces = ALL_INTERFACES,
    .width = 72,
    .height = 40,
    .contrast = 0xAF,
    .column_offset = 28,
    .interleaved_rows = true,
    FLIPPED,
};

const gw_panel gw_panel_ssd1306_64x48 = {
    NAME("ssd1306-64x48"),
    .controller = &gw_controller_ssd1306,
    TUNING(ssd1306_tuning),
    .interfaces = ALL_INTERFACES,
    .width = 64,
    .height = 48,
    .contrast = 0xCF,
    .column_offset = 32,
    .interleaved_rows = true,
    FLIPPED,
};

const gw_panel gw_panel_ssd1306_64x32 = {
    NAME("ssd1306-64x32"),
    .controller = &gw_controller_ssd1306,
    TUNING(ssd1306_tuning),
    .interfaces = ALL_INTERFACES,
    .width = 64,
    .height = 32,
    .contrast = 0xCF,
    .column_offset = 32,
    .interleaved_rows = true,
    FLIPPED,
};

const gw_panel gw_panel_ssd1306_96x16 = {
    NAME("ssd1306-96x16"),
    .controller = &gw_controller_ssd1306,
    TUNING(ssd1306_tuning),
    .interfaces = ALL_INTERFACES,
    .width = 96,
    .height = 16,
    .contrast = 0xAF,
    FLIPPED,
};

static const uint8_t sh1107_tuning[] = {0xD5, 0x51, 0xD9, 0x22, 0xDB, 0x35};

const gw_panel gw_panel_sh1107_128x128 = {
    NAME("sh1107-128x128"), .controller = &gw_controller_sh1107,
    TUNING(sh1107_tuning),  .interfaces = ALL_INTERFACES,
    .width = 128,           .height = 128,
    .contrast = 0x4F,
};

const gw_panel gw_panel_sh1107_64x128 = {
    NAME("sh1107-64x128"), .controller = &gw_controller_sh1107,
    TUNING(sh1107_tuning), .interfaces = ALL_INTERFACES,
    .width = 64,           .height = 128,
    .contrast = 0x4F,      .row_offset = 0x60,
};

/* clang-format off */
static const uint8_t ssd1322_tuning[] GW_PROGMEM = {
    0xB3, 1, 0x91,       /* Clock. */
    0xAB, 1, 0x01,       /* The internal regulator. */
    0xB4, 2, 0xA0, 0xFD, /* External VSL, and better dark greys. */
    0xD1, 2, 0xA2, 0x20, /* A second enhancement. */
    0xC7, 1, 0x0F,       /* Master current. */
    0xB1, 1, 0xE2,       /* Phases. */
    0xBB, 1, 0x1F,       /* Pre-charge. */
    0xB6, 1, 0x08,
    0xBE, 1, 0x07,       /* Deselect level. */
    /* The grey table is ours: in the default one, level 1 has no pulse and stays black. */
    0xB8, 15, 8, 16, 24, 32, 40, 48, 56, 64, 72, 80, 88, 96, 104, 112, 120,
    0x00, 0};
/* clang-format on */

const gw_panel gw_panel_ssd1322_256x64 = {
    NAME("ssd1322-256x64"),
    .controller = &gw_controller_ssd1322,
    TUNING(ssd1322_tuning),
    .interfaces = ALL_INTERFACES & ~(1U << GW_INTERFACE_I2C),
    .width = 256,
    .height = 64,
    .contrast = 0x9F,
    .column_offset = 112,
    .interleaved_rows = true,
    .flip_rows = true,
    .external_supply = true,
};
