/* The generated tables, read through their lookups, against libunistring and the database. */
#include "render/text/unicode/classes.h"
#include "tests/render/text/unicode/samples.h"

#include <unictype.h>
#include <uninorm.h>
#include <unistring/version.h>

#define CODE_POINTS 0x110000U

static bool has(uint32_t code, gw_props flag) {
    return (gw_props_of(code) & flag) != 0;
}

static void expect(uint32_t code, const char *what, uint32_t found, uint32_t expected) {
    if (found != expected) {
        fail_msg("%s of U+%04X is %X, not %X", what, code, found, expected);
    }
}

static void need_unicode_14(void) {
    if (_libunistring_version >> 8 != 0x0100) {
        print_message("Skipped: this needs libunistring 1.0\n");
        skip();
    }
}

static void check_bidi_class(uint32_t code) {
    static const uint8_t ours[] = {
        [UC_BIDI_L] = BIDI_L,     [UC_BIDI_LRE] = BIDI_LRE, [UC_BIDI_LRO] = BIDI_LRO,
        [UC_BIDI_R] = BIDI_R,     [UC_BIDI_AL] = BIDI_AL,   [UC_BIDI_RLE] = BIDI_RLE,
        [UC_BIDI_RLO] = BIDI_RLO, [UC_BIDI_PDF] = BIDI_PDF, [UC_BIDI_EN] = BIDI_EN,
        [UC_BIDI_ES] = BIDI_ES,   [UC_BIDI_ET] = BIDI_ET,   [UC_BIDI_AN] = BIDI_AN,
        [UC_BIDI_CS] = BIDI_CS,   [UC_BIDI_NSM] = BIDI_NSM, [UC_BIDI_BN] = BIDI_BN,
        [UC_BIDI_B] = BIDI_B,     [UC_BIDI_S] = BIDI_S,     [UC_BIDI_WS] = BIDI_WS,
        [UC_BIDI_ON] = BIDI_ON,   [UC_BIDI_LRI] = BIDI_LRI, [UC_BIDI_RLI] = BIDI_RLI,
        [UC_BIDI_FSI] = BIDI_FSI, [UC_BIDI_PDI] = BIDI_PDI};
    uint8_t found = gw_bidi_class(gw_props_of(code));
    bool is_bracket = found == BIDI_OPEN || found == BIDI_CLOSE;
    expect(code, "the bidi class", is_bracket ? BIDI_ON : found, ours[uc_bidi_class(code)]);
    expect(code, "BIDI", has(code, GW_PROP_BIDI),
           found == BIDI_R || found == BIDI_AL || found == BIDI_AN ||
               (code >= 0x202A && code <= 0x202E) || (code >= 0x2066 && code <= 0x2069));
}

static void check_joining(uint32_t code) {
    int type = uc_joining_type(code);
    bool both = type == UC_JOINING_TYPE_D || type == UC_JOINING_TYPE_C;
    expect(code, "JOINS_BEFORE", has(code, GW_PROP_JOINS_BEFORE),
           both || type == UC_JOINING_TYPE_R);
    expect(code, "JOINS_AFTER", has(code, GW_PROP_JOINS_AFTER), both || type == UC_JOINING_TYPE_L);
    expect(code, "TRANSPARENT", has(code, GW_PROP_TRANSPARENT), type == UC_JOINING_TYPE_T);
}

static void flags_agree_with_libunistring(void **state) {
    need_unicode_14();
    for (uint32_t code = 0; code < CODE_POINTS; code++) {
        if (uc_is_general_category_withtable(code, UC_CATEGORY_MASK_Cn)) {
            continue;
        }
        uint32_t marks = UC_CATEGORY_MASK_Mn | UC_CATEGORY_MASK_Me;
        uint32_t controls = UC_CATEGORY_MASK_Cc | UC_CATEGORY_MASK_Zl | UC_CATEGORY_MASK_Zp;
        expect(code, "MARK", has(code, GW_PROP_MARK),
               uc_is_general_category_withtable(code, marks));
        expect(code, "IGNORABLE", has(code, GW_PROP_IGNORABLE),
               uc_is_property_default_ignorable_code_point(code) ||
                   uc_is_general_category_withtable(code, controls));
        check_bidi_class(code);
        check_joining(code);
    }
}

