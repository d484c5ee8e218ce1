/* luma.oled's drivers, which run on real panels, on our emulators. */
#include "tests/support/command.h"

#include <glyphwire/hosted/emulator.h>

typedef struct pairing {
    const char *driver, *height, *panel;
    const char *violation; /* Each driver leaves the datasheet somewhere. */
} pairing;

static const pairing pairings[] = {
    {"ssd1306", "64", "ssd1306-128x64", "illegal command DB 40"},
    {"ssd1306", "32", "ssd1306-128x32", "illegal command DB 40"},
    {"ssd1309", "64", "ssd1309-128x64", "illegal opcode 8D"},
    {"sh1106", "64", "sh1106-128x64", "illegal opcode 20"},
    {"ssd1327", "128", "ssd1327-128x128", "illegal command B8 01 11 22 32 43 54 65 76 B3"},
};

static size_t parse_hex(const char *text, uint8_t *bytes) {
    size_t count = 0;
    for (; *text != '\n'; text += 2) {
        bytes[count++] = (uint8_t)strtoul((char[]){text[0], text[1], '\0'}, NULL, 16);
    }
    return count;
}

/* Returns how many pictures were compared. */
static int replay(gw_emulator *emulator, const char *line) {
    static uint8_t bytes[128 * 128];
    const gw_bus *bus = gw_emulator_bus(emulator);
    int pictures = 0;
    for (; *line != '\0'; line = strchr(line, '\n') + 1) {
        size_t size = parse_hex(line + 2, bytes);
        if (*line == 'P') {
            gw_bitmap glass = gw_emulator_glass(emulator);
            assert_int_equal(size, gw_bitmap_size(&glass));
            assert_memory_equal(glass.pixels, bytes, size);
            pictures++;
        } else if (*line == 'I') {
            assert_ok(
                bus->write(bus->context, &(gw_transfer){bytes + 2, size - 2, .address = bytes[0],
                                                        .control = bytes[1]}));
        } else {
            assert_ok(
                bus->write(bus->context, &(gw_transfer){bytes, size, .is_data = *line == 'D'}));
        }
    }
    return pictures;
}

/* luma counts on the board for the reset, and on the time that Linux takes to boot. */
static void boot(const gw_bus *bus) {
    assert_ok(bus->reset(bus->context, true));
    bus->delay(bus->context, 10000);
    assert_ok(bus->reset(bus->context, false));
    bus->delay(bus->context, 1000000);
}

static void every_picture_is_exact(void **state) {
    for (size_t i = 0; i < 2 * COUNT(pairings); i++) {
        const pairing *pair = &pairings[i / 2];
        bool is_i2c = i % 2 == 0;
        const char *script = SOURCE_DIR "/tests/outside/record_luma.py";
        command_result recording =
            run_program("", (const char *const[]){LUMA_PYTHON, script, pair->driver, pair->height,
                                                  is_i2c ? "i2c" : "spi", NULL});
        assert_succeeds(recording);
        gw_emulator *emulator;
        gw_emulator_config config = {pair->panel, .bus = is_i2c ? &gw_bus_i2c : &gw_bus_spi4};
        assert_ok(gw_emulator_open(&emulator, &config, NULL));
        boot(gw_emulator_bus(emulator));
        assert_int_equal(replay(emulator, recording.out), 10);
        assert_non_null(gw_emulator_violation(emulator));
        assert_contains(gw_emulator_violation(emulator), pair->violation);
        gw_emulator_close(emulator);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(every_picture_is_exact)};
    return cmocka_run_group_tests(tests, scratch_enter, scratch_leave);
}
