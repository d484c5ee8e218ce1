/* The pins beside a panel's clock and data lines, for the SDKs that number their GPIOs. */
#ifndef GLYPHWIRE_PORTS_PINS_H
#define GLYPHWIRE_PORTS_PINS_H

#include <glyphwire/base.h>

/** GPIO 0 in a gw_pins, where a plain 0 is a pin that was left out. */
#define GW_GPIO_0 0x100

/** GPIO numbers. One that is 0 or negative is not wired. The bus sets up those that are. */
typedef struct gw_pins {
    int16_t select;    /**< SPI: the chip select. */
    int16_t dc;        /**< SPI: D/C, which is also marked A0 or RS. Required. */
    int16_t reset;     /**< RES#. */
    int16_t busy;      /**< An e-paper's BUSY. */
    int16_t backlight; /**< High for on. To dim it, replace the bus's `backlight`. */
} gw_pins;

/* Private: the SDK's number for a pin that is wired. */
#define GW_GPIO_NUMBER_(pin) ((uint8_t)(pin))

#endif
