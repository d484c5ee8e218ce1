/* What a config can ask of a font: memory, features, axes, bold, ranges and a rise. */
#include "tests/support/command.h"
#include "tests/support/installed_fonts.h"

#define RANGES(...)                                                                                \
    .ranges = (const gw_font_range[]){__VA_ARGS__},                                                \
    .range_count = COUNT(((const gw_font_range[]){__VA_ARGS__}))

static void assert_same_glyph(gw_font *font, uint32_t code_point, gw_font *other, uint32_t twin) {
    assert_int_equal(ink_sum(font, glyph_of(font, code_point)),
                     ink_sum(other, glyph_of(other, twin)));
    assert_int_equal(glyph_of(font, code_point).advance, glyph_of(other, twin).advance);
}

static void assert_refused(gw_font_file_config config, gw_status expected, const char *words) {
    gw_font *font;
    gw_error error;
    assert_string_equal(gw_status_name(gw_font_file_open(&font, &config, &error)),
                        gw_status_name(expected));
    assert_null(font);
    assert_contains(error.message, words);
}

static void every_kind_opens_from_memory(void **state) {
    static const char *const paths[] = {NOTO(""), X11_FONT("6x13"), UNIFONT_HEX, "a.gwf"};
    assert_succeeds(run("pack", "-o", "a.gwf"));
    for (size_t i = 0; i < COUNT(paths); i++) {
        gw_font *expected = open_font(paths[i]);
        size_t size;
        char *bytes = read_file(paths[i], &size);
        gw_font *font = open_font(NULL, .bytes = bytes, .size = size);
        assert_same_glyph(font, 'g', expected, 'g');
        assert_int_equal(font->line_height, expected->line_height);
        gw_font_file_close(font);
        gw_font_file_close(expected);
        assert_refused((gw_font_file_config){.bytes = bytes, .size = 50}, GW_ERR_FORMAT, "memory");
        assert_refused((gw_font_file_config){"logo", .bytes = bytes}, GW_ERR_FORMAT, "logo: ");
        free(bytes);
    }
    assert_refused((gw_font_file_config){.size = 9}, GW_ERR_ARGUMENT, "bytes");
}

/* The glyph that HarfBuzz's own tool chooses for one character. */
static unsigned long glyph_by_hb_shape(const char *path, const char *features, const char *text) {
    need_file("/usr/bin/hb-shape");
    const char *const arguments[] = {
        "/usr/bin/hb-shape", "--no-glyph-names", "--features", features, path, text, NULL};
    return strtoul(run_program("", arguments).out + 1, NULL, 10);
}

static void features_choose_the_glyphs_that_hb_shape_does(void **state) {
    static const char *const cases[][3] = {{INTER, "tnum", "1"},
                                           {INTER, "zero,ss01", "0"},
                                           {INTER, "cv05=1", "l"},
                                           {NOTO(""), "+smcp", "a"}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        gw_font *plain = open_font(cases[i][0]);
        gw_font *font = open_font(cases[i][0], .features = cases[i][1]);
        const uint32_t id = glyph_of(font, (uint8_t)cases[i][2][0]).id;
        assert_int_equal(id, glyph_by_hb_shape(cases[i][0], cases[i][1], cases[i][2]));
        assert_int_not_equal(id, glyph_of(plain, (uint8_t)cases[i][2][0]).id);
        gw_font_file_close(font);
        gw_font_file_close(plain);
    }
}

static void features_reach_words_and_pairs(void **state) {
    gw_font *kerned = open_font(NOTO(""), .pixels = 40);
    gw_font *font = open_font(NOTO(""), .pixels = 40, .features = "-kern");
    assert_int_equal(measure_in(font, "AV.").width, glyph_of(font, 'A').advance +
                                                        glyph_of(font, 'V').advance +
                                                        glyph_of(font, '.').advance);
    assert_true(measure_in(kerned, "AV.").width < measure_in(font, "AV.").width);
    gw_font_file_close(font);
    gw_font_file_close(kerned);
}

static void tabular_digits_keep_a_clock_still(void **state) {
    write_text("a.bdf", "STARTFONT 2.1\nFONT a\nSIZE 9 72 72\nFONTBOUNDINGBOX 8 9 0 0\nCHARS 2\n"
                        "STARTCHAR a\nENCODING 48\nDWIDTH 7 0\nBBX 6 1 0 0\nBITMAP\nFC\nENDCHAR\n"
                        "STARTCHAR b\nENCODING 49\nDWIDTH 3 0\nBBX 2 1 0 0\nBITMAP\nC0\nENDCHAR\n"
                        "ENDFONT\n");
    gw_font *font = open_font("a.bdf", .features = "tnum");
    assert_true(glyph_of(font, '1').advance == 7 && glyph_of(font, '1').left == 2);
    gw_font_file_close(font);
    for (uint16_t pixels = 9; pixels <= 32; pixels++) {
        font = open_font(INTER, .pixels = pixels, .features = "tnum");
        for (int i = 0; i < 100; i++) {
            char time[16];
            (void)snprintf(time, sizeof time, "%02d:%02d.%d", i, i, i % 10);
            assert_int_equal(measure_in(font, time).width, measure_in(font, "00:00.0").width);
        }
        gw_font_file_close(font);
    }
}

