/* As every core's SPI, this overwrites a buffer with what it receives. */
#ifndef TESTS_ARDUINO_STAND_IN_SPI_H
#define TESTS_ARDUINO_STAND_IN_SPI_H

#include <Arduino.h>

enum { LSBFIRST, MSBFIRST };
enum { SPI_MODE0, SPI_MODE1, SPI_MODE2, SPI_MODE3 };

struct SPISettings {
    SPISettings(uint32_t clock, int bitOrder, int dataMode)
        : hertz(clock), order(bitOrder), mode(dataMode) {
    }

    uint32_t hertz;
    int order, mode;
};

class SPIClass {
  public:
    void begin();
    void beginTransaction(SPISettings settings);
    void transfer(void *buffer, size_t size);
    void endTransaction();

  private:
    bool hasBegun_ = false, isInTransaction_ = false;
    int mode_ = SPI_MODE0;
};

extern SPIClass SPI;

#endif
