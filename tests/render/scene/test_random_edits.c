/*
 * Whenever a flush or a step returns GW_OK, the emulated glass equals a naive rendering from
 * scratch: after any edits, and whatever went wrong before. A failure must have a cause, and must
 * end when that does.
 */
#include "tests/render/scene/screen.h"
#include "tests/support/command.h"

#define STEPS_MAX 100000

/* One or two displays, whose fonts are on one flash that shares their wires. */
typedef struct device {
    screen screens[2];
    int screen_count;
    model_fonts fonts;
    gw_bus wires;
    uint64_t first_seed, seed;
    int round;
} device;

/* What a test has met, so that it cannot pass by meeting nothing. */
static struct { int pictures, bus_faults, busy_flash, timeouts, font_faults[CALL_COUNT]; } met;

static int between(device *self, int low, int high) {
    return random_between(&self->seed, low, high);
}

static bool one_in(device *self, int count) {
    return between(self, 1, count) == 1;
}

static void require(const device *self, const screen *on, bool holds, const char *what) {
    if (!holds) {
        fail_msg("%s at %dx%d, seed %d, round %d: %s", on->panel.name, on->panel.width,
                 on->panel.height, (int)self->first_seed, self->round, what);
    }
}

static gw_status poll_wires(void *context) {
    device *self = context;
    bool is_busy = false;
    for (int i = 0; i < self->screen_count; i++) {
        const gw_bus *bus = gw_emulator_bus(self->screens[i].emulator);
        is_busy |= bus->poll(bus->context) == GW_PENDING;
    }
    met.busy_flash += is_busy ? 1 : 0;
    return is_busy ? GW_PENDING : GW_OK;
}

/* Makes a call that may send, and checks that whatever failure it returns has a cause. */
static gw_status attempt(device *self, screen *on, gw_status (*call)(gw_display *display)) {
    font_faults *faults = &self->fonts.faults;
    faults->seen = 0;
    gw_status status = call(&on->display);
    on->font_faults |= faults->seen;
    if (status == GW_PENDING) {
        require(self, on, call == gw_display_step, "a call that blocks is pending");
    } else if (status == GW_ERR_TIMEOUT) {
        require(self, on, faults->next.status == GW_PENDING && faults->next.count == FAULT_LASTS,
                "a timeout with no lasting cause");
        met.timeouts++;
    } else if (status == GW_ERR_BUS && on->bus_will_fail) {
        on->bus_will_fail = false;
        met.bus_faults++;
    } else if (status != GW_OK) {
        require(self, on, (on->font_faults >> status & 1U) != 0, gw_status_name(status));
    }
    return status;
}

/* As attempt(), for a flush, a step or a restore. */
static gw_status show(device *self, screen *on, gw_status (*call)(gw_display *display)) {
    gw_status status = attempt(self, on, call);
    if (status == GW_OK) {
        const char *fault = screen_fault(on);
        require(self, on, fault == NULL, fault);
        require(self, on, self->fonts.flash.violation == NULL, self->fonts.flash.violation);
        met.pictures++;
    }
    on->font_faults = status == GW_PENDING ? on->font_faults : 0;
    return status;
}

static screen *any_screen(device *self) {
    return &self->screens[between(self, 0, self->screen_count - 1)];
}

static void edit(device *self, screen *on) {
    for (int edits = between(self, 1, 4); edits > 0; edits--) {
        model_edit(&on->scene);
    }
}

/* Edits, and the other display's steps, come in between. It may stop with a transfer in flight. */
static void show_by_steps(device *self, screen *on) {
    bool is_endless = self->fonts.faults.next.count == FAULT_LASTS;
    int most = is_endless || one_in(self, 3) ? between(self, 1, 40) : STEPS_MAX;
    for (int steps = 1; show(self, on, gw_display_step) == GW_PENDING && steps != most; steps++) {
        require(self, on, steps < STEPS_MAX - 1, "the steps do not end");
        screen *other = any_screen(self);
        if (steps < 40 && one_in(self, 6)) {
            model_edit(&other->scene);
        }
        if (other != on && steps < 60 && one_in(self, 3)) {
            (void)show(self, other, gw_display_step);
        }
    }
}