static void an_axis_takes_any_value(void **state) {
    gw_font *black = open_font(INTER, .face = 9 << 16, .pixels = 100, .bits = 4);
    gw_font *font = open_font(INTER, .pixels = 100, .bits = 4, .variations = "wght=900");
    assert_same_glyph(font, 'g', black, 'g');
    assert_int_equal(measure_in(font, "AVATAR").width, measure_in(black, "AVATAR").width);
    gw_font_file_close(font);
    gw_font_file_close(black);
    static const char *const weights[] = {"wght=400", "wght=455", "wght=510.5", "wght=650"};
    for (size_t i = 0, thinner = 0; i < COUNT(weights); i++) {
        font = open_font(INTER, .pixels = 200, .variations = weights[i]);
        assert_true(glyph_of(font, 'l').width > thinner);
        thinner = glyph_of(font, 'l').width;
        gw_font_file_close(font);
    }
}

static void synthetic_bold_widens_stems_and_keeps_them_apart(void **state) {
    write_text("a.hex", "006D:00000000000000000000000094FC0000\n"); /* Stems at 0, 3 and 5. */
    gw_font *font = open_font("a.hex", .embolden = 1);
    gw_glyph glyph = glyph_of(font, 'm');
    assert_true(glyph.advance == 9 && glyph.width == 7 && glyph.height == 2);
    assert_memory_equal(bitmap_of(font, glyph).pixels, "\3\3\2\3\2\3\3", 7);
    gw_font_file_close(font);

    int sums[2] = {0};
    for (int bold = 0; bold < 2; bold++) {
        font = open_font(NOTO(""), .pixels = 40, .bits = 4, .embolden = (uint8_t)(2 * bold));
        const gw_bitmap bitmap = bitmap_of(font, glyph_of(font, 'l'));
        for (int x = 0; x < bitmap.width; x++) {
            sums[bold] += gw_bitmap_pixel(&bitmap, x, 10);
        }
        /* The accent stays over its letter. */
        assert_true(measure_in(font, "q\u0301").ink.right <= measure_in(font, "q").ink.right + 1);
        gw_font_file_close(font);
    }
    assert_int_equal(sums[1] - sums[0], 2 * 255);
}

static void ranges_limit_and_move_characters(void **state) {
    static const char *const paths[] = {NOTO(""), UNIFONT_HEX};
    for (size_t i = 0; i < COUNT(paths); i++) {
        gw_font *whole = open_font(paths[i]);
        gw_font *font = open_font(
            paths[i], RANGES({'0', '9', .to = 0xE000}, {0x20AC, .to = 'E'}, {'0', .last = 'Z'}));
        assert_same_glyph(font, 0xE007, whole, '7');
        assert_same_glyph(font, 'E', whole, 0x20AC);
        assert_same_glyph(font, 'Z', whole, 'Z');
        assert_true(lacks(font, '7') && lacks(font, 'a') && lacks(font, 0xE00A));
        assert_int_equal(measure_in(font, "HEH").width,
                         2 * glyph_of(whole, 'H').advance + glyph_of(whole, 0x20AC).advance);
        assert_int_equal(measure_in(font, "\uE001\uE002").notes, 0);
        assert_status(
            gw_text_measure(&(gw_text){.string = "Ha", .font = font}, &(gw_text_metrics){0}),
            GW_ERR_NO_GLYPH);
        gw_font_file_close(font);
        gw_font_file_close(whole);
    }
}

static void a_range_of_arabic_still_joins(void **state) {
    gw_font *whole = open_font(UNIFONT_HEX);
    gw_font *font = open_font(UNIFONT_HEX, RANGES({0x628, .last = 0x644}));
    assert_same_glyph(font, 0xFE92, whole, 0xFE92);
    assert_same_glyph(font, 0xFEFB, whole, 0xFEFB);
    assert_true(lacks(font, 0xFEE4));
    gw_font_file_close(font);
    gw_font_file_close(whole);
}

