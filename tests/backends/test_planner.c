/* What changes cost on the wire, against an exhaustive search and against sums done by hand. */
#include "tests/backends/rig.h"

enum { COLUMNS = 16, PAGES = 3 };

/* Tries every set of columns that covers the changed ones. Each run of them needs an address. */
static unsigned cheapest_page(unsigned changed, unsigned transfer_cost) {
    unsigned best = UINT32_MAX;
    unsigned optional = ~changed & ((1U << COLUMNS) - 1);
    for (unsigned extra = optional;; extra = (extra - 1) & optional) {
        unsigned sent = changed | extra;
        unsigned runs = (unsigned)__builtin_popcount(sent & ~(sent << 1));
        unsigned cost =
            (unsigned)__builtin_popcount(sent) + runs * (2 + 2 * transfer_cost) + (runs > 0);
        best = cost < best ? cost : best;
        if (extra == 0) {
            return best;
        }
    }
}

static void toggle(rig *r, int x, int y) {
    rig_fill(r, (gw_rect){(int16_t)x, (int16_t)y, 1, 1}, 255 - r->picture[y][x]);
}

static void compare_with_search(const gw_panel *panel, const gw_bus_type *type, uint8_t setup) {
    rig *r = rig_open(panel, (gw_emulator_config){.bus = type}, SHADOW);
    r->bus->transfer_cost = setup;
    assert_ok(rig_init(r));
    for (int round = 0; round < 100; round++) {
        toggle(r, 0, 31); /* Leaves the pointer on another page. */
        (void)rig_flush(r);
        unsigned expected = 0;
        for (int page = 0; page < PAGES; page++) {
            int left = random_between(&r->seed, 0, 128 - COLUMNS);
            unsigned changed = (1U << COLUMNS) - 1;
            for (int thinning = round % 4; thinning >= 0; thinning--) {
                changed &= random_next(&r->seed);
            }
            for (int x = 0; x < COLUMNS; x++) {
                if ((changed >> x & 1) != 0) {
                    toggle(r, left + x, 8 * page + random_between(&r->seed, 0, 7));
                }
            }
            expected += cheapest_page(changed, setup + (type == &gw_bus_i2c ? 2U : 0U));
        }
        uint64_t before = gw_emulator_traffic(r->emulator).transfers;
        uint64_t bytes = rig_flush(r);
        uint64_t transfers = gw_emulator_traffic(r->emulator).transfers - before;
        assert_int_equal(bytes + setup * transfers, expected);
    }
}

static void pages_equal_an_exhaustive_search(void **state) {
    for (size_t i = 0; i < 8; i++) {
        compare_with_search(controller_panels[i / 2], i % 2 == 0 ? &gw_bus_spi4 : &gw_bus_i2c, 0);
    }
    compare_with_search(&gw_panel_ssd1306_128x64, &gw_bus_spi4, 3);
    compare_with_search(&gw_panel_ssd1306_128x64, &gw_bus_i2c, 1);
}

static void an_unchanged_frame_sends_nothing(void **state) {
    for (size_t i = 0; gw_panel_at(i) != NULL; i++) {
        rig *r = rig_start(gw_panel_at(i), (gw_emulator_config){0}, SHADOW);
        gw_display_invalidate(&r->display, gw_display_bounds(&r->display));
        assert_int_equal(rig_flush(r), 0);
    }
}

static void without_a_shadow_damage_decides(void **state) {
    rig *r = rig_start(&gw_panel_ssd1306_128x64, (gw_emulator_config){0}, 0);
    rig_scribble(r, (gw_rect){32, 16, 8, 16});
    assert_int_equal(rig_flush(r), 2 * (3 + 8));
    rig_scribble(r, (gw_rect){0, 0, 8, 8});
    rig_scribble(r, (gw_rect){120, 0, 8, 8});
    assert_int_equal(rig_flush(r), 3 + 8 + 2 + 8);
}

/* A window is 6 bytes of commands in one transfer, and its pixels in another. */
static void grey_windows_cost_no_more_than_by_hand(void **state) {
    static const struct {
        gw_rect areas[2];
        unsigned windows, bytes;
    } cases[] = {
        {{{5, 5, 1, 1}}, 1, 1},
        {{{5, 2, 2, 3}}, 1, 2 * 3},
        {{{10, 0, 1, 1}, {14, 0, 1, 1}}, 1, 3},
        {{{0, 1, 2, 2}, {126, 1, 2, 2}}, 2, 2 + 2},
        {{{0, 0, 2, 8}, {10, 0, 2, 8}}, 2, 8 + 8},
        {{{0, 0, 2, 1}, {100, 7, 2, 1}}, 2, 1 + 1},
        {{{0, 3, 128, 1}}, 1, 64},
        {{{0, 0, 128, 1}, {0, 7, 128, 1}}, 2, 64 + 64},
        {{{0, 0, 128, 1}, {60, 1, 2, 7}}, 2, 64 + 7},
        {{{32, 16, 8, 16}}, 2, 4 * 16},
        {{{0, 0, 128, 128}}, 16, 8192},
    };
    for (size_t i = 0; i < 2 * COUNT(cases); i++) {
        bool i2c = i % 2 == 1;
        rig *r = rig_open(&gw_panel_weo128128a,
                          (gw_emulator_config){.bus = i2c ? &gw_bus_i2c : NULL}, SHADOW);
        assert_ok(rig_init(r));
        (void)rig_flush(r);
        rig_fill(r, cases[i / 2].areas[0], 255);
        rig_fill(r, cases[i / 2].areas[1], 17);
        gw_display_invalidate(&r->display, gw_display_bounds(&r->display));
        assert_in_range(rig_flush(r), 1,
                        cases[i / 2].windows * (i2c ? 10 : 6) + cases[i / 2].bytes);
    }
}

