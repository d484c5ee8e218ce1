/* Each kind of font file, good and bad. */
#include "tests/support/command.h"
#include "tests/support/installed_fonts.h"

#include <zlib.h>

/* An L of 3 by 2 pixels that stands on the baseline, one column in. */
#define HEX_L "00000000000000000000000040700000"

static void assert_refused(gw_font_file_config config, gw_status expected, const char *words) {
    gw_font *font = &(gw_font){0};
    gw_error error;
    assert_string_equal(gw_status_name(gw_font_file_open(&font, &config, &error)),
                        gw_status_name(expected));
    assert_null(font);
    assert_contains(error.message, config.path);
    assert_contains(error.message, words);
    assert_int_equal(gw_font_file_open(&font, &config, NULL), expected);
}

static void assert_is_the_l(gw_font *font, uint32_t code_point) {
    gw_glyph glyph = glyph_of(font, code_point);
    gw_bitmap bitmap = bitmap_of(font, glyph);
    assert_true(glyph.left == 1 && glyph.top == -2 && glyph.width == 3 && glyph.height == 2);
    assert_int_equal(glyph.advance, 8);
    assert_int_equal(bitmap.packing, GW_PACKING_PAGES);
    assert_memory_equal(bitmap.pixels, "\x03\x02\x02", 3);
}

static void hex_files_are_read_however_they_were_saved(void **state) {
    static const char *const texts[] = {
        "004C:" HEX_L "\n",
        "004c:" HEX_L,
        "\xEF\xBB\xBF# An L\r\n\r\n  00004C:" HEX_L " \t\r\n",
        "004D:" HEX_L "\r004C:" HEX_L "\r",
        "004C:" HEX_L HEX_L "\n004C:" HEX_L " # the later one\n",
    };
    for (size_t i = 0; i < COUNT(texts); i++) {
        write_text("no extension", texts[i]);
        gw_font *font = open_font("no extension", .bits = 4);
        assert_true(font->line_height == 16 && font->baseline == 14);
        assert_true(font->type->shape == NULL && font->type->kern == NULL);
        assert_is_the_l(font, 'L');
        assert_true(lacks(font, 'K') && lacks(font, 0x10FFFF) && lacks(font, UINT32_MAX));
        gw_font_file_close(font);
    }
}

static void hex_glyphs_may_be_32_wide_astral_and_gzipped(void **state) {
    gzFile file = gzopen("wide.hex.gz", "wb");
    assert_true(gzputs(file, "10FFFF:" HEX_L HEX_L HEX_L HEX_L "\n") > 0);
    assert_int_equal(gzclose(file), Z_OK);
    gw_font *font = open_font("wide.hex.gz");
    assert_int_equal(glyph_of(font, 0x10FFFF).advance, 32);
    gw_font_file_close(font);
    assert_int_equal(truncate("wide.hex.gz", 20), 0);
    assert_refused((gw_font_file_config){.path = "wide.hex.gz"}, GW_ERR_FORMAT, "gzip");
}

static void bad_hex_lines_are_named(void **state) {
    static const char *const lines[] = {"004D:00",         "004D:",
                                        "004D" HEX_L,      ":" HEX_L,
                                        "110000:" HEX_L,   "10000004D:" HEX_L,
                                        "004D:" HEX_L "g", "004D:" HEX_L HEX_L HEX_L HEX_L HEX_L};
    for (size_t i = 0; i < COUNT(lines); i++) {
        char text[400];
        (void)snprintf(text, sizeof text, "004C:" HEX_L "\r\n\n%s", lines[i]);
        write_text("bad.HEX", text);
        assert_refused((gw_font_file_config){.path = "bad.HEX"}, GW_ERR_FORMAT, "bad.HEX:3:");
    }
    write_text("bad.HEX", "# nothing\n");
    assert_refused((gw_font_file_config){.path = "bad.HEX"}, GW_ERR_FORMAT, "no glyphs");
}

