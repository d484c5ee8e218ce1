/* --font auto@PIXELS */
#include "tests/support/installed_fonts.h"
#include "tests/support/packs.h"

#include "tools/cli/font_table.h"

#define WENQUANYI "/usr/share/fonts/X11/misc/wenquanyi_9pt.pcf"

static const char *const phrases[] = {
    "Größe ändern", "NHIỆT độ",    "Заряд",    "Ρυθμίσεις", "הסוללה", "البطارية", "پیش‌فرض",
    "कनेक्ट करें।",     "ব্যাটারি কম।", "அமைப்புகள்", "แบตเตอรี่ต่ำ", "ការកំណត់", "电池，低", "電池の残量",
    "배터리",       "Կարգ",        "პარამ",    "ລາວ",       "አማርኛ",   "→ ✅ 😀"};

static void write_phrases(void) {
    FILE *file = fopen("ui.txt", "w");
    for (size_t i = 0; i < COUNT(phrases); i++) {
        (void)fprintf(file, "%s\n", phrases[i]);
    }
    assert_int_equal(fclose(file), 0);
}

static void every_script_is_packed_whole_at_every_size(void **state) {
    static const char *const specs[] = {"auto@8", "auto@10", "auto@12", "auto@16", "auto@24"};
    need_file(NOTO_CJK);
    need_file(NOTO_EMOJI);
    write_phrases();
    for (size_t i = 0; i <= COUNT(specs); i++) {
        const command_result result =
            run("pack", "--font", specs[i % COUNT(specs)], "--text", "ui.txt", "--strict", "--bpp",
                i < COUNT(specs) ? "1" : "4", "-o", "a.gwf");
        assert_succeeds(result);
        assert_null(strstr(result.err, "clips"));
        gw_font *pack = open_font("a.gwf");
        for (size_t p = 0; p < COUNT(phrases); p++) {
            assert_int_equal(measure_in(pack, phrases[p]).notes, 0);
        }
        gw_font_file_close(pack);
    }
}

static void the_pack_does_not_depend_on_the_threads(void **state) {
    need_file(NOTO_CJK);
    write_phrases();
    for (int i = 0; i < 2; i++) {
        assert_succeeds(run("pack", "--font", "auto@12", "--text", "ui.txt", "--range", "gb2312",
                            "--jobs", i == 0 ? "1" : "3", "-o", i == 0 ? "a.gwf" : "b.gwf"));
    }
    assert_true(files_are_equal("a.gwf", "b.gwf"));
}

static void assert_picks(const char *text, const char *language, uint8_t bits, uint32_t code_point,
                         gw_font *expected) {
    font_set *set = OPEN_FONTS(bits, "auto@12");
    (void)font_set_cover(set, text, language);
    gw_font *font = font_set_font(set);
    assert_int_equal(ink_sum(font, glyph_of(font, code_point)),
                     ink_sum(expected, glyph_of(expected, code_point)));
    font_set_close(set);
    gw_font_file_close(expected);
}

static void the_pick_follows_script_depth_and_language(void **state) {
    const uint32_t bone = 0x9AA8;
    assert_picks("骨", NULL, 1, bone, open_font(WENQUANYI));
    assert_picks("骨", NULL, 4, bone, open_font(NOTO_CJK, .face = 2, .pixels = 12, .bits = 4));
    assert_picks("骨", "ja-JP", 1, bone, open_font(X11_FONT("shnmk12")));
    assert_picks("骨の", NULL, 1, bone, open_font(X11_FONT("shnmk12")));
    assert_picks("の电", NULL, 1, 0x7535, open_font(WENQUANYI));
    assert_picks("پ", NULL, 1, 0x67E, open_font(UNIFONT_HEX));
}

static void it_says_what_it_picked(void **state) {
    need_file(WENQUANYI);
    assert_contains(run("show", "电", "--font", "auto@12").err,
                    "auto@12: Chinese from " WENQUANYI "@12\n");
    assert_contains(run("show", "电", "--font", "auto@8").err, "@12, as it cannot be read any");
    assert_null(strstr(run("show", "电", "--font", "Unifont", "--font", "auto@12").err, "Chinese"));
}

