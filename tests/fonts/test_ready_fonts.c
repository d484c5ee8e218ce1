/* The fonts of <glyphwire/fonts.h>. */
#include "tests/support/installed_fonts.h"

#include <iconv.h>

typedef gw_status opener(gw_pack *pack);

static void assert_draws(opener *open, const char *string) {
    gw_pack pack;
    assert_ok(open(&pack));
    assert_ok(gw_pack_verify(&pack));
    const gw_text_metrics metrics = measure_in(&pack.font, string);
    assert_int_equal(metrics.notes, 0);
    assert_true(metrics.ink.top >= 0 && metrics.ink.bottom <= pack.font.line_height);
    assert_true(metrics.ink.right > metrics.width / 2);
}

static void each_draws_its_languages_inside_its_line(void **state) {
    static opener *const european[] = {gw_font_sans_10_open,   gw_font_sans_12_open,
                                       gw_font_sans_16_open,   gw_font_bold_12_open,
                                       gw_font_fixed_5x8_open, gw_font_fixed_6x13_open};
    for (size_t i = 0; i < COUNT(european); i++) {
        assert_draws(european[i], "„Größe“ Ångström Zażółć Ģĺș İğ Ρυθμίσεις Йод ґї 5 € → 23°…");
    }
    assert_draws(gw_font_icons_16_open, GW_ICON_HOME GW_ICON_WIFI GW_ICON_BATTERY_FULL);
    assert_draws(gw_font_icons_24_open, GW_ICON_HOME GW_ICON_WIFI GW_ICON_BATTERY_FULL);
    assert_draws(gw_font_arabic_hebrew_16_open, "הגדרות (5) الإعدادات، گچ پژ ۱۲ ٹھیک ہے؟");
    assert_draws(gw_font_chinese_16_open, "电池电量低，请连接充电器。（85%）");
    assert_draws(gw_font_chinese_traditional_16_open, "電池電量不足，請連接「充電器」。");
    assert_draws(gw_font_japanese_12_open, "バッテリーの残量が少なく、曖昧な語彙です。23°C");
    assert_draws(gw_font_korean_12_open, "배터리가 부족합니다. 85%");
}

static void digits_are_tabular_and_fill_their_line(void **state) {
    static opener *const sizes[] = {gw_font_digits_24_open, gw_font_digits_32_open,
                                    gw_font_digits_48_open};
    for (size_t i = 0; i < COUNT(sizes); i++) {
        gw_pack pack;
        assert_draws(sizes[i], "-12.5°C +3,4% 9:07 PM 6/8");
        assert_ok(sizes[i](&pack));
        const gw_text_metrics eights = measure_in(&pack.font, "88:88");
        assert_true(eights.width <= 128 && eights.ink.top <= 1);
        for (int n = 0; n < 100; n++) {
            char time[8];
            (void)snprintf(time, sizeof time, "%02d:%02d", n, n);
            assert_int_equal(measure_in(&pack.font, time).width, eights.width);
        }
    }
}

static void arabic_joins_as_in_its_source(void **state) {
    gw_pack pack;
    assert_ok(gw_font_arabic_hebrew_16_open(&pack));
    gw_font *fonts[] = {&pack.font, open_font(UNIFONT_HEX)};
    uint8_t pixels[2][GW_PAGES_MEMORY(128, 16)] = {{0}};
    for (int i = 0; i < 2; i++) {
        gw_canvas canvas;
        assert_ok(gw_canvas_init(&canvas, &gw_pixels_pages, (gw_rect){0, 0, 128, 16}, pixels[i],
                                 sizeof pixels[i]));
        assert_ok(gw_text_draw(&(gw_text){.string = "سلام پیش 12 אב", .font = fonts[i]}, &canvas,
                               GW_INK_SET));
    }
    assert_memory_equal(pixels[0], pixels[1], sizeof pixels[0]);
    gw_font_file_close(fonts[1]);
}

/* How many of the characters that libc decodes from these codes are in the font. */
static int count_held(opener *open, const char *encoding, unsigned first, unsigned last) {
    gw_pack pack;
    assert_ok(open(&pack));
    iconv_t converter = iconv_open("WCHAR_T", encoding);
    int count = 0;
    for (unsigned code = first; code <= last; code++) {
        char bytes[] = {(char)(code >> 8), (char)code};
        wchar_t character;
        char *in = bytes;
        char *out = (char *)&character;
        count += iconv(converter, &in, &(size_t){2}, &out, &(size_t){sizeof character}) == 0 &&
                 !lacks(&pack.font, (uint32_t)character);
    }
    assert_int_equal(iconv_close(converter), 0);
    return count;
}

/* The counts are those of the standards. */
static void the_common_characters_are_all_there(void **state) {
    assert_int_equal(count_held(gw_font_chinese_16_open, "GB2312", 0xB0A1, 0xD7FE), 3755);
    assert_int_equal(count_held(gw_font_chinese_traditional_16_open, "BIG5", 0xA440, 0xC67E), 5401);
    assert_int_equal(count_held(gw_font_japanese_12_open, "EUC-JP", 0xB0A1, 0xCFFE), 2965);
    assert_int_equal(count_held(gw_font_korean_12_open, "EUC-KR", 0xB0A1, 0xC8FE), 2350);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_draws_its_languages_inside_its_line),
        cmocka_unit_test(digits_are_tabular_and_fill_their_line),
        cmocka_unit_test(arabic_joins_as_in_its_source),
        cmocka_unit_test(the_common_characters_are_all_there),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
