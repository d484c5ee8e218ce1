/* Wrapping, styles, spans, carets and limits, in a font of fixed cells. */
#include "tests/render/text/fixture.h"

static test_font font;
static gw_style style;
static picture drawn;

static int reset(void **state) {
    font = make_font();
    style = (gw_style){0};
    return 0;
}

/* 0 cells or lines sets no limit. */
static const gw_text *boxed(const char *string, int cells, int lines) {
    static gw_text text;
    text = (gw_text){.string = string, .font = &font.font, .style = &style};
    text.box = (gw_rect){0, 0, (int16_t)(cells * CELL), (int16_t)(lines * LINE)};
    return &text;
}

#define assert_wraps(string, cells, expected)                                                      \
    assert_string_equal(shown(boxed(string, cells, 0)), expected)

static void wraps_at_the_last_break_that_fits(void **state) {
    assert_wraps("one two three", 7, "one two|three");
    assert_wraps("one two three", 6, "one|two|three");
    assert_wraps("one     two", 4, "one|two");
    assert_wraps("  one two", 6, "  one|two");
    assert_wraps("well-known", 7, "well-|known");
    assert_wraps("a (b) -12.5%", 9, "a (b)|-12.5%");
    assert_wraps("oui ou non !", 10, "oui ou|non !");
}

static void wraps_between_ideographs_but_not_before_a_stop(void **state) {
    assert_wraps("一二三。四", 3, "一二|三。四");
    assert_wraps("一二「三」", 3, "一二|「三」");
    assert_wraps("𠀀𠀁😀😀", 3, "𠀀𠀁😀|😀");
}

static void breaks_a_long_word_at_a_cluster(void **state) {
    assert_wraps("a bcdefgh i", 3, "a|bcd|efg|h i");
    assert_wraps("abq\u0301\u0302d", 3, "abq\u0301\u0302|d");
    assert_wraps("a🇩🇪🇫🇷", 2, "a|🇩🇪|🇫🇷");
    assert_wraps("🇩🇪🇫🇷", 1, "🇩🇪|🇫🇷");
    assert_wraps("a \u0301b", 1, "a| \u0301|b");
    assert_wraps("12345", 2, "12|34|5");
}

static void honours_special_spaces_and_hyphens(void **state) {
    assert_wraps("a 10" NBSP "km", 5, "a|10" NBSP "km");
    assert_wraps("ab" ZWSP "cd", 3, "ab|cd");
    assert_wraps("一二\u2060三", 2, "一|二三");
    assert_wraps("ab" SHY "cd", 4, "abcd");
    assert_wraps("ab" SHY "cd", 3, "ab-|cd");
    assert_wraps("a bc" SHY "de", 4, "a|bcde");
    assert_wraps("a" SHY "b cd", 3, "ab|cd");
    font.without = NBSP "\u2011";
    assert_wraps("a" NBSP "b\u2011c", 0, "a b-c");
}

static void ends_lines_at_every_kind_of_line_end(void **state) {
    assert_wraps("a\nb\r\nc\rd\n\ne", 9, "a|b|c|d||e");
    assert_wraps("a\xC2\x85z\u2028c\u2029d\fe\vf", 9, "a|z|c|d|e|f");
    assert_wraps("abc \ndef", 3, "abc|def");
    assert_int_equal(measured(boxed("a\n", 9, 1)).notes, 0);
}

static void tabs_stop_every_four_spaces(void **state) {
    assert_int_equal(piece_for(boxed("a\tb", 0, 0), 'b').x, 4 * CELL);
    assert_int_equal(piece_for(boxed("aaaa\tb", 0, 0), 'b').x, 8 * CELL);
    assert_int_equal(piece_for(boxed("א\tב", 10, 0), 0x5D1).x, 5 * CELL);
}

static void ignorable_characters_draw_nothing(void **state) {
    font.only = "ab";
    const gw_text *text = boxed("\uFEFFa" ZWJ ZWNJ "\uFE0F\u200E\u034F\x01\U000E0100b\x7F", 0, 0);
    assert_string_equal(shown(text), "ab");
    assert_int_equal(measured(text).width, 2 * CELL);
    assert_int_equal(measured(text).notes, 0);
}

static void measures_characters_and_not_bytes(void **state) {
    assert_int_equal(measured(boxed("5°C", 0, 0)).width, 18);
}

static void kerns_pairs_within_and_between_words(void **state) {
    font.kerns = true;
    assert_int_equal(piece_for(boxed("AV", 0, 0), 'V').x, CELL - 2);
    assert_int_equal(piece_for(boxed("AV\n", 0, 0), 'V').x, CELL - 2);
    assert_int_equal(piece_for(boxed("A.\n", 0, 0), '.').x, CELL - 2);
    assert_int_equal(piece_for(boxed("A" SHY "V", 0, 0), 'V').x, CELL - 2);
    assert_int_equal(piece_for(boxed("AAV", 2, 0), 'V').x, 0);
}

