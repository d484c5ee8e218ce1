/* An SSD1306 on a Pico's SPI, with the clock on GP18 and data on GP19. */
#include <glyphwire/glyphwire.h>
#include <glyphwire/ports/pico.h>

#include <hardware/gpio.h>

int main(void) {
    static uint8_t ram[GW_DISPLAY_MEMORY(128, 64, 1)], text[GW_LABEL_MEMORY(20)];
    static gw_pico_port port;
    static gw_display display;
    static gw_pack pack;
    static gw_label label;
    const gw_panel *panel = &gw_panel_ssd1306_128x64;

    spi_init(spi0, gw_panel_max_clock(panel, GW_INTERFACE_SPI4));
    gpio_set_function(18, GPIO_FUNC_SPI);
    gpio_set_function(19, GPIO_FUNC_SPI);
    gw_pico_open_spi(&port,
                     &(gw_pico_spi_config){panel, spi0, {.select = 17, .dc = 20, .reset = 21}});

    gw_display_init(&display, &(gw_display_config){panel, &port.bus, ram, sizeof ram});
    gw_font_sans_16_open(&pack);
    gw_label_init(&label, &pack.font, gw_display_bounds(&display), text, sizeof text);
    gw_display_add(&display, &label.node);
    gw_label_set(&label, "Привет, мир!");
    return (int)gw_display_flush(&display); /* Fails too if anything above did. */
}
