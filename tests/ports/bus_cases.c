#include "tests/ports/bus_cases.h"

enum { SIDE = 320 };

const wiring all_wires = {.select = 5, .dc = 0, .reset = 4, .busy = 6, .backlight = 7};
const wiring no_wires = {NO_WIRE, NO_WIRE, NO_WIRE, NO_WIRE, NO_WIRE};

static gw_display display;
static uint8_t picture[SIDE * SIDE];
static gw_canvas frame;

gw_display *start_display(const gw_bus *bus) {
    static uint8_t memory[GW_DISPLAY_MEMORY(SIDE, SIDE, 4)];
    const gw_display_config config = {&wires.panel, bus, memory, sizeof memory};
    assert_ok(gw_display_init(&display, &config));
    assert_ok(gw_canvas_init(&frame, &gw_pixels_grey8, gw_display_bounds(&display), picture,
                             sizeof picture));
    gw_display_set_frame(&display, &frame);
    return &display;
}

static void draw_noise(void) {
    static uint64_t seed = 1;
    for (size_t i = 0; i < sizeof picture; i++) {
        picture[i] = (random_next(&seed) & 1) != 0 ? 255 : 0;
    }
    gw_display_invalidate(&display, gw_display_bounds(&display));
}

gw_status show_noise(void) {
    draw_noise();
    return gw_display_flush(&display);
}

void assert_noise_shows(void) {
    gw_bitmap glass = gw_emulator_glass(wires.emulator);
    const char *violation = gw_emulator_violation(wires.emulator);
    assert_string_equal(violation != NULL ? violation : "", "");
    for (int y = 0; y < glass.height; y++) {
        for (int x = 0; x < glass.width; x++) {
            assert_int_equal(gw_bitmap_pixel(&glass, x, y), picture[y * glass.width + x]);
        }
    }
    assert_sdk_idle();
}

void assert_greeting_shows(void) {
    gw_pack pack;
    gw_font_sans_16_open(&pack);
    memset(picture, 0, sizeof picture);
    const gw_text text = {.string = "Привет, мир!", .font = &pack.font, .box = {0, 0, 128, 64}};
    assert_ok(gw_canvas_init(&frame, &gw_pixels_grey8, text.box, picture, sizeof picture));
    assert_ok(gw_text_draw(&text, &frame, GW_INK_SET));
    assert_noise_shows();
}

static const gw_bus *start_spi(void) {
    const gw_bus *bus;
    assert_ok(open_spi(&bus));
    assert_int_equal(wires.resets, 0); /* So that a warm start keeps its picture. */
    start_display(bus);
    return bus;
}

static void start_i2c(const gw_panel *panel, uint8_t address) {
    const gw_bus *bus;
    wires_open(panel, &gw_bus_i2c, no_wires, address);
    assert_ok(open_i2c(&bus, address));
    start_display(bus);
}

static void every_panel_shows_its_picture_over_spi(void **state) {
    for (size_t i = 0; gw_panel_at(i) != NULL; i++) {
        if (gw_panel_max_clock(gw_panel_at(i), GW_INTERFACE_SPI4) != 0) {
            wires_open(gw_panel_at(i), &gw_bus_spi4, all_wires, 0);
            start_spi();
            assert_ok(show_noise());
            assert_noise_shows();
        }
    }
}

static void every_panel_shows_its_picture_over_i2c(void **state) {
    for (size_t i = 0; gw_panel_at(i) != NULL; i++) {
        if (gw_panel_max_clock(gw_panel_at(i), GW_INTERFACE_I2C) != 0) {
            start_i2c(gw_panel_at(i), 0);
            assert_ok(show_noise());
            assert_noise_shows();
        }
    }
    start_i2c(&gw_panel_ssd1306_128x64, 0x3D);
    assert_ok(show_noise());
    assert_noise_shows();
}

static void step_through_a_frame(void) {
    draw_noise();
    wires.background_transfers = 0;
    gw_status status;
    do {
        uint64_t before_us = wires.now_us;
        status = gw_display_step(&display);
        assert_in_range(wires.now_us - before_us, 0, 100); /* A strip's data takes 256. */
    } while (status == GW_PENDING);
    assert_ok(status);
    assert_true(wires.background_transfers > 0);
    assert_noise_shows();
}

static void a_step_leaves_the_pixels_to_dma(void **state) {
    wires_open(&gw_panel_ssd1306_128x64, &gw_bus_spi4, all_wires, 0);
    start_spi();
    step_through_a_frame();
    if (has_background_i2c()) {
        start_i2c(&gw_panel_ssd1306_128x64, 0);
        step_through_a_frame();
    }
}

