/* What must hold of any text in any style. GLYPHWIRE_TEXT_ROUNDS sets how many are tried. */
#include "tests/render/text/fixture.h"

#include <glyphwire/hosted/emulator.h>

#include <fribidi.h>
#include <unigbrk.h>
#include <unistr.h>

#define WORDS_MAX 24

/* Fewer tokens make plainer text. */
static const char *const tokens[] = {"A",
                                     "V",
                                     "1",
                                     ".",
                                     " ",
                                     "é",
                                     "温",
                                     "。",
                                     "-",
                                     "ab",
                                     "(",
                                     ")", /* Plain. */
                                     "\n",
                                     "\t",
                                     "א",
                                     "בג",
                                     "٣",
                                     ",",
                                     "[",
                                     "]",
                                     "😀",
                                     "?", /* One glyph each. */
                                     "ب",
                                     "لا",
                                     "q\u0301",
                                     "\u064E",
                                     "กี้",
                                     "कि",
                                     "🇩🇪",
                                     NBSP,
                                     SHY,
                                     ZWSP,
                                     ZWJ,
                                     ZWNJ,
                                     "\r\n",
                                     "\u2067a\u2069",
                                     "\u202Eab\u202C",
                                     "\u200F",
                                     "\u0600", /* Valid. */
                                     "\xFF",
                                     "\x80",
                                     "\xE6\xB8"};
enum { PLAIN = 12, ONE_GLYPH_EACH = 22, VALID = 39, ANY = COUNT(tokens) };

typedef struct trial {
    uint64_t seed;
    test_font font, span_font;
    gw_span spans[2];
    gw_style style;
    int words[WORDS_MAX], word_count;
    char string[WORDS_MAX * 10];
    gw_text text;
} trial;

static trial now;

static int between(int low, int high) {
    return random_between(&now.seed, low, high);
}

static int sometimes(int low, int high) {
    return between(0, 3) == 0 ? between(low, high) : 0;
}

static long rounds(void) {
    const char *wanted = getenv("GLYPHWIRE_TEXT_ROUNDS");
    return wanted != NULL ? strtol(wanted, NULL, 10) : 2000;
}

static void join_words(void) {
    size_t size = 0;
    now.string[0] = '\0';
    for (int i = 0; i < now.word_count; i++) {
        size += (size_t)sprintf(now.string + size, "%s", tokens[now.words[i]]);
    }
}

static void begin(long round, int token_count) {
    now = (trial){.seed = (uint64_t)round, .font = make_font(), .span_font = make_font()};
    random_next(&now.seed);
    now.font.proportional = now.font.kerns = true;
    now.font.without = "?";
    now.word_count = between(0, WORDS_MAX);
    for (int i = 0; i < now.word_count; i++) {
        now.words[i] = between(0, token_count - 1);
    }
    join_words();
    for (size_t i = 0; i < COUNT(now.spans); i++) {
        size_t start = (size_t)between(0, 30);
        now.spans[i] = (gw_span){.start = start,
                                 .end = start + (size_t)between(0, 12),
                                 .font = between(0, 1) ? &now.span_font.font : NULL,
                                 .underline = between(0, 1)};
    }
    now.style = (gw_style){.spans = now.spans,
                           .span_count = (uint8_t)sometimes(1, 2),
                           .align = (uint8_t)sometimes(1, 2),
                           .vertical_align = (uint8_t)sometimes(1, 2),
                           .direction = (uint8_t)sometimes(1, 2),
                           .max_lines = (uint8_t)sometimes(1, 3),
                           .scale = (uint8_t)sometimes(1, 2),
                           .line_spacing = (int8_t)sometimes(-2, 3),
                           .letter_spacing = (int8_t)sometimes(-1, 2),
                           .no_wrap = sometimes(1, 1),
                           .ellipsis = sometimes(1, 1)};
    gw_rect box = {0, 0, (int16_t)between(1, 128), (int16_t)between(1, 64)};
    now.text = (gw_text){.string = now.string, .font = &now.font.font, &now.style, .box = box};
}

