/* The emulator alone: raw bytes in, and pictures worked out from the datasheets. */
#include "tests/backends/by_hand.h"

static void vendor_settings_show_upright(void **state) {
    static const struct {
        const char *panel, *settings;
        int pages, columns, left;
    } cases[] = {
        {"mdob128032hv", "ae d5 71 a8 1f d3 0 40 8d 14 ad 30 a1 c8 da 12 81 ff d9 22 db 30 a4 a6",
         4, 128, 0},
        {"vgm128032a9w12", "ae d5 a1 a8 1f d3 23 40 a1 c8 da 12 81 40 d9 51 db 20 a4 a6", 4, 128,
         0},
        {"mdob128064bv", "ae a8 3f d3 0 20 2 0 10 40 a6 db 3c a4 81 2f d5 70 a1 c8 da 12 d9 22", 8,
         128, 0},
        {"mi12836do", "ae d5 81 a8 23 d3 e 40 ad 8b 33 a1 c8 da 12", 5, 132, 2},
        {"ssd1306-128x32", "8d 14 a8 1f a1 c8 da 2", 4, 128, 0},
        {"sh1106-128x64", "a1 c8", 8, 132, 2},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        start(cases[i].panel);
        command(cases[i].settings);
        clear_pages(cases[i].pages, (size_t)cases[i].columns);
        light();
        go_to(0, cases[i].left);
        data("03");
        go_to(3, cases[i].left + 127);
        data("80");
        assert_lit("0,0 0,1 127,31");
    }
}

/* On 64-row glass that is upright under C8, common line c is row 63 - c. */
static void rows_follow_the_datasheets_examples(void **state) {
    start_1306("ssd1306-128x64", "a8 37 c0 d3 8");
    go_to(0, 0);
    data("01"); /* Row 0 is on line 56. */
    go_to(1, 1);
    data("01"); /* Row 8 is on line 0. */
    go_to(7, 2);
    data("ff"); /* Rows 56 to 63 are not scanned. */
    assert_lit("0,7 1,63");

    start_1306("ssd1306-128x64", "a8 2f c8 d3 8 50");
    go_to(7, 0);
    data("80"); /* Row 63 is on line 8. */
    go_to(2, 1);
    data("01"); /* Row 16 is on line 55. */
    assert_lit("1,8 0,55");
}

/* This glass has line 35 at the bottom, then 36 to 38, then 0 to 27. */
static void ssd1307_has_a_ring_of_39_lines(void **state) {
    start("vgm128032a9w12");
    command("a8 1f d3 23 a1 c8");
    clear_pages(5, 128);
    light();
    command("d3 4 48");
    go_to(0, 0);
    data("01"); /* Row 0 is on line 4. */
    go_to(4, 1);
    data("10"); /* Row 36 is on line 7. */
    go_to(1, 2);
    data("01"); /* Row 8 is on line 35. */
    assert_string_equal(lit(), "1,20 0,23 2,31");
    assert_violates("unverified");
}

static void wrong_com_pins_give_a_wrong_picture(void **state) {
    start_1306("mdob128032hv", "a8 1f da 2");
    go_to(3, 0);
    data("e0");
    assert_lit("0,27 0,29 0,31");
    start_1306("ssd1306-128x32", "a8 1f da 12");
    go_to(0, 0);
    data("0f");
    assert_lit("0,16 0,17");
    start_1306("ssd1306-128x64", "da 32");
    go_to(0, 0);
    data("01");
    assert_lit("0,1");
}

static void remap_acts_on_later_writes(void **state) {
    start_1306("ssd1306-128x64", "a0");
    go_to(0, 0);
    data("01");
    command("a1");
    assert_lit("127,0");
    go_to(0, 0);
    data("02");
    assert_lit("127,0 0,1");

    start_1327("a0 51");
    command("a0 42");
    (void)lit();
    assert_violates("unknown RAM");
}

static void windows_wrap(void **state) {
    start_1306("ssd1306-128x64", "e3");
    command("20 0 21 4 5 22 1 2");
    data("ff 01 01 00 02");
    assert_lit("5,8 4,9 4,16");
    command("20 1 21 4 5 22 1 2");
    data("00 01 02 00");
    assert_lit("5,9 4,16");
}

