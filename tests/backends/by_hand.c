#include "tests/backends/by_hand.h"

gw_emulator *emulator;
gw_bus *bus;
uint8_t i2c_address = 0x3C;

static size_t parse_hex(const char *text, uint8_t *bytes) {
    size_t count = 0;
    for (char *end; *text != '\0'; text = end) {
        bytes[count++] = (uint8_t)strtoul(text, &end, 16);
    }
    return count;
}

gw_status send_hex(bool is_data, uint8_t control, const char *hex) {
    static uint8_t bytes[256];
    gw_transfer transfer = {bytes, parse_hex(hex, bytes), is_data, .address = i2c_address,
                            .control = control};
    return bus->write(bus->context, &transfer);
}

const char *violation(void) {
    const char *text = gw_emulator_violation(emulator);
    return text != NULL ? text : "";
}

void power_up(gw_emulator_config config) {
    gw_emulator_close(emulator);
    assert_ok(gw_emulator_open(&emulator, &config, NULL));
    bus = gw_emulator_bus(emulator);
}

void pulse_reset(uint32_t microseconds) {
    assert_ok(bus->reset(bus->context, true));
    wait_us(microseconds);
    assert_ok(bus->reset(bus->context, false));
}

void start_with(gw_emulator_config config) {
    power_up(config);
    wait_us(10000);
    pulse_reset(100);
    wait_us(300000);
}

void start(const char *panel) {
    start_with((gw_emulator_config){.panel = panel});
}

void zeros(size_t count) {
    repeat(0, count);
}

void say(const char *commands) {
    char text[1024];
    (void)snprintf(text, sizeof text, "%s", commands);
    for (char *each = strtok(text, ";"); each != NULL; each = strtok(NULL, ";")) {
        char *rest;
        unsigned long number =
            strtoul(each + strspn(each, " w"), &rest, strchr(each, 'w') ? 10 : 16);
        if (strchr(each, 'w') != NULL) {
            wait_us(1000 * (uint32_t)number);
            continue;
        }
        assert_ok(bus->write(bus->context, &(gw_transfer){&(uint8_t){(uint8_t)number}, .size = 1}));
        if (*rest != '\0') {
            data(rest);
        }
    }
}

void repeat(uint8_t byte, size_t count) {
    uint8_t *bytes = malloc(count);
    assert_non_null(bytes);
    memset(bytes, byte, count);
    assert_ok(bus->write(
        bus->context, &(gw_transfer){bytes, count, true, .address = i2c_address, .control = 0x40}));
    free(bytes);
}

void go_to(int page, int column) {
    char hex[32];
    (void)snprintf(hex, sizeof hex, "%x %x %x", 0xB0 + page, column & 15, 0x10 + column / 16);
    command(hex);
}

void clear_pages(int pages, size_t columns) {
    for (int page = 0; page < pages; page++) {
        go_to(page, 0);
        zeros(columns);
    }
}

void light(void) {
    command("af");
    wait_us(200000);
}

void start_1306(const char *panel, const char *settings) {
    start(panel);
    command("8d 14 a1 c8");
    command(settings);
    clear_pages(8, 128);
    light();
}

void start_1327(const char *remap) {
    start("weo128128a");
    command(remap);
    zeros(8192);
    light();
}

const char *lit(void) {
    static char text[256];
    gw_bitmap glass = gw_emulator_glass(emulator);
    size_t used = 0;
    text[0] = text[1] = '\0';
    for (int i = 0; i < glass.width * glass.height && used < 200; i++) {
        if (glass.pixels[i] != 0) {
            used += (size_t)sprintf(text + used, " %d,%d", i % glass.width, i / glass.width);
        }
        if (glass.pixels[i] % 255 != 0) {
            used += (size_t)sprintf(text + used, "=%d", glass.pixels[i] / 17);
        }
    }
    return text + 1;
}

int power_down(void **state) {
    (void)state;
    gw_emulator_close(emulator);
    return 0;
}
