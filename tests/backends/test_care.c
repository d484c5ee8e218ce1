/* Refresh against noise, and burn-in care. Every clock here wraps during the test. */
#include "tests/backends/rig.h"

#define START_MS (UINT32_MAX - 700)

enum { FRAME_MS = 20 };

static gw_care care;
static uint32_t now;

static rig *start(const gw_panel *panel, unsigned options, gw_care_config config) {
    rig *r = rig_start(panel, (gw_emulator_config){0}, options);
    now = START_MS;
    gw_care_init(&care, &r->display, &config, now);
    return r;
}

/* Returns the most bytes that one frame sent. */
static uint64_t run_for(rig *r, uint32_t milliseconds) {
    uint64_t most = 0;
    for (uint32_t frame = 0; frame < milliseconds / FRAME_MS; frame++) {
        uint64_t before = gw_emulator_traffic(r->emulator).bytes;
        now += FRAME_MS;
        assert_ok(gw_care_tick(&care, now));
        assert_ok(gw_display_flush(&r->display));
        uint64_t sent = gw_emulator_traffic(r->emulator).bytes - before;
        most = sent > most ? sent : most;
    }
    return most;
}

static void no_measure_is_on_by_default(void **state) {
    rig *r = start(&gw_panel_ssd1306_128x64, 0, (gw_care_config){0});
    assert_int_equal(run_for(r, 5000), 0);
}

static void refresh_is_spread_over_frames(void **state) {
    for (size_t i = 0; gw_panel_at(i) != NULL; i++) {
        rig *r = start(gw_panel_at(i), SHADOW, (gw_care_config){.refresh_ms = 1000});
        uint64_t strip = (uint64_t)r->panel.width * gw_panel_bits(&r->panel);
        uint64_t frame = strip * (uint64_t)r->panel.height / 8;
        uint64_t before = gw_emulator_traffic(r->emulator).bytes;
        if (!is_paper(&r->panel)) {
            assert_in_range(
                run_for(r, 10000), 1,
                strip + 2 * GW_TOPIC_MAX +
                    (r->panel.controller->glass == GW_GLASS_TFT ? r->panel.tuning_size : 0));
            assert_in_range(gw_emulator_traffic(r->emulator).bytes - before, 10 * frame,
                            14 * frame);
        }
        assert_glass(r);
    }
}

static void nothing_wears_paper_or_fades_an_lcd(void **state) {
    gw_care_config config = {
        .refresh_ms = 1000, .shift_ms = 500, .dim_after_ms = 1000, .blank_after_ms = 9000};
    rig *r = start(&gw_panel_ssd1680_122x250, SHADOW, config);
    assert_int_equal(run_for(r, 8000), 0);
    (void)run_for(r, 2000);
    assert_asleep(r);
    assert_ok(gw_care_touch(&care, now));
    (void)rig_flush(r);
    assert_int_equal(gw_emulator_state(r->emulator).full_refreshes, 1);
    assert_int_equal(gw_emulator_state(r->emulator).partial_refreshes, 0);

    r = start(&gw_panel_st7567_128x64, SHADOW, (gw_care_config){.dim_after_ms = 1000});
    assert_int_equal(run_for(r, 2000), 0);
}

static void refresh_repairs_a_dropped_pixel_byte(void **state) {
    rig *r = start(&gw_panel_ssd1306_128x64, SHADOW, (gw_care_config){.refresh_ms = 1000});
    rig_scribble(r, gw_display_bounds(&r->display));
    gw_emulator_drop_byte(r->emulator, 600);
    assert_ok(gw_display_flush(&r->display));
    assert_int_not_equal(rig_wrong_pixels(r), 0);
    (void)run_for(r, 1000);
    assert_glass(r);
}

