/* Scans images that `rom build` did not lay out: other orders, gaps, baselines, fills and fonts. */
#include "tests/support/command.h"
#include "tests/tools/rom/verdict.h"
#include "tools/cli/rom/map.h"

static foreign_image image;
static rom_map map;
static char *map_text;

/* Noto Naskh Arabic is the only one of these fonts that the scan compares with. */
#define FIXED_FONTS                                                                                \
    .fixed_8 = {X11("5x8"), 7}, .fixed_12 = {X11("clR6x12"), 9}, .fixed_16 = {X11("8x13"), 12},    \
    .bold_16 = {X11("8x13B"), 12}
#define PROPORTIONAL_FONTS                                                                         \
    .proportional_12 = {"Noto Serif@10", 9}, .proportional_16 = {"Inter@14", 13}
#define ARABIC_FONTS .arabic_12 = {"Noto Naskh Arabic@12", 8}, .arabic_16 = {X11("cu12"), 11}

static void scan_as_it_is(void) {
    write_file("dump.bin", image.bytes, image.size);
    assert_succeeds(run("rom", "scan", "dump.bin", "--chip", "gt21l16t1w", "-o", "dump.map"));
    assert_ok(rom_map_load(&map, "dump.map", NULL));
    free(map_text);
    map_text = read_file("dump.map", NULL);
}

static void scan(foreign_style style) {
    style.forms = style.forms != NULL ? style.forms : "IMF";
    foreign_make(&image, &style);
    scan_as_it_is();
}

static const foreign_table *truth_of(const char *name) {
    size_t i = 0;
    for (; strcmp(image.tables[i].name, name) != 0; i++) {
        assert_true(i + 1 < image.table_count);
    }
    return &image.tables[i];
}

static bool was_found(const char *name) {
    return rom_table_number(&map.chip, name) < map.chip.table_count;
}

/* The two lines of comment above a table. */
static const char *comment_on(const char *name) {
    static char comment[1000];
    (void)snprintf(comment, sizeof comment, "\ntable %s\n", name);
    const char *end = strstr(map_text, comment);
    assert_non_null(end);
    const char *start = end;
    while (strncmp(start, "# confidence", 12) != 0) {
        start--;
    }
    (void)snprintf(comment, sizeof comment, "%.*s", (int)(end - start), start);
    return comment;
}

static void assert_has(const char *name, uint16_t first, uint16_t last) {
    verdict v = judge(&image, truth_of(name), &map.chip, first, last);
    if (v.missing > 0 || v.right == 0) {
        fail_msg("%s lacks %d glyphs, from %04X\n%s", name, v.missing, v.first_missing,
                 was_found(name) ? comment_on(name) : "");
    }
}

/* Whatever else a scan misses, it must not draw a wrong glyph, nor be sure of a wrong base. */
static void assert_nothing_is_wrong(void) {
    for (const foreign_table *table = image.tables; table < image.tables + image.table_count;
         table++) {
        verdict v = judge(&image, table, &map.chip, 1, 0xFFFF);
        if (v.wrong > 0) {
            fail_msg("%s has %d wrong glyphs, from %04X\n%s", table->name, v.wrong, v.first_wrong,
                     comment_on(table->name));
        }
        size_t number = rom_table_number(&map.chip, table->name);
        if (table->advance != 0 && was_found(table->name) &&
            map.tables[number].base != table->start) {
            assert_contains(comment_on(table->name), "confidence: medium");
            assert_contains(comment_on(table->name), "leave the base open");
        }
    }
    assert_false(was_found("kana") || was_found("jis") || was_found("unicode-ja"));
}

