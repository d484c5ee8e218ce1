#include "tests/ports/esp_idf/stand_in.h"

#include "tests/ports/wires.h"

enum { TICK_US = 1000000 / configTICK_RATE_HZ };

stand_in_state stand_in;

static struct i2c_master_bus { i2c_master_bus_config_t config; } i2c_bus;

static struct i2c_master_dev { i2c_device_config_t config; } i2c_device;

static struct spi_device { spi_device_interface_config_t config; } spi_device;

/* The first tick is only what is left of the present one. */
static uint64_t us_of_ticks(TickType_t ticks) {
    return ticks == 0 ? 0 : (uint64_t)ticks * TICK_US - wires.now_us % TICK_US;
}

void vTaskDelay(TickType_t ticks) {
    wires_pass(us_of_ticks(ticks));
}

void esp_rom_delay_us(uint32_t microseconds) {
    assert_true(microseconds < TICK_US); /* It keeps other tasks from running. */
    wires_pass(microseconds);
}

esp_err_t gpio_config(const gpio_config_t *config) {
    for (int pin = 0; pin < GPIO_NUM_MAX; pin++) {
        if ((config->pin_bit_mask >> pin & 1) != 0) {
            wires_set_output(pin, config->mode == GPIO_MODE_OUTPUT);
        }
    }
    return config->pin_bit_mask >> GPIO_NUM_MAX == 0 ? ESP_OK : ESP_ERR_INVALID_ARG;
}

esp_err_t gpio_set_level(gpio_num_t pin, uint32_t level) {
    wires_set_level(pin, level != 0);
    return ESP_OK;
}

int gpio_get_level(gpio_num_t pin) {
    return wires_read(pin);
}

esp_err_t i2c_new_master_bus(const i2c_master_bus_config_t *config, i2c_master_bus_handle_t *bus) {
    i2c_bus.config = *config;
    *bus = &i2c_bus;
    return ESP_OK;
}

esp_err_t i2c_master_bus_add_device(i2c_master_bus_handle_t bus, const i2c_device_config_t *config,
                                    i2c_master_dev_handle_t *device) {
    if (bus != &i2c_bus || config->scl_speed_hz == 0) {
        return ESP_ERR_INVALID_ARG;
    }
    i2c_device.config = *config;
    stand_in.clock_hz = config->scl_speed_hz;
    stand_in.devices++;
    *device = &i2c_device;
    return ESP_OK;
}

esp_err_t i2c_master_bus_rm_device(i2c_master_dev_handle_t device) {
    assert_ptr_equal(device, &i2c_device);
    stand_in.devices--;
    return ESP_OK;
}

esp_err_t i2c_master_multi_buffer_transmit(i2c_master_dev_handle_t device,
                                           i2c_master_transmit_multi_buffer_info_t *parts,
                                           size_t count, int timeout_ms) {
    assert_true(timeout_ms > 0); /* -1 would wait for ever. */
    assert_true(count == 2 && parts[0].buffer_size == 1);
    uint8_t address = (uint8_t)device->config.device_address;
    if (!wires_acknowledges(address) && !device->config.flags.disable_ack_check) {
        return stand_in.nack;
    }
    wires_start_i2c(address, parts[0].write_buffer[0], parts[1].write_buffer, parts[1].buffer_size);
    return wires_finish(1000ULL * (unsigned)timeout_ms) ? ESP_OK : ESP_ERR_TIMEOUT;
}

esp_err_t i2c_master_probe(i2c_master_bus_handle_t bus, uint16_t address, int timeout_ms) {
    assert_true(bus == &i2c_bus && timeout_ms > 0);
    return wires_acknowledges((uint8_t)address) ? ESP_OK : ESP_ERR_NOT_FOUND;
}

static void select_device(bool selected) {
    if (spi_device.config.spics_io_num >= 0) {
        bool is_positive = (spi_device.config.flags & SPI_DEVICE_POSITIVE_CS) != 0;
        wires_set_level(spi_device.config.spics_io_num, selected == is_positive);
        wires_set_output(spi_device.config.spics_io_num, true);
    }
}

esp_err_t spi_bus_add_device(spi_host_device_t host, const spi_device_interface_config_t *config,
                             spi_device_handle_t *device) {
    if (host != SPI2_HOST) {
        return ESP_ERR_INVALID_STATE;
    }
    assert_true(config->clock_speed_hz > 0 && config->queue_size > 0);
    spi_device.config = *config;
    select_device(false);
    stand_in.clock_hz = (uint32_t)config->clock_speed_hz;
    stand_in.devices++;
    *device = &spi_device;
    return ESP_OK;
}

esp_err_t spi_bus_remove_device(spi_device_handle_t device) {
    assert_true(device == &spi_device && stand_in.queued == NULL);
    stand_in.devices--;
    return ESP_OK;
}

esp_err_t spi_bus_get_max_transaction_len(spi_host_device_t host, size_t *most) {
    assert_int_equal(host, SPI2_HOST);
    *most = stand_in.most_spi_bytes;
    return ESP_OK;
}

static void start(spi_device_handle_t device, const spi_transaction_t *transaction) {
    assert_null(stand_in.queued); /* Its result must be taken first. */
    assert_int_equal(transaction->length % 8, 0);
    assert_in_range(transaction->length / 8, 1, stand_in.most_spi_bytes);
    wires_drive_clock(device->config.mode);
    select_device(true);
    wires_start_spi(transaction->tx_buffer, transaction->length / 8);
}

esp_err_t spi_device_polling_transmit(spi_device_handle_t device, spi_transaction_t *transaction) {
    start(device, transaction);
    assert_true(wires_finish(0));
    select_device(false);
    return ESP_OK;
}

esp_err_t spi_device_queue_trans(spi_device_handle_t device, spi_transaction_t *transaction,
                                 TickType_t ticks) {
    start(device, transaction);
    stand_in.queued = transaction;
    wires.background_transfers++;
    return ESP_OK;
}

esp_err_t spi_device_get_trans_result(spi_device_handle_t device, spi_transaction_t **transaction,
                                      TickType_t ticks) {
    assert_non_null(stand_in.queued);
    uint64_t limit_us = wires.now_us + us_of_ticks(ticks);
    while (wires_bytes_left() != 0) {
        if (wires.now_us >= limit_us) {
            return ESP_ERR_TIMEOUT;
        }
    }
    select_device(false);
    *transaction = stand_in.queued;
    stand_in.queued = NULL;
    return ESP_OK;
}
