/* gw_emulator_save_png(), read back by libpng. */
#include "tests/support/command.h"

#include <glyphwire/glyphwire.h>
#include <glyphwire/hosted/emulator.h>

#include <png.h>

static const gw_rect corner = {1, 2, 5, 3};

static void assert_upright(const gw_panel *panel, gw_rotation rotation, const char *ink,
                           const char *background) {
    static uint8_t memory[GW_DISPLAY_MEMORY(128, 296, 16)];
    static uint8_t rgb[3 * 128 * 296];
    gw_emulator *emulator;
    gw_display display;
    gw_node fill;
    assert_ok(gw_emulator_open(&emulator, &(gw_emulator_config){.panel = panel->name}, NULL));
    assert_ok(gw_display_init(&display, &(gw_display_config){.panel = panel,
                                                             .bus = gw_emulator_bus(emulator),
                                                             .memory = memory,
                                                             .memory_size = sizeof memory}));
    gw_display_set_rotation(&display, rotation, false);
    gw_fill_init(&fill, corner, GW_INK_SET);
    gw_node_set_color(&fill, GW_RGB(255, 0, 0));
    gw_display_add(&display, &fill);
    assert_ok(gw_display_flush(&display));
    assert_ok(gw_emulator_save_png(emulator, "a.png", rotation, NULL));
    gw_emulator_close(emulator);

    const gw_rect bounds = gw_display_bounds(&display);
    png_image png = {.version = PNG_IMAGE_VERSION};
    assert_true(png_image_begin_read_from_file(&png, "a.png"));
    assert_int_equal(png.width, bounds.width);
    assert_int_equal(png.height, bounds.height);
    assert_int_equal(png.format, PNG_FORMAT_RGB);
    assert_true(png_image_finish_read(&png, NULL, rgb, 0, NULL));
    for (int i = 0; i < bounds.width * bounds.height; i++) {
        const int x = i % bounds.width - corner.x;
        const int y = i / bounds.width - corner.y;
        const bool is_ink = x >= 0 && x < corner.width && y >= 0 && y < corner.height;
        assert_memory_equal(rgb + 3 * i, is_ink ? ink : background, 3);
    }
}

static void the_picture_is_upright_and_as_the_eye_sees_it(void **state) {
    for (int turns = 0; turns < 4; turns++) {
        assert_upright(&gw_panel_st7735_80x160, (gw_rotation)turns, "\xFF\0\0", "\0\0\0");
        assert_upright(&gw_panel_ssd1680_128x296, (gw_rotation)turns, "\0\0\0", "\xFF\xFF\xFF");
    }
}

static void failures_are_explained(void **state) {
    gw_emulator *emulator;
    gw_error error;
    assert_ok(gw_emulator_open(&emulator, &(gw_emulator_config){.panel = "ssd1306-64x32"}, NULL));
    assert_int_equal(gw_emulator_save_png(emulator, "no/a.png", GW_ROTATE_0, &error), GW_ERR_IO);
    assert_contains(error.message, "no/a.png: No such file");
    assert_int_equal(gw_emulator_save_png(emulator, "a.png", (gw_rotation)90, &error),
                     GW_ERR_ARGUMENT);
    gw_emulator_close(emulator);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_picture_is_upright_and_as_the_eye_sees_it),
        cmocka_unit_test(failures_are_explained),
    };
    return cmocka_run_group_tests(tests, scratch_enter, scratch_leave);
}
