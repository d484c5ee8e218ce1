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

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_change_sends_its_own_box_and_one_address),
        cmocka_unit_test(any_memory_from_the_least_up_shows_the_picture),
        cmocka_unit_test(tiles_in_either_byte_order_need_no_shadow),
        cmocka_unit_test(with_dma_painting_overlaps_sending),
        cmocka_unit_test(the_backlight_waits_for_a_clean_picture),
    };
    return cmocka_run_group_tests(tests, NULL, rig_close);
}
