/* Frames and tiles from a toolkit, in every pixel format, on 1-bit and grey panels. */
#include "tests/backends/rig.h"

static const gw_pixel_format *const formats[] = {&gw_pixels_pages, &gw_pixels_rows,
                                                 &gw_pixels_grey4, &gw_pixels_grey8};
static const uint8_t packings[] = {GW_PACKING_PAGES, GW_PACKING_ROWS, GW_PACKING_GREY4,
                                   GW_PACKING_GREY8};
static const gw_panel *const panels[] = {&gw_panel_ssd1306_128x64, &gw_panel_mi12836do,
                                         &gw_panel_weo128128a};

typedef struct buffer {
    gw_canvas canvas;
    gw_bitmap bitmap;
} buffer;

/* Of exactly the size needed, so that the sanitizer sees any read beyond it. */
static void allocate(buffer *b, size_t format, gw_rect area) {
    b->bitmap = (gw_bitmap){NULL, area.width, area.height, packings[format]};
    size_t size = gw_bitmap_size(&b->bitmap);
    uint8_t *pixels = calloc(1, size);
    b->bitmap.pixels = pixels;
    assert_ok(gw_canvas_init(&b->canvas, formats[format], area, pixels, size));
}

/* Fills the buffer with noise, and copies the part inside `area` to the model. */
static void draw(rig *r, buffer *b, gw_rect area) {
    for (size_t i = gw_bitmap_size(&b->bitmap); i-- > 0;) {
        uint8_t byte = (uint8_t)random_next(&r->seed);
        b->canvas.pixels[i] = b->bitmap.packing == GW_PACKING_GREY8 ? byte % 16 * 17 : byte;
    }
    for (int y = area.y; y < area.y + area.height; y++) {
        for (int x = area.x; x < area.x + area.width; x++) {
            uint8_t pixel = gw_bitmap_pixel(&b->bitmap, x - b->canvas.x, y - b->canvas.y);
            r->picture[y][x] = gw_panel_bits(&r->panel) == 4 ? pixel : pixel / 128 * 255;
        }
    }
}

static rig *start(size_t index, unsigned options) {
    size_t view = index / COUNT(formats) / COUNT(panels);
    rig *r = rig_start(panels[index / COUNT(formats) % COUNT(panels)],
                       (gw_emulator_config){.polls = 1}, options);
    if (view != 0) {
        rig_rotate(r, (gw_rotation)(view % 4), view >= 4);
        (void)rig_flush(r);
    }
    r->seed = index;
    return r;
}

static void frames_send_only_what_changed(void **state) {
    for (size_t i = 0; i < COUNT(formats) * COUNT(panels) * 8; i++) {
        bool shadow = i % 5 != 0;
        rig *r = start(i, shadow ? SHADOW : 0);
        gw_rect bounds = gw_display_bounds(&r->display);
        buffer frame;
        allocate(&frame, i % COUNT(formats), bounds);
        draw(r, &frame, bounds);
        assert_ok(gw_display_present(&r->display, &frame.canvas, bounds));
        assert_glass(r);

        gw_rect spot = {9, 17, 2, 2};
        gw_draw_fill(&frame.canvas, spot, GW_INK_INVERT);
        for (int n = 0; n < 4; n++) {
            r->picture[17 + n / 2][9 + n % 2] ^= 255;
        }
        uint64_t before = gw_emulator_traffic(r->emulator).bytes;
        assert_ok(gw_display_present(&r->display, &frame.canvas, shadow ? bounds : spot));
        assert_glass(r);
        assert_in_range(gw_emulator_traffic(r->emulator).bytes - before, 4, 28);
        free(frame.canvas.pixels);
    }
}

static void the_screen_is_dark_outside_a_small_frame(void **state) {
    for (size_t i = 0; i < COUNT(formats) * COUNT(panels) * 2; i++) {
        rig *r = start(i, SHADOW);
        gw_rect area = rig_random_area(r);
        buffer frame;
        allocate(&frame, i % COUNT(formats), area);
        memset(r->picture, 0, sizeof r->picture);
        draw(r, &frame, area);
        gw_display_set_frame(&r->display, &frame.canvas);
        gw_display_invalidate(&r->display, area);
        (void)rig_flush(r);
        free(frame.canvas.pixels);
    }
}

/* Each tile overhangs its clip, and often the screen. Some flushes fail. */
static void tiles_replace_their_clip_and_keep_the_rest(void **state) {
    for (size_t i = 0; i < COUNT(formats) * COUNT(panels) * 8; i++) {
        rig *r = start(i, SHADOW);
        for (int round = 0; round < 10; round++) {
            gw_rect area = rig_random_area(r);
            int margin = round % 3 * 5;
            buffer tile;
            allocate(&tile, i % COUNT(formats),
                     (gw_rect){(int16_t)(area.x - margin), (int16_t)(area.y - margin),
                               (int16_t)(area.width + 2 * margin),
                               (int16_t)(area.height + margin)});
            gw_canvas_clip(&tile.canvas, area);
            draw(r, &tile, area);
            bool fails = round % 4 == 3;
            gw_emulator_fail(r->emulator, fails ? 1 : SIZE_MAX, 1);
            gw_status status = gw_display_present_tile(&r->display, &tile.canvas);
            free(tile.canvas.pixels);
            gw_emulator_fail(r->emulator, SIZE_MAX, 0);
            assert_true(status == GW_OK || (fails && status == GW_ERR_BUS));
            if (status != GW_OK) {
                assert_ok(gw_display_flush(&r->display));
            }
            assert_glass(r);
        }
        gw_emulator_lose_power(r->emulator);
        assert_ok(gw_display_restore(&r->display));
        assert_glass(r);
    }
}

static gw_status stalled(void *context) {
    return GW_PENDING;
}

static void a_tile_leaves_a_stalled_transfer_its_bytes(void **state) {
    for (size_t i = 0; i < COUNT(formats) * COUNT(panels); i++) {
        rig *r = start(i, SHADOW);
        gw_status (*poll)(void *) = r->bus->poll;
        gw_rect bounds = gw_display_bounds(&r->display);
        buffer tile;
        allocate(&tile, i % COUNT(formats), bounds);
        draw(r, &tile, bounds);
        gw_display_set_contrast(&r->display, 19);
        r->bus->poll = stalled;
        assert_status(gw_display_present_tile(&r->display, &tile.canvas), GW_ERR_TIMEOUT);
        free(tile.canvas.pixels);
        r->bus->poll = poll;
        (void)rig_flush(r);
    }
}

static void tiles_need_a_shadow(void **state) {
    rig *r = start(0, 0);
    buffer tile;
    allocate(&tile, 0, (gw_rect){0, 0, 8, 8});
    assert_status(gw_display_present_tile(&r->display, &tile.canvas), GW_ERR_MEMORY);
    free(tile.canvas.pixels);
    assert_int_equal(rig_flush(r), 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(frames_send_only_what_changed),
        cmocka_unit_test(the_screen_is_dark_outside_a_small_frame),
        cmocka_unit_test(tiles_replace_their_clip_and_keep_the_rest),
        cmocka_unit_test(a_tile_leaves_a_stalled_transfer_its_bytes),
        cmocka_unit_test(tiles_need_a_shadow),
    };
    return cmocka_run_group_tests(tests, NULL, rig_close);
}
