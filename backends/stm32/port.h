/* What the two buses of the STM32 HAL share. */
#ifndef GW_BACKENDS_STM32_PORT_H
#define GW_BACKENDS_STM32_PORT_H

#include <glyphwire/ports/stm32.h>

/* Short of the library's own limit, so that the flush after a timeout finds the bus idle. */
#define GW_STM32_TIMEOUT_MS (GW_BUS_TIMEOUT_US / 2000U)

gw_status gw_stm32_status(HAL_StatusTypeDef status);

/* Does nothing for a pin that is not wired. */
void gw_stm32_put(gw_stm32_pin pin, bool high);

/* Clears the port and takes the pins. Leaves `write` to the caller. */
gw_status gw_stm32_start(gw_stm32_port *port, const gw_bus_type *type, const gw_panel *panel,
                         void *handle, const gw_stm32_pins *pins);

/* Notes the time, and makes the transfer's bytes visible to DMA. */
void gw_stm32_before_dma(gw_stm32_port *port, const gw_transfer *transfer);

bool gw_stm32_is_late(const gw_stm32_port *port);

#endif
