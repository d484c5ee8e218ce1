/* A module's pins besides the bus's own, each of which a board may lack. */
#ifndef GW_BACKENDS_BUS_PINS_H
#define GW_BACKENDS_BUS_PINS_H

#include "render/base/machine.h"
#include <glyphwire/controller.h>

void gw_wait_ms(const gw_bus *bus, uint32_t milliseconds);

gw_status gw_switch_supply(const gw_bus *bus, bool on);

GW_INLINE gw_status gw_set_backlight(const gw_bus *bus, uint8_t level) {
    return bus->backlight != NULL ? bus->backlight(bus->context, level) : GW_OK;
}

/* Waits for the controller to boot, and then resets it or lets the module do so. */
gw_status gw_reset_controller(const gw_bus *bus, const gw_controller *controller);

#endif
