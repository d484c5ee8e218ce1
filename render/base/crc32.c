#include "render/base/crc32.h"

#define POLYNOMIAL UINT32_C(0xEDB88320)

/* A bit at a time: it runs once, at start-up, and a table would cost a kilobyte. */
uint32_t gw_crc32(uint32_t crc, const uint8_t *bytes, size_t size) {
    crc = ~crc;
    for (size_t i = 0; i < size; i++) {
        crc ^= bytes[i];
        for (int bit = 0; bit < 8; bit++) {
            crc = crc >> 1 ^ (POLYNOMIAL & (0U - (crc & 1U)));
        }
    }
    return ~crc;
}
