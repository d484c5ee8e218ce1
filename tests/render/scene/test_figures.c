/* What figures and images cost without a shadow, where damage alone decides; the test picture. */
#include "tests/render/scene/stage.h"

#include "tests/render/raster/shape_model.h"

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

/* Each step would take 400 bytes or more if all of the shape's box were sent. */
static void large_shapes_send_only_their_edges(void **state) {
    static const struct {
        gw_shape from, to;
        int most;
    } steps[] = {{{GW_SHAPE_LINE, .points = {{0, 0}, {120, 63}}},
                  {GW_SHAPE_LINE, .points = {{0, 0}, {123, 63}}},
                  200},
                 {{GW_SHAPE_OVAL, true, .rect = {4, 0, 100, 64}},
                  {GW_SHAPE_OVAL, true, .rect = {5, 0, 100, 64}},
                  300},
                 {{GW_SHAPE_RECT, .rect = {4, 0, 100, 64}, .radius = 5, .thickness = 2},
                  {GW_SHAPE_RECT, .rect = {4, 0, 101, 64}, .radius = 5, .thickness = 2},
                  100},
                 {{GW_SHAPE_RECT, true, .rect = {4, 20, 100, 44}},
                  {GW_SHAPE_RECT, true, .rect = {4, 19, 100, 45}},
                  110},
                 {{GW_SHAPE_ARC, true, {{64, 32}}, .radius = 30, .start = 355, .sweep = 90},
                  {GW_SHAPE_ARC, true, {{64, 32}}, .radius = 30, .start = 0, .sweep = 90},
                  100},
                 {{GW_SHAPE_TRIANGLE, true, .points = {{60, 0}, {0, 63}, {120, 50}}},
                  {GW_SHAPE_TRIANGLE, true, .points = {{61, 0}, {0, 63}, {120, 50}}},
                  390}};
    stage_open(&scene, &gw_panel_ssd1306_128x64, false, GW_ROTATE_0);
    for (size_t i = 0; i < COUNT(steps); i++) {
        gw_figure figure;
        gw_figure_init(&figure, &steps[i].from, GW_INK_SET);
        gw_display_add(&scene.display, &figure.node);
        assert_true(change(&figure, &steps[i].from) >= 400);
        assert_in_range(change(&figure, &steps[i].to), 1, steps[i].most);
        gw_node_remove(&figure.node);
    }
    stage_close(&scene);
}

static void nudge(gw_shape *shape, uint64_t *seed) {
    int16_t *const fields[] = {&shape->points[0].x, &shape->points[0].y, &shape->points[1].x,
                               &shape->points[2].y, &shape->rect.x,      &shape->rect.y,
                               &shape->rect.width,  &shape->rect.height, &shape->radius,
                               &shape->start,       &shape->sweep};
    int by = random_between(seed, 0, 3) == 0 ? random_between(seed, -400, 400)
                                             : random_between(seed, -4, 4);
    size_t choice = random_next(seed) % (COUNT(fields) + 4);
    if (choice < COUNT(fields)) {
        *fields[choice] = (int16_t)(*fields[choice] + by);
    } else if (choice < COUNT(fields) + 2) {
        /* The left or top side alone. */
        size_t side = 4 + choice - COUNT(fields);
        *fields[side] = (int16_t)(*fields[side] + by);
        *fields[side + 2] = (int16_t)(*fields[side + 2] - by);
    } else if (choice == COUNT(fields) + 2) {
        shape->thickness = (uint8_t)random_between(seed, 0, 9);
    } else {
        shape->filled = !shape->filled;
    }
}

/* A grey panel is sent by rows and pairs of columns, so too little damage is seldom hidden. */
static void any_change_of_a_shape_is_shown(void **state) {
    uint64_t seed = 5;
    gw_figure figure;
    stage_open(&scene, &gw_panel_weo128128a, false, GW_ROTATE_0);
    gw_figure_init(&figure, &(gw_shape){0}, GW_INK_SET);
    gw_display_add(&scene.display, &figure.node);
    for (int round = 0; round < 300; round++) {
        gw_shape shape = random_shape(&seed, 100, 100);
        for (int step = 0; step < 12; step++, nudge(&shape, &seed)) {
            (void)change(&figure, &shape);
        }
    }
    stage_close(&scene);
}

static void a_polyline_follows_its_points_and_forgets_old_ones(void **state) {
    gw_point *points = calloc(3, sizeof *points);
    gw_shape chart = {GW_SHAPE_POLYLINE, .vertices = points, .vertex_count = 3};
    gw_figure figure;
    points[1] = (gw_point){40, 30};
    points[2] = (gw_point){80, 0};
    stage_open(&scene, &gw_panel_ssd1306_128x64, false, GW_ROTATE_0);
    gw_figure_init(&figure, &chart, GW_INK_SET);
    gw_display_add(&scene.display, &figure.node);
    (void)stage_flush(&scene);
    points[1].x = 10; /* The box stays as it is. */
    assert_true(change(&figure, &chart) > 0);
    free(points);
    chart.vertices = (const gw_point[]){{5, 50}, {9, 60}, {90, 55}};
    (void)change(&figure, &chart);

    gw_shape box = {GW_SHAPE_CIRCLE, .rect = {3, 3, 20, 9}, .radius = 2};
    gw_box_figure_set(&figure, &box);
    gw_draw_box(&scene.expected, &box, GW_INK_SET);
    (void)stage_check(&scene);
    (void)change(&figure, &box); /* The same fields, now as a circle. */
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
            bool is_clear = x < glass.width * 3 / 4; /* Of the diagonal. */
            assert_true(!is_clear || (gw_bitmap_pixel(&glass, x, 2) != 0) == (x % 8 == 0));
            assert_true(!is_clear || (gw_bitmap_pixel(&glass, x, 5) != 0) == (x % 32 == 0) ||
                        glass.height < 40);
        }
        for (int y = 0; y < glass.height; y++) {
            assert_true(gw_bitmap_pixel(&glass, 0, y) &&
                        gw_bitmap_pixel(&glass, glass.width - 1, y));
        }
        for (int level = 0; level < 16 && gw_panel_bits(panel) == 4; level++) {
            assert_int_equal(gw_bitmap_pixel(&glass, glass.width / 2 - 4 + glass.width / 32 * level,
                                             glass.height - 8),
                             17 * level);
        }
        stage_close(&scene);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_changed_shape_sends_only_the_difference),
        cmocka_unit_test(large_shapes_send_only_their_edges),
        cmocka_unit_test(any_change_of_a_shape_is_shown),
        cmocka_unit_test(a_polyline_follows_its_points_and_forgets_old_ones),
        cmocka_unit_test(shapes_larger_than_any_box_still_show),
        cmocka_unit_test(an_image_sends_its_own_box),
        cmocka_unit_test(the_test_picture_has_its_border_rulers_and_greys),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