/* Marks differ on purpose: the OTF moves them back over their base. */
static void unifont_is_the_same_as_otf_and_as_hex(void **state) {
    gw_font *hex = open_font(UNIFONT_HEX);
    for (uint8_t bits = 1; bits <= 4; bits += 3) {
        gw_font *otf = open_font(UNIFONT_OTF, .bits = bits);
        assert_true(otf->line_height == 16 && otf->baseline == 14);
        assert_null(otf->type->shape);
        for (uint32_t c = 0x20; c < 0xD800; c += c < 0x3100 && bits == 1 ? 1 : 37) {
            gw_glyph expected = glyph_of(hex, c);
            gw_glyph actual = glyph_of(otf, c);
            if (actual.advance == 0) {
                actual.left = expected.left;
                actual.advance = expected.advance;
            }
            if (actual.advance != expected.advance ||
                ink_sum(otf, actual) != ink_sum(hex, expected)) {
                fail_msg("U+%04X differs at %d bits", c, bits);
            }
        }
        gw_font_file_close(otf);
    }
    gw_font_file_close(hex);
}

static void unifont_lays_marks_out_alike_as_otf_and_as_hex(void **state) {
    uint8_t pixels[2][GW_PAGES_MEMORY(256, 24)] = {{0}};
    for (int i = 0; i < 2; i++) {
        gw_font *font = open_font(i == 0 ? UNIFONT_HEX : UNIFONT_OTF);
        gw_canvas canvas;
        assert_ok(gw_canvas_init(&canvas, &gw_pixels_pages, (gw_rect){0, -4, 256, 24}, pixels[i],
                                 sizeof pixels[i]));
        gw_text text = {.string = "q\u0301 Ж\u0301 किताब বাংলা กี้ بَب", .font = font};
        assert_ok(gw_text_draw(&text, &canvas, GW_INK_SET));
        gw_font_file_close(font);
    }
    assert_memory_equal(pixels[0], pixels[1], sizeof pixels[0]);
}

static void write_bdf(const char *registry, const char *encoding, unsigned code) {
    char text[600];
    (void)snprintf(text, sizeof text,
                   "STARTFONT 2.1\nFONT test\nSIZE 9 72 72\nFONTBOUNDINGBOX 8 9 0 -2\n"
                   "STARTPROPERTIES 5\nPIXEL_SIZE 9\nFONT_ASCENT 7\nFONT_DESCENT 2\n"
                   "CHARSET_REGISTRY \"%s\"\nCHARSET_ENCODING \"%s\"\nENDPROPERTIES\nCHARS 1\n"
                   "STARTCHAR l\nENCODING %u\nSWIDTH 888 0\nDWIDTH 8 0\nBBX 4 3 0 -1\n"
                   "BITMAP\n40\n70\n00\nENDCHAR\nENDFONT\n",
                   registry, encoding, code);
    write_text("font.bdf", text);
}

static void bdf_fonts_are_reached_from_unicode_in_any_encoding(void **state) {
    static const struct {
        const char *registry, *encoding;
        unsigned code, code_point;
    } cases[] = {
        {"ISO10646", "1", 0x416, 0x416},
        {"ISO8859", "5", 0xB6, 0x416},
        {"KOI8", "R", 0xF6, 0x416},
        {"microsoft", "cp1251", 0xC6, 0x416},
        {"GB2312.1980", "0", 0x3021, 0x554A},
        {"GB2312.1980", "1", 0xB0A1, 0x554A},
        {"JISX0208.1983", "0", 0x2422, 0x3042},
        {"JISX0201.1976", "0", 0xB1, 0xFF71},
        {"KSC5601.1987", "0", 0x3021, 0xAC00},
        {"Big5", "0", 0xA440, 0x4E00},
        {"TIS620.2533", "0", 0xA1, 0xE01},
        {"Icons", "FontSpecific", 0xE1, 0xE1},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        write_bdf(cases[i].registry, cases[i].encoding, cases[i].code);
        gw_font *font = open_font("font.bdf", .bits = 2);
        assert_true(font->line_height == 9 && font->baseline == 7);
        assert_is_the_l(font, cases[i].code_point);
        assert_true(cases[i].code == cases[i].code_point || lacks(font, cases[i].code));
        assert_true(lacks(font, 0xE0041) && lacks(font, 0xD800));
        gw_font_file_close(font);
    }
    assert_refused((gw_font_file_config){"font.bdf", .pixels = 12}, GW_ERR_UNSUPPORTED, "use 9");
}

