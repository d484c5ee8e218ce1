/* Layout with HarfBuzz behind it, against the hb-shape program. */
#include "tests/support/command.h"
#include "tests/support/installed_fonts.h"

#include "fonts/freetype/face.h"

#include <hb.h>

#define GLYPHS_MAX 200

typedef struct layout {
    gw_piece pieces[GLYPHS_MAX];
    size_t count;
    gw_line line;
} layout;

static gw_status keep_piece(void *context, const gw_piece *piece) {
    layout *out = context;
    if (piece->kind == GW_PIECE_LINE) {
        out->line = *piece->line;
    } else if (piece->glyph.width > 0) {
        assert_int_equal(piece->kind, GW_PIECE_GLYPH);
        assert_true(out->count < GLYPHS_MAX);
        out->pieces[out->count++] = *piece;
    }
    return GW_OK;
}

static layout lay_out(gw_font *font, const char *string) {
    layout out = {0};
    assert_ok(gw_text_visit(&(gw_text){.string = string, .font = font}, keep_piece, &out));
    return out;
}

static bool take_piece(layout *actual, uint32_t id, long x, long y) {
    for (size_t i = 0; i < actual->count; i++) {
        const gw_piece *piece = &actual->pieces[i];
        if (piece->glyph.id == id && piece->x == x && piece->y == y) {
            actual->pieces[i] = actual->pieces[--actual->count];
            return true;
        }
    }
    return false;
}

static long next_number(const char **json, const char *key) {
    *json = strstr(*json, key);
    assert_non_null(*json);
    *json += strlen(key);
    return strtol(*json, NULL, 10);
}

/* hb-shape is given the whole sentence. A face of the test's own supplies the bearings. */
static void assert_equals_hb_shape(gw_font_file_config config, const char *string) {
    need_file("/usr/bin/hb-shape");
    if (HB_VERSION_MAJOR != 6) {
        print_message("advances near a half are rounded as in HarfBuzz 6\n");
        skip();
    }
    gw_font *font = open_font_with(config);
    gw_face face = {0};
    assert_ok(gw_face_open(&face, (gw_font_file *)font, &config, NULL));
    char size[32];
    (void)snprintf(size, sizeof size, "--font-size=%d", config.pixels);
    command_result result = run_program(
        "", (const char *const[]){"/usr/bin/hb-shape", size, "--font-funcs=ot", "--language=und",
                                  "--no-glyph-names", "-O", "json", config.path, string, NULL});
    assert_succeeds(result);

    layout actual = lay_out(font, string);
    long pen = 0;
    for (const char *json = result.out; strstr(json, "\"g\":") != NULL;) {
        uint32_t id = (uint32_t)next_number(&json, "\"g\":");
        long x = pen + next_number(&json, "\"dx\":");
        long y = font->baseline - next_number(&json, "\"dy\":");
        pen += next_number(&json, "\"ax\":");
        gw_glyph glyph;
        assert_int_not_equal(id, 0);
        assert_ok(gw_face_glyph(&face, id, &glyph));
        if (glyph.width > 0 && !take_piece(&actual, id, x + glyph.left, y + glyph.top)) {
            fail_msg("%s at %d px: glyph %u is not at %ld", string, config.pixels, id, x);
        }
    }
    assert_int_equal(actual.line.width, pen);
    assert_int_equal(actual.count, 0);
    gw_face_close(&face);
    gw_font_file_close(font);
}

static void sentences_equal_hb_shape(void **state) {
    static const char *const cases[][2] = {
        {NOTO("Arabic"), "السَّلَامُ عَلَيْكُمْ، درجة الحرارة لا تتغير"},
        {NOTO("Arabic"), "گچ پژ می\u200Cخواهم"},
        {NOTO("Hebrew"), "שָׁלוֹם עוֹלָם הטמפרטורה בחדר"},
        {NOTO("Devanagari"), "क्षत्रिय किताब पढ़ रहे हैं और सर्दी में द्वार बंद है।"},
        {NOTO("Bengali"), "শান্ত ছেলেটি কৌতূহলে বিদ্যালয়ে যাচ্ছে"},
        {NOTO("Tamil"), "வணக்கம் கொஞ்சம் தண்ணீர் வேண்டும் ஸ்ரீ"},
        {NOTO("Thai"), "น้ำที่นี่ อุณหภูมิต่ำ ปู่กี้ฟังญี่ปุ่น"},
        {NOTO("Khmer"), "សួស្តី ខ្ញុំស្រឡាញ់ភាសាខ្មែរ កម្ពុជា"},
    };
    static const uint16_t sizes[] = {12, 16, 24, 61};
    for (size_t i = 0; i < COUNT(cases) * COUNT(sizes); i++) {
        for (uint8_t bits = 1; bits <= 4; bits += 3) {
            const char *const *sample = cases[i / COUNT(sizes)];
            assert_equals_hb_shape(
                (gw_font_file_config){sample[0], .pixels = sizes[i % COUNT(sizes)], .bits = bits},
                sample[1]);
        }
    }
}

