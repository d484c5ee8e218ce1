#include "tests/ports/bus_cases.h"

#include <glyphwire/ports/stm32.h>

gw_status hello(void);

I2C_HandleTypeDef hi2c1;
static SPI_HandleTypeDef hspi1;
static DMA_HandleTypeDef *stream = &dma_stream;
static gw_stm32_port port;

/* Does CubeMX's part too. */
static gw_stm32_pin pin_of(int wire, bool is_output) {
    static GPIO_TypeDef gpio;
    if (wire == NO_WIRE) {
        return (gw_stm32_pin){0};
    }
    wires.is_output[wire] = is_output;
    wires.level[wire] = wire == wires.pins.reset;
    return (gw_stm32_pin){&gpio, (uint16_t)(1U << wire)};
}

static gw_stm32_pins restart(void) {
    hi2c1 = (I2C_HandleTypeDef){.hdmatx = stream, .State = HAL_I2C_STATE_READY};
    hspi1 = (SPI_HandleTypeDef){.hdmatx = stream, .State = HAL_SPI_STATE_READY};
    const wiring *w = &wires.pins;
    return (gw_stm32_pins){pin_of(w->select, true), pin_of(w->dc, true), pin_of(w->reset, true),
                           pin_of(w->busy, false), pin_of(w->backlight, true)};
}

gw_status open_spi(const gw_bus **bus) {
    *bus = &port.bus;
    return gw_stm32_open_spi(&port, &(gw_stm32_spi_config){&wires.panel, &hspi1, restart()});
}

gw_status open_i2c(const gw_bus **bus, uint8_t address) {
    *bus = &port.bus;
    return gw_stm32_open_i2c(&port,
                             &(gw_stm32_i2c_config){&wires.panel, &hi2c1, restart(), address});
}

bool has_background_i2c(void) {
    return true;
}

void assert_sdk_idle(void) {
    assert_true(hi2c1.State == HAL_I2C_STATE_READY && hspi1.State == HAL_SPI_STATE_READY);
    assert_true(wires.pins.select == NO_WIRE ||
                wires.level[wires.pins.select] != wires.panel.select_high);
}

static void the_example_greets(void **state) {
    wires_open(&gw_panel_ssd1306_128x64, &gw_bus_i2c, no_wires, 0);
    restart();
    assert_ok(hello());
    assert_greeting_shows();
}

static void start_spi(void) {
    const gw_bus *bus;
    wires_open(&gw_panel_ssd1306_128x64, &gw_bus_spi4, all_wires, 0);
    assert_ok(open_spi(&bus));
    start_display(bus);
}

static void a_flush_sleeps_through_no_tick(void **state) {
    start_spi();
    uint64_t before_us = wires.now_us;
    assert_ok(show_noise());
    assert_in_range(wires.now_us - before_us, 2 * 1024, 2 * 1024 + 300);
}

static void a_dma_that_fails_or_hangs_is_reported_and_comes_back(void **state) {
    start_spi();
    for (enum dma_fate fate = DMA_FAILS; fate <= DMA_HANGS; fate++) {
        dma_fate = fate;
        assert_int_equal(show_noise(), fate == DMA_FAILS ? GW_ERR_BUS : GW_ERR_TIMEOUT);
        assert_sdk_idle();
        dma_fate = DMA_WORKS;
        assert_ok(show_noise());
        assert_noise_shows();
    }
}

static void handles_without_dma_block(void **state) {
    const gw_bus *bus;
    stream = NULL;
    start_spi();
    assert_ok(show_noise());
    assert_noise_shows();
    wires_open(&gw_panel_ssd1306_128x64, &gw_bus_i2c, no_wires, 0);
    assert_ok(open_i2c(&bus, 0));
    stream = &dma_stream;
    start_display(bus);
    wires.is_unplugged = true;
    assert_status(show_noise(), GW_ERR_NO_ANSWER);
    wires.is_unplugged = false;
    wires.hangs = true;
    assert_status(show_noise(), GW_ERR_TIMEOUT);
    wires.hangs = false;
    assert_ok(show_noise());
    assert_noise_shows();
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_example_greets),
        cmocka_unit_test(a_flush_sleeps_through_no_tick),
        cmocka_unit_test(a_dma_that_fails_or_hangs_is_reported_and_comes_back),
        cmocka_unit_test(handles_without_dma_block),
    };
    return run_bus_cases() + cmocka_run_group_tests(tests, NULL, wires_close);
}
