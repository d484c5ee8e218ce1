/* Skin tones, variation selectors, Ethiopic numerals and two-part vowels, in fonts and packs. */
#include "tests/support/installed_fonts.h"
#include "tests/support/packs.h"
#include "tools/cli/messages/messages.h"

#include <hb.h>
#include <uninorm.h>

#define UNIFONT_UPPER "/usr/share/fonts/opentype/unifont/unifont_upper.otf"
#define GLYPHS_MAX 16

typedef struct glyph_ids {
    uint32_t items[GLYPHS_MAX];
    size_t count;
} glyph_ids;

static gw_status note_glyph(void *context, const gw_piece *piece) {
    glyph_ids *ids = context;
    if (piece->kind == GW_PIECE_GLYPH && ids->count < GLYPHS_MAX) {
        ids->items[ids->count++] = piece->glyph.id;
    }
    return GW_OK;
}

/* A font file's ids are its glyphs' indices. */
static glyph_ids ids_of(gw_font *font, const char *string) {
    glyph_ids ids = {0};
    assert_ok(gw_text_visit(&(gw_text){.string = string, .font = font}, note_glyph, &ids));
    return ids;
}

static void assert_as_harfbuzz(gw_font *font, const char *path, const char *string) {
    hb_blob_t *blob = hb_blob_create_from_file(path);
    hb_face_t *face = hb_face_create(blob, 0);
    hb_font_t *reference = hb_font_create(face);
    hb_buffer_t *buffer = hb_buffer_create();
    hb_buffer_add_utf8(buffer, string, -1, 0, -1);
    hb_buffer_guess_segment_properties(buffer);
    hb_shape(reference, buffer, NULL, 0);
    unsigned count;
    const hb_glyph_info_t *expected = hb_buffer_get_glyph_infos(buffer, &count);
    glyph_ids ids = ids_of(font, string);
    assert_int_equal(ids.count, count);
    for (unsigned i = 0; i < count; i++) {
        assert_int_equal(ids.items[i], expected[i].codepoint);
    }
    hb_buffer_destroy(buffer);
    hb_font_destroy(reference);
    hb_face_destroy(face);
    hb_blob_destroy(blob);
}

static void assert_draws_as(gw_font *font, const char *string, const char *model) {
    for (int16_t width = 0; width <= 48; width += 48) {
        text_look look = look_of(font, string, NULL, width);
        text_look expected = look_of(font, model, NULL, width);
        if (look.status != GW_OK || look.crc != expected.crc ||
            look.metrics.width != expected.metrics.width ||
            look.metrics.notes != expected.metrics.notes) {
            fail_msg("'%s' is not drawn as '%s'", string, model);
        }
    }
}

/* Packs the text, and compares it with the font both in place and in storage. */
static void assert_packs_alike(const char *path, const char *string) {
    write_text("text.txt", string);
    assert_succeeds(
        run("pack", "--strict", "--font", path, "--text", "text.txt", "-o", "text.gwf"));
    font_set *set = OPEN_FONTS(1, path);
    for (int in_storage = 0; in_storage < 2; in_storage++) {
        test_pack pack;
        gw_font *packed =
            test_pack_load(&pack, "text.gwf", in_storage ? PACK_IN_STORAGE : PACK_IN_PLACE, 4096);
        (void)font_set_hold(set, ink_of_line(packed));
        assert_look_alike(packed, font_set_font(set), string, NULL);
        test_pack_close(&pack);
    }
    font_set_close(set);
}

static void a_tone_that_cannot_join_is_dropped(void **state) {
    static const char *const paths[] = {UNIFONT_UPPER, PACK_NOTO("SansSymbols2")};
    for (size_t i = 0; i < COUNT(paths); i++) {
        gw_font *font = open_font(paths[i]);
        assert_draws_as(font, "👍🏽", "👍");
        assert_draws_as(font, "👍\uFE0F🏿👎🏻", "👍👎");
        assert_draws_as(font, "👍🏽\u200D👎🏻", "👍\u200D👎");
        gw_font_file_close(font);
        assert_packs_alike(paths[i], "👍🏽👎");
        font = open_font("text.gwf");
        assert_draws_as(font, "👍🏽👎🏿", "👍👎");
        assert_true(lacks(font, 0x1F3FD));
        gw_font_file_close(font);
    }
}

static void a_tone_of_no_emoji_is_a_swatch(void **state) {
    gw_font *font = open_font(UNIFONT_UPPER);
    assert_int_equal(ids_of(font, "🏽").items[0], glyph_of(font, 0x1F3FD).id);
    assert_int_equal(ids_of(font, "🚀🏽").count, 2);
    gw_font_file_close(font);
}

static void a_tone_that_can_join_does(void **state) {
    gw_font *font = open_font(NOTO_EMOJI);
    assert_as_harfbuzz(font, NOTO_EMOJI, "👍🏽👩🏿\u200D🚀");
    assert_int_not_equal(ids_of(font, "👍🏽").items[0], ids_of(font, "👍").items[0]);
    gw_font_file_close(font);
    assert_packs_alike(NOTO_EMOJI, "👍🏽👍👩🏿\u200D🚀");
}

/* Opens a copy of the font in which the tables with these tags cannot be found. */
static gw_font *open_without(const char *path, const char *const tags[2], char **bytes) {
    size_t size;
    need_file(path);
    *bytes = read_file(path, &size);
    for (size_t at = 0; at < 4096; at += 4) {
        if (memcmp(*bytes + at, tags[0], 4) == 0 || memcmp(*bytes + at, tags[1], 4) == 0) {
            (*bytes)[at + 3]++;
        }
    }
    return open_font(NULL, .bytes = *bytes, .size = size);
}

