/* A program written against the second release's ESP-IDF port. It must keep passing. */
#include <glyphwire/ports/esp_idf.h>

int main(void) {
    static gw_esp_port on_i2c, on_spi;
    gw_esp_i2c_config i2c = {.panel = &gw_panel_ssd1306_128x64,
                             .pins = {.reset = -1},
                             .clock_hz = 100000,
                             .address = 0x3D,
                             .ignore_nack = true};
    const gw_esp_spi_config spi = {
        .panel = &gw_panel_ssd1306_128x64,
        .host = SPI2_HOST,
        .pins = {.select = 5, .dc = 16, .reset = 17, .busy = 6, .backlight = 4},
        .clock_hz = 1000000};
    bool opened = i2c_new_master_bus(&(i2c_master_bus_config_t){0}, &i2c.i2c) == ESP_OK &&
                  gw_esp_open_i2c(&on_i2c, &i2c) == GW_OK && on_i2c.bus.type == &gw_bus_i2c &&
                  gw_esp_open_spi(&on_spi, &spi) == GW_OK && on_spi.bus.type == &gw_bus_spi4;
    gw_esp_close_i2c(&on_i2c);
    gw_esp_close_spi(&on_spi);
    return !opened;
}
