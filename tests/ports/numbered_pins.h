/* The wiring under test, as a user of an SDK with numbered GPIOs would write it. */
#ifndef TESTS_PORTS_NUMBERED_PINS_H
#define TESTS_PORTS_NUMBERED_PINS_H

#include "tests/ports/wires.h"

#include <glyphwire/ports/pins.h>

static inline int16_t numbered_pin(int wire) {
    return (int16_t)(wire == 0 ? GW_GPIO_0 : wire == NO_WIRE ? 0 : wire);
}

static inline gw_pins numbered_pins(void) {
    const wiring *w = &wires.pins;
    return (gw_pins){numbered_pin(w->select), numbered_pin(w->dc), numbered_pin(w->reset),
                     numbered_pin(w->busy), numbered_pin(w->backlight)};
}

#endif
