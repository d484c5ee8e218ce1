/* From the command's font options to a font. */
#include "tests/support/command.h"
#include "tests/support/installed_fonts.h"

#include "tools/cli/font_spec.h"

static font_set *open_request(font_request request) {
    font_set *set;
    gw_error error;
    if (font_set_open(&set, &request, &error) != GW_OK) {
        fail_msg("%s", error.message);
    }
    return set;
}

static void assert_opens_as(const char *spec, gw_font *expected, uint32_t code_point) {
    font_set *set = open_request((font_request){.specs = &spec, .spec_count = 1});
    gw_font *font = font_set_font(set);
    assert_int_equal(font->line_height, expected->line_height);
    assert_int_equal(ink_sum(font, glyph_of(font, code_point)),
                     ink_sum(expected, glyph_of(expected, code_point)));
    font_set_close(set);
    gw_font_file_close(expected);
}

static void files_take_a_face_and_a_size(void **state) {
    assert_opens_as(NOTO(""), open_font(NOTO(""), .pixels = 16), 'g');
    assert_opens_as(NOTO("") "@11", open_font(NOTO(""), .pixels = 11), 'g');
    assert_opens_as(NOTO_CJK "#2", open_font(NOTO_CJK, .face = 2), 0x9AA8);
    assert_opens_as(NOTO_CJK "#2@24", open_font(NOTO_CJK, .face = 2, .pixels = 24), 0x9AA8);
}

static void a_file_may_have_any_name(void **state) {
    static const char *const names[] = {"my font.TTF", "a#1", "b@12", "c#1@12", "d:e.map:f", "C:x"};
    need_file(NOTO(""));
    for (size_t i = 0; i < COUNT(names); i++) {
        char sized[40];
        (void)snprintf(sized, sizeof sized, "%s#0@20", names[i]);
        assert_int_equal(symlink(NOTO(""), names[i]), 0);
        assert_opens_as(names[i], open_font(NOTO("")), 'g');
        assert_opens_as(sized, open_font(NOTO(""), .pixels = 20), 'g');
    }
}

static void families_are_found_by_name_and_style(void **state) {
    assert_opens_as("Noto Sans Thai@14", open_font(NOTO("Thai"), .pixels = 14), 0xE01);
    assert_opens_as("notosansthai@14", open_font(NOTO("Thai"), .pixels = 14), 0xE01);
    assert_opens_as("Noto Sans CJK SC@16", open_font(NOTO_CJK, .face = 2), 0x9AA8);
    assert_opens_as("Noto Sans:bold@16",
                    open_font("/usr/share/fonts/truetype/noto/NotoSans-Bold.ttf"), 'g');
}

static void a_generic_family_follows_the_language(void **state) {
    need_file(NOTO_CJK);
    const char *spec = "sans-serif@16";
    font_set *set = open_request((font_request){.specs = &spec, .spec_count = 1, .language = "ja"});
    assert_int_equal(glyph_of(font_set_font(set), 0x9AA8).advance, 16);
    font_set_close(set);
}

static void bad_specs_are_explained(void **state) {
    static const struct {
        const char *spec;
        gw_status status;
        const char *words;
    } cases[] = {
        {"No Such Family@16", GW_ERR_IO, "fc-list"},
        {"Noto Sans", GW_ERR_IO, "Noto Sans@16"},
        {"Noto Sans 12", GW_ERR_IO, "\"Noto Sans@12\""},
        {"Noto Snas:bold@12", GW_ERR_IO, "the nearest is 'Noto Sans',"},
        {"absent.TTF@16", GW_ERR_IO, "absent.TTF: cannot open"},
        {"fonts/absent", GW_ERR_IO, "cannot open"},
        {"Noto Sans@12.5", GW_ERR_IO, "whole numbers"},
        {"", GW_ERR_IO, "FAMILY@PIXELS"},
        {"Noto Sans@0", GW_ERR_ARGUMENT, "1 to 255"},
        {"Noto Sans@99999999999999999999999", GW_ERR_ARGUMENT, "1 to 255"},
        {"a.ttc#4294967296", GW_ERR_ARGUMENT, "face"},
        {"gt21l16t1w:absent.bin", GW_ERR_IO, "absent.bin"},
    };
    need_file(UNIFONT_HEX);
    for (size_t i = 0; i < COUNT(cases); i++) {
        const char *specs[] = {UNIFONT_HEX, cases[i].spec};
        font_set *set;
        gw_error error;
        gw_status status = font_set_open(&set, &(font_request){specs, .spec_count = 2}, &error);
        assert_contains(error.message, cases[i].words);
        assert_int_equal(status, cases[i].status);
        assert_null(set);
    }
}

static void assert_line(font_request request, int height, int baseline) {
    font_set *set = open_request(request);
    assert_int_equal(font_set_font(set)->line_height, height);
    assert_int_equal(font_set_font(set)->baseline, baseline);
    font_set_close(set);
}

static void the_default_is_unifont_and_its_line_can_be_overridden(void **state) {
    need_file(UNIFONT_HEX);
    assert_line((font_request){0}, 16, 14);
    assert_line((font_request){.line.height = 20}, 20, 16);
    assert_line((font_request){.line.height = 12}, 12, 12);
    assert_line((font_request){.line.has_baseline = true}, 16, 0);
    assert_line((font_request){.line = {.height = 20, .baseline = 9, .has_baseline = true}}, 20, 9);
}

static void a_chain_tries_its_fonts_in_order(void **state) {
    const char *specs[] = {X11_FONT("10x20"), UNIFONT_HEX};
    need_file(specs[0]);
    need_file(specs[1]);
    font_set *set = open_request((font_request){specs, .spec_count = 2});
    assert_int_equal(glyph_of(font_set_font(set), 'A').advance, 10);
    assert_int_equal(glyph_of(font_set_font(set), 0x4E00).advance, 16);
    font_set_close(set);
    assert_line((font_request){specs, .spec_count = 2}, 20, 16);
    assert_status(font_set_open(&set, &(font_request){specs, .spec_count = GW_CHAIN_MAX + 1}, NULL),
                  GW_ERR_ARGUMENT);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(files_take_a_face_and_a_size),
        cmocka_unit_test(a_file_may_have_any_name),
        cmocka_unit_test(families_are_found_by_name_and_style),
        cmocka_unit_test(a_generic_family_follows_the_language),
        cmocka_unit_test(bad_specs_are_explained),
        cmocka_unit_test(the_default_is_unifont_and_its_line_can_be_overridden),
        cmocka_unit_test(a_chain_tries_its_fonts_in_order),
    };
    return cmocka_run_group_tests(tests, scratch_enter, scratch_leave);
}
