/*
 * Panels, which are data. To change an offset, the wiring or the supply, copy one and edit it:
 *
 *     static gw_panel panel;
 *     panel = gw_panel_sh1106_128x64;
 *     panel.column_offset = 0;
 */
#ifndef GLYPHWIRE_PANEL_H
#define GLYPHWIRE_PANEL_H

#include <glyphwire/bus.h>

GW_BEGIN_DECLS

struct gw_controller;

/** A piece of glass on a controller. */
typedef struct gw_panel {
    const char *name;
    const struct gw_controller *controller;
    const uint8_t *tuning; /**< Whole commands for clock, pre-charge and voltage levels. */
    uint8_t tuning_size;   /**< At most GW_TUNING_MAX, unless the controller has a protocol. */
    uint8_t interfaces;    /**< Bit n is set if the module has gw_interface n. */
    int16_t width, height;
    uint8_t column_offset; /**< The RAM column of the leftmost pixel. Even on grey controllers. */
    uint8_t row_offset; /**< The controller's display offset; on a TFT, the RAM row of the top. */
    uint8_t contrast;   /**< Until gw_display_set_contrast() is called. */
    bool interleaved_rows; /**< COM wiring: odd and even rows leave on opposite sides. */
    bool swapped_sides;    /**< COM wiring: the two sides are exchanged. SSD1306 and SSD1309. */
    bool flip_columns;     /**< The controller's segment remap. */
    bool flip_rows;        /**< The controller's reversed scan. */
    bool external_supply;  /**< The board supplies the panel voltage, so the pump stays off. */

    uint8_t i2c_address; /**< 0 means 0x3C. */
    uint8_t spi_mode;    /**< For the port: 0, or 3 for a clock that idles high. */
    bool select_high;    /**< For the port: the chip select is active high. */
    bool blue_first;     /**< Colour: the glass is wired blue, green, red. */
    bool negative;       /**< Colour: the glass shows a negative unless the controller inverts. */
    /** E-paper: every so many refreshes one is full, which flashes and clears ghosts. 0 is as 1. */
    uint8_t full_refresh_every;
    bool lacks_partial_waveform; /**< E-paper: the glass stores none, so the driver sends one. */
} gw_panel;

#define GW_TUNING_MAX 32

/* OLEDs */
extern const gw_panel gw_panel_mdob128032hv;   /**< SSD1306, 128x32, with a font chip. */
extern const gw_panel gw_panel_vgm128032a9w12; /**< SSD1307, 128x32. */
extern const gw_panel gw_panel_mdob128064bv;   /**< SSD1309, 128x64. */
extern const gw_panel gw_panel_mi12836do;      /**< SH1106, 128x36. Its wiring is a guess. */
extern const gw_panel gw_panel_weo128128a;     /**< SSD1327, 128x128, 16 greys. */
extern const gw_panel gw_panel_ssd1306_128x64;
extern const gw_panel gw_panel_ssd1306_128x32;
extern const gw_panel gw_panel_ssd1309_128x64;
extern const gw_panel gw_panel_sh1106_128x64;
extern const gw_panel gw_panel_ssd1327_128x128;
extern const gw_panel gw_panel_ssd1306_72x40;
extern const gw_panel gw_panel_ssd1306_64x48;
extern const gw_panel gw_panel_ssd1306_64x32;
extern const gw_panel gw_panel_ssd1306_96x16;
extern const gw_panel gw_panel_sh1107_128x128;
extern const gw_panel gw_panel_sh1107_64x128;
extern const gw_panel gw_panel_ssd1322_256x64;

/* LCDs */
extern const gw_panel gw_panel_st7567_128x64;
extern const gw_panel gw_panel_uc1701_128x64;

/* Colour TFTs */
extern const gw_panel gw_panel_st7789_240x240;
extern const gw_panel gw_panel_st7789_135x240;
extern const gw_panel gw_panel_st7789_240x320;
extern const gw_panel gw_panel_st7789_170x320;
extern const gw_panel gw_panel_st7735_128x160;
extern const gw_panel gw_panel_st7735_80x160;
extern const gw_panel gw_panel_ili9341_240x320;
extern const gw_panel gw_panel_gc9a01_240x240;

/* E-paper */
extern const gw_panel gw_panel_ssd1680_122x250;
extern const gw_panel gw_panel_ssd1680_128x296;
extern const gw_panel gw_panel_ssd1681_200x200;

/** The built-in panels in turn, then NULL. Links them all. */
const gw_panel *gw_panel_at(size_t index);

/** The built-in panel of that name, such as "ssd1306-128x64", or NULL. Links them all. */
const gw_panel *gw_panel_find(const char *name);

/** Bits a pixel: 1, 4 or 16. */
uint8_t gw_panel_bits(const gw_panel *panel);

/** The fastest clock (or parallel write cycle) in Hz, or 0 if the panel lacks the interface. */
uint32_t gw_panel_max_clock(const gw_panel *panel, gw_interface interface_id);

GW_END_DECLS

#endif
