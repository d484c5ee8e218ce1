/* The built-in maps against addresses worked out by hand from datasheets and public drivers. */
#include "tests/fonts/chip/socket.h"

static uint8_t image[2 << 20];
static chip_socket s;

typedef struct sample {
    const char *face;
    uint32_t character; /* Or a code of `encoding`. */
    uint32_t address;   /* Of the first read, or ABSENT. */
    size_t size;        /* Of that read. */
    const gw_encoding *encoding;
} sample;

#define ABSENT UINT32_MAX
#define GB &gw_encoding_chip_gb
#define JIS &gw_encoding_chip_euc_jp
#define check(map, ...) check_samples(map, (const sample[]){__VA_ARGS__, {0}})

static void check_samples(const gw_chip_map *map, const sample *samples) {
    memset(image, 0xFF, sizeof image);
    for (const sample *each = samples; each->character != 0; each++) {
        gw_glyph glyph;
        uint32_t character = each->encoding != NULL
                                 ? decode_pair(each->encoding, (uint16_t)each->character)
                                 : each->character;
        socket_open(&s, (gw_chip_config){map, .face = each->face, .routes = ALL_ROUTES}, image,
                    sizeof image);
        socket_find(&s, character, NULL, &glyph);
        assert_int_equal(s.reads > 0 ? s.first_address : ABSENT, each->address);
        if (each->address != ABSENT) {
            assert_int_equal(s.last_size, each->size);
        }
    }
}

static void gt21l16t1w(void **state) {
    check(&gw_chip_gt21l16t1w, {NULL, 0xA1A7, 0xC0, 32, GB}, {NULL, 0xA2A1, 0xBC0, 32, GB},
          {NULL, 0xB0A1, 0x81C0, 32, GB}, {NULL, 0xB2D7, 0xA000, 32, GB},
          {NULL, 0xF9A9, 0x3DC80, 32, GB}, {NULL, 0xF9AA, ABSENT, 0, GB},
          {NULL, 0xB0FF, ABSENT, 0, GB}, {NULL, 0xAAA1, ABSENT, 0, GB},
          {NULL, u'¨', 0xC0, 32, NULL}, {NULL, u'啊', 0x81C0, 32, NULL},
          {NULL, u'滄', 0xA000, 32, NULL}, {NULL, 'A', 0x51D88, 8, NULL},
          {"7x8", 'A', 0x51D88, 8, NULL}, {"7x8", 0x7F, ABSENT, 0, NULL},
          {"7x8", u'啊', ABSENT, 0, NULL}, {"15x16", 'A', ABSENT, 0, NULL},
          {NULL, u'溫', ABSENT, 0, NULL});
}

static void gt20l16s1y(void **state) {
    check(&gw_chip_gt20l16s1y, {NULL, u'啊', 0x69C0, 32, NULL}, {NULL, 0xA9A1, 0x2340, 32, GB},
          {NULL, 0xA4A1, ABSENT, 0, GB}, {NULL, 'A', 0x3B9D0, 16, NULL},
          {NULL, 0xABA1, 0x3BDC0, 16, GB}, {"5x7", 'A', 0x3C0C8, 8, NULL},
          {"7x8", 'A', 0x67C8, 8, NULL}, {"p16", 'A', 0x3C722, 34, NULL},
          {"8x16-bold", 'A', 0x3D190, 16, NULL}, {"times-16", 'A', 0x3D9E2, 34, NULL});
}

static void gt21l16s2w_and_s2y(void **state) {
    for (int i = 0; i < 2; i++) {
        check(i == 0 ? &gw_chip_gt21l16s2w : &gw_chip_gt21l16s2y, {NULL, u'啊', 0x69C0, 32, NULL},
              {"12", u'啊', 0x3F2C0, 24, NULL}, {"12", 'A', 0x66ECC, 12, NULL},
              {"p12", 'A', 0x6769A, 26, NULL}, {"unicode-16", u'一', 0x68836, 2, NULL},
              {"unicode-12", 0xFFE5, 0x7278E, 2, NULL});
    }
}

static void gt20l16j1y(void **state) {
    check(&gw_chip_gt20l16j1y, {NULL, u'亜', 43584, 32, NULL}, {NULL, 0xCFD3, 138432, 32, JIS},
          {NULL, 0xD0A1, 138464, 32, JIS}, {NULL, 0xF4A6, 246912, 32, JIS},
          {NULL, 0xF4A7, ABSENT, 0, JIS}, {NULL, u'あ', 9056, 32, NULL},
          {NULL, 'A', 256496, 16, NULL});
}

static void gt30l32s4w(void **state) {
    check(&gw_chip_gt30l32s4w, {"12", u'啊', 0x4F50, 24, NULL}, {NULL, u'啊', 0x33390, 32, NULL},
          {"24", u'啊', 0x76F80, 72, NULL}, {"32", u'啊', 0x108600, 128, NULL},
          {"12", 'A', 0x1DBF8C, 12, NULL}, {"24", 'A', 0x1E0530, 48, NULL},
          {"32", 'A', 0x1E6290, 64, NULL}, {"p24", 'A', 0x1E2C5A, 74, NULL},
          {"times-32", 'A', 0x1EDB52, 130, NULL}, {NULL, 0xACA2, 0x1F2890, 16, GB});
}

