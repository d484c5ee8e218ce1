/* What figures and images cost without a shadow, where damage alone decides; the test picture. */
#include "tests/render/scene/stage.h"

static stage scene;

static int change(gw_figure *figure, const gw_shape *shape) {
    gw_figure_set(figure, shape);
    gw_draw_shape(&scene.expected, shape, GW_INK_SET);
    return stage_check(&scene);
}

static void a_changed_shape_sends_only_the_difference(void **state) {
    gw_figure figure;
    gw_shape bar = {GW_SHAPE_RECT, true, .rect = {4, 8, 100, 8}};
    gw_shape gauge = {GW_SHAPE_ARC, false, {{64, 32}}, .radius = 30, .start = 135, .sweep = 200};
    stage_open(&scene, &gw_panel_ssd1306_128x64, false, GW_ROTATE_0);
    gw_figure_init(&figure, &bar, GW_INK_SET);
    gw_display_add(&scene.display, &figure.node);
    assert_in_range(change(&figure, &bar), 100, 106);
    assert_int_equal(change(&figure, &bar), 0);
    bar.rect.width++;
    assert_in_range(change(&figure, &bar), 1, 7);
    (void)change(&figure, &gauge);
    gauge.sweep += 4;
    assert_in_range(change(&figure, &gauge), 1, 16);
    gw_node_move(&figure.node, (gw_point){-5, 9});
    (void)stage_flush(&scene);
    (void)change(&figure, &gauge);
    stage_close(&scene);
}

static void shapes_larger_than_any_box_still_show(void **state) {
    static const gw_shape shapes[] = {
        {GW_SHAPE_LINE, .points = {{INT16_MIN, INT16_MIN}, {INT16_MAX, INT16_MAX}}},
        {GW_SHAPE_CIRCLE, true, {{-32700, 20}}, .radius = INT16_MAX},
        {GW_SHAPE_TRIANGLE, true, .points = {{INT16_MIN, 0}, {INT16_MAX, 60}, {0, INT16_MAX}}},
        {GW_SHAPE_RECT, true, .rect = {INT16_MAX, INT16_MAX, INT16_MAX, INT16_MAX}}};
    gw_figure figure;
    stage_open(&scene, &gw_panel_weo128128a, false, GW_ROTATE_0);
    gw_figure_init(&figure, &(gw_shape){GW_SHAPE_CIRCLE, .radius = -1}, GW_INK_SET);
    gw_display_add(&scene.display, &figure.node);
    for (size_t i = 0; i < COUNT(shapes); i++) {
        assert_true(change(&figure, &shapes[i]) > 0);
    }
    stage_close(&scene);
}

static void an_image_sends_its_own_box(void **state) {
    static const uint8_t pixels[] = {0xFF, 0x81, 0x81, 0xFF};
    static const gw_bitmap icon = {pixels, 4, 8, GW_PACKING_PAGES};
    gw_image image;
    stage_open(&scene, &gw_panel_ssd1306_128x64, false, GW_ROTATE_0);
    gw_image_init(&image, NULL, NULL, (gw_point){50, 16});
    gw_display_add(&scene.display, &image.node);
    assert_int_equal(stage_check(&scene), 0);
    gw_image_set(&image, &icon, NULL);
    gw_draw_bitmap(&scene.expected, &icon, (gw_point){50, 16}, GW_INK_SET);
    assert_in_range(stage_check(&scene), 4, 10);
    stage_close(&scene);
}

static void the_test_picture_has_its_border_rulers_and_greys(void **state) {
    const gw_panel *panel;
    for (size_t i = 0; (panel = gw_panel_at(i)) != NULL; i++) {
        stage_open(&scene, panel, true, GW_ROTATE_0);
        gw_display_set_painter(&scene.display, gw_paint_test_picture, &scene.display);
        (void)stage_flush(&scene);
        gw_bitmap glass = gw_emulator_glass(scene.emulator);
        for (int x = 0; x < glass.width; x++) {
            assert_true(gw_bitmap_pixel(&glass, x, 0) &&
                        gw_bitmap_pixel(&glass, x, glass.height - 1));
            assert_true(x > 100 || (gw_bitmap_pixel(&glass, x, 2) != 0) == (x % 8 == 0));
            assert_true(x > 100 || (gw_bitmap_pixel(&glass, x, 5) != 0) == (x % 32 == 0) ||
                        glass.height < 40);
        }
        for (int y = 0; y < glass.height; y++) {
            assert_true(gw_bitmap_pixel(&glass, 0, y) &&
                        gw_bitmap_pixel(&glass, glass.width - 1, y));
        }
        for (int level = 0; level < 16 && gw_panel_bits(panel) == 4; level++) {
            assert_int_equal(gw_bitmap_pixel(&glass, 60 + 4 * level, 120), 17 * level);
        }
        stage_close(&scene);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_changed_shape_sends_only_the_difference),
        cmocka_unit_test(shapes_larger_than_any_box_still_show),
        cmocka_unit_test(an_image_sends_its_own_box),
        cmocka_unit_test(the_test_picture_has_its_border_rulers_and_greys),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
