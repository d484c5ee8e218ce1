/* An SSD1306 on an ESP32's I2C, with SDA on GPIO 4 and SCL on GPIO 5. */
#include <glyphwire/glyphwire.h>
#include <glyphwire/ports/esp_idf.h>

#include <stdio.h>

void app_main(void) {
    static uint8_t ram[GW_DISPLAY_MEMORY(128, 64, 1)], text[GW_LABEL_MEMORY(20)];
    static gw_esp_port port;
    static gw_display display;
    static gw_pack pack;
    static gw_label label;
    const gw_panel *panel = &gw_panel_ssd1306_128x64;

    i2c_master_bus_handle_t i2c;
    const i2c_master_bus_config_t wiring = {.sda_io_num = 4,
                                            .scl_io_num = 5,
                                            .clk_source = I2C_CLK_SRC_DEFAULT,
                                            .flags = {.enable_internal_pullup = true}};
    ESP_ERROR_CHECK(i2c_new_master_bus(&wiring, &i2c));
    gw_esp_open_i2c(&port, &(gw_esp_i2c_config){.panel = panel, .i2c = i2c});

    gw_display_init(&display, &(gw_display_config){panel, &port.bus, ram, sizeof ram});
    gw_font_sans_16_open(&pack);
    gw_label_init(&label, &pack.font, gw_display_bounds(&display), text, sizeof text);
    gw_display_add(&display, &label.node);
    gw_label_set(&label, "Привет, мир!");
    puts(gw_status_message(gw_display_flush(&display))); /* Fails too if anything above did. */
}
