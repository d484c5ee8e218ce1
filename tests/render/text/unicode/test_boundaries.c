/* Line breaks and grapheme clusters against Unicode's own test files and against libunistring. */
#include "render/text/unicode/classes.h"
#include "render/text/utf8.h"
#include "tests/render/text/unicode/samples.h"

#include <glob.h>
#include <unictype.h>
#include <unigbrk.h>
#include <unilbrk.h>
#include <unistring/version.h>

/* Says for each character whether there is a boundary before it. */
typedef void (*segmenter)(const sample *text, bool *before);

static void find_breaks(const sample *text, bool *before) {
    gw_breaker breaker = {0};
    gw_reader reader = sample_reader(text);
    for (size_t i = 0; i < text->count; i++) {
        gw_read(&reader); /* The files also list surrogates, which UTF-8 cannot hold. */
        before[i] = gw_break_before(&breaker, gw_props_of(text->codes[i]), &reader);
    }
}

static void find_clusters(const sample *text, bool *before) {
    gw_clusterer clusterer = {0};
    for (size_t i = 0; i < text->count; i++) {
        before[i] = gw_cluster_starts(&clusterer, gw_props_of(text->codes[i]));
    }
}

/* Checks a case in the notation of Unicode's files, such as "× 0041 × 0020 ÷ 0042 ÷". */
static void check_case(segmenter find, const char *notation) {
    sample text;
    bool expected[SAMPLE_MAX];
    bool found[SAMPLE_MAX];
    sample_clear(&text);
    for (const char *at = notation;;) {
        char *after;
        expected[text.count] = strncmp(at, "÷", strlen("÷")) == 0;
        at += strlen("÷");
        uint32_t code = (uint32_t)strtoul(at, &after, 16);
        if (after == at) {
            break;
        }
        sample_add(&text, code);
        at = after + 1;
    }
    find(&text, found);
    if (memcmp(found, expected, text.count) != 0) {
        fail_msg("wrong boundaries in %s", notation);
    }
}

static size_t check_file(segmenter find, const char *path, const char *version) {
    FILE *file = open_unicode_file(path, version);
    size_t cases = 0;
    for (char *line; (line = next_data_line(file)) != NULL; cases++) {
        check_case(find, line);
    }
    fclose(file);
    return cases;
}

static void passes_line_break_test(void **state) {
    assert_int_equal(check_file(find_breaks, UCD "auxiliary/LineBreakTest.txt", "15.0"), 7654);
}

/* Rule GB9c needs the file of Unicode 15.1, which is newer than Debian 12's. */
static void passes_grapheme_break_test(void **state) {
    const char *path = getenv("GLYPHWIRE_GRAPHEME_TEST");
    path = path != NULL ? path : UCD "auxiliary/GraphemeBreakTest.txt";
    assert_int_equal(check_file(find_clusters, path, "15.1"), 1187);
}

static void keeps_conjuncts_flags_and_emoji_whole(void **state) {
    check_case(find_clusters, "÷ 0915 × 094D × 0937 × 093F ÷ 0915 ÷");
    check_case(find_clusters, "÷ 0915 × 094D × 200C ÷ 0937 ÷");
    check_case(find_clusters, "÷ 0B95 × 0BCD ÷ 0BB7 ÷"); /* GB9c leaves Tamil out. */
    check_case(find_clusters, "÷ 1F1E9 × 1F1EA ÷ 1F1EB × 1F1F7 ÷ 1F1E9 ÷");
    check_case(find_clusters, "÷ 1F469 × 1F3FD × 200D × 1F680 ÷ 1F680 ÷");
    check_case(find_clusters, "÷ 1100 × 1161 × 11A8 ÷ AC00 × 11A8 ÷ 000D × 000A ÷ 0301 ÷");
}

static void legacy_codes_break_like_ideographs(void **state) {
    check_case(find_breaks, "× F0000 ÷ FB0A1 × 3002 ÷ 10FFFD ÷ 0041 × E000 × E001 ÷");
}

static void looks_past_marks_for_a_number(void **state) {
    check_case(find_breaks, "× 0024 × 0028 × 0301 × 0301 × 0031 ÷");
    check_case(find_breaks, "× 0024 ÷ 0028 × 0301 × 0301 ÷");
}

