/* The panels as data, against their makers' sheets, and faults that other libraries have had. */
#include "tests/backends/rig.h"

static const gw_emulator_config spi = {0};

static rig *start_blank(const gw_panel *panel, gw_emulator_config config) {
    rig *r = rig_open(panel, config, SHADOW | TRACED);
    assert_ok(rig_init(r));
    (void)rig_flush(r);
    (void)rig_trace(r);
    return r;
}

static void every_panel_starts_dark_on_its_buses_and_refuses_others(void **state) {
    size_t count = 0;
    for (const gw_panel *panel; (panel = gw_panel_at(count)) != NULL; count++) {
        assert_ptr_equal(gw_panel_find(panel->name), panel);
        for (size_t i = 0; i < BUS_TYPES; i++) {
            bool exists = has_bus(panel, bus_types[i]);
            rig *r =
                rig_open(panel, exists ? (gw_emulator_config){.bus = bus_types[i]} : spi, SHADOW);
            r->bus->type = bus_types[i];
            assert_int_equal(rig_init(r), exists ? GW_OK : GW_ERR_UNSUPPORTED);
            (is_paper(panel) ? assert_legal : assert_dark)(r);
            rig_scribble(r, (gw_rect){0, 0, panel->width, panel->height});
            if (exists) {
                (void)rig_flush(r);
            } else {
                assert_int_not_equal(gw_display_flush(&r->display), GW_OK);
                assert_int_equal(gw_emulator_traffic(r->emulator).transfers, 0);
            }
        }
    }
    assert_int_equal(count, 30);
    assert_null(gw_panel_find("ssd1306"));
}

/* So a copy of any panel, which is where one's own starts, describes its glass rightly. */
static void every_panel_describes_its_glass(void **state) {
    for (size_t i = 0; gw_panel_at(i) != NULL; i++) {
        gw_panel copy = *gw_panel_at(i);
        (void)rig_start(&copy, spi, 0);
    }
}

static void glass_of_other_sizes_works_in_every_rotation(void **state) {
    static const struct {
        const char *panel;
        int16_t width, height;
        uint8_t column, row;
        bool blue_first, negative;
    } cases[] = {{"sh1106-128x64", 72, 40, 30, 12, false, false},
                 {"sh1107-64x128", 80, 128, 0, 0x68, false, false},
                 {"ssd1327-128x128", 96, 96, 16, 32, false, false},
                 {"ssd1322-256x64", 128, 48, 176, 0, false, false},
                 {"st7567-128x64", 132, 32, 0, 0, false, false},
                 {"st7567-128x64", 128, 64, 1, 32, false, false},
                 {"sh1107-128x128", 96, 96, 16, 0, false, false},
                 {"st7735-128x160", 128, 160, 2, 1, true, false},
                 {"st7735-128x160", 128, 128, 2, 1, true, false},
                 {"st7735-128x160", 90, 50, 3, 4, false, false},
                 {"st7735-80x160", 80, 160, 24, 0, false, false},
                 {"st7789-240x320", 240, 280, 0, 20, false, true},
                 {"st7789-240x320", 172, 320, 34, 0, true, false},
                 {"ili9341-240x320", 201, 77, 3, 9, false, true},
                 {"ssd1680-122x250", 122, 250, 8, 0, false, false},
                 {"ssd1680-128x296", 152, 152, 0, 0, false, false}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        gw_panel own = *gw_panel_find(cases[i].panel);
        own.width = cases[i].width;
        own.height = cases[i].height;
        own.column_offset = cases[i].column;
        own.row_offset = cases[i].row;
        own.blue_first = cases[i].blue_first;
        own.negative = cases[i].negative;
        rig *r = rig_start(&own, spi, i % 2 == 0 ? SHADOW : 0);
        for (int view = 0; view < 8; view++) {
            rig_rotate(r, (gw_rotation)(view % 4), view >= 4);
            (void)rig_flush(r);
            rig_scribble(r, rig_random_area(r));
            (void)rig_flush(r);
        }
    }
}

