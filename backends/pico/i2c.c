/* I2C by DMA. The FIFO takes a word for each byte, since the bits above it ask for the STOP. */
#include "port.h"

/* Short of the library's own limit, so that the flush after a timeout finds the bus idle. */
#define TIMEOUT_US (GW_BUS_TIMEOUT_US / 2U)

#define NACKS                                                                                      \
    (I2C_IC_TX_ABRT_SOURCE_ABRT_7B_ADDR_NOACK_BITS | I2C_IC_TX_ABRT_SOURCE_ABRT_TXDATA_NOACK_BITS)

static gw_status write_i2c(void *context, const gw_transfer *transfer) {
    gw_pico_port *port = context;
    port->words[0] = transfer->control;
    for (size_t i = 0; i < transfer->size; i++) {
        port->words[1 + i] = transfer->bytes[i];
    }
    port->words[transfer->size] |= I2C_IC_DATA_CMD_STOP_BITS;

    i2c_hw_t *hardware = i2c_get_hw(port->i2c);
    hardware->enable = 0;
    hardware->tar = transfer->address;
    hardware->enable = 1;
    (void)hardware->clr_intr; /* Reading it clears an earlier STOP or abort. */
    port->started_us = time_us_32();
    __compiler_memory_barrier();
    dma_channel_transfer_from_buffer_now(port->channel, port->words, (uint32_t)transfer->size + 1U);
    return port->result = GW_PENDING;
}

/* The hardware sends a STOP after a NACK too. */
static gw_status outcome(const gw_pico_port *port, const i2c_hw_t *hardware) {
    bool is_late = time_us_32() - port->started_us > TIMEOUT_US;
    bool has_stopped = (hardware->raw_intr_stat & I2C_IC_RAW_INTR_STAT_STOP_DET_BITS) != 0U;
    if (!has_stopped && !is_late) {
        return GW_PENDING;
    }
    uint32_t causes = hardware->tx_abrt_source;
    if (causes != 0U) {
        return (causes & NACKS) != 0U ? GW_ERR_NO_ANSWER : GW_ERR_BUS;
    }
    return has_stopped ? GW_OK : GW_ERR_TIMEOUT;
}

static gw_status poll_i2c(void *context) {
    gw_pico_port *port = context;
    if (port->result == GW_PENDING) {
        i2c_hw_t *hardware = i2c_get_hw(port->i2c);
        port->result = outcome(port, hardware);
        if (port->result > GW_PENDING) {
            dma_channel_abort(port->channel);
            hardware->enable = 0; /* Empties the FIFO. */
        }
        /* The SDK's own calls would take these flags for theirs. */
        if (port->result != GW_PENDING) {
            (void)hardware->clr_intr;
        }
    }
    return port->result;
}

gw_status gw_pico_open_i2c(gw_pico_port *port, const gw_pico_i2c_config *config) {
    gw_status status = gw_pico_start(port, &gw_bus_i2c, config->panel, config->i2c, config->pins);
    if (status == GW_OK) {
        port->i2c = config->i2c;
        gw_pico_aim(port, &i2c_get_hw(port->i2c)->data_cmd, i2c_get_dreq(port->i2c, true),
                    DMA_SIZE_16);
        port->bus.write = write_i2c;
        port->bus.poll = poll_i2c;
        port->bus.max_transfer = sizeof port->words / sizeof port->words[0];
        port->bus.address = config->address;
    }
    return status;
}