/* In grey, since 1-bit hinting changes the widths of Latin letters. */
static void latin_ligatures_and_kerning_equal_hb_shape(void **state) {
    assert_equals_hb_shape((gw_font_file_config){NOTO(""), .pixels = 40, .bits = 4},
                           "AVATAR office. To Y, “A” P. q\u0301 (j)");
}

static void hindi_vowel_sign_goes_left_and_conjuncts_form(void **state) {
    gw_font *font = open_font(NOTO("Devanagari"));
    layout ki = lay_out(font, "कि");
    assert_int_equal(ki.count, 2);
    size_t ka = ki.pieces[0].glyph.id == glyph_of(font, 0x915).id ? 0 : 1;
    assert_int_equal(ki.pieces[ka].glyph.id, glyph_of(font, 0x915).id);
    assert_true(ki.pieces[1 - ka].cell_x < ki.pieces[ka].cell_x);
    assert_int_equal(lay_out(font, "क्ष").count, 1);
    gw_font_file_close(font);
}

static void bengali_conjunct_shows_no_virama(void **state) {
    gw_font *font = open_font(NOTO("Bengali"));
    layout nta = lay_out(font, "ন্ত");
    assert_in_range(nta.count, 1, 2);
    for (size_t i = 0; i < nta.count; i++) {
        assert_int_not_equal(nta.pieces[i].glyph.id, glyph_of(font, 0x9CD).id);
    }
    gw_font_file_close(font);
}

static void thai_marks_share_no_pixel(void **state) {
    gw_font *font = open_font(NOTO("Thai"));
    layout word = lay_out(font, "กี้");
    assert_int_equal(word.count, 3);
    assert_int_equal(word.line.width, glyph_of(font, 0xE01).advance);
    for (int at = 0; at < 40 * 40; at++) {
        int lit = 0;
        for (const gw_piece *piece = word.pieces; piece != word.pieces + 3; piece++) {
            gw_bitmap bitmap = bitmap_of(font, piece->glyph);
            lit += gw_bitmap_pixel(&bitmap, at % 40 - 10 - piece->x, at / 40 - 10 - piece->y) / 255;
        }
        assert_in_range(lit, 0, 1);
    }
    gw_font_file_close(font);
}

static void brackets_are_mirrored_once(void **state) {
    gw_font *font = open_font(NOTO(""));
    layout out = lay_out(font, "\u202E(\u202C");
    assert_int_equal(out.count, 1);
    assert_int_equal(out.pieces[0].glyph.id, glyph_of(font, ')').id);
    gw_font_file_close(font);
}

static void ignorables_draw_nothing(void **state) {
    gw_font *font = open_font(NOTO(""));
    layout out = lay_out(font, "n\u200Dn\u2060n\uFE0Fn\u034F");
    assert_int_equal(out.count, 4);
    assert_int_equal(out.line.width, 4 * glyph_of(font, 'n').advance);
    gw_font_file_close(font);
}

static void a_mark_stays_in_the_font_of_its_base(void **state) {
    write_text("q.hex", "0071:000000000000FFFFFFFFFFFF00000000\n");
    gw_font *members[] = {open_font("q.hex"), open_font(NOTO(""))};
    gw_chain chain;
    assert_ok(gw_chain_init(&chain, members, 2));
    layout out = lay_out(&chain.font, "qq\u0301");
    assert_int_equal(out.count, 3);
    gw_glyph expected[] = {glyph_of(members[0], 'q'), glyph_of(members[1], 'q')};
    for (size_t i = 0; i < 2; i++) {
        assert_int_equal(ink_sum(out.pieces[i].font, out.pieces[i].glyph),
                         ink_sum(members[i], expected[i]));
    }
    gw_font_file_close(members[1]);
    gw_font_file_close(members[0]);
}

