#include "tests/ports/stm32/stand_in.h"

#include "tests/ports/wires.h"

enum { CACHE_LINE = 32 };

DMA_HandleTypeDef dma_stream;
enum dma_fate dma_fate;
const SCB_Type *const SCB = &(const SCB_Type){SCB_CCR_DC_Msk};

void SCB_CleanDCache_by_Addr(uint32_t *address, int32_t size) {
    assert_int_equal((uintptr_t)address % CACHE_LINE, 0);
    dma_stream.cleaned_from = (const uint8_t *)address;
    dma_stream.cleaned_to = dma_stream.cleaned_from + size;
}

static void start_dma(DMA_HandleTypeDef *stream, const uint8_t *bytes, uint16_t size) {
    assert_ptr_equal(stream, &dma_stream);
    assert_true(bytes >= dma_stream.cleaned_from && bytes + size <= dma_stream.cleaned_to);
    dma_stream = (DMA_HandleTypeDef){0};
    wires.background_transfers++;
}

/* The count wraps soon after the start. */
uint32_t HAL_GetTick(void) {
    return (uint32_t)(wires.now_us / 1000) - 300U;
}

void HAL_Delay(uint32_t milliseconds) {
    wires_pass((milliseconds + 1ULL) * 1000 - wires.now_us % 1000);
}

static int wire_of(const GPIO_TypeDef *port, uint16_t mask) {
    assert_true(mask != 0 && (mask & (mask - 1)) == 0);
    return port->first_wire + __builtin_ctz(mask);
}

void HAL_GPIO_WritePin(GPIO_TypeDef *port, uint16_t mask, GPIO_PinState level) {
    wires_set_level(wire_of(port, mask), level == GPIO_PIN_SET);
}

GPIO_PinState HAL_GPIO_ReadPin(GPIO_TypeDef *port, uint16_t mask) {
    return wires_read(wire_of(port, mask)) ? GPIO_PIN_SET : GPIO_PIN_RESET;
}

HAL_StatusTypeDef HAL_I2C_Init(I2C_HandleTypeDef *i2c) {
    assert_int_equal(i2c->State, HAL_I2C_STATE_RESET);
    i2c->State = HAL_I2C_STATE_READY;
    return HAL_OK;
}

HAL_StatusTypeDef HAL_I2C_DeInit(I2C_HandleTypeDef *i2c) {
    wires_abort();
    *i2c = (I2C_HandleTypeDef){.hdmatx = i2c->hdmatx};
    return HAL_OK;
}

static bool start_i2c(I2C_HandleTypeDef *i2c, uint16_t address, uint16_t place, uint16_t place_size,
                      const uint8_t *bytes, uint16_t size) {
    assert_true(i2c->State == HAL_I2C_STATE_READY && place_size == I2C_MEMADD_SIZE_8BIT);
    bool is_heard = wires_acknowledges((uint8_t)(address >> 1));
    i2c->ErrorCode = is_heard ? HAL_I2C_ERROR_NONE : HAL_I2C_ERROR_AF;
    if (is_heard) {
        wires_start_i2c((uint8_t)(address >> 1), (uint8_t)place, bytes, size);
    }
    return is_heard;
}

HAL_StatusTypeDef HAL_I2C_Mem_Write(I2C_HandleTypeDef *i2c, uint16_t address, uint16_t place,
                                    uint16_t place_size, uint8_t *bytes, uint16_t size,
                                    uint32_t timeout_ms) {
    if (start_i2c(i2c, address, place, place_size, bytes, size) &&
        !wires_finish(1000ULL * timeout_ms)) {
        i2c->ErrorCode = HAL_I2C_ERROR_TIMEOUT;
    }
    return i2c->ErrorCode == HAL_I2C_ERROR_NONE ? HAL_OK : HAL_ERROR;
}

/* As in the newer families, a NACK comes later, by interrupt. */
HAL_StatusTypeDef HAL_I2C_Mem_Write_DMA(I2C_HandleTypeDef *i2c, uint16_t address, uint16_t place,
                                        uint16_t place_size, uint8_t *bytes, uint16_t size) {
    start_dma(i2c->hdmatx, bytes, size);
    (void)start_i2c(i2c, address, place, place_size, bytes, size);
    i2c->State = HAL_I2C_STATE_BUSY_TX;
    return HAL_OK;
}

HAL_I2C_StateTypeDef HAL_I2C_GetState(I2C_HandleTypeDef *i2c) {
    if (i2c->State == HAL_I2C_STATE_BUSY_TX && wires_bytes_left() == 0) {
        i2c->State = HAL_I2C_STATE_READY;
    }
    return i2c->State;
}

uint32_t HAL_I2C_GetError(I2C_HandleTypeDef *i2c) {
    return i2c->ErrorCode;
}

HAL_StatusTypeDef HAL_SPI_Init(SPI_HandleTypeDef *spi) {
    spi->applied = spi->Init;
    spi->State = HAL_SPI_STATE_READY;
    return HAL_OK;
}

/* The HAL enables the peripheral, and so its clock pin, only for the first transfer. */
static void start_spi(SPI_HandleTypeDef *spi, const uint8_t *bytes, uint16_t size) {
    assert_int_equal(spi->State, HAL_SPI_STATE_READY);
    assert_int_equal(spi->applied.DataSize, SPI_DATASIZE_8BIT);
    spi->ErrorCode = HAL_SPI_ERROR_NONE;
    wires_drive_clock((int)(spi->applied.CLKPolarity | spi->applied.CLKPhase));
    wires_start_spi(bytes, size);
}

HAL_StatusTypeDef HAL_SPI_Transmit(SPI_HandleTypeDef *spi, uint8_t *bytes, uint16_t size,
                                   uint32_t timeout_ms) {
    start_spi(spi, bytes, size);
    return wires_finish(1000ULL * timeout_ms) ? HAL_OK : HAL_TIMEOUT;
}

HAL_StatusTypeDef HAL_SPI_Transmit_DMA(SPI_HandleTypeDef *spi, uint8_t *bytes, uint16_t size) {
    start_dma(spi->hdmatx, bytes, size);
    start_spi(spi, bytes, size);
    spi->State = HAL_SPI_STATE_BUSY_TX;
    wires.hangs = dma_fate == DMA_HANGS;
    if (dma_fate == DMA_FAILS) {
        wires_abort();
        spi->ErrorCode = HAL_SPI_ERROR_DMA;
    }
    return HAL_OK;
}

HAL_StatusTypeDef HAL_SPI_Abort(SPI_HandleTypeDef *spi) {
    wires_abort();
    wires.hangs = false;
    spi->State = HAL_SPI_STATE_READY;
    return HAL_OK;
}

HAL_SPI_StateTypeDef HAL_SPI_GetState(SPI_HandleTypeDef *spi) {
    if (spi->State == HAL_SPI_STATE_BUSY_TX && wires_bytes_left() == 0) {
        spi->State = HAL_SPI_STATE_READY;
    }
    return spi->State;
}

uint32_t HAL_SPI_GetError(SPI_HandleTypeDef *spi) {
    return spi->ErrorCode;
}
