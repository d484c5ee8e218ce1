/* Builds one image from the installed fonts, and reads it back as firmware and users would. */
#include "tests/fonts/chip/socket.h"
#include "tests/support/command.h"
#include "tools/cli/rom/map.h"

#include <glyphwire/hosted/fonts.h>

#define UNIFONT "/usr/share/unifont/unifont.hex"
#define UNIFONT_JP "/usr/share/unifont/unifont_jp.hex"

static uint8_t *image;
static size_t size;
static rom_map map;
static chip_socket s;
static gw_font *chinese, *japanese;

static int build_image(void **state) {
    int result = scratch_enter(state);
    assert_succeeds(run("rom", "build", "--chip", "gt21l16t1w", "-o", "font.bin"));
    image = (uint8_t *)read_file("font.bin", &size);
    assert_ok(rom_map_load(&map, "font.bin.map", NULL));
    assert_ok(gw_font_file_open(&chinese, &(gw_font_file_config){.path = UNIFONT}, NULL));
    assert_ok(gw_font_file_open(&japanese, &(gw_font_file_config){.path = UNIFONT_JP}, NULL));
    return result;
}

static int free_image(void **state) {
    free(image);
    gw_font_file_close(chinese);
    gw_font_file_close(japanese);
    return scratch_leave(state);
}

static void assert_same_glyph(uint32_t asked, const char *language, gw_font *source,
                              uint32_t character) {
    imprint got = imprint_of(&s.chip.font, asked, language);
    imprint expected = imprint_of(source, character, NULL);
    if (got.advance < 0 || memcmp(&got, &expected, sizeof got) != 0) {
        fail_msg("U+%04X does not come back as U+%04X", asked, character);
    }
}

/* Returns how many codes there are. Unicode goes through the chip's index: there is no route. */
static size_t check_set(const gw_encoding *encoding, const gw_encoding *raw, uint16_t first,
                        uint16_t last, const char *language) {
    gw_font *source = language != NULL ? japanese : chinese;
    size_t count = 0;
    socket_open(&s, (gw_chip_config){.map = &map.chip}, image, size);
    for (uint32_t code = first; code <= last; code++) {
        uint32_t character = decode_pair(encoding, (uint16_t)code);
        if (character >= 0x4E00 && character <= 0x9FFF) {
            assert_same_glyph(decode_pair(raw, (uint16_t)code), NULL, source, character);
            assert_same_glyph(character, language, source, character);
            count++;
        }
    }
    assert_int_equal(s.flash.reads, count * (raw == &gw_encoding_chip_gb ? 1 + 2 : 2 + 2));
    return count;
}

static void every_ideograph_comes_back_by_code_and_by_unicode(void **state) {
    assert_int_equal(check_set(&gw_encoding_gb12345, &gw_encoding_chip_gb, 0xB0A1, 0xF9FE, NULL),
                     6866);
    assert_int_equal(check_set(&gw_encoding_big5, &gw_encoding_chip_big5, 0xA440, 0xC67E, NULL),
                     5401);
    assert_int_equal(check_set(&gw_encoding_euc_jp, &gw_encoding_chip_euc_jp, 0xB0A1, 0xF4FE, "ja"),
                     6355);
    assert_int_equal(
        check_set(&gw_encoding_shift_jis, &gw_encoding_chip_shift_jis, 0x889F, 0xEAFC, "ja"), 6355);
}

static void alphabets_come_back_on_one_baseline(void **state) {
    socket_open(&s, (gw_chip_config){.map = &map.chip}, image, size);
    for (const uint16_t *at = u" Ag~éŐşΩώЖґ°ｱあ。ع\uFEDF\uFEFB\uFB58"; *at != 0; at++) {
        assert_same_glyph(*at, NULL, chinese, *at);
    }
    assert_int_equal(s.chip.font.line_height, chinese->line_height);
    assert_int_equal(s.chip.font.baseline, chinese->baseline);
}

static void every_ascii_face_is_full(void **state) {
    static const char *const faces[] = {"5x7",       "7x8",         "6x12",
                                        "8x16",      "8x16-bold",   "ascii-p12",
                                        "ascii-p16", "unicode-p12", "unicode-p16"};
    for (size_t i = 0; i < COUNT(faces); i++) {
        socket_open(&s, (gw_chip_config){&map.chip, .face = faces[i]}, image, size);
        for (uint32_t character = ' '; character <= '~'; character++) {
            assert_true(imprint_of(&s.chip.font, character, NULL).advance > 0);
        }
        bool is_narrower = imprint_of(&s.chip.font, '!', NULL).advance <
                           imprint_of(&s.chip.font, 'W', NULL).advance;
        assert_int_equal(is_narrower, strstr(faces[i], "-p") != NULL);
    }
}

static void assert_shows_as(const char *text, const char *spec, const char *language,
                            const char *source) {
    command_result result = run("show", text, "--panel", "mdob128032hv", "--font", spec, "--lang",
                                language, "-o", "chip.pbm", "--trace", "trace");
    assert_succeeds(result);
    assert_string_equal(result.err, "");
    assert_succeeds(
        run("show", text, "--panel", "mdob128032hv", "--font", source, "-o", "source.pbm"));
    assert_true(files_are_equal("chip.pbm", "source.pbm"));
}

