/* The colour emulators alone, against the offsets and settings that other drivers agree on. */
#include "tests/backends/by_hand.h"

static const char gc9a01_list[] =
    "ef; eb 14; fe; ef; eb 14; 84 40; 85 ff; 86 ff; 87 ff; 88 a; 89 21; 8a 0; 8b 80; 8c 1; 8d 1;"
    "8e ff; 8f ff; b6 0 20; 90 8 8 8 8; bd 6; bc 0; ff 60 1 4; c3 13; c4 13; c9 22; be 11; e1 10 e;"
    "df 21 c 2; f0 45 9 8 8 26 2a; f1 43 70 72 36 37 6f; f2 45 9 8 8 26 2a; f3 43 70 72 36 37 6f;"
    "ed 1b b; ae 77; cd 63; 70 7 7 4 e f 9 7 8 3; e8 34; 62 18 d 71 ed 70 70 18 f 71 ef 70 70;"
    "63 18 11 71 f1 70 70 18 13 71 f3 70 70; 64 28 29 f1 1 f1 0 7; 66 3c 0 cd 67 45 45 10 0 0 0;"
    "67 0 3c 0 0 0 1 54 10 32 98; 74 10 85 80 0 0 4e 0; 98 3e 7";

typedef struct glass_case {
    const char *panel, *settings;
    int width, height;
    int turns[4][3]; /* For each quarter turn: command 36's argument, and the offsets. */
} glass_case;

static const glass_case cases[] = {
    {"st7789-240x240", "21", 240, 240, {{0, 0, 0}, {0x60, 0, 0}, {0xC0, 0, 80}, {0xA0, 80, 0}}},
    {"st7789-240x320", "21", 240, 320, {{0, 0, 0}, {0x60, 0, 0}, {0xC0, 0, 0}, {0xA0, 0, 0}}},
    {"st7789-135x240",
     "21",
     135,
     240,
     {{0, 52, 40}, {0x60, 40, 53}, {0xC0, 53, 40}, {0xA0, 40, 52}}},
    {"st7789-170x320", "21", 170, 320, {{0, 35, 0}, {0x60, 0, 35}, {0xC0, 35, 0}, {0xA0, 0, 35}}},
    {"st7735-128x160", "20", 128, 160, {{0, 0, 0}, {0x60, 0, 0}, {0xC0, 0, 0}, {0xA0, 0, 0}}},
    {"st7735-80x160", "21", 80, 160, {{8, 26, 1}, {0x68, 1, 26}, {0xC8, 26, 1}, {0xA8, 1, 26}}},
    {"ili9341-240x320", "20", 240, 320, {{0x48, 0, 0}, {0x28, 0, 0}, {0x88, 0, 0}, {0xE8, 0, 0}}},
    {"gc9a01-240x240", "21", 240, 240, {{8, 0, 0}, {0x68, 0, 0}, {0xC8, 0, 0}, {0xA8, 0, 0}}},
    {"gc9a01-240x240",
     "21; b6 0 0",
     240,
     240,
     {{0x48, 0, 0}, {0x28, 0, 0}, {0x88, 0, 0}, {0xE8, 0, 0}}},
};

static void open_window(int x, int y, int width, int height) {
    char text[80];
    int right = x + width - 1;
    int bottom = y + height - 1;
    (void)snprintf(text, sizeof text, "2a %x %x %x %x; 2b %x %x %x %x; 2c", x >> 8, x & 255,
                   right >> 8, right & 255, y >> 8, y & 255, bottom >> 8, bottom & 255);
    say(text);
}

/* Leaves the panel lit and black. */
static void set_up(const glass_case *glass, int turn) {
    char access[8];
    const int *place = glass->turns[turn];
    (void)snprintf(access, sizeof access, "36 %x", place[0]);
    say(strstr(glass->panel, "gc9a01") != NULL ? gc9a01_list : "1; w120");
    say("11; w120; 3a 55; 13");
    say(access);
    say(glass->settings);
    open_window(place[1], place[2], turn % 2 ? glass->height : glass->width,
                turn % 2 ? glass->width : glass->height);
    zeros(2 * (size_t)(glass->width * glass->height));
    say("29");
}