/* And lets no two cells overlap so far that their order is in doubt. */
static void show_everything(void) {
    now.style.letter_spacing = (int8_t)abs(now.style.letter_spacing);
    now.style.max_lines = 0;
    now.style.ellipsis = false;
    now.text.box.height = 0;
}

static void expect(bool holds, long round, const char *what) {
    if (!holds) {
        fail_msg("round %ld, %d wide: %s in \"%s\"", round, now.text.box.width, what, now.string);
    }
}

static void measured_ink_is_what_is_drawn(void **state) {
    static picture drawn;
    long compared = 0;
    for (long round = 0; round < rounds(); round++) {
        begin(round, round % 4 == 0 ? PLAIN : ANY);
        now.text.box = round % 2 == 0 ? (gw_rect){3, 5, 0, 0} : (gw_rect){3, 5, 128, 200};
        gw_edges ink = measured(&now.text).ink;
        bool is_clipped = round % 2 == 0
                              ? ink.right > 250 || ink.bottom > 250
                              : ink.left < 3 || ink.top < 5 || ink.right > 131 || ink.bottom > 205;
        if (!is_clipped) {
            draw_picture(&now.text, &drawn);
            gw_edges lit = ink_of(&drawn);
            expect(memcmp(&ink, &lit, sizeof ink) == 0, round, "the ink differs");
            compared++;
        }
    }
    assert_true(compared > rounds() / 3);
}

/* A span that covers nothing is enough to take the text off the fast path. */
static void the_fast_path_draws_what_the_whole_layout_does(void **state) {
    static picture fast;
    static picture whole;
    static const gw_span nothing;
    for (long round = 0; round < rounds(); round++) {
        begin(round, PLAIN);
        now.style.span_count = 0;
        draw_picture(&now.text, &fast);
        gw_text_metrics expected = measured(&now.text);
        now.style.spans = &nothing;
        now.style.span_count = 1;
        draw_picture(&now.text, &whole);
        gw_text_metrics found = measured(&now.text);
        expect(memcmp(&fast, &whole, sizeof fast) == 0, round, "the pictures differ");
        expect(found.width == expected.width && found.notes == expected.notes, round, "metrics");
    }
}

static bool is_boundary(size_t offset) {
    size_t at = 0;
    while (at < offset) {
        at = gw_text_next_cluster(now.string, strlen(now.string), at);
    }
    return at == offset;
}

static void lines_cover_the_text_and_their_cells_fill_them(void **state) {
    for (long round = 0; round < 5 * rounds(); round++) {
        begin(round, round % 2 == 0 ? ONE_GLYPH_EACH : ANY);
        show_everything();
        now.font.kerns = round % 2 == 0; /* Kerning after a mark gives it a cell below zero. */
        now.style.span_count = now.style.no_wrap = 0;
        const recording *all = record(&now.text);
        size_t next = 0;
        for (size_t i = 0, k = 0; i < all->line_count; next = all->lines[i++].next) {
            const gw_line *line = &all->lines[i];
            expect(line->start == next && is_boundary(next), round, "a line starts badly");
            int32_t left = INT32_MAX;
            int32_t right = INT32_MIN;
            size_t offsets[2] = {SIZE_MAX, 0};
            for (; k < all->count && all->pieces[k].line == line; k++) {
                const gw_piece *piece = &all->pieces[k];
                int32_t end = piece->cell_x + piece->glyph.advance * piece->scale;
                left = piece->cell_x < left ? piece->cell_x : left;
                right = end > right ? end : right;
                if (piece->glyph.advance > 0) {
                    offsets[0] = piece->offset < offsets[0] ? piece->offset : offsets[0];
                    offsets[1] = piece->offset > offsets[1] ? piece->offset : offsets[1];
                }
            }
            expect(line->width == 0 || (left == line->x && right == line->x + line->width), round,
                   "the cells do not fill a line");
            expect(line->width <= now.text.box.width || offsets[0] == offsets[1], round,
                   "a line of several clusters is too wide");
        }
        expect(next == strlen(now.string), round, "text is lost");
    }
}

