/* The line that `show` and `pack` give to their text. */
#include "tests/support/installed_fonts.h"
#include "tests/tools/show/pictures.h"

static int lit_on_glass(const char *path) {
    const glass picture = read_glass(path);
    int lit = 0;
    for (int at = 0; at < 128 * 64; at++) {
        lit += is_lit(&picture, at % 128, at / 128);
    }
    return lit;
}

static void show_clips_none_of_its_text(void **state) {
    static const char *const cases[][2] = {{"Noto Sans@14", " Ễ"},
                                           {"Noto Sans Devanagari@12", " करें"},
                                           {"Noto Sans Arabic@14", " أَلٌّ "},
                                           {"Unifont", " a\u0301\u0302\u0303"}};
    need_file(NOTO(""));
    for (size_t i = 0; i < COUNT(cases); i++) {
        assert_string_equal(run("show", cases[i][1], "--font", cases[i][0], "-o", "a.pbm").err, "");
        assert_succeeds(run("show", cases[i][1], "--font", cases[i][0], "--line-height", "50",
                            "--baseline", "21", "-o", "roomy.pbm"));
        assert_int_equal(lit_on_glass("a.pbm"), lit_on_glass("roomy.pbm"));
    }
}

static void a_stream_makes_room_when_it_must(void **state) {
    need_file(NOTO(""));
#define NOTO_14 "--font", "Noto Sans@14"
    assert_succeeds(run("show", "one\nỄ", NOTO_14, "-o", "whole.pbm"));
    assert_succeeds(run_with_input("two\fone\nỄ\f", "show", "--follow", NOTO_14, "-o", "a.pbm"));
    assert_true(files_are_equal("a.pbm", "whole.pbm"));
    assert_succeeds(run_with_input("one\nỄ\n", "show", "--tail", NOTO_14, "-o", "a.pbm"));
    assert_true(files_are_equal("a.pbm", "whole.pbm"));
}

static void assert_pack_holds(const char *string) {
    gw_font *pack = open_font("a.gwf");
    const gw_edges ink = measure_in(pack, string).ink;
    assert_int_equal(ink.top, 0);
    assert_true(ink.bottom <= pack->line_height);
    gw_font_file_close(pack);
}

static void a_pack_holds_its_own_text(void **state) {
    need_file(NOTO(""));
    write_text("vi.txt", "Nguyễn\nNGUYỄN\n");
    assert_string_equal(run("pack", NOTO_14, "--text", "vi.txt", "-o", "a.gwf").err, "");
    assert_pack_holds("NGUYỄN");
    assert_string_equal(run("pack", NOTO_14, "--range", "1EC4", "-o", "a.gwf").err, "");
    assert_pack_holds("Ễ");
}

static void a_line_height_that_clips_names_the_message(void **state) {
    need_file(NOTO(""));
    write_text("vi.txt", "Menu\nTên NGUYỄN\n");
    const command_result result =
        run("pack", NOTO_14, "--text", "vi.txt", "--line-height", "16", "-o", "a.gwf");
    assert_fails(result, 0, "vi.txt:2: the line of 16 rows clips 'NGUYỄN' in \"Tên NGUYỄN\"");
    char height[8];
    char baseline[8];
    assert_int_equal(sscanf(strstr(result.err, "--line-height"), "--line-height %7s --baseline %7s",
                            height, baseline),
                     2);
    assert_string_equal(run("pack", NOTO_14, "--text", "vi.txt", "--line-height", height,
                            "--baseline", baseline, "-o", "a.gwf")
                            .err,
                        "");
    assert_pack_holds("NGUYỄN");
    assert_fails(run("pack", NOTO_14, "--line-height", "9", "-o", "a.gwf"), 0, "--range: the line");
    assert_fails(run("show", "Ễ", NOTO_14, "--line-height", "16", "-o", "a.pbm"), 0, "clips \"Ễ\"");
}

static void a_stored_pack_keeps_its_line(void **state) {
    need_file(NOTO(""));
    write_text("vi.txt", "Ễ\n");
#define TIGHT "--line-height", "12", "--baseline", "11"
    assert_succeeds(run("pack", NOTO_14, "--text", "vi.txt", TIGHT, "-o", "a.gwf"));
    assert_succeeds(run("show", "Ễ\nỄ", NOTO_14, TIGHT, "-o", "fonts.pbm"));
    assert_fails(run("show", "Ễ\nỄ", "--font", "a.gwf", "-o", "a.pbm"), 0, "12 rows clips");
    assert_true(files_are_equal("a.pbm", "fonts.pbm"));
}

static void a_trimmed_line_is_just_the_ink(void **state) {
    need_file(NOTO(""));
    assert_succeeds(run("pack", "--font", "Noto Sans:bold@72", "--range", "30-3A", "--trim-line",
                        "-o", "a.gwf"));
    gw_font *pack = open_font("a.gwf");
    const gw_edges ink = measure_in(pack, "0123456789:").ink;
    assert_true(ink.top == 0 && ink.bottom >= pack->line_height);
    assert_in_range(pack->line_height, 51, 55); /* Noto's digits are 0.714 em high. */
    gw_font_file_close(pack);

    assert_string_equal(
        run("show", "HH", "--font", "Noto Sans@72", "--trim-line", "-o", "a.pbm").err, "");
    const glass picture = read_glass("a.pbm");
    assert_memory_not_equal(picture.rows[0], picture.rows[63], sizeof picture.rows[0]);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(show_clips_none_of_its_text),
        cmocka_unit_test(a_stream_makes_room_when_it_must),
        cmocka_unit_test(a_pack_holds_its_own_text),
        cmocka_unit_test(a_line_height_that_clips_names_the_message),
        cmocka_unit_test(a_stored_pack_keeps_its_line),
        cmocka_unit_test(a_trimmed_line_is_just_the_ink),
    };
    return cmocka_run_group_tests(tests, scratch_enter, scratch_leave);
}
