/* What the two buses of the Pico SDK share. */
#ifndef GW_BACKENDS_PICO_PORT_H
#define GW_BACKENDS_PICO_PORT_H

#include <glyphwire/ports/pico.h>

#include <hardware/dma.h>
#include <pico/time.h>

/* Does nothing for a pin that is not wired. */
void gw_pico_put(int16_t pin, bool high);

/* Clears the port, sets up the pins and claims a channel. Leaves `write` to the caller. */
gw_status gw_pico_start(gw_pico_port *port, const gw_bus_type *type, const gw_panel *panel,
                        const void *peripheral, gw_pins pins);

/* Aims the port's channel at a peripheral's FIFO. */
void gw_pico_aim(const gw_pico_port *port, volatile void *fifo, unsigned request,
                 enum dma_channel_transfer_size size);

#endif
