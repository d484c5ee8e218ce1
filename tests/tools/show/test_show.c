#include "tests/tools/show/pictures.h"

#define show(...) assert_succeeds(run("show", TOY, "-o", "a.pbm", __VA_ARGS__))

static void text_starts_at_the_top_left_and_wraps(void **state) {
    show("Hello wide world again\nnext");
    assert_shows("a.pbm", "Hello wide world\nagain\nnext");
    show("");
    assert_shows("a.pbm", "");
    assert_succeeds(run_with_input("piped\n", "show", TOY, "-o", "a.pbm"));
    assert_shows("a.pbm", "piped");
}

static void style_options_reach_the_layout(void **state) {
    show("ab", "--align", "end");
    assert_shows("a.pbm", "              ab");
    show("ab", "--align", "center");
    assert_shows("a.pbm", "       ab");
    show("ab!", "--direction", "rtl");
    assert_shows("a.pbm", "             !ab");
    show("0123456789 abcdefgh\nz", "--no-wrap");
    assert_shows("a.pbm", "0123456789 abcde\nz");
    show("0123456789 abcdefgh", "--no-wrap", "--ellipsis");
    assert_shows("a.pbm", "0123456789 ab...");
    show("a\nb", "--line-height", "32", "--baseline", "30");
    assert_shows("a.pbm", "\na\n\nb");

    show("ab", "--scale", "2");
    const glass large = read_glass("a.pbm");
    const glass small = toy_glass("ab");
    for (int i = 0; i < 128 * 64; i++) {
        assert_int_equal(is_lit(&large, i % 128, i / 128), is_lit(&small, i % 128 / 2, i / 256));
    }
}

static void the_picture_turns_and_inverts_on_the_glass(void **state) {
    const glass upright = toy_glass("ab\ncd");
    show("ab\ncd", "--rotate", "180");
    const glass half = read_glass("a.pbm");
    show("ab\ncd", "--rotate", "90");
    const glass quarter = read_glass("a.pbm");
    show("ab\ncd", "--mirror", "--invert");
    const glass negative = read_glass("a.pbm");
    for (int y = 0; y < 64; y++) {
        for (int x = 0; x < 64; x++) {
            assert_int_equal(is_lit(&half, 127 - x, 63 - y), is_lit(&upright, x, y));
            assert_int_equal(is_lit(&quarter, 127 - y, x), is_lit(&upright, x, y));
            assert_int_equal(is_lit(&negative, 127 - x, y), !is_lit(&upright, x, y));
        }
    }
}

static void every_panel_works_on_the_buses_that_it_has(void **state) {
    static const char *const buses[] = {"spi4", "spi3", "i2c", "8080", "6800"};
    const gw_panel *panel;
    for (size_t i = 0; (panel = gw_panel_at(i)) != NULL; i++) {
        assert_contains(run("panels").out, panel->name);
        assert_succeeds(run("show", TOY, "Hi", "--panel", panel->name, "-o", "first.pgm"));
        for (gw_interface bus = GW_INTERFACE_SPI4; bus < GW_INTERFACE_COUNT; bus++) {
            const command_result result =
                run("show", TOY, "Hi", "--panel", panel->name, "--bus", buses[bus], "-o", "a.pgm");
            if (gw_panel_max_clock(panel, bus) == 0) {
                assert_fails(result, 2, "use --bus");
            } else {
                assert_succeeds(result);
                assert_true(files_are_equal("first.pgm", "a.pgm"));
            }
        }
    }
}

static void a_grey_panel_gets_grey_glyphs(void **state) {
    const command_result result = run("show", "Soggy", "--font", "Noto Sans@24", "--panel",
                                      "weo128128a", "-o", "-", "--format", "pgm");
    assert_int_equal(result.out_size, 14 + 128 * 128);
    assert_memory_equal(result.out, "P5\n128 128\n15\n", 14);
    for (int level = 0; level < 16; level++) {
        assert_non_null(memchr(result.out + 14, level, 128 * 128));
    }
}

static void the_trace_is_the_bus(void **state) {
    const char *trace = run("show", TOY, "a", "--contrast", "0x42", "--trace", "-").out;
    assert_contains(trace, "R\nW ");
    assert_contains(trace, "81 42");
    assert_string_equal(strstr(trace, "\nF\n"), "\nF\n");
    trace = run("show", TOY, "a", "--bus", "i2c", "--address", "0x3d", "--trace", "-").out;
    assert_contains(trace, "\nI 3d 40 ");
    assert_null(strstr(trace, "\nD "));
}

static void overrides_change_what_the_glass_shows(void **state) {
    assert_succeeds(run("show", "--test-picture", "--panel", "sh1106-128x64", "-o", "a.pbm"));
    const glass right = read_glass("a.pbm");
    for (int i = 0; i < 128; i++) {
        assert_true(is_lit(&right, i, 0) && is_lit(&right, i, 63));
        assert_true(is_lit(&right, 0, i / 2) && is_lit(&right, 127, i / 2));
    }
    static const char *const overrides[][2] = {
        {"--column-offset", "0"}, {"--row-offset", "3"}, {"--interleaved-rows", "no"},
        {"--flip-columns", "no"}, {"--flip-rows", "no"},
    };
    for (size_t i = 0; i < COUNT(overrides); i++) {
        assert_succeeds(run("show", "--test-picture", "--panel", "sh1106-128x64", overrides[i][0],
                            overrides[i][1], "-o", "b.pbm"));
        assert_false(files_are_equal("a.pbm", "b.pbm"));
    }
    assert_fails(run("show", "--test-picture", "--column-offset", "2"), 2, "at most 0");
}

