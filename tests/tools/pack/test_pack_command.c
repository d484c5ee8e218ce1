/* `glyphwire pack` as its users meet it. */
#include "tests/support/packs.h"
#include "tools/cli/pack/describe.h"

#include <ft2build.h>
#include FT_FREETYPE_H

#define FIXED "/usr/share/fonts/X11/misc/6x10.pcf.gz"
#define LATIN PACK_NOTO("Sans")

static pack_description describe(const char *path) {
    size_t size;
    char *bytes = read_file(path, &size);
    pack_description description;
    assert_true(pack_describe(&description, (const uint8_t *)bytes, size));
    assert_int_equal(description.size, size);
    free(bytes);
    return description;
}

/* The pixel at x, y from the pen. */
static unsigned pixel_of(gw_font *font, uint32_t code_point, int x, int y) {
    gw_glyph glyph;
    assert_ok(font->type->find(font, code_point, NULL, &glyph));
    gw_bitmap bitmap = {.width = glyph.width, .height = glyph.height};
    assert_ok(font->type->pixels(font, glyph.id, &bitmap));
    return gw_bitmap_pixel(&bitmap, x - glyph.left, y - glyph.top);
}

static void ranges_are_read_as_people_type_them(void **state) {
    static const char *const spellings[] = {"U+0020-U+007E", "0x20-0x7e",     "u+20..u+7e",
                                            "20 - 7E",       "20-40, 41-7E,", "20\u20137E",
                                            "ASCII",         "0-7F;41 42",    "\\u0020-\\u007e"};
    assert_succeeds(run("pack", "--font", FIXED, "--range", "20-7E", "-o", "clean.gwf"));
    for (size_t i = 0; i < COUNT(spellings); i++) {
        assert_succeeds(run("pack", "--font", FIXED, "--range", spellings[i], "-o", "my font.GWF"));
        assert_true(files_are_equal("clean.gwf", "my font.GWF"));
    }
    assert_succeeds(run("pack", "--font", FIXED, "--range", "20-40", "41-7E", "-o", "two.gwf"));
    assert_true(files_are_equal("clean.gwf", "two.gwf"));
}

static void named_sets_have_their_standard_sizes(void **state) {
    static const struct {
        const char *name;
        size_t count;
    } sets[] = {{"ascii", 95}, {"Latin1", 191}, {"GB2312", 95 + 7445}, {"JIS X 0208", 95 + 6879}};
    for (size_t i = 0; i < COUNT(sets); i++) {
        assert_succeeds(run("pack", "--bare", "--range", sets[i].name, "-o", "a.gwf"));
        /* A few mirror images come along. */
        assert_in_range(describe("a.gwf").characters, sets[i].count, sets[i].count + 12);
    }
    assert_succeeds(run("pack", "--range", "big5", "-o", "a.gwf"));
    assert_true(describe("a.gwf").characters > 13053);
}

static void bad_usage_is_explained(void **state) {
    assert_fails(run("pack", "--range", "7E-20", "-o", "b.gwf"), 2, "write 20-7E");
    assert_fails(run("pack", "--range", "20-110000", "-o", "b.gwf"), 2, "10FFFF");
    assert_fails(run("pack", "--range", "20-", "-o", "b.gwf"), 2, "'20-'");
    assert_fails(run("pack", "--range", "cyrilic", "-o", "b.gwf"), 2, "'cyrillic'");
    assert_fails(run("pack", "--range", ",", "-o", "b.gwf"), 2, "empty");
    assert_fails(run("pack", "-o", "b.ttf"), 2, "FILE.gwf");
    assert_fails(run("pack"), 2, "-o");
    assert_fails(run("pack", "--compress", "--no-compress", "-o", "b.gwf"), 2, "not both");
    assert_fails(run("pack", "--lang", "?", "-o", "b.gwf"), 2, "language");
    assert_fails(run("pack", "--name", "int", "-o", "b.c"), 2, "C array");
    assert_fails(run("pack", "--text", "b.txt", "--fit", "12y"), 2, "128x32");
    assert_fails(run("pack", "--text", "absent.txt", "-o", "b.gwf"), 1, "absent.txt");
    assert_fails(run("pack", "-o", "absent/b.gwf"), 1, "absent/b.gwf");
    write_text("empty.txt", "\n");
    command_result result = run("pack", "--text", "empty.txt", "-o", "b.gwf");
    assert_int_equal(result.code, 1);
    assert_contains(result.err, "empty.txt: holds no text");
    assert_contains(result.err, "no characters");
    assert_false(file_exists("b.gwf"));
}

static void missing_glyphs_are_named_with_their_line(void **state) {
    write_text("abc.txt", "abc");
    write_text("more.txt", "a\na\u00E5\n");
    assert_succeeds(run("pack", "--font", FIXED, "--text", "abc.txt", "-o", "abc.gwf"));
    command_result result = run("pack", "--font", "abc.gwf", "--text", "more.txt", "-o", "m.gwf");
    assert_int_equal(result.code, 0);
    assert_contains(result.err, "more.txt:2: no font has U+00E5");

    write_text("m.gwf", "old");
    result = run("pack", "--font", "abc.gwf", "--text", "more.txt", "--strict", "-o", "m.gwf");
    assert_int_equal(result.code, 1);
    result = run("pack", "--font", "abc.gwf", "--range", "61-66", "--strict", "-o", "m.gwf");
    assert_int_equal(result.code, 1);
    assert_contains(result.err, "U+0064-U+0066");
    char *kept = read_file("m.gwf", NULL);
    assert_string_equal(kept, "old");
    free(kept);
}

