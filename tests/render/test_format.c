/* gw_format(), against the C library's snprintf() wherever the two promise the same. */
#include "tests/support/test.h"

#include <limits.h>

/* The formats are made at run time, or are wrong on purpose. */
#pragma GCC diagnostic ignored "-Wformat"
#pragma GCC diagnostic ignored "-Wformat-extra-args"

#define PICK(seed, ...)                                                                            \
    ((const char *[]){__VA_ARGS__})[random_next(seed) % COUNT(((const char *[]){__VA_ARGS__}))]

#define assert_formats(size, status, expected, ...)                                                \
    do {                                                                                           \
        char out[size];                                                                            \
        assert_status(gw_format(out, sizeof out, __VA_ARGS__), status);                            \
        assert_string_equal(out, expected);                                                        \
    } while (0)

static void compare(size_t size, const char *format, ...) {
    char expected[256];
    char *out = malloc(size);
    va_list arguments;
    va_start(arguments, format);
    gw_status status = gw_vformat(out, size, format, arguments);
    va_end(arguments);
    va_start(arguments, format);
    int length = vsnprintf(expected, size, format, arguments);
    va_end(arguments);
    if (strcmp(out, expected) != 0 ||
        status != ((size_t)length < size ? GW_OK : GW_ERR_TRUNCATED)) {
        fail_msg("\"%s\" gave \"%s\" (%s), not \"%s\"", format, out, gw_status_name(status),
                 expected);
    }
    free(out);
}

static long random_long(uint64_t *seed) {
    static const long edges[] = {0, 1, -1, 127, 128, 32768, INT_MIN, INT_MAX, LONG_MIN, LONG_MAX};
    uint64_t bits = (uint64_t)random_next(seed) << 32 | random_next(seed);
    return bits % 3 == 0 ? edges[bits % COUNT(edges)] : (long)(bits >> random_between(seed, 0, 63));
}

/* Arguments are an int for the width, an int for the precision, an int, a long and a string. */
static void append_conversion(char *format, uint64_t *seed, int argument, bool numbered) {
    char *at = format + strlen(format);
    at += sprintf(at, "%s%%", PICK(seed, "", "a ", "%%", "1$"));
    at += numbered ? sprintf(at, "%d$", argument) : 0;
    for (int i = random_between(seed, 0, 3); i > 0; i--) {
        at += sprintf(at, "%s", argument == 5 ? "-" : PICK(seed, "-", "+", " ", "#", "0"));
    }
    if (!numbered && argument == 3) {
        at += sprintf(at, "*.*");
    } else {
        at += sprintf(at, "%s%s", PICK(seed, "", "1", "7", "24", numbered ? "*1$" : ""),
                      PICK(seed, "", "", ".", ".0", ".3", ".23", numbered ? ".*2$" : ""));
    }
    const char *size = argument == 4 ? PICK(seed, "l") : PICK(seed, "", "h", "hh");
    (void)sprintf(at, "%s%s", argument == 5 ? "" : size,
                  argument == 5 ? "s" : PICK(seed, "d", "i", "u", "x", "X", "o"));
}

static void random_formats_match_the_c_library(void **state) {
    uint64_t seed = 1;
    for (int round = 0; round < 100000; round++) {
        char format[200] = "";
        bool numbered = round % 2 != 0;
        int first = numbered ? random_between(&seed, 0, 2) : 0;
        for (int i = 0; i < 3; i++) {
            append_conversion(format, &seed, 3 + (first + i) % 3, numbered);
        }
        (void)sprintf(format + strlen(format), "%s", numbered ? "%2$d%1$d" : "");
        /* With positions, glibc pads a negative width with zeros, against the standard. */
        int width = random_between(&seed, numbered ? 0 : -12, 12);
        compare(round % 5 == 0 ? (size_t)random_between(&seed, 1, 40) : 256, format, width,
                random_between(&seed, -2, 12), (int)random_long(&seed), random_long(&seed),
                PICK(&seed, "", "x", "Hello, world"));
    }
    compare(256, "%zu %zx %zd %c%3c%-3c|", SIZE_MAX, (size_t)255, (size_t)-2, 'a', 'b', 'c');
}

static void characters_are_code_points(void **state) {
    const char *volatile absent = NULL;
    assert_formats(32, GW_OK, "°温😀", "%c%c%c", 0xB0, 0x6E29, 0x1F600);
    assert_formats(32, GW_OK, "\uFFFD\uFFFD\uFFFD|", "%c%c%c%c|", 0xD800, 0x110000, -1, 0);
    assert_formats(32, GW_OK, "  温度|é  |温", "%4s|%-3c|%.1s", "温度", 0xE9, "温度");
    assert_formats(32, GW_OK, "(null) 1234", "%s %'Id", absent, 1234);
    const char unterminated[] = {'a', 'b'};
    assert_formats(32, GW_OK, "ab", "%.*s", 2, unterminated);
}

static void text_is_cut_at_a_cluster(void **state) {
    assert_formats(6, GW_ERR_TRUNCATED, "温", "温度");
    assert_formats(7, GW_OK, "温度", "温度");
    assert_formats(7, GW_ERR_TRUNCATED, "温度", "温度計");
    assert_formats(5, GW_ERR_TRUNCATED, "caf", "cafe%c", 0x301);
    assert_formats(13, GW_ERR_TRUNCATED, "🇩🇪", "%s", "🇩🇪🇫🇷");
    assert_formats(10, GW_ERR_TRUNCATED, "नि", "निकी");
    assert_formats(1, GW_ERR_TRUNCATED, "", "a");
    assert_formats(4, GW_ERR_TRUNCATED, "1  ", "%*d", INT_MIN, 1);
    assert_formats(4, GW_ERR_TRUNCATED, "000", "%.*d", INT_MAX, 1);
    assert_status(gw_format(NULL, 0, "a"), GW_ERR_TRUNCATED);
}

static void what_is_not_known_ends_the_text(void **state) {
    static const char *const formats[] = {"a%f",    "a%n",      "a%lld",     "a%ls",
                                          "a%",     "a%0$d",    "a%2$d",     "a%17$d",
                                          "a%1$*d", "a%99999d", "a%1$.0d%d", "a%1$.0d%1$s"};
    for (size_t i = 0; i < COUNT(formats); i++) {
        assert_formats(32, GW_ERR_FORMAT, "a", formats[i], 0);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(random_formats_match_the_c_library),
        cmocka_unit_test(characters_are_code_points),
        cmocka_unit_test(text_is_cut_at_a_cluster),
        cmocka_unit_test(what_is_not_known_ends_the_text),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