static void bad_text_is_drawn_and_reported(void **state) {
    show("\xFF\xFEx\xE6\xB8");
    assert_shows("a.pbm", "@@x@");
    assert_fails(run("show", TOY, "温x温", "-o", "a.pbm"), 0, "U+6E29");
    assert_contains(run("show", TOY, "😀Я").err, "U+1F600");
    assert_succeeds(run_shell("\"$0\" show --font toy.hex 温x温 -o b.pbm 2>&-"));
    assert_true(files_are_equal("a.pbm", "b.pbm"));
    assert_fails(run("show", "किताब क्ष"), 0, "shaping");
    show("\033[1;31mred\033[m [m\033[1\nx");
    assert_shows("a.pbm", "red [m\nx");
    show("\u2126");
    assert_shows("a.pbm", "#");
}

static void files_give_the_clean_result(void **state) {
    write_file("My Notes.TXT", "\xFF\xFEx\0\r\0\n\0\r\0\n\0y\0", 14);
    show("--file", "My Notes.TXT");
    assert_shows("a.pbm", "x\n\ny");

    write_text("nfd.txt", "\u1112\u1161\u11AB cafe\u0301");
    assert_succeeds(run("show", "--file", "nfd.txt", "-o", "a.pbm"));
    assert_succeeds(run("show", "\uD55C caf\u00E9", "-o", "b.pbm"));
    assert_true(files_are_equal("a.pbm", "b.pbm"));

    write_text("old.txt", "caf\xE9");
    assert_fails(run("show", "--file", "old.txt"), 1, "offset 3");
    assert_succeeds(run("show", "--file", "old.txt", "--encoding", "latin1", "-o", "a.pbm"));
    assert_succeeds(run("show", "caf\u00E9", "-o", "b.pbm"));
    assert_true(files_are_equal("a.pbm", "b.pbm"));
}

static void long_text_shows_its_first_screen(void **state) {
    assert_succeeds(run_shell("seq 100000 >lines; { seq -s , 100000; echo end; } >wide"));
    show("--file", "lines");
    assert_shows("a.pbm", "1\n2\n3\n4");
    show("--file", "wide", "--no-wrap");
    assert_shows("a.pbm", "1,2,3,4,5,6,7,8,\nend");
    assert_succeeds(run_shell("yes | \"$0\" show --font toy.hex -o a.pbm"));
    assert_shows("a.pbm", "y\ny\ny\ny");
    assert_fails(run("show", "--file", "/dev/zero"), 1, "64 MiB");
}

static void a_long_line_shows_the_part_that_its_alignment_picks(void **state) {
    assert_succeeds(run_shell("{ seq -s , 100000; echo end; } >wide; seq -s , 100 399 >middling"));
    show("--file", "wide", "--no-wrap", "--align", "end");
    assert_shows("a.pbm", "998,99999,100000\n             end");
    show("--file", "wide", "--no-wrap", "--align", "end", "--ellipsis");
    assert_shows("a.pbm", "1,2,3,4,5,6,7...\n             end");
    assert_succeeds(
        run_shell("\"$0\" show --font toy.hex --tail --no-wrap --align end -o a.pbm <wide"));
    assert_shows("a.pbm", "998,99999,100000\n             end");

    assert_succeeds(run_shell("sed -i s/$/,/ middling"));
    show("--file", "middling", "--no-wrap", "--align", "center");
    assert_shows("a.pbm", "248,249,250,251,");
    assert_fails(run("show", TOY, "--file", "wide", "--no-wrap", "--align", "center"), 0,
                 "too long to centre");
}

static void failures_leave_the_old_files(void **state) {
    show("old");
    assert_fails(run("show", "x", "--font", "absent.ttf", "-o", "a.pbm"), 1, "absent.ttf");
    assert_fails(run("show", "x", "--panel", "ssd1360-128x64", "-o", "a.pbm"), 2, "ssd1306-128x64");
    assert_fails(run("show", TOY, "x", "-o", "a.pbm", "--trace", "no/t"), 1, "no/t");
    assert_fails(run("show", TOY, "x", "-o", "a.pbm", "--trace", "/dev/full"), 1, "space");
    assert_fails(run_shell("ulimit -f 1; \"$0\" show x --font toy.hex -o a.pbm"), 1, "ulimit");
    assert_fails(run("show", "x", "-o", "a.jpg"), 2, ".png");
    assert_fails(run("show", "x", "--follow"), 2, "only one");
    assert_fails(run("show", TOY), 2, "nothing to show");
    assert_shows("a.pbm", "old");
    assert_string_equal(run_shell("ls -A | grep glyphwire").out, "");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(text_starts_at_the_top_left_and_wraps),
        cmocka_unit_test(style_options_reach_the_layout),
        cmocka_unit_test(the_picture_turns_and_inverts_on_the_glass),
        cmocka_unit_test(every_panel_works_on_the_buses_that_it_has),
        cmocka_unit_test(a_grey_panel_gets_grey_glyphs),
        cmocka_unit_test(the_trace_is_the_bus),
        cmocka_unit_test(overrides_change_what_the_glass_shows),
        cmocka_unit_test(bad_text_is_drawn_and_reported),
        cmocka_unit_test(files_give_the_clean_result),
        cmocka_unit_test(long_text_shows_its_first_screen),
        cmocka_unit_test(a_long_line_shows_the_part_that_its_alignment_picks),
        cmocka_unit_test(failures_leave_the_old_files),
    };
    return cmocka_run_group_tests(tests, enter_with_toy_font, scratch_leave);
}