static bool breaks_between(uint32_t first, uint32_t second) {
    gw_breaker breaker = {0};
    const gw_reader nothing = {.fonts = &(gw_fonts){.style = &(gw_style){0}}};
    gw_break_before(&breaker, gw_props_of(first), &nothing);
    return gw_break_before(&breaker, gw_props_of(second), &nothing);
}

static void lines_never_break_between_letters(void **state) {
    static const uint32_t neighbours[] = {'a', 0x5D0, 0x628, 0x301, 0xE01};
    uint32_t others = UC_CATEGORY_MASK_N | UC_CATEGORY_MASK_P | UC_CATEGORY_MASK_S |
                      UC_CATEGORY_MASK_Z | UC_CATEGORY_MASK_Cf | UC_CATEGORY_MASK_Co;
    for (size_t i = 0; i < COUNT(neighbours); i++) {
        assert_true(has(neighbours[i], GW_PROP_LETTER));
        for (uint32_t code = 0; code < CODE_POINTS; code++) {
            if (has(code, GW_PROP_LETTER)) {
                assert_false(breaks_between(code, neighbours[i]));
                assert_false(breaks_between(neighbours[i], code));
                bool is_ethiopic_numeral = code >= 0x1369 && code <= 0x137C; /* These join. */
                assert_int_equal(uc_is_general_category_withtable(code, others),
                                 is_ethiopic_numeral);
            }
        }
    }
}

/* The fast path's own short list must hold nothing that the tables would treat specially. */
static void plain_characters_need_no_tables(void **state) {
    gw_props special = GW_PROP_MARK | GW_PROP_IGNORABLE | GW_PROP_COMPLEX | GW_PROP_BIDI |
                       GW_PROP_JOINS_BEFORE | GW_PROP_JOINS_AFTER;
    for (uint32_t code = 0; code < CODE_POINTS; code++) {
        if (has(code, GW_PROP_PLAIN)) {
            gw_clusterer clusterer = {0};
            gw_cluster_starts(&clusterer, gw_props_of(code));
            expect(code, "the flags", gw_props_of(code) & special, 0);
            expect(code, "a cluster", gw_cluster_starts(&clusterer, gw_props_of(code)), true);
        }
    }
}

static void knows_which_scripts_need_shaping(void **state) {
    /*
     * Devanagari, Bengali, Tamil, Sinhala, Tibetan, Myanmar, Khmer, Syriac, N'Ko, Mongolian, and a
     * Pashto letter that has no presentation forms.
     */
    static const uint32_t shaped[] = {0x915,  0x93F,  0x9A8, 0xB95, 0xD9A,  0xF40,
                                      0x1000, 0x1780, 0x712, 0x7CA, 0x1820, 0x685};
    static const uint32_t simple[] = {'a',   0x301, 0x5D0, 0x5B4, 0x621, 0x628, 0x640, 0x64E,
                                      0x6AF, 0x6CC, 0x780, 0x966, 0xE01, 0xE3A, 0xE81, 0x4E00};
    for (size_t i = 0; i < COUNT(shaped); i++) {
        expect(shaped[i], "COMPLEX", has(shaped[i], GW_PROP_COMPLEX), true);
    }
    for (size_t i = 0; i < COUNT(simple); i++) {
        expect(simple[i], "COMPLEX", has(simple[i], GW_PROP_COMPLEX), false);
    }
    assert_true(has(0x93F, GW_PROP_PREPOSED) && has(0x9C7, GW_PROP_PREPOSED));
    assert_false(has(0x940, GW_PROP_PREPOSED));
    assert_false(has(0xE40, GW_PROP_PREPOSED)); /* Thai is typed in the order that it is seen. */
}

static void mirrors_as_the_database_says(void **state) {
    static uint32_t images[CODE_POINTS];
    FILE *file = open_unicode_file(UCD "BidiMirroring.txt", "15.0");
    for (char *line; (line = next_data_line(file)) != NULL;) {
        uint32_t code = (uint32_t)strtoul(line, &line, 16);
        images[code] = (uint32_t)strtoul(line + 1, NULL, 16);
    }
    fclose(file);
    for (uint32_t code = 0; code < CODE_POINTS; code++) {
        expect(code, "the mirror", gw_mirror(code), images[code] != 0 ? images[code] : code);
    }
}

/* In "א(א)" at level 0 the closing bracket is right to left only if it pairs. */
static bool brackets_pair(uint32_t opening, uint32_t closing) {
    const uint32_t codes[] = {0x5D0, opening, 0x5D0, closing};
    uint8_t levels[COUNT(codes)];
    sample text;
    sample_clear(&text);
    for (size_t i = 0; i < COUNT(codes); i++) {
        sample_add(&text, codes[i]);
    }
    sample_levels(&text, GW_DIRECTION_LTR, levels);
    return levels[3] == 1;
}

