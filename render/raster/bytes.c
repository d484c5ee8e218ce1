/* The loop that every wide fill ends in. */
#include "render/raster/formats.h"

uint8_t *gw_apply_words(uint8_t *to, const uint8_t *end, uint32_t clears, uint32_t flips) {
    for (; !gw_can_load(to); to++) {
        gw_apply_byte(to, (gw_bit_op){clears, flips});
    }
    const uint8_t *last = end - 4;
    /* Wiping a frame needs no reading. */
    for (; clears == UINT32_MAX && last - to >= 16; to += 16) {
        gw_store(to, flips);
        gw_store(to + 4, flips);
        gw_store(to + 8, flips);
        gw_store(to + 12, flips);
    }
    do {
        gw_store(to, (gw_load(to) & ~clears) ^ flips);
    } while ((to += 4) <= last);
    return to;
}