static void gt30l24t3y(void **state) {
    check(&gw_chip_gt30l24t3y, {"12", u'啊', 0x3E10, 24, NULL}, {NULL, u'啊', 0x64780, 32, NULL},
          {"24", u'啊', 0xE9FF0, 72, NULL}, {NULL, 0xA440, 0x1942B4, 2, &gw_encoding_chip_big5},
          {NULL, 0xA1A1, 0x193F84, 2, &gw_encoding_chip_big5},
          {"gb12345-16", 0xB1A1, 0x190A14, 2, GB}, {"unicode-16", u'一', 0x19C7A6, 2, NULL},
          {"unicode-16", 0xFFE5, 0x1A701E, 2, NULL}, {"5x7", ' ', 0x1A73CC, 8, NULL},
          {"p24", '!', 0x1A9E96, 74, NULL});
}

/* Symbols are counted from slot 27484, at their places in the list of a public driver. */
static void gt23l16u2w(void **state) {
    check(&gw_chip_gt23l16u2w, {NULL, 0x3400, 0xA76B8, 32, NULL},
          {NULL, u'是', 0xA76B8 + (0x662F - 0x344A) * 32, 32, NULL},
          {"12", 0x9FA5, 27483 * 24, 24, NULL}, {"11x12", 0xA1, 27484 * 24, 24, NULL},
          {"12", 0x2237, (27484 + 320) * 24, 24, NULL},
          {"12", 0x3000, (27484 + 538) * 24, 24, NULL},
          {"12", 0x30AD, (27484 + 672) * 24, 24, NULL},
          {"12", 0xFF01, (0xFF01 - 0x8FC9) * 24, 24, NULL},
          {"12", 0xFFE5, (27484 + 1087) * 24, 24, NULL}, {NULL, 0x3004, ABSENT, 0, NULL},
          {NULL, 'A', 0x1885E8, 16, NULL}, {"7x8", 'A', 0x188FE0, 8, NULL},
          {"5x7", '!', 0x188BE0, 8, NULL}, {NULL, u'é', 0x18AFE8, 16, NULL},
          {NULL, u'Ω', 0x18C668, 16, NULL}, {NULL, u'Ж', 0x18CA38, 16, NULL},
          {NULL, 0xACA1, 0x18D888, 16, GB}, {"unicode-p12", 0x400, 0x19AD22 + 425 * 26, 26, NULL},
          {"unicode-p16", 0x4E9, 0x1A2F36 - 34, 34, NULL}, {NULL, 0x6F9, 0x1A506A - 34, 34, NULL},
          {"12", 0x600, 0x1AA0E6, 26, NULL});
}

static void a_dollar_is_never_drawn_as_a_yuan(void **state) {
    check(&gw_chip_gt30l32s4w, {NULL, u'¥', 0x1DD7C0, 16, NULL}, {NULL, u'‾', 0x1DDD60, 16, NULL},
          {NULL, '$', 0x1DE608, 34, NULL}, {"8x16", '~', 0x1DF1FC, 34, NULL},
          {NULL, '%', 0x1DD7D0, 16, NULL}, {"32", u'¥', 0x1E5B50, 64, NULL},
          {"16x32", '$', 0x1E9BD8, 130, NULL}, {"5x7", '$', 0x1DDFA0, 8, NULL});
    check(&gw_chip_gt20l16s1y, {NULL, u'¥', 0x3B800, 16, NULL}, {NULL, '$', 0x3C348, 34, NULL});
    check(&gw_chip_gt21l16s2w, {"12", u'¥', 0x66D70, 12, NULL}, {"12", '$', 0x673A8, 26, NULL});
}

static void letters_of_8x16_stand_on_row_12_of_a_line_of_16(void **state) {
    const gw_chip_map *const maps[] = {
        &gw_chip_gt20l16s1y, &gw_chip_gt21l16s2w, &gw_chip_gt21l16s2y, &gw_chip_gt20l16j1y,
        &gw_chip_gt30l32s4w, &gw_chip_gt30l24t3y, &gw_chip_gt23l16u2w};
    for (size_t i = 0; i < 2 * COUNT(maps); i++) {
        bool has_letters = i % 2 == 0;
        socket_open(&s, (gw_chip_config){maps[i / 2], .face = has_letters ? "16" : "15x16"}, image,
                    sizeof image);
        assert_int_equal(s.chip.font.baseline, has_letters ? 12 : 14);
        assert_int_equal(s.chip.font.line_height, 16);
    }
}

static void hzk16(void **state) {
    check(&gw_chip_hzk16, {NULL, u'啊', 1410 * 32, 32, NULL}, {NULL, 0xF7FE, 261664, 32, GB});
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(gt21l16t1w),
        cmocka_unit_test(gt20l16s1y),
        cmocka_unit_test(gt21l16s2w_and_s2y),
        cmocka_unit_test(gt20l16j1y),
        cmocka_unit_test(gt30l32s4w),
        cmocka_unit_test(gt30l24t3y),
        cmocka_unit_test(gt23l16u2w),
        cmocka_unit_test(a_dollar_is_never_drawn_as_a_yuan),
        cmocka_unit_test(letters_of_8x16_stand_on_row_12_of_a_line_of_16),
        cmocka_unit_test(hzk16),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
