/* Every chip that is emulated. Each is defined beside its family's commands. */
#ifndef BACKENDS_EMULATOR_MODELS_H
#define BACKENDS_EMULATOR_MODELS_H

#include "backends/emulator/chip.h"

#include <glyphwire/bus.h>

enum {
    EMU_SPI4 = 1 << GW_INTERFACE_SPI4,
    EMU_SPI3 = 1 << GW_INTERFACE_SPI3,
    EMU_I2C = 1 << GW_INTERFACE_I2C,
    EMU_EVERY_BUS = (1 << GW_INTERFACE_COUNT) - 1,
    EMU_NO_I2C = EMU_EVERY_BUS & ~EMU_I2C
};

extern const emu_model gw_emu_ssd1306, gw_emu_ssd1306b, gw_emu_ssd1307, gw_emu_ssd1309;
extern const emu_model gw_emu_sh1106, gw_emu_sh1107;
extern const emu_model gw_emu_ssd1322, gw_emu_ssd1327;
extern const emu_model gw_emu_st7567, gw_emu_uc1701;
/* The ST7735's RAM is 128x160, 132x162 or 132x132, by straps. */
extern const emu_model gw_emu_st7735, gw_emu_st7735_wide, gw_emu_st7735_square;
extern const emu_model gw_emu_st7789, gw_emu_ili9341, gw_emu_gc9a01;
extern const emu_model gw_emu_ssd1680, gw_emu_ssd1681;

#endif
