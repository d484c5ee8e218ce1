/* What a flush does about painters that are busy or fail, about time, and about a lit panel. */
#include "tests/backends/rig.h"

enum { SECOND_US = 1000000, TICK_US = 10000 };

/* The emulator's bus, behind a clock and a transfer that can be made to stick. */
static struct port {
    gw_bus bus, inner;
    uint64_t now_us, tick_us;
    unsigned waits, resets;
    bool is_stuck;
} port;

/* The rig's picture, but for an area whose painter gives `status` until a time. */
static struct trouble {
    gw_rect area;
    gw_status status;
    uint64_t until_us;
} trouble;

static void port_delay(void *context, uint32_t microseconds) {
    port.now_us += (microseconds + port.tick_us - 1) / port.tick_us * port.tick_us;
    port.inner.delay(context, microseconds);
}

static gw_status port_poll(void *context) {
    return port.is_stuck ? GW_PENDING : port.inner.poll(context);
}

static gw_status port_reset(void *context, bool held) {
    port.resets++;
    return port.inner.reset(context, held);
}

static bool port_wait(void *context, uint32_t microseconds) {
    port.waits++;
    port.now_us += port.is_stuck ? microseconds : 0;
    return !port.is_stuck;
}

static gw_status paint(void *context, gw_canvas *strip) {
    rig *r = context;
    const gw_rect *area = &trouble.area;
    if (port.now_us < trouble.until_us && strip->clip.left < area->x + area->width &&
        strip->clip.right > area->x && strip->clip.top < area->y + area->height &&
        strip->clip.bottom > area->y) {
        return trouble.status;
    }
    return rig_paint(r, strip);
}

static rig *plug_in(const gw_panel *panel, gw_emulator_config config, unsigned options) {
    rig *r = rig_open(panel, config, options);
    port = (struct port){.bus = *r->bus, .inner = *r->bus, .tick_us = 1};
    port.bus.delay = port_delay;
    port.bus.poll = port_poll;
    port.bus.reset = port.inner.reset != NULL ? port_reset : NULL;
    r->config.bus = &port.bus;
    trouble = (struct trouble){.status = GW_OK};
    return r;
}

static void show_picture(rig *r) {
    gw_display_set_painter(&r->display, paint, r);
    rig_scribble(r, gw_display_bounds(&r->display));
    (void)rig_flush(r);
    port.now_us = 0;
}

static rig *start(const gw_panel *panel, gw_emulator_config config, unsigned options) {
    rig *r = plug_in(panel, config, options);
    assert_ok(gw_display_init(&r->display, &r->config));
    show_picture(r);
    return r;
}

/* Each controller, with and without a shadow, upright and turned. */
static rig *start_variant(unsigned variant) {
    rig *r = start(controller_panels[variant / 4], (gw_emulator_config){.polls = 2},
                   variant % 2 != 0 ? SHADOW : 0);
    rig_rotate(r, variant / 2 % 2 != 0 ? GW_ROTATE_90 : GW_ROTATE_0, false);
    show_picture(r);
    return r;
}

#define VARIANTS (4U * CONTROLLERS)

static const gw_rect corner = {0, 0, 8, 8}, far_corner = {24, 24, 8, 8};

static void a_busy_painter_leaves_the_glass_as_it_was(void **state) {
    for (unsigned variant = 0; variant < VARIANTS; variant++) {
        rig *r = start_variant(variant);
        trouble = (struct trouble){corner, GW_PENDING, UINT64_MAX};
        gw_display_invalidate(&r->display, corner);
        rig_scribble(r, far_corner);
        for (int step = 0; step < 200; step++) {
            assert_status(gw_display_step(&r->display), GW_PENDING);
        }
        assert_glass(r);
        assert_int_equal(port.now_us, 0);
    }
}

static void a_flush_waits_for_a_busy_painter(void **state) {
    for (unsigned variant = 0; variant < VARIANTS; variant++) {
        rig *r = start_variant(variant);
        rig_scribble(r, corner);
        trouble = (struct trouble){corner, GW_PENDING, SECOND_US / 2};
        (void)rig_flush(r);
        assert_in_range(port.now_us, SECOND_US / 2, SECOND_US * 6 / 10);
    }
}

