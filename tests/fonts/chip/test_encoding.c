/* Legacy text and the routes, against the C library's iconv. */
#include "tests/fonts/chip/socket.h"

#include <iconv.h>

/* The character that iconv makes of exactly these two bytes, or U+FFFD. */
static uint32_t iconv_pair(iconv_t converter, uint16_t code) {
    char in[] = {(char)(code >> 8), (char)code};
    uint8_t out[4];
    char *from = in;
    char *to = (char *)out;
    size_t left = sizeof in;
    size_t room = 2;
    bool whole = iconv(converter, &from, &left, &to, &room) == 0 && room == 0;
    return whole ? (uint32_t)(out[0] << 8 | out[1]) : 0xFFFD;
}

static bool is_ideograph(uint32_t character) {
    return character >= 0x4E00 && character <= 0x9FFF;
}

/* Returns how many codes give ideographs. Vendors disagree on a few symbols; at most this many. */
static size_t compare(const gw_encoding *encoding, const char *name, uint16_t last,
                      size_t disputed) {
    iconv_t converter = iconv_open("UTF-16BE", name);
    size_t ideographs = 0;
    size_t differing = 0;
    for (uint32_t code = 0x8100; code <= last; code++) {
        uint32_t expected = iconv_pair(converter, (uint16_t)code);
        uint32_t got = decode_pair(encoding, (uint16_t)code);
        if (expected != 0xFFFD && (expected < 0xE000 || expected > 0xF8FF)) {
            differing += got != expected;
            assert_true(got == expected || !is_ideograph(expected));
        }
        assert_true(got == expected || !is_ideograph(got));
        ideographs += is_ideograph(got);
    }
    iconv_close(converter);
    assert_in_range(differing, 0, disputed);
    return ideographs;
}

static void every_pair_decodes_as_iconv_has_it(void **state) {
    /* The standards' counts, and the ideographs among each one's symbols. */
    assert_int_equal(compare(&gw_encoding_gb2312, "GB2312", 0xFFFF, 0), 6763);
    assert_int_equal(compare(&gw_encoding_euc_jp, "EUC-JP", 0xFFFF, 0), 6355 + 1);
    assert_int_equal(compare(&gw_encoding_shift_jis, "SHIFT_JIS", 0xFFFF, 0), 6355 + 1);
    assert_int_equal(compare(&gw_encoding_big5, "BIG5", 0xF9D5, 1), 5401 + 7652 - 2 + 12);
}

static size_t count_reached(const gw_encoding *encoding, uint16_t first, uint16_t last) {
    static uint8_t image[0x52000];
    static chip_socket s;
    memset(image, 1, sizeof image);
    socket_open(&s, (gw_chip_config){&gw_chip_gt21l16t1w, .routes = {&gw_route_gb12345}}, image,
                sizeof image);
    size_t count = 0;
    for (uint32_t code = first; code <= last; code++) {
        gw_glyph glyph;
        count += socket_find(&s, decode_pair(encoding, (uint16_t)code), NULL, &glyph) == GW_OK;
    }
    return count;
}

static void legacy_text_reaches_the_published_table(void **state) {
    assert_int_equal(count_reached(&gw_encoding_gb12345, 0xB0A1, 0xFEFE), 6866);
    assert_int_equal(count_reached(&gw_encoding_big5, 0xA440, 0xC67E), 4911);
    assert_int_equal(count_reached(&gw_encoding_euc_jp, 0xB0A1, 0xCFD3), 2423);
    assert_int_equal(count_reached(&gw_encoding_euc_jp, 0xB0A1, 0xF4A6), 4747);
}