static void initialisation_has_the_vendors_values(void **state) {
    static const char *const cases[][18] = {
        {"mdob128032hv", " d5 71", " a8 1f", " d3 00", " 40", " 8d 14", " ad 30", " a1", " c8",
         " da 12", " 81 ff", " d9 22", " db 30", " a4", " a6"},
        {"vgm128032a9w12", " d5 a1", " a8 1f", " d3 23", " 40", " a1", " c8", " da 12", " 81 40",
         " d9 51", " db 20", " a4", " a6"},
        {"mdob128064bv", " a8 3f", " d3 00", " 20 02", " 40", " a6", " db 3c", " a4", " 81 2f",
         " d5 70", " a1", " c8", " da 12", " d9 22"},
        {"weo128128a", " 81 9b", " a0 51", " a1 00", " a2 00", " a4", " a8 7f", " ab 01", " b1 f1",
         " b3 00", " bc 07", " be 07", " b6 0f", " d5 62"},
        /* This module's sheet has no values: these are the project's own. */
        {"mi12836do", " d5 81", " a8 23", " d3 0e", " 40", " ad 8b", " 33", " a1", " c8", " da 12",
         " 81 80", " d9 22", " db 35", " a4", " a6"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        rig *r = rig_open(gw_panel_find(cases[i][0]), spi, TRACED);
        assert_ok(rig_init(r));
        const char *wire = rig_wire(r);
        for (const char *const *command = &cases[i][1]; *command != NULL; command++) {
            assert_contains(wire, *command);
        }
    }
}

/* The default table gives level 1 no pulse. The emulator has checked that the widths rise. */
static void grey_level_1_has_a_pulse(void **state) {
    for (int i = 0; i < 2; i++) {
        rig *r = rig_open(i == 0 ? &gw_panel_weo128128a : &gw_panel_ssd1327_128x128, spi, TRACED);
        assert_ok(rig_init(r));
        assert_contains(rig_wire(r), " b8 0");
        assert_legal(r);
    }
}

static void clock_limits_are_the_datasheets(void **state) {
    static const struct {
        const char *panel;
        uint32_t khz[GW_INTERFACE_COUNT];
    } cases[] = {{"mdob128032hv", {10000}},
                 {"vgm128032a9w12", {10000, 10000, 400, 3333, 3333}},
                 {"mdob128064bv", {10000}},
                 {"mi12836do", {4000, 0, 400, 3333, 3333}},
                 {"weo128128a", {6250, 0, 400, 3333, 3333}},
                 {"ssd1306-128x64", {10000, 10000, 400, 3333, 3333}},
                 {"ssd1309-128x64", {10000, 10000, 400, 3333, 3333}},
                 {"sh1106-128x64", {4000, 4000, 400, 3333, 3333}},
                 {"ssd1327-128x128", {6250, 10000, 400, 3333, 3333}}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        for (int bus = 0; bus < GW_INTERFACE_COUNT; bus++) {
            assert_int_equal(gw_panel_max_clock(gw_panel_find(cases[i].panel), (gw_interface)bus),
                             1000 * cases[i].khz[bus]);
        }
    }
}

static void expect_corner_at(rig *r, const char *command, int x, int y) {
    assert_ok(rig_init(r));
    assert_contains(rig_wire(r), command);
    rig_fill(r, (gw_rect){0, 0, 1, 1}, 255);
    assert_ok(gw_display_flush(&r->display));
    gw_bitmap glass = gw_emulator_glass(r->emulator);
    assert_legal(r);
    assert_int_equal(gw_bitmap_pixel(&glass, x, y), 255);
    assert_int_equal(rig_wrong_pixels(r), x + y == 0 ? 0 : 2);
}

static void overrides_reach_the_controller(void **state) {
    rig *r = rig_open(&gw_panel_ssd1306_128x64, spi, TRACED);
    r->panel.flip_columns = false;
    expect_corner_at(r, " a0", 127, 0);
    r = rig_open(&gw_panel_sh1106_128x64, spi, TRACED);
    r->panel.flip_rows = false;
    expect_corner_at(r, " c0", 0, 63);
    r = rig_open(&gw_panel_ssd1309_128x64, spi, TRACED);
    r->panel.row_offset = 60;
    expect_corner_at(r, " d3 3c", 0, 4);
    r = rig_open(&gw_panel_ssd1309_128x64, spi, TRACED);
    r->panel.swapped_sides = true;
    expect_corner_at(r, " da 32", 0, 1);
    r = rig_open(&gw_panel_weo128128a, spi, TRACED);
    r->panel.flip_columns = r->panel.flip_rows = false;
    expect_corner_at(r, " a0 42", 127, 127);

    const gw_emulator_config switched = {.switched_supply = true};
    r = rig_open(&gw_panel_mi12836do, switched, TRACED);
    r->panel.external_supply = true;
    expect_corner_at(r, " ad 8a", 0, 0);
    r = rig_open(&gw_panel_ssd1306_128x64, switched, TRACED);
    r->panel.external_supply = true;
    expect_corner_at(r, " 8d 10", 0, 0);
}

static void impossible_configs_are_refused(void **state) {
    for (int i = 0; i < 9; i++) {
        rig *r = rig_open(&gw_panel_ssd1306_128x64, (gw_emulator_config){.bus = &gw_bus_spi3}, 0);
        r->config.memory_size -= i == 0 ? 1 : 0;
        r->bus->max_transfer = i == 1 ? 15 : 0;
        r->bus->buffer_size = i == 2 ? 17 : 18;
        r->bus->write = i == 3 ? NULL : r->bus->write;
        r->bus->delay = i == 4 ? NULL : r->bus->delay;
        r->panel.column_offset = i == 5 ? 1 : 0;
        r->panel.width = i == 6 ? 0 : 128;
        r->panel.tuning_size = i == 7 ? GW_TUNING_MAX + 1 : r->panel.tuning_size;
        r->config.panel = i == 8 ? NULL : r->config.panel;
        gw_status status = rig_init(r);
        assert_true(status == GW_ERR_ARGUMENT || status == GW_ERR_MEMORY);
        assert_int_not_equal(gw_display_flush(&r->display), GW_OK);
        assert_int_not_equal(gw_display_wake(&r->display), GW_OK);
        assert_int_not_equal(gw_display_restore(&r->display), GW_OK);
        assert_int_equal(gw_emulator_traffic(r->emulator).transfers, 0);
    }
}

/* Page commands may come in any order. */
static void assert_sent_at(const char *wire, int page, int column, const char *data) {
    const int commands[] = {0xB0 + page, column % 16, 0x10 + column / 16};
    assert_string_equal(wire + 9, data);
    for (size_t i = 0; i < COUNT(commands); i++) {
        char hex[16];
        (void)snprintf(hex, sizeof hex, " %02x", commands[i]);
        assert_contains(wire, hex);
    }
}

static void an_area_past_the_edge_is_clipped(void **state) {
    rig *r = rig_start(&gw_panel_ssd1306_128x64, spi, TRACED);
    rig_fill(r, (gw_rect){0, 0, 128, 64}, 255);
    (void)rig_flush(r);
    gw_display_invalidate(&r->display, (gw_rect){0, 0, 1, 1}); /* Leaves the pointer on page 0. */
    (void)rig_flush(r);
    (void)rig_trace(r);
    gw_display_invalidate(&r->display, (gw_rect){120, 60, 16, 16});
    gw_display_invalidate(&r->display, (gw_rect){INT16_MAX, INT16_MAX, INT16_MAX, INT16_MAX});
    gw_display_invalidate(&r->display, (gw_rect){INT16_MIN, INT16_MIN, INT16_MAX, INT16_MAX});
    (void)rig_flush(r);
    assert_sent_at(rig_wire(r), 7, 120, " =ff =ff =ff =ff =ff =ff =ff =ff");
}

/* The built-in font's cells are 6x10, so one digit is at most 6 columns of 2 pages. */
static void a_new_minute_sends_one_digit(void **state) {
    for (unsigned options = 0; options <= SHADOW; options++) {
        rig *r = rig_start(&gw_panel_ssd1306_128x64, spi, options);
        gw_pack pack;
        gw_label label;
        uint8_t memory[GW_LABEL_MEMORY(5)];
        gw_pack_open_builtin(&pack);
        gw_label_init(&label, &pack.font, (gw_rect){0, 0, 128, 10}, memory, sizeof memory);
        gw_display_add(&r->display, &label.node);
        uint64_t sent[3];
        for (size_t i = 0; i < COUNT(sent); i++) {
            uint64_t before = gw_emulator_traffic(r->emulator).bytes;
            assert_ok(gw_label_set(&label, i < 2 ? "10:08" : "10:09"));
            assert_ok(gw_display_flush(&r->display));
            sent[i] = gw_emulator_traffic(r->emulator).bytes - before;
        }
        assert_int_equal(sent[1], 0);
        assert_in_range(sent[2], 3 + 1, 2 * (3 + 6));
        assert_legal(r);
    }
}

static void sh1106_glass_sits_on_columns_2_to_129(void **state) {
    rig *r = start_blank(&gw_panel_sh1106_128x64, spi);
    rig_fill(r, (gw_rect){0, 0, 1, 1}, 255);
    (void)rig_flush(r);
    assert_sent_at(rig_wire(r), 0, 2, " =01");
    rig_fill(r, (gw_rect){127, 8, 1, 1}, 255);
    (void)rig_flush(r);
    assert_sent_at(rig_wire(r), 1, 129, " =01");
}

static void a_look_alike_can_start_at_column_0(void **state) {
    rig *r = rig_open(&gw_panel_sh1106_128x64, spi, SHADOW | TRACED);
    r->panel.column_offset = 0;
    assert_ok(rig_init(r));
    assert_ok(gw_display_flush(&r->display));
    (void)rig_trace(r);
    rig_fill(r, (gw_rect){0, 0, 1, 1}, 255);
    assert_ok(gw_display_flush(&r->display));
    assert_sent_at(rig_wire(r), 0, 0, " =01");
    (void)gw_emulator_glass(r->emulator); /* All 132 columns were cleared, so none is noise. */
    assert_legal(r);
}

static void ssd1307_has_no_dead_rows(void **state) {
    rig *r = start_blank(&gw_panel_vgm128032a9w12, spi);
    rig_fill(r, (gw_rect){0, 0, 128, 32}, 255);
    rig_fill(r, (gw_rect){1, 1, 126, 30}, 0);
    (void)rig_flush(r);
}

static void rows_of_32_row_glass_are_adjacent_only_with_the_right_wiring(void **state) {
    for (int i = 0; i < 4; i++) {
        bool wrong = i >= 2;
        rig *r = rig_open(i % 2 == 0 ? &gw_panel_ssd1306_128x32 : &gw_panel_mdob128032hv, spi, 0);
        r->panel.interleaved_rows ^= wrong;
        assert_ok(rig_init(r));
        rig_fill(r, (gw_rect){0, 0, 128, 2}, 255);
        assert_ok(gw_display_flush(&r->display));
        assert_int_equal(rig_wrong_pixels(r) != 0, wrong);
    }
}

static void transfers_keep_within_any_limit(void **state) {
    static const uint16_t limits[] = {16, 17, 18, 19, 32, 129, 8192};
    const gw_panel *panel;
    const gw_bus_type *type;
    for (size_t i = 0; board_at(i / COUNT(limits), &panel, &type); i++) {
        gw_emulator_config config = {.bus = type, .max_transfer = limits[i % COUNT(limits)]};
        (void)rig_start(small_glass(panel), config, i % 2 == 0 ? SHADOW : 0);
    }
}

static void three_wire_buffers_may_be_small(void **state) {
    for (size_t size = 18; size < 40; size++) {
        gw_emulator_config config = {.bus = size < 29 ? &gw_bus_spi3 : &gw_bus_spi3_packed};
        rig *r = rig_open(controller_panels[size % CONTROLLERS], config, SHADOW);
        r->bus->buffer_size = size < 29 ? size : size - 11;
        r->bus->buffer = malloc(r->bus->buffer_size);
        assert_ok(rig_init(r));
        rig_scribble(r, gw_display_bounds(&r->display));
        (void)rig_flush(r);
        free(r->bus->buffer);
    }
}

static void the_left_pixel_is_the_high_nibble(void **state) {
    const gw_pixel_format *const formats[] = {&gw_pixels_pages, &gw_pixels_rows, &gw_pixels_grey4,
                                              &gw_pixels_grey8};
    static const uint8_t first_pixel[] = {0x01, 0x80, 0xF0, 0xFF};
    for (size_t i = 0; i < COUNT(formats); i++) {
        rig *r = start_blank(&gw_panel_weo128128a, spi);
        uint8_t pixels[2] = {first_pixel[i]};
        gw_canvas frame;
        assert_ok(gw_canvas_init(&frame, formats[i], (gw_rect){0, 0, 2, 1}, pixels, 2));
        assert_ok(gw_display_present(&r->display, &frame, gw_display_bounds(&r->display)));
        assert_string_equal(strchr(rig_wire(r), '='), "=f0");
    }
}

static void an_absent_display_fails_at_once(void **state) {
    gw_emulator_config config = {.bus = &gw_bus_i2c, .address = 0x3D};
    rig *r = rig_open(&gw_panel_ssd1306_128x64, config, SHADOW);
    r->bus->address = 0;
    assert_status(rig_init(r), GW_ERR_NO_ANSWER);
    assert_int_equal(gw_emulator_traffic(r->emulator).transfers, 1);
    r->bus->address = 0x3D;
    (void)rig_flush(r);
}

static void a_module_that_never_acknowledges_works_on_request(void **state) {
    for (uint8_t polls = 0; polls < 3; polls++) {
        gw_emulator_config config = {
            .bus = &gw_bus_i2c, .polls = polls, .never_acknowledges = true};
        rig *r = rig_open(&gw_panel_ssd1306_128x64, config, SHADOW);
        assert_status(rig_init(r), GW_ERR_NO_ANSWER);
        r->bus->ignore_nack = true;
        assert_ok(rig_init(r));
        rig_scribble(r, gw_display_bounds(&r->display));
        (void)rig_flush(r);
    }
}

static void unplugging_during_a_flush_is_an_error(void **state) {
    rig *r = rig_start(&gw_panel_ssd1306_128x64, (gw_emulator_config){.bus = &gw_bus_i2c}, SHADOW);
    rig_scribble(r, gw_display_bounds(&r->display));
    gw_emulator_fail(r->emulator, 1, 32); /* Seven bytes of framing and address come first. */
    assert_status(gw_display_flush(&r->display), GW_ERR_BUS);
    gw_emulator_lose_power(r->emulator);
    assert_ok(rig_init(r));
    (void)rig_flush(r);
}

/* Solomon's chips scan 16 rows at least. */
static void glass_may_have_very_few_rows(void **state) {
    const gw_panel *const panels[] = {&gw_panel_ssd1306_128x32, &gw_panel_ssd1309_128x64,
                                      &gw_panel_mi12836do, &gw_panel_ssd1327_128x128,
                                      &gw_panel_ssd1322_256x64};
    for (size_t i = 0; i < 32 * COUNT(panels); i++) {
        gw_panel own = *panels[i / 32];
        own.height = (int16_t)(1 + i % 16);
        own.flip_rows = i / 16 % 2 != 0;
        (void)rig_start(&own, (gw_emulator_config){0}, 0);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_panel_starts_dark_on_its_buses_and_refuses_others),
        cmocka_unit_test(every_panel_describes_its_glass),
        cmocka_unit_test(glass_of_other_sizes_works_in_every_rotation),
        cmocka_unit_test(initialisation_has_the_vendors_values),
        cmocka_unit_test(grey_level_1_has_a_pulse),
        cmocka_unit_test(clock_limits_are_the_datasheets),
        cmocka_unit_test(overrides_reach_the_controller),
        cmocka_unit_test(impossible_configs_are_refused),
        cmocka_unit_test(an_area_past_the_edge_is_clipped),
        cmocka_unit_test(a_new_minute_sends_one_digit),
        cmocka_unit_test(sh1106_glass_sits_on_columns_2_to_129),
        cmocka_unit_test(a_look_alike_can_start_at_column_0),
        cmocka_unit_test(ssd1307_has_no_dead_rows),
        cmocka_unit_test(rows_of_32_row_glass_are_adjacent_only_with_the_right_wiring),
        cmocka_unit_test(transfers_keep_within_any_limit),
        cmocka_unit_test(three_wire_buffers_may_be_small),
        cmocka_unit_test(the_left_pixel_is_the_high_nibble),
        cmocka_unit_test(an_absent_display_fails_at_once),
        cmocka_unit_test(a_module_that_never_acknowledges_works_on_request),
        cmocka_unit_test(unplugging_during_a_flush_is_an_error),
        cmocka_unit_test(glass_may_have_very_few_rows),
    };
    return cmocka_run_group_tests(tests, NULL, rig_close);
}
