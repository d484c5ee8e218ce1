/* An SSD1306 on I2C1 of a CubeMX project. Call hello() from main(), after MX_I2C1_Init(). */
#include <glyphwire/glyphwire.h>
#include <glyphwire/ports/stm32.h>

extern I2C_HandleTypeDef hi2c1;

gw_status hello(void) {
    static uint8_t ram[GW_DISPLAY_MEMORY(128, 64, 1)], text[GW_LABEL_MEMORY(20)];
    static gw_stm32_port port;
    static gw_display display;
    static gw_pack pack;
    static gw_label label;
    const gw_panel *panel = &gw_panel_ssd1306_128x64;

    gw_stm32_open_i2c(&port, &(gw_stm32_i2c_config){.panel = panel, .i2c = &hi2c1});
    gw_display_init(&display, &(gw_display_config){panel, &port.bus, ram, sizeof ram});
    gw_font_sans_16_open(&pack);
    gw_label_init(&label, &pack.font, gw_display_bounds(&display), text, sizeof text);
    gw_display_add(&display, &label.node);
    gw_label_set(&label, "Привет, мир!");
    return gw_display_flush(&display); /* Fails too if anything above did. */
}
