/* The readers of an ESP8266's flash, which take whole words apart. They are little-endian. */
#include "tests/support/test.h"

#include "render/base/progmem.h"

_Alignas(4) static const uint8_t table[12] = {0x81, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 0xFC};

static void every_alignment_gives_the_right_bytes(void **state) {
    for (size_t at = 0; at <= 8; at++) {
        const uint8_t *bytes = table + at;
        uint8_t copy[4];
        assert_memory_equal(gw_progmem_copy(copy, bytes, sizeof copy), bytes, sizeof copy);
        assert_int_equal(gw_progmem_u16(bytes), bytes[0] + 256U * bytes[1]);
        assert_int_equal(gw_progmem_u32(bytes) >> 16, bytes[2] + 256U * bytes[3]);
    }
}

static void fetching_keeps_the_type(void **state) {
    _Alignas(4) static const int16_t negative[2] = {-5, -300};
    static const uint32_t wide[1] = {0xDEADBEEF};
    assert_int_equal(GW_FETCH(negative[1]), -300);
    assert_int_equal(GW_FETCH(wide[0]), 0xDEADBEEF);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_alignment_gives_the_right_bytes),
        cmocka_unit_test(fetching_keeps_the_type),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
