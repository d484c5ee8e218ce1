/* pack --any-text against HarfBuzz, on words that the packs never saw. */
#include "tests/support/packs.h"
#include "tests/tools/pack/any_text/unseen.h"
#include "tools/cli/pack/describe.h"

#include <unictype.h>
#include <unistr.h>

#define SIZE_MAX_A_SCRIPT 96000
#define CACHE_SIZE 8192
#define DEVANAGARI PACK_NOTO("SansDevanagari")
#define ARABIC PACK_NOTO("SansArabic")
#define THAI PACK_NOTO("SansThai")
#define DEJAVU "/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf"

typedef struct sample {
    const char *range, *language, *font;
} sample;

static const sample noto_sans[] = {
    {"devanagari", "hi", DEVANAGARI},
    {"bengali", "bn", PACK_NOTO("SansBengali")},
    {"gurmukhi", "pa", PACK_NOTO("SansGurmukhi")},
    {"gujarati", "gu", PACK_NOTO("SansGujarati")},
    {"oriya", "or", PACK_NOTO("SansOriya")},
    {"tamil", "ta", PACK_NOTO("SansTamil")},
    {"telugu", "te", PACK_NOTO("SansTelugu")},
    {"kannada", "kn", PACK_NOTO("SansKannada")},
    {"malayalam", "ml", PACK_NOTO("SansMalayalam")},
    {"sinhala", "si", PACK_NOTO("SansSinhala")},
    {"thai", "th", THAI},
    {"lao", "lo", PACK_NOTO("SansLao")},
    {"myanmar", "my", PACK_NOTO("SansMyanmar")},
    {"khmer", "km", PACK_NOTO("SansKhmer")},
    {"arabic", "ar", ARABIC},
};

/* A pack of a range alone, and the font that it is made from. */
typedef struct subject {
    test_pack pack;
    font_set *fonts;
    gw_font *packed, *original;
    bool has_warned;
} subject;

static void open_subject(subject *self, const char *font, const char *range) {
    command_result made =
        run("pack", "--font", font, "--range", range, "--any-text", "-o", "a.gwf");
    assert_succeeds(made);
    self->has_warned = strstr(made.err, "--any-text") != NULL;
    self->packed = test_pack_load(&self->pack, "a.gwf", PACK_IN_PLACE, 0);
    self->fonts = OPEN_FONTS(1, font);
    self->original = font_set_font(self->fonts);
    self->original->line_height = self->packed->line_height;
    self->original->baseline = self->packed->baseline;
}

static void close_subject(subject *self) {
    font_set_close(self->fonts);
    test_pack_close(&self->pack);
}

static tally compare_countries(subject *self, const char *language) {
    char path[128];
    (void)snprintf(path, sizeof path, "/usr/share/locale/%s/LC_MESSAGES/iso_3166-1.mo", language);
    message_list names = {0};
    assert_ok(messages_read(&names, path, &(message_options){0}, NULL));
    tally found = compare_unseen(&self->pack.pack, self->original, names.items, names.count, 3);
    messages_free(&names);
    assert_in_range(found.words, 20, SIZE_MAX);
    return found;
}

static void assert_all_exact(subject *self, const char *language) {
    tally found = compare_countries(self, language);
    assert_int_equal(found.exact, found.words);
    assert_int_equal(found.false_alarms, 0);
}

static uint8_t notes_of(gw_font *font, const char *string) {
    return look_of(font, string, NULL, 0).metrics.notes;
}

/* Letters, marks and joiners in any order: most of these are no words of any language. */
static tally compare_jumbles(subject *self) {
    buffer pools[3] = {{0}}; /* Letters, marks, and what binds them. */
    gw_glyph glyph;
    for (uint32_t c = 0; pack_next_character(self->packed, &c, &glyph) && c < 0x2000; c++) {
        size_t pool = uc_combining_class(c) == UC_CCC_VR ? 2 : uc_is_general_category(c, UC_MARK);
        if (pool != 0 || uc_is_general_category(c, UC_LETTER)) {
            *LIST_ADD(&pools[pool], uint32_t) = c;
        }
    }
    *LIST_ADD(&pools[2], uint32_t) = 0x200C;
    *LIST_ADD(&pools[2], uint32_t) = 0x200D;
    static uint8_t text[32000];
    uint64_t seed = 17;
    uint8_t *end = text;
    while (end < text + sizeof text - 64) {
        for (int i = 0, length = random_between(&seed, 2, 7); i < length; i++) {
            const buffer *pool = &pools[i == 0 ? 0 : random_between(&seed, 0, 3) % 3];
            int index = random_between(&seed, 0, (int)LIST_COUNT(pool, uint32_t) - 1);
            end += u8_uctomb(end, LIST_ITEMS(pool, uint32_t)[index], 4);
        }
        *end++ = '\n';
    }
    *end = '\0';
    for (size_t i = 0; i < COUNT(pools); i++) {
        buffer_free(&pools[i]);
    }
    return compare_unseen(&self->pack.pack, self->original,
                          &(message){.text = (const char *)text, .file = ""}, 1, 1);
}