static void a_line_end_is_no_glyph(void **state) {
    write_text("a.txt", "AB\n");
    assert_succeeds(run("pack", "--text", "a.txt", "--bare", "--strict", "-o", "a.gwf"));
    assert_int_equal(describe("a.gwf").characters, 2);
    assert_succeeds(run("pack", "--text", "a.txt", "--strict", "-o", "a.gwf"));
    assert_int_equal(describe("a.gwf").characters, 4); /* With the ellipsis and U+FFFD. */
}

static void check_bdf(uint32_t code_point, const char *range) {
    static const uint8_t rows[7] = {0x70, 0x88, 0x88, 0xF8, 0x88, 0x88, 0x88};
    char bdf[512];
    (void)snprintf(bdf, sizeof bdf,
                   "STARTFONT 2.1\nFONT tiny\nSIZE 7 75 75\nFONTBOUNDINGBOX 5 7 0 0\n"
                   "STARTPROPERTIES 4\nFONT_ASCENT 7\nFONT_DESCENT 0\n"
                   "CHARSET_REGISTRY \"ISO10646\"\nCHARSET_ENCODING \"1\"\nENDPROPERTIES\n"
                   "CHARS 1\nSTARTCHAR only\nENCODING %u\nSWIDTH 800 0\nDWIDTH 6 0\nBBX 5 7 0 0\n"
                   "BITMAP\n70\n88\n88\nF8\n88\n88\n88\nENDCHAR\nENDFONT\n",
                   code_point);
    write_text("tiny.bdf", bdf);
    assert_succeeds(run("pack", "--font", "tiny.bdf", "--range", range, "--strict", "-o", "a.gwf"));
    assert_int_equal(describe("a.gwf").characters, 1);
    test_pack pack;
    gw_font *font = test_pack_load(&pack, "a.gwf", PACK_IN_PLACE, 0);
    for (int y = 0; y < 7; y++) {
        for (int x = 0; x < 8; x++) {
            assert_int_equal(pixel_of(font, code_point, x, y - 7), (rows[y] >> (7 - x) & 1) * 255);
        }
    }
    test_pack_close(&pack);
}

static void bdf_glyphs_are_kept_bit_for_bit(void **state) {
    check_bdf('A', "41");
    check_bdf(0x20AC, "20AC");
}

static void holes_survive_as_freetype_draws_them(void **state) {
    assert_succeeds(
        run("pack", "--font", (PACK_CJK "@32"), "--bpp", "4", "--range", "38,56DE", "-o", "a.gwf"));
    test_pack pack;
    gw_font *font = test_pack_load(&pack, "a.gwf", PACK_CACHED, 2048);
    FT_Library library = NULL;
    FT_Face face = NULL;
    assert_false(FT_Init_FreeType(&library));
    assert_false(FT_New_Face(library, PACK_CJK, 0, &face));
    assert_false(FT_Set_Pixel_Sizes(face, 0, 32));
    static const uint32_t characters[] = {'8', 0x56DE};
    for (size_t i = 0; i < COUNT(characters); i++) {
        assert_false(FT_Load_Char(face, characters[i], FT_LOAD_RENDER));
        const FT_GlyphSlotRec *slot = face->glyph;
        int strokes = 0; /* Down the middle: three for 8 and four for the ideograph. */
        bool was_lit = false;
        for (int y = 0; y < (int)slot->bitmap.rows; y++) {
            for (int x = 0; x < (int)slot->bitmap.width; x++) {
                unsigned level = (slot->bitmap.buffer[y * slot->bitmap.pitch + x] + 8U) / 17U;
                assert_int_equal(
                    pixel_of(font, characters[i], slot->bitmap_left + x, y - slot->bitmap_top),
                    level * 17U);
                if (x == (int)slot->bitmap.width / 2) {
                    strokes += level > 7U && !was_lit;
                    was_lit = level > 7U;
                }
            }
        }
        assert_int_equal(strokes, 3 + i);
    }
    FT_Done_FreeType(library);
    test_pack_close(&pack);
}

static void the_bytes_do_not_depend_on_threads(void **state) {
    const char *catalogue = "/usr/share/locale/hi/LC_MESSAGES/iso_3166-1.mo";
    if (!file_exists(catalogue)) {
        skip();
    }
    static const char *const runs[][2] = {{"1", "one.gwf"}, {"5", "five.gwf"}};
    for (size_t i = 0; i < COUNT(runs); i++) {
        assert_succeeds(run("pack", "--font", LATIN, "--font", PACK_NOTO("SansDevanagari"),
                            "--font", PACK_CJK, "--bpp", "2", "--range", "latin-1,4E00-55FF",
                            "--text", catalogue, "--jobs", runs[i][0], "-o", runs[i][1]));
    }
    assert_true(files_are_equal("one.gwf", "five.gwf"));
}

