/* UAX #9 against Unicode's own test files and against FriBidi. */
#include "render/text/unicode/unicode.h"
#include "tests/render/text/unicode/bidi_model.h"

#include <fribidi.h>

static const struct {
    const char *name;
    uint32_t code;
} classes[] = {
    {"L", 'a'},      {"R", 0x5D0},    {"AL", 0x627},   {"EN", '1'},     {"AN", 0x660},
    {"ES", '+'},     {"ET", '$'},     {"CS", ','},     {"NSM", 0x300},  {"ON", '!'},
    {"WS", ' '},     {"S", '\t'},     {"BN", 0xAD},    {"LRI", 0x2066}, {"RLI", 0x2067},
    {"FSI", 0x2068}, {"PDI", 0x2069}, {"LRE", 0x202A}, {"RLE", 0x202B}, {"PDF", 0x202C},
    {"LRO", 0x202D}, {"RLO", 0x202E}, {"B", 0x2029},
};

static bool is_removed(uint32_t code) {
    return FRIBIDI_IS_EXPLICIT_OR_BN(fribidi_get_bidi_type(code)) != 0;
}

static void resolve(const sample *text, uint8_t direction, outcome *out) {
    uint8_t levels[SAMPLE_MAX];
    out->paragraph_level = sample_levels(text, direction, levels);
    gw_reader line = sample_reader(text);
    line.end -= text->codes[text->count - 1] == 0x2029 ? 3 : 0;
    const uint8_t *tail = gw_bidi_trailing_space(&line);
    line = sample_reader(text);
    for (size_t i = 0; i < text->count; i++, gw_read(&line)) {
        levels[i] = line.at >= tail ? out->paragraph_level : levels[i];
    }
    out->shown = 0;
    size_t visited = 0;
    for (gw_bidi_run run = {0}; gw_bidi_next_run(levels, text->count, &run);) {
        for (size_t k = 0; k < run.end - run.first; k++, visited++) {
            size_t i = levels[run.first] % 2 ? run.end - 1 - k : run.first + k;
            out->levels[i] = is_removed(text->codes[i]) ? REMOVED : levels[i];
            if (out->levels[i] != REMOVED) {
                out->order[out->shown++] = i;
            }
        }
    }
    assert_int_equal(visited, text->count);
}

static bool are_equal(const sample *text, const outcome *a, const outcome *b) {
    return a->paragraph_level == b->paragraph_level && a->shown == b->shown &&
           memcmp(a->levels, b->levels, text->count) == 0 &&
           memcmp(a->order, b->order, a->shown * sizeof(size_t)) == 0;
}

static void check(const sample *text, uint8_t direction, const outcome *expected) {
    outcome found;
    resolve(text, direction, &found);
    if (!are_equal(text, &found, expected)) {
        sample_print(text);
        fail_msg("wrong levels or order with direction %d", direction);
    }
}

static void parse_levels(char *field, outcome *out) {
    size_t i = 0;
    for (char *word = strtok(field, " \t"); word != NULL; word = strtok(NULL, " \t")) {
        out->levels[i++] = word[0] == 'x' ? REMOVED : (uint8_t)strtoul(word, NULL, 10);
    }
}

static void parse_order(char *field, outcome *out) {
    out->shown = 0;
    for (char *word = strtok(field, " \t"); word != NULL; word = strtok(NULL, " \t")) {
        out->order[out->shown++] = strtoul(word, NULL, 10);
    }
}

static void parse_classes(char *field, sample *text) {
    sample_clear(text);
    for (char *word = strtok(field, " \t"); word != NULL; word = strtok(NULL, " \t")) {
        size_t i = 0;
        while (strcmp(classes[i].name, word) != 0) {
            i++;
        }
        sample_add(text, classes[i].code);
    }
}

