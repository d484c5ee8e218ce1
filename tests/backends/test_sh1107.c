/* The example backend, against a decoder of the SH1107's commands that shares nothing with it. */
#include "examples/sh1107/sh1107.h"
#include "tests/support/test.h"

static struct chip {
    uint8_t ram[16][128];
    int arguments[256]; /* The last that each opcode took. */
    int waiting;        /* The opcode that waits for one, or 0. */
    int page, column;
    bool on, inverted, page_mode;
} chip;

static size_t bytes_sent, bytes_until_failure;
static gw_display display;
static gw_canvas frame;
static uint8_t pixels[128][128];

static void take_command(uint8_t byte) {
    static const uint8_t with_argument[] = {0x81, 0xA8, 0xAD, 0xD3, 0xD5, 0xD9, 0xDB, 0xDC};
    if (chip.waiting != 0) {
        chip.arguments[chip.waiting] = byte;
        chip.waiting = 0;
    } else if (memchr(with_argument, byte, sizeof with_argument) != NULL) {
        assert_false(byte == 0xAD && chip.on);
        chip.waiting = byte;
    } else if (byte <= 0x17) {
        chip.column =
            byte < 0x10 ? (chip.column & 0x70) | byte : (chip.column & 15) | (byte & 7) << 4;
    } else if (byte >> 4 == 0xB) {
        chip.page = byte & 15;
    } else if (byte >> 1 == 0x20 >> 1) {
        chip.page_mode = byte == 0x20;
    } else if (byte >> 1 == 0xA6 >> 1) {
        chip.inverted = byte == 0xA7;
    } else if (byte >> 1 == 0xAE >> 1) {
        chip.on = byte == 0xAF;
    } else {
        assert_true(byte == 0xA0 || byte == 0xA4 || byte == 0xC0 || byte == 0xE3);
    }
}

static gw_status receive(void *context, const gw_transfer *transfer) {
    const gw_bus *bus = context;
    bool is_data = bus->type == &gw_bus_i2c ? transfer->control == 0x40 : transfer->is_data;
    for (size_t i = 0; i < transfer->size; i++, bytes_sent++) {
        if (bytes_until_failure-- == 0) {
            return GW_ERR_BUS;
        }
        if (is_data) {
            assert_true(chip.page_mode && chip.waiting == 0 && chip.column < 128);
            chip.ram[chip.page][chip.column++] = transfer->bytes[i];
        } else {
            take_command(transfer->bytes[i]);
        }
    }
    return GW_OK;
}

static void do_not_wait(void *context, uint32_t microseconds) {
}

static gw_status start(const gw_bus_type *type, size_t failing_byte) {
    static gw_bus bus;
    static uint8_t memory[GW_DISPLAY_MEMORY(128, 128, 1)];
    bus = (gw_bus){.type = type, .write = receive, .delay = do_not_wait, .context = &bus};
    chip = (struct chip){.inverted = true};
    memset(chip.ram, 0x5A, sizeof chip.ram);
    memset(chip.arguments, 0xFF, sizeof chip.arguments);
    memset(pixels, 0, sizeof pixels);
    bytes_until_failure = failing_byte;
    assert_ok(gw_canvas_init(&frame, &gw_pixels_grey8, (gw_rect){0, 0, 128, 128}, &pixels[0][0],
                             sizeof pixels));
    return gw_display_init(&display,
                           &(gw_display_config){&sh1107_128x128, &bus, memory, sizeof memory});
}

static void assert_shows_frame(void) {
    assert_true(chip.on && !chip.inverted);
    assert_int_equal(chip.arguments[0x81], 0x80);
    assert_int_equal(chip.arguments[0xA8], 0x7F);
    assert_int_equal(chip.arguments[0xAD], 0x81);
    assert_int_equal(chip.arguments[0xD3], 0);
    assert_int_equal(chip.arguments[0xDC], 0);
    for (int y = 0; y < 128; y++) {
        for (int x = 0; x < 128; x++) {
            assert_int_equal(chip.ram[y / 8][x] >> y % 8 & 1, pixels[y][x] / 255);
        }
    }
}

static void present(void) {
    assert_ok(gw_display_present(&display, &frame, gw_display_bounds(&display)));
    assert_shows_frame();
}

static void pictures_arrive_on_both_buses(void **state) {
    uint64_t seed = 7;
    for (int i = 0; i < 2; i++) {
        assert_ok(start(i == 0 ? &gw_bus_spi4 : &gw_bus_i2c, SIZE_MAX));
        assert_shows_frame();
        for (int round = 0; round < 20; round++) {
            for (int dot = 0; dot < round * round; dot++) {
                pixels[random_next(&seed) % 128][random_next(&seed) % 128] ^= 255;
            }
            present();
        }
        pixels[0][0] ^= 255; /* Leaves the pointer on another page. */
        present();
        bytes_sent = 0;
        pixels[127][3] ^= 255;
        pixels[127][100] ^= 255;
        present();
        assert_int_equal(bytes_sent, 3 + 1 + 2 + 1);
    }
}

static void settings_and_sleep_are_spelled(void **state) {
    assert_ok(start(&gw_bus_spi4, SIZE_MAX));
    gw_display_set_contrast(&display, 9);
    gw_display_set_inverted(&display, true);
    assert_ok(gw_display_flush(&display));
    assert_true(chip.inverted && chip.arguments[0x81] == 9);
    assert_ok(gw_display_sleep(&display));
    assert_false(chip.on);
    assert_ok(gw_display_wake(&display));
    assert_true(chip.on);
}

static void it_recovers_from_a_cut_command(void **state) {
    for (size_t byte = 0; byte < 24; byte++) {
        assert_status(start(&gw_bus_spi4, byte), GW_ERR_BUS);
        pixels[byte][byte] = 255;
        present();
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(pictures_arrive_on_both_buses),
        cmocka_unit_test(settings_and_sleep_are_spelled),
        cmocka_unit_test(it_recovers_from_a_cut_command),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