static void each_bracket_pairs_only_with_its_own(void **state) {
    uint32_t pairs[64][2];
    size_t count = 0;
    FILE *file = open_unicode_file(UCD "BidiBrackets.txt", "15.0");
    for (char *line; (line = next_data_line(file)) != NULL;) {
        if (strchr(line, 'o') != NULL) {
            pairs[count][0] = (uint32_t)strtoul(line, &line, 16);
            pairs[count++][1] = (uint32_t)strtoul(line + 1, NULL, 16);
        }
    }
    fclose(file);
    assert_int_equal(count, COUNT(pairs));
    for (size_t i = 0; i < count; i++) {
        for (size_t j = 0; j < count; j++) {
            bool equivalent = (pairs[i][0] == 0x2329 && pairs[j][0] == 0x3008) ||
                              (pairs[i][0] == 0x3008 && pairs[j][0] == 0x2329);
            assert_int_equal(brackets_pair(pairs[i][0], pairs[j][1]), i == j || equivalent);
        }
    }
}

/* The pair in form C, if that is one character; or 0. */
static uint32_t normalised(uint32_t first, uint32_t second) {
    uint32_t buffer[8];
    size_t count = COUNT(buffer);
    assert_ptr_equal(u32_normalize(UNINORM_NFC, (uint32_t[]){first, second}, 2, buffer, &count),
                     buffer);
    return count == 1 ? buffer[0] : 0;
}

static void composes_as_libunistring_does(void **state) {
    static bool is_second[0x10000];
    for (uint32_t code = 0; code < 0x10000; code++) {
        ucs4_t parts[UC_DECOMPOSITION_MAX_LENGTH];
        if (uc_canonical_decomposition(code, parts) == 2) {
            is_second[parts[1] - 1] = is_second[parts[1]] = is_second[parts[1] + 1] = true;
        }
    }
    for (uint32_t second = 0; second < 0x10000; second++) {
        for (uint32_t first = 0; is_second[second] && first < 0x10100; first++) {
            uint32_t found = gw_compose(first, second);
            uint32_t expected =
                found != 0 ? normalised(first, second) : uc_composition(first, second);
            expect(first, "a composition", found, expected);
        }
    }
    assert_int_equal(gw_compose('e', 0x10301), 0);
}

static void has_every_presentation_form_and_no_other(void **state) {
    static uint32_t forms[0x1000][4];
    static uint32_t ligatures[0x1000][2];
    for (uint32_t code = 0xFB50; code <= 0xFEFF; code++) {
        ucs4_t parts[UC_DECOMPOSITION_MAX_LENGTH];
        int tag = 0;
        int count = uc_decomposition(code, &tag, parts);
        bool before = tag == UC_DECOMP_FINAL || tag == UC_DECOMP_MEDIAL;
        bool after = tag == UC_DECOMP_INITIAL || tag == UC_DECOMP_MEDIAL;
        if (count == 1 && (before || after || tag == UC_DECOMP_ISOLATED)) {
            forms[parts[0]][2 * after + before] = code;
        } else if (count == 2 && parts[0] == 0x644 && code >= 0xFE70) {
            ligatures[parts[1]][before] = code;
        }
    }
    for (uint32_t code = 0; code < COUNT(forms); code++) {
        for (int i = 0; i < 4; i++) {
            expect(code, "a form", gw_joined_form(code, i % 2, i / 2), forms[code][i]);
            expect(code, "lam-alef", gw_lam_alef(0x644, code, i % 2), ligatures[code][i % 2]);
        }
    }
    assert_int_equal(gw_lam_alef(0x628, 0x627, false), 0);
    assert_int_equal(gw_joined_form(0x10628, false, false), 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(flags_agree_with_libunistring),
        cmocka_unit_test(lines_never_break_between_letters),
        cmocka_unit_test(plain_characters_need_no_tables),
        cmocka_unit_test(knows_which_scripts_need_shaping),
        cmocka_unit_test(mirrors_as_the_database_says),
        cmocka_unit_test(each_bracket_pairs_only_with_its_own),
        cmocka_unit_test(composes_as_libunistring_does),
        cmocka_unit_test(has_every_presentation_form_and_no_other),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
