/* The drivers of luma.oled and luma.lcd, which run on real panels, on our emulators. */
#include "tests/support/command.h"

#include <glyphwire/hosted/emulator.h>

typedef struct pairing {
    const char *panel, *driver, *address;
    const char *settings[6];
    int turns;             /* Clockwise, from our upright to luma's. */
    const char *violation; /* Most drivers leave the datasheet somewhere. */
} pairing;

static const pairing pairings[] = {
    {"ssd1306-128x64", "oled.ssd1306", "3C", {"height=64"}, 0, "illegal command DB 40"},
    {"ssd1306-128x32", "oled.ssd1306", "3C", {"height=32"}, 0, "illegal command DB 40"},
    {"ssd1306-64x48", "oled.ssd1306", "3C", {"width=64", "height=48"}, 0, "illegal command DB 40"},
    {"ssd1306-64x32", "oled.ssd1306", "3C", {"width=64", "height=32"}, 0, "illegal command DB 40"},
    {"ssd1306-96x16",
     "oled.ssd1306@3.12",
     "3C",
     {"width=96", "height=16"},
     0,
     "illegal command DB 40"},
    {"ssd1309-128x64", "oled.ssd1309", "3C", {"height=64"}, 0, "illegal opcode 8D"},
    {"sh1106-128x64", "oled.sh1106", "3C", {"height=64"}, 0, "illegal opcode 20"},
    {"sh1107-64x128", "oled.sh1107@3.13", "3C", {"width=64", "height=128"}, 0, "opcode DA"},
    {"sh1107-128x128", "oled.sh1107@3.13", "3C", {"width=128", "height=128"}, 0, "opcode DA"},
    {"ssd1322-256x64", "oled.ssd1322", NULL, {"height=64"}, 0, "illegal command D1 82 20"},
    {"ssd1327-128x128",
     "oled.ssd1327",
     "3C",
     {"height=128"},
     0,
     "illegal command B8 01 11 22 32 43 54 65 76 B3"},
    {"st7567-128x64", "lcd.st7567", "3F", {NULL}, 2, "at AF, the ratio or the contrast"},
    {"uc1701-128x64", "lcd.uc1701x", NULL, {NULL}, 2, NULL},
    {"st7789-240x240", "lcd.st7789", NULL, {NULL}, 1, "at 29, the glass shows unknown RAM"},
    {"st7789-240x320", "lcd.st7789", NULL, {"width=320"}, 1, "at 29, the glass shows unknown RAM"},
    {"st7735-128x160", "lcd.st7735", NULL, {NULL}, 1, NULL},
    {"st7735-80x160",
     "lcd.st7735",
     NULL,
     {"height=80", "h_offset=1", "v_offset=26", "bgr=1", "inverse=1"},
     1,
     NULL},
    {"ili9341-240x320", "lcd.ili9341", NULL, {NULL}, 1, NULL},
};

static size_t parse_hex(const char *text, uint8_t *bytes) {
    size_t count = 0;
    for (; *text != '\n'; text += 2) {
        bytes[count++] = (uint8_t)strtoul((char[]){text[0], text[1], '\0'}, NULL, 16);
    }
    return count;
}

static void compare(gw_emulator *emulator, int turns, const uint8_t *picture, size_t size) {
    gw_bitmap glass = gw_emulator_glass(emulator);
    size_t depth = size / gw_bitmap_size(&glass);
    const uint8_t *pixels = depth == 3 ? gw_emulator_rgb(emulator) : glass.pixels;
    int count = glass.width * glass.height;
    assert_int_equal(size, depth * (size_t)count);
    for (int i = 0; i < count; i++) {
        int x = i % glass.width;
        int y = i / glass.width;
        int place = turns == 0   ? i
                    : turns == 2 ? count - 1 - i
                                 : (glass.width - 1 - x) * glass.height + y;
        if (memcmp(pixels + depth * (size_t)i, picture + depth * (size_t)place, depth) != 0) {
            fail_msg("%dx%d glass differs at %d,%d", glass.width, glass.height, x, y);
        }
    }
}

/* Returns how many pictures were compared. luma's waits are not on trial, so time is ample. */
static int replay(gw_emulator *emulator, int turns, const char *line) {
    static uint8_t bytes[3 * 240 * 320];
    const gw_bus *bus = gw_emulator_bus(emulator);
    int pictures = 0;
    for (; *line != '\0'; line = strchr(line, '\n') + 1) {
        size_t size = parse_hex(line + 2, bytes);
        if (*line == 'P') {
            compare(emulator, turns, bytes, size);
            pictures++;
        } else if (*line == 'I') {
            assert_ok(
                bus->write(bus->context, &(gw_transfer){bytes + 2, size - 2, .address = bytes[0],
                                                        .control = bytes[1]}));
        } else {
            assert_ok(
                bus->write(bus->context, &(gw_transfer){bytes, size, .is_data = *line == 'D'}));
        }
        bus->delay(bus->context, 200000);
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

static void check(const pairing *pair, const char *bus) {
    const char *arguments[4 + COUNT(pair->settings)] = {
        LUMA_PYTHON, SOURCE_DIR "/tests/outside/record_luma.py", pair->driver, bus};
    memcpy(arguments + 4, pair->settings, sizeof pair->settings);
    command_result recording = run_program("", arguments);
    if (recording.code == 77) {
        print_message("skipped: %s needs a newer luma\n", pair->panel);
        return;
    }
    assert_succeeds(recording);
    gw_emulator *emulator;
    gw_emulator_config config = {pair->panel, .bus = bus == pair->address ? &gw_bus_i2c : NULL};
    assert_ok(gw_emulator_open(&emulator, &config, NULL));
    boot(gw_emulator_bus(emulator));
    assert_int_equal(replay(emulator, pair->turns, recording.out), 4);
    const char *violation = gw_emulator_violation(emulator);
    if (pair->violation != NULL) {
        assert_contains(violation != NULL ? violation : "", pair->violation);
    } else if (violation != NULL) {
        fail_msg("%s", violation);
    }
    gw_emulator_close(emulator);
}

static void every_picture_is_exact(void **state) {
    for (size_t i = 0; i < COUNT(pairings); i++) {
        check(&pairings[i], "spi");
        if (pairings[i].address != NULL) {
            check(&pairings[i], pairings[i].address);
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(every_picture_is_exact)};
    return cmocka_run_group_tests(tests, scratch_enter, scratch_leave);
}
