#include "backends/bus/pins.h"

#include "render/base/edges.h"

/* A module's own reset circuit is reported to need 10 to 100 ms after power. */
#define SELF_RESET_MS 100

void gw_wait_ms(const gw_bus *bus, uint32_t milliseconds) {
    if (milliseconds != 0U) {
        bus->delay(bus->context, milliseconds * 1000U);
    }
}

gw_status gw_switch_supply(const gw_bus *bus, bool on) {
    return bus->supply != NULL ? bus->supply(bus->context, on) : GW_OK;
}

static gw_status drive_reset(const gw_bus *bus, const gw_controller *controller, bool held) {
    gw_status status = bus->reset(bus->context, held);
    bus->delay(bus->context, controller->reset_us);
    return status;
}

gw_status gw_reset_controller(const gw_bus *bus, const gw_controller *controller) {
    gw_wait_ms(bus, (uint32_t)gw_max(controller->boot_ms, bus->reset == NULL ? SELF_RESET_MS : 0));
    if (bus->reset == NULL) {
        return GW_OK;
    }
    gw_status status = drive_reset(bus, controller, true);
    return status == GW_OK ? drive_reset(bus, controller, false) : status;
}