/* Both spans of damage must reach the planner as one while a window around them could pay. */
static void near_grey_pixels_share_a_window(void **state) {
    rig *r = rig_start(&gw_panel_weo128128a, (gw_emulator_config){.bus = &gw_bus_i2c}, SHADOW);
    for (int x = 2; x < 40; x++) {
        toggle(r, 1, 0);
        toggle(r, x, 0);
        int joint = 10 + x / 2 + 1;
        assert_in_range(rig_flush(r), 1, joint < 2 * 11 ? joint : 2 * 11);
    }
}

enum { PAIRS = 64, ROWS = 8 };

/* The cost of one window around the changed pairs of pixels that lie in `within`, if any do. */
static int window_around(bool changed[ROWS][PAIRS], gw_edges within, int move) {
    gw_edges box = {PAIRS, ROWS, 0, 0};
    for (int y = within.top; y < within.bottom; y++) {
        for (int x = within.left; x < within.right; x++) {
            if (changed[y][x]) {
                box = (gw_edges){x < box.left ? x : box.left, y < box.top ? y : box.top,
                                 x >= box.right ? x + 1 : box.right, y + 1};
            }
        }
    }
    return box.right == 0 ? 0 : move + (box.right - box.left) * (box.bottom - box.top);
}

/* A few boxes of any shape, from solid to sparse. */
static void change_first_strip(rig *r, bool changed[ROWS][PAIRS]) {
    int reach = 2 << random_between(&r->seed, 0, 5);
    int origin = random_between(&r->seed, 0, PAIRS - reach);
    for (int boxes = random_between(&r->seed, 1, 6); boxes > 0; boxes--) {
        int left = random_between(&r->seed, 0, reach - 1);
        int right = random_between(&r->seed, 0, 1) * random_between(&r->seed, 0, reach - 1 - left);
        int top = random_between(&r->seed, 0, ROWS - 1);
        int bottom = random_between(&r->seed, top, ROWS - 1);
        int rarity = random_between(&r->seed, 0, 5);
        for (int y = top; y <= bottom; y++) {
            for (int x = origin + left; x <= origin + left + right; x++) {
                if (!changed[y][x] && random_between(&r->seed, 0, rarity) == 0) {
                    changed[y][x] = true;
                    toggle(r, 2 * x + random_between(&r->seed, 0, 1), y);
                }
            }
        }
    }
}

static void compare_with_simple_plans(const gw_bus_type *bus, int move) {
    rig *r = rig_start(&gw_panel_weo128128a, (gw_emulator_config){.bus = bus}, SHADOW);
    for (int round = 0; round < 700; round++) {
        bool changed[ROWS][PAIRS] = {{false}};
        change_first_strip(r, changed);
        int by_rows = 0;
        int by_columns = 0;
        for (int y = 0; y < ROWS; y++) {
            by_rows += window_around(changed, (gw_edges){0, y, PAIRS, y + 1}, move);
        }
        for (int x = 0; x < PAIRS; x++) {
            by_columns += window_around(changed, (gw_edges){x, 0, x + 1, ROWS}, move);
        }
        uint64_t bytes = rig_flush(r);
        assert_in_range(bytes, 0, window_around(changed, (gw_edges){0, 0, PAIRS, ROWS}, move));
        assert_in_range(bytes, 0, by_rows);
        assert_in_range(bytes, 0, by_columns);
    }
}

static void grey_windows_beat_one_a_strip_a_row_or_a_column(void **state) {
    compare_with_simple_plans(&gw_bus_spi4, 6);
    compare_with_simple_plans(&gw_bus_i2c, 10);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(pages_equal_an_exhaustive_search),
        cmocka_unit_test(an_unchanged_frame_sends_nothing),
        cmocka_unit_test(without_a_shadow_damage_decides),
        cmocka_unit_test(grey_windows_cost_no_more_than_by_hand),
        cmocka_unit_test(near_grey_pixels_share_a_window),
        cmocka_unit_test(grey_windows_beat_one_a_strip_a_row_or_a_column),
    };
    return cmocka_run_group_tests(tests, NULL, rig_close);
}