static void a_legacy_pcf_equals_its_unicode_twin(void **state) {
    gw_font *unicode = open_font(X11_FONT("6x13"), .pixels = 13);
    gw_font *koi8 = open_font(X11_FONT("6x13-KOI8-R"));
    assert_true(koi8->line_height == 13 && koi8->baseline == 11);
    for (uint32_t c = 0x410; c < 0x450; c++) {
        assert_int_equal(ink_sum(koi8, glyph_of(koi8, c)), ink_sum(unicode, glyph_of(unicode, c)));
    }
    assert_true(lacks(koi8, 0xE9) && !lacks(unicode, 0xE9));
    gw_font *jis = open_font(X11_FONT("8x16rk"));
    assert_int_equal(glyph_of(jis, '\\').id, glyph_of(jis, 0xA5).id);
    gw_font_file_close(jis);
    gw_font_file_close(koi8);
    gw_font_file_close(unicode);
}

/* Each count is the one in the character set's standard. */
static void a_legacy_pcf_has_every_ideograph_and_syllable_of_its_set(void **state) {
    static const struct {
        const char *path;
        uint32_t first, last, count;
    } sets[] = {{X11_FONT("gb16st"), 0x4E00, 0x9FFF, 6763},
                {X11_FONT("shnmk16"), 0x4E00, 0x9FFF, 6355 + 1}, /* And U+4EDD among its signs. */
                {X11_FONT("hanglm16"), 0xAC00, 0xD7A3, 2350}};
    for (size_t i = 0; i < COUNT(sets); i++) {
        gw_font *font = open_font(sets[i].path);
        uint32_t count = 0;
        for (uint32_t c = sets[i].first; c <= sets[i].last; c++) {
            count += !lacks(font, c);
        }
        assert_int_equal(count, sets[i].count);
        gw_font_file_close(font);
    }
}

static void faces_of_a_collection_and_languages_pick_regional_forms(void **state) {
    gw_font *japanese = open_font(NOTO_CJK, .face = 0);
    gw_font *chinese = open_font(NOTO_CJK, .face = 2);
    const uint32_t bone = 0x9AA8;
    gw_glyph localised;
    assert_ok(japanese->type->find(japanese, bone, "zh-Hans", &localised));
    assert_int_not_equal(glyph_of(japanese, bone).id, glyph_of(chinese, bone).id);
    assert_int_equal(ink_sum(japanese, localised), ink_sum(chinese, glyph_of(chinese, bone)));
    assert_int_equal(localised.advance, 16);
    assert_int_equal(localised.flags & GW_GLYPH_KERNS, 0);
    gw_font_file_close(chinese);
    gw_font_file_close(japanese);
    assert_refused((gw_font_file_config){NOTO_CJK, .face = 99}, GW_ERR_UNSUPPORTED, "no face 99");
}

static void named_instances_of_a_variable_font_differ_in_weight(void **state) {
    gw_font *thin = open_font(INTER, .face = 1 << 16, .pixels = 40);
    gw_font *black = open_font(INTER, .face = 9 << 16, .pixels = 40);
    assert_true(glyph_of(black, 'l').width >= 3 * glyph_of(thin, 'l').width);
    gw_font_file_close(black);
    gw_font_file_close(thin);
    assert_refused((gw_font_file_config){INTER, .face = 99 << 16}, GW_ERR_UNSUPPORTED, "instance");
}

