/* I2C through the HAL's memory writes, with the control byte as a register's address. */
#include "port.h"

#ifdef HAL_I2C_MODULE_ENABLED

enum { MOST_BYTES = 1025 }; /* A tenth of a second at 100 kHz. */

/* The HAL cannot abort a memory write, and one that fails may leave its DMA or BUSY flag stuck. */
static gw_status restart(I2C_HandleTypeDef *i2c, gw_status cause) {
    (void)HAL_I2C_DeInit(i2c);
    (void)HAL_I2C_Init(i2c);
    return cause;
}

static gw_status failure(I2C_HandleTypeDef *i2c) {
    uint32_t errors = HAL_I2C_GetError(i2c);
    if ((errors & HAL_I2C_ERROR_AF) != 0U) {
        return restart(i2c, GW_ERR_NO_ANSWER);
    }
    return restart(i2c, (errors & HAL_I2C_ERROR_TIMEOUT) != 0U ? GW_ERR_TIMEOUT : GW_ERR_BUS);
}

static gw_status write_i2c(void *context, const gw_transfer *transfer) {
    gw_stm32_port *port = context;
    I2C_HandleTypeDef *i2c = port->handle;
    if (HAL_I2C_GetState(i2c) != HAL_I2C_STATE_READY) {
        return GW_ERR_BUS; /* Another device's transfer, which a restart would cut. */
    }
    uint16_t address = (uint16_t)(transfer->address << 1);
    uint8_t *bytes = (uint8_t *)transfer->bytes;
    uint16_t size = (uint16_t)transfer->size;
    if (i2c->hdmatx == NULL) {
        HAL_StatusTypeDef status =
            HAL_I2C_Mem_Write(i2c, address, transfer->control, I2C_MEMADD_SIZE_8BIT, bytes, size,
                              GW_STM32_TIMEOUT_MS);
        return status == HAL_OK ? GW_OK : failure(i2c);
    }
    gw_stm32_before_dma(port, transfer);
    HAL_StatusTypeDef status =
        HAL_I2C_Mem_Write_DMA(i2c, address, transfer->control, I2C_MEMADD_SIZE_8BIT, bytes, size);
    return port->result = status == HAL_OK ? GW_PENDING : failure(i2c);
}

static gw_status poll_i2c(void *context) {
    gw_stm32_port *port = context;
    I2C_HandleTypeDef *i2c = port->handle;
    if (port->result == GW_PENDING) {
        bool is_late = gw_stm32_is_late(port);
        if (HAL_I2C_GetState(i2c) == HAL_I2C_STATE_READY) {
            port->result = HAL_I2C_GetError(i2c) == HAL_I2C_ERROR_NONE ? GW_OK : failure(i2c);
        } else if (is_late) {
            port->result = restart(i2c, GW_ERR_TIMEOUT);
        }
    }
    return port->result;
}

gw_status gw_stm32_open_i2c(gw_stm32_port *port, const gw_stm32_i2c_config *config) {
    gw_status status = gw_stm32_start(port, &gw_bus_i2c, config->panel, config->i2c, &config->pins);
    if (status == GW_OK) {
        port->bus.write = write_i2c;
        port->bus.poll = poll_i2c;
        port->bus.max_transfer = MOST_BYTES;
        port->bus.address = config->address;
    }
    return status;
}

#endif