static void start_tft(size_t index) {
    start(cases[index].panel);
    set_up(&cases[index], 0);
}

static long color_at(int x, int y) {
    int width = gw_emulator_glass(emulator).width;
    const uint8_t *rgb = gw_emulator_rgb(emulator) + 3 * (y * width + x);
    return rgb[0] << 16 | rgb[1] << 8 | rgb[2];
}

/* Red goes in the picture's first corner, and blue to the right of it. */
static void check_turns(const glass_case *glass, gw_emulator_config config) {
    int right = glass->width - 1;
    int bottom = glass->height - 1;
    const int places[4][4] = {{0, 0, 1, 0},
                              {right, 0, right, 1},
                              {right, bottom, right - 1, bottom},
                              {0, bottom, 0, bottom - 1}};
    for (int turn = 0; turn < 4; turn++) {
        start_with(config);
        set_up(glass, turn);
        open_window(glass->turns[turn][1], glass->turns[turn][2], 2, 1);
        data("f8 00 00 1f");
        assert_int_equal(color_at(places[turn][0], places[turn][1]), 0xFF0000);
        assert_int_equal(color_at(places[turn][2], places[turn][3]), 0x0000FF);
        assert_int_equal(color_at(5, 5), 0);
        assert_legal();
    }
}

static void every_glass_turns_by_its_table(void **state) {
    for (size_t i = 0; i < COUNT(cases); i++) {
        check_turns(&cases[i], (gw_emulator_config){.panel = cases[i].panel});
    }
}

static void other_st7735_glass_is_ones_own(void **state) {
    static const glass_case green_tab = {
        "", "20", 128, 160, {{8, 2, 1}, {0x68, 1, 2}, {0xC8, 2, 1}, {0xA8, 1, 2}}};
    static const glass_case square = {
        "", "20", 128, 128, {{0, 2, 1}, {0x60, 1, 2}, {0xC0, 2, 3}, {0xA0, 3, 2}}};
    static const glass_case older = {
        "", "20", 80, 160, {{0, 24, 0}, {0x60, 0, 24}, {0xC0, 24, 0}, {0xA0, 0, 24}}};
    gw_panel own = {.interfaces = 1,
                    .width = 128,
                    .height = 160,
                    .column_offset = 2,
                    .row_offset = 1,
                    .blue_first = true};
    check_turns(&green_tab, (gw_emulator_config){"st7735-128x160", .glass = &own});
    own = (gw_panel){.interfaces = 1, .width = 80, .height = 160, .column_offset = 24};
    check_turns(&older, (gw_emulator_config){"st7735-80x160", .glass = &own});
    own = (gw_panel){
        .interfaces = 1, .width = 128, .height = 128, .column_offset = 2, .row_offset = 1};
    check_turns(&square, (gw_emulator_config){"st7735-128x160", .glass = &own});
}

static void wrong_settings_give_wrong_colours(void **state) {
    start_tft(0);
    open_window(0, 0, 1, 1);
    data("84 21");
    assert_int_equal(color_at(0, 0), 0x848608);
    say("36 8; 2c 84 21");
    assert_int_equal(color_at(0, 0), 0x088684);
    say("20");
    assert_int_equal(color_at(0, 0), 0xF7797B);
    say("21; 36 0; 3a 66; 2c fc 80 07");
    assert_int_equal(color_at(0, 0), 0xFF8204);
    say("2c ff ff ff");
    assert_lit("0,0");
}

static void a_write_can_be_continued_and_scrolled(void **state) {
    start_tft(1);
    open_window(3, 10, 1, 3);
    say("2c ff ff; 0; 3c 0 0 ff ff");
    assert_lit("3,10 3,12");
    say("33 0 b 1 2c 0 9; 37 0 d");
    assert_lit("3,10 3,310");
    say("13");
    assert_lit("3,10 3,12");
}

