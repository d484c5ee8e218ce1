#include "tools/cli/show/tap.h"

static gw_status tap_write(void *context, const gw_transfer *transfer) {
    const bus_tap *tap = context;
    const gw_bus *listener = gw_emulator_bus(tap->listener);
    const gw_status status = tap->port->write(tap->port->context, transfer);
    if (status == GW_OK) {
        (void)listener->write(listener->context, transfer);
    }
    return status;
}

static void tap_delay(void *context, uint32_t microseconds) {
    const bus_tap *tap = context;
    const gw_bus *listener = gw_emulator_bus(tap->listener);
    tap->port->delay(tap->port->context, microseconds);
    listener->delay(listener->context, microseconds);
}

static gw_status tap_reset(void *context, bool held) {
    const bus_tap *tap = context;
    const gw_bus *listener = gw_emulator_bus(tap->listener);
    (void)listener->reset(listener->context, held);
    return tap->port->reset(tap->port->context, held);
}

static gw_status tap_backlight(void *context, uint8_t level) {
    const bus_tap *tap = context;
    const gw_bus *listener = gw_emulator_bus(tap->listener);
    (void)listener->backlight(listener->context, level);
    return tap->port->backlight(tap->port->context, level);
}

/* Real glass is done before the emulated one, which each look at its pin hurries on. */
static bool tap_busy(void *context) {
    const bus_tap *tap = context;
    const gw_bus *listener = gw_emulator_bus(tap->listener);
    const bool is_busy = tap->port->busy(tap->port->context);
    while (!is_busy && !gw_emulator_state(tap->listener).asleep &&
           listener->busy(listener->context)) {
    }
    return is_busy;
}

void tap_init(bus_tap *tap, const gw_bus *port, gw_emulator *listener) {
    *tap = (bus_tap){*port, port, listener};
    tap->bus.write = tap_write;
    tap->bus.delay = tap_delay;
    tap->bus.reset = port->reset != NULL ? tap_reset : NULL;
    tap->bus.backlight = port->backlight != NULL ? tap_backlight : NULL;
    tap->bus.busy = port->busy != NULL ? tap_busy : NULL;
    tap->bus.context = tap;
}