static void a_font_with_swatches_but_no_ligatures_drops_tones(void **state) {
    char *bytes;
    gw_font *font = open_without(NOTO_EMOJI, (const char *[]){"GSUB", "GSUB"}, &bytes);
    assert_non_null(font->type->shape);
    assert_draws_as(font, "👍🏽", "👍");
    assert_int_equal(ids_of(font, "🚀🏽").count, 2);
    gw_font_file_close(font);
    free(bytes);
}

static void variation_selectors_choose_glyphs(void **state) {
    const char *variants = "葛\U000E0100葛\U000E0101辻\U000E0100辻侮\uFE00";
    char *bytes;
    gw_font *fonts[] = {open_font(NOTO_CJK),
                        open_without(NOTO_CJK, (const char *[]){"GSUB", "GPOS"}, &bytes)};
    for (size_t i = 0; i < COUNT(fonts); i++) {
        assert_as_harfbuzz(fonts[i], NOTO_CJK, variants);
        assert_int_not_equal(ids_of(fonts[i], variants).items[0], glyph_of(fonts[i], 0x845B).id);
        gw_font_file_close(fonts[i]);
    }
    free(bytes);
    assert_packs_alike(NOTO_CJK, variants);
    assert_packs_alike(NOTO("Myanmar"), "က\uFE00က");
}

static void ethiopic_numerals_join(void **state) {
    gw_font *font = open_font(NOTO("Ethiopic"));
    assert_as_harfbuzz(font, NOTO("Ethiopic"), "፲፱፻፹፭ ፭ ፳፻፲፯");
    assert_int_not_equal(ids_of(font, "፲፱").items[0], glyph_of(font, 0x1372).id);
    gw_font_file_close(font);
    assert_packs_alike(NOTO("Ethiopic"), "፲፱፻፹፭ ፭ ፳፻፲፯");
}

/* Country names that change when decomposed draw from the pack as HarfBuzz draws them. */
static void check_decomposed(const char *language, const char *path) {
    char catalogue[64];
    (void)snprintf(catalogue, sizeof catalogue, "/usr/share/locale/%s/LC_MESSAGES/iso_3166-1.mo",
                   language);
    need_file(catalogue);
    message_list messages = {0};
    assert_ok(messages_read(&messages, catalogue, &(message_options){0}, NULL));
    assert_succeeds(run("pack", "--font", PACK_NOTO("Sans"), "--font", path, "--text", catalogue,
                        "-o", "text.gwf"));
    test_pack pack;
    gw_font *packed = test_pack_load(&pack, "text.gwf", PACK_IN_STORAGE, 4096);
    font_set *set = OPEN_FONTS(1, PACK_NOTO("Sans"), path);
    (void)font_set_hold(set, ink_of_line(packed));
    size_t changed = 0;
    for (const message *m = messages.items; m < messages.items + messages.count; m++) {
        size_t size;
        char *parts = (char *)u8_normalize(UNINORM_NFD, (const uint8_t *)m->text,
                                           strlen(m->text) + 1, NULL, &size);
        if ((uint8_t)m->text[0] >= 0xE0 && strcmp(parts, m->text) != 0) {
            changed++;
            assert_look_alike(packed, font_set_font(set), parts, m->language);
            assert_int_equal(look_of(packed, parts, m->language, 0).metrics.notes, 0);
        }
        free(parts);
    }
    assert_true(changed > 10);
    font_set_close(set);
    test_pack_close(&pack);
    messages_free(&messages);
}

static void two_part_vowels_draw_from_a_pack_of_composed_text(void **state) {
    check_decomposed("ta", PACK_NOTO("SansTamil"));
    check_decomposed("bn", PACK_NOTO("SansBengali"));
    check_decomposed("ml", PACK_NOTO("SansMalayalam"));
    check_decomposed("kn", PACK_NOTO("SansKannada"));
    check_decomposed("si", PACK_NOTO("SansSinhala"));
    check_decomposed("or", PACK_NOTO("SansOriya"));
}

static void a_font_with_no_rules_lends_the_parts(void **state) {
    need_file(UNIFONT_HEX);
    write_text("text.txt", "க\u0BCA");
    assert_succeeds(run("pack", "--font", UNIFONT_HEX, "--text", "text.txt", "-o", "text.gwf"));
    gw_font *fonts[] = {open_font("text.gwf"), open_font(UNIFONT_HEX)};
    assert_look_alike(fonts[0], fonts[1], "க\u0BC6\u0BBE", NULL);
    gw_font_file_close(fonts[0]);
    gw_font_file_close(fonts[1]);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_tone_that_cannot_join_is_dropped),
        cmocka_unit_test(a_tone_of_no_emoji_is_a_swatch),
        cmocka_unit_test(a_tone_that_can_join_does),
        cmocka_unit_test(a_font_with_swatches_but_no_ligatures_drops_tones),
        cmocka_unit_test(variation_selectors_choose_glyphs),
        cmocka_unit_test(ethiopic_numerals_join),
        cmocka_unit_test(two_part_vowels_draw_from_a_pack_of_composed_text),
        cmocka_unit_test(a_font_with_no_rules_lends_the_parts),
    };
    return cmocka_run_group_tests(tests, scratch_enter, scratch_leave);
}
