/*
 * Where lines end in Thai, Lao, Khmer, Burmese and Korean, on Debian's translations, against ICU
 * and libthai. GLYPHWIRE_ALL_LANGUAGES=1 takes every catalogue that is installed. Shares are
 * printed.
 */
#include "tests/support/installed_fonts.h"
#include "tests/support/packs.h"
#include "tools/cli/messages/messages.h"

#include <glob.h>
#include <thai/thbrk.h>
#include <thai/thwbrk.h>
#include <unicode/ubrk.h>
#include <unictype.h>
#include <unistr.h>

#define TEXT_MAX 1024
#define LINES_MAX 256
#define CONNECTION_FAILED "การเชื่อมต่อล้มเหลวโปรดลองใหม่"

typedef struct lines {
    gw_line items[LINES_MAX];
    size_t count;
} lines;

static gw_status note_line(void *context, const gw_piece *piece) {
    lines *found = context;
    if (piece->kind == GW_PIECE_LINE && found->count < LINES_MAX) {
        found->items[found->count++] = *piece->line;
    }
    return GW_OK;
}

static void wrap(lines *found, gw_font *font, const char *string, int width, gw_style style) {
    gw_text text = {.string = string, .font = font, .style = &style, .box.width = (int16_t)width};
    found->count = 0;
    gw_status status = gw_text_visit(&text, note_line, found);
    assert_true(status == GW_OK || status == GW_ERR_NO_GLYPH);
}

/* The lines, with a bar after each. */
static const char *wrapped(gw_font *font, const char *string, int width, gw_style style) {
    static char out[TEXT_MAX];
    lines found;
    wrap(&found, font, string, width, style);
    for (size_t i = 0, used = 0; i < found.count; i++) {
        const gw_line *line = &found.items[i];
        used += (size_t)snprintf(out + used, sizeof out - used, "%.*s|",
                                 (int)(line->end - line->start), string + line->start);
    }
    return out;
}

static int width_of(gw_font *font, const char *string) {
    return measure_in(font, string).width;
}

static void mark_by_icu(const char *string, bool *breaks) {
    UErrorCode error = U_ZERO_ERROR;
    UBreakIterator *iterator = ubrk_open(UBRK_LINE, "", NULL, 0, &error);
    UText *text = utext_openUTF8(NULL, string, -1, &error);
    ubrk_setUText(iterator, text, &error);
    assert_true(U_SUCCESS(error));
    for (int32_t at; (at = ubrk_next(iterator)) != UBRK_DONE;) {
        breaks[at] = true;
    }
    ubrk_close(iterator);
    utext_close(text);
}

static void mark_by_libthai(ThBrk *breaker, const char *string, bool *breaks) {
    thwchar_t wide[TEXT_MAX] = {0};
    size_t offsets[TEXT_MAX];
    int found[TEXT_MAX];
    for (size_t at = 0, i = 0; string[at] != '\0'; i++) {
        ucs4_t code_point;
        offsets[i] = at;
        at += (size_t)u8_strmbtouc(&code_point, (const uint8_t *)string + at);
        wide[i] = (thwchar_t)code_point;
    }
    for (int i = th_brk_wc_find_breaks(breaker, wide, found, TEXT_MAX); i > 0; i--) {
        breaks[offsets[found[i - 1]]] = true;
    }
}

static ucs4_t letter_at(const char *at) {
    ucs4_t code_point = 0;
    (void)u8_strmbtouc(&code_point, (const uint8_t *)at);
    return code_point;
}

static ucs4_t letter_before(const char *string, size_t offset) {
    ucs4_t code_point = 0;
    (void)u8_prev(&code_point, (const uint8_t *)string + offset, (const uint8_t *)string);
    return code_point;
}

static bool is_in_run(const char *string, size_t offset) {
    return u_getIntPropertyValue((UChar32)letter_before(string, offset), UCHAR_LINE_BREAK) ==
               U_LB_COMPLEX_CONTEXT &&
           u_getIntPropertyValue((UChar32)letter_at(string + offset), UCHAR_LINE_BREAK) ==
               U_LB_COMPLEX_CONTEXT;
}

