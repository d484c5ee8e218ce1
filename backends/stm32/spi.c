/* 4-wire SPI through the HAL. */
#include "port.h"

#ifdef HAL_SPI_MODULE_ENABLED

enum {
    MOST_BYTES = 4096, /* A third of a second at 100 kHz. */
    MOST_POLLED = 16   /* So that commands do not pay for starting DMA and for its interrupt. */
};

static gw_status finish(gw_stm32_port *port, gw_status result) {
    gw_stm32_put(port->pins.select, !port->select_high);
    return port->result = result;
}

static gw_status write_spi(void *context, const gw_transfer *transfer) {
    gw_stm32_port *port = context;
    SPI_HandleTypeDef *spi = port->handle;
    if (HAL_SPI_GetState(spi) != HAL_SPI_STATE_READY) {
        return GW_ERR_BUS; /* Another device's transfer, which the panel must not hear. */
    }
    uint8_t *bytes = (uint8_t *)transfer->bytes;
    uint16_t size = (uint16_t)transfer->size;
    gw_stm32_put(port->pins.dc, transfer->is_data);
    gw_stm32_put(port->pins.select, port->select_high);
    if (spi->hdmatx == NULL || size <= MOST_POLLED) {
        return finish(port,
                      gw_stm32_status(HAL_SPI_Transmit(spi, bytes, size, GW_STM32_TIMEOUT_MS)));
    }
    gw_stm32_before_dma(port, transfer);
    port->result = GW_PENDING;
    return HAL_SPI_Transmit_DMA(spi, bytes, size) == HAL_OK ? GW_PENDING : finish(port, GW_ERR_BUS);
}

static gw_status poll_spi(void *context) {
    gw_stm32_port *port = context;
    SPI_HandleTypeDef *spi = port->handle;
    if (port->result != GW_PENDING) {
        return port->result;
    }
    bool is_late = gw_stm32_is_late(port);
    if (HAL_SPI_GetState(spi) == HAL_SPI_STATE_READY) {
        return finish(port, HAL_SPI_GetError(spi) == HAL_SPI_ERROR_NONE ? GW_OK : GW_ERR_BUS);
    }
    if (is_late) {
        (void)HAL_SPI_Abort(spi);
        return finish(port, GW_ERR_TIMEOUT);
    }
    return GW_PENDING;
}

/*
 * The clock first goes to its idle level with a transfer, and a panel would count a rise to it as a
 * bit. So a byte goes out before the panel is selected; one with no select takes it for a NOP.
 */
static HAL_StatusTypeDef set_mode(const gw_stm32_port *port, uint8_t mode) {
    SPI_HandleTypeDef *spi = port->handle;
    bool idles_high = (mode & 2U) != 0U;
    spi->Init.CLKPolarity = idles_high ? SPI_POLARITY_HIGH : SPI_POLARITY_LOW;
    spi->Init.CLKPhase = (mode & 1U) != 0U ? SPI_PHASE_2EDGE : SPI_PHASE_1EDGE;
    spi->Init.DataSize = SPI_DATASIZE_8BIT; /* CubeMX starts some families at 4. */
    spi->Init.FirstBit = SPI_FIRSTBIT_MSB;
#ifdef SPI_MASTER_KEEP_IO_STATE_ENABLE
    spi->Init.MasterKeepIOState = SPI_MASTER_KEEP_IO_STATE_ENABLE; /* Or the clock floats. */
#endif
    HAL_StatusTypeDef status = HAL_SPI_Init(spi);
    if (status != HAL_OK || !idles_high) {
        return status;
    }
    uint8_t nop = 0x00;
    gw_stm32_put(port->pins.dc, false);
    return HAL_SPI_Transmit(spi, &nop, 1, GW_STM32_TIMEOUT_MS);
}

gw_status gw_stm32_open_spi(gw_stm32_port *port, const gw_stm32_spi_config *config) {
    gw_status status =
        gw_stm32_start(port, &gw_bus_spi4, config->panel, config->spi, &config->pins);
    if (status == GW_OK && set_mode(port, config->panel->spi_mode) != HAL_OK) {
        status = GW_ERR_BUS;
    }
    if (status == GW_OK) {
        port->bus.write = write_spi;
        port->bus.poll = poll_spi;
        port->bus.max_transfer = MOST_BYTES;
    }
    return status;
}

#endif
