#include "tests/support/test.h"
#include "tools/cli/decode.h"

#define BYTES(literal) (const uint8_t *)(literal), sizeof(literal) - 1

typedef struct sample {
    const uint8_t *bytes;
    size_t size;
    const char *encoding, *expected;
} sample;

static const sample good[] = {
    {BYTES(""), NULL, ""},
    {BYTES("\xEF\xBB\xBF"), NULL, ""},
    {BYTES("\xEF\xBB\xBF\xEF\xBB\xBFx\xEF\xBB\xBF"), NULL, "x\xEF\xBB\xBF"},
    {BYTES("a\r\nb\rc\n\r\r\nd"), NULL, "a\nb\nc\n\n\nd"},
    {BYTES("\xFF\xFE\x29\x6E\r\0\n\0\x3D\xD8\x00\xDE"), NULL, "温\n😀"},
    {BYTES("\xFE\xFF\x6E\x29\0\r\0\n\xD8\x3D\xDE\x00"), NULL, "温\n😀"},
    {BYTES("\xFF\xFE\0\0\x29\x6E\0\0"), NULL, "温"},
    {BYTES("\0\0\xFE\xFF\0\0\x6E\x29"), NULL, "温"},
    {BYTES("\xEF\xBB\xBF\xD0\xAF"), "GBK", "Я"},
    {BYTES("\xCE\xC2\xB6\xC8\r\n"), "gbk", "温度\n"},
    {BYTES("\x82\xA0"), "Shift_JIS", "あ"},
    {BYTES("\033$B$\"\033(Bx"), "ISO-2022-JP", "あx"},
    {BYTES("\xDF\xE7\xFB\xEA"), "windows-1251", "Язык"},
    {BYTES("ba"), "CP1258", "ba"}, /* The converter holds a letter back, in case a mark follows. */
};

static void check(const sample *each) {
    utf8_text text;
    assert_ok(text_decode(&text, each->bytes, each->size, "f", each->encoding, NULL));
    assert_string_equal(text.string, each->expected);
    assert_int_equal(text.length, strlen(each->expected));
    free(text.string);
}

static void files_as_people_save_them(void **state) {
    for (size_t i = 0; i < COUNT(good); i++) {
        check(&good[i]);
    }
    check(&(sample){BYTES("\xFF\xFE\x29\x6E"), NULL, "温"});
    check(&(sample){BYTES("H\0i\0"), NULL, "Hi"});
    check(&(sample){BYTES("\0H\0i"), NULL, "Hi"});
    check(&(sample){BYTES("\x00\x4E\xA6\x5E\n\0"), NULL, "一度\n"});
    check(&(sample){BYTES("end\r\n\x1A"), NULL, "end\n"});
}

static void what_is_not_text_is_refused_with_its_place(void **state) {
    static const sample bad[] = {
        {BYTES("ok\r\ncaf\xE9\n"), NULL, "f:2: not UTF-8 text at byte offset 7"},
        {BYTES("\xEF\xBB\xBF\xE6\xB8"), NULL, "f:1: not UTF-8 text at byte offset 3"},
        {BYTES("\xED\xA0\x80"), NULL, "offset 0"},
        {BYTES("one\n\0two"), NULL, "f:2: not UTF-8 text at byte offset 4"},
        {BYTES("\x00\x4E\x00\x4E\xA6\x5E\xA6\x5E"), NULL, "offset 0"},
        {BYTES("\xFF\xFEx\0\x00\xDC"), NULL, "not UTF-16LE text at byte offset 4"},
        {BYTES("\xFF\xFEx\0y"), NULL, "not UTF-16LE text at byte offset 4"},
        {BYTES("\n\n\xCE"), "GBK", "f:3: not GBK text at byte offset 2"},
    };
    for (const sample *each = bad; each < bad + COUNT(bad); each++) {
        utf8_text text;
        gw_error error;
        assert_status(text_decode(&text, each->bytes, each->size, "f", each->encoding, &error),
                      GW_ERR_FORMAT);
        assert_null(text.string);
        assert_non_null(strstr(error.message, each->expected));
        assert_non_null(strstr(error.message, "--encoding"));
    }
}

static void unknown_encodings_are_bad_usage(void **state) {
    utf8_text text;
    gw_error error;
    assert_status(text_decode(&text, BYTES("x"), "f", "shift-jsi", &error), GW_ERR_ARGUMENT);
    assert_non_null(strstr(error.message, "'SHIFT_JIS'"));
    assert_status(text_decode(&text, BYTES("x"), "f", "GBK//IGNORE", NULL), GW_ERR_ARGUMENT);
}

static void check_in_pieces(const sample *each, size_t step) {
    char joined[64] = "";
    text_decoder decoder;
    assert_ok(text_decoder_open(&decoder, each->encoding, NULL));
    size_t left = 0;
    for (size_t end = 0; end < each->size;) {
        const size_t more = each->size - end < step ? each->size - end : step;
        end += more;
        left += more;
        utf8_text text;
        assert_ok(text_decoder_feed(&decoder, &text, each->bytes + end - left, &left,
                                    end == each->size, NULL));
        memcpy(joined + strlen(joined), text.string, text.length);
        free(text.string);
    }
    text_decoder_close(&decoder);
    assert_string_equal(joined, each->expected);
}

static void text_may_arrive_in_pieces_of_any_size(void **state) {
    for (size_t step = 1; step < 14; step++) {
        for (size_t i = 0; i < COUNT(good); i++) {
            check_in_pieces(&good[i], step);
        }
        check_in_pieces(&(sample){BYTES("x\xFFy\xE6\xB8"), NULL, "x�y�"}, step);
        check_in_pieces(&(sample){BYTES("x\0\x00\xDCy\0"), "UTF-16LE", "x�y"}, step);
    }
}

static void composing_is_a_step_of_its_own(void **state) {
    static const char decomposed[] = "e\u0301 \u1112\u1161\u11AB";
    check(&(sample){BYTES(decomposed), NULL, decomposed});
    utf8_text text;
    assert_ok(text_compose(&text, decomposed, strlen(decomposed), NULL));
    assert_string_equal(text.string, "\u00E9 \uD55C");
    free(text.string);
    assert_ok(text_compose(&text, "", 0, NULL));
    assert_string_equal(text.string, "");
    free(text.string);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(files_as_people_save_them),
        cmocka_unit_test(what_is_not_text_is_refused_with_its_place),
        cmocka_unit_test(unknown_encodings_are_bad_usage),
        cmocka_unit_test(text_may_arrive_in_pieces_of_any_size),
        cmocka_unit_test(composing_is_a_step_of_its_own),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
