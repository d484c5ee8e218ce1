/* What only e-paper does: which refresh comes when, BUSY, and deep sleep. */
#include "tests/backends/rig.h"

static const gw_emulator_config spi = {0};

static rig *start(gw_emulator_config config, unsigned options) {
    return rig_start(small_glass(&gw_panel_ssd1680_122x250), config, options);
}

static void change(rig *r) {
    rig_fill(r, (gw_rect){3, 4, 9, 9}, 255 - r->picture[4][3]);
}

#define assert_refreshes(r, full, partial)                                                         \
    do {                                                                                           \
        assert_int_equal(gw_emulator_state((r)->emulator).full_refreshes, full);                   \
        assert_int_equal(gw_emulator_state((r)->emulator).partial_refreshes, partial);             \
    } while (0)

static void a_full_refresh_comes_at_the_stated_interval(void **state) {
    static const struct {
        uint8_t every;
        bool lacks_waveform;
        unsigned options, full;
    } cases[] = {{10, false, SHADOW, 3},
                 {3, true, LEAN, 7},
                 {1, false, SHADOW, 21},
                 {0, false, SHADOW, 21},
                 {10, false, 0, 21}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        gw_panel own = *small_glass(&gw_panel_ssd1680_128x296);
        own.full_refresh_every = cases[i].every;
        own.lacks_partial_waveform = cases[i].lacks_waveform;
        rig *r = rig_start(&own, spi, cases[i].options);
        assert_refreshes(r, 1, 0);
        for (int frame = 0; frame < 20; frame++) {
            change(r);
            (void)rig_flush(r);
            r->bus->delay(r->bus->context, 180000000); /* The supply must not stay on. */
        }
        assert_glass(r);
        assert_refreshes(r, cases[i].full, 21 - cases[i].full);
    }
}

static void nothing_is_refreshed_unless_it_changed(void **state) {
    rig *r = rig_open(&gw_panel_ssd1681_200x200, spi, SHADOW);
    assert_ok(rig_init(r));
    assert_refreshes(r, 0, 0);
    (void)rig_flush(r);
    gw_display_invalidate(&r->display, gw_display_bounds(&r->display));
    gw_display_set_contrast(&r->display, 3);
    assert_int_equal(rig_flush(r), 0);
    assert_ok(gw_display_sleep(&r->display));
    assert_ok(gw_display_wake(&r->display));
    assert_int_equal(rig_flush(r), 0);
    assert_refreshes(r, 1, 0);
    (void)gw_display_refresh(&r->display, 0);
    (void)rig_flush(r);
    assert_refreshes(r, 2, 0);
}

static void a_flush_while_asleep_is_partial_and_sleeps_again(void **state) {
    rig *r = start(spi, SHADOW);
    assert_ok(gw_display_sleep(&r->display));
    for (int frame = 0; frame < 3; frame++) {
        change(r);
        (void)rig_flush(r);
        assert_asleep(r);
    }
    assert_refreshes(r, 1, 3);
}

static void step_into_a_refresh(rig *r) {
    change(r);
    while (!r->bus->busy(r->bus->context)) {
        assert_status(gw_display_step(&r->display), GW_PENDING);
    }
}

/* Each look at BUSY takes the emulator 1 ms. */
static void no_step_waits_for_busy(void **state) {
    rig *r = start((gw_emulator_config){.polls = 2}, SHADOW);
    step_into_a_refresh(r);
    rig_scribble(r, (gw_rect){0, 0, 30, 30});
    gw_status status;
    do {
        uint64_t before = gw_emulator_state(r->emulator).microseconds;
        status = gw_display_step(&r->display);
        assert_in_range(gw_emulator_state(r->emulator).microseconds - before, 0, 1000);
    } while (status == GW_PENDING);
    assert_ok(status);
    assert_glass(r);
    assert_refreshes(r, 1, 2);
}

static void no_call_cuts_a_refresh_short(void **state) {
    gw_status (*const calls[])(gw_display *) = {gw_display_flush, gw_display_sleep, gw_display_wake,
                                                gw_display_restore};
    for (size_t i = 0; i < 2 * COUNT(calls); i++) {
        rig *r = start((gw_emulator_config){.no_reset_pin = i % 2 == 0}, SHADOW);
        step_into_a_refresh(r);
        assert_ok(calls[i / 2](&r->display));
        (void)rig_flush(r);
    }
}

static bool always_busy(void *context) {
    return true;
}

static void busy_that_sticks_times_out_and_loses_nothing(void **state) {
    for (int i = 0; i < 2; i++) {
        rig *r = start((gw_emulator_config){.no_reset_pin = i == 0}, SHADOW);
        gw_bus working = *r->bus;
        r->bus->busy = always_busy;
        for (int attempt = 0; attempt < 3; attempt++) {
            uint64_t before = gw_emulator_state(r->emulator).microseconds;
            change(r);
            assert_status(gw_display_flush(&r->display), GW_ERR_TIMEOUT);
            assert_in_range(gw_emulator_state(r->emulator).microseconds - before, 10000000,
                            12000000);
        }
        *r->bus = working;
        (void)rig_flush(r);
    }
}

static void neither_busy_nor_reset_need_be_wired(void **state) {
    for (size_t i = 0; gw_panel_at(i / 2) != NULL; i++) {
        if (is_paper(gw_panel_at(i / 2))) {
            gw_emulator_config config = {.no_reset_pin = i % 2 == 0, .no_busy_pin = true};
            rig *r = rig_start(gw_panel_at(i / 2), config, SHADOW);
            assert_ok(gw_display_sleep(&r->display));
            change(r);
            (void)rig_flush(r);
            assert_asleep(r);
            assert_refreshes(r, 1, 1);
        }
    }
}

