/* A panel as a device of ESP-IDF's I2C master driver. */
#include "port.h"

enum {
    MOST_BYTES = 1025, /* A tenth of a second at 100 kHz. */
    TIMEOUT_MS = GW_BUS_TIMEOUT_US / 1000,
    PROBE_MS = 50,
    USUAL_ADDRESS = 0x3C
};

static gw_status write_i2c(void *context, const gw_transfer *transfer) {
    const gw_esp_port *port = context;
    uint8_t control = transfer->control;
    i2c_master_transmit_multi_buffer_info_t parts[] = {
        {.write_buffer = &control, .buffer_size = 1},
        {.write_buffer = (uint8_t *)transfer->bytes, .buffer_size = transfer->size}};
    esp_err_t error = i2c_master_multi_buffer_transmit(port->i2c, parts, 2, TIMEOUT_MS);
    /* Before 6.0 a NACK has the same code as other failures. */
    if (error == ESP_ERR_INVALID_RESPONSE ||
        (error == ESP_ERR_INVALID_STATE && !port->bus.ignore_nack &&
         i2c_master_probe(port->i2c_bus, transfer->address, PROBE_MS) == ESP_ERR_NOT_FOUND)) {
        return GW_ERR_NO_ANSWER;
    }
    return gw_esp_status(error);
}

gw_status gw_esp_open_i2c(gw_esp_port *port, const gw_esp_i2c_config *config) {
    i2c_device_config_t device = {.dev_addr_length = I2C_ADDR_BIT_LEN_7,
                                  .scl_speed_hz = config->clock_hz,
                                  .flags = {.disable_ack_check = config->ignore_nack}};
    gw_status status =
        gw_esp_start(port, &gw_bus_i2c, config->panel, config->pins, &device.scl_speed_hz);
    if (status == GW_OK) {
        uint8_t own = config->panel->i2c_address != 0U ? config->panel->i2c_address : USUAL_ADDRESS;
        device.device_address = config->address != 0U ? config->address : own;
        status = gw_esp_status(i2c_master_bus_add_device(config->i2c, &device, &port->i2c));
    }
    if (status == GW_OK) {
        port->i2c_bus = config->i2c;
        port->bus.write = write_i2c;
        port->bus.max_transfer = MOST_BYTES;
        port->bus.address = config->address;
        port->bus.ignore_nack = config->ignore_nack;
    }
    return status;
}

void gw_esp_close_i2c(gw_esp_port *port) {
    if (port->i2c != NULL) {
        (void)i2c_master_bus_rm_device(port->i2c);
        port->i2c = NULL;
    }
}