static void plant_font_fault(device *self) {
    static const gw_status statuses[] = {GW_PENDING, GW_PENDING, GW_ERR_IO, GW_ERR_FORMAT};
    font_fault *fault = &self->fonts.faults.next;
    fault->call = (font_call)between(self, 0, CALL_COUNT - 1);
    fault->status = statuses[between(self, 0, COUNT(statuses) - 1)];
    fault->spared = between(self, 0, 2) * between(self, 0, 15);
    fault->count = one_in(self, 6) ? FAULT_LASTS : between(self, 1, 3);
}

/* With the fonts mended, only a bus fault that is still to come can fail a flush, and only one. */
static void recover(device *self, screen *on) {
    self->fonts.faults.next.count = 0;
    self->fonts.flash.failing_read = 0;
    bool may_fail = on->bus_will_fail;
    gw_status status = show(self, on, gw_display_flush);
    status = status == GW_ERR_BUS && may_fail ? show(self, on, gw_display_flush) : status;
    require(self, on, status == GW_OK, "a flush fails with no cause");
}

/* Each strip loses a byte on the wire, and a refresh of each mends that while the scene changes. */
static void suffer_noise(device *self, screen *on) {
    bool turns_itself = gw_panel_bits(&on->panel) == 16;
    int strips =
        ((turns_itself ? gw_display_bounds(&on->display).height : on->panel.height) + 7) / 8;
    recover(self, on);
    /* E-paper is spared refreshes, so nothing mends it. */
    if (on->bus_will_fail || on->is_asleep || on->panel.controller->glass == GW_GLASS_PAPER) {
        return;
    }
    for (int strip = 0; strip < strips; strip++) {
        gw_emulator_drop_byte(on->emulator, (size_t)between(self, 0, on->panel.width - 1));
        (void)gw_display_refresh(&on->display, (uint8_t)strip);
        assert_ok(gw_display_flush(&on->display));
    }
    gw_emulator_drop_byte(on->emulator, SIZE_MAX); /* A low last strip may not have met its own. */
    for (int strip = 0; strip < strips; strip++) {
        model_edit(&on->scene);
        if (one_in(self, 2)) {
            gw_display_invalidate(&on->display, gw_display_bounds(&on->display));
        }
        (void)gw_display_refresh(&on->display, (uint8_t)strip);
        assert_ok(gw_display_flush(&on->display));
    }
    recover(self, on);
}

/* The font fails part of the way through a label, which changes again before it is painted. */
static void interrupt_a_label(device *self, screen *on) {
    item *label;
    do {
        label = &on->scene.items[between(self, 0, MODEL_ITEMS - 1)];
    } while (label->kind != &label_kind);
    plant_font_fault(self);
    self->fonts.faults.next.call = CALL_FIND;
    for (int edits = 0; edits < 3; edits++) {
        self->fonts.faults.seen = 0;
        label->kind->edit(&on->scene, label);
    }
}

static void change_view(device *self, screen *on) {
    int choice = between(self, 0, 3);
    if (choice == 0) {
        on->rotation = (gw_rotation)between(self, 0, 3);
        on->is_mirrored = one_in(self, 3);
        gw_display_set_rotation(&on->display, on->rotation, on->is_mirrored);
    } else if (choice == 1) {
        on->is_inverted = one_in(self, 3);
        gw_display_set_inverted(&on->display, on->is_inverted);
    } else {
        int most = between(self, 0, 2) * between(self, 1, 5);
        on->shift.x = (int16_t)between(self, -most, most);
        on->shift.y = (int16_t)between(self, -most, most);
        gw_display_set_shift(&on->display, (int8_t)on->shift.x, (int8_t)on->shift.y);
    }
}

