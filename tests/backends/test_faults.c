/*
 * Every transfer of every operation fails in turn, and the display must recover. On 4-wire SPI
 * commands are cut after every byte; other transfers are cut at a random byte. Set
 * GLYPHWIRE_FULL_SWEEP to cut commands after every byte on every bus, and to sweep TFTs and e-paper
 * at their full size.
 */
#include "tests/backends/rig.h"

typedef enum operation { INIT, FLUSH, SLEEP, WAKE, OPERATIONS } operation;

typedef struct board {
    const gw_panel *panel;
    gw_emulator_config config;
    unsigned options;
    gw_rotation rotation;
} board;

/* Notes the transfer that is about to fail. */
static struct {
    gw_status (*write)(void *context, const gw_transfer *transfer);
    size_t countdown, size;
    bool is_data;
} spy;

static gw_status spy_write(void *context, const gw_transfer *transfer) {
    if (spy.countdown-- == 0) {
        spy.size = transfer->size;
        spy.is_data = transfer->is_data || transfer->control == 0x40;
    }
    return spy.write(context, transfer);
}

/* Brings a rig to just before the operation. Only INIT needs a new one each time. */
static rig *prepare(rig *r, const board *b, operation op) {
    if (r == NULL || op == INIT) {
        r = rig_open(b->panel, b->config, b->options);
        spy.write = r->bus->write;
        r->bus->write = spy_write;
        rig_scribble(r, (gw_rect){0, 0, b->panel->width, 16});
        if (op != INIT) {
            assert_ok(rig_init(r));
            rig_rotate(r, b->rotation, false);
            (void)rig_flush(r);
        }
    }
    if (op == FLUSH) {
        gw_rect bounds = gw_display_bounds(&r->display);
        uint8_t brightness = r->picture[5][1] == 255 ? 0 : 255;
        rig_fill(r, (gw_rect){(int16_t)(bounds.width - 9), 5, 8, 10}, brightness);
        rig_fill(r, (gw_rect){1, 5, 3, 2}, brightness);
        r->inverted = !r->inverted;
        gw_display_set_inverted(&r->display, r->inverted);
        gw_display_set_contrast(&r->display, r->inverted ? 0x26 : 0xAE);
        (void)gw_display_refresh(&r->display, 0);
    } else if (op == WAKE) {
        assert_ok(gw_display_sleep(&r->display));
    }
    return r;
}

static gw_status perform(rig *r, operation op) {
    return op == INIT    ? rig_init(r)
           : op == FLUSH ? gw_display_flush(&r->display)
           : op == SLEEP ? gw_display_sleep(&r->display)
                         : gw_display_wake(&r->display);
}

/* Returns false if the operation has fewer transfers. */
static bool fail_and_recover(rig *r, operation op, size_t transfer, size_t bytes) {
    char *note = strchr(r->name, ';') != NULL ? strchr(r->name, ';') : strchr(r->name, '\0');
    (void)sprintf(note, "; operation %d, transfer %zu, byte %zu", op, transfer, bytes);
    spy.countdown = transfer;
    spy.size = 0;
    gw_emulator_fail(r->emulator, transfer, bytes);
    gw_status status = perform(r, op);
    if (spy.size == 0) {
        assert_ok(status);
        return false;
    }
    assert_status(status, GW_ERR_BUS);
    if (op == SLEEP) {
        assert_ok(gw_display_flush(&r->display));
        assert_asleep(r);
        assert_ok(gw_display_wake(&r->display));
    }
    (void)rig_flush(r);
    return true;
}

static void sweep(const board *b, operation op, uint64_t *seed) {
    bool every_byte = b->config.bus == &gw_bus_spi4 || getenv("GLYPHWIRE_FULL_SWEEP") != NULL;
    rig *r = NULL;
    size_t transfer = 0;
    for (;; transfer++) {
        r = prepare(r, b, op);
        if (!fail_and_recover(r, op, transfer, random_next(seed) % (2U << random_next(seed) % 6))) {
            break;
        }
        size_t cuts = every_byte && (!spy.is_data || spy.size <= 4) && spy.size <= 2 * GW_TOPIC_MAX
                          ? spy.size + 1
                          : 0;
        for (size_t bytes = 0; bytes < cuts; bytes++) {
            r = prepare(r, b, op);
            assert_true(fail_and_recover(r, op, transfer, bytes));
        }
    }
    assert_true(transfer > 0 || (is_paper(b->panel) && b->config.no_reset_pin && op >= SLEEP));
}

/* On each of its buses a panel meets every rotation, with and without a shadow and a reset pin. */
static void every_transfer_fails_in_turn(void **state) {
    uint64_t seed = 1;
    const gw_panel *panel;
    const gw_bus_type *type;
    for (size_t i = 0; board_at(i / 4, &panel, &type); i++) {
        board b = {small_glass(panel),
                   {.bus = type,
                    .polls = (uint8_t)(random_next(&seed) % 2),
                    .no_reset_pin = i % 2 == 0,
                    .switched_supply = random_next(&seed) % 2 == 0,
                    .backlight_pin = random_next(&seed) % 2 == 0,
                    .no_busy_pin = random_next(&seed) % 2 == 0},
                   i % 4 < 2 ? SHADOW : 0,
                   (gw_rotation)((i + i / 16) % 4)};
        for (operation op = INIT; op < OPERATIONS; op++) {
            sweep(&b, op, &seed);
        }
    }
}