/* The lost byte is each of the settings, addresses and first pixels of a refresh in turn. */
static void refresh_repairs_any_dropped_byte(void **state) {
    for (size_t i = 0; gw_panel_at(i) != NULL; i++) {
        rig *r = start(small_glass(gw_panel_at(i)), i % 2 == 0 ? SHADOW : 0, (gw_care_config){0});
        for (size_t byte = 0; byte < 100 && !is_paper(&r->panel); byte++) {
            gw_emulator_drop_byte(r->emulator, byte);
            for (int pass = 0; pass < 2; pass++) {
                uint8_t strip = 0;
                do {
                    strip = gw_display_refresh(&r->display, strip);
                    assert_ok(gw_display_flush(&r->display));
                } while (strip != 0);
            }
            (void)snprintf(r->name, sizeof r->name, "%s, byte %zu", r->panel.name, byte);
            assert_glass(r);
        }
    }
}

static bool find_shift(rig *r) {
    for (int place = 0; place < 9; place++) {
        r->shift_x = place % 3 - 1;
        r->shift_y = place / 3 - 1;
        if (rig_wrong_pixels(r) == 0) {
            return true;
        }
    }
    return false;
}

static void the_picture_wanders_by_a_pixel(void **state) {
    rig *r = start(&gw_panel_mi12836do, SHADOW, (gw_care_config){.shift_ms = 500});
    for (int move = 0; move < 20; move++) {
        int x = r->shift_x;
        int y = r->shift_y;
        assert_int_equal(run_for(r, 500 - FRAME_MS), 0);
        (void)run_for(r, FRAME_MS);
        assert_true(find_shift(r));
        assert_true(r->shift_x != x || r->shift_y != y);
        assert_true(abs(r->shift_x - x) <= 1 && abs(r->shift_y - y) <= 1);
    }
    assert_legal(r);
}

static void idleness_dims_then_blanks_and_a_touch_undoes_both(void **state) {
    gw_care_config config = {.dim_after_ms = 1000, .blank_after_ms = 3000, .dim_contrast = 5};
    rig *r = start(&gw_panel_ssd1309_128x64, TRACED, config);
    gw_display_set_contrast(&r->display, 0x77);
    for (int round = 0; round < 2; round++) {
        (void)run_for(r, 900);
        assert_ok(gw_care_touch(&care, now));
        (void)rig_trace(r);
        assert_int_equal(run_for(r, 1000 - FRAME_MS), 0);
        (void)run_for(r, 2000);
        assert_string_equal(rig_wire(r), " 81 05");
        assert_glass(r);
        (void)run_for(r, FRAME_MS);
        assert_dark(r);
        now += UINT32_MAX - 3000; /* So long that the clock has nearly come round. */
        assert_int_equal(run_for(r, 1000), 0);
        assert_ok(gw_care_touch(&care, now));
        (void)rig_flush(r);
        assert_contains(rig_wire(r), " 81 77");
    }
}

static void a_time_from_just_before_a_touch_is_not_idleness(void **state) {
    gw_care_config config = {
        .refresh_ms = 800, .shift_ms = 500, .dim_after_ms = 1000, .blank_after_ms = 3000};
    rig *r = start(&gw_panel_ssd1309_128x64, SHADOW, config);
    assert_ok(gw_care_touch(&care, now + 1));
    assert_ok(gw_care_tick(&care, now));
    assert_ok(gw_care_tick(&care, now - 1));
    assert_int_equal(rig_flush(r), 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(no_measure_is_on_by_default),
        cmocka_unit_test(refresh_is_spread_over_frames),
        cmocka_unit_test(nothing_wears_paper_or_fades_an_lcd),
        cmocka_unit_test(refresh_repairs_a_dropped_pixel_byte),
        cmocka_unit_test(refresh_repairs_any_dropped_byte),
        cmocka_unit_test(the_picture_wanders_by_a_pixel),
        cmocka_unit_test(idleness_dims_then_blanks_and_a_touch_undoes_both),
        cmocka_unit_test(a_time_from_just_before_a_touch_is_not_idleness),
    };
    return cmocka_run_group_tests(tests, NULL, rig_close);
}
