/* Ways in which a font could lose or garble text without a word. */
#include "tests/support/command.h"
#include "tests/support/installed_fonts.h"
#include "tests/support/made_font.h"

#include "fonts/freetype/facts.h"

static void blank_letters_fall_through_to_the_next_font(void **state) {
    gw_font *fonts[] = {open_font(MATERIAL, .pixels = 12), open_font(NOTO(""), .pixels = 12)};
    gw_chain chain;
    assert_ok(gw_chain_init(&chain, fonts, 2));
    const gw_text_metrics chained = measure_in(&chain.font, "Menu 42 home");
    const gw_text_metrics alone = measure_in(fonts[1], "Menu 42 home");
    assert_int_equal(chained.width, alone.width);
    assert_int_equal(chained.ink.right, alone.ink.right);
    assert_true(lacks(fonts[0], 'e') && lacks(fonts[0], '4') && !lacks(fonts[0], 0xE88A));
    assert_status(
        gw_text_measure(&(gw_text){.string = "enu", .font = fonts[0]}, &(gw_text_metrics){0}),
        GW_ERR_NO_GLYPH);
    gw_font_file_close(fonts[0]);
    gw_font_file_close(fonts[1]);
}

static void only_what_should_show_is_missing_when_blank(void **state) {
#define BLANK ":00000000000000000000000000000000\n"
    write_text("a.hex", "0041" BLANK "4E00" BLANK "0301" BLANK "0020" BLANK "3000" BLANK
                        "2800" BLANK "200D" BLANK "3164" BLANK "E000" BLANK);
    gw_font *font = open_font("a.hex");
    assert_true(lacks(font, 'A') && lacks(font, 0x4E00) && lacks(font, 0x301));
    static const uint32_t blanks[] = {' ', 0x3000, 0x2800, 0x200D, 0x3164, 0xE000};
    for (size_t i = 0; i < COUNT(blanks); i++) {
        assert_int_equal(glyph_of(font, blanks[i]).advance, 8);
    }
    gw_font_file_close(font);
}

static void a_colour_glyph_with_an_empty_base_is_missing(void **state) {
#define GROUP(code_point, glyph) BE32(code_point), BE32(code_point), BE32(glyph)
    static const uint8_t cmap[] = {BE16(0),
                                   BE16(1),
                                   BE16(3),
                                   BE16(10),
                                   BE32(12),
                                   BE16(12),
                                   BE16(0),
                                   BE32(52),
                                   BE32(0),
                                   BE32(3),
                                   GROUP('A', CAPITAL_A),
                                   GROUP(0xE000, SPACE),
                                   GROUP(0x1F600, SPACE)};
    static const uint8_t layers[] = {BE16(0),     BE16(1), BE32(14), BE32(20),        BE16(1),
                                     BE16(SPACE), BE16(0), BE16(1),  BE16(CAPITAL_A), BE16(0)};
    static const uint8_t palette[] = {BE16(0),  BE16(1), BE16(1),     BE16(1),
                                      BE32(14), BE16(0), BE32(0xFFFF)};
    swap_table(NOTO(""), "cmap", "cmap", cmap, sizeof cmap);
    swap_table("made.ttf", "GSUB", "COLR", layers, sizeof layers);
    swap_table("made.ttf", "GPOS", "CPAL", palette, sizeof palette);
    gw_font *font = open_font("made.ttf");
    assert_true(!lacks(font, 'A') && lacks(font, 0x1F600) && lacks(font, 0xE000));
    gw_font_file_close(font);
}

/* Version 1.0 of the table, as Apple's TrueType Reference Manual has it. */
static void an_apple_kern_table_is_applied(void **state) {
    static const uint8_t kern[] = {
        BE32(0x10000), BE32(1), BE32(22), BE16(0),         BE16(0),         BE16(1),
        BE16(6),       BE16(0), BE16(0),  BE16(CAPITAL_H), BE16(CAPITAL_A), BE16(0x10000 - 200)};
    swap_table(NOTO(""), "GPOS", "kern", kern, sizeof kern);
    swap_table("made.ttf", "GSUB", "zzzz", kern, sizeof kern);
    gw_font *font = open_font("made.ttf", .pixels = 20);
    int16_t adjustment;
    assert_true(glyph_of(font, 'H').flags & GW_GLYPH_KERNS);
    assert_ok(font->type->kern(font, 'H', 'A', &adjustment));
    assert_int_equal(adjustment, -200 * 20 / 1000);
    assert_int_equal(measure_in(font, "HA").width, measure_in(font, "AH").width - 4);
    gw_font_file_close(font);
}