static void a_painter_that_stays_busy_times_out_and_loses_nothing(void **state) {
    rig *r = start_variant(1);
    rig_scribble(r, corner);
    (void)gw_display_refresh(&r->display, 0);
    trouble = (struct trouble){corner, GW_PENDING, UINT64_MAX};
    assert_status(gw_display_flush(&r->display), GW_ERR_TIMEOUT);
    assert_in_range(port.now_us, SECOND_US, SECOND_US * 12 / 10);
    trouble.until_us = 0;
    /* The strip is still stale, so all of it is sent. */
    assert_true(rig_flush(r) >= 128);
}

static void a_failure_is_reported_and_repaired_while_something_else_moves(void **state) {
    for (unsigned variant = 0; variant < VARIANTS; variant++) {
        rig *r = start_variant(variant);
        rig_scribble(r, corner);
        trouble = (struct trouble){corner, GW_ERR_IO, UINT64_MAX};
        int reports = 0;
        for (int step = 0; step < 400; step++) {
            gw_display_invalidate(&r->display, far_corner);
            gw_status status = gw_display_step(&r->display);
            assert_true(status == GW_PENDING || status == GW_ERR_IO);
            reports += status == GW_ERR_IO;
            trouble.until_us = reports == 0 ? UINT64_MAX : 0;
        }
        assert_int_equal(reports, 1);
        assert_glass(r);
    }
}

static void a_flush_does_not_report_what_a_step_met(void **state) {
    rig *r = start_variant(1);
    rig_scribble(r, gw_display_bounds(&r->display));
    trouble = (struct trouble){corner, GW_ERR_IO, UINT64_MAX};
    assert_status(gw_display_step(&r->display), GW_PENDING);
    trouble.until_us = 0;
    (void)rig_flush(r);
}

static void a_stuck_transfer_times_out_whatever_the_tick(void **state) {
    for (uint64_t tick_us = 1; tick_us <= TICK_US; tick_us *= 10) {
        rig *r = start(&gw_panel_ssd1306_128x64, (gw_emulator_config){.polls = 2}, SHADOW);
        port.tick_us = tick_us;
        rig_scribble(r, corner);
        (void)rig_flush(r);
        assert_int_equal(port.now_us, 0); /* A short transfer costs no tick. */

        port.is_stuck = true;
        rig_scribble(r, corner);
        assert_status(gw_display_flush(&r->display), GW_ERR_TIMEOUT);
        assert_in_range(port.now_us, SECOND_US, 2 * SECOND_US);
        /* As bus.h says: once the port stops saying GW_PENDING, the next flush mends all. */
        port.is_stuck = false;
        (void)rig_flush(r);
    }
}

static void a_wait_callback_takes_the_place_of_delays(void **state) {
    rig *r = start(&gw_panel_ssd1306_128x64, (gw_emulator_config){.polls = 3}, SHADOW);
    port.bus.wait = port_wait;
    port.bus.delay = NULL;
    rig_scribble(r, corner);
    (void)rig_flush(r);
    assert_true(port.waits > 0);

    port.is_stuck = true;
    rig_scribble(r, corner);
    assert_status(gw_display_flush(&r->display), GW_ERR_TIMEOUT);
    assert_int_equal(port.now_us, SECOND_US);
}

static bool wake_at_once(void *context, uint32_t microseconds) {
    return true;
}

static void a_wait_that_always_wakes_early_still_times_out(void **state) {
    rig *r = start(&gw_panel_ssd1306_128x64, (gw_emulator_config){.polls = 3}, SHADOW);
    port.bus.wait = wake_at_once;
    port.is_stuck = true;
    rig_scribble(r, corner);
    assert_status(gw_display_flush(&r->display), GW_ERR_TIMEOUT);
    assert_in_range(port.now_us, SECOND_US, 2 * SECOND_US);
}

static void a_module_with_no_reset_pin_is_given_100_ms(void **state) {
    for (size_t i = 0; gw_panel_at(i) != NULL; i++) {
        (void)start(small_glass(gw_panel_at(i)),
                    (gw_emulator_config){.no_reset_pin = true, .boot_ms = 100}, SHADOW);
    }
}