/* By Unicode's Indic categories: a vowel parted from its consonant, a stack or a killed letter. */
static bool splits_syllable(const char *string, size_t offset) {
    UChar32 before = (UChar32)letter_before(string, offset);
    int32_t after =
        u_getIntPropertyValue((UChar32)letter_at(string + offset), UCHAR_INDIC_SYLLABIC_CATEGORY);
    UChar32 next = (UChar32)letter_at(string + offset + 3);
    return u_hasBinaryProperty(before, UCHAR_LOGICAL_ORDER_EXCEPTION) ||
           u_getIntPropertyValue(before, UCHAR_INDIC_SYLLABIC_CATEGORY) ==
               U_INSC_INVISIBLE_STACKER ||
           (after == U_INSC_VOWEL_DEPENDENT &&
            !u_hasBinaryProperty((UChar32)letter_at(string + offset),
                                 UCHAR_LOGICAL_ORDER_EXCEPTION)) ||
           after == U_INSC_TONE_MARK || after == U_INSC_VISARGA || next == 0x103A || next == 0x0E4C;
}

/* If not, the line is a part of a word that is wider than the box. */
static bool had_choice(const gw_line *line, const bool *breaks) {
    return memchr(breaks + line->start + 1, true, line->next - line->start) != NULL;
}

static bool is_hangul(const char *at) {
    return letter_at(at) >= 0xAC00 && letter_at(at) <= 0xD7A3;
}

typedef struct tally {
    size_t ends, as_icu, as_libthai, in_syllable;
    size_t offered, taken; /* ICU's breaks inside runs, and those where a line can end. */
} tally;

static void tally_ends(tally *sum, gw_font *font, const char *string, ThBrk *thai) {
    bool icu[TEXT_MAX + 1] = {false};
    bool libthai[TEXT_MAX + 1] = {false};
    mark_by_icu(string, icu);
    mark_by_libthai(thai, string, libthai);
    for (int width = 96; width <= 160; width += 32) {
        lines found;
        wrap(&found, font, string, width, (gw_style){0});
        for (size_t i = 1; i < found.count; i++) {
            size_t at = found.items[i].start;
            sum->in_syllable += is_in_run(string, at) && splits_syllable(string, at);
            if (is_in_run(string, at) && had_choice(&found.items[i - 1], icu)) {
                sum->ends++;
                sum->as_icu += icu[at];
                sum->as_libthai += libthai[at];
            }
        }
    }
}

typedef struct pen_finder {
    int32_t at[TEXT_MAX + 1]; /* The right end of the clusters before each offset. */
    size_t last;
    int32_t pen;
} pen_finder;

static gw_status note_pen(void *context, const gw_piece *piece) {
    pen_finder *self = context;
    if (piece->kind != GW_PIECE_LINE && piece->offset > self->last) {
        self->last = piece->offset;
        self->at[piece->offset] = piece->cell_x;
    }
    return GW_OK;
}

/* A box that ends at one of ICU's breaks must end its first line there. */
static void tally_offers(tally *sum, gw_font *font, const char *string) {
    bool icu[TEXT_MAX + 1] = {false};
    pen_finder pens = {0};
    mark_by_icu(string, icu);
    (void)gw_text_visit(&(gw_text){.string = string, .font = font}, note_pen, &pens);
    for (size_t at = 1; string[at - 1] != '\0' && string[at - 1] != '\n'; at++) {
        if (icu[at] && is_in_run(string, at)) {
            lines found;
            wrap(&found, font, string, pens.at[at], (gw_style){.max_lines = 1});
            sum->offered++;
            sum->taken += found.items[0].next == at;
        }
    }
}

static void read_language(message_list *messages, const char *language) {
    char pattern[64];
    bool takes_all = getenv("GLYPHWIRE_ALL_LANGUAGES") != NULL;
    (void)snprintf(pattern, sizeof pattern, "/usr/share/locale/%s/LC_MESSAGES/%s.mo", language,
                   takes_all ? "*" : "iso_3166-1");
    glob_t files;
    if (glob(pattern, 0, NULL, &files) != 0) {
        skip();
    }
    for (size_t i = 0; i < files.gl_pathc; i++) {
        assert_ok(messages_read(messages, files.gl_pathv[i], &(message_options){0}, NULL));
    }
    globfree(&files);
}

