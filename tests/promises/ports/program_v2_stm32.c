/* A program written against the second release's STM32 port. It must keep building and passing. */
#include <glyphwire/ports/stm32.h>

I2C_HandleTypeDef hi2c1 = {.State = HAL_I2C_STATE_READY};
SPI_HandleTypeDef hspi1 = {.State = HAL_SPI_STATE_READY};

int main(void) {
    static GPIO_TypeDef gpio;
    static gw_stm32_port port;
    const gw_stm32_pin dc = {.port = &gpio, .mask = 1 << 2};
    const gw_stm32_pins pins = {.select = {&gpio, 1 << 1},
                                .dc = dc,
                                .reset = {&gpio, 1 << 3},
                                .busy = {&gpio, 1 << 4},
                                .backlight = {&gpio, 1 << 5}};
    const gw_stm32_i2c_config i2c = {.panel = &gw_panel_ssd1306_128x64,
                                     .i2c = &hi2c1,
                                     .pins = {.reset = pins.reset},
                                     .address = 0x3D};
    const gw_stm32_spi_config spi = {
        .panel = &gw_panel_ssd1306_128x64, .spi = &hspi1, .pins = pins};
    return gw_stm32_open_i2c(&port, &i2c) != GW_OK || port.bus.type != &gw_bus_i2c ||
           gw_stm32_open_spi(&port, &spi) != GW_OK || port.bus.type != &gw_bus_spi4;
}