static void lines_may_start_with_spaces(void **state) {
    check_case(find_breaks, "× 0020 × 0020 ÷ 0041 × 000D ÷ 0020 × 0029 × 000A ÷ 0020 ÷ 0301 ÷");
}

/*
 * After an infix separator, libunistring drops LB29 and breaks "e.|g.", and it has the simple
 * LB25, which holds "a.1" together, where Unicode's test file has that of example 7.
 */
static bool tailored_apart(const sample *text, size_t i, bool we_break) {
    uint8_t before = gw_line_class(gw_props_of(text->codes[i - 1]));
    uint8_t after = gw_line_class(gw_props_of(text->codes[i]));
    return before == LINE_IS &&
           (we_break ? after == LINE_NU : after == LINE_AL || after == LINE_HL);
}

static bool follows_virama(const sample *text, size_t i) {
    while (i > 1 && text->codes[i - 1] == 0x200D) {
        i--;
    }
    return uc_combining_class(text->codes[i - 1]) == UC_CCC_VR;
}

static void compare_with_libunistring(const sample *text) {
    char breaks[SAMPLE_MAX];
    char clusters[SAMPLE_MAX];
    bool our_breaks[SAMPLE_MAX];
    bool our_clusters[SAMPLE_MAX];
    u32_possible_linebreaks(text->codes, text->count, "UTF-8", breaks);
    u32_grapheme_breaks(text->codes, text->count, clusters);
    find_breaks(text, our_breaks);
    find_clusters(text, our_clusters);
    for (size_t i = 1; i < text->count; i++) {
        bool breaks_here = breaks[i] == UC_BREAK_POSSIBLE || breaks[i - 1] == UC_BREAK_MANDATORY;
        bool joins_conjunct = !our_clusters[i] && follows_virama(text, i); /* GB9c is newer. */
        if ((our_breaks[i] != breaks_here && !tailored_apart(text, i, our_breaks[i])) ||
            (our_clusters[i] != (clusters[i] != 0) && !joins_conjunct)) {
            sample_print(text);
            fail_msg("the boundary before character %zu differs", i);
        }
    }
}

static uint32_t word_at(const uint8_t *bytes, size_t offset) {
    uint32_t word;
    memcpy(&word, bytes + offset, sizeof word);
    return word;
}

/* Compares on each translation in a gettext catalogue but its header, and counts them. */
static size_t compare_catalogue(const char *path) {
    static uint8_t bytes[1 << 20];
    FILE *file = fopen(path, "rb");
    assert_non_null(file);
    assert_true(fread(bytes, 1, sizeof bytes, file) < sizeof bytes);
    fclose(file);
    size_t count = word_at(bytes, 0) == 0x950412DE ? word_at(bytes, 8) : 0;
    for (size_t i = 1; i < count; i++) {
        size_t entry = word_at(bytes, 16) + 8 * i;
        const uint8_t *at = bytes + word_at(bytes, entry + 4);
        const uint8_t *end = at + word_at(bytes, entry);
        sample text;
        sample_clear(&text);
        while (at != end) {
            sample_add(&text, gw_utf8_next(&at, end));
        }
        compare_with_libunistring(&text);
    }
    return count != 0 ? count - 1 : 0;
}

static void agrees_with_libunistring_on_translations(void **state) {
    glob_t found;
    if (_libunistring_version >> 8 != 0x0100 ||
        glob("/usr/share/locale/*/LC_MESSAGES/iso_*-[1235].mo", 0, NULL, &found) != 0) {
        print_message("Skipped: this needs libunistring 1.0 and the catalogues of iso-codes\n");
        skip();
        return;
    }
    size_t strings = 0;
    for (size_t i = 0; i < found.gl_pathc; i++) {
        strings += compare_catalogue(found.gl_pathv[i]);
    }
    print_message("%zu translations in %zu catalogues\n", strings, found.gl_pathc);
    globfree(&found);
    assert_true(strings > 10000);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(passes_line_break_test),
        cmocka_unit_test(passes_grapheme_break_test),
        cmocka_unit_test(keeps_conjuncts_flags_and_emoji_whole),
        cmocka_unit_test(legacy_codes_break_like_ideographs),
        cmocka_unit_test(looks_past_marks_for_a_number),
        cmocka_unit_test(lines_may_start_with_spaces),
        cmocka_unit_test(agrees_with_libunistring_on_translations),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
