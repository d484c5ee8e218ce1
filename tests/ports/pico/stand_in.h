/* Stands in for the parts of the Pico SDK, and of the chip behind it, that the port uses. */
#ifndef TESTS_PORTS_PICO_STAND_IN_H
#define TESTS_PORTS_PICO_STAND_IN_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define __compiler_memory_barrier() ((void)0) /* NOLINT(bugprone-reserved-identifier) */

void sleep_us(uint64_t microseconds);
uint32_t time_us_32(void);

#define NUM_BANK0_GPIOS 30U
typedef enum { GPIO_FUNC_SPI = 1, GPIO_FUNC_SIO = 5 } gpio_function_t;
void gpio_set_function(unsigned pin, gpio_function_t function);
void gpio_set_dir(unsigned pin, bool is_output);
void gpio_put(unsigned pin, bool high);
bool gpio_get(unsigned pin);

enum dma_channel_transfer_size { DMA_SIZE_8, DMA_SIZE_16, DMA_SIZE_32 };
typedef struct {
    enum dma_channel_transfer_size size;
    unsigned request;
} dma_channel_config;
int dma_claim_unused_channel(bool required);
void dma_channel_unclaim(unsigned channel);
dma_channel_config dma_channel_get_default_config(unsigned channel);
void channel_config_set_transfer_data_size(dma_channel_config *config,
                                           enum dma_channel_transfer_size size);
void channel_config_set_dreq(dma_channel_config *config, unsigned request);
void dma_channel_configure(unsigned channel, const dma_channel_config *config, volatile void *to,
                           const volatile void *from, unsigned count, bool trigger);
void dma_channel_transfer_from_buffer_now(unsigned channel, const volatile void *from,
                                          uint32_t count);
bool dma_channel_is_busy(unsigned channel);
void dma_channel_abort(unsigned channel);

/* A register that does something when it is read is a call. */
typedef struct {
    uint32_t enable, tar, data_cmd, tx_abrt_source;
    uint32_t (*read_raw_intr_stat)(void);
    uint32_t (*read_clr_intr)(void);
} i2c_hw_t;
#define raw_intr_stat read_raw_intr_stat()
#define clr_intr read_clr_intr()
#define I2C_IC_DATA_CMD_STOP_BITS 0x200U
#define I2C_IC_RAW_INTR_STAT_STOP_DET_BITS 0x200U
#define I2C_IC_TX_ABRT_SOURCE_ABRT_7B_ADDR_NOACK_BITS 0x1U
#define I2C_IC_TX_ABRT_SOURCE_ABRT_TXDATA_NOACK_BITS 0x8U
typedef struct i2c_inst i2c_inst_t;
extern i2c_inst_t *const i2c0;
i2c_hw_t *i2c_get_hw(i2c_inst_t *i2c);
unsigned i2c_get_dreq(i2c_inst_t *i2c, bool is_tx);

typedef struct {
    uint32_t dr, icr;
} spi_hw_t;
#define SPI_SSPICR_RORIC_BITS 0x1U
typedef enum { SPI_CPOL_0, SPI_CPOL_1 } spi_cpol_t;
typedef enum { SPI_CPHA_0, SPI_CPHA_1 } spi_cpha_t;
typedef enum { SPI_LSB_FIRST, SPI_MSB_FIRST } spi_order_t;
typedef struct spi_inst spi_inst_t;
extern spi_inst_t *const spi0;
unsigned spi_init(spi_inst_t *spi, unsigned hz);
void spi_set_format(spi_inst_t *spi, unsigned bits, spi_cpol_t polarity, spi_cpha_t phase,
                    spi_order_t order);
int spi_write_blocking(spi_inst_t *spi, const uint8_t *bytes, size_t size);
bool spi_is_busy(const spi_inst_t *spi);
bool spi_is_readable(const spi_inst_t *spi);
spi_hw_t *spi_get_hw(spi_inst_t *spi);
unsigned spi_get_dreq(spi_inst_t *spi, bool is_tx);

/* For the test. There is one DMA channel. */
typedef struct stand_in_state {
    bool is_claimed, is_dma_stalled, has_stopped;
    int bytes_received; /* In the SPI's FIFO. */
    bool is_output[NUM_BANK0_GPIOS], is_sio[NUM_BANK0_GPIOS];
} stand_in_state;

extern stand_in_state stand_in;

#endif
