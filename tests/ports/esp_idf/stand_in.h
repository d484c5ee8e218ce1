/* Stands in for the parts of ESP-IDF 5.4 to 6.0 that the port uses. */
#ifndef TESTS_PORTS_ESP_IDF_STAND_IN_H
#define TESTS_PORTS_ESP_IDF_STAND_IN_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>

typedef int esp_err_t;
enum {
    ESP_OK,
    ESP_ERR_NO_MEM = 0x101,
    ESP_ERR_INVALID_ARG,
    ESP_ERR_INVALID_STATE,
    ESP_ERR_NOT_FOUND = 0x105,
    ESP_ERR_TIMEOUT = 0x107,
    ESP_ERR_INVALID_RESPONSE
};
#define ESP_ERROR_CHECK(call) ((call) == ESP_OK ? (void)0 : abort())

#define configTICK_RATE_HZ 100
typedef uint32_t TickType_t;
void vTaskDelay(TickType_t ticks);
void esp_rom_delay_us(uint32_t microseconds);

typedef enum { GPIO_NUM_NC = -1, GPIO_NUM_MAX = 30 } gpio_num_t;
typedef enum { GPIO_MODE_INPUT = 1, GPIO_MODE_OUTPUT } gpio_mode_t;
typedef struct {
    uint64_t pin_bit_mask;
    gpio_mode_t mode;
} gpio_config_t;
esp_err_t gpio_config(const gpio_config_t *config);
esp_err_t gpio_set_level(gpio_num_t pin, uint32_t level);
int gpio_get_level(gpio_num_t pin);

typedef struct i2c_master_bus *i2c_master_bus_handle_t;
typedef struct i2c_master_dev *i2c_master_dev_handle_t;
enum { I2C_ADDR_BIT_LEN_7, I2C_CLK_SRC_DEFAULT = 4 };
typedef struct {
    gpio_num_t sda_io_num, scl_io_num;
    int clk_source;
    struct {
        uint32_t enable_internal_pullup : 1;
    } flags;
} i2c_master_bus_config_t;
typedef struct {
    int dev_addr_length;
    uint16_t device_address;
    uint32_t scl_speed_hz;
    struct {
        uint32_t disable_ack_check : 1;
    } flags;
} i2c_device_config_t;
typedef struct {
    uint8_t *write_buffer;
    size_t buffer_size;
} i2c_master_transmit_multi_buffer_info_t;
esp_err_t i2c_new_master_bus(const i2c_master_bus_config_t *config, i2c_master_bus_handle_t *bus);
esp_err_t i2c_master_bus_add_device(i2c_master_bus_handle_t bus, const i2c_device_config_t *config,
                                    i2c_master_dev_handle_t *device);
esp_err_t i2c_master_bus_rm_device(i2c_master_dev_handle_t device);
esp_err_t i2c_master_multi_buffer_transmit(i2c_master_dev_handle_t device,
                                           i2c_master_transmit_multi_buffer_info_t *parts,
                                           size_t count, int timeout_ms);
esp_err_t i2c_master_probe(i2c_master_bus_handle_t bus, uint16_t address, int timeout_ms);

typedef enum { SPI1_HOST, SPI2_HOST, SPI3_HOST } spi_host_device_t;
typedef struct spi_device *spi_device_handle_t;
#define SPI_DEVICE_POSITIVE_CS (1U << 3)
#define SPI_DEVICE_NO_DUMMY (1U << 6)
typedef struct {
    uint8_t mode;
    int clock_speed_hz, spics_io_num;
    uint32_t flags;
    int queue_size;
} spi_device_interface_config_t;
typedef struct {
    size_t length; /* In bits. */
    const void *tx_buffer;
} spi_transaction_t;
esp_err_t spi_bus_add_device(spi_host_device_t host, const spi_device_interface_config_t *config,
                             spi_device_handle_t *device);
esp_err_t spi_bus_remove_device(spi_device_handle_t device);
esp_err_t spi_bus_get_max_transaction_len(spi_host_device_t host, size_t *most);
esp_err_t spi_device_polling_transmit(spi_device_handle_t device, spi_transaction_t *transaction);
esp_err_t spi_device_queue_trans(spi_device_handle_t device, spi_transaction_t *transaction,
                                 TickType_t ticks);
esp_err_t spi_device_get_trans_result(spi_device_handle_t device, spi_transaction_t **transaction,
                                      TickType_t ticks);

/* For the test. Only SPI2_HOST is started. */
typedef struct stand_in_state {
    size_t most_spi_bytes; /* 4,092 with DMA, and 64 without. */
    esp_err_t nack;        /* What a NACK returns, which changed in 6.0. */
    int devices;
    uint32_t clock_hz;
    spi_transaction_t *queued;
} stand_in_state;

extern stand_in_state stand_in;

#endif
