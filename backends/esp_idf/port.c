#include "port.h"

#include <esp_rom_sys.h>
#include <freertos/task.h>

#define TICK_US (1000000U / configTICK_RATE_HZ)
#define LONGEST_SPIN_US 1000U

gw_status gw_esp_status(esp_err_t error) {
    switch (error) {
    case ESP_OK:
        return GW_OK;
    case ESP_ERR_INVALID_ARG:
        return GW_ERR_ARGUMENT;
    case ESP_ERR_NO_MEM:
        return GW_ERR_MEMORY;
    case ESP_ERR_TIMEOUT:
        return GW_ERR_TIMEOUT;
    default:
        return GW_ERR_BUS;
    }
}

TickType_t gw_esp_ticks(uint32_t microseconds) {
    return (microseconds - 1U) / TICK_US + 2U;
}

gpio_num_t gw_esp_gpio(int16_t pin) {
    return pin > 0 ? (gpio_num_t)GW_GPIO_NUMBER_(pin) : GPIO_NUM_NC;
}

static void delay(void *context, uint32_t microseconds) {
    (void)context;
    if (microseconds <= LONGEST_SPIN_US) {
        esp_rom_delay_us(microseconds);
    } else {
        vTaskDelay(gw_esp_ticks(microseconds));
    }
}

static gw_status reset(void *context, bool held) {
    const gw_esp_port *port = context;
    return gw_esp_status(gpio_set_level(gw_esp_gpio(port->pins.reset), !held));
}

static bool busy(void *context) {
    const gw_esp_port *port = context;
    return gpio_get_level(gw_esp_gpio(port->pins.busy)) != 0;
}

static gw_status backlight(void *context, uint8_t level) {
    const gw_esp_port *port = context;
    return gw_esp_status(gpio_set_level(gw_esp_gpio(port->pins.backlight), level != 0U));
}

/* An output has its level before it is driven, so that a panel that is lit sees no reset. */
static bool claim(int16_t pin, gpio_mode_t mode, bool high) {
    gpio_num_t gpio = gw_esp_gpio(pin);
    if (gpio == GPIO_NUM_NC) {
        return true;
    }
    if (gpio >= GPIO_NUM_MAX ||
        (mode == GPIO_MODE_OUTPUT && gpio_set_level(gpio, high) != ESP_OK)) {
        return false;
    }
    return gpio_config(&(gpio_config_t){.pin_bit_mask = 1ULL << gpio, .mode = mode}) == ESP_OK;
}

gw_status gw_esp_start(gw_esp_port *port, const gw_bus_type *type, const gw_panel *panel,
                       gw_pins pins, uint32_t *clock_hz) {
    *port = (gw_esp_port){.bus = {.type = type,
                                  .delay = delay,
                                  .reset = pins.reset > 0 ? reset : NULL,
                                  .busy = pins.busy > 0 ? busy : NULL,
                                  .backlight = pins.backlight > 0 ? backlight : NULL,
                                  .context = port},
                          .pins = pins};
    if (panel == NULL || (type->interface_id == GW_INTERFACE_SPI4 && pins.dc <= 0)) {
        return GW_ERR_ARGUMENT;
    }
    uint32_t limit = gw_panel_max_clock(panel, (gw_interface)type->interface_id);
    if (limit == 0U) {
        return GW_ERR_UNSUPPORTED;
    }
    *clock_hz = *clock_hz != 0U ? *clock_hz : limit;
    return claim(pins.dc, GPIO_MODE_OUTPUT, false) && claim(pins.reset, GPIO_MODE_OUTPUT, true) &&
                   claim(pins.backlight, GPIO_MODE_OUTPUT, false) &&
                   claim(pins.busy, GPIO_MODE_INPUT, false)
               ? GW_OK
               : GW_ERR_ARGUMENT;
}