static void make_trouble(device *self, screen *on) {
    int choice = between(self, 0, 39);
    if (choice < 14) {
        plant_font_fault(self);
    } else if (choice < 16) {
        self->fonts.flash.failing_read = self->fonts.flash.reads + (uint32_t)between(self, 1, 30);
    } else if (choice < 19 && !on->bus_will_fail) {
        on->bus_will_fail = true;
        gw_emulator_fail(on->emulator, (size_t)between(self, 0, 12), (size_t)between(self, 0, 5));
    } else if (choice < 22) {
        change_view(self, on);
    } else if (choice < 23 || (on->is_asleep && choice < 36)) {
        on->is_asleep = !on->is_asleep;
        (void)attempt(self, on, on->is_asleep ? gw_display_sleep : gw_display_wake);
    } else if (choice < 24) {
        suffer_noise(self, on);
    } else if (choice < 25) {
        (void)show(self, on, gw_display_restore);
    } else if (choice < 29) {
        recover(self, on);
    } else if (choice < 35) {
        interrupt_a_label(self, on);
    }
}

static void run_device(const screen_config *configs, int count, uint64_t seed, int rounds,
                       bool is_troubled) {
    device *self = malloc(sizeof *self);
    self->first_seed = self->seed = seed;
    self->screen_count = count;
    self->wires = (gw_bus){.poll = poll_wires, .context = self};
    for (int i = 0; i < count; i++) {
        screen_open(&self->screens[i], &configs[i]);
    }
    model_fonts_open(&self->fonts, seed, &self->wires);
    for (screen *on = self->screens; on != self->screens + count; on++) {
        model_init(&on->scene, &on->display, &self->fonts, (1 << gw_panel_bits(&on->panel)) - 1,
                   random_next(&self->seed));
    }
    for (self->round = 0; self->round < rounds; self->round++) {
        screen *on = any_screen(self);
        if (is_troubled) {
            make_trouble(self, on);
        }
        edit(self, on);
        if (one_in(self, 2)) {
            show_by_steps(self, on);
        } else {
            (void)show(self, on, gw_display_flush);
        }
    }
    for (int i = 0; i < count; i++) {
        recover(self, &self->screens[i]);
    }
    for (int i = 0; i < count; i++) {
        screen_close(&self->screens[i]);
    }
    for (size_t call = 0; call < CALL_COUNT; call++) {
        met.font_faults[call] += self->fonts.faults.strikes[call];
    }
    free(self);
}

static int effort(void) {
    const char *factor = getenv("GLYPHWIRE_TEST_EFFORT");
    return factor != NULL ? (int)strtol(factor, NULL, 10) : 1;
}

static int forget_what_was_met(void **state) {
    memset(&met, 0, sizeof met);
    return 0;
}

static void assert_met_every_trouble(void) {
    print_message("%d pictures; %d bus faults, %d reads of a busy flash, %d timeouts\n",
                  met.pictures, met.bus_faults, met.busy_flash, met.timeouts);
    assert_true(met.pictures > 1000 && met.bus_faults > 0 && met.busy_flash > 0 &&
                met.timeouts > 0);
    for (size_t call = 0; call < CALL_COUNT; call++) {
        assert_true(met.font_faults[call] > 0);
    }
}