static void every_script_is_exact_and_small(void **state) {
    for (const sample *each = noto_sans; each != noto_sans + COUNT(noto_sans); each++) {
        subject self;
        open_subject(&self, each->font, each->range);
        assert_false(self.has_warned);
        assert_in_range(self.pack.size, 0, SIZE_MAX_A_SCRIPT);
        assert_all_exact(&self, each->language);
        tally jumbles = compare_jumbles(&self);
        assert_in_range(jumbles.exact, jumbles.words * 99 / 100 + 1, SIZE_MAX);
        close_subject(&self);
    }
}

/* At 10 and 20 pixels, many anchors of a font of 1,000 units lie on half a pixel. */
static void other_fonts_sizes_and_properties_are_exact(void **state) {
    static const sample others[] = {
        {"devanagari", "mr", PACK_NOTO_AT("SerifDevanagari", "@20")},
        {"bengali", "as", PACK_NOTO_AT("SansBengali", ":bold:rise=2@10")},
        {"tamil", "ta", PACK_NOTO_AT("SerifTamil", "@48")},
        {"khmer", "km", PACK_NOTO_AT("SerifKhmer", ":features=-blwf@13")},
        {"arabic", "fa", PACK_NOTO_AT("NaskhArabic", ":features=dlig:bold@20")},
        {"arabic", "ar", DEJAVU "@14"},
        {"lao", "lo", DEJAVU "@14"},
    };
    for (const sample *each = others; each != others + COUNT(others); each++) {
        subject self;
        open_subject(&self, each->font, each->range);
        assert_all_exact(&self, each->language);
        close_subject(&self);
    }
}

static const char *const sentences[] = {
    "श्रीलंका से आपका पार्सल आ गया है। USBड्राइव, ि और र्इ १२",
    "अन्तर्राष्ट्रीयकरणसम्बन्धीकार्यक्रमप्रबन्धकर्त्तृत्वविश्लेषण",
    "การเชื่อมต่อWiFiล้มเหลวโปรดลองใหม่อีกครั้งน้ำที่นี่ผู้ใหญ่กำลังทำงาน",
    "ٱلسَّلَامُ عَلَيْكُمْ (کتاب‌خانه) ﻻ ١٢",
    "فَأَسْقَيْنَاكُمُوهُوَمَاأَنْتُمْلَهُبِخَازِنِينَ",
};

static void it_draws_in_every_way_at_any_width(void **state) {
    for (uint8_t bits = 1; bits <= 4; bits *= 4) {
        assert_succeeds(run("pack", "--font", PACK_NOTO("Sans"), "--font", DEVANAGARI, "--font",
                            THAI, "--font", ARABIC, "--range", "ascii,devanagari,thai,arabic",
                            "--any-text", "--bpp", bits == 1 ? "1" : "4", "-o", "a.gwf"));
        font_set *fonts = OPEN_FONTS(bits, PACK_NOTO("Sans"), DEVANAGARI, THAI, ARABIC);
        gw_font *original = font_set_font(fonts);
        for (int way = bits == 1 ? PACK_IN_PLACE : PACK_CACHED; way <= PACK_IN_STORAGE; way++) {
            test_pack pack;
            gw_font *font = test_pack_load(&pack, "a.gwf", way, 512);
            original->line_height = font->line_height;
            original->baseline = font->baseline;
            for (size_t i = 0; i < COUNT(sentences); i++) {
                assert_int_equal(notes_of(font, sentences[i]), 0);
                assert_int_equal(look_of(font, sentences[i], NULL, 0).crc,
                                 look_of(original, sentences[i], NULL, 0).crc);
                /* Only a font file has a dictionary for unseen Thai. */
                assert_true(i == 2 || look_alike(font, original, sentences[i], NULL));
            }
            test_pack_close(&pack);
        }
        font_set_close(fonts);
    }
}