static void assert_common_text_is_whole(void) {
    static const struct {
        const char *name;
        uint16_t first, last;
    } sets[] = {{"5x7", 1, 0xFFFF},
                {"6x12", 1, 0xFFFF},
                {"8x16", 1, 0xFFFF},
                {"8x16-bold", 1, 0xFFFF},
                {"ascii-p12", 1, 0xFFFF},
                {"ascii-p16", 1, 0xFFFF},
                {"latin", 1, 0xFFFF},
                {"greek", 1, 0xFFFF},
                {"cyrillic", 1, 0xFFFF},
                {"unicode-p12", 1, 0x17F},
                {"unicode-p16", 1, 0x17F},
                {"unicode-p12", 0x384, 0x45F},
                {"unicode-p16", 0x384, 0x45F},
                {"arabic-12", 0x621, 0x64A},
                {"arabic-16", 0x621, 0x64A},
                {"unicode", 1, 0xFFFF},
                {"big5", 1, 0xFFFF}};
    for (size_t i = 0; i < COUNT(sets); i++) {
        assert_has(sets[i].name, sets[i].first, sets[i].last);
    }
}

static void whole_chips_in_many_styles(void **state) {
    static const uint16_t empties[] = {0x0055, 0xFFFE, 0, 0x2020, 0xFFFF};
    static const char *const orders[] = {"FIM", "SIMF", "IMF", "MIF", "SFIM"};
    const char *count = getenv("GLYPHWIRE_SCAN_TRIALS");
    for (size_t i = 0; i < (count != NULL ? strtoul(count, NULL, 10) : 3); i++) {
        foreign_style style = {.seed = i,
                               .fill = (int[]){0, 0xFF, NOISE}[i % 3],
                               .longest_gap = i % 4 < 2 ? 300 : 1,
                               FIXED_FONTS,
                               PROPORTIONAL_FONTS,
                               ARABIC_FONTS,
                               .has_yuan = i % 2 == 0,
                               .shuffles_segments = i % 2 == 1,
                               .empty_entry = empties[i % 5],
                               .layout = (forms_layout)(i / 2 % 3),
                               .forms = orders[i % 5]};
        scan(style);
        assert_nothing_is_wrong();
        assert_common_text_is_whole();
        assert_contains(comment_on("unicode"), "confidence: high");
    }
}

static imprint drawn_in(const char *face, uint32_t character, gw_font *font) {
    static chip_socket s;
    socket_open(&s, (gw_chip_config){&map.chip, .face = face, .routes = ALL_ROUTES}, image.bytes,
                image.size);
    *font = s.chip.font;
    return imprint_of(&s.chip.font, character, NULL);
}

static bool stands_on_the_baseline(imprint glyph) {
    return glyph.rows[31] != 0 && glyph.rows[32] == 0;
}

static void a_face_has_one_line_and_true_signs(void **state) {
    gw_font font;
    scan((foreign_style){.longest_gap = 50, FIXED_FONTS, PROPORTIONAL_FONTS, .has_yuan = true});
    for (const uint16_t *at = u"caféΩж¥"; *at != 0; at++) {
        assert_true(stands_on_the_baseline(drawn_in("16", *at, &font)));
    }
    assert_int_equal(drawn_in("16", u'電', &font).advance, 16);
    assert_int_equal(font.baseline, 12);
    assert_int_equal(font.line_height, 16);
    assert_int_equal(drawn_in("p16", u'電', &font).advance, 16);
    assert_int_equal(font.baseline, 13);
    assert_int_equal(font.line_height, 16);

    assert_contains(comment_on("8x16"), "slot 4 holds U+00A5, not U+0024; slot 94 holds U+203E");
    for (const char *sign = "$~"; *sign != '\0'; sign++) {
        imprint borrowed = drawn_in("16", (uint32_t)*sign, &font);
        imprint lent = drawn_in("p16", (uint32_t)*sign, &font);
        assert_memory_equal(borrowed.rows + 1, lent.rows, 47 * sizeof lent.rows[0]);
        assert_true(drawn_in("12", (uint32_t)*sign, &font).advance > 0);
    }
}

