#include "tests/support/test.h"

/* The high half of Knuth's 64-bit linear congruential generator. */
uint32_t random_next(uint64_t *seed) {
    *seed = *seed * 6364136223846793005U + 1442695040888963407U;
    return (uint32_t)(*seed >> 32);
}

int random_between(uint64_t *seed, int low, int high) {
    return low + (int)(random_next(seed) % (uint32_t)(high - low + 1));
}
