#include "tests/ports/pico/stand_in.h"

#include "tests/ports/wires.h"

enum { CHANNEL = 7, FIFO_BYTES = 8, SPI_TX_REQUEST = 16, I2C_TX_REQUEST = 32, UNPACED = 63 };

stand_in_state stand_in;

static dma_channel_config channel_config;
static volatile void *channel_target;
static bool is_sending_i2c;

static struct spi_inst { spi_hw_t registers; } spi_instance;
spi_inst_t *const spi0 = &spi_instance;

static uint32_t read_i2c_status(void);
static uint32_t clear_i2c_status(void);

static struct i2c_inst {
    i2c_hw_t registers;
} i2c_instance = {{.read_raw_intr_stat = read_i2c_status, .read_clr_intr = clear_i2c_status}};
i2c_inst_t *const i2c0 = &i2c_instance;

void sleep_us(uint64_t microseconds) {
    wires_pass(microseconds);
}

/* The 32 bits wrap soon after the start. */
uint32_t time_us_32(void) {
    return (uint32_t)wires.now_us - 200000U;
}

void gpio_set_function(unsigned pin, gpio_function_t function) {
    assert_true(pin < NUM_BANK0_GPIOS);
    stand_in.is_sio[pin] = function == GPIO_FUNC_SIO;
    gpio_set_dir(pin, stand_in.is_output[pin]);
}

void gpio_set_dir(unsigned pin, bool is_output) {
    assert_true(pin < NUM_BANK0_GPIOS);
    stand_in.is_output[pin] = is_output;
    wires_set_output((int)pin, is_output && stand_in.is_sio[pin]);
}

void gpio_put(unsigned pin, bool high) {
    wires_set_level((int)pin, high);
}

bool gpio_get(unsigned pin) {
    assert_true(stand_in.is_sio[pin]); /* An RP2350's pads are isolated until then. */
    return wires_read((int)pin);
}

int dma_claim_unused_channel(bool required) {
    assert_false(required); /* It would panic. */
    bool was_free = !stand_in.is_claimed;
    stand_in.is_claimed = true;
    return was_free ? CHANNEL : -1;
}

static void assert_claimed(unsigned channel) {
    assert_true(channel == CHANNEL && stand_in.is_claimed);
}

void dma_channel_unclaim(unsigned channel) {
    assert_claimed(channel);
    stand_in.is_claimed = false;
}

dma_channel_config dma_channel_get_default_config(unsigned channel) {
    assert_claimed(channel);
    return (dma_channel_config){DMA_SIZE_32, UNPACED};
}

void channel_config_set_transfer_data_size(dma_channel_config *config,
                                           enum dma_channel_transfer_size size) {
    config->size = size;
}

void channel_config_set_dreq(dma_channel_config *config, unsigned request) {
    config->request = request;
}

void dma_channel_configure(unsigned channel, const dma_channel_config *config, volatile void *to,
                           const volatile void *from, unsigned count, bool trigger) {
    assert_claimed(channel);
    assert_false(trigger);
    channel_config = *config;
    channel_target = to;
}

static void feed_i2c(const volatile uint16_t *words, uint32_t count) {
    static uint8_t bytes[UINT16_MAX];
    i2c_hw_t *registers = &i2c0->registers;
    /* A write of 8 bits would be copied into the command bits too. */
    assert_true(channel_config.size == DMA_SIZE_16 && channel_config.request == I2C_TX_REQUEST);
    assert_true(registers->enable == 1 && registers->tx_abrt_source == 0 && !stand_in.has_stopped);
    for (uint32_t i = 0; i < count; i++) {
        assert_int_equal(words[i] & 0xFF00, i + 1 == count ? I2C_IC_DATA_CMD_STOP_BITS : 0);
        bytes[i] = (uint8_t)words[i];
    }
    is_sending_i2c = true;
    if (wires_acknowledges((uint8_t)registers->tar)) {
        wires_start_i2c((uint8_t)registers->tar, bytes[0], bytes + 1, count - 1);
    } else {
        registers->tx_abrt_source = I2C_IC_TX_ABRT_SOURCE_ABRT_7B_ADDR_NOACK_BITS;
        stand_in.is_dma_stalled = true;
    }
}

void dma_channel_transfer_from_buffer_now(unsigned channel, const volatile void *from,
                                          uint32_t count) {
    assert_claimed(channel);
    assert_false(stand_in.is_dma_stalled);
    wires.background_transfers++;
    if (channel_target == &i2c0->registers.data_cmd) {
        feed_i2c(from, count);
        return;
    }
    assert_ptr_equal((void *)channel_target, &spi0->registers.dr);
    assert_true(channel_config.size == DMA_SIZE_8 && channel_config.request == SPI_TX_REQUEST);
    wires_start_spi((const uint8_t *)from, count);
    stand_in.bytes_received = FIFO_BYTES;
}

bool dma_channel_is_busy(unsigned channel) {
    assert_claimed(channel);
    return wires_bytes_left() > FIFO_BYTES;
}

void dma_channel_abort(unsigned channel) {
    assert_claimed(channel);
    stand_in.is_dma_stalled = is_sending_i2c = false;
    wires_abort();
}

static uint32_t read_i2c_status(void) {
    if (is_sending_i2c && wires_bytes_left() == 0) {
        is_sending_i2c = false;
        stand_in.has_stopped = true;
    }
    return stand_in.has_stopped ? I2C_IC_RAW_INTR_STAT_STOP_DET_BITS : 0;
}

static uint32_t clear_i2c_status(void) {
    assert_false(stand_in.is_dma_stalled); /* The rest of its words would go out. */
    stand_in.has_stopped = false;
    i2c0->registers.tx_abrt_source = 0;
    return 0;
}

i2c_hw_t *i2c_get_hw(i2c_inst_t *i2c) {
    return &i2c->registers;
}

unsigned i2c_get_dreq(i2c_inst_t *i2c, bool is_tx) {
    return I2C_TX_REQUEST + !is_tx;
}

unsigned spi_init(spi_inst_t *spi, unsigned hz) {
    wires_drive_clock(0);
    return hz;
}

void spi_set_format(spi_inst_t *spi, unsigned bits, spi_cpol_t polarity, spi_cpha_t phase,
                    spi_order_t order) {
    assert_true(bits == 8 && order == SPI_MSB_FIRST);
    wires_drive_clock((int)(2 * polarity + phase));
}

int spi_write_blocking(spi_inst_t *spi, const uint8_t *bytes, size_t size) {
    wires_start_spi(bytes, size);
    assert_true(wires_finish(0));
    stand_in.bytes_received = 0;
    return (int)size;
}

bool spi_is_busy(const spi_inst_t *spi) {
    return wires_bytes_left() != 0;
}

bool spi_is_readable(const spi_inst_t *spi) {
    return stand_in.bytes_received > 0;
}

/* While there is something to read, whoever asks for the registers is taken to read it. */
spi_hw_t *spi_get_hw(spi_inst_t *spi) {
    stand_in.bytes_received -= stand_in.bytes_received > 0;
    return &spi->registers;
}

unsigned spi_get_dreq(spi_inst_t *spi, bool is_tx) {
    return SPI_TX_REQUEST + !is_tx;
}