static void colour_bitmaps_are_scaled_to_the_size(void **state) {
    for (uint8_t bits = 1; bits <= 4; bits *= 2) {
        gw_font *font = open_font(NOTO_EMOJI, .pixels = 16, .bits = bits);
        gw_glyph heart = glyph_of(font, 0x2764);
        gw_bitmap bitmap = bitmap_of(font, heart);
        assert_in_range(font->line_height, 16, 20);
        assert_in_range(heart.advance, 16, 20);
        assert_in_range(heart.width, 14, 20);
        assert_true(gw_bitmap_pixel(&bitmap, heart.width / 2, heart.height / 2) > 128);
        assert_int_equal(gw_bitmap_pixel(&bitmap, 0, heart.height - 1), 0);
        gw_font_file_close(font);
    }
}

static void outlines_come_in_each_depth(void **state) {
    static const uint8_t packings[] = {GW_PACKING_PAGES, GW_PACKING_GREY2, GW_PACKING_GREY4};
    for (int i = 0; i < 3; i++) {
        gw_font *font = open_font(NOTO(""), .bits = (uint8_t)(1 << i));
        gw_bitmap bitmap = bitmap_of(font, glyph_of(font, 'O'));
        bool has_grey = false;
        for (int at = 0; at < bitmap.width * bitmap.height; at++) {
            has_grey |= gw_bitmap_pixel(&bitmap, at % bitmap.width, at / bitmap.width) % 255 != 0;
        }
        assert_int_equal(bitmap.packing, packings[i]);
        assert_int_equal(has_grey, i > 0);
        assert_int_equal(glyph_of(font, ' ').width, 0);
        assert_status(font->type->pixels(font, 0xFFFFF, &bitmap), GW_ERR_ARGUMENT);
        gw_font_file_close(font);
    }
}

static void one_bit_stems_are_even(void **state) {
    gw_font *font = open_font(NOTO(""));
    for (const char *letter = "Hhmnu"; *letter != '\0'; letter++) {
        gw_glyph glyph = glyph_of(font, (uint32_t)*letter);
        gw_bitmap bitmap = bitmap_of(font, glyph);
        int lit = 0;
        for (int x = 0; x < glyph.width; x++) {
            lit += gw_bitmap_pixel(&bitmap, x, -glyph.top - 4) / 255;
        }
        assert_int_equal(lit, *letter == 'm' ? 3 : 2);
    }
    gw_font_file_close(font);
}

/* These fonts declare 22, 34, 21 and 24 rows. */
static void lines_are_tight_but_hold_everyday_letters(void **state) {
    static const struct {
        const char *path;
        int most;
        uint32_t high, low;
    } cases[] = {{NOTO(""), 20, 0xC9, 'g'},
                 {NOTO("Arabic"), 22, 0x623, 0x62C},
                 {NOTO("Devanagari"), 19, 0x93F, 0x941},
                 {NOTO_CJK, 20, 0x570B, 'y'},
                 {NOTO("Cherokee"), 20, 0x13A0, 0x13A1}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        gw_font *font = open_font(cases[i].path);
        gw_glyph low = glyph_of(font, cases[i].low);
        assert_in_range(font->line_height, 12, cases[i].most);
        assert_true(font->baseline + glyph_of(font, cases[i].high).top >= 0);
        assert_true(font->baseline + low.top + low.height <= font->line_height);
        gw_font_file_close(font);
    }
}

static void glyphs_over_255_pixels_are_refused(void **state) {
    gw_font *font = open_font(NOTO(""), .pixels = 240);
    gw_glyph glyph;
    assert_true(glyph_of(font, 'H').height > 160);
    assert_status(font->type->find(font, 0x2E3B, NULL, &glyph), GW_ERR_LIMIT); /* Three ems. */
    gw_font_file_close(font);
    assert_refused((gw_font_file_config){NOTO(""), .pixels = 256}, GW_ERR_LIMIT, "255");
    assert_refused((gw_font_file_config){NOTO("Tamil"), .pixels = 255}, GW_ERR_LIMIT, "255");
}

