/* The properties of a SPEC, as `show` and `pack` take them. */
#include "tests/support/installed_fonts.h"
#include "tests/support/packs.h"

#define NOTO_BOLD "/usr/share/fonts/truetype/noto/NotoSans-Bold.ttf"

static void assert_draws_as(const char *spec, gw_font *expected) {
    font_set *set = OPEN_FONTS(1, spec);
    assert_int_equal(font_set_advise(set), 0);
    assert_look_alike(font_set_font(set), expected, "Lim 10:11", NULL);
    font_set_close(set);
    gw_font_file_close(expected);
}

static void properties_serve_files_and_families_alike(void **state) {
    assert_draws_as("Inter:fontfeatures=tnum@14",
                    open_font(INTER, .pixels = 14, .features = "tnum"));
    assert_draws_as(INTER "#0:features=tnum:features=zero@14",
                    open_font(INTER, .pixels = 14, .features = "tnum,zero"));
    assert_draws_as("Inter:fontvariations=wght=900@14",
                    open_font(INTER, .pixels = 14, .variations = "wght=900"));
    assert_draws_as(INTER "@14:Variations=wght=650",
                    open_font(INTER, .pixels = 14, .variations = "wght=650"));
    assert_draws_as(INTER ":bold@30", open_font(INTER, .face = 7 << 16, .pixels = 30));
    assert_draws_as("Inter:weight=190@30",
                    open_font(INTER, .pixels = 30, .variations = "wght=650"));
    assert_draws_as("Unifont:bold@16", open_font(UNIFONT_OTF, .embolden = 1));
    assert_draws_as(UNIFONT_HEX ":bold", open_font(UNIFONT_HEX, .embolden = 1));
    assert_draws_as(NOTO_BOLD ":bold", open_font(NOTO_BOLD));
    assert_draws_as("Noto Sans:embolden=true@40", open_font(NOTO(""), .pixels = 40, .embolden = 2));
    assert_draws_as("Noto Sans:embolden=3:rise=-2@40",
                    open_font(NOTO(""), .pixels = 40, .embolden = 3, .rise = -2));
}

static void a_file_with_colons_in_its_name_takes_properties(void **state) {
    need_file(NOTO(""));
    assert_int_equal(symlink(NOTO(""), "a:bold"), 0);
    assert_draws_as("a:bold@12", open_font(NOTO(""), .pixels = 12));
    assert_draws_as("a:bold:bold@12", open_font(NOTO(""), .pixels = 12, .embolden = 1));
}

static void what_is_not_applied_is_said_and_fails_strict(void **state) {
    static const char *const cases[][2] = {{"Noto Sans:blod@12", "'blod' was not applied"},
                                           {"Noto Sans:bold:hinting=false@12", "'hinting=false'"},
                                           {"Unifont:italic@16", "'italic' was not applied"},
                                           {"Inter:fontfeatures=smcp@12", "no feature 'smcp'"},
                                           {"Noto Sans:fontvariations=wght=900@12", "no axis"}};
    need_file(INTER);
    for (size_t i = 0; i < COUNT(cases); i++) {
        assert_fails(run("show", "Hi", "--font", cases[i][0], "-o", "a.pbm"), 0, cases[i][1]);
        assert_fails(run("pack", "--font", cases[i][0], "--jobs", "4", "-o", "a.gwf"), 0,
                     cases[i][1]);
        assert_int_equal(run("pack", "--font", cases[i][0], "--strict", "-o", "b.gwf").code, 1);
    }
    assert_false(file_exists("b.gwf"));
}

static void misspelt_values_are_bad_usage(void **state) {
    static const char *const cases[][2] = {{"Unifont:rise=up", "rise= takes"},
                                           {"Unifont:embolden=99", "embolden= takes"},
                                           {"Unifont:range=digts", "did you mean 'digits'"},
                                           {"Unifont:range=", "empty"},
                                           {"Unifont:move=41", "move=FROM=TO"},
                                           {"Unifont:icons=", "icons=NAME"},
                                           {"Unifont:icons=a=xyz", "icons=NAME"},
                                           {"Unifont:variations=bold", "wght=650"}};
    need_file(UNIFONT_OTF);
    for (size_t i = 0; i < COUNT(cases); i++) {
        assert_fails(run("show", "Hi", "--font", cases[i][0]), 2, cases[i][1]);
    }
}

