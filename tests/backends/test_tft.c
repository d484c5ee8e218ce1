/* What only colour panels do: exact windows, any memory, tiles with no shadow, overlapped DMA. */
#include "tests/backends/rig.h"

enum { ADDRESS_BYTES = 11 };

static const gw_emulator_config spi = {0};

static void a_change_sends_its_own_box_and_one_address(void **state) {
    for (int view = 0; view < 8; view++) {
        rig *r = rig_start(&gw_panel_st7789_135x240, spi, view < 4 ? 0 : SHADOW);
        rig_rotate(r, (gw_rotation)(view % 4), false);
        rig_fill(r, gw_display_bounds(&r->display), 0);
        assert_in_range(rig_flush(r), 2 * 135 * 240, 2 * 135 * 240 * 102 / 100);
        rig_fill(r, (gw_rect){33, 21, 13, 22}, 7);
        assert_int_equal(rig_flush(r), ADDRESS_BYTES + 2 * 13 * 22);
    }
}

static void any_memory_from_the_least_up_shows_the_picture(void **state) {
    bool has_started = false;
    for (size_t size = 400; size < 6000; size += size < 1200 ? 13 : 211) {
        rig *r = rig_open(small_glass(&gw_panel_st7789_135x240),
                          (gw_emulator_config){.polls = size % 2}, 0);
        r->config.memory = realloc(r->config.memory, size);
        r->config.memory_size = size;
        gw_status status = rig_init(r);
        assert_true(status == GW_OK || (status == GW_ERR_MEMORY && !has_started));
        has_started = status == GW_OK;
        for (int turns = 0; turns < 2 && has_started; turns++) {
            rig_rotate(r, (gw_rotation)turns, false);
            rig_scribble(r, gw_display_bounds(&r->display));
            (void)rig_flush(r);
        }
    }
    assert_true(has_started);
}

static void present_tile(rig *r, gw_rect area, bool is_big_endian) {
    size_t size = 2 * (size_t)area.width * (size_t)area.height;
    uint8_t *pixels = malloc(size);
    gw_canvas tile;
    assert_ok(gw_canvas_init(&tile, is_big_endian ? &gw_pixels_rgb565_be : &gw_pixels_rgb565_le,
                             area, pixels, size));
    for (int i = 0; i < area.width * area.height; i++) {
        uint8_t byte = (uint8_t)random_next(&r->seed);
        r->picture[area.y + i / area.width][area.x + i % area.width] = byte;
        pixels[2 * i + is_big_endian] = (uint8_t)rig_color(byte);
        pixels[2 * i + !is_big_endian] = (uint8_t)(rig_color(byte) >> 8);
    }
    assert_ok(gw_display_present_tile(&r->display, &tile));
    free(pixels);
}

static void tiles_in_either_byte_order_need_no_shadow(void **state) {
    for (int i = 0; i < 16; i++) {
        rig *r = rig_start(&gw_panel_st7735_80x160, (gw_emulator_config){.polls = i % 3},
                           i % 2 != 0 ? SHADOW : 0);
        rig_rotate(r, (gw_rotation)(i / 2 % 4), i >= 8);
        (void)rig_flush(r);
        for (int round = 0; round < 10; round++) {
            present_tile(r, rig_random_area(r), round % 2 == 0);
            assert_glass(r);
        }
    }
}

static struct {
    gw_status (*write)(void *context, const gw_transfer *transfer);
    gw_status (*poll)(void *context);
    bool in_flight;
    int bands, bands_during_transfers;
} dma;

static gw_status watch_write(void *context, const gw_transfer *transfer) {
    dma.in_flight = true;
    return dma.write(context, transfer);
}

static gw_status watch_poll(void *context) {
    gw_status status = dma.poll(context);
    dma.in_flight = status == GW_PENDING;
    return status;
}

static gw_status watch_paint(void *context, gw_canvas *strip) {
    dma.bands++;
    dma.bands_during_transfers += dma.in_flight;
    return rig_paint(context, strip);
}

/* The emulator reads a transfer's bytes only as it ends, so painting over them would show. */
static void with_dma_painting_overlaps_sending(void **state) {
    rig *r = rig_start(&gw_panel_st7789_240x320, (gw_emulator_config){.polls = 5}, 0);
    dma.write = r->bus->write;
    dma.poll = r->bus->poll;
    r->bus->write = watch_write;
    r->bus->poll = watch_poll;
    gw_display_set_painter(&r->display, watch_paint, r);
    rig_scribble(r, gw_display_bounds(&r->display));
    (void)rig_flush(r);
    assert_true(dma.bands >= 40);
    assert_int_equal(dma.bands_during_transfers, dma.bands - 1);
    assert_false(dma.in_flight);
}

static void the_backlight_waits_for_a_clean_picture(void **state) {
    rig *r = rig_open(small_glass(&gw_panel_ili9341_240x320),
                      (gw_emulator_config){.backlight_pin = true}, TRACED);
    assert_ok(rig_init(r));
    const char *lit = strstr(rig_trace(r), "# backlight 255");
    assert_non_null(lit);
    assert_null(strstr(lit, "\nD "));
    assert_dark(r);
}

static void refresh_all(rig *r) {
    uint8_t strip = 0;
    do {
        strip = gw_display_refresh(&r->display, strip);
        assert_ok(gw_display_flush(&r->display));
    } while (strip != 0);
}

