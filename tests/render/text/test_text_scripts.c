/* Direction, joining and marks in fonts that carry no shaping: a made-up one, and Unifont. */
#include "tests/render/text/fixture.h"

#include <glyphwire/hosted/fonts.h>

#define UNIFONT "/usr/share/unifont/unifont.hex"

static test_font font;
static gw_style style;
static gw_font *unifont;

static int reset(void **state) {
    font = make_font();
    style = (gw_style){0};
    return 0;
}

static const gw_text *in(gw_font *face, const char *string) {
    static gw_text text;
    text = (gw_text){.string = string, .font = face, .style = &style};
    return &text;
}

static const gw_text *in_unifont(const char *string) {
    if (unifont == NULL) {
        assert_ok(gw_font_file_open(&unifont, &(gw_font_file_config){.path = UNIFONT}, NULL));
    }
    return in(unifont, string);
}

#define assert_shows(string, expected) assert_string_equal(shown(in(&font.font, string)), expected)

static void takes_its_direction_from_hebrew(void **state) {
    assert_shows("אב 12", "12 \u05D1\u05D0");
    assert_shows("12 אב", "\u05D1\u05D0 12");
    assert_shows("a אב!", "a \u05D1\u05D0!");
    style.direction = GW_DIRECTION_RTL;
    assert_shows("ab!", "!ab");
    style.direction = GW_DIRECTION_LTR;
    assert_shows("אב!", "\u05D1\u05D0!");
}

static void mirrors_pairs_brackets_and_isolates(void **state) {
    assert_shows("א(ב)<", ">(\u05D1)\u05D0");
    assert_shows("א a(b)", "a(b) \u05D0");
    assert_shows("א: 3", "3 :\u05D0");
    assert_shows("\u2068א\u2069: 3", "\u05D0: 3");
    assert_shows("a\u2067א\u2069\u2067ב\u2069z", "a\u05D0\u05D1z");
    assert_shows("a\u2067א\u2066b\u2067גד\u2069\u2069ה\u2069z", "a\u05D4b\u05D3\u05D2\u05D0z");
    assert_shows("\u202Eabc\u202C", "cba");
}

static void reorders_each_line_after_wrapping(void **state) {
    gw_text text = *in(&font.font, "a אב גד b");
    text.box.width = 4 * CELL;
    assert_string_equal(shown(&text), "a \u05D1\u05D0|\u05D3\u05D2 b");
}

static void joins_arabic_from_the_right(void **state) {
    assert_shows("ببب", "\uFE90\uFE92\uFE91");
    assert_shows("باب", "\u0628\uFE8E\uFE91");
    assert_shows("ب\u0640ب", "\uFE90\u0640\uFE91");
    assert_shows("بءب", "\u0628\u0621\u0628");
    assert_shows("گچ پژ", "\uFB8B\uFB58 \uFB7B\uFB94");
}

static void joiners_make_and_break_joins(void **state) {
    assert_shows("ب" ZWNJ "ب", "\u0628\u0628");
    assert_shows("ب" ZWJ, "\uFE91");
    assert_shows(ZWJ "ب", "\uFE90");
    assert_shows("ب " ZWJ "ب" ZWJ, "\uFE92 \u0628");
}

static void ligates_lam_and_alef(void **state) {
    assert_shows("لا", "\uFEFB");
    assert_shows("سلام", "\u0645\uFEFC\uFEB3");
    assert_shows("لا\u0654", "\uFEF7");
    assert_shows("ل\u064Eا", "\u064E\uFEFB");
    assert_shows("ل" ZWJ "ا", "\uFE8E\uFEDF");
    font.without = "\uFEFB";
    assert_shows("لا", "\uFE8E\uFEDF");
}

static void a_vowel_mark_leaves_the_join_alone(void **state) {
    assert_shows("ب\u064Eب", "\uFE90\u064E\uFE91");
    assert_int_equal(measured(in(&font.font, "ب\u064Eب")).width, 2 * CELL);
}

static void falls_back_to_letters_where_the_font_has_no_forms(void **state) {
    font.only = "ب";
    assert_shows("بب", "\u0628\u0628");
}

static void composes_what_the_font_has(void **state) {
    assert_shows("e\u0301", "é");
    assert_shows("e\u0323\u0302", "\u1EC7");
    assert_shows("\u1100\u1161\u11A8", "\uAC01");
    font.without = "é\u1EB9";
    assert_shows("e\u0301", "e\u0301");
    assert_shows("e\u0323\u0302", "\u1EC7");
}

/* Vietnamese keyboards type the tone last, though the dot below comes first in canonical order. */
static void composes_marks_in_either_order(void **state) {
    font.only = "e\u00EA\u1EC7\u0103\u1EB7";
    assert_shows("e\u0302\u0323", "\u1EC7");
    assert_shows("\u00EA\u0323", "\u1EC7");
    assert_shows("\u0103\u0323", "\u1EB7");
}

static void a_mark_sits_on_its_base(void **state) {
    const gw_text *text = in(&font.font, "aq\u0301b");
    assert_int_equal(measured(text).width, 3 * CELL);
    assert_int_equal(piece_for(text, 0x301).x, CELL);
    text = in(&font.font, "אב\u05B8ג");
    assert_int_equal(piece_for(text, 0x5B8).x, piece_for(text, 0x5D1).x);
}

