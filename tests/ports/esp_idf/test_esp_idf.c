#include "tests/ports/bus_cases.h"
#include "tests/ports/numbered_pins.h"

#include <glyphwire/ports/esp_idf.h>

void app_main(void);

static gw_esp_port port;

static i2c_master_bus_handle_t restart(void) {
    i2c_master_bus_handle_t i2c;
    stand_in = (stand_in_state){.most_spi_bytes = 4092, .nack = ESP_ERR_INVALID_STATE};
    assert_int_equal(i2c_new_master_bus(&(i2c_master_bus_config_t){0}, &i2c), ESP_OK);
    return i2c;
}

gw_status open_spi(const gw_bus **bus) {
    restart();
    *bus = &port.bus;
    return gw_esp_open_spi(&port,
                           &(gw_esp_spi_config){&wires.panel, SPI2_HOST, numbered_pins(), 0});
}

gw_status open_i2c(const gw_bus **bus, uint8_t address) {
    *bus = &port.bus;
    return gw_esp_open_i2c(
        &port, &(gw_esp_i2c_config){&wires.panel, restart(), numbered_pins(), .address = address});
}

bool has_background_i2c(void) {
    return false;
}

void assert_sdk_idle(void) {
    assert_null(stand_in.queued);
}

static void the_example_greets(void **state) {
    wires_open(&gw_panel_ssd1306_128x64, &gw_bus_i2c, no_wires, 0);
    restart();
    app_main();
    assert_greeting_shows();
    assert_int_equal(stand_in.clock_hz, 400000);
}

static void a_host_without_dma_gets_short_transfers(void **state) {
    wires_open(&gw_panel_ssd1306_128x64, &gw_bus_spi4, all_wires, 0);
    restart();
    stand_in.most_spi_bytes = 64;
    const gw_esp_spi_config config = {&wires.panel, SPI2_HOST, numbered_pins(), 2000000};
    assert_ok(gw_esp_open_spi(&port, &config));
    start_display(&port.bus);
    assert_ok(show_noise());
    assert_noise_shows();
    assert_int_equal(stand_in.clock_hz, 2000000);
    gw_esp_close_spi(&port);
    gw_esp_close_spi(&port);
    assert_int_equal(stand_in.devices, 0);
}

static void a_nack_is_known_by_the_code_of_version_6_or_ignored(void **state) {
    for (int ignored = 0; ignored < 2; ignored++) {
        wires_open(&gw_panel_ssd1306_128x64, &gw_bus_i2c, no_wires, 0);
        const gw_esp_i2c_config config = {&wires.panel, restart(), .ignore_nack = ignored};
        stand_in.nack = ESP_ERR_INVALID_RESPONSE;
        assert_ok(gw_esp_open_i2c(&port, &config));
        start_display(&port.bus);
        wires.is_unplugged = true;
        assert_int_equal(show_noise(), ignored ? GW_OK : GW_ERR_NO_ANSWER);
        gw_esp_close_i2c(&port);
        assert_int_equal(stand_in.devices, 0);
    }
    assert_noise_shows();
}

static void a_bad_host_or_pin_adds_no_device(void **state) {
    wires_open(&gw_panel_ssd1306_128x64, &gw_bus_spi4, all_wires, 0);
    restart();
    gw_esp_spi_config config = {&wires.panel, SPI3_HOST, numbered_pins(), 0};
    assert_status(gw_esp_open_spi(&port, &config), GW_ERR_BUS);
    config.host = SPI2_HOST;
    config.pins.busy = 70;
    assert_status(gw_esp_open_spi(&port, &config), GW_ERR_ARGUMENT);
    assert_status(gw_esp_open_i2c(&port, &(gw_esp_i2c_config){.panel = &wires.panel}),
                  GW_ERR_ARGUMENT);
    assert_int_equal(stand_in.devices, 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_example_greets),
        cmocka_unit_test(a_host_without_dma_gets_short_transfers),
        cmocka_unit_test(a_nack_is_known_by_the_code_of_version_6_or_ignored),
        cmocka_unit_test(a_bad_host_or_pin_adds_no_device),
    };
    return run_bus_cases() + cmocka_run_group_tests(tests, NULL, wires_close);
}
