/* The emulator alone: small OLEDs, the SH1107, the SSD1322, the LCDs, and glass of one's own. */
#include "tests/backends/by_hand.h"

static const char sh1107_start[] = "ae d5 51 20 81 4f ad 8a a0 c0 dc 0 d9 22 db 35 a4 a6";
static const char lcd_start[] = "e2 ae 40 a0 c8 a6 a2 2c 2e 2f 23 81 27 a4";

/* The first byte of the glass has its top bit set, and the last byte its bottom bit. */
static void mark_corners(int left, int width, int height) {
    go_to(0, left);
    data("01");
    go_to(height / 8 - 1, left + width - 1);
    data("80");
}

static void small_glass_lies_where_its_drivers_put_it(void **state) {
    static const struct {
        const char *panel, *settings, *corners;
        int left, turned_left, width, height;
    } cases[] = {{"ssd1306-72x40", "a8 27 da 12 ad 30", "0,0 71,39", 28, 28, 72, 40},
                 {"ssd1306-64x48", "a8 2f da 12", "0,0 63,47", 32, 32, 64, 48},
                 {"ssd1306-64x32", "a8 1f da 12", "0,0 63,31", 32, 32, 64, 32},
                 {"ssd1306-96x16", "a8 f da 2", "0,0 95,15", 0, 32, 96, 16}};
    for (size_t i = 0; i < 2 * COUNT(cases); i++) {
        bool turned = i % 2 == 1;
        start_1306(cases[i / 2].panel, cases[i / 2].settings);
        command(turned ? "a0 c0" : "e3");
        mark_corners(turned ? cases[i / 2].turned_left : cases[i / 2].left, cases[i / 2].width,
                     cases[i / 2].height);
        assert_lit(cases[i / 2].corners);
    }
    start_1306("ssd1306-72x40", "a8 27 da 12");
    mark_corners(28, 72, 40);
    assert_string_equal(lit(), "");
    assert_violates("without AD 30");
}

/* As its users found: driven as 128x64, the glass shows the picture from 28, 24. */
static void small_glass_under_the_usual_settings(void **state) {
    start_1306("ssd1306-72x40", "ad 30");
    go_to(3, 28);
    data("01");
    assert_lit("0,0");
}

static void start_1107(const char *panel, const char *settings) {
    start(panel);
    command(sh1107_start);
    command(settings);
    clear_pages(16, 128);
    light();
}

static void sh1107_scans_along_x(void **state) {
    static const char *const cases[][3] = {{"sh1107-128x128", "a8 7f d3 0", "1,8"},
                                           {"sh1107-128x128", "c8", "126,8"},
                                           {"sh1107-128x128", "a1", "1,119"},
                                           {"sh1107-128x128", "dc 2", "127,8"},
                                           {"sh1107-64x128", "a8 3f d3 60", "1,8"},
                                           {"sh1107-64x128", "a8 7f d3 60", "1,8"},
                                           {"sh1107-64x128", "a8 3f d3 20 a1 c8", "62,119"},
                                           {"sh1107-64x128", "a8 3f d3 0", ""}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        start_1107(cases[i][0], cases[i][1]);
        go_to(1, 1);
        data("01");
        assert_lit(cases[i][2]);
    }
}

static void sh1107_moves_along_one_axis(void **state) {
    start_1107("sh1107-128x128", "e3");
    go_to(15, 127);
    data("80 01");
    assert_lit("0,120 127,127");
    start_1107("sh1107-128x128", "e3");
    command("21");
    go_to(15, 5);
    data("80 01");
    assert_lit("5,0 5,127");
    command("40");
    assert_violates("opcode 40");
    start_1107("sh1107-128x128", "e3");
    command("ad 81");
    assert_violates("AD while");
}

static void start_1322(const char *remap) {
    start("ssd1322-256x64");
    say("fd 12; ae; b3 91; ca 3f; a2 0; a1 0; ab 1; b4 a0 fd; d1 a2 20; c1 9f; c7 f; b9; b1 e2;"
        "bb 1f; b6 8; be 7; a6; a9");
    say(remap);
    say("15 1c 5b; 75 0 3f; 5c");
    zeros(8192);
    light();
}

static void ssd1322_has_columns_of_four_pixels(void **state) {
    static const char *const cases[][2] = {{"a0 14 11", "4,1 5,1=1 6,1=2 7,2=3"},
                                           {"a0 6 11", "248,61=3 249,62=2 250,62=1 251,62"},
                                           {"a0 10 11", "5,1=2 6,1=1 7,1 4,2=3"}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        start_1322(cases[i][0]);
        say("15 1d 1d; 75 1 2; 5c f1 20 00 03");
        assert_lit(cases[i][1]);
    }
    say("a4");
    assert_lit("");
    say("a7");
    assert_int_equal(gw_emulator_glass(emulator).pixels[0], 255);
}

static void ssd1322_has_rules_of_its_own(void **state) {
    static const char *const cases[][2] = {{"0", "illegal command 00"},
                                           {"e3", "opcode E3"},
                                           {"15 1c 78", "15 1C 78"},
                                           {"15 1c; 5c", "got 1 of its 2 arguments"},
                                           {"75 0 0 ff", "only 5C"},
                                           {"5c ff; a9", "inside a column"},
                                           {"d1 82 20", "D1 82"},
                                           {"a0 14 1", "dual COM"},
                                           {"a8 0 5", "partial"},
                                           {"b8 1 2 3 4 5 6 7 8 9 a b c d e b5", "B8 01"},
                                           {"b8 1 2 3 4 5 6 7 8 9 a b c d e b4", "its 00"}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        start_1322("a0 14 11");
        say(cases[i][0]);
        (void)lit();
        assert_violates(cases[i][1]);
    }
    start_1322("a0 14 11; b8 1 2 3 4 5 6 7 8 9 a b c d e b4; 0");
    assert_lit("");
}

