/* What a display does with its content: turning, settings, sleep, steps and scrolling. */
#include "tests/backends/rig.h"

static const gw_emulator_config spi = {0};

static void every_turn_and_mirror_with_partial_updates(void **state) {
    for (size_t i = 0; gw_panel_at(i / 2) != NULL; i++) {
        rig *r = rig_start(i % 2 == 0 ? small_glass(gw_panel_at(i / 2)) : gw_panel_at(i / 2), spi,
                           i % 2 == 0 ? SHADOW : 0);
        int edits = r->panel.height > 128 ? 2 : 12;
        rig_scribble(r, (gw_rect){0, 0, RIG_SIDE, RIG_SIDE});
        for (int view = 7; view >= 0; view--) {
            rig_rotate(r, (gw_rotation)(view % 4), view >= 4);
            assert_int_equal(gw_display_bounds(&r->display).width,
                             view % 2 == 0 ? r->panel.width : r->panel.height);
            (void)rig_flush(r);
            for (int edit = 0; edit < edits; edit++) {
                for (int count = edit % 4; count >= 0; count--) {
                    rig_scribble(r, rig_random_area(r));
                }
                (void)rig_flush(r);
            }
            rig_scribble(r, (gw_rect){5, 9, 2, 2});
            assert_in_range(rig_flush(r), 0, is_paper(&r->panel) ? 120 : 30);
        }
    }
}

static void shifts_move_the_picture(void **state) {
    for (size_t i = 0; gw_panel_at(i) != NULL; i++) {
        rig *r = rig_start(small_glass(gw_panel_at(i)), spi, i % 2 == 0 ? SHADOW : 0);
        rig_scribble(r, (gw_rect){0, 0, RIG_SIDE, RIG_SIDE});
        for (int round = 0; round < 16; round++) {
            if (round >= 8) {
                rig_rotate(r, (gw_rotation)(round % 4), round >= 12);
            }
            r->shift_x = random_between(&r->seed, -9, 9);
            r->shift_y = random_between(&r->seed, -9, 9);
            gw_display_set_shift(&r->display, (int8_t)r->shift_x, (int8_t)r->shift_y);
            (void)rig_flush(r);
            rig_scribble(r, rig_random_area(r));
            (void)rig_flush(r);
        }
    }
}

static const char *contrast_commands(const gw_panel *panel) {
    if (panel->controller == &gw_controller_ssd1322) {
        return " c1 =12 a6";
    }
    return panel->controller->glass == GW_GLASS_LCD ? " 81 04" : " 81 12";
}

static void contrast_and_inversion_cost_their_commands_only(void **state) {
    for (size_t i = 0; gw_panel_at(i) != NULL; i++) {
        rig *r = rig_start(small_glass(gw_panel_at(i)), (gw_emulator_config){.backlight_pin = true},
                           TRACED);
        gw_display_set_contrast(&r->display, 0x12);
        assert_string_equal(rig_wire(r), "");
        uint64_t bytes = rig_flush(r);
        if (is_paper(&r->panel)) {
            assert_int_equal(bytes, 0);
        } else if (gw_panel_bits(&r->panel) == 16) {
            assert_int_equal(gw_emulator_state(r->emulator).backlight, 0x12);
            assert_in_range(bytes, 0, 3);
        } else {
            assert_string_equal(rig_wire(r), contrast_commands(&r->panel));
        }
        for (int round = 0; round < 2; round++) {
            r->inverted = !r->inverted;
            gw_display_set_inverted(&r->display, r->inverted);
            bytes = rig_flush(r);
            assert_true(is_paper(&r->panel) ||
                        bytes == (r->panel.controller->protocol != NULL ? 3 : 1));
        }
        gw_display_set_contrast(&r->display, 0); /* Out of range on the SSD1306B. */
        (void)rig_flush(r);
        assert_int_equal(rig_flush(r), 0);
    }
}

static unsigned long waited_after(const char *trace, const char *event) {
    unsigned long total = 0;
    assert_contains(trace, event);
    for (const char *at = strstr(trace, event); (at = strstr(at, "\nW ")) != NULL; at++) {
        total += strtoul(at + 3, NULL, 10);
    }
    return total;
}

