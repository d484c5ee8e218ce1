/* Shorthand for the built-in panels. */
#ifndef GW_BACKENDS_PANELS_PANELS_H
#define GW_BACKENDS_PANELS_PANELS_H

#include <glyphwire/controller.h>

/* An array of its own, since plain literals would all be linked with any one panel. */
#define NAME(text)                                                                                 \
    .name = (const char[]) {                                                                       \
        text                                                                                       \
    }
#define TUNING(table) .tuning = (table), .tuning_size = sizeof(table)

#define ALL_INTERFACES ((1U << GW_INTERFACE_COUNT) - 1U)
#define ALL_BUT_SPI3 (ALL_INTERFACES & ~(1U << GW_INTERFACE_SPI3))
#define ONLY_SPI4 (1U << GW_INTERFACE_SPI4)

#endif
