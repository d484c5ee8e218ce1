/* The SPI reader and the flash emulator, alone and on a display's clock and data lines. */
#include "tests/fonts/chip/socket.h"

#include <glyphwire/hosted/emulator.h>

static uint8_t image[0x52000];

static gw_status record_command(void *context, const uint8_t *command, size_t command_size,
                                uint8_t *out, size_t size) {
    memcpy(context, command, command_size);
    memset(out, (int)command_size, size);
    return GW_OK;
}

static void commands_are_the_datasheets(void **state) {
    uint8_t sent[5];
    uint8_t length;
    gw_storage storage;
    gw_spi_flash_config config = {.exchange = record_command, .context = sent};
    assert_ok(gw_spi_flash_init(&storage, &config));
    assert_int_equal(storage.size, 1 << 24);
    assert_ok(storage.read(storage.context, 0x051D88, &length, 1));
    assert_int_equal(length, 4);
    assert_memory_equal(sent, "\x03\x05\x1D\x88", 4);
    config.fast_read = true;
    assert_ok(storage.read(storage.context, 0xFEDCBA, &length, 1));
    assert_int_equal(length, 5);
    assert_memory_equal(sent, "\x0B\xFE\xDC\xBA", 4);

    config.size = (1 << 24) + 1;
    assert_status(gw_spi_flash_init(&storage, &config), GW_ERR_ARGUMENT);
    assert_status(gw_spi_flash_init(&storage, &(gw_spi_flash_config){0}), GW_ERR_ARGUMENT);
}

static void emulator_serves_traces_and_wraps(void **state) {
    char trace[64] = "";
    uint8_t out[32];
    gw_flash_emulator flash = {
        .image = (const uint8_t *)"abcd", .size = 4, .trace = fmemopen(trace, sizeof trace, "w")};
    assert_ok(gw_flash_emulator_exchange(&flash, (const uint8_t *)"\x03\0\0\x01", 4, out, 2));
    assert_memory_equal(out, "bc", 2);
    assert_ok(gw_flash_emulator_exchange(&flash, (const uint8_t *)"\x0B\0\x81\xC3\0", 5, out, 32));
    assert_memory_equal(out, "dabcd", 5);
    assert_int_equal(fclose(flash.trace), 0);
    assert_string_equal(trace, "G 000001 02\nG 0081c3 20\n");
    assert_null(flash.violation);
}

static void emulator_flags_wrong_commands(void **state) {
    static const char *const commands[] = {"\xB3...", "\x0B...", "\x03....", ""};
    for (size_t i = 0; i < COUNT(commands); i++) {
        uint8_t out;
        gw_flash_emulator flash = {.image = image, .size = sizeof image};
        assert_ok(gw_flash_emulator_exchange(&flash, (const uint8_t *)commands[i],
                                             strlen(commands[i]), &out, 1));
        assert_non_null(flash.violation);
    }
}

/* The panel's bus as DMA is: asking about a transfer does not advance it, only time does. */
static struct {
    gw_bus bus;
    const gw_bus *panel;
    gw_status result;
} dma;

static gw_status dma_write(void *context, const gw_transfer *transfer) {
    return dma.result = dma.panel->write(context, transfer);
}

static gw_status dma_poll(void *context) {
    return dma.result;
}

static void dma_delay(void *context, uint32_t microseconds) {
    if (dma.result == GW_PENDING) {
        dma.result = dma.panel->poll(context);
    }
    dma.panel->delay(context, microseconds);
}

typedef struct module {
    chip_socket socket;
    gw_emulator *panel;
    gw_display display;
    gw_label label;
    uint8_t ram[GW_DISPLAY_MEMORY(128, 32, 1)], text[GW_LABEL_MEMORY(20)];
} module;