static void aligns_by_the_paragraphs_direction(void **state) {
    for (int align = GW_ALIGN_START; align <= GW_ALIGN_END; align++) {
        style.align = style.vertical_align = (uint8_t)align;
        const recording *all = record(boxed("ab\nאב", 10, 4));
        assert_int_equal(all->lines[0].x, align * 4 * CELL);
        assert_int_equal(all->lines[1].x, (2 - align) * 4 * CELL);
        assert_int_equal(all->lines[0].y, align * LINE);
    }
    assert_int_equal(record(boxed("ab cd", 4, 0))->lines[0].x, 2 * CELL);
}

static void spaces_lines_and_letters(void **state) {
    style.line_spacing = 3;
    style.letter_spacing = 2;
    assert_int_equal(measured(boxed("abq\u0301\nd", 0, 0)).width, 3 * CELL + 2 * 2);
    assert_int_equal(measured(boxed("abc\nd", 0, 0)).height, 2 * LINE + 3);
    assert_int_equal(measured(boxed("a" ZWSP ZWNJ "b", 0, 0)).width, 2 * CELL + 2);
    assert_int_equal(measured(boxed("ببب", 0, 0)).width, 3 * CELL);
    assert_int_equal(piece_for(boxed("aאבb", 0, 0), 0x5D1).x, CELL + 2);
    assert_int_equal(piece_for(boxed("aאבb", 0, 0), 'b').x, 3 * (CELL + 2));
}

static void limits_lines_and_notes_the_overflow(void **state) {
    assert_string_equal(shown(boxed("a b c", 1, 2)), "a|b");
    assert_int_equal(measured(boxed("a b c", 1, 2)).notes, GW_NOTE_OVERFLOW);
    assert_int_equal(measured(boxed("a b c", 1, 3)).notes, 0);
    style.max_lines = 1;
    assert_wraps("a b c", 1, "a");
    style = (gw_style){.no_wrap = true};
    assert_wraps("a b c\nd", 1, "a b c|d");
    assert_int_equal(measured(boxed("a b c", 1, 0)).notes, GW_NOTE_OVERFLOW);
}

static void puts_the_ellipsis_at_a_cluster_on_the_far_side(void **state) {
    style = (gw_style){.ellipsis = true, .max_lines = 1};
    assert_wraps("abcd", 4, "abcd");
    assert_wraps("abcde", 4, "abc…");
    assert_wraps("ab cde", 4, "ab…");
    assert_wraps("abq\u0301de", 4, "abq\u0301…");
    assert_wraps("ab🇩🇪c", 4, "ab…");
    assert_wraps("אבגדה", 4, "…גבא");
    assert_wraps("a\nb", 4, "a…");
    style.max_lines = 0;
    assert_string_equal(shown(boxed("one two three", 4, 2)), "one|two…");
    style.no_wrap = true;
    assert_wraps("abcde\nf\nghijk", 4, "abc…|f|ghi…");
    font.without = "…";
    assert_wraps("abcdefg", 5, "ab...");
}

static void scaling_enlarges_every_pixel(void **state) {
    static picture large;
    static const gw_span spans[] = {{.start = 0, .end = 1, .inverse = true},
                                    {.start = 1, .end = 5, .underline = true}};
    font.proportional = true;
    font.without = "?";
    style = (gw_style){.spans = spans, .span_count = 2, .letter_spacing = 1, .line_spacing = 2};
    draw_picture(boxed("ab?q\u0301 אב cd", 8, 4), &drawn);
    style.scale = 3;
    draw_picture(boxed("ab?q\u0301 אב cd", 24, 12), &large);
    assert_true(ink_of(&large).right > 0);
    for (int i = 0; i < 150 * 150; i++) {
        assert_int_equal(is_lit(&large, i % 150, i / 150),
                         is_lit(&drawn, i % 150 / 3, i / 150 / 3));
    }
}

static void spans_invert_and_underline_their_cells(void **state) {
    static picture plain;
    static const gw_span spans[] = {{.start = 1, .end = 3, .inverse = true},
                                    {.start = 2, .end = 6, .underline = true}};
    draw_picture(boxed("abcאd", 6, 1), &plain);
    style = (gw_style){.spans = spans, .span_count = 2};
    draw_picture(boxed("abcאd", 6, 1), &drawn);
    for (int i = 0; i < 6 * CELL * LINE; i++) {
        int x = i / LINE;
        int y = i % LINE;
        bool inverted = x >= CELL && x < 3 * CELL;
        bool underlined = x >= 3 * CELL && x < 5 * CELL && y == 9;
        assert_int_equal(is_lit(&drawn, x, y), underlined || is_lit(&plain, x, y) != inverted);
    }
}

