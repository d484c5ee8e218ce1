/* A font chip at the level of bytes on the wire. It knows only READ. */
#ifndef TESTS_ARDUINO_FONT_CHIP_H
#define TESTS_ARDUINO_FONT_CHIP_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

typedef struct font_chip {
    uint8_t image[1024 * 1024];
    uint32_t count;   /* The bytes since it was selected. */
    uint32_t command; /* The opcode, then the address. */
} font_chip;

static inline bool font_chip_load(font_chip *chip, const char *path) {
    FILE *file = fopen(path, "rb");
    if (!file) {
        return false;
    }
    bool has_bytes = fread(chip->image, 1, sizeof chip->image, file) != 0;
    return fclose(file) == 0 && has_bytes;
}

static inline uint8_t font_chip_exchange(font_chip *chip, uint8_t byte) {
    if (chip->count++ < 4) {
        chip->command = chip->command << 8 | byte;
        return 0xFF;
    }
    return chip->command >> 24 == 0x03 ? chip->image[chip->command++ % sizeof chip->image] : 0xFF;
}

#endif
