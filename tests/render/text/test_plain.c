/* Plain lines: where they end, and their pixels against those of layout. */
#include "tests/support/test.h"

static void assert_lines(gw_font *font, const char *text, int16_t width, const char *expected) {
    char found[128] = "";
    for (gw_plain_line line; *text != '\0'; text += line.next) {
        assert_ok(gw_plain_fit(font, text, strlen(text), width, &line));
        assert_int_not_equal(line.next, 0);
        (void)sprintf(found + strlen(found), "%.*s:%d|", (int)line.length, text, line.width);
    }
    assert_string_equal(found, expected);
}

static void lines_end_where_they_should(void **state) {
    gw_pack pack;
    assert_ok(gw_font_fixed_5x8_open(&pack));
    assert_lines(&pack.font, "да нет  ещё", 30, "да нет:30|ещё:15|");
    assert_lines(&pack.font, "ab \n\n cd", 30, "ab:10|:0| cd:15|");
    assert_lines(&pack.font, "abcdefgh i", 30, "abcdef:30|gh i:20|");
    assert_lines(&pack.font, "e-mail at -50", 25, "e-:10|mail:20|at:10|-50:15|");
    assert_lines(&pack.font, "ab", 0, "a:5|b:5|");
    assert_ok(gw_font_chinese_16_open(&pack));
    assert_lines(&pack.font, "电池充，电", 48, "电池:32|充，电:48|");
}

static void drawing_equals_layout(void **state) {
    static const char text[] = "12:45 PM";
    gw_pack pack;
    uint64_t seed = 1;
    for (int i = 0; i < 300; i++) {
        uint8_t pixels[2][GW_PAGES_MEMORY(90, 40)] = {0};
        gw_canvas canvases[2];
        gw_point at = {(int16_t)random_between(&seed, -40, 40),
                       (int16_t)random_between(&seed, -9, 20)};
        gw_rect clip = {3, (int16_t)random_between(&seed, 0, 9), 80, 30};
        assert_ok((i % 2 != 0 ? gw_font_digits_48_open : gw_font_fixed_6x13_open)(&pack));
        pack.font.type = &(gw_font_type){.find = gw_pack_find, .pixels = gw_pack_pixels};
        for (size_t j = 0; j < 2; j++) {
            assert_ok(gw_canvas_init(&canvases[j], &gw_pixels_pages, (gw_rect){0, 0, 90, 40},
                                     pixels[j], sizeof pixels[j]));
            gw_canvas_clip(&canvases[j], clip);
        }
        assert_ok(gw_plain_draw(&canvases[0], &pack.font, text, strlen(text), at, GW_INK_SET));
        assert_ok(
            gw_text_draw(&(gw_text){.string = text, .font = &pack.font, .box = {at.x, at.y, 0, 0}},
                         &canvases[1], GW_INK_SET));
        assert_memory_equal(pixels[0], pixels[1], sizeof pixels[0]);
    }
}

static void trouble_is_reported(void **state) {
    uint8_t pixels[GW_PAGES_MEMORY(8, 8)] = {0};
    gw_canvas canvas;
    gw_plain_line line;
    gw_pack pack = {0};
    assert_ok(gw_canvas_init(&canvas, &gw_pixels_pages, (gw_rect){0, 0, 8, 8}, pixels, 8));
    assert_status(gw_plain_fit(NULL, "a", 1, 9, &line), GW_ERR_ARGUMENT);
    assert_status(gw_plain_draw(&canvas, &pack.font, "a", 1, (gw_point){0}, 0), GW_ERR_ARGUMENT);
    gw_pack_open_builtin(&pack);
    assert_status(gw_plain_fit(&pack.font, "я", 1, 9, &line), GW_OK); /* U+FFFD */
    assert_status(gw_plain_draw(&canvas, &pack.font, "я", 2, (gw_point){0}, 0), GW_ERR_NO_GLYPH);
    assert_memory_equal(pixels, "\0\xFC\x84\x84\xFC\0\0", 8);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(lines_end_where_they_should),
        cmocka_unit_test(drawing_equals_layout),
        cmocka_unit_test(trouble_is_reported),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