static void start_lcd(gw_emulator_config config, const char *settings) {
    start_with(config);
    command(lcd_start);
    command(settings);
    clear_pages(9, 132);
    command("af");
}

static void lcds_are_upright_from_column_0_and_turned_from_4(void **state) {
    static const char *const panels[] = {"st7567-128x64", "uc1701-128x64"};
    for (size_t i = 0; i < 4; i++) {
        start_lcd((gw_emulator_config){.panel = panels[i / 2]}, i % 2 == 0 ? "e3" : "a1 c0");
        go_to(0, i % 2 == 0 ? 1 : 5);
        data("01");
        assert_lit(i % 2 == 0 ? "1,0" : "126,63");
    }
    const uint8_t *rgb = gw_emulator_rgb(emulator);
    assert_memory_equal(rgb + 3 * (63 * 128 + 126), "\0\0\0\xFF\xFF\xFF", 6);
    assert_true(gw_emulator_state(emulator).dark_ink);
    go_to(0, 131);
    data("01 02 04"); /* The column stops. */
    assert_lit("0,61 126,63");
    command("ae a5");
    assert_lit("");
    assert_true(gw_emulator_state(emulator).asleep);
}

static void lcds_need_their_voltages(void **state) {
    static const char *const cases[][2] = {{"2e", "2F"},        {"e2", "ratio or the contrast"},
                                           {"81 40", "81 40"},  {"fc", "opcode FC"},
                                           {"ac", "opcode AC"}, {"a8 3f", "opcode A8"}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        start_lcd((gw_emulator_config){.panel = "st7567-128x64"}, cases[i][0]);
        assert_violates(cases[i][1]);
    }
    start_lcd((gw_emulator_config){.panel = "st7567-128x64"}, "f8 0 a3 27 81 5"); /* An ST7565. */
    command("a7 e2 23 81 27"); /* That reset leaves the inversion. */
    assert_int_equal(gw_emulator_glass(emulator).pixels[0], 255);
    assert_legal();
    pulse_reset(3);
    wait_us(5999);
    command("e3");
    assert_violates("1 us too soon");
}

/* Adafruit's LM6059 is upright from column 1 and start line 60. */
static void an_lcd_may_need_a_start_line(void **state) {
    const gw_panel own = {.interfaces = 1,
                          .width = 128,
                          .height = 64,
                          .column_offset = 1,
                          .row_offset = 32,
                          .flip_rows = true};
    start_lcd((gw_emulator_config){"st7567-128x64", .glass = &own}, "60");
    mark_corners(1, 128, 64);
    assert_lit("0,0 127,63");
    command("40");
    assert_lit("127,31 0,32");
}

static void an_st7567_answers_at_3f(void **state) {
    gw_emulator_config config = {"st7567-128x64", .bus = &gw_bus_i2c};
    start_with(config);
    assert_status(send_hex(false, 0, "e3"), GW_ERR_NO_ANSWER);
    i2c_address = 0x3F;
    start_lcd(config, "e3");
    mark_corners(0, 128, 64);
    i2c_address = 0x3C;
    assert_lit("0,0 127,63");
}

static void glass_can_be_ones_own(void **state) {
    gw_panel own = gw_panel_sh1106_128x64;
    own.name = "mine";
    own.width = 72;
    own.height = 40;
    own.column_offset = 30;
    own.row_offset = 12;
    start_with((gw_emulator_config){.glass = &own});
    command("a8 27 d3 c a1 c8");
    clear_pages(5, 132);
    light();
    mark_corners(30, 72, 40);
    assert_lit("0,0 71,39");

    gw_emulator *none;
    gw_error error;
    own.column_offset = 61;
    assert_status(gw_emulator_open(&none, &(gw_emulator_config){.glass = &own}, &error),
                  GW_ERR_ARGUMENT);
    assert_non_null(strstr(error.message, "does not fit the SH1106, which has 132x64"));
    own.controller = NULL;
    assert_status(gw_emulator_open(&none, &(gw_emulator_config){.glass = &own}, &error),
                  GW_ERR_ARGUMENT);
    assert_non_null(strstr(error.message, "'mine'"));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(small_glass_lies_where_its_drivers_put_it),
        cmocka_unit_test(small_glass_under_the_usual_settings),
        cmocka_unit_test(sh1107_scans_along_x),
        cmocka_unit_test(sh1107_moves_along_one_axis),
        cmocka_unit_test(ssd1322_has_columns_of_four_pixels),
        cmocka_unit_test(ssd1322_has_rules_of_its_own),
        cmocka_unit_test(lcds_are_upright_from_column_0_and_turned_from_4),
        cmocka_unit_test(lcds_need_their_voltages),
        cmocka_unit_test(an_lcd_may_need_a_start_line),
        cmocka_unit_test(an_st7567_answers_at_3f),
        cmocka_unit_test(glass_can_be_ones_own),
    };
    return cmocka_run_group_tests(tests, NULL, power_down);
}