/* A version 2 FNT resource, as a .fon holds them, with one glyph of 8 by 8. */
static void write_fnt(uint8_t charset, uint8_t code) {
    uint8_t font[160] = {[1] = 2,     [2] = sizeof font, [68] = 8,     [70] = 72,   [72] = 72,
                         [74] = 7,    [85] = charset,    [86] = 8,     [88] = 8,    [91] = 8,
                         [93] = 8,    [95] = code,       [96] = code,  [105] = 134, [118] = 8,
                         [120] = 126, [126] = 0xFF,      [127] = 0x81, [134] = 'x'};
    write_file("a.fon", font, sizeof font);
}

static void windows_fonts_are_read_in_their_code_page(void **state) {
    static const struct {
        uint8_t charset, code;
        uint32_t code_point;
    } cases[] = {{204, 0xC6, 0x416}, {238, 0xA3, 0x141},  {161, 0xD9, 0x3A9},
                 {162, 0xF0, 0x11F}, {177, 0xE0, 0x5D0},  {222, 0xA1, 0xE01},
                 {0, 0x80, 0x20AC},  {255, 0xDB, 0x2588}, {2, 0xC6, 0xC6}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        write_fnt(cases[i].charset, cases[i].code);
        gw_font *font = open_font("a.fon");
        assert_int_equal(glyph_of(font, cases[i].code_point).width, 8);
        assert_true(cases[i].code == cases[i].code_point || lacks(font, cases[i].code));
        gw_font_file_close(font);
    }
}

/* The share of the middle half of a glyph that is lit, in percent. */
static int lit_in_middle(gw_font *font, uint32_t code_point) {
    const gw_bitmap bitmap = bitmap_of(font, glyph_of(font, code_point));
    int lit = 0;
    for (int at = 0; at < 100; at++) {
        lit += gw_bitmap_pixel(&bitmap, bitmap.width * (5 + at % 10) / 20,
                               bitmap.height * (5 + at / 10) / 20) /
               255;
    }
    return lit;
}

static void colour_emoji_keep_their_details_at_one_bit(void **state) {
    gw_font *font = open_font(NOTO_EMOJI, .pixels = 16);
    static const uint32_t detailed[] = {0x2705, 0x26D4, 0x274E, 0x1F197, 0x1F600};
    for (size_t i = 0; i < COUNT(detailed); i++) {
        assert_in_range(lit_in_middle(font, detailed[i]), 30, 88);
    }
    assert_int_equal(lit_in_middle(font, 0x26AB), 100); /* A black circle. */
    gw_font_file_close(font);
}

static bool wipe_piece(uint8_t lit[40][40], int x, int y) {
    int stack[1600][2] = {{x, y}};
    int depth = lit[y][x];
    const bool found = depth > 0;
    lit[y][x] = 0;
    while (depth > 0) {
        depth--;
        x = stack[depth][0];
        y = stack[depth][1];
        for (int i = 0; i < 9; i++) {
            uint8_t *near = &lit[y + i / 3 - 1][x + i % 3 - 1];
            if (*near != 0) {
                *near = 0;
                stack[depth][0] = x + i % 3 - 1;
                stack[depth++][1] = y + i / 3 - 1;
            }
        }
    }
    return found;
}

/* Pieces of ink that do not touch, not even at a corner. */
static int count_pieces(gw_font *font, uint32_t code_point) {
    const gw_bitmap bitmap = bitmap_of(font, glyph_of(font, code_point));
    uint8_t lit[40][40];
    for (int at = 0; at < 1600; at++) {
        lit[at / 40][at % 40] = gw_bitmap_pixel(&bitmap, at % 40 - 1, at / 40 - 1) != 0;
    }
    int pieces = 0;
    for (int at = 0; at < 1600; at++) {
        pieces += wipe_piece(lit, at % 40, at / 40);
    }
    return pieces;
}