/* The emulator checks the order of supply, reset and commands, and the waits between them. */
static void sleep_and_wake_keep_the_supply_order(void **state) {
    for (size_t i = 0; gw_panel_at(i / 4) != NULL; i++) {
        gw_emulator_config config = {.no_reset_pin = i % 2 == 0, .switched_supply = i % 4 < 2};
        config.polls = (uint8_t)(i % 3);
        config.backlight_pin = i % 4 != 3;
        rig *r = rig_start(small_glass(gw_panel_at(i / 4)), config, TRACED);
        assert_ok(gw_display_sleep(&r->display));
        assert_asleep(r);
        if (r->panel.controller->glass == GW_GLASS_OLED) {
            bool was_cut = config.switched_supply && r->panel.external_supply;
            assert_true(waited_after(rig_trace(r), was_cut ? "supply off" : "C ae") >= 100000);
        }
        assert_ok(gw_display_sleep(&r->display));
        rig_scribble(r, rig_random_area(r));
        (void)gw_display_refresh(&r->display, 0);
        assert_ok(gw_display_flush(&r->display));
        assert_asleep(r);
        assert_ok(gw_display_wake(&r->display));
        assert_glass(r);
        assert_ok(gw_display_wake(&r->display));
        assert_int_equal(rig_flush(r), 0);
    }
}

static void edit_at_random(rig *r) {
    int choice = random_between(&r->seed, 0, 19);
    if (choice == 0) {
        rig_rotate(r, (gw_rotation)random_between(&r->seed, 0, 3), random_next(&r->seed) % 2 == 0);
    } else if (choice == 1) {
        r->inverted = !r->inverted;
        gw_display_set_inverted(&r->display, r->inverted);
    } else if (choice == 2) {
        (void)gw_display_refresh(&r->display, (uint8_t)random_between(&r->seed, 0, 3));
    } else if (choice < 6) {
        rig_fill(r, rig_random_area(r), 0);
    } else {
        rig_scribble(r, rig_random_area(r));
    }
}

static void never_wait(void *context, uint32_t microseconds) {
    fail_msg("a step waits for %u us", (unsigned)microseconds);
}

static void edits_between_steps_are_never_lost(void **state) {
    static const unsigned memories[] = {SHADOW, 0, LEAN, 0};
    const gw_panel *panel;
    const gw_bus_type *type;
    for (size_t i = 0; board_at(i / 2, &panel, &type); i++) {
        gw_emulator_config config = {
            .bus = type, .max_transfer = i % 3 == 0 ? 32 : 0, .polls = (uint8_t)(i % 5)};
        rig *r = rig_start(small_glass(panel), config, memories[i % 4]);
        r->bus->delay = never_wait;
        r->seed = i;
        for (int round = 0; round < 5; round++) {
            gw_status status = GW_PENDING;
            for (int step = 0; step < 60 || status == GW_PENDING; step++) {
                if (step < 60 && random_next(&r->seed) % 6 == 0) {
                    edit_at_random(r);
                }
                r->pixels_painted = 0;
                status = gw_display_step(&r->display);
                assert_in_range(r->pixels_painted, 0,
                                2 * 8 * (r->panel.width > 128 ? RIG_SIDE : 128));
                assert_in_range(step, 0, 100000);
            }
            assert_ok(status);
            assert_glass(r);
        }
    }
}

static void a_step_does_not_wait_for_a_transfer(void **state) {
    rig *r = rig_start(&gw_panel_ssd1306_128x64, (gw_emulator_config){.polls = 200}, SHADOW);
    rig_scribble(r, gw_display_bounds(&r->display));
    uint64_t before = gw_emulator_traffic(r->emulator).transfers;
    for (int step = 0; step < 50; step++) {
        assert_status(gw_display_step(&r->display), GW_PENDING);
    }
    assert_int_equal(gw_emulator_traffic(r->emulator).transfers, before);
    assert_ok(gw_display_sleep(&r->display));
    assert_ok(gw_display_wake(&r->display));
    (void)rig_flush(r);
}

static gw_status paint_and_fail(void *context, gw_canvas *strip) {
    gw_draw_fill(strip, (gw_rect){0, 0, 128, 64}, GW_INK_SET);
    return strip->clip.top <= 8 && strip->clip.bottom > 8 ? GW_ERR_IO : GW_OK;
}

static void a_painters_failure_comes_back_after_the_rest_is_sent(void **state) {
    rig *r = rig_start(&gw_panel_ssd1306_128x64, spi, SHADOW);
    memset(r->picture, 255, sizeof r->picture);
    gw_display_set_painter(&r->display, paint_and_fail, NULL);
    assert_status(gw_display_flush(&r->display), GW_ERR_IO);
    assert_glass(r);
}

