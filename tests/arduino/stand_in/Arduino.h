/* A stand-in for as much of Arduino's core as the layer and the sketches use. See ../board.h. */
#ifndef TESTS_ARDUINO_STAND_IN_ARDUINO_H
#define TESTS_ARDUINO_STAND_IN_ARDUINO_H

#include <stdint.h>
#include <stdio.h>
#include <string.h>

enum { LOW, HIGH };
enum { INPUT, OUTPUT };

void pinMode(int pin, int mode);
void digitalWrite(int pin, int level);
int digitalRead(int pin);
void analogWrite(int pin, int level);
void delay(unsigned long milliseconds);
void delayMicroseconds(unsigned microseconds);

class __FlashStringHelper; // NOLINT(bugprone-reserved-identifier): Arduino's own name.
#define pgm_read_byte(address) (*(address))
#define F(text) (reinterpret_cast<const __FlashStringHelper *>(text))

/* It calls write() as the AVR core does: for F() and characters, a byte at a time. */
class Print {
  public:
    virtual size_t write(uint8_t byte) = 0;

    virtual size_t write(const uint8_t *bytes, size_t size) {
        size_t count = 0;
        while (count != size && write(bytes[count]) != 0) {
            count++;
        }
        return count;
    }

    size_t write(const char *text) {
        return write(reinterpret_cast<const uint8_t *>(text), strlen(text));
    }

    size_t print(const __FlashStringHelper *text) {
        const char *bytes = reinterpret_cast<const char *>(text);
        return Print::write(reinterpret_cast<const uint8_t *>(bytes), strlen(bytes));
    }

    size_t print(const char *text) {
        return write(text);
    }

    size_t print(char character) {
        return write(static_cast<uint8_t>(character));
    }

    size_t print(int number) {
        char text[16];
        (void)snprintf(text, sizeof text, "%d", number);
        return write(text);
    }

    size_t println() {
        return write("\r\n");
    }

    size_t println(const __FlashStringHelper *text) {
        return print(text) + println();
    }

    size_t println(const char *text) {
        return print(text) + println();
    }

    size_t println(int number) {
        return print(number) + println();
    }
};

class HardwareSerial : public Print {
  public:
    void begin(unsigned long /*baud*/) {
    }

    size_t write(uint8_t byte) override {
        return fputc(byte, stderr) != EOF ? 1 : 0;
    }
};

extern HardwareSerial Serial;

#endif