static bool is_usable(const message *item) {
    return !item->is_source && strlen(item->text) < TEXT_MAX && strpbrk(item->text, "%{") == NULL;
}

static void write_messages(const message_list *messages) {
    FILE *file = fopen("text.txt", "w");
    assert_non_null(file);
    for (const message *m = messages->items; m < messages->items + messages->count; m++) {
        (void)fprintf(file, "%s\n", is_usable(m) ? m->text : "");
    }
    assert_int_equal(fclose(file), 0);
}

static double share(size_t part, size_t whole) {
    return whole != 0 ? 100.0 * (double)part / (double)whole : 0.0;
}

static void print_ends(const char *kind, const tally *sum) {
    print_message("  %s: of %zu line ends in a run, %.1f%% are ICU's", kind, sum->ends,
                  share(sum->as_icu, sum->ends));
    if (sum->as_libthai != 0) {
        print_message(" and %.1f%% libthai's", share(sum->as_libthai, sum->ends));
    }
    print_message("\n");
}

/* `least` is the percentage of ICU's breaks that must be taken. It has some inside syllables. */
static void check_language(const char *language, const char *font, const char *range,
                           double least) {
    message_list messages = {0};
    read_language(&messages, language);
    write_messages(&messages);
    assert_int_equal(run("pack", "--font", PACK_NOTO("Sans"), "--font", font, "--text", "text.txt",
                         "-o", "text.gwf")
                         .code,
                     0);
    assert_int_equal(run("pack", "--font", PACK_NOTO("Sans"), "--font", font, "--range", range,
                         "-o", "range.gwf")
                         .code,
                     0);
    test_pack packs[3];
    gw_font *packed = test_pack_load(&packs[0], "text.gwf", PACK_IN_PLACE, 0);
    gw_font *stored = test_pack_load(&packs[1], "text.gwf", PACK_IN_STORAGE, 4096);
    gw_font *ranged = test_pack_load(&packs[2], "range.gwf", PACK_IN_PLACE, 0);
    font_set *set = OPEN_FONTS(1, PACK_NOTO("Sans"), font);
    ThBrk *thai = th_brk_new(NULL);
    tally known = {0};
    tally unseen = {0};
    for (const message *m = messages.items; m < messages.items + messages.count; m++) {
        if (!is_usable(m) || look_of(packed, m->text, NULL, 0).status != GW_OK) {
            continue;
        }
        tally_ends(&known, packed, m->text, thai);
        tally_offers(&known, packed, m->text);
        tally_ends(&unseen, ranged, m->text, thai);
        char expected[TEXT_MAX];
        (void)snprintf(expected, sizeof expected, "%s",
                       wrapped(packed, m->text, 96, (gw_style){0}));
        assert_string_equal(wrapped(stored, m->text, 96, (gw_style){0}), expected);
        assert_string_equal(wrapped(font_set_font(set), m->text, 96, (gw_style){0}), expected);
    }
    print_message("%s: %.1f%% of ICU's %zu breaks are taken\n", language,
                  share(known.taken, known.offered), known.offered);
    print_ends("packed", &known);
    print_ends("unseen", &unseen);
    assert_true(share(known.as_icu, known.ends) >= 99.0);
    assert_true(share(known.taken, known.offered) >= least);
    assert_true(known.ends > 0 && unseen.ends > 0);
    assert_int_equal(known.in_syllable + unseen.in_syllable, 0);
    th_brk_delete(thai);
    font_set_close(set);
    for (size_t i = 0; i < 3; i++) {
        test_pack_close(&packs[i]);
    }
    messages_free(&messages);
}

static void thai_wraps_as_icu_does(void **state) {
    check_language("th", PACK_NOTO("SansThai"), "ascii,E01-E5B", 90);
}

static void lao_wraps_as_icu_does(void **state) {
    check_language("lo", PACK_NOTO("SansLao"), "ascii,E81-EDF", 90);
}