static void on_every_panel_bus_and_rotation(void **state) {
    static const gw_bus_type *const buses[] = {&gw_bus_spi4, &gw_bus_spi3, &gw_bus_spi3_packed,
                                               &gw_bus_i2c,  &gw_bus_8080, &gw_bus_6800};
    screen_config config = {0};
    uint64_t seed = 0;
    for (size_t i = 0; (config.panel = gw_panel_at(i)) != NULL; i++) {
        for (size_t variant = 0; variant < 8 * sizeof buses / sizeof(gw_bus_type *); variant++) {
            config.bus = buses[variant / 8];
            config.rotation = (gw_rotation)(variant % 4);
            config.shadow = variant % 8 < 4 ? NO_SHADOW : seed % 5 == 0 ? LEAN_SHADOW : FULL_SHADOW;
            config.is_mirrored = random_next(&(uint64_t){++seed}) % 2 != 0;
            config.polls = seed % 3 == 0 ? 2 : 0;
            /* Each bus has each rotation once, or with a first release's panel twice. */
            bool is_due = i < 10 || variant % 8 / 4 == (i + variant + variant / 8) % 2;
            if (is_due &&
                gw_panel_max_clock(config.panel, (gw_interface)config.bus->interface_id) != 0) {
                run_device(&config, 1, seed, (config.panel->height > 128 ? 6 : 10) * effort(),
                           true);
            }
        }
    }
    assert_met_every_trouble();
}

/* With no trouble to repaint the screen, a missed bit of damage stays on show. */
static void over_long_calm_histories(void **state) {
    const screen_config configs[] = {
        {&gw_panel_ssd1306_128x64, .shadow = NO_SHADOW},
        {&gw_panel_ssd1306_128x64, .shadow = FULL_SHADOW},
        {&gw_panel_ssd1306_128x64, .shadow = NO_SHADOW},
        {&gw_panel_ssd1306_128x64, .shadow = FULL_SHADOW},
        {&gw_panel_weo128128a, .shadow = NO_SHADOW},
        {&gw_panel_weo128128a, .shadow = FULL_SHADOW},
        {&gw_panel_st7789_240x240, .width = 130, .height = 70, .polls = 2},
        {&gw_panel_st7735_80x160, .shadow = FULL_SHADOW, .rotation = GW_ROTATE_90},
        {&gw_panel_ssd1681_200x200, .width = 122, .height = 70, .shadow = FULL_SHADOW}};
    for (size_t i = 0; i < COUNT(configs) * (size_t)effort(); i++) {
        run_device(&configs[i % COUNT(configs)], 1, 1000 + i, 700, false);
    }
}

static screen_config random_config(uint64_t *seed) {
    static const gw_panel *const panels[] = {
        &gw_panel_ssd1306_128x64, &gw_panel_ssd1309_128x64, &gw_panel_sh1106_128x64,
        &gw_panel_weo128128a,     &gw_panel_sh1107_64x128,  &gw_panel_ssd1322_256x64,
        &gw_panel_st7567_128x64,  &gw_panel_st7789_135x240, &gw_panel_ssd1680_122x250};
    screen_config config = {.panel =
                                panels[random_next(seed) % (sizeof panels / sizeof(gw_panel *))]};
    config.shadow =
        random_between(seed, 0, 1) == 0 ? FULL_SHADOW : (shadow_kind)random_between(seed, 0, 1);
    config.polls = (uint8_t)random_between(seed, 0, 6);
    if (random_between(seed, 0, 2) != 0 || config.panel->height > 128) {
        bool is_grey = gw_panel_bits(config.panel) == 4;
        config.width = (int16_t)(random_between(seed, 18, 127) & (is_grey ? ~1 : ~0));
        config.height = (int16_t)random_between(seed, 17, 63);
    }
    return config;
}

static void on_two_displays_of_any_size_with_one_flash(void **state) {
    for (uint64_t seed = 2000; seed < 2000 + 40 * (uint64_t)effort(); seed++) {
        uint64_t choices = seed;
        screen_config configs[2];
        configs[0] = random_config(&choices);
        configs[1] = random_config(&choices);
        run_device(configs, 2, seed, 300, true);
    }
    assert_met_every_trouble();
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_setup(on_every_panel_bus_and_rotation, forget_what_was_met),
        cmocka_unit_test(over_long_calm_histories),
        cmocka_unit_test_setup(on_two_displays_of_any_size_with_one_flash, forget_what_was_met),
    };
    return cmocka_run_group_tests(tests, model_fonts_build, scratch_leave);
}
