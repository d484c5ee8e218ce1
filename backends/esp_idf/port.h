/* What the two buses of ESP-IDF share. */
#ifndef GW_BACKENDS_ESP_IDF_PORT_H
#define GW_BACKENDS_ESP_IDF_PORT_H

#include <glyphwire/ports/esp_idf.h>

#include <driver/gpio.h>
#include <freertos/FreeRTOS.h>

gw_status gw_esp_status(esp_err_t error);

/* Ticks that last at least this long, however much of the present one is gone. */
TickType_t gw_esp_ticks(uint32_t microseconds);

/* GPIO_NUM_NC for a pin that is not wired. */
gpio_num_t gw_esp_gpio(int16_t pin);

/*
 * Clears the port and sets up every pin but the select. Leaves `write` to the caller, to set last.
 * A `*clock_hz` of 0 becomes the panel's limit.
 */
gw_status gw_esp_start(gw_esp_port *port, const gw_bus_type *type, const gw_panel *panel,
                       gw_pins pins, uint32_t *clock_hz);

#endif
