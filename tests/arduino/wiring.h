/* How the examples wire a panel and a font chip, on the host's board and on simavr's. */
#ifndef TESTS_ARDUINO_WIRING_H
#define TESTS_ARDUINO_WIRING_H

enum { PIN_BACKLIGHT = 5, PIN_BUSY, PIN_CHIP_SELECT, PIN_RESET, PIN_DC, PIN_SELECT, PIN_COUNT };

/* A sketch that has been quiet for this long has finished a frame. */
#define FRAME_GAP_MS 900U

#endif
