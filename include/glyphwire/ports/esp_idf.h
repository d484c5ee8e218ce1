/*
 * Panels on ESP-IDF 5.4 and later. Start the I2C or SPI bus as usual; these add the panel to it as
 * one more device. A port belongs to the task that flushes its display.
 */
#ifndef GLYPHWIRE_PORTS_ESP_IDF_H
#define GLYPHWIRE_PORTS_ESP_IDF_H

#include <glyphwire/panel.h>
#include <glyphwire/ports/pins.h>

#include <driver/i2c_master.h>
#include <driver/spi_master.h>

GW_BEGIN_DECLS

/** The caller's. It must not move while it is in use. */
typedef struct gw_esp_port {
    gw_bus bus; /**< For gw_display_init(), which refuses that of a port that failed to open. */
    /* Private. */
    gw_pins pins;
    i2c_master_bus_handle_t i2c_bus;
    i2c_master_dev_handle_t i2c;
    spi_device_handle_t spi;
    spi_transaction_t transaction;
    gw_status result;
} gw_esp_port;

typedef struct gw_esp_i2c_config {
    const gw_panel *panel;
    i2c_master_bus_handle_t i2c; /**< From i2c_new_master_bus(), with no `trans_queue_depth`. */
    gw_pins pins;
    uint32_t clock_hz; /**< 0 means the panel's limit. */
    uint8_t address;   /**< 0 means the panel's own. */
    bool ignore_nack;  /**< For modules that never acknowledge. */
} gw_esp_i2c_config;

/**
 * These chips have no DMA for I2C: the task sleeps while interrupts send. The config is not kept.
 * Fails with GW_ERR_ARGUMENT, GW_ERR_MEMORY, or GW_ERR_UNSUPPORTED if the panel lacks I2C.
 */
gw_status gw_esp_open_i2c(gw_esp_port *port, const gw_esp_i2c_config *config);

typedef struct gw_esp_spi_config {
    const gw_panel *panel;
    spi_host_device_t host; /**< After spi_bus_initialize(), best with SPI_DMA_CH_AUTO. */
    gw_pins pins;
    uint32_t clock_hz; /**< 0 means the panel's limit. */
} gw_esp_spi_config;

/**
 * 4-wire SPI in the panel's mode. Keep the display's memory in internal RAM, or the driver copies
 * each transfer to the heap. The config is not kept. Fails with GW_ERR_ARGUMENT, GW_ERR_MEMORY,
 * GW_ERR_BUS if the host is not started or is full, or GW_ERR_UNSUPPORTED if the panel lacks SPI.
 */
gw_status gw_esp_open_spi(gw_esp_port *port, const gw_esp_spi_config *config);

/** Each takes the panel off its bus, which must be idle, and leaves the pins as they are. */
void gw_esp_close_i2c(gw_esp_port *port);
void gw_esp_close_spi(gw_esp_port *port);

GW_END_DECLS

#endif
