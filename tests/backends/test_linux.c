/* The Linux port, unchanged, between a display and a stand-in for the kernel. */
#include "tests/backends/kernel.h"
#include "tests/backends/rig.h"

#include <glyphwire/hosted/linux.h>

#include <errno.h>
#include <linux/i2c.h>
#include <linux/spi/spidev.h>

static const gw_panel *const grey = &gw_panel_ssd1327_128x128;
static gw_linux_bus *device;

static void close_device(void) {
    gw_linux_close(device);
    device = NULL;
    assert_int_equal(kernel.open_files, 0);
}

static rig *wire_up(fake_kernel system, gw_linux_config config, gw_emulator_config panel) {
    panel.no_reset_pin = config.reset_line == NULL;
    rig *r = rig_open(config.panel, panel, SHADOW);
    kernel = system;
    kernel.panel = r->bus;
    gw_error error = {""};
    (void)gw_linux_open(&device, &config, &error);
    assert_string_equal(error.message, "");
    r->config.bus = gw_linux_port(device);
    return r;
}

static void draw_and_close(rig *r) {
    assert_ok(rig_init(r));
    rig_scribble(r, gw_display_bounds(&r->display));
    for (int i = 0; i < 4; i++) {
        (void)rig_flush(r);
        rig_scribble(r, rig_random_area(r));
    }
    (void)rig_flush(r);
    assert_string_equal(gw_linux_failure(device), "");
    close_device();
    assert_glass(r);
}

static void spi_in_every_framing(void **state) {
    const gw_bus_type *const types[] = {NULL, &gw_bus_spi3, &gw_bus_spi3_packed};
    const unsigned sizes[] = {0, 200, 65536};
    for (size_t i = 0; i < CONTROLLERS * COUNT(types) * COUNT(sizes); i++) {
        const gw_bus_type *type = types[i % 3];
        fake_kernel system = {.bufsiz = sizes[i / 3 % 3],
                              .nine_bit_words = type == &gw_bus_spi3,
                              .interrupts = i % 2 == 0,
                              .spi_mode = SPI_MODE_3 | SPI_LSB_FIRST | SPI_CS_HIGH};
        gw_linux_config config = {PANEL_NODE, controller_panels[i / 9], type,
                                  .dc_line = type == NULL ? DC_LINE : NULL,
                                  .reset_line = i % 4 < 2 ? RESET_LINE : NULL};
        draw_and_close(wire_up(system, config, (gw_emulator_config){.bus = type}));
        assert_int_equal(kernel.spi_mode, SPI_MODE_0 | SPI_CS_HIGH);
    }
}

static void the_clock_is_the_panels_limit_or_less(void **state) {
    gw_linux_config config = {PANEL_NODE, &gw_panel_mi12836do, .dc_line = "/dev/" DC_LINE};
    draw_and_close(wire_up((fake_kernel){0}, config, (gw_emulator_config){0}));
    assert_int_equal(kernel.clock_hz, 4000000);
    config.clock_hz = 500000;
    draw_and_close(wire_up((fake_kernel){0}, config, (gw_emulator_config){0}));
    assert_int_equal(kernel.clock_hz, 500000);
}

static void i2c_on_every_kind_of_adapter(void **state) {
    const fake_kernel adapters[] = {{.i2c_functions = I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL},
                                    {.i2c_functions = I2C_FUNC_I2C, .interrupts = true},
                                    {.i2c_functions = I2C_FUNC_I2C, .i2c_quirk_limit = 20},
                                    {.i2c_functions = I2C_FUNC_I2C, .cp2112 = true},
                                    {.i2c_functions = I2C_FUNC_SMBUS_WRITE_I2C_BLOCK},
                                    {.i2c_functions = I2C_FUNC_SMBUS_WRITE_BYTE_DATA}};
    for (size_t i = 0; i < CONTROLLERS * COUNT(adapters); i++) {
        uint8_t address = i % 2 == 0 ? 0x3D : 0;
        gw_linux_config config = {I2C_NODE, controller_panels[i / COUNT(adapters)],
                                  .address = address};
        draw_and_close(wire_up(adapters[i % COUNT(adapters)], config,
                               (gw_emulator_config){.bus = &gw_bus_i2c, .address = address}));
    }
}