static void fonts_of_a_chain_share_a_baseline(void **state) {
    gw_font *members[] = {open_font(NOTO("Hebrew"), .pixels = 30), open_font(X11_FONT("5x7")),
                          open_font(NOTO("Thai"), .pixels = 12)};
    gw_chain chain;
    assert_ok(gw_chain_init(&chain, members, 3));
    layout out = lay_out(&chain.font, "Hกם");
    assert_int_equal(out.count, 3);
    for (size_t i = 0; i < 3; i++) {
        assert_int_equal(out.pieces[i].y + out.pieces[i].glyph.height, chain.font.baseline);
        gw_font_file_close(members[i]);
    }
}

typedef struct recorder {
    gw_shaping shaping;
    gw_font *font; /* If set, each glyph shapes another word in it. */
    gw_glyph glyphs[GLYPHS_MAX];
    size_t count, cluster;
} recorder;

static recorder shape(gw_font *font, const char *text, bool right_to_left, bool reenter);

static void record(gw_shaping *shaping, const gw_glyph *glyph, size_t cluster) {
    recorder *self = (recorder *)shaping;
    if (self->font != NULL) {
        (void)shape(self->font, "مستشفيات", true, false);
    }
    assert_true(cluster >= self->cluster);
    self->cluster = cluster;
    self->glyphs[self->count++] = *glyph;
}

static recorder shape(gw_font *font, const char *text, bool right_to_left, bool reenter) {
    recorder out = {.shaping = {.emit = record}, .font = reenter ? font : NULL};
    gw_word word = {text, strlen(text), NULL, right_to_left};
    assert_ok(font->type->shape(font, &word, &out.shaping));
    return out;
}

static void words_come_in_reading_order_even_if_emit_uses_the_font(void **state) {
    gw_font *font = open_font(NOTO("Arabic"));
    recorder plain = shape(font, "بَاب", true, false);
    recorder nested = shape(font, "بَاب", true, true);
    assert_int_equal(plain.shaping.verdict, GW_WORD_SHAPED);
    assert_int_equal(plain.cluster, 6);
    assert_int_equal(plain.glyphs[plain.count - 1].id, glyph_of(font, 0x628).id);
    assert_int_equal(nested.count, plain.count);
    for (size_t i = 0; i < plain.count; i++) {
        assert_int_equal(nested.glyphs[i].id, plain.glyphs[i].id);
    }
    gw_font_file_close(font);
}

static void a_word_with_a_missing_letter_emits_nothing(void **state) {
    gw_font *font = open_font(NOTO(""));
    assert_int_equal(shape(font, "abЖβ", false, false).count, 4);
    recorder out = shape(font, "abก", false, false);
    assert_int_equal(out.shaping.verdict, GW_WORD_UNKNOWN);
    assert_int_equal(out.count, 0);
    gw_font_file_close(font);
}

static void pair_kerning_agrees_with_shaping_and_is_flagged(void **state) {
    gw_font *font = open_font(NOTO(""), .pixels = 32);
    int kerned = 0;
    for (uint32_t first = '!'; first <= 'e'; first++) {
        for (uint32_t second = ' '; second <= 'z'; second++) {
            int16_t adjustment;
            assert_ok(font->type->kern(font, first, second, &adjustment));
            /* The letter in front makes the pair Latin. */
            recorder out = shape(font, (char[]){'H', (char)first, (char)second, 0}, false, false);
            gw_glyph glyph = glyph_of(font, first);
            assert_int_equal(out.glyphs[1].advance, glyph.advance + adjustment);
            assert_true(adjustment == 0 || (glyph.flags & GW_GLYPH_KERNS) != 0);
            kerned += adjustment != 0;
        }
    }
    assert_true(kerned > 50);
    gw_font_file_close(font);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(sentences_equal_hb_shape),
        cmocka_unit_test(latin_ligatures_and_kerning_equal_hb_shape),
        cmocka_unit_test(hindi_vowel_sign_goes_left_and_conjuncts_form),
        cmocka_unit_test(bengali_conjunct_shows_no_virama),
        cmocka_unit_test(thai_marks_share_no_pixel),
        cmocka_unit_test(brackets_are_mirrored_once),
        cmocka_unit_test(ignorables_draw_nothing),
        cmocka_unit_test(a_mark_stays_in_the_font_of_its_base),
        cmocka_unit_test(fonts_of_a_chain_share_a_baseline),
        cmocka_unit_test(words_come_in_reading_order_even_if_emit_uses_the_font),
        cmocka_unit_test(a_word_with_a_missing_letter_emits_nothing),
        cmocka_unit_test(pair_kerning_agrees_with_shaping_and_is_flagged),
    };
    return cmocka_run_group_tests(tests, scratch_enter, scratch_leave);
}