/* The characters of the line from the left, by FriBidi, as byte offsets. */
static size_t fribidi_order(const gw_line *line, size_t *offsets) {
    static const FriBidiParType bases[] = {FRIBIDI_PAR_ON, FRIBIDI_PAR_LTR, FRIBIDI_PAR_RTL};
    FriBidiChar codes[2 * WORDS_MAX];
    FriBidiCharType types[COUNT(codes)];
    FriBidiBracketType brackets[COUNT(codes)];
    FriBidiLevel levels[COUNT(codes)];
    FriBidiStrIndex map[COUNT(codes)];
    size_t at = line->start;
    while (at > 0 && now.string[at - 1] != '\n') {
        at--;
    }
    int count = 0;
    int first = 0;
    int end = 0;
    for (; now.string[at] != '\0' && now.string[at] != '\n'; count++) {
        first += at < line->start;
        end += at < line->end;
        map[count] = (FriBidiStrIndex)at;
        at += (size_t)u8_strmbtouc(&codes[count], (const uint8_t *)now.string + at);
    }
    FriBidiParType base = bases[now.style.direction];
    fribidi_get_bidi_types(codes, count, types);
    fribidi_get_bracket_types(codes, count, types, brackets);
    assert_true(fribidi_get_par_embedding_levels_ex(types, brackets, count, &base, levels));
    assert_true(fribidi_reorder_line(0, types, end - first, first, base, levels, NULL, map));
    for (int i = first; i < end; i++) {
        offsets[i - first] = (size_t)map[i];
    }
    return (size_t)(end - first);
}

static void each_line_is_in_fribidis_order(void **state) {
    for (long round = 0; round < 5 * rounds(); round++) {
        begin(round, ONE_GLYPH_EACH);
        show_everything();
        now.style.span_count = 0;
        const recording *all = record(&now.text);
        for (size_t i = 0, k = 0; i < all->line_count; i++) {
            size_t offsets[2 * WORDS_MAX] = {0};
            size_t count = fribidi_order(&all->lines[i], offsets);
            for (size_t n = 0; n < count; n++, k++) {
                expect(k < all->count && all->pieces[k].offset == offsets[n], round, "the order");
            }
        }
    }
}

/* Where two offsets share a place, as between runs, a point can give only one of them. */
static void a_caret_leads_back_to_its_place(void **state) {
    for (long round = 0; round < rounds() / 4; round++) {
        begin(round, round % 2 == 0 ? PLAIN : ANY);
        show_everything();
        bool is_one_run =
            round % 2 == 0 && now.style.no_wrap && now.style.direction != GW_DIRECTION_RTL;
        for (size_t offset = 0; offset <= strlen(now.string); offset++) {
            gw_rect caret;
            gw_rect again;
            size_t found;
            gw_text_caret(&now.text, offset, &caret);
            gw_text_offset_at(&now.text, (gw_point){caret.x, caret.y}, &found);
            gw_text_caret(&now.text, found, &again);
            expect(memcmp(&caret, &again, sizeof caret) == 0, round, "the caret moves");
            expect(is_boundary(found), round, "an offset is inside a cluster");
            if (is_one_run && is_boundary(offset)) {
                expect(found == offset, round, "the offset changes");
            }
        }
    }
}

static void edit_words(int token_count) {
    int at = between(0, now.word_count);
    int *word = &now.words[at];
    size_t after = sizeof(int) * (size_t)(now.word_count - at);
    int action = between(0, 3);
    if (action == 0 && at < now.word_count) {
        memmove(word, word + 1, after - sizeof(int));
        now.word_count--;
    } else if (action == 1 && now.word_count < WORDS_MAX) {
        memmove(word + 1, word, after);
        now.word_count++;
    }
    if (at < now.word_count && action != 0) {
        *word = between(0, token_count - 1);
    }
    join_words();
}