static void a_painters_old_failure_is_not_reported_after_a_bus_fault(void **state) {
    rig *r = rig_start(&gw_panel_ssd1306_128x64, spi, SHADOW);
    gw_display_set_painter(&r->display, paint_and_fail, NULL);
    gw_emulator_fail(r->emulator, 6, 0);
    assert_status(gw_display_flush(&r->display), GW_ERR_BUS);
    gw_display_set_painter(&r->display, NULL, NULL);
    assert_ok(gw_display_flush(&r->display));
}

static void restoring_takes_a_new_transfer_cost(void **state) {
    rig *r = rig_start(&gw_panel_ssd1306_128x64, spi, SHADOW);
    rig_fill(r, gw_display_bounds(&r->display), 0);
    r->bus->transfer_cost = 40;
    assert_ok(gw_display_restore(&r->display));
    uint64_t before = gw_emulator_traffic(r->emulator).transfers;
    rig_fill(r, (gw_rect){0, 0, 1, 1}, 255);
    rig_fill(r, (gw_rect){60, 0, 1, 1}, 255);
    assert_int_equal(rig_flush(r), 3 + 61);
    assert_int_equal(gw_emulator_traffic(r->emulator).transfers - before, 2);
}

/* Moves the content up, and draws what comes in without marking it. */
static bool scroll(rig *r, int rows) {
    int height = gw_display_bounds(&r->display).height;
    int width = gw_display_bounds(&r->display).width;
    static uint8_t before[RIG_SIDE][RIG_SIDE];
    memcpy(before, r->picture, (size_t)height * RIG_SIDE);
    for (int y = 0; y < height; y++) {
        bool kept = y + rows >= 0 && y + rows < height;
        for (int x = 0; x < width; x++) {
            r->picture[y][x] =
                kept ? before[y + rows][x] : (uint8_t)(random_next(&r->seed) % 2 * 255);
        }
    }
    return gw_display_scroll(&r->display, (int16_t)rows);
}

static void scrolling_sends_only_the_new_rows(void **state) {
    for (size_t i = 0; i < 8; i++) {
        const gw_panel *const panels[] = {&gw_panel_ssd1306_128x64, &gw_panel_mdob128032hv,
                                          &gw_panel_sh1106_128x64, &gw_panel_weo128128a};
        rig *r = rig_start(panels[i / 2], spi, i % 2 == 0 ? SHADOW : 0);
        for (int round = 0; round < 20; round++) {
            assert_true(scroll(r, 16));
            assert_in_range(rig_flush(r), 1, 2 * (128U * gw_panel_bits(&r->panel) + 12) + 2);
        }
    }
    rig *r = rig_start(&gw_panel_vgm128032a9w12, spi, SHADOW);
    assert_false(scroll(r, 8)); /* Its RAM has 39 rows, so pages would not wrap whole. */
    (void)rig_flush(r);
}

static void any_scroll_gives_the_right_picture(void **state) {
    static const int distances[] = {8, 8, 16, 24, -8, -16, 0, 3, 32, 64, 128, 1000, INT16_MIN};
    for (size_t i = 0; gw_panel_at(i / 2) != NULL; i++) {
        rig *r = rig_start(small_glass(gw_panel_at(i / 2)), (gw_emulator_config){.polls = 1},
                           i % 2 == 0 ? SHADOW : 0);
        r->seed = i;
        for (int round = 0; round < 50; round++) {
            for (int count = random_between(&r->seed, 1, 3); count > 0; count--) {
                edit_at_random(r);
                if (random_next(&r->seed) % 4 == 0) {
                    (void)gw_display_step(&r->display);
                }
                (void)scroll(r, distances[random_next(&r->seed) % COUNT(distances)]);
            }
            (void)rig_flush(r);
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_turn_and_mirror_with_partial_updates),
        cmocka_unit_test(shifts_move_the_picture),
        cmocka_unit_test(contrast_and_inversion_cost_their_commands_only),
        cmocka_unit_test(sleep_and_wake_keep_the_supply_order),
        cmocka_unit_test(edits_between_steps_are_never_lost),
        cmocka_unit_test(a_step_does_not_wait_for_a_transfer),
        cmocka_unit_test(a_painters_failure_comes_back_after_the_rest_is_sent),
        cmocka_unit_test(a_painters_old_failure_is_not_reported_after_a_bus_fault),
        cmocka_unit_test(restoring_takes_a_new_transfer_cost),
        cmocka_unit_test(scrolling_sends_only_the_new_rows),
        cmocka_unit_test(any_scroll_gives_the_right_picture),
    };
    return cmocka_run_group_tests(tests, NULL, rig_close);
}
