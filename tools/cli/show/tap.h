/* A bus that passes everything to a real panel, and what that took to an emulator. */
#ifndef GW_TOOLS_CLI_SHOW_TAP_H
#define GW_TOOLS_CLI_SHOW_TAP_H

#include <glyphwire/hosted/emulator.h>

typedef struct bus_tap {
    gw_bus bus;
    const gw_bus *port;
    gw_emulator *listener;
} bus_tap;

/* Both are kept. The listener has at least the pins that the port has. */
void tap_init(bus_tap *tap, const gw_bus *port, gw_emulator *listener);

#endif