static void start_module(module *m, size_t cache_size, bool reader_knows) {
    assert_ok(gw_emulator_open(&m->panel,
                               &(gw_emulator_config){.panel = "mdob128032hv", .polls = 3}, NULL));
    dma.panel = gw_emulator_bus(m->panel);
    dma.bus = *dma.panel;
    dma.bus.write = dma_write;
    dma.bus.poll = dma_poll;
    dma.bus.delay = dma_delay;
    dma.result = GW_OK;
    fill_noise(image, sizeof image, 3);
    socket_open(&m->socket, (gw_chip_config){&gw_chip_gt21l16t1w, .routes = {&gw_route_gb12345}},
                image, sizeof image);
    assert_ok(gw_cache_init(&m->socket.cache, m->socket.memory, cache_size));
    m->socket.flash.shared_bus = &dma.bus;
    m->socket.spi.shared_bus = reader_knows ? &dma.bus : NULL;
    assert_ok(gw_display_init(&m->display, &(gw_display_config){&gw_panel_mdob128032hv, &dma.bus,
                                                                m->ram, sizeof m->ram}));
    gw_label_init(&m->label, &m->socket.chip.font, (gw_rect){0, 0, 128, 32}, m->text,
                  sizeof m->text);
    gw_display_add(&m->display, &m->label.node);
    assert_ok(gw_label_set(&m->label, "電源管理\n電池 85%"));
}

static void assert_glass_shows(module *m, const char *string) {
    uint8_t expected[32 * 128] = {0};
    gw_canvas canvas;
    assert_ok(gw_canvas_init(&canvas, &gw_pixels_grey8, (gw_rect){0, 0, 128, 32}, expected,
                             sizeof expected));
    assert_ok(gw_text_draw(&(gw_text){.string = string, .font = &m->socket.chip.font}, &canvas,
                           GW_INK_SET));
    assert_memory_equal(gw_emulator_glass(m->panel).pixels, expected, sizeof expected);
    assert_null(gw_emulator_violation(m->panel));
}

/* Sets the label before step number `when` of a flush, and returns what that gave. */
static gw_status set_between_steps(module *m, int when, const char *string) {
    gw_status result = GW_OK;
    gw_status status = GW_PENDING;
    for (int step = 0; status == GW_PENDING || step <= when; step++) {
        assert_true(step < 1000);
        if (step == when) {
            result = gw_label_set(&m->label, string);
        }
        dma_delay(dma.bus.context, 1);
        status = gw_display_step(&m->display);
    }
    assert_ok(status);
    return result;
}

static void label_set_during_a_flush_waits_for_the_bus(void **state) {
    static module m;
    int put_off = 0;
    for (int trial = 0; trial < 80; trial++) {
        start_module(&m, trial % 2 ? 64 : sizeof m.socket.memory, true);
        gw_status status = set_between_steps(&m, trial / 2, "網絡設定\n信號 -67");
        assert_true(status == GW_OK || status == GW_PENDING);
        put_off += status == GW_PENDING;
        assert_glass_shows(&m, "網絡設定\n信號 -67");
        assert_null(m.socket.flash.violation);
        gw_emulator_close(m.panel);
    }
    assert_true(put_off > 10);
}

static void blocking_flush_shares_the_bus_with_a_tiny_cache(void **state) {
    static module m;
    start_module(&m, 64, true);
    assert_ok(gw_display_flush(&m.display));
    assert_glass_shows(&m, "電源管理\n電池 85%");
    assert_null(m.socket.flash.violation);
    gw_emulator_close(m.panel);
}

static void reader_that_is_not_told_of_the_bus_is_caught(void **state) {
    static module m;
    start_module(&m, sizeof m.socket.memory, false);
    set_between_steps(&m, 1, "網絡設定");
    assert_non_null(m.socket.flash.violation);
    gw_emulator_close(m.panel);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(commands_are_the_datasheets),
        cmocka_unit_test(emulator_serves_traces_and_wraps),
        cmocka_unit_test(emulator_flags_wrong_commands),
        cmocka_unit_test(label_set_during_a_flush_waits_for_the_bus),
        cmocka_unit_test(blocking_flush_shares_the_bus_with_a_tiny_cache),
        cmocka_unit_test(reader_that_is_not_told_of_the_bus_is_caught),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
