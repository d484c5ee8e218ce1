/* The board behind the stand-ins: an emulated panel and a font chip. A broken rule ends the run. */
#ifndef TESTS_ARDUINO_BOARD_H
#define TESTS_ARDUINO_BOARD_H

#include "tests/arduino/font_chip.h"
#include "tests/arduino/wiring.h"

#include <glyphwire/hosted/emulator.h>
#include <glyphwire/panel.h>

#include <vector>

namespace board {

using Picture = std::vector<uint8_t>;

/* Powers up a panel afresh: with no reset pin on I2C, and a TFT with a backlight. */
void start(const char *panel, bool isI2c, uint8_t address = 0);

gw_emulator *panel();

/* The glass, a byte a pixel. */
Picture picture();

extern font_chip chip;

/* Optional. Called by a delay() of FRAME_GAP_MS or more. */
extern void (*onPause)();

} // namespace board

#endif