static void khmer_wraps_as_icu_does(void **state) {
    check_language("km", PACK_NOTO("SansKhmer"), "ascii,1780-17F9", 90);
}

static void burmese_wraps_as_icu_does(void **state) {
    check_language("my", PACK_NOTO("SansMyanmar"), "ascii,1000-109F", 75);
}

static void every_kind_of_font_file_knows_the_words(void **state) {
    need_file(UNIFONT_HEX);
    write_text("text.txt", CONNECTION_FAILED);
    assert_succeeds(run("pack", "--font", UNIFONT_HEX, "--range", "2D", "--text", "text.txt", "-o",
                        "text.gwf"));
    gw_font *fonts[] = {open_font(UNIFONT_HEX),  open_font(UNIFONT_OTF),
                        open_font(NOTO("Thai")), open_font(NOTO("Thai"), .embolden = 1),
                        open_font("text.gwf"),   open_font("text.gwf", .rise = 1)};
    for (size_t i = 0; i < sizeof fonts / sizeof fonts[0]; i++) {
        int width = width_of(fonts[i], "การเชื่อมต่อล้มเหลวโปร");
        assert_string_equal(wrapped(fonts[i], CONNECTION_FAILED, width, (gw_style){0}),
                            "การเชื่อมต่อล้มเหลว|โปรดลองใหม่|");
        assert_int_equal(measure_in(fonts[i], CONNECTION_FAILED).notes, 0);
        /* A soft hyphen that a later break outdoes is not shown. */
        lines found;
        wrap(&found, fonts[i], "ก\u00AD" CONNECTION_FAILED, width, (gw_style){0});
        assert_int_equal(found.items[0].width, width_of(fonts[i], "ก\u00ADการเชื่อมต่อล้มเหลว"));
        gw_font_file_close(fonts[i]);
    }
}

static gw_font *unifont_range(test_pack *pack) {
    need_file(UNIFONT_HEX);
    assert_succeeds(run("pack", "--font", UNIFONT_HEX, "--range",
                        "ascii,thai,AD,AC00-D7A3,4E00-4E10", "-o", "range.gwf"));
    return test_pack_load(pack, "range.gwf", PACK_IN_PLACE, 0);
}

/* Unifont's letters are 8 pixels wide. */
static void unseen_text_prefers_spaces_and_then_syllables(void **state) {
    test_pack pack;
    gw_font *font = unifont_range(&pack);
    const gw_style plain = {0};
    assert_string_equal(wrapped(font, CONNECTION_FAILED, 128, plain),
                        "การเชื่อมต่อล้มเหลว|โปรดลองใหม่|");
    assert_string_equal(wrapped(font, "ก โปรดลองใหม่", 80, plain), "ก|โปรดลองใหม่|");
    assert_string_equal(wrapped(font, "โปรดลองใหม่", 72, plain), "โปรดลอง|ใหม่|");
    assert_string_equal(wrapped(font, "ความรัก", 40, plain), "ความ|รัก|");
    assert_string_equal(wrapped(font, "ab\u00ADใหม่ใหม่", 48, plain), "ab\u00AD|ใหม่ใหม่|");
    /* What no box could hold whole is divided rather than lost. */
    assert_string_equal(wrapped(font, "มากๆๆๆๆๆ", 32, plain), "มา|กๆๆๆ|ๆๆ|");
    const gw_style cut = {.no_wrap = true, .ellipsis = true};
    assert_string_equal(wrapped(font, "ลองใหม่ลองใหม่", 40, cut), "ลอง|");
    test_pack_close(&pack);
}

static void a_failed_read_of_the_breaks_is_reported(void **state) {
    need_file(NOTO("Thai"));
    write_text("text.txt", CONNECTION_FAILED);
    assert_succeeds(
        run("pack", "--font", PACK_NOTO("SansThai"), "--text", "text.txt", "-o", "text.gwf"));
    for (size_t failing = 1;; failing++) {
        test_pack pack;
        gw_font *font = test_pack_load(&pack, "text.gwf", PACK_IN_STORAGE, 4096);
        pack.failing_read = pack.reads + failing;
        pack.failure = GW_PENDING;
        gw_text text = {.string = CONNECTION_FAILED, .font = font, .box.width = 64};
        gw_status status = gw_text_prefetch(&text);
        bool has_failed = pack.reads >= pack.failing_read;
        test_pack_close(&pack);
        assert_int_equal(status, has_failed ? GW_PENDING : GW_OK);
        if (!has_failed) {
            break;
        }
    }
}

