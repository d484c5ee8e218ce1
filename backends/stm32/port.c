#include "port.h"

#define CACHE_LINE 32U

gw_status gw_stm32_status(HAL_StatusTypeDef status) {
    return status == HAL_OK ? GW_OK : status == HAL_TIMEOUT ? GW_ERR_TIMEOUT : GW_ERR_BUS;
}

void gw_stm32_put(gw_stm32_pin pin, bool high) {
    if (pin.port != NULL) {
        HAL_GPIO_WritePin(pin.port, pin.mask, high ? GPIO_PIN_SET : GPIO_PIN_RESET);
    }
}

/* The HAL's shortest sleep is a millisecond or two: too long to wait for the end of a transfer. */
static void delay(void *context, uint32_t microseconds) {
    (void)context;
    HAL_Delay((microseconds + 999U) / 1000U);
}

/* So this spins instead. It ends, since `poll` gives up in time. */
static bool wait(void *context, uint32_t microseconds) {
    (void)microseconds;
    const gw_stm32_port *port = context;
    while (port->bus.poll(context) == GW_PENDING) {
    }
    return true;
}

static gw_status reset(void *context, bool held) {
    const gw_stm32_port *port = context;
    gw_stm32_put(port->pins.reset, !held);
    return GW_OK;
}

static bool busy(void *context) {
    const gw_stm32_port *port = context;
    return HAL_GPIO_ReadPin(port->pins.busy.port, port->pins.busy.mask) == GPIO_PIN_SET;
}

static gw_status backlight(void *context, uint8_t level) {
    const gw_stm32_port *port = context;
    gw_stm32_put(port->pins.backlight, level != 0U);
    return GW_OK;
}

gw_status gw_stm32_start(gw_stm32_port *port, const gw_bus_type *type, const gw_panel *panel,
                         void *handle, const gw_stm32_pins *pins) {
    *port = (gw_stm32_port){.bus = {.type = type,
                                    .delay = delay,
                                    .wait = wait,
                                    .reset = pins->reset.port != NULL ? reset : NULL,
                                    .busy = pins->busy.port != NULL ? busy : NULL,
                                    .backlight = pins->backlight.port != NULL ? backlight : NULL,
                                    .context = port},
                            .pins = *pins,
                            .handle = handle};
    if (panel == NULL || handle == NULL ||
        (type->interface_id == GW_INTERFACE_SPI4 && pins->dc.port == NULL)) {
        return GW_ERR_ARGUMENT;
    }
    /* CubeMX starts outputs low unless it is told otherwise. */
    port->select_high = panel->select_high;
    gw_stm32_put(pins->select, !panel->select_high);
    gw_stm32_put(pins->reset, true);
    return gw_panel_max_clock(panel, (gw_interface)type->interface_id) != 0U ? GW_OK
                                                                             : GW_ERR_UNSUPPORTED;
}

void gw_stm32_before_dma(gw_stm32_port *port, const gw_transfer *transfer) {
#if defined(__DCACHE_PRESENT) && __DCACHE_PRESENT
    /* Older releases of CMSIS need the address of a whole line. */
    size_t before = (uintptr_t)transfer->bytes % CACHE_LINE;
    if ((SCB->CCR & SCB_CCR_DC_Msk) != 0U) {
        SCB_CleanDCache_by_Addr((void *)(transfer->bytes - before),
                                (int32_t)(before + transfer->size));
    }
#else
    (void)transfer;
#endif
    port->started_ms = HAL_GetTick();
}

bool gw_stm32_is_late(const gw_stm32_port *port) {
    return HAL_GetTick() - port->started_ms > GW_STM32_TIMEOUT_MS;
}
