/* What every test includes: cmocka, the whole core, and seeded random numbers. */
#ifndef TESTS_SUPPORT_TEST_H
#define TESTS_SUPPORT_TEST_H

#include <glyphwire/glyphwire.h>

#include <setjmp.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <cmocka.h>

#define COUNT(array) (sizeof(array) / sizeof((array)[0]))

#define assert_status(call, expected) assert_string_equal(gw_status_name(call), #expected)
#define assert_ok(call) assert_status(call, GW_OK)

/* The same sequence on every machine. Any seed will do. */
uint32_t random_next(uint64_t *seed);

/* From `low` to `high`, both included. */
int random_between(uint64_t *seed, int low, int high);

/* The pixel that a panel was sent, from the red, green and blue that its emulator shows. */
static inline int rgb565_of(const uint8_t *rgb) {
    return rgb[0] >> 3 << 11 | rgb[1] >> 2 << 5 | rgb[2] >> 3;
}

#endif
