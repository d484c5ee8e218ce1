/* A font chip on the flash emulator, with all that the driver needs around it. */
#ifndef TESTS_FONTS_CHIP_SOCKET_H
#define TESTS_FONTS_CHIP_SOCKET_H

#include "tests/support/test.h"

#include <glyphwire/hosted/flash_emulator.h>

/* It points into itself, so it must not be copied. */
typedef struct chip_socket {
    gw_chip chip;
    gw_flash_emulator flash;
    gw_spi_flash_config spi;
    gw_storage storage;
    gw_cache cache;
    uint8_t memory[GW_CACHE_MEMORY(64, 32)];
    uint32_t first_address, last_address; /* Of the reads of the latest socket_find(). */
    size_t last_size;
    uint32_t reads; /* Likewise. */
} chip_socket;

#define ALL_ROUTES                                                                                 \
    { &gw_route_gb12345, &gw_route_gb2312, &gw_route_big5, &gw_route_jis }

/* `config` needs no storage or cache. Any read outside the image fails the test. */
void socket_open(chip_socket *s, gw_chip_config config, const uint8_t *image, size_t size);

gw_status socket_find(chip_socket *s, uint32_t character, const char *language, gw_glyph *glyph);

/* The one character that two bytes of legacy text become. */
uint32_t decode_pair(const gw_encoding *encoding, uint16_t code);

/* A glyph as it lands on a line: bit x of a row, with the pen at column 8 under row 31. */
typedef struct imprint {
    uint64_t rows[48];
    int64_t advance; /* -1 if the font lacks the character. */
} imprint;

imprint imprint_of(gw_font *font, uint32_t character, const char *language);

/* Fills the bytes with seeded noise. */
void fill_noise(uint8_t *bytes, size_t size, uint64_t seed);

#endif