static void dots_stay_apart_and_present(void **state) {
    static const char *const paths[] = {NOTO("Arabic"), DEJAVU};
    /* Beh, teh, theh, peh, yeh, jeh, and the joined forms of beh, peh and Farsi yeh. */
    static const uint32_t dots[][2] = {{0x628, 1}, {0x62A, 2},  {0x62B, 3},  {0x67E, 3}, {0x64A, 2},
                                       {0x698, 3}, {0xFE92, 1}, {0xFB59, 3}, {0xFBFF, 2}};
    for (size_t i = 0; i < COUNT(paths); i++) {
        for (uint16_t pixels = 10; pixels <= 13; pixels++) {
            gw_font *font = open_font(paths[i], .pixels = pixels);
            for (size_t d = 0; d < COUNT(dots); d++) {
                if (count_pieces(font, dots[d][0]) != 1 + (int)dots[d][1]) {
                    fail_msg("%s@%d: U+%04X", paths[i], pixels, dots[d][0]);
                }
            }
            gw_font_file_close(font);
        }
    }
}

static void the_line_holds_everyday_ink_at_every_size(void **state) {
    static const char *const cases[][2] = {{NOTO("Devanagari"), "करें हैं में नहीं कृपया"},
                                           {NOTO("Thai"), "ตั้งค่า น้ำ ปู่"},
                                           {NOTO("Arabic"), "آب پیش أنجميع"},
                                           {NOTO(""), "Éçà Ärger Йод"},
                                           {INTER, "Éçà Ärger Йод"}};
    for (size_t i = 0; i < COUNT(cases) * 2; i++) {
        for (uint16_t pixels = 8; pixels <= 20; pixels++) {
            gw_font *font = open_font(cases[i / 2][0], .pixels = pixels, .bits = i % 2 ? 4 : 1);
            const gw_edges ink = measure_in(font, cases[i / 2][1]).ink;
            if (ink.top < 0 || ink.bottom > font->line_height) {
                fail_msg("%s@%d clips", cases[i / 2][0], pixels);
            }
            gw_font_file_close(font);
        }
    }
}

static void lines_of_a_pixel_font_do_not_fuse(void **state) {
    gw_font *font = open_font(MISAKI, .pixels = 8);
    const gw_edges ink = measure_in(font, "電車").ink;
    assert_int_equal(ink.bottom - ink.top, 7);
    assert_int_equal(font->line_height, 8);
    gw_font_file_close(font);
}

static void a_pixel_font_is_told_by_its_outlines(void **state) {
    static const struct {
        const char *path;
        int pixels;
    } cases[] = {{MISAKI, 8}, {UNIFONT_OTF, 16}, {X11_FONT("6x13"), 13}, {NOTO(""), 0},
                 {DEJAVU, 0}, {MATERIAL, 0},     {NOTO_EMOJI, 0}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        gw_font *font = open_font(cases[i].path);
        assert_int_equal(gw_font_file_facts(font)->own_pixels, cases[i].pixels);
        gw_font_file_close(font);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(blank_letters_fall_through_to_the_next_font),
        cmocka_unit_test(only_what_should_show_is_missing_when_blank),
        cmocka_unit_test(a_colour_glyph_with_an_empty_base_is_missing),
        cmocka_unit_test(an_apple_kern_table_is_applied),
        cmocka_unit_test(windows_fonts_are_read_in_their_code_page),
        cmocka_unit_test(colour_emoji_keep_their_details_at_one_bit),
        cmocka_unit_test(dots_stay_apart_and_present),
        cmocka_unit_test(the_line_holds_everyday_ink_at_every_size),
        cmocka_unit_test(lines_of_a_pixel_font_do_not_fuse),
        cmocka_unit_test(a_pixel_font_is_told_by_its_outlines),
    };
    return cmocka_run_group_tests(tests, scratch_enter, scratch_leave);
}
