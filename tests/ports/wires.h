/*
 * What lies between a stand-in for an SDK and an emulated panel: pins, time, and one transfer that
 * runs in the background. It fails the test when a port does what would garble a real wire.
 */
#ifndef TESTS_PORTS_WIRES_H
#define TESTS_PORTS_WIRES_H

#include "tests/support/test.h"

#include <glyphwire/hosted/emulator.h>

enum { WIRE_COUNT = 30, NO_WIRE = -1 };

typedef struct wiring {
    int select, dc, reset, busy, backlight;
} wiring;

typedef struct wire_state {
    gw_panel panel;
    gw_emulator *emulator;
    wiring pins;
    bool level[WIRE_COUNT], is_output[WIRE_COUNT];
    uint64_t now_us;
    int resets, background_transfers;

    /* For a test to set. */
    bool is_unplugged; /* I2C gets no acknowledge. */
    bool hangs;        /* A transfer in the background never ends. */
} wire_state;

extern wire_state wires;

/* Powers a panel up, and frees the one before. An `address` of 0 is the panel's own. */
void wires_open(const gw_panel *panel, const gw_bus_type *type, wiring pins, uint8_t address);
int wires_close(void **state);

void wires_pass(uint64_t microseconds);

void wires_set_level(int pin, bool high);
void wires_set_output(int pin, bool is_output);
bool wires_read(int pin);

/* The SPI clock is driven from now on, and rests as this mode says. */
void wires_drive_clock(int mode);

/* Each starts a transfer. `bytes` must stay as they are until it ends. */
void wires_start_spi(const uint8_t *bytes, size_t size);
void wires_start_i2c(uint8_t address, uint8_t control, const uint8_t *bytes, size_t size);

bool wires_acknowledges(uint8_t address);

/* Lets a microsecond pass, and gives the bytes that are still to go. */
size_t wires_bytes_left(void);

/* Waits for the transfer to end. If it hangs, gives it up after `limit_us` and returns false. */
bool wires_finish(uint64_t limit_us);
void wires_abort(void);

#endif