static void grey_is_compressed_by_default(void **state) {
    assert_succeeds(run("pack", "--font", LATIN, "--bpp", "4", "-o", "a.gwf"));
    assert_succeeds(run("pack", "--font", LATIN, "--bpp", "4", "--no-compress", "-o", "b.gwf"));
    assert_succeeds(run("pack", "--font", LATIN, "-o", "c.gwf"));
    assert_true(describe("a.gwf").compressed && describe("a.gwf").bits == 4);
    assert_false(describe("b.gwf").compressed || describe("c.gwf").compressed);
    assert_true(describe("a.gwf").size < describe("b.gwf").size);
}

static void the_line_can_be_set(void **state) {
    assert_succeeds(
        run("pack", "--font", LATIN, "--line-height", "31", "--baseline", "7", "-o", "a.gwf"));
    test_pack pack;
    gw_font *font = test_pack_load(&pack, "a.gwf", PACK_IN_PLACE, 0);
    assert_int_equal(font->line_height, 31);
    assert_int_equal(font->baseline, 7);
    test_pack_close(&pack);
}

static void overflows_are_listed(void **state) {
    write_text("a.txt", "12345\n123456\n123 456 789\nabcd%d\n");
    command_result result = run("pack", "--font", FIXED, "--text", "a.txt", "--fit", "30");
    assert_succeeds(result);
    assert_string_equal(result.out,
                        "a.txt:2: needs 36x10: 123456\na.txt:3: needs 66x10: 123 456 789\n");
    result = run("pack", "--font", FIXED, "--text", "a.txt", "--fit", "36x20", "--strict", "-o",
                 "fit.gwf");
    assert_string_equal(result.out, "a.txt:3: needs 18x30: 123 456 789\n");
    assert_fails(result, 1, "overflow");
    assert_false(file_exists("fit.gwf"));
    result = run("pack", "--font", FIXED, "--text", "a.txt", "--fit", "99x9");
    assert_contains(result.err, "10 rows high, so nothing fits; add --line-height 9");
    result = run("pack", "--font", FIXED, "--text", "a.txt", "--fit", "99x9", "--line-height", "9");
    assert_string_equal(result.out, "");
    assert_string_equal(result.err, "");
}

static void any_file_name_gives_c_that_compiles(void **state) {
    assert_succeeds(run("pack", "--font", FIXED, "-o", "a.gwf"));
    assert_succeeds(run("pack", "--font", FIXED, "--credit", "*/ x /* ?\?/\n\\\n#error \xFF", "-o",
                        "9 \"x\".c"));
    write_text("main.c", "#include <stdio.h>\n"
                         "int main(void) {\n"
                         "    return !fwrite(data_9__x__data, sizeof data_9__x__data, 1, stdout);\n"
                         "}\n");
    assert_succeeds(run_shell("cc -std=c11 -Wall -Werror -include 9*.h main.c 9*.c -o dump && "
                              "./dump > b.gwf"));
    assert_true(files_are_equal("a.gwf", "b.gwf"));
}

static void an_atlas_is_an_output(void **state) {
    assert_succeeds(run("pack", "--font", LATIN, "--bpp", "4", "-o", "atlas.fnt"));
    char *metrics = read_file("atlas.fnt", NULL);
    assert_contains(metrics, "char id=65 ");
    assert_true(file_exists("atlas.png"));
    free(metrics);
}

static void the_built_in_font_is_what_the_command_makes(void **state) {
    assert_succeeds(run("pack", "--font", FIXED, "--range", "ascii", "--name", "gw_builtin_font",
                        "--credit", "The X11 \"fixed\" font, which is in the public domain.", "-o",
                        "builtin_font.c"));
    assert_true(files_are_equal("builtin_font.c", SOURCE_DIR "/fonts/pack/builtin_font.c"));
    assert_true(files_are_equal("builtin_font.h", SOURCE_DIR "/fonts/pack/builtin_font.h"));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(ranges_are_read_as_people_type_them),
        cmocka_unit_test(named_sets_have_their_standard_sizes),
        cmocka_unit_test(bad_usage_is_explained),
        cmocka_unit_test(missing_glyphs_are_named_with_their_line),
        cmocka_unit_test(a_line_end_is_no_glyph),
        cmocka_unit_test(bdf_glyphs_are_kept_bit_for_bit),
        cmocka_unit_test(holes_survive_as_freetype_draws_them),
        cmocka_unit_test(the_bytes_do_not_depend_on_threads),
        cmocka_unit_test(grey_is_compressed_by_default),
        cmocka_unit_test(the_line_can_be_set),
        cmocka_unit_test(overflows_are_listed),
        cmocka_unit_test(any_file_name_gives_c_that_compiles),
        cmocka_unit_test(an_atlas_is_an_output),
        cmocka_unit_test(the_built_in_font_is_what_the_command_makes),
    };
    return cmocka_run_group_tests(tests, scratch_enter, scratch_leave);
}