static void a_pack_draws_as_its_source_and_is_verified(void **state) {
    gw_font *source = open_font(NOTO(""), .bits = 4);
    const char *path = NOTO("");
    /* NOLINTNEXTLINE(bugprone-suspicious-missing-comma): the path of the command is joined. */
    assert_succeeds(run("pack", "--font", path, "--bpp", "4", "--range", "20-7E", "-o", "a.gwf"));
    assert_int_equal(rename("a.gwf", "pack"), 0);
    gw_font *pack = open_font("pack");
    assert_true(pack->line_height == source->line_height && pack->baseline == source->baseline);
    for (uint32_t c = ' '; c <= '~'; c++) {
        assert_int_equal(ink_sum(pack, glyph_of(pack, c)), ink_sum(source, glyph_of(source, c)));
    }
    gw_font_file_close(pack);
    gw_font_file_close(source);
    assert_refused((gw_font_file_config){"pack", .pixels = 12}, GW_ERR_UNSUPPORTED, "one size");

    size_t size;
    char *bytes = read_file("pack", &size);
    bytes[size / 2] ^= 1;
    write_file("pack", bytes, size);
    free(bytes);
    assert_refused((gw_font_file_config){.path = "pack"}, GW_ERR_FORMAT, "glyphwire pack");
}

static void what_is_no_font_is_explained(void **state) {
    assert_refused((gw_font_file_config){.path = "absent.ttf"}, GW_ERR_IO, "No such file");
    assert_refused((gw_font_file_config){.path = "/"}, GW_ERR_IO, "directory");
    write_text("empty.ttf", "");
    assert_refused((gw_font_file_config){.path = "empty.ttf"}, GW_ERR_FORMAT, "empty");
    write_text("page.ttf", "<html>This page has moved, and is no font.</html>\n");
    assert_refused((gw_font_file_config){.path = "page.ttf"}, GW_ERR_FORMAT, "font");
    assert_refused((gw_font_file_config){"page.ttf", .bits = 3}, GW_ERR_ARGUMENT, "1, 2 or 4");
    write_text("page.GWF", "<html>This page has moved, and is no font.</html>\n");
    assert_refused((gw_font_file_config){.path = "page.GWF"}, GW_ERR_FORMAT, "glyphwire pack");
    gw_font_file_close(NULL);
}

static void a_font_cut_short_is_refused(void **state) {
    size_t size;
    need_file(NOTO("Thai"));
    char *bytes = read_file(NOTO("Thai"), &size);
    for (size_t length = 1; length < size - 3; length += size / 61) {
        write_file("cut.ttf", bytes, length);
        assert_refused((gw_font_file_config){.path = "cut.ttf"}, GW_ERR_FORMAT, "font");
    }
    free(bytes);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(hex_files_are_read_however_they_were_saved),
        cmocka_unit_test(hex_glyphs_may_be_32_wide_astral_and_gzipped),
        cmocka_unit_test(bad_hex_lines_are_named),
        cmocka_unit_test(unifont_is_the_same_as_otf_and_as_hex),
        cmocka_unit_test(unifont_lays_marks_out_alike_as_otf_and_as_hex),
        cmocka_unit_test(bdf_fonts_are_reached_from_unicode_in_any_encoding),
        cmocka_unit_test(a_legacy_pcf_equals_its_unicode_twin),
        cmocka_unit_test(a_legacy_pcf_has_every_ideograph_and_syllable_of_its_set),
        cmocka_unit_test(faces_of_a_collection_and_languages_pick_regional_forms),
        cmocka_unit_test(named_instances_of_a_variable_font_differ_in_weight),
        cmocka_unit_test(colour_bitmaps_are_scaled_to_the_size),
        cmocka_unit_test(outlines_come_in_each_depth),
        cmocka_unit_test(one_bit_stems_are_even),
        cmocka_unit_test(lines_are_tight_but_hold_everyday_letters),
        cmocka_unit_test(glyphs_over_255_pixels_are_refused),
        cmocka_unit_test(a_pack_draws_as_its_source_and_is_verified),
        cmocka_unit_test(what_is_no_font_is_explained),
        cmocka_unit_test(a_font_cut_short_is_refused),
    };
    return cmocka_run_group_tests(tests, scratch_enter, scratch_leave);
}
