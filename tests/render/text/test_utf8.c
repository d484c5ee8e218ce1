/* Decoding and encoding UTF-8, against libunistring. */
#include "render/text/utf8.h"
#include "tests/support/test.h"

#include <unistr.h>

/* The first and last byte of every range in the standard's table of well-formed sequences. */
static const uint8_t edges[] = {0x00, 0x7F, 0x80, 0x8F, 0x90, 0x9F, 0xA0, 0xBF, 0xC0,
                                0xC1, 0xC2, 0xDF, 0xE0, 0xE1, 0xEC, 0xED, 0xEE, 0xEF,
                                0xF0, 0xF1, 0xF3, 0xF4, 0xF5, 0xF8, 0xFF};

static void every_character_round_trips(void **state) {
    for (uint32_t code = 0; code <= 0x10FFFF; code = code == 0xD7FF ? 0xE000 : code + 1) {
        uint8_t expected[4];
        uint8_t bytes[4];
        size_t size = gw_utf8_put(bytes, code);
        assert_int_equal(size, u8_uctomb(expected, code, sizeof expected));
        assert_memory_equal(bytes, expected, size);
        const uint8_t *at = bytes;
        assert_int_equal(gw_utf8_next(&at, bytes + size), code);
        assert_ptr_equal(at, bytes + size);
    }
}

/* Whether some well-formed character starts with these bytes. */
static bool can_be_completed(const uint8_t *bytes, size_t size) {
    uint8_t low[4] = {0x80, 0x80, 0x80, 0x80};
    uint8_t high[4] = {0xBF, 0xBF, 0xBF, 0xBF};
    memcpy(low, bytes, size);
    memcpy(high, bytes, size);
    return u8_mblen(low, 4) >= (int)size || u8_mblen(high, 4) >= (int)size;
}

static void check_first_character(const uint8_t *bytes, size_t size) {
    uint8_t *exact = malloc(size); /* For the sanitizer. */
    memcpy(exact, bytes, size);
    ucs4_t expected;
    u8_mbtouc(&expected, exact, size);
    size_t subpart = 1;
    while (subpart < size && can_be_completed(exact, subpart + 1)) {
        subpart++;
    }
    const uint8_t *at = exact;
    assert_int_equal(gw_utf8_next(&at, exact + size), expected);
    assert_int_equal(at - exact, subpart);
    free(exact);
}

static void each_maximal_invalid_subpart_is_one_replacement(void **state) {
    const size_t n = COUNT(edges);
    for (size_t i = 0; i < n * n * n * n; i++) {
        uint8_t bytes[] = {edges[i % n], edges[i / n % n], edges[i / n / n % n],
                           edges[i / n / n / n]};
        for (size_t size = 1; size <= sizeof bytes; size++) {
            check_first_character(bytes, size);
        }
    }
}

static void a_terminator_ends_a_cut_sequence(void **state) {
    static const uint8_t cut[] = {0xF0, 0x9F, 0x98, 0};
    const uint8_t *at = cut;
    assert_int_equal(gw_utf8_next(&at, NULL), GW_REPLACEMENT);
    assert_ptr_equal(at, cut + 3);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_character_round_trips),
        cmocka_unit_test(each_maximal_invalid_subpart_is_one_replacement),
        cmocka_unit_test(a_terminator_ends_a_cut_sequence),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
