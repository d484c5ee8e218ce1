/* A program written against the second release's Pico port. It must keep building and passing. */
#include <glyphwire/ports/pico.h>

int main(void) {
    static gw_pico_port port;
    const gw_pins pins = {.select = 5, .dc = 16, .reset = 17, .busy = GW_GPIO_0, .backlight = 4};
    const gw_pico_i2c_config i2c = {
        .panel = &gw_panel_ssd1306_128x64, .i2c = i2c0, .pins = {.reset = -1}, .address = 0x3D};
    const gw_pico_spi_config spi = {.panel = &gw_panel_ssd1306_128x64, .spi = spi0, .pins = pins};
    bool opened = gw_pico_open_i2c(&port, &i2c) == GW_OK && port.bus.type == &gw_bus_i2c;
    gw_pico_close(&port);
    spi_init(spi0, 1000000);
    opened = opened && gw_pico_open_spi(&port, &spi) == GW_OK && port.bus.type == &gw_bus_spi4;
    gw_pico_close(&port);
    return !opened;
}
