/* The e-paper emulators alone, driven as other libraries drive the real glass. */
#include "tests/backends/by_hand.h"

#define HOME "4e 0; 4f 0 0;"
#define SETUP "12; w10; 11 3; 3c 5; 18 80;"
#define SETUP_122 SETUP "1 f9 0 0; 21 0 80; 44 0 f; 45 0 0 f9 0"

static void whiten(size_t bytes) {
    say(HOME "24");
    repeat(0xFF, bytes);
    say(HOME "26");
    repeat(0xFF, bytes);
}

static void start_white(gw_emulator_config config) {
    config.panel = "ssd1680-122x250";
    start_with(config);
    say(SETUP_122);
    whiten(16 * 250);
    say("22 f7; 20; w4000");
}

static void every_glass_is_in_reading_order(void **state) {
    static const struct {
        const char *panel, *settings, *last_byte, *corners;
        size_t bytes;
    } cases[] = {{"ssd1680-122x250", SETUP_122, "4e f; 4f f9 0; %s 80", "0,0 121,249", 16 * 250},
                 {"ssd1680-128x296", SETUP "1 27 1 0; 21 0 80; 44 0 f; 45 0 0 27 1",
                  "4e f; 4f 27 1; %s fe", "0,0 127,295", 16 * 296},
                 {"ssd1681-200x200", SETUP "1 c7 0 0; 44 0 18; 45 0 0 c7 0",
                  "4e 18; 4f c7 0; %s fe", "0,0 199,199", 25 * 200}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        start(cases[i].panel);
        say(cases[i].settings);
        whiten(cases[i].bytes);
        for (int ram = 0; ram < 2; ram++) {
            char text[40];
            (void)snprintf(text, sizeof text, cases[i].last_byte, ram == 0 ? "24" : "26");
            say(text);
            say(ram == 0 ? HOME "24 7f" : HOME "26 7f");
        }
        say("22 f7; 20; w4000");
        assert_lit(cases[i].corners);
    }
    assert_memory_equal(gw_emulator_rgb(emulator), "\0\0\0\xFF\xFF\xFF", 6);
}

static void settings_move_the_picture(void **state) {
    static const char *const cases[][2] = {
        {"1 f9 0 1;" HOME "24 7f", "0,249"},
        {"44 0 10; 4e 1; 4f 0 0; 24 7f", "8,0"},
        {"11 0; 44 1 0; 45 1 0 0 0; 4e 1; 4f 1 0; 24 7f ff bf", "9,0 8,1"},
        {"11 7; 44 0 1; 45 0 0 1 0;" HOME "24 ff 7f bf", "9,0 0,1"}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        start_white((gw_emulator_config){0});
        say(cases[i][0]);
        say("22 ff; 20; w740");
        assert_lit(cases[i][1]);
    }
    start_white((gw_emulator_config){0});
    say("21 0 0; 22 f7; 20"); /* The glass now begins at byte 1, and ends in byte 16. */
    assert_violates("at 120,0, a refresh from unknown RAM");
}

static void busy_is_high_until_the_picture_stands(void **state) {
    start_white((gw_emulator_config){0});
    say(HOME "24 7f");
    assert_lit("");
    say("22 ff; 20");
    uint64_t began = gw_emulator_state(emulator).microseconds;
    while (bus->busy(bus->context)) {
    }
    gw_panel_state panel = gw_emulator_state(emulator);
    assert_int_equal(panel.microseconds - began, 740000);
    assert_int_equal(panel.full_refreshes, 1);
    assert_int_equal(panel.partial_refreshes, 1);
    assert_lit("0,0");
    power_up((gw_emulator_config){"ssd1680-122x250", .no_busy_pin = true});
    assert_null(bus->busy);
}

static void a_stale_old_ram_leaves_ghosts(void **state) {
    static const char *const cases[][3] = {{HOME "26 7f;" HOME "24 bf", "1,0", ""},
                                           {HOME "26 ff;" HOME "24 bf", "0,0=5 1,0", "ghosts"},
                                           {HOME "24 bf", "0,0=5 1,0", "ghosts"},
                                           {HOME "26 7f", "0,0=5", "both RAMs"}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        start_white((gw_emulator_config){0});
        say(HOME "24 7f; 22 ff; 20; w740");
        say(cases[i][0]);
        say("22 ff; 20; w740");
        assert_string_equal(lit(), cases[i][1]);
        assert_int_equal(violation()[0] != '\0', i > 0);
        assert_violates(cases[i][2]);
    }
    say(HOME "24 ff;" HOME "26 ff; 22 f7; 20; w4000");
    assert_string_equal(lit(), "");
}