/* Terminals' fonts leave several rows of a 16-row cell blank, and zeros lie around the tables. */
static void a_base_is_exact_only_where_nothing_else_fits(void **state) {
    foreign_style style = {.seed = 5, .longest_gap = 200, .fixed_16 = {X11("7x13"), 12}};
    scan(style);
    assert_nothing_is_wrong();
    assert_contains(comment_on("8x16"), "leave the base open");
    style.fill = 0xFF;
    scan(style);
    assert_nothing_is_wrong();
    assert_contains(comment_on("8x16"), "is exact");
}

static void codes_that_look_wrong_are_left_out(void **state) {
    foreign_style style = {.fixed_16 = {X11("8x13"), 12},
                           PROPORTIONAL_FONTS,
                           .scrambles_cyrillic = true,
                           .forms = "F"};
    foreign_make(&image, &style);
    /* One row of Latin is two slots out, which leaves each letter with another accent. */
    uint8_t *row = image.bytes + truth_of("latin")->addresses[0x130];
    memmove(row, row + 2 * 16, 16 * 16);
    scan_as_it_is();
    assert_nothing_is_wrong();
    assert_has("unicode-p16", 0x384, 0x3CE);
    assert_has("latin", 0xA0, 0x12F);
    assert_has("latin", 0x140, 0x217);
    assert_contains(comment_on("unicode-p16"), "confidence: medium");
    assert_contains(comment_on("unicode-p16"), "0400-045F left out");
    assert_contains(comment_on("latin"), "0130-013F left out");
}

static void arabic_joins_in_any_regular_order(void **state) {
    static const char *const orders[] = {"MFI", "SIMF", "FMI"};
    for (forms_layout layout = FORMS_PACKED; layout < FORMS_SHUFFLED; layout++) {
        scan((foreign_style){
            .arabic_16 = {X11("9x15"), 11}, .layout = layout, .forms = orders[layout]});
        assert_nothing_is_wrong();
        assert_succeeds(run("show", "مكتبة جديدة", "--font", "dump.map:dump.bin", "--trace",
                            "trace", "-o", "joined.pbm"));
        char *trace = read_file("trace", NULL);
        for (const uint16_t *form = u"\uFEE3\uFEDC\uFE98\uFE92\uFE94\uFE9F\uFEAA\uFEF3"; *form != 0;
             form++) {
            char read[20];
            (void)snprintf(read, sizeof read, "G %06x 22",
                           truth_of("arabic-forms-16")->addresses[*form]);
            assert_contains(trace, read);
        }
        free(trace);
    }
}

static void arabic_forms_in_no_order_are_not_guessed(void **state) {
    scan((foreign_style){ARABIC_FONTS, .layout = FORMS_SHUFFLED});
    assert_has("arabic-16", 0x621, 0x64A);
    assert_false(was_found("arabic-forms-12") || was_found("arabic-forms-16"));
    assert_contains(map_text,
                    "which form each holds is unknown; Arabic of this size will not join");
}

static void a_damaged_segment_lowers_the_confidence(void **state) {
    foreign_style style = {.forms = "F"};
    foreign_make(&image, &style);
    /* Every third kana's entry leads to an ideograph. Segment 3000 starts at entry 2533. */
    for (uint32_t entry = 2533 + 0x41; entry < 2533 + 0xF6; entry += 3) {
        image.bytes[truth_of("unicode")->start + 2 * entry] = 0x10;
    }
    scan_as_it_is();
    assert_nothing_is_wrong();
    assert_contains(comment_on("unicode"), "confidence: medium");
    assert_contains(comment_on("unicode"), "could not be placed");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(whole_chips_in_many_styles),
        cmocka_unit_test(a_face_has_one_line_and_true_signs),
        cmocka_unit_test(a_base_is_exact_only_where_nothing_else_fits),
        cmocka_unit_test(codes_that_look_wrong_are_left_out),
        cmocka_unit_test(arabic_joins_in_any_regular_order),
        cmocka_unit_test(arabic_forms_in_no_order_are_not_guessed),
        cmocka_unit_test(a_damaged_segment_lowers_the_confidence),
    };
    int failures = cmocka_run_group_tests(tests, scratch_enter, scratch_leave);
    free(map_text);
    return failures;
}
