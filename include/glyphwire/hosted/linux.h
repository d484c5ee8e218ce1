/* Panels on Linux, through spidev, i2c-dev and the GPIO character device. Part of
 * glyphwire::hosted. */
#ifndef GLYPHWIRE_HOSTED_LINUX_H
#define GLYPHWIRE_HOSTED_LINUX_H

#include <glyphwire/panel.h>

GW_BEGIN_DECLS

typedef struct gw_linux_bus gw_linux_bus;

typedef struct gw_linux_config {
    const char *device;     /**< Such as "/dev/spidev0.0" or "/dev/i2c-1". */
    const gw_panel *panel;  /**< Gives the clock limit. */
    const gw_bus_type *bus; /**< NULL picks I2C or 4-wire SPI by the kind of device. */
    const char *dc_line;    /**< 4-wire SPI: a GPIO line, as "gpiochip0:24". */
    const char *reset_line; /**< Optional. */
    uint32_t clock_hz;      /**< SPI. 0 means the panel's limit; above it is refused. */
    uint8_t address;        /**< I2C. 0 means 0x3C. */
    bool ignore_nack;
} gw_linux_config;

/** Opens the devices. The caller closes them. Fails with GW_ERR_ARGUMENT, _IO or _UNSUPPORTED. */
gw_status gw_linux_open(gw_linux_bus **device, const gw_linux_config *config, gw_error *error);

/** Releases the devices and leaves the panel as it is. NULL is harmless. */
void gw_linux_close(gw_linux_bus *device);

/** The bus to give to gw_display_init(). The device owns it. */
const gw_bus *gw_linux_port(const gw_linux_bus *device);

/** Why the last transfer failed, and the cure; "" if none did. The device owns it. */
const char *gw_linux_failure(const gw_linux_bus *device);

GW_END_DECLS

#endif