static void the_panel_sets_the_mode_and_the_select(void **state) {
    for (int choice = 0; choice < 6; choice++) {
        wiring pins = all_wires;
        pins.select = choice / 2 == 2 ? NO_WIRE : pins.select;
        wires_open(&gw_panel_ssd1306_128x64, &gw_bus_spi4, pins, 0);
        wires.panel.spi_mode = choice % 2 == 0 ? 0 : 3;
        wires.panel.select_high = choice / 2 == 1;
        start_spi();
        assert_ok(show_noise());
        assert_noise_shows();
    }
}

static void only_wired_pins_have_callbacks(void **state) {
    wires_open(&gw_panel_ssd1306_128x64, &gw_bus_spi4, all_wires, 0);
    const gw_bus *bus = start_spi();
    for (int high = 1; high >= 0; high--) {
        wires.level[all_wires.busy] = high;
        assert_int_equal(bus->busy(bus->context), high);
        assert_ok(bus->backlight(bus->context, (uint8_t)high));
        assert_true(wires.is_output[all_wires.backlight]);
        assert_int_equal(wires.level[all_wires.backlight], high);
    }
    wiring pins = no_wires;
    pins.dc = 9;
    wires_open(&gw_panel_ssd1306_128x64, &gw_bus_spi4, pins, 0);
    bus = start_spi();
    assert_true(bus->reset == NULL && bus->busy == NULL && bus->backlight == NULL);
}

static void a_delay_is_never_short(void **state) {
    static const uint32_t lengths[] = {0, 1, 3, 999, 1000, 1001, 9999, 10000, 10001, 120000};
    wires_open(&gw_panel_ssd1306_128x64, &gw_bus_spi4, all_wires, 0);
    const gw_bus *bus = start_spi();
    for (size_t i = 0; i < COUNT(lengths) * 40; i++) {
        wires_pass(i * 377 % 10000); /* To some other point of a tick. */
        uint64_t before_us = wires.now_us;
        uint32_t length = lengths[i % COUNT(lengths)];
        bus->delay(bus->context, length);
        assert_in_range(wires.now_us - before_us, length, length + 20000);
    }
}

static void an_unplugged_panel_is_reported_and_comes_back(void **state) {
    start_i2c(&gw_panel_ssd1306_128x64, 0);
    wires.is_unplugged = true;
    assert_status(show_noise(), GW_ERR_NO_ANSWER);
    assert_sdk_idle();
    wires.is_unplugged = false;
    assert_ok(show_noise());
    assert_noise_shows();
}

static void a_hung_i2c_bus_is_reported_and_comes_back(void **state) {
    start_i2c(&gw_panel_ssd1306_128x64, 0);
    wires.hangs = true;
    assert_status(show_noise(), GW_ERR_TIMEOUT);
    wires.hangs = false;
    assert_ok(show_noise());
    assert_noise_shows();
}

static void assert_refused(const gw_bus *bus) {
    uint8_t memory[GW_DISPLAY_MEMORY(128, 64, 1)];
    const gw_display_config config = {&wires.panel, bus, memory, sizeof memory};
    assert_status(gw_display_init(&display, &config), GW_ERR_ARGUMENT);
}

static void a_port_that_failed_to_open_is_refused(void **state) {
    const gw_bus *bus;
    wires_open(&gw_panel_ssd1306_128x64, &gw_bus_spi4, no_wires, 0);
    assert_status(open_spi(&bus), GW_ERR_ARGUMENT);
    assert_refused(bus);
    wires_open(&gw_panel_ssd1306_128x64, &gw_bus_spi4, all_wires, 0);
    wires.panel.interfaces = 1U << GW_INTERFACE_8080;
    assert_status(open_spi(&bus), GW_ERR_UNSUPPORTED);
    assert_refused(bus);
    assert_status(open_i2c(&bus, 0), GW_ERR_UNSUPPORTED);
    assert_refused(bus);
}

int run_bus_cases(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_panel_shows_its_picture_over_spi),
        cmocka_unit_test(every_panel_shows_its_picture_over_i2c),
        cmocka_unit_test(a_step_leaves_the_pixels_to_dma),
        cmocka_unit_test(the_panel_sets_the_mode_and_the_select),
        cmocka_unit_test(only_wired_pins_have_callbacks),
        cmocka_unit_test(a_delay_is_never_short),
        cmocka_unit_test(an_unplugged_panel_is_reported_and_comes_back),
        cmocka_unit_test(a_hung_i2c_bus_is_reported_and_comes_back),
        cmocka_unit_test(a_port_that_failed_to_open_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, wires_close);
}