static void a_style_keeps_korean_words_whole(void **state) {
    test_pack pack;
    gw_font *font = unifont_range(&pack);
    const gw_style keeping = {.keep_words = true};
    assert_string_equal(wrapped(font, "배터리가 부족합니다", 128, (gw_style){0}),
                        "배터리가 부족합|니다|");
    assert_string_equal(wrapped(font, "배터리가 부족합니다", 128, keeping), "배터리가|부족합니다|");
    assert_string_equal(wrapped(font, "새 USB를 3개", 56, keeping), "새|USB를|3개|");
    assert_string_equal(wrapped(font, "부족합니다", 48, keeping), "부족합|니다|");
    assert_string_equal(wrapped(font, "가 一丁七", 56, keeping), "가 一丁|七|");
    test_pack_close(&pack);
}

/* ICU has no such style, so it is shown Latin letters of the same length in place of Hangul. */
static void korean_wraps_as_icu_wraps_letters(void **state) {
    message_list messages = {0};
    read_language(&messages, "ko");
    gw_font *font = open_font(UNIFONT_HEX);
    size_t ends = 0;
    size_t agreeing = 0;
    for (const message *m = messages.items; m < messages.items + messages.count; m++) {
        if (!is_usable(m)) {
            continue;
        }
        char letters[TEXT_MAX];
        bool icu[TEXT_MAX + 1] = {false};
        (void)snprintf(letters, sizeof letters, "%s", m->text);
        for (char *at = letters; *at != '\0'; at++) {
            if (is_hangul(at)) {
                memset(at, 'a', 3);
            }
        }
        mark_by_icu(letters, icu);
        lines found;
        wrap(&found, font, m->text, 128, (gw_style){.keep_words = true});
        for (size_t i = 1; i < found.count; i++) {
            size_t next = found.items[i].start;
            if (is_hangul(m->text + next) && had_choice(&found.items[i - 1], icu)) {
                ends++;
                agreeing += icu[next];
            }
        }
    }
    print_message("ko: of %zu line ends %.2f%% are ICU's\n", ends, share(agreeing, ends));
    assert_true(share(agreeing, ends) >= 99.9);
    gw_font_file_close(font);
    messages_free(&messages);
}

static void the_command_keeps_korean_words_whole(void **state) {
    need_file(UNIFONT_HEX);
    assert_succeeds(run("show", "--keep-words", "배터리가 부족합니다", "-o", "kept.pbm"));
    assert_succeeds(run("show", "배터리가\n부족합니다", "-o", "broken.pbm"));
    assert_true(files_are_equal("kept.pbm", "broken.pbm"));
    write_text("text.txt", "가 부족합니다 나");
    assert_string_equal(run("pack", "--text", "text.txt", "--fit", "80x32").out, "");
    assert_contains(run("pack", "--text", "text.txt", "--fit", "80x32", "--keep-words").out,
                    "needs 80x48");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(thai_wraps_as_icu_does),
        cmocka_unit_test(lao_wraps_as_icu_does),
        cmocka_unit_test(khmer_wraps_as_icu_does),
        cmocka_unit_test(burmese_wraps_as_icu_does),
        cmocka_unit_test(every_kind_of_font_file_knows_the_words),
        cmocka_unit_test(unseen_text_prefers_spaces_and_then_syllables),
        cmocka_unit_test(a_failed_read_of_the_breaks_is_reported),
        cmocka_unit_test(a_style_keeps_korean_words_whole),
        cmocka_unit_test(korean_wraps_as_icu_wraps_letters),
        cmocka_unit_test(the_command_keeps_korean_words_whole),
    };
    return cmocka_run_group_tests(tests, scratch_enter, scratch_leave);
}
