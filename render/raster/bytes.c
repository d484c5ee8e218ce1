/* The loop that every fill ends in. */
#include "render/raster/formats.h"

void gw_apply_bytes(uint8_t *to, size_t count, uint32_t clears, uint32_t flips) {
    const gw_bit_op op = {clears, flips};
    if (count >= 8U) {
        for (; !gw_can_load(to); count--) {
            gw_apply_byte(to++, op);
        }
        for (; clears == UINT32_MAX && count >= 20U; count -= 16U, to += 16) {
            gw_store(to, flips);
            gw_store(to + 4, flips);
            gw_store(to + 8, flips);
            gw_store(to + 12, flips);
        }
        const uint8_t *end = to + (count & ~(size_t)3);
        do {
            gw_store(to, (gw_load(to) & ~clears) ^ flips);
        } while ((to += 4) != end);
        if ((count %= 4U) == 0U) {
            return;
        }
    }
    do {
        gw_apply_byte(&to[--count], op);
    } while (count != 0U);
}
