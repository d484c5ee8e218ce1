#include "port.h"

#include <hardware/gpio.h>

void gw_pico_put(int16_t pin, bool high) {
    if (pin > 0) {
        gpio_put(GW_GPIO_NUMBER_(pin), high);
    }
}

static void delay(void *context, uint32_t microseconds) {
    (void)context;
    sleep_us(microseconds);
}

static gw_status reset(void *context, bool held) {
    const gw_pico_port *port = context;
    gw_pico_put(port->pins.reset, !held);
    return GW_OK;
}

static bool busy(void *context) {
    const gw_pico_port *port = context;
    return gpio_get(GW_GPIO_NUMBER_(port->pins.busy));
}

static gw_status backlight(void *context, uint8_t level) {
    const gw_pico_port *port = context;
    gw_pico_put(port->pins.backlight, level != 0U);
    return GW_OK;
}

/* An output has its level before it is driven, so that a panel that is lit sees no reset. */
static bool claim(int16_t pin, bool is_output, bool high) {
    unsigned gpio = GW_GPIO_NUMBER_(pin);
    if (pin > 0 && gpio < NUM_BANK0_GPIOS) {
        gpio_put(gpio, high);
        gpio_set_dir(gpio, is_output);
        gpio_set_function(gpio, GPIO_FUNC_SIO);
    }
    return pin <= 0 || gpio < NUM_BANK0_GPIOS;
}

gw_status gw_pico_start(gw_pico_port *port, const gw_bus_type *type, const gw_panel *panel,
                        const void *peripheral, gw_pins pins) {
    *port = (gw_pico_port){.bus = {.type = type,
                                   .delay = delay,
                                   .reset = pins.reset > 0 ? reset : NULL,
                                   .busy = pins.busy > 0 ? busy : NULL,
                                   .backlight = pins.backlight > 0 ? backlight : NULL,
                                   .context = port},
                           .pins = pins};
    if (panel == NULL || peripheral == NULL ||
        (type->interface_id == GW_INTERFACE_SPI4 && pins.dc <= 0)) {
        return GW_ERR_ARGUMENT;
    }
    if (gw_panel_max_clock(panel, (gw_interface)type->interface_id) == 0U) {
        return GW_ERR_UNSUPPORTED;
    }
    if (!claim(pins.select, true, !panel->select_high) || !claim(pins.dc, true, false) ||
        !claim(pins.reset, true, true) || !claim(pins.backlight, true, false) ||
        !claim(pins.busy, false, false)) {
        return GW_ERR_ARGUMENT;
    }
    int channel = dma_claim_unused_channel(false);
    port->channel = (unsigned)channel;
    return channel >= 0 ? GW_OK : GW_ERR_LIMIT;
}

void gw_pico_aim(const gw_pico_port *port, volatile void *fifo, unsigned request,
                 enum dma_channel_transfer_size size) {
    dma_channel_config config = dma_channel_get_default_config(port->channel);
    channel_config_set_transfer_data_size(&config, size);
    channel_config_set_dreq(&config, request);
    dma_channel_configure(port->channel, &config, fifo, NULL, 0, false);
}

void gw_pico_close(gw_pico_port *port) {
    if (port->bus.write != NULL) {
        dma_channel_unclaim(port->channel);
        port->bus.write = NULL;
    }
}