static void a_warm_start_neither_resets_nor_blanks_nor_waits(void **state) {
    for (unsigned variant = 0; gw_panel_at(variant / 2) != NULL; variant++) {
        rig *r = plug_in(small_glass(gw_panel_at(variant / 2)),
                         (gw_emulator_config){.already_lit = true, .backlight_pin = true},
                         TRACED | (variant % 2 != 0 ? SHADOW : 0));
        assert_ok(gw_display_attach(&r->display, &r->config));
        assert_true(r->panel.controller->protocol != NULL || strchr(rig_wire(r), '=') == NULL);
        gw_display_set_painter(&r->display, paint, r);
        rig_scribble(r, corner);
        (void)rig_flush(r);
        assert_null(strstr(rig_wire(r), " ae"));
        assert_null(strstr(r->trace_text, "backlight 0"));
        assert_null(strstr(r->trace_text, "C 28\n"));
        assert_true(is_paper(&r->panel) || (port.now_us == 0 && port.resets == 0));
    }
}

static void a_warm_start_that_fails_is_followed_by_a_cold_one(void **state) {
    rig *r = plug_in(&gw_panel_ssd1306_128x64, (gw_emulator_config){.already_lit = true}, SHADOW);
    gw_emulator_fail(r->emulator, 0, 0);
    assert_status(gw_display_attach(&r->display, &r->config), GW_ERR_BUS);
    show_picture(r);
    assert_int_equal(port.resets, 2);

    r->config.memory_size = 1;
    assert_status(gw_display_attach(&r->display, &r->config), GW_ERR_MEMORY);
    assert_status(gw_display_flush(&r->display), GW_ERR_ARGUMENT);
}

static void a_warm_start_can_wake_glass_that_was_left_asleep(void **state) {
    for (size_t i = 0; gw_panel_at(i / 2) != NULL; i++) {
        gw_emulator_config config = {.switched_supply = i % 2 != 0, .backlight_pin = true};
        rig *r = start(small_glass(gw_panel_at(i / 2)), config, 0);
        assert_ok(gw_display_sleep(&r->display));
        assert_ok(gw_display_attach(&r->display, &r->config));
        assert_ok(gw_display_wake(&r->display));
        show_picture(r);
    }
}

static void restore_may_follow_any_step(void **state) {
    for (size_t i = 0; gw_panel_at(i / 12) != NULL; i++) {
        gw_emulator_config config = {.polls = 1, .max_transfer = 17, .no_reset_pin = true};
        rig *r = start(small_glass(gw_panel_at(i / 12)), config, 0);
        gw_display_set_contrast(&r->display, 0x84);
        rig_scribble(r, corner);
        for (size_t step = 0; step <= i % 12; step++) {
            (void)gw_display_step(&r->display);
        }
        assert_ok(gw_display_restore(&r->display));
        assert_glass(r);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_busy_painter_leaves_the_glass_as_it_was),
        cmocka_unit_test(a_flush_waits_for_a_busy_painter),
        cmocka_unit_test(a_painter_that_stays_busy_times_out_and_loses_nothing),
        cmocka_unit_test(a_failure_is_reported_and_repaired_while_something_else_moves),
        cmocka_unit_test(a_flush_does_not_report_what_a_step_met),
        cmocka_unit_test(a_stuck_transfer_times_out_whatever_the_tick),
        cmocka_unit_test(a_wait_callback_takes_the_place_of_delays),
        cmocka_unit_test(a_wait_that_always_wakes_early_still_times_out),
        cmocka_unit_test(a_module_with_no_reset_pin_is_given_100_ms),
        cmocka_unit_test(a_warm_start_neither_resets_nor_blanks_nor_waits),
        cmocka_unit_test(a_warm_start_that_fails_is_followed_by_a_cold_one),
        cmocka_unit_test(a_warm_start_can_wake_glass_that_was_left_asleep),
        cmocka_unit_test(restore_may_follow_any_step),
    };
    return cmocka_run_group_tests(tests, NULL, rig_close);
}