static void show_needs_only_the_published_tables(void **state) {
    static uint8_t bare[0x80000];
    memset(bare, 0xFF, sizeof bare);
    memcpy(bare, image, 0x3DCA0);
    memcpy(bare + 0x51C80, image + 0x51C80, 95 * 8);
    write_file("bare.bin", bare, sizeof bare);
    assert_shows_as("電源管理滄", "gt21l16t1w:bare.bin", "zh", UNIFONT);
    char *trace = read_file("trace", NULL);
    assert_contains(trace, "G 00a000 20\n");
    free(trace);
    assert_contains(run("show", "為", "--font", "gt21l16t1w:bare.bin").err, "U+70BA");
    assert_string_equal(run("show", "為", "--font", "GT21L16T1W:bare.bin@16+variants").err, "");
    assert_string_equal(run("show", "Hi", "--font", "gt21l16t1w:bare.bin@7x8").err, "");
}

static void show_draws_every_script_from_the_whole_map(void **state) {
    assert_shows_as("直す写真の設定", "font.bin.map:font.bin", "ja", UNIFONT_JP);
    assert_shows_as("Ρυθμίσεις\nНастройки", "font.bin.map:font.bin", "el", UNIFONT);
    assert_shows_as("السلام عليكم\nپژوهش", "font.bin.map:font.bin", "ar", UNIFONT);
}

static void example_draws_from_the_chip(void **state) {
    command_result result = run_shell(("'" BUILD_DIR "/examples/font_chip' font.bin '' glass.pgm"));
    assert_succeeds(result);
    size_t length;
    char *glass = read_file("glass.pgm", &length);
    imprint first = imprint_of(chinese, u'電', NULL);
    for (int i = 0; i < 16 * 16; i++) {
        assert_int_equal(glass[length - 128 * 32 + i / 16 * 128 + i % 16] != 0,
                         first.rows[18 + i / 16] >> (8 + i % 16) & 1);
    }
    free(glass);
}

static void sibling_with_pages_and_an_index_of_codes(void **state) {
    write_text("s2y.map",
               "glyphwire-map 1\ndefault 16\n"
               "table gb\nbase 1\ncell 16x16 pages\nadvance 16\nbaseline 14\ncharset gb2312\nrange "
               "B0A1-B1FE 0\n"
               "table 16\nbase 1\ncell 16x16 pages\nadvance 16\nbaseline 14\ncharset unicode\n"
               "index 0x2001 gb little-endian\nrange 4E00-9FA5 0\n");
    assert_succeeds(
        run("rom", "build", "--chip", "s2y.map", "--font", UNIFONT_JP, "-o", "s2y.bin"));
    assert_shows_as("啊阿爱", "s2y.bin.map:s2y.bin", "zh", UNIFONT_JP);
}

/* Unifont's baseline is 14, so a chain shows if the chip's letters stand where its map says. */
static void unicode_sibling_shares_its_baseline_with_a_fallback(void **state) {
    assert_succeeds(run("rom", "build", "--chip", "gt23l16u2w", "-o", "u2w.bin"));
    size_t length;
    uint8_t *bytes = (uint8_t *)read_file("u2w.bin", &length);
    socket_open(&s, (gw_chip_config){.map = &gw_chip_gt23l16u2w}, bytes, length);
    for (const uint16_t *at = u"Ag¥éωЖ"; *at != 0; at++) {
        assert_same_glyph(*at, NULL, chinese, *at);
    }
    imprint accented = imprint_of(&s.chip.font, u'É', NULL);
    imprint plain = imprint_of(&s.chip.font, 'E', NULL);
    assert_memory_equal(accented.rows + 22, plain.rows + 22, 20 * sizeof plain.rows[0]);
    free(bytes);
    assert_shows_as("㐀电源，設定①あ", "gt23l16u2w:u2w.bin", "zh", UNIFONT);
}

static void bad_input_is_explained_and_leaves_no_file(void **state) {
    assert_fails(run("rom", "build", "--chip", "gt21l16t1", "-o", "x"), 2, "gt21l16t1w");
    assert_fails(run("rom", "build", "--chip", "hzk16", "--font", "absent.ttf", "-o", "x"), 1,
                 "absent.ttf");
    assert_fails(run("rom", "build", "--chip", "hzk16", "-o", "absent/x"), 1, "absent/x");
    assert_false(file_exists("x") || file_exists("x.map"));
    write_text("empty.bin", "");
    assert_fails(run("show", "A", "--font", "gt21l16t1w:empty.bin"), 1, "blank");
    assert_fails(run("show", "A", "--font", "gt21l16t1w:absent.bin"), 1, "absent.bin");
    assert_fails(run("show", "A", "--font", "gt21l16t1w:font.bin@9x9"), 1, "7x8");
    write_file("short.bin", image, 0x9000);
    assert_contains(run("show", "A", "--font", "gt21l16t1w:short.bin").err, "U+0041");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_ideograph_comes_back_by_code_and_by_unicode),
        cmocka_unit_test(alphabets_come_back_on_one_baseline),
        cmocka_unit_test(every_ascii_face_is_full),
        cmocka_unit_test(show_needs_only_the_published_tables),
        cmocka_unit_test(show_draws_every_script_from_the_whole_map),
        cmocka_unit_test(example_draws_from_the_chip),
        cmocka_unit_test(sibling_with_pages_and_an_index_of_codes),
        cmocka_unit_test(unicode_sibling_shares_its_baseline_with_a_fallback),
        cmocka_unit_test(bad_input_is_explained_and_leaves_no_file),
    };
    return cmocka_run_group_tests(tests, build_image, free_image);
}