static void passes_bidi_test(void **state) {
    FILE *file = open_unicode_file(UCD "BidiTest.txt", "15.0");
    outcome expected = {0};
    size_t cases = 0;
    for (char *line; (line = next_data_line(file)) != NULL;) {
        if (strncmp(line, "@Levels:", 8) == 0) {
            parse_levels(line + 8, &expected);
        } else if (strncmp(line, "@Reorder:", 9) == 0) {
            parse_order(line + 9, &expected);
        } else {
            sample text;
            char *field = strtok(line, ";");
            unsigned long directions = strtoul(strtok(NULL, ";"), NULL, 16);
            parse_classes(field, &text);
            for (int direction = AUTO; direction <= RTL; direction++) {
                if (directions >> direction & 1) {
                    outcome modelled; /* This file does not give the paragraph's level. */
                    bidi_model(&text, (uint8_t)direction, &modelled);
                    expected.paragraph_level = modelled.paragraph_level;
                    assert_true(are_equal(&text, &modelled, &expected));
                    check(&text, (uint8_t)direction, &expected);
                    cases++;
                }
            }
        }
    }
    fclose(file);
    assert_int_equal(cases, 770241);
}

static void passes_bidi_character_test(void **state) {
    static const uint8_t directions[] = {LTR, RTL, AUTO};
    FILE *file = open_unicode_file(UCD "BidiCharacterTest.txt", "15.0");
    size_t cases = 0;
    for (char *line; (line = next_data_line(file)) != NULL; cases++) {
        char *fields[5];
        for (size_t i = 0; i < COUNT(fields); i++) {
            fields[i] = strtok(i == 0 ? line : NULL, ";");
        }
        sample text;
        sample_clear(&text);
        for (char *word = strtok(fields[0], " "); word != NULL; word = strtok(NULL, " ")) {
            sample_add(&text, (uint32_t)strtoul(word, NULL, 16));
        }
        outcome expected;
        expected.paragraph_level = (uint8_t)(fields[2][0] - '0');
        parse_levels(fields[3], &expected);
        parse_order(fields[4], &expected);
        uint8_t direction = directions[fields[1][0] - '0'];
        outcome modelled;
        bidi_model(&text, direction, &modelled);
        assert_true(are_equal(&text, &modelled, &expected));
        check(&text, direction, &expected);
    }
    fclose(file);
    assert_int_equal(cases, 91707);
}

static void ask_fribidi(const sample *text, uint8_t direction, outcome *out) {
    static const FriBidiParType directions[] = {FRIBIDI_PAR_ON, FRIBIDI_PAR_LTR, FRIBIDI_PAR_RTL};
    FriBidiParType base = directions[direction];
    FriBidiLevel levels[SAMPLE_MAX];
    FriBidiStrIndex order[SAMPLE_MAX];
    FriBidiCharType types[SAMPLE_MAX];
    FriBidiBracketType brackets[SAMPLE_MAX];
    FriBidiStrIndex count = (FriBidiStrIndex)text->count;
    for (FriBidiStrIndex i = 0; i < count; i++) {
        order[i] = i;
    }
    fribidi_get_bidi_types(text->codes, count, types);
    fribidi_get_bracket_types(text->codes, count, types, brackets);
    assert_true(fribidi_get_par_embedding_levels_ex(types, brackets, count, &base, levels));
    assert_true(fribidi_reorder_line(0, types, count, 0, base, levels, NULL, order));
    out->paragraph_level = FRIBIDI_IS_RTL(base) ? 1 : 0;
    out->shown = 0;
    for (size_t i = 0; i < text->count; i++) {
        out->levels[i] = is_removed(text->codes[i]) ? REMOVED : (uint8_t)levels[i];
        if (!is_removed(text->codes[order[i]])) {
            out->order[out->shown++] = (size_t)order[i];
        }
    }
}