static void a_later_program_attaches_to_sleeping_paper(void **state) {
    rig *r = start(spi, SHADOW);
    assert_ok(gw_display_sleep(&r->display));
    assert_ok(gw_display_attach(&r->display, &r->config));
    assert_glass(r);
    gw_display_set_painter(&r->display, rig_paint, r);
    change(r);
    (void)rig_flush(r);
}

static void a_tile_is_one_refresh(void **state) {
    rig *r = start(spi, SHADOW);
    uint8_t pixels[2 * 12];
    gw_canvas tile;
    gw_rect area = {5, 3, 11, 12};
    memset(pixels, 0xFF, sizeof pixels);
    assert_ok(gw_canvas_init(&tile, &gw_pixels_rows, area, pixels, sizeof pixels));
    rig_fill(r, area, 255);
    assert_ok(gw_display_present_tile(&r->display, &tile));
    assert_glass(r);
    assert_refreshes(r, 1, 1);
}

static gw_status trouble;

/* Rows 24 to 31 are painted, and then give `trouble`. */
static gw_status paint_with_trouble(void *context, gw_canvas *strip) {
    (void)rig_paint(context, strip);
    return strip->clip.top / 8 == 3 ? trouble : GW_OK;
}

static rig *start_in_trouble(gw_status status, unsigned options) {
    rig *r = start(spi, options);
    gw_display_set_painter(&r->display, paint_with_trouble, r);
    trouble = status;
    return r;
}

static uint32_t refreshes_in_vain(rig *r) {
    gw_panel_state before = gw_emulator_state(r->emulator);
    for (int flush = 0; flush < 5; flush++) {
        assert_int_equal(gw_display_flush(&r->display),
                         trouble == GW_PENDING ? GW_ERR_TIMEOUT : trouble);
    }
    gw_panel_state after = gw_emulator_state(r->emulator);
    assert_legal(r);
    return after.full_refreshes - before.full_refreshes + after.partial_refreshes -
           before.partial_refreshes;
}

/* With no shadow, only the first repeat of a failed band cannot be told from a change. */
static void a_painter_in_trouble_does_not_wear_the_glass(void **state) {
    for (int i = 0; i < 8; i++) {
        bool has_shadow = i % 2 != 0;
        rig *r = start_in_trouble(i / 2 % 2 != 0 ? GW_PENDING : GW_ERR_IO, has_shadow ? SHADOW : 0);
        assert_ok((i < 4 ? gw_display_wake : gw_display_sleep)(&r->display));
        for (int round = 0; round < 3; round++) {
            change(r);
            assert_in_range(refreshes_in_vain(r), 1, has_shadow || trouble == GW_PENDING ? 1 : 2);
            assert_int_equal(refreshes_in_vain(r), 0);
            (i < 4 ? assert_glass : assert_asleep)(r);
        }
    }
}

static void lose_trust(rig *r, int how) {
    if (how == 0) {
        r->inverted = true;
        gw_display_set_inverted(&r->display, true);
    } else if (how == 1) {
        change(r);
        gw_emulator_fail(r->emulator, 3, 0);
        assert_status(gw_display_flush(&r->display), GW_ERR_BUS);
    } else {
        gw_emulator_lose_power(r->emulator);
        assert_ok(gw_display_attach(&r->display, &r->config));
        gw_display_set_painter(&r->display, paint_with_trouble, r);
    }
}

static void a_picture_that_is_sent_afresh_is_shown_once_and_whole(void **state) {
    for (int i = 0; i < 12; i++) {
        rig *r = start_in_trouble(i < 6 ? GW_PENDING : GW_ERR_IO, i % 2 != 0 ? SHADOW : 0);
        lose_trust(r, i / 2 % 3);
        assert_int_equal(refreshes_in_vain(r), i < 6 ? 0 : i % 2 != 0 ? 1 : 2);
        trouble = GW_OK;
        (void)rig_flush(r);
    }
}

static void restore_lets_a_long_command_end(void **state) {
    gw_panel own = *small_glass(&gw_panel_ssd1680_128x296);
    own.lacks_partial_waveform = true;
    for (int steps = 1; steps < 60; steps++) {
        rig *r = rig_start(&own, (gw_emulator_config){.polls = 1, .no_reset_pin = true}, SHADOW);
        change(r);
        for (int step = 0; step < steps; step++) {
            (void)gw_display_step(&r->display);
        }
        assert_ok(gw_display_restore(&r->display));
        assert_glass(r);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_full_refresh_comes_at_the_stated_interval),
        cmocka_unit_test(nothing_is_refreshed_unless_it_changed),
        cmocka_unit_test(a_flush_while_asleep_is_partial_and_sleeps_again),
        cmocka_unit_test(no_step_waits_for_busy),
        cmocka_unit_test(no_call_cuts_a_refresh_short),
        cmocka_unit_test(busy_that_sticks_times_out_and_loses_nothing),
        cmocka_unit_test(neither_busy_nor_reset_need_be_wired),
        cmocka_unit_test(a_later_program_attaches_to_sleeping_paper),
        cmocka_unit_test(a_tile_is_one_refresh),
        cmocka_unit_test(a_painter_in_trouble_does_not_wear_the_glass),
        cmocka_unit_test(a_picture_that_is_sent_afresh_is_shown_once_and_whole),
        cmocka_unit_test(restore_lets_a_long_command_end),
    };
    return cmocka_run_group_tests(tests, NULL, rig_close);
}
