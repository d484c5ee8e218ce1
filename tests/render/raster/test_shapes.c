/* Shapes and masked images on a canvas. */
#include "tests/render/raster/shape_model.h"

#include "tests/render/raster/naive.h"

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
    assert_draws((gw_shape){GW_SHAPE_OVAL, .rect = {0, 0, 10, 4}}, 10,
                 "..######.."
                 "##......##"
                 "##......##"
                 "..######..");
    assert_draws((gw_shape){GW_SHAPE_RECT, .rect = {0, 0, 7, 5}, .thickness = 2}, 7,
                 "#######"
                 "#######"
                 "##...##"
                 "#######"
                 "#######");
    assert_draws((gw_shape){GW_SHAPE_LINE, .points = {{1, 1}, {5, 1}}, .thickness = 4}, 9,
                 ".######.."
                 "########."
                 "########."
                 ".######.."
                 ".........");
    static const gw_point crossing[] = {{0, 0}, {4, 4}, {4, 0}, {0, 4}};
    assert_draws((gw_shape){GW_SHAPE_POLYLINE, .vertices = crossing, .vertex_count = 4}, 5,
                 "#...#"
                 ".#.##"
                 "..#.#"
                 ".#.##"
                 "#...#");
    assert_draws((gw_shape){GW_SHAPE_POLYLINE, .vertices = NULL, .vertex_count = 4}, 3, "...");
    assert_draws((gw_shape){.kind = 99, .filled = true, .rect = {0, 0, 3, 1}}, 3, "...");
}

/* Inverting shows any pixel that is drawn twice, and setting takes another way for paths. */
static void random_shapes_equal_their_definitions(void **state) {
    uint64_t seed = 1;
    for (int round = 0; round < 12000; round++) {
        picture out;
        start(&out, (size_t)round % COUNT(formats));
        int margin = round % 3;
        gw_canvas_clip(&out.canvas, (gw_rect){(int16_t)margin, (int16_t)margin, 40, 33});
        gw_shape shape = random_shape(&seed, WIDTH, HEIGHT);
        gw_draw_shape(&out.canvas, &shape, round % 5 < 3 ? GW_INK_INVERT : GW_INK_SET);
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

/* Whatever the pen and the slope, the edges are within a pixel of where geometry puts them. */
static void thick_lines_are_as_thick_as_they_say(void **state) {
    uint64_t seed = 3;
    for (int thickness = 2; thickness <= UINT8_MAX; thickness++) {
        for (int round = 0; round < 4; round++) {
            gw_shape line = {GW_SHAPE_LINE, .thickness = (uint8_t)thickness};
            for (int i = 0; i < 2; i++) {
                line.points[i].x = (int16_t)random_between(&seed, -thickness, WIDTH + thickness);
                line.points[i].y = (int16_t)random_between(&seed, -thickness, HEIGHT + thickness);
            }
            picture out;
            start(&out, 0);
            gw_draw_shape(&out.canvas, &line, round == 0 ? GW_INK_INVERT : GW_INK_SET);
            double offset = thickness % 2 == 0 ? 0.5 : 0;
            for (int y = 0; y < HEIGHT; y++) {
                for (int x = 0; x < WIDTH; x++) {
                    double beyond =
                        distance_to_line(line.points[0], line.points[1], x - offset, y - offset) -
                        thickness / 2.0;
                    assert_true(gw_bitmap_pixel(&out.bitmap, x, y) != 0 ? beyond < 1 : beyond > -1);
                }
            }
        }
    }
}

static void an_oval_in_a_square_is_the_circle(void **state) {
    for (int16_t radius = 0; radius <= 18; radius++) {
        for (uint8_t thickness = 1; thickness <= 4; thickness++) {
            int16_t side = (int16_t)(2 * radius + 1);
            gw_shape shape = {GW_SHAPE_CIRCLE,    thickness == 4, {{radius, radius}},
                              {0, 0, side, side}, radius,         .thickness = thickness};
            picture out[2];
            for (int i = 0; i < 2; i++, shape.kind = GW_SHAPE_OVAL) {
                start(&out[i], 0);
                gw_draw_shape(&out[i].canvas, &shape, GW_INK_SET);
            }
            assert_memory_equal(out[0].pixels, out[1].pixels, sizeof out[0].pixels);
        }
    }
}

/* Draws by the call for the shape's own kind. False if it has none. */
static bool draw_by_kind(const gw_canvas *canvas, gw_shape shape, gw_ink ink) {
    if (shape.kind == GW_SHAPE_LINE && shape.thickness <= 1) {
        gw_draw_line(canvas, shape.points[0], shape.points[1], ink);
    } else if (shape.kind == GW_SHAPE_POLYLINE) {
        gw_draw_polyline(canvas, shape.vertices, shape.vertex_count, shape.thickness, ink);
    } else if (shape.kind == GW_SHAPE_RECT) {
        shape.kind = GW_SHAPE_ARC;
        gw_draw_box(canvas, &shape, ink);
    } else {
        return false;
    }
    return true;
}

static void every_call_applies_every_ink_once(void **state) {
    static const gw_ink inks[] = {GW_INK_SET, GW_INK_CLEAR, GW_INK_INVERT, GW_INK_GREY(7),
                                  GW_INK_GREY(8)};
    static const int fulls[] = {1, 1, 15, 255};
    uint64_t seed = 4;
    for (size_t round = 0; round < 2000; round++) {
        size_t format = round % COUNT(formats);
        gw_ink ink = inks[round % COUNT(inks)];
        gw_shape shape = random_shape(&seed, WIDTH, HEIGHT);
        picture before;
        picture out;
        start(&before, format);
        start(&out, format);
        for (size_t i = 0; i < sizeof out.pixels; i++) {
            out.pixels[i] = before.pixels[i] = (uint8_t)random_next(&seed);
        }
        if (!draw_by_kind(&out.canvas, shape, ink)) {
            gw_draw_shape(&out.canvas, &shape, ink);
        }
        int step = 255 / fulls[format];
        for (int at = 0; at < WIDTH * HEIGHT; at++) {
            int level = naive_pixel(&before.bitmap, at % WIDTH, at / WIDTH) / step;
            level = naive_ink(level, fulls[format], ink,
                              shape_covers(&shape, at % WIDTH, at / WIDTH) * 255);
            assert_int_equal(naive_pixel(&out.bitmap, at % WIDTH, at / WIDTH), level * step);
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
        cmocka_unit_test(thick_lines_are_as_thick_as_they_say),
        cmocka_unit_test(an_oval_in_a_square_is_the_circle),
        cmocka_unit_test(every_call_applies_every_ink_once),
        cmocka_unit_test(masked_images_are_opaque_just_under_their_mask),
        cmocka_unit_test(an_xbm_file_is_used_as_it_is),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
