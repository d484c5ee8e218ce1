/* gw_format(), against the C library's snprintf() wherever the two promise the same. */
#include "tests/support/test.h"

#include "render/text/utf8.h"

#include <float.h>
#include <limits.h>
#include <math.h>

/* The formats are made at run time, or are wrong on purpose. */
#pragma GCC diagnostic ignored "-Wformat"
#pragma GCC diagnostic ignored "-Wmissing-field-initializers"
#pragma GCC diagnostic ignored "-Wformat-extra-args"

#define PICK(seed, ...)                                                                            \
    ((const char *[]){__VA_ARGS__})[random_next(seed) % COUNT(((const char *[]){__VA_ARGS__}))]

#define assert_formats(size, status, expected, ...)                                                \
    do {                                                                                           \
        char out[size];                                                                            \
        assert_status(gw_format(out, sizeof out, __VA_ARGS__), status);                            \
        assert_string_equal(out, expected);                                                        \
    } while (0)

static gw_status (*vformat)(char *, size_t, const char *, va_list) = gw_vformat;

static void compare(size_t size, const char *format, ...) {
    char expected[1024];
    char *out = malloc(size);
    va_list arguments;
    va_start(arguments, format);
    gw_status status = vformat(out, size, format, arguments);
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

/* Layout's clusters pass Unicode's own tests, and the cut knows nothing of them. */
static bool is_boundary(const char *text, size_t offset) {
    size_t at = 0;
    while (at < offset) {
        at = gw_text_next_cluster(text, strlen(text), at);
    }
    return at == offset;
}

static void check_every_cut(const char *text, bool is_the_last) {
    size_t last = 0;
    for (size_t room = 0; room < strlen(text); room++) {
        char out[256];
        assert_status(gw_format(out, room + 1, "%s", text), GW_ERR_TRUNCATED);
        last = is_boundary(text, room) ? room : last;
        if (!is_boundary(text, strlen(out)) || (is_the_last && strlen(out) != last)) {
            fail_msg("\"%s\" was cut to \"%s\" in %zu bytes", text, out, room);
        }
    }
}

static void no_character_is_cut_from_its_cluster(void **state) {
    static const char *const around[][2] = {{"a", "a"},       {"क", "क"},       {"😀", "😀"},
                                            {"\u1100", "가"}, {"가", "\u11A8"}, {"क्", "क"}};
    for (uint32_t code = 1; code <= 0xE1000;
         code += code < 0x20000 || code >= 0xE0000 ? 1 : 0x100) {
        uint8_t bytes[5] = {0};
        (void)gw_utf8_put(bytes, code);
        for (size_t i = 0; i < COUNT(around); i++) {
            char text[32];
            (void)sprintf(text, "%s%s%s", around[i][0], (char *)bytes, around[i][1]);
            check_every_cut(text, false);
        }
    }
}

static void common_scripts_lose_no_more_than_they_must(void **state) {
    static const char *const texts[] = {
        "Gro\u0308ße Tiếng Việt\r\nЯзык ελληνικά",
        "הַגְדָּרוֹת الإِعْدَادَات ۱۲",
        "स्वागत है। क्षत्रिय १२ স্বাগতম தமிழ்நாடு",
        "การตั้งค่า น้ำ",
        "設定か\u3099、한국어 \u1112\u1161\u11AB\u1100\u1161 𠮷",
        "👩\u200D🚀👍🏽🇩🇪🇫🇷🇯🇵❤\uFE0F\xFF\xE2\x82!"};
    for (size_t i = 0; i < COUNT(texts); i++) {
        check_every_cut(texts[i], true);
    }
    assert_formats(24, GW_ERR_TRUNCATED, "ភាសា", "ភាសា ខ្មែរ");
}

static double random_double(uint64_t *seed) {
    static const double edges[] = {0.0,     -0.0,    0.5,      1.5, 2.5,  0.25, 9.995,  99.5,
                                   DBL_MAX, DBL_MIN, INFINITY, NAN, 1e23, 0.05, 5e-324, -INFINITY};
    uint64_t bits = (uint64_t)random_next(seed) << 32 | random_next(seed);
    double any;
    memcpy(&any, &bits, sizeof any);
    const double kinds[] = {any, edges[bits % COUNT(edges)], (int16_t)bits / 64.0,
                            (int32_t)bits / 1000.0};
    return kinds[random_next(seed) % COUNT(kinds)];
}

static void reals_match_the_c_library(void **state) {
    uint64_t seed = 2;
    vformat = gw_vformat_real;
    for (int round = 0; round < 20000; round++) {
        char format[32];
        (void)sprintf(format, "%%%s%s%s%s|%%d", PICK(&seed, "", "-", "+", " ", "#", "0", "+0"),
                      PICK(&seed, "", "2", "9"),
                      PICK(&seed, "", ".0", ".1", ".2", ".3", ".17", ".290"),
                      PICK(&seed, "f", "F", "lf"));
        compare(round % 5 == 0 ? 6 : 1024, format, random_double(&seed), round);
    }
    compare(64, "%3$s %2$*1$.1f %4$.2f", 6, -0.25, "at", 1.005);
    assert_formats(32, GW_ERR_FORMAT, "a", "a%2$d%1$f", 1.0, 2);
}

static void fixed_point_matches_the_c_library(void **state) {
    uint64_t seed = 3;
    char out[GW_FIXED_SIZE];
    for (int round = 0; round < 20000; round++) {
        int32_t value = (int32_t)random_long(&seed);
        int decimals = random_between(&seed, 0, GW_FIXED_DECIMALS_MAX);
        double scale = 1;
        for (int i = 0; i < decimals; i++) {
            scale *= 10;
        }
        char expected[64];
        (void)sprintf(expected, "%.*f", decimals, value / scale);
        assert_string_equal(gw_fixed(out, value, (uint8_t)decimals), expected);
    }
    assert_string_equal(gw_fixed(out, -5, 1), "-0.5");
    assert_string_equal(gw_fixed(out, 1, GW_FIXED_DECIMALS_MAX + 1), "");
}

static void braces_take_names_and_numbers(void **state) {
    static const gw_argument values[] = {
        {"who", "Zoë"},    {"n", NULL, -5, 1},    {NULL, NULL, 7},    {"%1", "one"},
        {"%12", "twelve"}, {"%{count}", NULL, 3}, {"{{user}}", "{0}"}};
    static const char *const cases[][3] = {
        {"{n} {who} {2}{0}", "-0.5 Zoë 7Zoë", "GW_OK"},
        {"{}, {} }", "Zoë, -0.5 }", "GW_OK"},
        {"{{{n}}} {{0}} 5%", "{-0.5} {0} 5%", "GW_OK"},
        {"%12 %1 %{count}{{user}}", "twelve one 3{0}", "GW_OK"},
        {"a{wh}", "a", "GW_ERR_FORMAT"},
        {"a{7}", "a", "GW_ERR_FORMAT"},
        {"a{0:d}", "a", "GW_ERR_FORMAT"},
        {"a{18446744073709551616}", "a", "GW_ERR_FORMAT"},
        {"a{", "a", "GW_ERR_FORMAT"},
        {"123456789012{who}", "123456789012Zo", "GW_ERR_TRUNCATED"}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        char out[16];
        gw_status status = gw_format_braces(out, sizeof out, cases[i][0], values, COUNT(values));
        assert_string_equal(out, cases[i][1]);
        assert_string_equal(gw_status_name(status), cases[i][2]);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(random_formats_match_the_c_library),
        cmocka_unit_test(characters_are_code_points),
        cmocka_unit_test(text_is_cut_at_a_cluster),
        cmocka_unit_test(what_is_not_known_ends_the_text),
        cmocka_unit_test(no_character_is_cut_from_its_cluster),
        cmocka_unit_test(common_scripts_lose_no_more_than_they_must),
        cmocka_unit_test(reals_match_the_c_library),
        cmocka_unit_test(fixed_point_matches_the_c_library),
        cmocka_unit_test(braces_take_names_and_numbers),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