static void faults_during_recovery_are_survived(void **state) {
    for (size_t i = 0; gw_panel_at(i / 4) != NULL; i++) {
        const gw_panel *panel = gw_panel_at(i / 4);
        const gw_bus_type *type = has_bus(panel, bus_types[i % 4]) ? bus_types[i % 4] : NULL;
        bool is_large = panel->height > 128;
        gw_emulator_config config = {
            .bus = type, .max_transfer = 18, .no_reset_pin = i % 3 != 0, .switched_supply = i % 2};
        rig *r = rig_start(panel, config, i % 5 < 3 ? SHADOW : 0);
        r->seed = i;
        rig_rotate(r, (gw_rotation)(i % 4), false);
        for (int round = 0; round < (is_large ? 4 : 25); round++) {
            for (int fault = 0; fault < 4; fault++) {
                rig_scribble(r, rig_random_area(r));
                gw_emulator_fail(r->emulator, random_next(&r->seed) % 8,
                                 random_next(&r->seed) % 16);
                (void)perform(r, round % 2 ? FLUSH : (operation)random_between(&r->seed, 1, 3));
            }
            gw_emulator_fail(r->emulator, SIZE_MAX, 0);
            assert_ok(gw_display_wake(&r->display));
            (void)rig_flush(r);
        }
    }
}

static void one_call_restores_after_a_power_loss(void **state) {
    for (size_t i = 0; gw_panel_at(i / 4) != NULL; i++) {
        gw_emulator_config config = {.no_reset_pin = i % 2 == 0, .switched_supply = i % 3 == 0};
        rig *r =
            rig_start(small_glass(gw_panel_at(i / 4)), config, TRACED | (i % 4 < 2 ? SHADOW : 0));
        r->inverted = true;
        gw_display_set_inverted(&r->display, true);
        gw_display_set_contrast(&r->display, 0x84);
        gw_emulator_lose_power(r->emulator);
        assert_ok(gw_display_flush(&r->display));
        (is_paper(&r->panel) ? assert_legal : assert_dark)(r);
        (void)rig_trace(r);
        assert_ok(gw_display_restore(&r->display));
        assert_glass(r);
        if (r->panel.controller->protocol == NULL) {
            assert_contains(rig_wire(r),
                            r->panel.controller->glass == GW_GLASS_LCD ? " 81 21" : " 81 84");
        }
    }
}

static uint64_t waited_us;

static gw_status never_ends(void *context) {
    return GW_PENDING;
}

static gw_status never_starts(void *context, const gw_transfer *transfer) {
    return GW_PENDING;
}

static void count_delay(void *context, uint32_t microseconds) {
    waited_us += microseconds;
}

static void a_stuck_transfer_times_out(void **state) {
    rig *r = rig_start(&gw_panel_ssd1309_128x64, (gw_emulator_config){0}, SHADOW);
    gw_bus working = *r->bus;
    r->bus->write = never_starts;
    r->bus->poll = never_ends;
    r->bus->delay = count_delay;
    rig_scribble(r, gw_display_bounds(&r->display));
    assert_status(gw_display_flush(&r->display), GW_ERR_TIMEOUT);
    assert_in_range(waited_us, GW_BUS_TIMEOUT_US, 2 * GW_BUS_TIMEOUT_US);
    assert_status(gw_display_restore(&r->display), GW_ERR_TIMEOUT);
    *r->bus = working;
    (void)rig_flush(r);

    r->bus->poll = NULL;
    rig_scribble(r, gw_display_bounds(&r->display));
    (void)rig_flush(r);
    r->bus->write = never_starts;
    rig_scribble(r, gw_display_bounds(&r->display));
    assert_true(gw_display_flush(&r->display) > GW_PENDING);
}

static gw_status broken_pin(void *context, bool level) {
    return GW_ERR_IO;
}

static gw_status broken_backlight(void *context, uint8_t level) {
    return GW_ERR_IO;
}

static void a_failing_pin_is_reported(void **state) {
    for (size_t i = 0; gw_panel_at(i / 3) != NULL; i++) {
        gw_emulator_config config = {.switched_supply = true, .backlight_pin = true};
        rig *r = rig_open(small_glass(gw_panel_at(i / 3)), config, 0);
        gw_bus working = *r->bus;
        if (i % 3 < 2) {
            *(i % 3 == 0 ? &r->bus->reset : &r->bus->supply) = broken_pin;
        } else if (r->bus->backlight != NULL) {
            r->bus->backlight = broken_backlight;
        } else {
            continue;
        }
        assert_status(rig_init(r), GW_ERR_IO);
        *r->bus = working;
        (void)rig_flush(r);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_transfer_fails_in_turn),
        cmocka_unit_test(faults_during_recovery_are_survived),
        cmocka_unit_test(one_call_restores_after_a_power_loss),
        cmocka_unit_test(a_stuck_transfer_times_out),
        cmocka_unit_test(a_failing_pin_is_reported),
    };
    return cmocka_run_group_tests(tests, NULL, rig_close);
}