static void a_span_changes_the_font_on_the_same_baseline(void **state) {
    test_font other = make_font();
    other.font.baseline = 20;
    const gw_span span = {.start = 1, .end = 2, .font = &other.font};
    style = (gw_style){.spans = &span, .span_count = 1};
    const gw_text *text = boxed("aq\u0301c", 0, 0);
    assert_ptr_equal(piece_for(text, 'q').font, &other.font);
    assert_ptr_equal(piece_for(text, 0x301).font, &other.font);
    assert_ptr_equal(piece_for(text, 'c').font, &font.font);
    assert_int_equal(piece_for(text, 'q').y, piece_for(text, 'a').y);
}

static void assert_caret(const gw_text *text, size_t offset, int x, int line) {
    gw_rect caret;
    assert_ok(gw_text_caret(text, offset, &caret));
    assert_int_equal(caret.x, x);
    assert_int_equal(caret.y, line * LINE);
    assert_int_equal(caret.height, LINE);
}

static size_t offset_at(const gw_text *text, int16_t x, int16_t y) {
    size_t offset;
    assert_ok(gw_text_offset_at(text, (gw_point){x, y}, &offset));
    return offset;
}

static void carets_stand_before_clusters(void **state) {
    const gw_text *text = boxed("aq\u0301 bcd\n", 4, 0);
    assert_caret(text, 1, CELL, 0);
    assert_caret(text, 3, CELL, 0);
    assert_caret(text, 4, 2 * CELL, 0);
    assert_caret(text, 5, 0, 1);
    assert_caret(text, 8, 3 * CELL, 1);
    assert_caret(text, 9, 0, 2);
    assert_caret(text, 99, 0, 2);
    assert_int_equal(offset_at(text, CELL + 2, 3), 1);
    assert_int_equal(offset_at(text, CELL + 4, 3), 4);
    assert_int_equal(offset_at(text, -50, -50), 0);
    assert_int_equal(offset_at(text, 500, LINE), 8);
    assert_int_equal(offset_at(text, 500, 500), 9);
    assert_caret(boxed("", 4, 0), 0, 0, 0);
    assert_caret(boxed("אבג", 4, 0), 2, 3 * CELL, 0);
    assert_caret(boxed("אבג", 4, 0), 6, CELL, 0);
}

static void a_caret_at_the_right_edge_stays_in_the_box(void **state) {
    assert_caret(boxed("אבג", 4, 1), 0, 4 * CELL - 1, 0);
    assert_caret(boxed("abcd", 4, 1), 4, 4 * CELL - 1, 0);
    assert_caret(boxed("abcd", 0, 1), 4, 4 * CELL, 0);
    style.no_wrap = true; /* A text field scrolls by how far outside it is. */
    assert_caret(boxed("abcde", 4, 1), 5, 5 * CELL, 0);
}

static void steps_by_clusters(void **state) {
    static const char text[] = "q\u0301\r\n🇩🇪🇫🇷\xFF";
    static const size_t stops[] = {0, 3, 5, 13, 21, 22};
    for (size_t i = 1; i < COUNT(stops); i++) {
        assert_int_equal(gw_text_next_cluster(text, 22, stops[i - 1]), stops[i]);
        assert_int_equal(gw_text_previous_cluster(text, 22, stops[i]), stops[i - 1]);
    }
}

static void invalid_bytes_show_as_replacements(void **state) {
    assert_wraps("a\xC3z\xE2\x82\xFF", 0, "a\uFFFDz\uFFFD\uFFFD");
    assert_wraps("א\x80\x80ב\xF0\x9F", 0, "\uFFFDב\uFFFD\uFFFDא");
    assert_int_equal(measured(boxed("\xEF\xBF", 0, 0)).notes, GW_NOTE_INVALID);
    assert_int_equal(measured(boxed("\uFFFD", 0, 0)).notes, 0);
}

/* As when snprintf() cuts a translation short. */
static void a_label_notices_a_character_cut_short(void **state) {
    uint8_t memory[GW_LABEL_MEMORY(4)];
    gw_label label;
    gw_label_init(&label, &font.font, (gw_rect){0, 0, 60, LINE}, memory, sizeof memory);
    assert_ok(gw_label_set(&label, "a\xE6\xB8\xA9 z"));
    assert_ok(gw_label_set(&label, "a\xE6\xB8 z"));
    assert_int_equal(label.notes, GW_NOTE_INVALID);
}

