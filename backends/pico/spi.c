/* 4-wire SPI, with DMA for what does not fit the FIFO. */
#include "port.h"

enum { FIFO_BYTES = 8 };

static gw_status write_spi(void *context, const gw_transfer *transfer) {
    gw_pico_port *port = context;
    gw_pico_put(port->pins.dc, transfer->is_data);
    gw_pico_put(port->pins.select, port->select_high);
    if (transfer->size <= FIFO_BYTES) {
        (void)spi_write_blocking(port->spi, transfer->bytes, transfer->size);
        gw_pico_put(port->pins.select, !port->select_high);
        return GW_OK;
    }
    __compiler_memory_barrier();
    dma_channel_transfer_from_buffer_now(port->channel, transfer->bytes, (uint32_t)transfer->size);
    return port->result = GW_PENDING;
}

/* A byte came in for each that went out. The next read of a font chip must not find them. */
static void drop_received(spi_inst_t *spi) {
    while (spi_is_readable(spi)) {
        (void)spi_get_hw(spi)->dr;
    }
    spi_get_hw(spi)->icr = SPI_SSPICR_RORIC_BITS;
}

/* The DMA is done while the FIFO still holds bytes. */
static gw_status poll_spi(void *context) {
    gw_pico_port *port = context;
    if (port->result == GW_PENDING && !dma_channel_is_busy(port->channel) &&
        !spi_is_busy(port->spi)) {
        gw_pico_put(port->pins.select, !port->select_high);
        drop_received(port->spi);
        port->result = GW_OK;
    }
    return port->result;
}

gw_status gw_pico_open_spi(gw_pico_port *port, const gw_pico_spi_config *config) {
    const gw_panel *panel = config->panel;
    gw_status status = gw_pico_start(port, &gw_bus_spi4, panel, config->spi, config->pins);
    if (status == GW_OK) {
        port->spi = config->spi;
        port->select_high = panel->select_high;
        spi_set_format(port->spi, 8, (panel->spi_mode & 2U) != 0U ? SPI_CPOL_1 : SPI_CPOL_0,
                       (panel->spi_mode & 1U) != 0U ? SPI_CPHA_1 : SPI_CPHA_0, SPI_MSB_FIRST);
        gw_pico_aim(port, &spi_get_hw(port->spi)->dr, spi_get_dreq(port->spi, true), DMA_SIZE_8);
        port->bus.write = write_spi;
        port->bus.poll = poll_spi;
    }
    return status;
}