/* A table with a one-byte record for every code shows which code a route gave. */
static void routes_undo_their_encodings(void **state) {
    static const gw_encoding *const encodings[][2] = {
        [GW_CHARSET_GB12345] = {&gw_encoding_gb12345, &gw_encoding_chip_gb},
        [GW_CHARSET_GB2312] = {&gw_encoding_gb2312, &gw_encoding_chip_gb},
        [GW_CHARSET_BIG5] = {&gw_encoding_big5, &gw_encoding_chip_big5},
        [GW_CHARSET_JIS] = {&gw_encoding_euc_jp, &gw_encoding_chip_euc_jp}};
    static uint8_t image[94 * 157];
    static chip_socket s;
    memset(image, 1, sizeof image);
    for (uint8_t charset = GW_CHARSET_GB12345; charset <= (uint8_t)GW_CHARSET_JIS; charset++) {
        gw_chip_range all = {charset == GW_CHARSET_BIG5 ? 0xA140 : 0xA1A1, 0xFEFE, 0};
        gw_chip_table table = {"t",        &all,        .range_count = 1, .charset = charset,
                               .width = 8, .height = 1, .advance = 8};
        socket_open(&s, (gw_chip_config){&(gw_chip_map){&table, 1, "t"}, .routes = ALL_ROUTES},
                    image, sizeof image);
        size_t twins = 0;
        for (uint32_t code = all.first; code <= all.last; code++) {
            gw_glyph glyph;
            uint32_t character = decode_pair(encodings[charset][0], (uint16_t)code);
            if (character != 0xFFFD) {
                assert_ok(socket_find(&s, decode_pair(encodings[charset][1], (uint16_t)code), NULL,
                                      &glyph));
                uint32_t address = s.last_address;
                assert_ok(socket_find(&s, character, NULL, &glyph));
                twins += s.last_address != address;
            }
        }
        /* 十 and 卅 are BIG5 symbols too, and Windows repeats nine JIS symbols in row 13. */
        assert_int_equal(twins, charset == GW_CHARSET_BIG5 ? 2 : charset == GW_CHARSET_JIS ? 9 : 0);
    }
}

static void assert_converts(const gw_encoding *encoding, const char *legacy, const char *expected) {
    char out[64];
    char *exact = strdup(legacy);
    assert_ok(gw_to_utf8(out, 3 * strlen(legacy) + 1, encoding, exact));
    assert_string_equal(out, expected);
    free(exact);
}

static void text_converts_and_recovers_from_invalid_codes(void **state) {
    assert_converts(&gw_encoding_gb12345, "a\xB5\xE7\xD4\xB4\xA7\xA1", "a電源А");
    assert_converts(&gw_encoding_big5, "\xB9\x71\xB3\x5C!", "電許!");
    assert_converts(&gw_encoding_shift_jis, "\x95\x5C\xB1\x87\x40\\", "表ｱ①\\");
    assert_converts(&gw_encoding_euc_jp, "\xC9\xBD\x8E\xB1\x8F\xB0\xA1.", "表ｱ\uFFFD.");
    assert_converts(&gw_encoding_chip_gb, "\xA1\xA1", "\U000FA1A1");
    assert_converts(&gw_encoding_chip_big5, "\xA1\x40", "\U0010A140");
    assert_converts(&gw_encoding_chip_shift_jis, "\x81\x40\x88\x9F", "\U000F2121\U000F3021");
    assert_converts(&gw_encoding_gb12345, "\xB5\n\xFF\xAA\xA1z\xB5", "\uFFFD\n\uFFFD\uFFFDz\uFFFD");
    assert_converts(&gw_encoding_shift_jis, "\x80\xA0\x81\x7F\x81", "\uFFFD\uFFFD\uFFFD\x7F\uFFFD");
    assert_converts(&gw_encoding_euc_jp, "\x8F", "\uFFFD");
    assert_converts(&gw_encoding_euc_jp, "\x8E", "\uFFFD");
}

static void text_is_cut_at_a_character(void **state) {
    char out[8] = "x";
    assert_status(gw_to_utf8(out, 0, &gw_encoding_big5, "a"), GW_ERR_TRUNCATED);
    assert_string_equal(out, "x");
    assert_status(gw_to_utf8(out, 6, &gw_encoding_big5, "\xB9\x71\xB9\x71"), GW_ERR_TRUNCATED);
    assert_string_equal(out, "電");
    assert_ok(gw_to_utf8(out, 7, &gw_encoding_big5, "\xB9\x71\xB9\x71"));
    assert_ok(gw_to_utf8(out, 1, &gw_encoding_big5, NULL));
    assert_string_equal(out, "");
    assert_status(gw_to_utf8(out, sizeof out, NULL, "a"), GW_ERR_ARGUMENT);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_pair_decodes_as_iconv_has_it),
        cmocka_unit_test(legacy_text_reaches_the_published_table),
        cmocka_unit_test(routes_undo_their_encodings),
        cmocka_unit_test(text_converts_and_recovers_from_invalid_codes),
        cmocka_unit_test(text_is_cut_at_a_character),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