static void grey_nibbles_and_modes(void **state) {
    static const char *const cases[][2] = {{"a0 51", "0,0 1,0=1 0,1=2"},
                                           {"a0 53", "0,0=1 1,0 1,1=2"},
                                           {"a0 42", "127,126=2 126,127=1 127,127"}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        start_1327(cases[i][0]);
        command("15 0 0 75 0 1");
        data("f1 20");
        assert_lit(cases[i][1]);
    }
    command("a6");
    assert_lit("");
    command("a7");
    assert_int_equal(gw_emulator_glass(emulator).pixels[127 * 128 + 126], 14 * 17);
    command("fd 16 a6");
    assert_int_equal(gw_emulator_glass(emulator).pixels[0], 255);
}

static void illegal_commands_are_named(void **state) {
    static const char *const cases[][3] = {
        {"ssd1306-128x64", "ad 30", "opcode AD"},
        {"ssd1306-128x64", "db 40", "DB 40"},
        {"ssd1306-128x64", "18", "opcode 18"},
        {"ssd1306-128x64", "a8 e", "A8 0E"},
        {"ssd1306-128x64", "20 3", "20 03"},
        {"ssd1306-128x64", "d9 20", "D9 20"},
        {"ssd1306-128x64", "21 0 7f", "page addr"},
        {"ssd1306-128x64", "20 0 b0", "horizontal"},
        {"ssd1306-128x64", "20 0 21 5 4", "05 04"},
        {"ssd1306-128x64", "c1", "C1"},
        {"mdob128032hv", "81 0", "81 00"},
        {"ssd1309-128x64", "8d 14", "opcode 8D"},
        {"vgm128032a9w12", "b5", "opcode B5"},
        {"vgm128032a9w12", "da 2", "DA 02"},
        {"vgm128032a9w12", "d3 27", "D3 27"},
        {"sh1106-128x64", "20 2", "opcode 20"},
        {"sh1106-128x64", "da 22", "DA 22"},
        {"sh1106-128x64", "a5 af ad 8b", "AD while"},
        {"weo128128a", "e3", "opcode E3"},
        {"weo128128a", "a0 59", "A0 59"},
        {"weo128128a", "15 0 40", "15 00 40"},
        {"ssd1309-128x64", "af", "unknown RAM"},
        {"weo128128a", "b8 1 2 3 4 5 6 7 8 9 a b c d e e", "B8 01"},
        {"weo128128a", "b1 f1 b8 1 2 3 4 5 6 7 8 9 a b c d e 10 a6 af", "level 15"},
        {"ssd1309-128x64", "2f 26 0 0 0 7 0 0 7f", "send 2E"},
        {"ssd1309-128x64", "2c 0 0 1 7 0 0 7f 2c 0 0 1 7 0 0 7f", "two frames"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        start(cases[i][0]);
        command(cases[i][1]);
        assert_violates(cases[i][2]);
    }
}

static void the_picture_outlives_a_violation(void **state) {
    static const char *const cases[][3] = {{"ssd1306-128x64", "db 40", "DB 40"},
                                           {"ssd1306-128x64", "d9 20", "D9 20"},
                                           {"ssd1306-128x64", "20 0", "horizontal"},
                                           {"ssd1309-128x64", "e3", "opcode 8D"}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        start_1306(cases[i][0], cases[i][1]);
        go_to(1, 20);
        data("01 02");
        assert_string_equal(lit(), "20,8 21,9");
        assert_violates(cases[i][2]);
    }
}

static void zoom_and_fade_spoil_the_picture_until_rewritten(void **state) {
    static const char *const cases[][3] = {
        {"d6 1", "0,2 0,3", "d6 0"}, {"23 20", "", "23 0"}, {"23 3f", "", "23 0"}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        for (int rewritten = 0; rewritten < 2; rewritten++) {
            start_1306("ssd1306-128x64", "e3");
            go_to(0, 0);
            data("02");
            command(cases[i][0]);
            command(rewritten ? cases[i][2] : "e3");
            assert_string_equal(lit(), rewritten ? "0,1" : cases[i][1]);
            assert_int_equal(strstr(violation(), "fading or zoom") == NULL, rewritten);
        }
    }
    start("ssd1309-128x64");
    command("d6 0");
    assert_violates("opcode D6");
}

static void a_lit_panel_needs_no_reset_blanking_or_wait(void **state) {
    power_up((gw_emulator_config){"ssd1306-128x32", .already_lit = true, .switched_supply = true});
    command("2e 20 2 40 81 7f a1 a4 a6 a8 1f c8 d3 0 da 2 d6 0 23 0");
    clear_pages(4, 128);
    go_to(0, 5);
    data("01");
    assert_lit("5,0");
    command("8d 14 af");
    assert_lit("5,0");

    power_up((gw_emulator_config){"ssd1306-128x32", .already_lit = true});
    command("2e 20 2 40 81 7f a1 a4 a6 a8 1f c8 d3 0 da 2 d6 0");
    clear_pages(4, 128);
    (void)lit();
    assert_violates("unknown value"); /* It may still be blinking. */

    power_up((gw_emulator_config){"weo128128a", .already_lit = true});
    command("fd 12");
    assert_legal();
    (void)lit();
    assert_violates("unknown value");
}

static void data_needs_a_defined_address(void **state) {
    static const char *const cases[][2] = {{"5", "undefined"},       {"b1", "undefined"},
                                           {"b0 f 17", "undefined"}, {"20 0", "undefined"},
                                           {"81", "waits"},          {"2f", "scrolls"}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        start("ssd1306-128x64");
        command(cases[i][0]);
        assert_legal();
        data("00 00");
        assert_violates(cases[i][1]);
    }
}

/* Whatever arrives, the emulator stays inside its own memory. */
static void random_bytes_are_harmless(void **state) {
    static const char *const panels[] = {
        "mdob128032hv",    "vgm128032a9w12", "mdob128064bv",    "mi12836do",      "weo128128a",
        "sh1107-64x128",   "ssd1322-256x64", "uc1701-128x64",   "st7735-80x160",  "st7789-135x240",
        "ili9341-240x320", "gc9a01-240x240", "ssd1680-122x250", "ssd1681-200x200"};
    uint64_t seed = 1;
    for (size_t i = 0; i < COUNT(panels); i++) {
        start(panels[i]);
        for (int round = 0; round < 100000; round++) {
            uint8_t byte =
                (uint8_t)(random_next(&seed) >> random_between(&seed, 24, i < 6 ? 27 : 31));
            gw_transfer transfer = {&byte, 1, .is_data = random_next(&seed) % 8 < (i < 6 ? 1 : 6)};
            assert_ok(bus->write(bus->context, &transfer));
            wait_us(5000000);
            if (round % 5000 == 0) {
                (void)gw_emulator_rgb(emulator);
            }
            if (bus->busy != NULL && bus->busy(bus->context)) {
                pulse_reset(100);
            }
        }
        assert_non_null(gw_emulator_violation(emulator));
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(vendor_settings_show_upright),
        cmocka_unit_test(rows_follow_the_datasheets_examples),
        cmocka_unit_test(ssd1307_has_a_ring_of_39_lines),
        cmocka_unit_test(wrong_com_pins_give_a_wrong_picture),
        cmocka_unit_test(remap_acts_on_later_writes),
        cmocka_unit_test(windows_wrap),
        cmocka_unit_test(grey_nibbles_and_modes),
        cmocka_unit_test(illegal_commands_are_named),
        cmocka_unit_test(the_picture_outlives_a_violation),
        cmocka_unit_test(zoom_and_fade_spoil_the_picture_until_rewritten),
        cmocka_unit_test(a_lit_panel_needs_no_reset_blanking_or_wait),
        cmocka_unit_test(data_needs_a_defined_address),
        cmocka_unit_test(random_bytes_are_harmless),
    };
    return cmocka_run_group_tests(tests, NULL, power_down);
}