/* Noise makes a soft reset or a sleep of some opcode, or pulls the reset pin. */
static void a_refresh_wakes_a_chip_that_noise_has_reset(void **state) {
    for (size_t i = 0; gw_panel_at(i / 3) != NULL; i++) {
        if (gw_panel_bits(gw_panel_at(i / 3)) != 16) {
            continue;
        }
        rig *r = rig_start(small_glass(gw_panel_at(i / 3)), spi, 0);
        const uint8_t opcode = i % 3 == 0 ? 0x01 : 0x10;
        if (i % 3 == 2) {
            gw_emulator_lose_power(r->emulator);
        } else {
            assert_ok(r->bus->write(r->bus->context, &(gw_transfer){.bytes = &opcode, .size = 1}));
        }
        r->bus->delay(r->bus->context, 1000000);
        assert_dark(r);
        refresh_all(r);
        assert_int_equal(rig_wrong_pixels(r), 0);
        assert_ok(gw_display_sleep(&r->display));
        if (i % 3 != 2) { /* Else RAM was lost too, and showed until its strip's turn. */
            assert_asleep(r);
        }
    }
}

static void no_step_waits_after_a_fault(void **state) {
    rig *r = rig_start(small_glass(&gw_panel_st7735_128x160), spi, 0);
    uint64_t before = gw_emulator_state(r->emulator).microseconds;
    rig_scribble(r, rig_random_area(r));
    gw_emulator_fail(r->emulator, 1, 1);
    assert_status(gw_display_step(&r->display), GW_ERR_BUS);
    while (gw_display_step(&r->display) == GW_PENDING) {
    }
    assert_glass(r);
    assert_int_equal(gw_emulator_state(r->emulator).microseconds, before);
}

static void a_rotation_blanks_what_tiles_left(void **state) {
    for (int i = 0; i < 6; i++) {
        rig *r = rig_start(small_glass(&gw_panel_st7735_80x160), spi, i % 2 != 0 ? SHADOW : 0);
        present_tile(r, gw_display_bounds(&r->display), true);
        rig_rotate(r, (gw_rotation)(1 + i / 2), false);
        memset(r->picture, 0, sizeof r->picture);
        present_tile(r, rig_random_area(r), true);
        assert_glass(r);
    }
}

static void what_a_protocol_cannot_do_is_refused(void **state) {
    gw_controller controller = gw_controller_st7789;
    gw_protocol protocol = *controller.protocol;
    controller.protocol = &protocol;
    protocol.alignment = 2;
    rig *r = rig_open(&gw_panel_st7789_240x240, spi, 0);
    r->panel.controller = &controller;
    assert_ok(rig_init(r));
    uint8_t pixel[2] = {0};
    gw_canvas tile;
    assert_ok(gw_canvas_init(&tile, &gw_pixels_rgb565_be, (gw_rect){1, 1, 1, 1}, pixel, 2));
    assert_status(gw_display_present_tile(&r->display, &tile), GW_ERR_MEMORY);
    controller.scrolls = true;
    assert_status(rig_init(r), GW_ERR_ARGUMENT);
}

static void restore_takes_up_an_edited_panel_and_bus(void **state) {
    for (int turns = 0; turns < 4; turns++) {
        const gw_panel *glass = small_glass(&gw_panel_st7735_80x160);
        rig *r = rig_open(glass, (gw_emulator_config){.max_transfer = 100}, 0);
        r->bus->max_transfer = 16;
        r->panel.row_offset--;
        r->panel.blue_first = r->panel.negative = false;
        r->panel.flip_rows = true;
        assert_ok(rig_init(r));
        rig_rotate(r, (gw_rotation)turns, false);
        rig_scribble(r, gw_display_bounds(&r->display));
        assert_ok(gw_display_flush(&r->display));
        assert_int_not_equal(rig_wrong_pixels(r), 0);
        r->panel = *glass;
        r->bus->max_transfer = 100;
        gw_traffic before = gw_emulator_traffic(r->emulator);
        assert_ok(gw_display_restore(&r->display));
        assert_int_equal(rig_wrong_pixels(r), 0);
        gw_traffic after = gw_emulator_traffic(r->emulator);
        assert_true(after.bytes - before.bytes > 16 * (after.transfers - before.transfers));
    }
}

static void the_macros_hold_a_shadow_at_the_widest_alignment(void **state) {
    gw_controller controller = gw_controller_st7789;
    gw_protocol protocol = *controller.protocol;
    controller.protocol = &protocol;
    protocol.alignment = 16;
    gw_panel own = gw_panel_st7789_240x240;
    own.height = 24;
    rig *r = rig_open(&own, spi, LEAN);
    r->panel.controller = &controller;
    assert_ok(rig_init(r));
    present_tile(r, (gw_rect){3, 3, 9, 9}, true);
    assert_glass(r);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_change_sends_its_own_box_and_one_address),
        cmocka_unit_test(any_memory_from_the_least_up_shows_the_picture),
        cmocka_unit_test(tiles_in_either_byte_order_need_no_shadow),
        cmocka_unit_test(with_dma_painting_overlaps_sending),
        cmocka_unit_test(the_backlight_waits_for_a_clean_picture),
        cmocka_unit_test(a_refresh_wakes_a_chip_that_noise_has_reset),
        cmocka_unit_test(no_step_waits_after_a_fault),
        cmocka_unit_test(a_rotation_blanks_what_tiles_left),
        cmocka_unit_test(what_a_protocol_cannot_do_is_refused),
        cmocka_unit_test(restore_takes_up_an_edited_panel_and_bus),
        cmocka_unit_test(the_macros_hold_a_shadow_at_the_widest_alignment),
    };
    return cmocka_run_group_tests(tests, NULL, rig_close);
}