static void the_language_picks_its_forms(void **state) {
    static const char text[] = "शाळा लाल झरना ५८";
    subject self;
    open_subject(&self, DEVANAGARI, "devanagari");
    uint32_t hindi = look_of(self.packed, text, "hi", 0).crc;
    uint32_t marathi = look_of(self.packed, text, "MR_in", 0).crc;
    assert_int_not_equal(hindi, marathi);
    assert_int_equal(look_of(self.packed, text, NULL, 0).crc, hindi);
    assert_look_alike(self.packed, self.original, text, "mr-IN");
    assert_look_alike(self.packed, self.original, text, "ne");
    close_subject(&self);

    assert_succeeds(run("pack", "--font", DEVANAGARI, "--range", "devanagari", "--any-text",
                        "--lang", "mr", "-o", "a.gwf"));
    test_pack pack;
    gw_font *font = test_pack_load(&pack, "a.gwf", PACK_IN_PLACE, 0);
    assert_int_equal(look_of(font, text, NULL, 0).crc, marathi);
    assert_int_equal(look_of(font, text, "hi", 0).crc, hindi);
    test_pack_close(&pack);
}

#define LONG_SYLLABLE "क्क्क्क्क्क्क्क्क्क्क्क्क्कि"

static void the_note_is_for_words_that_may_be_wrong(void **state) {
    subject self;
    open_subject(&self, DEVANAGARI, "915-94D");
    assert_int_equal(notes_of(self.packed, "श्रीलका"), 0);
    assert_int_equal(notes_of(self.packed, "श्रीलंका"), GW_NOTE_MISSING | GW_NOTE_UNSHAPED);
    assert_int_equal(notes_of(self.packed, LONG_SYLLABLE), GW_NOTE_UNSHAPED);
    close_subject(&self);
}

static void text_is_exact_and_brings_its_whole_script(void **state) {
    write_text("a.txt", "पानी " LONG_SYLLABLE);
    assert_succeeds(
        run("pack", "--font", DEVANAGARI, "--text", "a.txt", "--any-text", "-o", "b.gwf"));
    subject self;
    open_subject(&self, DEVANAGARI, "devanagari");
    test_pack pack;
    gw_font *font = test_pack_load(&pack, "b.gwf", PACK_IN_PLACE, 0);
    self.original->line_height = font->line_height;
    self.original->baseline = font->baseline;
    assert_look_alike(font, self.original, "पानी श्रीलंका " LONG_SYLLABLE, NULL);
    assert_int_equal(notes_of(font, "पानी श्रीलंका " LONG_SYLLABLE), 0);
    test_pack_close(&pack);
    close_subject(&self);
}

static void put_u16(uint8_t *at, unsigned number) {
    at[0] = (uint8_t)(number >> 8);
    at[1] = (uint8_t)number;
}

static int compare_tags(const void *first, const void *second) {
    return memcmp(first, second, 4);
}

/* Copies a font without its GPOS. The table becomes a `kern` that has every pair of 32 glyphs. */
static void write_with_old_kerning(const char *path, const char *copy, unsigned first) {
    enum { GLYPHS = 32, PAIRS = GLYPHS * GLYPHS };
    size_t size;
    uint8_t *bytes = (uint8_t *)read_file(path, &size);
    uint8_t *entry = bytes + 12;
    while (memcmp(entry, "GPOS", 4) != 0) {
        entry += 16;
    }
    uint8_t *table = bytes + (entry[9] << 16 | entry[10] << 8 | entry[11]);
    assert_in_range(18 + 6 * PAIRS, 0, entry[13] << 16 | entry[14] << 8 | entry[15]);
    memcpy(entry, (const char[]){'k', 'e', 'r', 'n'}, 4);
    qsort(bytes + 12, bytes[5], 16, compare_tags);
    const unsigned head[] = {0, 1, 0, 14 + 6 * PAIRS, 1, PAIRS, 0, 0, 0};
    for (size_t i = 0; i < COUNT(head); i++, table += 2) {
        put_u16(table, head[i]);
    }
    for (unsigned i = 0; i < PAIRS; i++, table += 6) {
        put_u16(table, first + i / GLYPHS);
        put_u16(table + 2, first + i % GLYPHS);
        put_u16(table + 4, (unsigned)((int)(i % 7) * 70 - 200));
    }
    write_file(copy, bytes, size);
    free(bytes);
}

