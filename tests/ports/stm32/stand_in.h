/* Stands in for the parts of the STM32 HAL that the port uses, on a core with a data cache. */
#ifndef TESTS_PORTS_STM32_STAND_IN_H
#define TESTS_PORTS_STM32_STAND_IN_H

#include <stdint.h>

#define HAL_I2C_MODULE_ENABLED
#define HAL_SPI_MODULE_ENABLED

#define __DCACHE_PRESENT 1U /* NOLINT(bugprone-reserved-identifier) */
#define SCB_CCR_DC_Msk 0x10000U
typedef struct {
    uint32_t CCR;
} SCB_Type;
extern const SCB_Type *const SCB;
void SCB_CleanDCache_by_Addr(uint32_t *address, int32_t size);

typedef enum { HAL_OK, HAL_ERROR, HAL_BUSY, HAL_TIMEOUT } HAL_StatusTypeDef;
uint32_t HAL_GetTick(void);
void HAL_Delay(uint32_t milliseconds);

typedef struct {
    int first_wire;
} GPIO_TypeDef;
typedef enum { GPIO_PIN_RESET, GPIO_PIN_SET } GPIO_PinState;
void HAL_GPIO_WritePin(GPIO_TypeDef *port, uint16_t mask, GPIO_PinState level);
GPIO_PinState HAL_GPIO_ReadPin(GPIO_TypeDef *port, uint16_t mask);

typedef struct {
    const uint8_t *cleaned_from, *cleaned_to;
} DMA_HandleTypeDef;

typedef enum {
    HAL_I2C_STATE_RESET,
    HAL_I2C_STATE_READY,
    HAL_I2C_STATE_BUSY_TX
} HAL_I2C_StateTypeDef;
enum { HAL_I2C_ERROR_NONE = 0, HAL_I2C_ERROR_AF = 4, HAL_I2C_ERROR_TIMEOUT = 32 };
enum { I2C_MEMADD_SIZE_8BIT = 1 };
typedef struct {
    DMA_HandleTypeDef *hdmatx;
    HAL_I2C_StateTypeDef State;
    uint32_t ErrorCode;
} I2C_HandleTypeDef;
HAL_StatusTypeDef HAL_I2C_Init(I2C_HandleTypeDef *i2c);
HAL_StatusTypeDef HAL_I2C_DeInit(I2C_HandleTypeDef *i2c);
HAL_StatusTypeDef HAL_I2C_Mem_Write(I2C_HandleTypeDef *i2c, uint16_t address, uint16_t place,
                                    uint16_t place_size, uint8_t *bytes, uint16_t size,
                                    uint32_t timeout_ms);
HAL_StatusTypeDef HAL_I2C_Mem_Write_DMA(I2C_HandleTypeDef *i2c, uint16_t address, uint16_t place,
                                        uint16_t place_size, uint8_t *bytes, uint16_t size);
HAL_I2C_StateTypeDef HAL_I2C_GetState(I2C_HandleTypeDef *i2c);
uint32_t HAL_I2C_GetError(I2C_HandleTypeDef *i2c);

typedef enum {
    HAL_SPI_STATE_RESET,
    HAL_SPI_STATE_READY,
    HAL_SPI_STATE_BUSY_TX
} HAL_SPI_StateTypeDef;
enum { HAL_SPI_ERROR_NONE = 0, HAL_SPI_ERROR_DMA = 16 };
enum { SPI_POLARITY_LOW = 0, SPI_POLARITY_HIGH = 2, SPI_PHASE_1EDGE = 0, SPI_PHASE_2EDGE = 1 };
enum { SPI_DATASIZE_8BIT = 0x700, SPI_FIRSTBIT_MSB = 0 };
typedef struct {
    uint32_t DataSize, CLKPolarity, CLKPhase, FirstBit;
} SPI_InitTypeDef;
typedef struct {
    SPI_InitTypeDef Init, applied;
    DMA_HandleTypeDef *hdmatx;
    HAL_SPI_StateTypeDef State;
    uint32_t ErrorCode;
} SPI_HandleTypeDef;
HAL_StatusTypeDef HAL_SPI_Init(SPI_HandleTypeDef *spi);
HAL_StatusTypeDef HAL_SPI_Transmit(SPI_HandleTypeDef *spi, uint8_t *bytes, uint16_t size,
                                   uint32_t timeout_ms);
HAL_StatusTypeDef HAL_SPI_Transmit_DMA(SPI_HandleTypeDef *spi, uint8_t *bytes, uint16_t size);
HAL_StatusTypeDef HAL_SPI_Abort(SPI_HandleTypeDef *spi);
HAL_SPI_StateTypeDef HAL_SPI_GetState(SPI_HandleTypeDef *spi);
uint32_t HAL_SPI_GetError(SPI_HandleTypeDef *spi);

/* For the test: the one DMA stream, and what becomes of its SPI transfers. */
extern DMA_HandleTypeDef dma_stream;
extern enum dma_fate { DMA_WORKS, DMA_FAILS, DMA_HANGS } dma_fate;

#endif
