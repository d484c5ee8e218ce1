/* Shaped words, kerning, languages and placeholders, against the fonts that a pack came from. */
#include "tests/support/packs.h"
#include "tools/cli/pack/describe.h"

#define LATIN PACK_NOTO("Sans")
#define DEVANAGARI PACK_NOTO("SansDevanagari")
#define ARABIC PACK_NOTO("SansArabic")

typedef struct pair {
    test_pack pack;
    font_set *set;
    gw_font *packed, *hosted;
} pair;

static void open_pair(pair *p, const char *first, const char *second) {
    p->packed = test_pack_load(&p->pack, "a.gwf", PACK_IN_PLACE, 0);
    p->set = OPEN_FONTS(1, first, second);
    p->hosted = font_set_font(p->set);
}

static void pack_text(pair *p, const char *first, const char *second, const char *text) {
    write_text("a.txt", text);
    assert_succeeds(run("pack", "--font", first, "--font", second, "--text", "a.txt", "--strict",
                        "-o", "a.gwf"));
    open_pair(p, first, second);
}

static void close_pair(pair *p) {
    test_pack_close(&p->pack);
    font_set_close(p->set);
}

static bool is_unshaped(gw_font *font, const char *text) {
    return (look_of(font, text, NULL, 0).metrics.notes & GW_NOTE_UNSHAPED) != 0;
}

static unsigned flags_of(gw_font *font, uint32_t code_point) {
    gw_glyph glyph;
    assert_ok(font->type->find(font, code_point, NULL, &glyph));
    return glyph.flags;
}

static void conjuncts_need_their_text(void **state) {
    pair p;
    assert_succeeds(
        run("pack", "--font", LATIN, "--font", DEVANAGARI, "--range", "900-97F", "-o", "a.gwf"));
    open_pair(&p, LATIN, DEVANAGARI);
    assert_false(look_alike(p.packed, p.hosted, "क्षत्रिय", NULL));
    assert_true(is_unshaped(p.packed, "क्षत्रिय"));
    close_pair(&p);

    pack_text(&p, LATIN, DEVANAGARI, "क्षत्रिय कमल");
    assert_look_alike(p.packed, p.hosted, "कमल क्षत्रिय", NULL);
    assert_false(is_unshaped(p.packed, "कमल क्षत्रिय"));
    /* An unseen word of known clusters is right, and is still noted. */
    assert_look_alike(p.packed, p.hosted, "कक्ष", NULL);
    assert_true(is_unshaped(p.packed, "कक्ष"));
    close_pair(&p);
}

static void unseen_arabic_joins(void **state) {
    pair p;
    pack_text(&p, ARABIC, LATIN, "س ل ا م ع ب");
    assert_look_alike(p.packed, p.hosted, "سلام", NULL);
    assert_look_alike(p.packed, p.hosted, "ملعب", NULL);
    assert_true(is_unshaped(p.packed, "سلام"));
    close_pair(&p);
}

static void mirrors_come_along(void **state) {
    pair p;
    pack_text(&p, ARABIC, LATIN, "س > ل");
    assert_look_alike(p.packed, p.hosted, "س > ل", NULL);
    assert_look_alike(p.packed, p.hosted, "><", NULL);
    close_pair(&p);
}

static void ligatures_flag_one_letter(void **state) {
    pair p;
    pack_text(&p, LATIN, ARABIC, "office fly first cat");
    assert_look_alike(p.packed, p.hosted, "first office cat fly", NULL);
    size_t flagged = 0;
    gw_glyph glyph;
    for (uint32_t c = 0; pack_next_character(p.packed, &c, &glyph); c++) {
        flagged += (glyph.flags & GW_GLYPH_SHAPES) != 0;
    }
    assert_int_equal(flagged, 1);
    assert_true(flags_of(p.packed, 'f') & GW_GLYPH_SHAPES);
    close_pair(&p);
}

static void plain_words_are_not_stored(void **state) {
    pair p;
    pack_text(&p, LATIN, ARABIC, "AVATAR Type, Привет");
    pack_description description;
    assert_true(pack_describe(&description, p.pack.bytes, p.pack.size));
    assert_int_equal(description.shaped_words + description.plain_words, 0);
    assert_look_alike(p.packed, p.hosted, "AVATAR Type, Привет", NULL);
    close_pair(&p);
}

static void ranges_keep_every_kerning_pair(void **state) {
    const char *font = PACK_NOTO_AT("Sans", "@32");
    pair p;
    assert_succeeds(run("pack", "--font", font, "--range", "latin-1", "-o", "a.gwf"));
    open_pair(&p, font, NULL);
    size_t kerned = 0;
    for (uint32_t first = 0x20; first <= 0xFF; first += first == 0x7E ? 0x22 : 1) {
        for (uint32_t second = 0x20; second <= 0xFF; second += second == 0x7E ? 0x22 : 1) {
            int16_t expected;
            int16_t stored;
            assert_ok(p.hosted->type->kern(p.hosted, first, second, &expected));
            assert_ok(p.packed->type->kern(p.packed, first, second, &stored));
            assert_int_equal(stored, expected);
            assert_true(stored == 0 || (flags_of(p.packed, first) & GW_GLYPH_KERNS) != 0);
            kerned += stored != 0;
        }
    }
    assert_true(kerned > 200);
    close_pair(&p);
}

static void both_normal_forms_are_right(void **state) {
    pair p;
    pack_text(&p, LATIN, ARABIC, "Vie\u0323\u0302t q\u0303");
    assert_look_alike(p.packed, p.hosted, "Vie\u0323\u0302t q\u0303", NULL);
    assert_look_alike(p.packed, p.hosted, "Vi\u1EC7t", NULL);
    close_pair(&p);
}