static void some_glass_needs_a_waveform_from_the_host(void **state) {
    const gw_panel own = {
        .interfaces = 1, .width = 122, .height = 250, .lacks_partial_waveform = true};
    start_white((gw_emulator_config){.glass = &own});
    say(HOME "24 7f; 32");
    zeros(153);
    say("22 cc; 20; w740; 22 83; 20; w100000");
    assert_lit("0,0");
    say(HOME "24 7f;" HOME "26 7f; 22 ff; 20");
    assert_violates("no waveform");
}

static void deep_sleep_ends_only_with_a_reset(void **state) {
    for (int keeps = 0; keeps < 2; keeps++) {
        start_white((gw_emulator_config){0});
        say(keeps ? "10 1; w9000" : "10 3; w9000");
        assert_true(bus->busy(bus->context));
        assert_true(gw_emulator_state(emulator).asleep);
        pulse_reset(2000);
        assert_false(bus->busy(bus->context));
        say(SETUP_122 ";" HOME "24 7f");
        assert_lit("");
        say("22 ff; 20; w740");
        assert_int_equal(violation()[0] == '\0', keeps);
    }
    assert_lit("0,0");
    gw_emulator_lose_power(emulator);
    assert_lit("0,0");
}

static void broken_rules_are_named(void **state) {
    static const char *const cases[][2] = {{"22 f7; 20; w3999; 7f", "too soon after a refresh"},
                                           {"22 f7; 20; w3999", "1000 us more"},
                                           {"12; w9; 7f", "after command 12"},
                                           {"10 1; w9000; 12", "in deep sleep"},
                                           {"22 fc; 20; w740; 10 1", "supply left on"},
                                           {"22 fc; 20; w61000", "over a minute"},
                                           {"22 cf; 20", "no waveform"},
                                           {"22 b7; 20", "without the clock and the supply"},
                                           {"12; w10; 18 80; 22 f7; 20", "unknown value"},
                                           {"18 48; 22 f7; 20", "unknown temperature"},
                                           {HOME "24 0; 22 f7; 20", "two RAMs that differ"},
                                           {HOME "24 0; 26 0", "4E and 4F anew"},
                                           {"4e 10; 4f 0 0; 24 0", "inside a window"},
                                           {"44 0 16", "44 00 16"},
                                           {"45 0 0 28 1", "45 00 00 28 01"},
                                           {"21 0; 7f", "got 1 of its 2"},
                                           {"8", "one-time"},
                                           {"2a", "one-time"},
                                           {"30", "one-time"},
                                           {"36", "one-time"},
                                           {"39", "one-time"}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        start_white((gw_emulator_config){0});
        assert_legal();
        say(cases[i][0]);
        (void)lit();
        assert_violates(cases[i][1]);
    }
}

static void starts_and_resets_have_rules(void **state) {
    start("ssd1680-122x250");
    say(SETUP_122);
    whiten(16 * 250);
    say("22 ff; 20");
    assert_violates("first since power came");
    start("ssd1680-122x250");
    (void)lit();
    assert_violates("unknown picture");
    start_white((gw_emulator_config){0});
    say("22 f7; 20; w1000");
    pulse_reset(2000);
    assert_violates("reset during a refresh");
    power_up((gw_emulator_config){"ssd1681-200x200", .no_reset_pin = true});
    say("w10; 10 1");
    assert_violates("no reset pin");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_glass_is_in_reading_order),
        cmocka_unit_test(settings_move_the_picture),
        cmocka_unit_test(busy_is_high_until_the_picture_stands),
        cmocka_unit_test(a_stale_old_ram_leaves_ghosts),
        cmocka_unit_test(some_glass_needs_a_waveform_from_the_host),
        cmocka_unit_test(deep_sleep_ends_only_with_a_reset),
        cmocka_unit_test(broken_rules_are_named),
        cmocka_unit_test(starts_and_resets_have_rules),
    };
    return cmocka_run_group_tests(tests, NULL, power_down);
}