static void ranges_trim_the_line_of_an_outline_font(void **state) {
    gw_font *font = open_font(NOTO(""), .pixels = 72, RANGES({'0', .last = '9'}));
    const gw_edges ink = measure_in(font, "0123456789").ink;
    assert_true(ink.top == 0 && ink.bottom == font->line_height);
    assert_in_range(font->line_height, 51, 55); /* Noto's digits are 0.714 em high. */
    gw_font_file_close(font);
}

static void glyphs_are_found_by_name_or_ligature(void **state) {
    gw_font *whole = open_font(MATERIAL);
    gw_font *font =
        open_font(MATERIAL, RANGES({.name = "home"}, {.name = "battery-full", .to = 'B'}));
    assert_same_glyph(font, 0xE88A, whole, 0xE88A); /* As the font's own list has them. */
    assert_same_glyph(font, 'B', whole, 0xE1A4);
    gw_font_file_close(font);
    gw_font_file_close(whole);
    font = open_font(DEJAVU, RANGES({.name = "heart"}));
    assert_true(!lacks(font, 0x2665) && lacks(font, 'h'));
    gw_font_file_close(font);
}

static void a_rise_moves_glyphs_and_their_line(void **state) {
    gw_font *fonts[] = {open_font(UNIFONT_HEX, .rise = -3, RANGES({.first = 'b'})),
                        open_font(UNIFONT_HEX)};
    gw_chain chain;
    assert_ok(gw_chain_init(&chain, fonts, 2));
    assert_true(chain.font.baseline == 14 && chain.font.line_height == 19);
    assert_int_equal(measure_in(&chain.font, "b").ink.top, measure_in(fonts[1], "b").ink.top + 3);
    gw_font_file_close(fonts[0]);
    gw_font_file_close(fonts[1]);
    gw_font *font = open_font(NOTO("Devanagari"), .rise = 2);
    const gw_text_metrics shaped = measure_in(font, "किताब");
    gw_font_file_close(font);
    font = open_font(NOTO("Devanagari"));
    assert_int_equal(measure_in(font, "किताब").ink.top, shaped.ink.top);
    gw_font_file_close(font);
}

static void what_cannot_be_applied_is_refused(void **state) {
    need_file(INTER);
    need_file(UNIFONT_HEX);
#define REFUSED(status, words, ...)                                                                \
    assert_refused((gw_font_file_config){__VA_ARGS__}, status, words)
    REFUSED(GW_ERR_UNSUPPORTED, "no feature 'smcp'", INTER, .features = "tnum,smcp");
    REFUSED(GW_ERR_UNSUPPORTED, "no feature 'liga'", UNIFONT_HEX, .features = "liga");
    REFUSED(GW_ERR_UNSUPPORTED, "no axis 'wdth'", INTER, .variations = "wdth=80");
    REFUSED(GW_ERR_UNSUPPORTED, "no axis 'wght'", UNIFONT_HEX, .variations = "wght=700");
    REFUSED(GW_ERR_UNSUPPORTED, "from 100 to 900", INTER, .variations = "wght=950");
    REFUSED(GW_ERR_ARGUMENT, "'tnum[1:2]'", INTER, .features = "tnum[1:2]");
    REFUSED(GW_ERR_ARGUMENT, "'wght'", INTER, .variations = "wght");
    REFUSED(GW_ERR_ARGUMENT, "backwards", INTER, RANGES({'z', .last = 'a'}));
    REFUSED(GW_ERR_ARGUMENT, "10FFFF", INTER, RANGES({'a', 'z', .to = 0x10FFFF}));
    REFUSED(GW_ERR_ARGUMENT, "ranges", INTER, .range_count = 1);
    REFUSED(GW_ERR_NO_GLYPH, "'hoem'", INTER, RANGES({.name = "hoem"}));
    REFUSED(GW_ERR_NO_GLYPH, "'A'", UNIFONT_HEX, RANGES({.name = "A"}));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_kind_opens_from_memory),
        cmocka_unit_test(features_choose_the_glyphs_that_hb_shape_does),
        cmocka_unit_test(features_reach_words_and_pairs),
        cmocka_unit_test(tabular_digits_keep_a_clock_still),
        cmocka_unit_test(an_axis_takes_any_value),
        cmocka_unit_test(synthetic_bold_widens_stems_and_keeps_them_apart),
        cmocka_unit_test(ranges_limit_and_move_characters),
        cmocka_unit_test(a_range_of_arabic_still_joins),
        cmocka_unit_test(ranges_trim_the_line_of_an_outline_font),
        cmocka_unit_test(glyphs_are_found_by_name_or_ligature),
        cmocka_unit_test(a_rise_moves_glyphs_and_their_line),
        cmocka_unit_test(what_cannot_be_applied_is_refused),
    };
    return cmocka_run_group_tests(tests, scratch_enter, scratch_leave);
}
