/*
 * Panels on the STM32 HAL. Link glyphwire::stm32, or compile the files in backends/stm32.
 *
 * Have CubeMX set up the peripheral and the pins: BUSY as an input and the rest as outputs. If the
 * handle has a DMA stream for sending, long transfers use it; enable its interrupt and the
 * peripheral's, and mind where DMA can read (bus.h). The data cache is cleaned here. The HAL's
 * completion callbacks stay yours.
 */
#ifndef GLYPHWIRE_PORTS_STM32_H
#define GLYPHWIRE_PORTS_STM32_H

#include <glyphwire/panel.h>

/** The header that brings in the HAL. Without CubeMX, define it as such as "stm32f4xx_hal.h". */
#ifndef GW_STM32_HAL
#define GW_STM32_HAL "main.h"
#endif
#include GW_STM32_HAL

GW_BEGIN_DECLS

/** Such as {GPIOA, GPIO_PIN_4}. One that is left out is not wired. */
typedef struct gw_stm32_pin {
    GPIO_TypeDef *port;
    uint16_t mask;
} gw_stm32_pin;

/** As gw_pins describes them. */
typedef struct gw_stm32_pins {
    gw_stm32_pin select, dc, reset, busy, backlight;
} gw_stm32_pins;

/** The caller's. It must not move while it is in use, and holds nothing that needs closing. */
typedef struct gw_stm32_port {
    gw_bus bus; /**< For gw_display_init(), which refuses that of a port that failed to open. */
    /* Private. */
    gw_stm32_pins pins;
    bool select_high;
    void *handle;
    uint32_t started_ms;
    gw_status result;
} gw_stm32_port;

#ifdef HAL_I2C_MODULE_ENABLED
typedef struct gw_stm32_i2c_config {
    const gw_panel *panel;
    I2C_HandleTypeDef *i2c;
    gw_stm32_pins pins;
    uint8_t address; /**< Of 7 bits, not shifted. 0 means the panel's own. */
} gw_stm32_i2c_config;

/**
 * The config is not kept. Fails with GW_ERR_ARGUMENT, or GW_ERR_UNSUPPORTED if the panel lacks I2C.
 * After a transfer that fails, the port has the HAL start the peripheral afresh.
 */
gw_status gw_stm32_open_i2c(gw_stm32_port *port, const gw_stm32_i2c_config *config);
#endif

#ifdef HAL_SPI_MODULE_ENABLED
typedef struct gw_stm32_spi_config {
    const gw_panel *panel;
    SPI_HandleTypeDef *spi; /**< A master at 100 kHz or more. */
    gw_stm32_pins pins;
} gw_stm32_spi_config;

/**
 * 4-wire SPI. Sets the peripheral to bytes in the panel's mode. The config is not kept. Fails with
 * GW_ERR_ARGUMENT, GW_ERR_BUS, or GW_ERR_UNSUPPORTED if the panel lacks this interface.
 */
gw_status gw_stm32_open_spi(gw_stm32_port *port, const gw_stm32_spi_config *config);
#endif

GW_END_DECLS

#endif