static const char *repeated(const char *unit, size_t times, const char *last) {
    static char text[16384];
    size_t size = 0;
    while (times-- > 0) {
        size += (size_t)snprintf(text + size, sizeof text - size, "%s", unit);
    }
    snprintf(text + size, sizeof text - size, "%s", last);
    return text;
}

static void a_long_paragraph_keeps_a_prefix_until_it_has_scratch(void **state) {
    uint8_t scratch[GW_TEXT_SCRATCH(GW_TEXT_DEFAULT_PARAGRAPH + 1)];
    assert_ok(record(boxed(repeated("א", GW_TEXT_DEFAULT_PARAGRAPH, ""), 20, 0))->status);
    assert_ok(record(boxed(repeated("a", 1000, ""), 20, 0))->status);
    assert_ok(record(boxed(repeated("אב ", 400, ""), 20, 0))->status);
    assert_ok(record(boxed(repeated("אa", GW_TEXT_DEFAULT_PARAGRAPH / 2, ""), 20, 0))->status);
    gw_text text = *boxed(repeated("אa", GW_TEXT_DEFAULT_PARAGRAPH / 2, "א"), 20, 0);
    assert_status(record(&text)->status, GW_ERR_TRUNCATED);
    assert_int_equal(record(&text)->count, GW_TEXT_DEFAULT_PARAGRAPH);
    text.scratch = scratch;
    text.scratch_size = sizeof scratch;
    assert_ok(record(&text)->status);
    assert_int_equal(record(&text)->count, GW_TEXT_DEFAULT_PARAGRAPH + 1);
}

static void text_past_the_nesting_limits_is_still_shown(void **state) {
    assert_wraps(repeated("\xE2\x81\xA7", 200, "abc"), 9, "abc"); /* NOLINT: RLI, left open. */
    assert_int_equal(record(boxed(repeated("(", 100, "א"), 20, 0))->count, 101);
}

static void a_heap_of_marks_takes_no_width_and_loses_none(void **state) {
    char text[16400];
    snprintf(text, sizeof text, "q%s", repeated("\u0301", (GW_WORD_MAX - 1) / 2, "b"));
    assert_int_equal(measured(boxed(text, 0, 0)).width, 2 * CELL);
    snprintf(text, sizeof text, "q%s", repeated("\u0301", 1000, "b"));
    assert_int_equal(record(boxed(text, 2, 0))->count, 1002);
}

static void reports_bad_arguments_and_failing_fonts(void **state) {
    static const gw_span spans[GW_SPAN_MAX + 1];
    assert_status(record(&(gw_text){.string = "a"})->status, GW_ERR_ARGUMENT);
    assert_ok(record(boxed(NULL, 0, 0))->status);
    style = (gw_style){.spans = spans, .span_count = COUNT(spans)};
    assert_status(record(boxed("a", 0, 0))->status, GW_ERR_LIMIT);
    style = (gw_style){.scale = GW_SCALE_MAX + 1};
    assert_status(record(boxed("a", 0, 0))->status, GW_ERR_LIMIT);
    style.scale = 1;
    font.failure = GW_ERR_IO;
    assert_status(record(boxed("a", 0, 0))->status, GW_ERR_IO);
    assert_status(record(boxed("بب", 1, 0))->status, GW_ERR_IO);
}

#define TEST(name) cmocka_unit_test_setup(name, reset)

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(wraps_at_the_last_break_that_fits),
        TEST(wraps_between_ideographs_but_not_before_a_stop),
        TEST(breaks_a_long_word_at_a_cluster),
        TEST(honours_special_spaces_and_hyphens),
        TEST(ends_lines_at_every_kind_of_line_end),
        TEST(tabs_stop_every_four_spaces),
        TEST(ignorable_characters_draw_nothing),
        TEST(measures_characters_and_not_bytes),
        TEST(kerns_pairs_within_and_between_words),
        TEST(aligns_by_the_paragraphs_direction),
        TEST(spaces_lines_and_letters),
        TEST(limits_lines_and_notes_the_overflow),
        TEST(puts_the_ellipsis_at_a_cluster_on_the_far_side),
        TEST(scaling_enlarges_every_pixel),
        TEST(spans_invert_and_underline_their_cells),
        TEST(a_span_changes_the_font_on_the_same_baseline),
        TEST(carets_stand_before_clusters),
        TEST(a_caret_at_the_right_edge_stays_in_the_box),
        TEST(steps_by_clusters),
        TEST(invalid_bytes_show_as_replacements),
        TEST(a_label_notices_a_character_cut_short),
        TEST(a_long_paragraph_keeps_a_prefix_until_it_has_scratch),
        TEST(text_past_the_nesting_limits_is_still_shown),
        TEST(a_heap_of_marks_takes_no_width_and_loses_none),
        TEST(reports_bad_arguments_and_failing_fonts),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