static void broken_rules_are_named(void **state) {
    static const struct {
        size_t glass;
        const char *commands, *violation;
    } rules[] = {{0, "2a 0 5 0 4", "2A 00 05 00 04"},
                 {0, "2a 0 0 0 f0; 2c", "outside RAM"},
                 {0, "36 20; 2a 0 0 1 3f; 2b 0 0 0 f0; 2c", "outside RAM"},
                 {0, "2a 0 0 0 0; 2b 0 0 0 0; 2c 0 0 0 0", "more pixels"},
                 {0, "2c 0; 0", "inside a pixel"},
                 {0, "2a 0 0; 2c", "got 2 of its 4"},
                 {0, "29 0", "takes no more"},
                 {0, "36 0; 3c 0 0", "undefined address"},
                 {0, "3a 53", "3A 53"},
                 {0, "33 0 0 0 f0 0 0", "illegal command 33"},
                 {0, "37 0 50", "unknown RAM"},
                 {0, "c0 c", "unverified"},
                 {0, "10; w4; 0", "1000 us too soon after command 10"},
                 {0, "10; w119; 11", "less than 120 ms"},
                 {0, "1; w119; 11", "less than 120 ms"},
                 {0, "1; w120; 11; w5; 2c 0 0", "undefined address"},
                 {4, "10; w119; 0", "too soon"},
                 {4, "37 0 0", "opcode 37"},
                 {7, "0", "NOP"},
                 {7, "1; w120; 11; w120; 29", "vendor's list"}};
    for (size_t i = 0; i < COUNT(rules); i++) {
        start_tft(rules[i].glass);
        assert_legal();
        say(rules[i].commands);
        (void)lit();
        assert_violates(rules[i].violation);
    }
    start("st7789-240x240");
    say("11; w120; 29");
    assert_violates("at 29, the glass shows unknown RAM");
    start("st7789-240x240");
    pulse_reset(10);
    say("w5; 3a 55; w114; 11");
    assert_violates("less than 120 ms");
}

static void a_cut_command_need_only_be_sent_again(void **state) {
    for (int again = 0; again < 2; again++) {
        start_tft(4);
        say("c0");
        gw_emulator_fail(emulator, 0, 1);
        assert_status(send_hex(true, 0, "a2 2 84"), GW_ERR_BUS);
        open_window(0, 0, 2, 1);
        gw_emulator_fail(emulator, 0, 3);
        assert_status(send_hex(true, 0, "0 0 0 0"), GW_ERR_BUS);
        say(again ? "c0 a2 2 84; 2c 0 0 ff ff" : "2c 0 0 ff ff");
        assert_legal();
        assert_string_equal(lit(), "1,0");
        assert_int_equal(strstr(violation(), "tuning of unknown value") == NULL, again);
    }
}

static void the_picture_needs_the_backlight_and_a_waking(void **state) {
    start_with((gw_emulator_config){"st7789-240x240", .backlight_pin = true});
    set_up(&cases[0], 0);
    say("2c ff ff");
    assert_lit("");
    assert_ok(bus->backlight(bus->context, 7));
    assert_int_equal(gw_emulator_state(emulator).backlight, 7);
    assert_lit("0,0");
    say("10; w120");
    assert_true(gw_emulator_state(emulator).asleep);
    assert_lit("");
    say("1; w120; 11; w5; 21; 29"); /* Sleep and this reset keep RAM. */
    assert_lit("0,0");
    gw_emulator_lose_power(emulator);
    assert_lit("");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_glass_turns_by_its_table),
        cmocka_unit_test(other_st7735_glass_is_ones_own),
        cmocka_unit_test(wrong_settings_give_wrong_colours),
        cmocka_unit_test(a_write_can_be_continued_and_scrolled),
        cmocka_unit_test(broken_rules_are_named),
        cmocka_unit_test(a_cut_command_need_only_be_sent_again),
        cmocka_unit_test(the_picture_needs_the_backlight_and_a_waking),
    };
    return cmocka_run_group_tests(tests, NULL, power_down);
}
