/* A panel as a device of ESP-IDF's SPI master driver, which has DMA send the long transfers. */
#include "port.h"

enum {
    /* An interrupt costs some 18 us more than polling does: 22 bytes at 10 MHz. */
    MOST_POLLED = 24,
    /* Starting a polled transfer takes some 10 us. */
    BYTES_PER_SECOND_TO_COST = 100000
};

static esp_err_t send(gw_esp_port *port, const gw_transfer *transfer) {
    port->transaction =
        (spi_transaction_t){.length = transfer->size * 8U, .tx_buffer = transfer->bytes};
    (void)gpio_set_level(gw_esp_gpio(port->pins.dc), transfer->is_data);
    return transfer->size <= MOST_POLLED
               ? spi_device_polling_transmit(port->spi, &port->transaction)
               : spi_device_queue_trans(port->spi, &port->transaction, 0);
}

static gw_status write_spi(void *context, const gw_transfer *transfer) {
    gw_esp_port *port = context;
    gw_status status = gw_esp_status(send(port, transfer));
    port->result = status == GW_OK && transfer->size > MOST_POLLED ? GW_PENDING : status;
    return port->result;
}

static gw_status collect(gw_esp_port *port, TickType_t ticks) {
    if (port->result == GW_PENDING) {
        spi_transaction_t *done;
        esp_err_t error = spi_device_get_trans_result(port->spi, &done, ticks);
        port->result = error == ESP_ERR_TIMEOUT ? GW_PENDING : gw_esp_status(error);
    }
    return port->result;
}

static gw_status poll_spi(void *context) {
    return collect(context, 0);
}

static bool wait_spi(void *context, uint32_t microseconds) {
    return collect(context, gw_esp_ticks(microseconds)) != GW_PENDING;
}

/*
 * The clock first goes to its idle level with a transfer. A panel with no select would count a
 * rise to it as a bit, so it gets a NOP now, before its reset.
 */
static esp_err_t settle_clock(gw_esp_port *port) {
    const uint8_t nop = 0x00;
    return send(port, &(gw_transfer){.bytes = &nop, .size = 1});
}

static esp_err_t add_device(gw_esp_port *port, const gw_esp_spi_config *config, uint32_t clock_hz) {
    uint32_t polarity = config->panel->select_high ? SPI_DEVICE_POSITIVE_CS : 0U;
    const spi_device_interface_config_t device = {
        .mode = config->panel->spi_mode,
        .clock_speed_hz = (int)clock_hz,
        .spics_io_num = gw_esp_gpio(config->pins.select),
        .flags = polarity | SPI_DEVICE_NO_DUMMY, /* It never reads. */
        .queue_size = 1};
    size_t most = 0;
    esp_err_t error = spi_bus_add_device(config->host, &device, &port->spi);
    if (error == ESP_OK) {
        error = spi_bus_get_max_transaction_len(config->host, &most);
        port->bus.max_transfer = (uint16_t)(most < UINT16_MAX ? most : UINT16_MAX);
    }
    bool idles_high = device.mode >= 2U;
    return error == ESP_OK && idles_high && config->pins.select <= 0 ? settle_clock(port) : error;
}

gw_status gw_esp_open_spi(gw_esp_port *port, const gw_esp_spi_config *config) {
    uint32_t clock_hz = config->clock_hz;
    gw_status status = gw_esp_start(port, &gw_bus_spi4, config->panel, config->pins, &clock_hz);
    if (status == GW_OK) {
        status = gw_esp_status(add_device(port, config, clock_hz));
    }
    if (status != GW_OK) {
        gw_esp_close_spi(port);
        return status;
    }
    port->bus.write = write_spi;
    port->bus.poll = poll_spi;
    port->bus.wait = wait_spi;
    port->bus.transfer_cost = (uint8_t)(clock_hz / 8U / BYTES_PER_SECOND_TO_COST);
    return GW_OK;
}

void gw_esp_close_spi(gw_esp_port *port) {
    if (port->spi != NULL) {
        (void)spi_bus_remove_device(port->spi);
        port->spi = NULL;
    }
}
