#include "tests/ports/wires.h"

enum { US_PER_BYTE = 2 };

wire_state wires;

static struct link_state {
    gw_transfer transfer; /* Under way while it has a size. */
    uint8_t as_started[UINT16_MAX];
    uint64_t ends_at_us;
    int spi_mode;
    bool has_stray_bit;
    uint8_t address;
} line;

static const gw_bus *panel_bus(void) {
    return gw_emulator_bus(wires.emulator);
}

int wires_close(void **state) {
    gw_emulator_close(wires.emulator);
    wires.emulator = NULL;
    return 0;
}

void wires_open(const gw_panel *panel, const gw_bus_type *type, wiring pins, uint8_t address) {
    wires_close(NULL);
    wires = (wire_state){.panel = *panel, .pins = pins};
    uint8_t own = panel->i2c_address != 0 ? panel->i2c_address : 0x3C;
    line = (struct link_state){.spi_mode = -1, .address = address != 0 ? address : own};
    const gw_emulator_config config = {.panel = panel->name,
                                       .bus = type,
                                       .address = address,
                                       .no_reset_pin = pins.reset == NO_WIRE};
    assert_ok(gw_emulator_open(&wires.emulator, &config, NULL));
}

static void deliver(void) {
    assert_memory_equal(line.transfer.bytes, line.as_started, line.transfer.size);
    /* A stray bit before a byte of zeros leaves a NOP, and one bit over. */
    bool is_garbled = line.has_stray_bit && (line.transfer.size > 1 || line.as_started[0] != 0);
    assert_false(is_garbled);
    bool is_selected =
        wires.pins.select == NO_WIRE || wires.level[wires.pins.select] == wires.panel.select_high;
    if (is_selected && !line.has_stray_bit) {
        assert_ok(panel_bus()->write(panel_bus()->context, &line.transfer));
    }
    line.transfer.size = 0;
}

void wires_pass(uint64_t microseconds) {
    wires.now_us += microseconds;
    if (line.transfer.size != 0 && !wires.hangs && wires.now_us >= line.ends_at_us) {
        deliver();
    }
    panel_bus()->delay(panel_bus()->context, (uint32_t)microseconds);
}

static void drive(int pin) {
    if (pin == wires.pins.select || pin == wires.pins.dc) {
        assert_int_equal(line.transfer.size, 0);
    }
    if (pin == wires.pins.reset) {
        wires.resets += !wires.level[pin];
        line.has_stray_bit = false;
        assert_ok(panel_bus()->reset(panel_bus()->context, !wires.level[pin]));
    }
    if (pin == wires.pins.backlight && panel_bus()->backlight != NULL) {
        assert_ok(panel_bus()->backlight(panel_bus()->context, wires.level[pin] ? 255 : 0));
    }
}

void wires_set_level(int pin, bool high) {
    assert_in_range(pin, 0, WIRE_COUNT - 1);
    bool changes = wires.level[pin] != high;
    wires.level[pin] = high;
    if (changes && wires.is_output[pin]) {
        drive(pin);
    }
}

void wires_set_output(int pin, bool is_output) {
    assert_in_range(pin, 0, WIRE_COUNT - 1);
    assert_false(is_output && pin == wires.pins.busy);
    wires.is_output[pin] = is_output;
    if (is_output && !wires.level[pin]) { /* The module pulls its lines up. */
        drive(pin);
    }
}

bool wires_read(int pin) {
    assert_int_equal(pin, wires.pins.busy);
    return panel_bus()->busy != NULL ? panel_bus()->busy(panel_bus()->context) : wires.level[pin];
}

void wires_drive_clock(int mode) {
    bool rises = mode >= 2 && line.spi_mode < 2;
    line.spi_mode = mode;
    if (rises && (wires.pins.select == NO_WIRE ||
                  wires.level[wires.pins.select] == wires.panel.select_high)) {
        line.has_stray_bit = true;
    }
}

static void start(gw_transfer transfer) {
    assert_int_equal(line.transfer.size, 0);
    assert_in_range(transfer.size, 1, sizeof line.as_started);
    memcpy(line.as_started, transfer.bytes, transfer.size);
    line.transfer = transfer;
    line.ends_at_us = wires.now_us + US_PER_BYTE * transfer.size;
}

void wires_start_spi(const uint8_t *bytes, size_t size) {
    assert_int_equal(line.spi_mode, wires.panel.spi_mode);
    assert_true(wires.pins.select == NO_WIRE || wires.is_output[wires.pins.select]);
    assert_true(wires.is_output[wires.pins.dc]);
    start((gw_transfer){.bytes = bytes, .size = size, .is_data = wires.level[wires.pins.dc]});
}

bool wires_acknowledges(uint8_t address) {
    return !wires.is_unplugged && address == line.address;
}

void wires_start_i2c(uint8_t address, uint8_t control, const uint8_t *bytes, size_t size) {
    start((gw_transfer){bytes, size, (control & 0x40) != 0, control, address});
}

size_t wires_bytes_left(void) {
    wires_pass(1);
    if (wires.hangs || line.transfer.size == 0) {
        return line.transfer.size;
    }
    return (line.ends_at_us - wires.now_us + US_PER_BYTE - 1) / US_PER_BYTE;
}

void wires_abort(void) {
    line.transfer.size = 0;
}

bool wires_finish(uint64_t limit_us) {
    wires_pass(wires.hangs ? limit_us : US_PER_BYTE * line.transfer.size);
    wires_abort();
    return !wires.hangs;
}