/* Each string draws on a random few of the classes, so that rare meetings are common. */
static void random_sample(uint64_t *seed, int longest, sample *text) {
    static const uint32_t brackets[] = {'(', ')', '[', ']', 0x2329, 0x3009};
    uint32_t alphabet[24];
    int size = random_between(seed, 2, COUNT(alphabet));
    for (int i = 0; i < size; i++) {
        alphabet[i] = random_next(seed) % 5 == 0
                          ? brackets[random_next(seed) % COUNT(brackets)]
                          : classes[random_next(seed) % (COUNT(classes) - 1)].code;
    }
    sample_clear(text);
    for (int left = random_between(seed, 1, longest); left > 0; left--) {
        sample_add(text, alphabet[random_between(seed, 0, size - 1)]);
    }
    if (random_next(seed) % 8 == 0) {
        sample_add(text, 0x2029);
    }
}

static long string_count(void) {
    const char *wanted = getenv("GLYPHWIRE_BIDI_STRINGS");
    return wanted != NULL ? strtol(wanted, NULL, 10) : 20000;
}

static bool has_controls_or_brackets(const sample *text) {
    for (size_t i = 0; i < text->count; i++) {
        FriBidiCharType type = fribidi_get_bidi_type(text->codes[i]);
        if (FRIBIDI_IS_EXPLICIT(type) || FRIBIDI_IS_ISOLATE(type) ||
            fribidi_get_bracket(text->codes[i]) != FRIBIDI_NO_BRACKET) {
            return true;
        }
    }
    return false;
}

/*
 * The model, which the two tests above hold to Unicode's files, settles each difference. FriBidi
 * departs from the standard only around explicit controls and brackets.
 */
static void agrees_with_fribidi_or_else_the_standard(void **state) {
    long strings = string_count();
    uint64_t seed = 9;
    long settled = 0;
    for (long i = 0; i < strings; i++) {
        sample text;
        outcome modelled;
        outcome theirs;
        uint8_t direction = (uint8_t)random_between(&seed, AUTO, RTL);
        random_sample(&seed, i % 10 == 0 ? 60 : 24, &text);
        bidi_model(&text, direction, &modelled);
        check(&text, direction, &modelled);
        ask_fribidi(&text, direction, &theirs);
        if (!are_equal(&text, &theirs, &modelled)) {
            settled++;
            assert_true(has_controls_or_brackets(&text));
        }
    }
    print_message("FriBidi differs from the standard on %ld of %ld strings\n", settled, strings);
    assert_true(settled <= strings / 50);
}

/* These pass the limits on levels and on open brackets, where FriBidi 1.0.8 can crash. */
static void long_strings_agree_with_the_standard(void **state) {
    uint64_t seed = 125;
    for (long left = string_count() / 10; left > 0; left--) {
        sample text;
        outcome modelled;
        uint8_t direction = (uint8_t)random_between(&seed, AUTO, RTL);
        random_sample(&seed, 1000, &text);
        bidi_model(&text, direction, &modelled);
        check(&text, direction, &modelled);
    }
}

static void a_separator_within_the_text_ends_nothing(void **state) {
    sample text = {0};
    uint8_t levels[3];
    sample_add(&text, 0x5D0);
    sample_add(&text, 0x1C);
    sample_add(&text, 0x5D1);
    sample_levels(&text, GW_DIRECTION_LTR, levels);
    assert_memory_equal(levels, "\1\0\1", 3);
}

static void empty_text_has_a_direction_and_no_runs(void **state) {
    static const sample text;
    uint8_t none[1] = {0};
    gw_bidi_run run = {0};
    assert_int_equal(sample_levels(&text, GW_DIRECTION_AUTO, none), 0);
    assert_int_equal(sample_levels(&text, GW_DIRECTION_RTL, none), 1);
    assert_false(gw_bidi_next_run(none, 0, &run));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(passes_bidi_test),
        cmocka_unit_test(passes_bidi_character_test),
        cmocka_unit_test(agrees_with_fribidi_or_else_the_standard),
        cmocka_unit_test(long_strings_agree_with_the_standard),
        cmocka_unit_test(a_separator_within_the_text_ends_nothing),
        cmocka_unit_test(empty_text_has_a_direction_and_no_runs),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