static void old_kerning_is_applied(void **state) {
    write_with_old_kerning(PACK_NOTO("SansKhmer"), "old.ttf", 25); /* Its consonants. */
    subject self;
    open_subject(&self, "old.ttf", "khmer");
    assert_all_exact(&self, "km");
    font_set *unkerned = OPEN_FONTS(1, "old.ttf:features=-kern");
    assert_int_not_equal(look_of(self.packed, "កខគឃ", NULL, 0).metrics.width,
                         look_of(font_set_font(unkerned), "កខគឃ", NULL, 0).metrics.width);
    font_set_close(unkerned);
    close_subject(&self);
}

/* With no GPOS, HarfBuzz places Arabic marks by their outlines, which no table can say. */
static void what_tables_cannot_do_is_warned_of_and_noted(void **state) {
    write_with_old_kerning(PACK_NOTO("KufiArabic"), "old.ttf", 0);
    subject self;
    open_subject(&self, "old.ttf", "621-652");
    assert_true(self.has_warned);
    assert_int_equal(notes_of(self.packed, "سَلَامُ"), GW_NOTE_UNSHAPED);
    assert_int_equal(notes_of(self.packed, "سلام"), 0);
    assert_int_equal(compare_countries(&self, "ar").silent, 0);
    close_subject(&self);
}

static void only_packs_with_tables_are_of_version_2(void **state) {
    assert_succeeds(run("pack", "--font", THAI, "--range", "thai", "--any-text", "-o", "a.gwf"));
    assert_contains(run("inspect", "a.gwf").out, "version 2");
    assert_succeeds(run("pack", "--font", THAI, "--range", "thai", "-o", "a.gwf"));
    assert_contains(run("inspect", "a.gwf").out, "version 1");

    assert_succeeds(run("pack", "--font", DEJAVU, "-o", "a.gwf"));
    assert_contains(run("pack", "--font", DEJAVU, "--any-text", "-o", "b.gwf").err, "adds nothing");
    assert_true(files_are_equal("a.gwf", "b.gwf"));
    assert_contains(run("pack", "--range", "tamil", "--any-text", "-o", "a.gwf").err,
                    "no OpenType rules for tamil");
}

static void too_many_rules_are_refused(void **state) {
    command_result made = run("pack", "--font", PACK_NOTO("NastaliqUrdu"), "--range",
                              "621-63A,641-652,679-6D3", "--any-text", "-o", "none.gwf");
    assert_int_equal(made.code, 1);
    assert_contains(made.err, "the limit is 128 KiB");
    assert_false(file_exists("none.gwf"));
}

static void a_read_that_fails_is_reported_and_spoils_nothing(void **state) {
    static const char text[] = "श्रीलंका";
    subject self;
    open_subject(&self, DEVANAGARI, "devanagari");
    uint32_t wanted = look_of(self.original, text, NULL, 0).crc;
    for (size_t read = 1;; read++) {
        test_pack pack;
        assert_ok(
            test_pack_open(&pack, self.pack.bytes, self.pack.size, PACK_IN_STORAGE, CACHE_SIZE));
        pack.failing_read = pack.reads + read;
        pack.failure = read % 2 == 0 ? GW_PENDING : GW_ERR_IO;
        gw_status status = look_of(&pack.pack.font, text, NULL, 0).status;
        bool has_failed = pack.reads >= pack.failing_read;
        assert_int_equal(status, has_failed ? pack.failure : GW_OK);
        pack.failing_read = 0;
        assert_int_equal(look_of(&pack.pack.font, text, NULL, 0).crc, wanted);
        test_pack_close(&pack);
        if (!has_failed) {
            assert_in_range(read, 50, SIZE_MAX);
            break;
        }
    }
    close_subject(&self);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_script_is_exact_and_small),
        cmocka_unit_test(other_fonts_sizes_and_properties_are_exact),
        cmocka_unit_test(it_draws_in_every_way_at_any_width),
        cmocka_unit_test(the_language_picks_its_forms),
        cmocka_unit_test(the_note_is_for_words_that_may_be_wrong),
        cmocka_unit_test(text_is_exact_and_brings_its_whole_script),
        cmocka_unit_test(old_kerning_is_applied),
        cmocka_unit_test(what_tables_cannot_do_is_warned_of_and_noted),
        cmocka_unit_test(only_packs_with_tables_are_of_version_2),
        cmocka_unit_test(too_many_rules_are_refused),
        cmocka_unit_test(a_read_that_fails_is_reported_and_spoils_nothing),
    };
    return cmocka_run_group_tests(tests, scratch_enter, scratch_leave);
}