static void a_mark_stays_in_its_bases_font(void **state) {
    test_font second = make_font();
    gw_font *members[] = {&font.font, &second.font};
    gw_chain chain;
    font.only = "aq";
    assert_ok(gw_chain_init(&chain, members, COUNT(members)));
    const gw_text *text = in(&chain.font, "aq\u0301");
    uint32_t member = piece_for(text, 0x301).glyph.id / GW_GLYPH_ID_LIMIT;
    assert_int_equal(piece_for(text, 'q').glyph.id / GW_GLYPH_ID_LIMIT, member);
    assert_int_not_equal(piece_for(text, 'a').glyph.id / GW_GLYPH_ID_LIMIT, member);
}

static void a_chain_refuses_members_that_it_cannot_use(void **state) {
    gw_font unopened = {.type = NULL};
    gw_font *members[GW_CHAIN_MAX + 1] = {&font.font};
    gw_chain inner;
    gw_chain chain;
    assert_ok(gw_chain_init(&inner, members, 1));
    assert_status(gw_chain_init(&chain, members, 0), GW_ERR_ARGUMENT);
    assert_status(gw_chain_init(&chain, members, COUNT(members)), GW_ERR_LIMIT);
    gw_font *const unusable[] = {NULL, &unopened, &inner.font};
    for (size_t i = 0; i < COUNT(unusable); i++) {
        gw_font *const pair[] = {&font.font, unusable[i]};
        assert_status(gw_chain_init(&chain, pair, COUNT(pair)), GW_ERR_ARGUMENT);
        assert_status(record(in(&chain.font, "a"))->status, GW_ERR_NO_GLYPH);
    }
}

static void a_missing_letter_shows_a_box(void **state) {
    font.only = "\u00FF\u0100\u0102";
    assert_shows("\u00FF\u0100\u0101\u0102", "\u00FF\u0100#\u0102");
    assert_status(record(in(&font.font, "\u0101"))->status, GW_ERR_NO_GLYPH);
    assert_int_equal(piece_for(in(&font.font, "\u0101"), 0x101).kind, GW_PIECE_MISSING);
}

static void says_when_a_script_needs_real_shaping(void **state) {
    assert_shows("कि", "\u093F\u0915");
    assert_int_equal(measured(in(&font.font, "ন্ত")).notes, GW_NOTE_UNSHAPED);
    assert_int_equal(measured(in(&font.font, "กี้ שָׁ سلام")).notes, 0);
}

static int lit_pixels(const gw_text *text) {
    static picture drawn;
    draw_picture(text, &drawn);
    int count = 0;
    for (int i = 0; i < 64 * 64; i++) {
        count += is_lit(&drawn, i % 64 - 16, i / 64 - 16);
    }
    return count;
}

/* Glyphs that share no pixel light as many as they do apart. */
static void assert_apart(const char *base, const char *first, const char *second) {
    char cluster[16];
    int apart = lit_pixels(in_unifont(base)) + lit_pixels(in_unifont(first));
    apart += lit_pixels(in_unifont(second));
    snprintf(cluster, sizeof cluster, "%s%s%s", base, first, second);
    assert_int_equal(lit_pixels(in_unifont(cluster)), apart);
}

static void stacked_marks_share_no_pixel(void **state) {
    assert_apart("ก", "\u0E35", "\u0E49");
    assert_apart("น", "\u0E49", "\u0E33");
    assert_apart("q", "\u0302", "\u0301");
    assert_apart("ب", "\u0651", "\u064E");
    int32_t width = measured(in_unifont("ก")).width;
    assert_int_equal(measured(in_unifont("กี้")).width, width);
}

static void unifont_draws_a_decomposed_accent_as_the_letter(void **state) {
    static picture composed;
    static picture decomposed;
    draw_picture(in_unifont("é"), &composed);
    draw_picture(in_unifont("e\u0301"), &decomposed);
    assert_memory_equal(&composed, &decomposed, sizeof composed);
    assert_int_equal(measured(in_unifont("q\u0301")).width, 8);
    assert_int_equal(measured(in_unifont("گچ پژ")).notes, 0);
}

static void hebrew_at_the_right_edge_is_drawn_where_it_is_measured(void **state) {
    static picture drawn;
    gw_text text = *in_unifont("אב");
    text.box = (gw_rect){0, 0, 128, 16};
    draw_picture(&text, &drawn);
    gw_edges ink = ink_of(&drawn);
    gw_text_metrics metrics = measured(&text);
    assert_memory_equal(&metrics.ink, &ink, sizeof ink);
    assert_in_range(ink.left, 112, 114);
    assert_in_range(ink.right, 126, 128);
}

#define TEST(name) cmocka_unit_test_setup(name, reset)

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(takes_its_direction_from_hebrew),
        TEST(mirrors_pairs_brackets_and_isolates),
        TEST(reorders_each_line_after_wrapping),
        TEST(joins_arabic_from_the_right),
        TEST(joiners_make_and_break_joins),
        TEST(ligates_lam_and_alef),
        TEST(a_vowel_mark_leaves_the_join_alone),
        TEST(falls_back_to_letters_where_the_font_has_no_forms),
        TEST(composes_what_the_font_has),
        TEST(composes_marks_in_either_order),
        TEST(a_mark_sits_on_its_base),
        TEST(a_mark_stays_in_its_bases_font),
        TEST(a_chain_refuses_members_that_it_cannot_use),
        TEST(a_missing_letter_shows_a_box),
        TEST(says_when_a_script_needs_real_shaping),
        TEST(stacked_marks_share_no_pixel),
        TEST(unifont_draws_a_decomposed_accent_as_the_letter),
        TEST(hebrew_at_the_right_edge_is_drawn_where_it_is_measured),
    };
    int failures = cmocka_run_group_tests(tests, NULL, NULL);
    gw_font_file_close(unifont);
    return failures;
}
