#include "tests/ports/bus_cases.h"
#include "tests/ports/numbered_pins.h"

#include <glyphwire/ports/pico.h>

int example_main(void);

static gw_pico_port port;

gw_status open_spi(const gw_bus **bus) {
    stand_in = (stand_in_state){0};
    spi_init(spi0, 1000000);
    *bus = &port.bus;
    return gw_pico_open_spi(&port, &(gw_pico_spi_config){&wires.panel, spi0, numbered_pins()});
}

gw_status open_i2c(const gw_bus **bus, uint8_t address) {
    stand_in = (stand_in_state){0};
    *bus = &port.bus;
    return gw_pico_open_i2c(&port,
                            &(gw_pico_i2c_config){&wires.panel, i2c0, numbered_pins(), address});
}

bool has_background_i2c(void) {
    return true;
}

/* Another device's driver would trip over any of these. */
void assert_sdk_idle(void) {
    assert_false(stand_in.is_dma_stalled || stand_in.has_stopped);
    assert_int_equal(i2c_get_hw(i2c0)->tx_abrt_source, 0);
    assert_int_equal(stand_in.bytes_received, 0);
}

static void the_example_greets(void **state) {
    wires_open(&gw_panel_ssd1306_128x64, &gw_bus_spi4, (wiring){17, 20, 21, NO_WIRE, NO_WIRE}, 0);
    stand_in = (stand_in_state){0};
    assert_int_equal(example_main(), 0);
    assert_greeting_shows();
}

static void a_port_holds_its_channel_until_it_is_closed(void **state) {
    const gw_bus *bus;
    gw_pico_port second;
    wires_open(&gw_panel_ssd1306_128x64, &gw_bus_i2c, no_wires, 0);
    const gw_pico_i2c_config config = {.panel = &wires.panel, .i2c = i2c0};
    assert_ok(open_i2c(&bus, 0));
    assert_status(gw_pico_open_i2c(&second, &config), GW_ERR_LIMIT);
    gw_pico_close(&second);
    assert_true(stand_in.is_claimed);
    gw_pico_close(&port);
    gw_pico_close(&port);
    assert_ok(gw_pico_open_i2c(&second, &config));
}

static void a_bad_peripheral_or_pin_claims_nothing(void **state) {
    wires_open(&gw_panel_ssd1306_128x64, &gw_bus_spi4, all_wires, 0);
    stand_in = (stand_in_state){0};
    gw_pico_spi_config config = {&wires.panel, NULL, numbered_pins()};
    assert_status(gw_pico_open_spi(&port, &config), GW_ERR_ARGUMENT);
    config.spi = spi0;
    config.pins.reset = NUM_BANK0_GPIOS;
    assert_status(gw_pico_open_spi(&port, &config), GW_ERR_ARGUMENT);
    assert_false(stand_in.is_claimed);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_example_greets),
        cmocka_unit_test(a_port_holds_its_channel_until_it_is_closed),
        cmocka_unit_test(a_bad_peripheral_or_pin_claims_nothing),
    };
    return run_bus_cases() + cmocka_run_group_tests(tests, NULL, wires_close);
}
