/*
 * Panels on the Pico SDK, for the RP2040 and RP2350. Link glyphwire::pico. Start the peripheral and
 * give it its clock and data pins as usual. Each port claims one DMA channel, and no interrupt.
 * While gw_display_step() has a transfer under way, leave the peripheral alone.
 */
#ifndef GLYPHWIRE_PORTS_PICO_H
#define GLYPHWIRE_PORTS_PICO_H

#include <glyphwire/panel.h>
#include <glyphwire/ports/pins.h>

#include <hardware/i2c.h>
#include <hardware/spi.h>

GW_BEGIN_DECLS

/** The caller's. It must not move while it is in use. */
typedef struct gw_pico_port {
    gw_bus bus; /**< For gw_display_init(), which refuses that of a port that failed to open. */
    /* Private. */
    gw_pins pins;
    bool select_high;
    i2c_inst_t *i2c;
    spi_inst_t *spi;
    unsigned channel;
    uint32_t started_us;
    gw_status result;
    uint16_t words[1 + 128];
} gw_pico_port;

typedef struct gw_pico_i2c_config {
    const gw_panel *panel;
    i2c_inst_t *i2c; /**< After i2c_init(), which sets the clock. */
    gw_pins pins;
    uint8_t address; /**< 0 means the panel's own. The hardware cannot go on after a NACK. */
} gw_pico_i2c_config;

/**
 * The config is not kept. Fails with GW_ERR_ARGUMENT, GW_ERR_LIMIT if no DMA channel is free, or
 * GW_ERR_UNSUPPORTED if the panel lacks this interface.
 */
gw_status gw_pico_open_i2c(gw_pico_port *port, const gw_pico_i2c_config *config);

typedef struct gw_pico_spi_config {
    const gw_panel *panel;
    spi_inst_t *spi; /**< After spi_init(), which sets the clock. */
    gw_pins pins;
} gw_pico_spi_config;

/** 4-wire SPI. Puts the peripheral in the panel's mode. Fails as gw_pico_open_i2c() does. */
gw_status gw_pico_open_spi(gw_pico_port *port, const gw_pico_spi_config *config);

/** Gives back the DMA channel of an idle port, and leaves the pins as they are. */
void gw_pico_close(gw_pico_port *port);

GW_END_DECLS

#endif
