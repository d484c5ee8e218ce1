/* What is left of layout when it is built with -DGLYPHWIRE_UNICODE=OFF. */
#include "tests/render/text/fixture.h"

static const char *wrapped(const char *string, int cells, gw_style style) {
    test_font font = make_font();
    gw_rect box = {0, 0, (int16_t)(cells * CELL), 0};
    return shown(&(gw_text){.string = string, .font = &font.font, .style = &style, .box = box});
}

static void wraps_latin_at_spaces_and_hyphens(void **state) {
    assert_string_equal(wrapped("déjà vu well-known", 7, (gw_style){0}), "déjà vu|well-|known");
    assert_string_equal(wrapped("abcde\r\nf", 3, (gw_style){0}), "abc|de|f");
}

static void wraps_between_ideographs(void **state) {
    assert_string_equal(wrapped("一二三四五 ab", 3, (gw_style){0}), "一二三|四五|ab");
}

static void keeps_styles(void **state) {
    gw_style style = {.ellipsis = true, .no_wrap = true};
    assert_string_equal(wrapped("温度 23.5°C", 6, style), "温度 23…");
}

static void neither_reorders_nor_joins_nor_composes(void **state) {
    assert_string_equal(wrapped("אב بب e\u0301", 0, (gw_style){0}), "אב بب e\u0301");
    assert_int_equal(gw_text_next_cluster("e\u0301", 3, 0), 1);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(wraps_latin_at_spaces_and_hyphens),
        cmocka_unit_test(wraps_between_ideographs),
        cmocka_unit_test(keeps_styles),
        cmocka_unit_test(neither_reorders_nor_joins_nor_composes),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