static void expect_glass_to_show(gw_emulator *emulator, const gw_label *label, long round) {
    static uint8_t expected[128 * 64];
    gw_canvas canvas;
    memset(expected, 0, sizeof expected);
    gw_canvas_init(&canvas, &gw_pixels_grey8, (gw_rect){0, 0, 128, 64}, expected, sizeof expected);
    gw_text text = gw_label_text(label);
    gw_text_draw(&text, &canvas, GW_INK_SET);
    expect(memcmp(gw_emulator_glass(emulator).pixels, expected, sizeof expected) == 0, round,
           "the glass differs");
}

/* With no shadow, only the label's own account of its damage keeps the glass right. */
static void a_label_shows_its_text_after_any_edits(void **state) {
    static uint8_t display_memory[GW_DISPLAY_MEMORY_NO_SHADOW(128, 64, 1)];
    gw_emulator *emulator;
    gw_display display;
    assert_ok(gw_emulator_open(&emulator, &(gw_emulator_config){.panel = "ssd1306-128x64"}, NULL));
    assert_ok(gw_display_init(
        &display, &(gw_display_config){&gw_panel_ssd1306_128x64, gw_emulator_bus(emulator),
                                       display_memory, sizeof display_memory}));
    for (long round = 0; round < rounds() / 4; round++) {
        begin(round, PLAIN);
        now.word_count /= 2;
        now.spans[0].inverse = true;
        now.text.box.width = (int16_t)(round % 2 == 0 ? 128 : now.text.box.width);
        size_t size = round % 3 == 0 ? (size_t)between(1, 200) : 4000;
        void *memory = malloc(size);
        gw_label label;
        gw_label_init(&label, &now.font.font, now.text.box, memory, size);
        gw_label_set_style(&label, &now.style);
        gw_display_add(&display, &label.node);
        for (int edit = 0; edit < 30; edit++) {
            edit_words(round % 5 == 0 && edit % 4 == 0 ? ANY : PLAIN);
            bool was_cut = gw_label_set(&label, now.string) == GW_ERR_TRUNCATED;
            size_t kept = strlen(gw_label_string(&label));
            expect(strncmp(gw_label_string(&label), now.string, kept) == 0, round, "the text");
            expect(was_cut == (now.string[kept] != '\0'), round, "the status is wrong");
            if (between(0, 2) != 0) {
                assert_ok(gw_display_flush(&display));
                expect_glass_to_show(emulator, &label, round);
            }
        }
        gw_node_remove(&label.node);
        free(memory);
    }
    gw_emulator_close(emulator);
}

static void a_label_cuts_its_text_at_a_cluster(void **state) {
    for (long round = 0; round < rounds(); round++) {
        begin(round, VALID);
        size_t size = (size_t)between(1, 300);
        void *memory = malloc(size);
        gw_label label;
        gw_label_init(&label, &now.font.font, now.text.box, memory, size);
        gw_label_set(&label, now.string);
        char boundaries[sizeof now.string];
        size_t length = strlen(now.string);
        size_t kept = strlen(gw_label_string(&label));
        u8_grapheme_breaks((const uint8_t *)now.string, length, boundaries);
        expect(kept == length || boundaries[kept], round, "a cluster is cut");
        free(memory);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(measured_ink_is_what_is_drawn),
        cmocka_unit_test(the_fast_path_draws_what_the_whole_layout_does),
        cmocka_unit_test(lines_cover_the_text_and_their_cells_fill_them),
        cmocka_unit_test(each_line_is_in_fribidis_order),
        cmocka_unit_test(a_caret_leads_back_to_its_place),
        cmocka_unit_test(a_label_shows_its_text_after_any_edits),
        cmocka_unit_test(a_label_cuts_its_text_at_a_cluster),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