static void a_whole_grey_frame_fits_i2c_dev(void **state) {
    static const uint8_t frame[8192];
    rig *r = wire_up((fake_kernel){.i2c_functions = I2C_FUNC_I2C},
                     (gw_linux_config){I2C_NODE, .panel = grey},
                     (gw_emulator_config){.bus = &gw_bus_i2c});
    assert_ok(rig_init(r));
    const gw_bus *port = gw_linux_port(device);
    uint64_t before = gw_emulator_traffic(r->emulator).bytes;
    assert_ok(port->write(port->context, &(gw_transfer){frame, sizeof frame, true, .address = 0x3C,
                                                        .control = 0x40}));
    /* 254 bytes to a message, after its address and control byte. */
    assert_int_equal(gw_emulator_traffic(r->emulator).bytes - before, 8192 + 33 * 2);
    close_device();
}

static void a_nack_is_known_in_every_guise(void **state) {
    for (int i = 0; i < 8; i++) {
        bool ignored = i >= 4;
        fake_kernel system = {.i2c_functions = I2C_FUNC_I2C | I2C_FUNC_PROTOCOL_MANGLING,
                              .nack = (nack_report)(i % 4),
                              .stops_at_nack = true};
        rig *r = wire_up(system, (gw_linux_config){I2C_NODE, grey, .ignore_nack = ignored},
                         (gw_emulator_config){.bus = &gw_bus_i2c, .never_acknowledges = true});
        assert_int_equal(rig_init(r), ignored ? GW_ERR_BUS : GW_ERR_NO_ANSWER);
        assert_contains(gw_linux_failure(device), ignored ? "i2c-gpio" : "no answer");
        close_device();
    }
}

static void lines_are_found_by_name(void **state) {
    const fake_kernel boards[] = {{0},
                                  {.header_chip = 4, .header_alias = 4, .interrupts = true},
                                  {.header_alias = 4},
                                  {.header_chip = 13, .header_alias = 13}};
    gw_linux_config config = {PANEL_NODE, grey, .dc_line = "GPIO24", .reset_line = "GPIO25"};
    for (size_t i = 0; i < COUNT(boards); i++) {
        draw_and_close(wire_up(boards[i], config, (gw_emulator_config){0}));
    }
}

static void a_silent_module_can_be_driven(void **state) {
    rig *r = wire_up((fake_kernel){.i2c_functions = I2C_FUNC_I2C | I2C_FUNC_PROTOCOL_MANGLING},
                     (gw_linux_config){I2C_NODE, grey, .ignore_nack = true},
                     (gw_emulator_config){.bus = &gw_bus_i2c, .never_acknowledges = true});
    r->bus->ignore_nack = true;
    draw_and_close(r);
}

static void failed_transfers_name_the_cure(void **state) {
    fake_kernel system = {.i2c_functions = I2C_FUNC_I2C};
    rig *r = wire_up(system, (gw_linux_config){I2C_NODE, .panel = grey},
                     (gw_emulator_config){.bus = &gw_bus_i2c, .address = 0x3D});
    assert_status(rig_init(r), GW_ERR_NO_ANSWER);
    assert_contains(gw_linux_failure(device), "no answer at address 0x3C on /dev/i2c-1");
    assert_contains(gw_linux_failure(device), "try address 0x3D");
    close_device();

    system.transfer_error = ETIMEDOUT;
    r = wire_up(system, (gw_linux_config){I2C_NODE, .panel = grey},
                (gw_emulator_config){.bus = &gw_bus_i2c});
    assert_status(rig_init(r), GW_ERR_TIMEOUT);
    assert_contains(gw_linux_failure(device), "cycle the panel's power");
    (void)rig_flush(r);
    close_device();

    r = wire_up((fake_kernel){.transfer_error = EIO},
                (gw_linux_config){PANEL_NODE, grey, .dc_line = DC_LINE}, (gw_emulator_config){0});
    assert_status(rig_init(r), GW_ERR_BUS);
    assert_contains(gw_linux_failure(device), "a transfer on /dev/spidev0.0 failed");
    (void)rig_flush(r);
    close_device();
}

