/* What the layer takes from the board, and what it makes of the board's size. */
#ifndef GW_BACKENDS_ARDUINO_BOARD_H
#define GW_BACKENDS_ARDUINO_BOARD_H

#include <Arduino.h>
#include <SPI.h>
#include <Wire.h>

#include <glyphwire/glyphwire.h>

/**
 * 1 draws text one glyph a character, with simple wrapping, in half the flash. That is the default
 * on an AVR with under 64 KB, such as the Uno's. 0 uses labels in a scene, which know every script.
 * To choose, define it before each #include of <Glyphwire.h>.
 */
#ifndef GW_PLAIN_TEXT
#if defined(__AVR__) && defined(FLASHEND) && FLASHEND < 0xFFFF
#define GW_PLAIN_TEXT 1
#else
#define GW_PLAIN_TEXT 0
#endif
#endif

namespace gw {

/** In place of a pin that is not wired. */
constexpr int NoPin = -1;

namespace detail {

/* What a screen may take unasked for its shadow, and again for its text. */
#if defined(__AVR__) && defined(RAMSTART)
constexpr size_t RamShare = (RAMEND - RAMSTART + 1) / 4;
#else
constexpr size_t RamShare = 10240;
#endif

inline void startPin(int pin, bool isHigh) {
    if (pin != NoPin) {
        digitalWrite(pin, isHigh ? HIGH : LOW); /* First, so that it does not twitch, */
        pinMode(pin, OUTPUT);
        digitalWrite(pin, isHigh ? HIGH : LOW); /* and again for cores that ignored that. */
    }
}

inline void setPin(int pin, bool isHigh) {
    if (pin != NoPin) {
        digitalWrite(pin, isHigh ? HIGH : LOW);
    }
}

} // namespace detail
} // namespace gw

#endif