static void a_style_picks_the_face_that_has_it(void **state) {
    need_file(NOTO_CJK);
    const command_result result = run("show", "Aก电", "--font", "auto:bold@22");
    assert_contains(result.err, "/NotoSans-Bold.ttf@22\n");
    assert_contains(result.err, "/NotoSansThai-Bold.ttf@22\n");
    assert_contains(result.err, "/NotoSansCJK-Bold.ttc#2@22\n");
    assert_contains(run("show", "a", "--font", "auto:italic@22").err, "/NotoSans-Italic.ttf@22\n");
    assert_contains(run("show", "ก", "--font", "auto:italic@22").err, "Thai-Regular.ttf@22\n");
}

static void a_stream_gets_fonts_as_it_needs_them(void **state) {
    need_file(WENQUANYI);
    assert_succeeds(run("show", "one\n电池\nЖук", "--font", "auto@12", "-o", "whole.pbm"));
    assert_succeeds(
        run_with_input("one\n电池\nЖук\n", "show", "--tail", "--font", "auto@12", "-o", "a.pbm"));
    assert_true(files_are_equal("a.pbm", "whole.pbm"));
}

static void it_names_the_package_of_a_better_font(void **state) {
    need_file(NOTO_CJK);
    write_text("fonts.conf", "<fontconfig><dir>/usr/share/fonts/opentype/noto</dir>"
                             "<cachedir>/var/cache/fontconfig</cachedir></fontconfig>");
    const command_result result =
        run_shell("FONTCONFIG_FILE=$PWD/fonts.conf \"$0\" show 'a电ก' --font auto@12 -o a.pbm");
    assert_succeeds(result);
    assert_contains(result.err, "Chinese from " NOTO_CJK "#2@12; Debian's package xfonts-wqy has");
    assert_contains(result.err, "for Thai, install Debian's package fonts-tlwg-loma-otf");

    write_text("fonts.conf", "<fontconfig></fontconfig>");
    assert_contains(run_shell("FONTCONFIG_FILE=$PWD/fonts.conf \"$0\" show a --font auto@12").err,
                    "for Latin, install");
}

static void with_no_range_or_text_it_packs_ascii(void **state) {
    need_file(DEJAVU);
    assert_succeeds(run("pack", "--font", "auto@16", "--strict", "-o", "a.gwf"));
    gw_font *pack = open_font("a.gwf");
    assert_true(!lacks(pack, '~') && lacks(pack, 0xE9));
    gw_font_file_close(pack);
}

static void its_misuse_is_explained(void **state) {
    assert_fails(run("show", "a", "--font", "auto:range=digits@12"), 2, "auto takes no range");
    assert_fails(run("show", "a", "--font", "auto:variations=x@12"), 2, "wght=650");
    assert_fails(run("show", "a", "--font", "auto@0"), 2, "1 to 255");
    assert_int_equal(run("show", "a", "--font", "auto@12", "--font", "auto@9").code, 2);
}

static void the_manual_has_the_whole_table(void **state) {
    char *page = read_file(SOURCE_DIR "/docs/auto-fonts.md", NULL);
    for (const font_script *script = font_scripts; script->name != NULL; script++) {
        assert_contains(page, script->name);
        assert_null(script->choices[SCRIPT_CHOICES_MAX - 1].file);
        for (const font_choice *choice = script->choices; choice->file != NULL; choice++) {
            assert_contains(page, choice->package);
        }
    }
    free(page);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_script_is_packed_whole_at_every_size),
        cmocka_unit_test(the_pack_does_not_depend_on_the_threads),
        cmocka_unit_test(the_pick_follows_script_depth_and_language),
        cmocka_unit_test(it_says_what_it_picked),
        cmocka_unit_test(a_style_picks_the_face_that_has_it),
        cmocka_unit_test(a_stream_gets_fonts_as_it_needs_them),
        cmocka_unit_test(it_names_the_package_of_a_better_font),
        cmocka_unit_test(with_no_range_or_text_it_packs_ascii),
        cmocka_unit_test(its_misuse_is_explained),
        cmocka_unit_test(the_manual_has_the_whole_table),
    };
    return cmocka_run_group_tests(tests, scratch_enter, scratch_leave);
}
