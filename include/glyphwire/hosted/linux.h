/*
 * Panels on Linux, through spidev, i2c-dev and the GPIO character device. Part of
 * glyphwire::hosted. On other systems nothing opens: it fails with GW_ERR_UNSUPPORTED.
 */
#ifndef GLYPHWIRE_HOSTED_LINUX_H
#define GLYPHWIRE_HOSTED_LINUX_H

#include <glyphwire/panel.h>
#include <glyphwire/storage.h>

GW_BEGIN_DECLS

typedef struct gw_linux_bus gw_linux_bus;

typedef struct gw_linux_config {
    const char *device;     /**< Such as "/dev/spidev0.0" or "/dev/i2c-1". */
    const gw_panel *panel;  /**< Gives the clock limit, the SPI mode and the I2C address. */
    const gw_bus_type *bus; /**< NULL picks I2C or 4-wire SPI by the kind of device. */
    const char *dc_line;    /**< 4-wire SPI: a GPIO line, as "GPIO24" or "gpiochip0:24". */
    const char *reset_line; /**< Optional, and named in the same way. */
    uint32_t clock_hz;      /**< SPI. 0 means the panel's limit; above it is refused. */
    uint8_t address;        /**< I2C. 0 means the panel's own. */
    bool ignore_nack;
    const char *busy_line;      /**< Optional: e-paper's BUSY, an input. */
    const char *backlight_line; /**< Optional. It is only switched: any level above 0 is on. */
    bool backlight_active_low;
} gw_linux_config;

/**
 * Opens the devices. The caller closes them. The config is not kept. Fails with GW_ERR_ARGUMENT,
 * GW_ERR_IO, GW_ERR_UNSUPPORTED or GW_ERR_MEMORY, and `*device` is then NULL.
 */
gw_status gw_linux_open(gw_linux_bus **device, const gw_linux_config *config, gw_error *error);

typedef struct gw_linux_storage_config {
    const char *device; /**< A spidev node, such as "/dev/spidev0.1". */
    uint32_t size;      /**< In bytes. 0 means all that 24 address bits reach. */
    uint32_t clock_hz;  /**< 0 means 4 MHz; above 20 MHz is refused. */
} gw_linux_storage_config;

/**
 * Opens a font chip or SPI flash and makes `storage` read from it until the caller closes the
 * device, which has no port. Fails as gw_linux_open() does.
 */
gw_status gw_linux_open_storage(gw_linux_bus **device, gw_storage *storage,
                                const gw_linux_storage_config *config, gw_error *error);

/** Releases the devices and leaves the panel as it is. NULL is harmless. */
void gw_linux_close(gw_linux_bus *device);

/** The bus to give to gw_display_init(). The device owns it. */
const gw_bus *gw_linux_port(const gw_linux_bus *device);

/** The cause and cure of the latest failed transfer or read; "" if none. The device owns it. */
const char *gw_linux_failure(const gw_linux_bus *device);

GW_END_DECLS

#endif
