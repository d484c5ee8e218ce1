/* Shapes and masked images on a canvas. */
#include "tests/render/raster/shape_model.h"

#define WIDTH 45
#define HEIGHT 37

static const struct {
    const gw_pixel_format *format;
    uint8_t packing;
} formats[] = {{&gw_pixels_pages, GW_PACKING_PAGES},
               {&gw_pixels_rows, GW_PACKING_ROWS},
               {&gw_pixels_grey4, GW_PACKING_GREY4},
               {&gw_pixels_grey8, GW_PACKING_GREY8}};

typedef struct picture {
    uint8_t pixels[WIDTH * HEIGHT];
    gw_canvas canvas;
    gw_bitmap bitmap;
} picture;

static void start(picture *self, size_t format) {
    memset(self->pixels, 0, sizeof self->pixels);
    self->bitmap = (gw_bitmap){self->pixels, WIDTH, HEIGHT, formats[format].packing};
    assert_ok(gw_canvas_init(&self->canvas, formats[format].format, (gw_rect){0, 0, WIDTH, HEIGHT},
                             self->pixels, sizeof self->pixels));
}

static void assert_draws(gw_shape shape, int width, const char *expected) {
    picture out;
    char actual[100] = "";
    start(&out, 0);
    gw_draw_shape(&out.canvas, &shape, GW_INK_INVERT);
    for (int i = 0; expected[i] != '\0'; i++) {
        actual[i] = gw_bitmap_pixel(&out.bitmap, i % width, i / width) != 0 ? '#' : '.';
    }
    assert_string_equal(actual, expected);
}

static void small_shapes_look_right(void **state) {
    assert_draws((gw_shape){GW_SHAPE_LINE, .points = {{5, 1}, {0, 0}}}, 7,
                 "###...."
                 "...###.");
    assert_draws((gw_shape){GW_SHAPE_CIRCLE, .points = {{2, 2}}, .radius = 2}, 5,
                 ".###."
                 "#...#"
                 "#...#"
                 "#...#"
                 ".###.");
    assert_draws((gw_shape){GW_SHAPE_RECT, .rect = {0, 0, 6, 3}, .radius = 9}, 6,
                 ".####."
                 "#....#"
                 ".####.");
    assert_draws((gw_shape){GW_SHAPE_ARC, true, {{2, 2}}, .radius = 2, .sweep = 90}, 5,
                 "....."
                 "....."
                 "..###"
                 "..###"
                 "..##.");
    assert_draws((gw_shape){GW_SHAPE_ARC, false, {{2, 2}}, .radius = 2, .sweep = -180}, 5,
                 ".###."
                 "#...#"
                 "#...#"
                 ".....");
    assert_draws((gw_shape){GW_SHAPE_TRIANGLE, true, .points = {{2, 0}, {0, 2}, {4, 2}}}, 5,
                 "..#.."
                 ".###."
                 "#####");
    assert_draws((gw_shape){.kind = 99, .filled = true, .rect = {0, 0, 3, 1}}, 3, "...");
}

/* Inverting shows any pixel that is drawn twice. */
static void random_shapes_equal_their_definitions(void **state) {
    uint64_t seed = 1;
    for (int round = 0; round < 6000; round++) {
        picture out;
        start(&out, (size_t)round % COUNT(formats));
        int margin = round % 3;
        gw_canvas_clip(&out.canvas, (gw_rect){(int16_t)margin, (int16_t)margin, 40, 33});
        gw_shape shape = random_shape(&seed, WIDTH, HEIGHT);
        gw_draw_shape(&out.canvas, &shape, GW_INK_INVERT);
        for (int at = 0; at < WIDTH * HEIGHT; at++) {
            int x = at % WIDTH;
            int y = at / WIDTH;
            bool in_clip = x >= margin && x < margin + 40 && y >= margin && y < margin + 33;
            if (gw_bitmap_pixel(&out.bitmap, x, y) !=
                (in_clip && shape_covers(&shape, x, y)) * 255) {
                fail_msg("round %d: kind %d differs at %d, %d", round, shape.kind, x, y);
            }
        }
    }
}

static gw_bitmap random_bitmap(uint64_t *seed, uint8_t *pixels, size_t size, int last_packing) {
    for (size_t i = 0; i < size; i++) {
        pixels[i] = (uint8_t)random_next(seed);
    }
    gw_bitmap bitmap = {pixels, .packing = (uint8_t)random_between(seed, 0, last_packing)};
    bitmap.width = (int16_t)random_between(seed, 0, 50);
    bitmap.height = (int16_t)random_between(seed, 0, 20);
    return bitmap;
}

static int masked_level(int old, int lit, gw_ink ink) {
    if (ink == GW_INK_INVERT) {
        return lit >= 128 ? 255 - old : old;
    }
    return ink == GW_INK_SET ? lit : 255 - lit;
}

static void masked_images_are_opaque_just_under_their_mask(void **state) {
    uint64_t seed = 2;
    for (int round = 0; round < 1200; round++) {
        uint8_t pixels[2][1000];
        size_t format = (size_t)round % COUNT(formats);
        gw_ink ink = (gw_ink)(round % 3);
        int last = ink == GW_INK_INVERT ? GW_PACKING_XBM : GW_PACKING_GREY4;
        gw_bitmap bitmap = random_bitmap(&seed, pixels[0], 1000, last);
        gw_bitmap mask = random_bitmap(&seed, pixels[1], 1000, GW_PACKING_GREY8);
        gw_point at = random_shape(&seed, 20, 20).points[0];
        picture out;
        start(&out, format);
        gw_draw_fill(&out.canvas, (gw_rect){0, 0, 20, HEIGHT}, GW_INK_SET);
        gw_draw_image(&out.canvas, &bitmap, &mask, at, ink);
        for (int i = 0; i < WIDTH * HEIGHT; i++) {
            int x = i % WIDTH - at.x;
            int y = i / WIDTH - at.y;
            int level = i % WIDTH < 20 ? 255 : 0;
            if (gw_bitmap_pixel(&mask, x, y) >= 128 && x < bitmap.width && y < bitmap.height) {
                level = masked_level(level, gw_bitmap_pixel(&bitmap, x, y), ink);
            }
            assert_int_equal(gw_bitmap_pixel(&out.bitmap, i % WIDTH, i / WIDTH),
                             format < 2 ? (level >= 128) * 255 : level);
        }
    }
}

#define arrow_width 3
#define arrow_height 2

static void an_xbm_file_is_used_as_it_is(void **state) {
    static const char arrow_bits[] = {0x01, 0x06};
    static const gw_bitmap arrow = GW_XBM(arrow);
    picture out;
    start(&out, 0);
    gw_draw_image(&out.canvas, &arrow, NULL, (gw_point){1, 0}, GW_INK_SET);
    assert_memory_equal(out.pixels, "\x00\x01\x02\x02\x00", 5);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(small_shapes_look_right),
        cmocka_unit_test(random_shapes_equal_their_definitions),
        cmocka_unit_test(masked_images_are_opaque_just_under_their_mask),
        cmocka_unit_test(an_xbm_file_is_used_as_it_is),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
