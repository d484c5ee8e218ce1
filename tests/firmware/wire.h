/* Two ends for a bus: one that only counts, and one that keeps the controller's RAM. */
#ifndef TESTS_FIRMWARE_WIRE_H
#define TESTS_FIRMWARE_WIRE_H

#include <glyphwire/bus.h>

void wire_delay(void *context, uint32_t microseconds);

/* `context` is a uint32_t that adds up the lengths. */
gw_status wire_count(void *context, const gw_transfer *transfer);

/* Just enough of an SSD1306 to follow page-mode writes. The strict emulators need a heap. */
typedef struct wire_glass {
    uint8_t ram[8][128];
    uint8_t page, column, start_page, arguments_owed;
    uint32_t bytes;
    uint32_t transfers;
    uint32_t stream_crc; /* Of every byte sent, for the controllers that it cannot follow. */
} wire_glass;

/* `context` is a wire_glass. */
gw_status wire_decode(void *context, const gw_transfer *transfer);

/* Continues zlib's CRC-32 over the picture, as 1,024 bytes of pages. */
uint32_t wire_picture_crc(const wire_glass *glass, uint32_t crc);

#endif
