/* As the AVR core's Wire, this drops what does not fit its buffer and does not say so. */
#ifndef TESTS_ARDUINO_STAND_IN_WIRE_H
#define TESTS_ARDUINO_STAND_IN_WIRE_H

#include <Arduino.h>

#define BUFFER_LENGTH 32

class TwoWire {
  public:
    void begin();
    void setClock(uint32_t hertz);
    void beginTransmission(uint8_t address);
    size_t write(uint8_t byte);
    size_t write(const uint8_t *bytes, size_t size);
    uint8_t endTransmission();

  private:
    bool hasBegun_ = false;
    uint8_t address_ = 0, buffer_[BUFFER_LENGTH] = {};
    size_t size_ = 0;
};

extern TwoWire Wire;

#endif
