/* LCD panels. Bias (A2), the regulator's ratio (20 to 27) and contrast belong to the glass. */
#include "backends/panels/panels.h"

static const uint8_t st7567_tuning[] = {0xA2, 0x25};
static const uint8_t uc1701_tuning[] = {0xA2, 0x23};

const gw_panel gw_panel_st7567_128x64 = {
    NAME("st7567-128x64"), .controller = &gw_controller_st7567,
    TUNING(st7567_tuning), .interfaces = ONLY_SPI4 | 1U << GW_INTERFACE_I2C,
    .width = 128,          .height = 64,
    .contrast = 4 * 0x1B,  .flip_rows = true,
    .i2c_address = 0x3F,
};

const gw_panel gw_panel_uc1701_128x64 = {
    NAME("uc1701-128x64"), .controller = &gw_controller_uc1701,
    TUNING(uc1701_tuning), .interfaces = ONLY_SPI4,
    .width = 128,          .height = 64,
    .contrast = 4 * 0x28,  .flip_rows = true,
};