static void failures_to_open_name_the_cure(void **state) {
    const fake_kernel plain = {.i2c_functions = I2C_FUNC_I2C};
    const struct {
        fake_kernel system;
        gw_linux_config config;
        gw_status status;
        const char *words;
    } cases[] = {
        {plain, {NULL, .panel = grey}, GW_ERR_ARGUMENT, "no device"},
        {plain, {.device = I2C_NODE}, GW_ERR_ARGUMENT, "no panel"},
        {plain, {"/dev/i2c-7", .panel = grey}, GW_ERR_IO, "enable I2C"},
        {plain, {"/dev/spidev1.0", .panel = grey}, GW_ERR_IO, "enable SPI"},
        {{.open_error = EACCES}, {I2C_NODE, .panel = grey}, GW_ERR_IO, "join the group"},
        {plain, {OTHER_NODE, .panel = grey}, GW_ERR_ARGUMENT, "neither SPI nor I2C"},
        {plain, {I2C_NODE, grey, .bus = &gw_bus_spi3}, GW_ERR_ARGUMENT, "not an SPI device"},
        {plain, {PANEL_NODE, grey, .bus = &gw_bus_i2c}, GW_ERR_ARGUMENT, "not an I2C adapter"},
        {plain, {PANEL_NODE, grey, .bus = &gw_bus_8080}, GW_ERR_UNSUPPORTED, "use SPI or I2C"},
        {plain, {I2C_NODE, .panel = &gw_panel_mdob128032hv}, GW_ERR_UNSUPPORTED, "no I2C"},
        {plain, {PANEL_NODE, grey, .bus = &gw_bus_spi3}, GW_ERR_UNSUPPORTED, "use packed"},
        {plain, {PANEL_NODE, grey, .clock_hz = 6250001}, GW_ERR_ARGUMENT, "at most 6250000"},
        {plain, {PANEL_NODE, .panel = grey}, GW_ERR_ARGUMENT, "needs a D/C line"},
        {plain, {I2C_NODE, grey, .dc_line = DC_LINE}, GW_ERR_ARGUMENT, "no D/C line"},
        {plain, {PANEL_NODE, grey, .dc_line = "24"}, GW_ERR_ARGUMENT, "CHIP:LINE"},
        {plain, {PANEL_NODE, grey, .dc_line = "gpiochip0:2x"}, GW_ERR_ARGUMENT, "CHIP:LINE"},
        {plain, {PANEL_NODE, grey, .dc_line = ""}, GW_ERR_ARGUMENT, "no GPIO line is named ''"},
        {plain, {PANEL_NODE, grey, .dc_line = "GPIO54"}, GW_ERR_ARGUMENT, "gpioinfo"},
        {plain, {PANEL_NODE, grey, .dc_line = "GPIO7"}, GW_ERR_ARGUMENT, "gpiochip12:7 are named"},
        {{.gpio_denied = true}, {PANEL_NODE, grey, .dc_line = "GPIO24"}, GW_ERR_IO, "the group"},
        {plain, {PANEL_NODE, grey, .dc_line = "gpiochip0:54"}, GW_ERR_ARGUMENT, "has 54 lines"},
        {plain, {PANEL_NODE, grey, .dc_line = "gpiochip4:1"}, GW_ERR_IO, "gpiodetect"},
        {plain, {PANEL_NODE, grey, .dc_line = "other:1"}, GW_ERR_ARGUMENT, "not a GPIO chip"},
        {plain,
         {PANEL_NODE, grey, .dc_line = DC_LINE, .reset_line = DC_LINE},
         GW_ERR_IO,
         "who holds it"},
        {{.gpio_v1_only = true}, {PANEL_NODE, grey, .dc_line = DC_LINE}, GW_ERR_IO, "Linux 5.10"},
        {plain, {I2C_NODE, grey, .address = 0x78}, GW_ERR_ARGUMENT, "use 0x3C"},
        {plain, {I2C_NODE, grey, .ignore_nack = true}, GW_ERR_UNSUPPORTED, "D1 and D2"},
        {{0}, {I2C_NODE, .panel = grey}, GW_ERR_UNSUPPORTED, "another adapter"},
        {{.i2c_functions = I2C_FUNC_I2C, .address_busy = true},
         {I2C_NODE, .panel = grey},
         GW_ERR_IO,
         "unbind"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        gw_error error = {""};
        kernel = cases[i].system;
        gw_status status = gw_linux_open(&device, &cases[i].config, &error);
        assert_contains(error.message, cases[i].words);
        assert_int_equal(status, cases[i].status);
        assert_null(device);
        assert_int_equal(kernel.open_files, 0);
    }
}

/* The port alone, with an emulated panel of any kind behind it. */
static const gw_bus *open_port(fake_kernel system, gw_linux_config config, gw_emulator *emulator) {
    kernel = system;
    kernel.panel = gw_emulator_bus(emulator);
    assert_ok(gw_linux_open(&device, &config, NULL));
    return gw_linux_port(device);
}

static void the_panel_gives_the_spi_mode_and_the_address(void **state) {
    gw_panel panel = *grey;
    panel.spi_mode = 3;
    gw_linux_config config = {PANEL_NODE, &panel, .dc_line = DC_LINE};
    draw_and_close(wire_up((fake_kernel){0}, config, (gw_emulator_config){0}));
    assert_int_equal(kernel.spi_mode, SPI_MODE_3);
    gw_error error;
    kernel.only_mode_0 = true;
    assert_status(gw_linux_open(&device, &config, &error), GW_ERR_UNSUPPORTED);
    assert_contains(error.message, "refuses SPI mode 3");
    panel.spi_mode = 4;
    assert_status(gw_linux_open(&device, &config, &error), GW_ERR_ARGUMENT);
    panel.spi_mode = 0;
    panel.select_high = true;
    draw_and_close(wire_up((fake_kernel){0}, config, (gw_emulator_config){0}));
    assert_int_equal(kernel.spi_mode, SPI_MODE_0 | SPI_CS_HIGH);

    panel.i2c_address = 0x3F;
    config = (gw_linux_config){I2C_NODE, .panel = &panel};
    kernel.i2c_functions = I2C_FUNC_I2C;
    assert_ok(gw_linux_open(&device, &config, NULL));
    assert_int_equal(gw_linux_port(device)->address, 0x3F);
    close_device();
    config.address = 0x7E;
    assert_status(gw_linux_open(&device, &config, &error), GW_ERR_ARGUMENT);
    assert_contains(error.message, "use 0x3F (printed on some boards as 0x7E)");
}

static void transfers_are_as_long_as_spidev_allows(void **state) {
    const unsigned sizes[][2] = {{0, 4096}, {20000, 19968}, {1 << 20, 65408}};
    for (size_t i = 0; i < COUNT(sizes); i++) {
        (void)wire_up((fake_kernel){.bufsiz = sizes[i][0]},
                      (gw_linux_config){PANEL_NODE, grey, .dc_line = DC_LINE},
                      (gw_emulator_config){0});
        assert_int_equal(gw_linux_port(device)->max_transfer, sizes[i][1]);
        close_device();
    }
}

static void the_backlight_is_left_alone_until_it_is_set(void **state) {
    for (int i = 0; i < 4; i++) {
        bool lit = i % 2 == 0;
        gw_emulator *emulator;
        gw_emulator_config tft = {"st7789-240x240", .backlight_pin = true, .already_lit = lit};
        assert_ok(gw_emulator_open(&emulator, &tft, NULL));
        const gw_bus *port =
            open_port((fake_kernel){.backlight_active_low = i >= 2},
                      (gw_linux_config){PANEL_NODE, grey, .dc_line = DC_LINE,
                                        .backlight_line = "GPIO18", .backlight_active_low = i >= 2},
                      emulator);
        assert_int_equal(gw_emulator_state(emulator).backlight, lit ? 255 : 0);
        assert_ok(port->backlight(port->context, lit ? 0 : 1));
        assert_int_equal(gw_emulator_state(emulator).backlight, lit ? 0 : 255);
        kernel.line_error = ENODEV;
        assert_status(port->backlight(port->context, 0), GW_ERR_BUS);
        assert_contains(gw_linux_failure(device), "cannot drive the backlight line");
        close_device();
        gw_emulator_close(emulator);
    }
}

static void busy_is_an_input(void **state) {
    gw_emulator *emulator;
    assert_ok(gw_emulator_open(&emulator, &(gw_emulator_config){.panel = "ssd1681-200x200"}, NULL));
    const gw_bus *port = open_port(
        (fake_kernel){.interrupts = true},
        (gw_linux_config){PANEL_NODE, grey, .dc_line = DC_LINE, .busy_line = BUSY_LINE}, emulator);
    assert_true(port->busy(port->context));
    port->delay(port->context, 10000);
    assert_false(port->busy(port->context));
    kernel.line_error = ENODEV;
    assert_true(port->busy(port->context));
    assert_contains(gw_linux_failure(device), "cannot read the BUSY line");
    close_device();
    gw_emulator_close(emulator);
}

static void storage_reads_more_than_spidev_holds(void **state) {
    static uint8_t bytes[10000];
    gw_storage storage;
    gw_linux_storage_config config = {FLASH_NODE, .size = 1 << 19};
    for (unsigned bufsiz = 0; bufsiz <= 300; bufsiz += 300) {
        kernel = (fake_kernel){.bufsiz = bufsiz, .interrupts = true};
        assert_ok(gw_linux_open_storage(&device, &storage, &config, NULL));
        assert_int_equal(storage.size, 1 << 19);
        assert_ok(storage.read(storage.context, 0x66D03, bytes, sizeof bytes));
        for (uint32_t i = 0; i < sizeof bytes; i++) {
            assert_int_equal(bytes[i], flash_byte(0x66D03 + i));
        }
        kernel.transfer_error = EIO;
        assert_status(storage.read(storage.context, 0, bytes, sizeof bytes), GW_ERR_IO);
        assert_contains(gw_linux_failure(device), FLASH_NODE);
        close_device();
    }
    const gw_linux_storage_config refused[] = {{.device = I2C_NODE},
                                               {FLASH_NODE, .clock_hz = 20000001},
                                               {FLASH_NODE, .size = (1 << 24) + 1}};
    for (size_t i = 0; i < COUNT(refused); i++) {
        assert_status(gw_linux_open_storage(&device, &storage, &refused[i], NULL), GW_ERR_ARGUMENT);
        assert_int_equal(kernel.open_files, 0);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(spi_in_every_framing),
        cmocka_unit_test(the_clock_is_the_panels_limit_or_less),
        cmocka_unit_test(i2c_on_every_kind_of_adapter),
        cmocka_unit_test(a_whole_grey_frame_fits_i2c_dev),
        cmocka_unit_test(a_nack_is_known_in_every_guise),
        cmocka_unit_test(lines_are_found_by_name),
        cmocka_unit_test(a_silent_module_can_be_driven),
        cmocka_unit_test(failed_transfers_name_the_cure),
        cmocka_unit_test(failures_to_open_name_the_cure),
        cmocka_unit_test(the_panel_gives_the_spi_mode_and_the_address),
        cmocka_unit_test(transfers_are_as_long_as_spidev_allows),
        cmocka_unit_test(the_backlight_is_left_alone_until_it_is_set),
        cmocka_unit_test(busy_is_an_input),
        cmocka_unit_test(storage_reads_more_than_spidev_holds),
    };
    return cmocka_run_group_tests(tests, NULL, rig_close);
}