static void filled_placeholders_are_right(void **state) {
    pair p;
    pack_text(&p, PACK_NOTO_AT("Sans", "@24"), PACK_NOTO_AT("SansDevanagari", "@24"),
              "%d फ़ाइलें\n{name} में %2$s\nभारत\nक्षेत्र\n%sों\nT%.1f, %x\n100%% f%s\nine");
    static const char *const filled[] = {"-1234567890 फ़ाइलें", "भारत में क्षेत्र", "क्षेत्रों", "T.7, 1ff",
                                         "100% fine"};
    for (size_t i = 0; i < COUNT(filled); i++) {
        assert_look_alike(p.packed, p.hosted, filled[i], NULL);
    }
    gw_glyph glyph;
    assert_status(p.packed->type->find(p.packed, '{', NULL, &glyph), GW_ERR_NO_GLYPH);
    close_pair(&p);

    pack_text(&p, ARABIC, LATIN, "(%d) ملف ب%s.\nالعربية\nUSB\n50%off");
    assert_look_alike(p.packed, p.hosted, "(-42.5) ملف بالعربية.", NULL);
    assert_look_alike(p.packed, p.hosted, "USB (7) ملف.", NULL);
    assert_look_alike(p.packed, p.hosted, "50%off", NULL);
    close_pair(&p);
}

static uint32_t crc_of(gw_font *font, const char *language) {
    return look_of(font, "骨直", language, 0).crc;
}

static void languages_pick_regional_forms(void **state) {
    write_text("a.csv", "zh-CN,ja,zh-TW\n骨直,骨直,骨直\n");
    assert_succeeds(run("pack", "--font", PACK_CJK, "--text", "a.csv", "-o", "a.gwf"));
    pair p;
    open_pair(&p, PACK_CJK, NULL);
    assert_int_not_equal(crc_of(p.hosted, "ja"), crc_of(p.hosted, "zh-CN"));
    assert_int_not_equal(crc_of(p.hosted, "zh-TW"), crc_of(p.hosted, "zh-CN"));
    assert_int_equal(crc_of(p.packed, "zh-CN"), crc_of(p.hosted, "zh-CN"));
    assert_int_equal(crc_of(p.packed, "ja"), crc_of(p.hosted, "ja"));
    assert_int_equal(crc_of(p.packed, "zh-TW"), crc_of(p.hosted, "zh-TW"));
    assert_int_equal(crc_of(p.packed, "ZH_tw"), crc_of(p.hosted, "zh-TW"));
    assert_int_equal(crc_of(p.packed, "ja-JP"), crc_of(p.hosted, "ja"));
    assert_int_equal(crc_of(p.packed, "zh-Hant-TW"), crc_of(p.hosted, "zh-TW"));
    assert_int_equal(crc_of(p.packed, "zh-Hant"), crc_of(p.hosted, "zh-TW"));
    assert_int_equal(crc_of(p.packed, "zh_TW.UTF-8"), crc_of(p.hosted, "zh-TW"));

    /* The first language is the default. */
    assert_int_equal(crc_of(p.packed, NULL), crc_of(p.hosted, "zh-CN"));
    assert_int_equal(crc_of(p.packed, "fr"), crc_of(p.hosted, "zh-CN"));
    close_pair(&p);

    write_text("a.csv", "zh-Hant,ja-JP,zh-CN\n骨直,骨直,骨直\n");
    assert_succeeds(run("pack", "--font", PACK_CJK, "--text", "a.csv", "-o", "a.gwf"));
    open_pair(&p, PACK_CJK, NULL);
    assert_int_equal(crc_of(p.packed, "ja"), crc_of(p.hosted, "ja"));
    assert_int_equal(crc_of(p.packed, "zh"), crc_of(p.hosted, "zh-CN"));
    assert_int_equal(crc_of(p.packed, "zh-TW"), crc_of(p.hosted, "zh-TW"));
    close_pair(&p);

    assert_succeeds(
        run("pack", "--font", PACK_CJK, "--range", "9AA8,76F4", "--lang", "zh_TW", "-o", "a.gwf"));
    open_pair(&p, PACK_CJK, NULL);
    assert_int_equal(crc_of(p.packed, NULL), crc_of(p.hosted, "zh-TW"));
    close_pair(&p);
}

static void tabs_hyphens_and_ellipses_come_along(void **state) {
    pair p;
    pack_text(&p, LATIN, ARABIC, "Donau\u00ADdampf\tab\u2011c");
    assert_look_alike(p.packed, p.hosted, "Donau\u00ADdampf\tab\u2011c", NULL);
    assert_look_alike(p.packed, p.hosted, "- \u2026\uFFFD", NULL);
    close_pair(&p);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(conjuncts_need_their_text),
        cmocka_unit_test(unseen_arabic_joins),
        cmocka_unit_test(mirrors_come_along),
        cmocka_unit_test(ligatures_flag_one_letter),
        cmocka_unit_test(plain_words_are_not_stored),
        cmocka_unit_test(ranges_keep_every_kerning_pair),
        cmocka_unit_test(both_normal_forms_are_right),
        cmocka_unit_test(filled_placeholders_are_right),
        cmocka_unit_test(languages_pick_regional_forms),
        cmocka_unit_test(tabs_hyphens_and_ellipses_come_along),
    };
    return cmocka_run_group_tests(tests, scratch_enter, scratch_leave);
}
