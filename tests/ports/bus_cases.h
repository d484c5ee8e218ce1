/* What every SDK's buses must do. The test of each SDK supplies the four functions at the end. */
#ifndef TESTS_PORTS_BUS_CASES_H
#define TESTS_PORTS_BUS_CASES_H

#include "tests/ports/wires.h"

extern const wiring all_wires, no_wires;

/* Runs the shared cases, and returns how many failed. */
int run_bus_cases(void);

/* Opens `wires.panel` on that bus of the SDK, and starts a display on it. */
gw_display *start_display(const gw_bus *bus);

/* Draws a picture of noise, sends it, and returns the flush's status. */
gw_status show_noise(void);

/* Fails unless no rule was broken and the glass shows the last noise. */
void assert_noise_shows(void);

/* Likewise for what the examples draw. */
void assert_greeting_shows(void);

/* Each starts the stand-in afresh as a user would, and opens a port to `wires.panel`. */
gw_status open_spi(const gw_bus **bus);
gw_status open_i2c(const gw_bus **bus, uint8_t address);

/* Whether the SDK can run an I2C transfer in the background. */
bool has_background_i2c(void);

/* Fails unless the SDK is as the port should leave it between transfers. */
void assert_sdk_idle(void);

#endif