static void a_member_has_its_own_ranges_and_moves(void **state) {
    gw_font *noto = open_font(NOTO(""), .pixels = 20);
    font_set *set = OPEN_FONTS(1, "Noto Sans:range=digits, B0:move=20AC=>24@20",
                               X11_FONT("6x10") ":move=41-42 = 61");
    gw_font *font = font_set_font(set);
    assert_int_equal(ink_sum(font, glyph_of(font, '7')), ink_sum(noto, glyph_of(noto, '7')));
    assert_int_equal(ink_sum(font, glyph_of(font, '$')), ink_sum(noto, glyph_of(noto, 0x20AC)));
    assert_int_equal(glyph_of(font, 'C').advance, 6);
    assert_int_equal(glyph_of(font, 'a').height, glyph_of(font, 'C').height);
    assert_true(lacks(font, 'A'));
    font_set_close(set);
    gw_font_file_close(noto);
}

static void icons_are_packed_by_name_with_constants(void **state) {
    gw_font *icons = open_font(MATERIAL);
    const char *spec = "Material Icons:icons=home,battery-full=E000@16";
    write_text("ui.txt", "Hi\n");
    assert_succeeds(run("pack", "--font", spec, "--font", "Noto Sans@12", "--text", "ui.txt",
                        "--strict", "-o", "ui.c"));
    char *header = read_file("ui.h", NULL);
    assert_contains(header, "\n#define UI_HOME \"\\xEE\\xA2\\x8A\" /* U+E88A */\n");
    assert_contains(header, "\n#define UI_BATTERY_FULL \"\\xEE\\x80\\x80\"");
    free(header);

    assert_succeeds(run("pack", "--font", spec, "--strict", "-o", "ui.gwf"));
    gw_font *pack = open_font("ui.gwf");
    assert_int_equal(ink_sum(pack, glyph_of(pack, 0xE000)),
                     ink_sum(icons, glyph_of(icons, 0xE1A4)));
    assert_true(!lacks(pack, 0xE88A) && lacks(pack, 0xE88B));
    gw_font_file_close(pack);
    gw_font_file_close(icons);

    assert_fails(run("pack", "--font", spec, "--font", spec, "-o", "ui.c"), 2, "UI_HOME");
    assert_fails(run("pack", "--font", "Noto Sans@12", "--font", "Material Icons:icons=home=41@12",
                     "-o", "ui.gwf"),
                 0, "U+0041 is drawn by Noto Sans@12");
}

static void with_no_range_or_text_a_pack_has_its_fonts_ranges(void **state) {
    need_file(NOTO(""));
    assert_succeeds(run("pack", "--font", "Noto Sans:range=3B1-3B3@12", "--font", "Unifont",
                        "--strict", "-o", "a.gwf"));
    gw_font *pack = open_font("a.gwf");
    assert_true(!lacks(pack, 0x3B2) && !lacks(pack, '~') && lacks(pack, 0x3B4));
    gw_font_file_close(pack);
}

static void a_bitmap_or_pixel_family_needs_no_size(void **state) {
    assert_draws_as("Unifont", open_font(UNIFONT_OTF));
    need_file(MISAKI);
    font_set *set = OPEN_FONTS(1, "MisakiGothic");
    assert_int_equal(glyph_of(font_set_font(set), 0x96FB).advance, 8);
    font_set_close(set);
    /* Debian's fontconfig hides these. */
    gw_font *helvetica = open_font("/usr/share/fonts/X11/75dpi/helvB12.pcf.gz");
    assert_draws_as("Helvetica:bold@12", helvetica);
    assert_succeeds(run("show", "Hi", "--font", "Fixed", "-o", "a.pbm"));
}

static void a_size_that_mangles_a_pixel_font_is_warned_of(void **state) {
    need_file(MISAKI);
    assert_fails(run("show", "電", "--font", "MisakiGothic@12", "-o", "a.pbm"), 0, "use @8");
    assert_fails(run("pack", "--font", "Unifont@12", "-o", "a.gwf"), 0, "use @16");
    assert_string_equal(run("show", "電", "--font", "MisakiGothic@24", "-o", "a.pbm").err, "");
}

static void the_default_font_reaches_the_upper_planes(void **state) {
    need_file("/usr/share/fonts/opentype/unifont/unifont_upper.otf");
    assert_string_equal(run("show", "😀 𝄞", "-o", "a.pbm").err, "");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(properties_serve_files_and_families_alike),
        cmocka_unit_test(a_file_with_colons_in_its_name_takes_properties),
        cmocka_unit_test(what_is_not_applied_is_said_and_fails_strict),
        cmocka_unit_test(misspelt_values_are_bad_usage),
        cmocka_unit_test(a_member_has_its_own_ranges_and_moves),
        cmocka_unit_test(icons_are_packed_by_name_with_constants),
        cmocka_unit_test(with_no_range_or_text_a_pack_has_its_fonts_ranges),
        cmocka_unit_test(a_bitmap_or_pixel_family_needs_no_size),
        cmocka_unit_test(a_size_that_mangles_a_pixel_font_is_warned_of),
        cmocka_unit_test(the_default_font_reaches_the_upper_planes),
    };
    return cmocka_run_group_tests(tests, scratch_enter, scratch_leave);
}
