/* Drawing in colour, against a model in floating point that works a channel at a time. */
#include "tests/render/raster/naive.h"

#include "render/raster/raster.h"

#include <math.h>

#define SIDE 40

static const int shifts[] = {11, 5, 0};
static const int brightest[] = {31, 63, 31};

static int channel(unsigned pixel, int index) {
    return (int)(pixel >> shifts[index]) & brightest[index];
}

static unsigned color_at(const gw_bitmap *bitmap, int x, int y) {
    const uint8_t *at = bitmap->pixels + 2 * (size_t)(y * bitmap->width + x);
    return bitmap->packing == GW_PACKING_RGB565_BE ? at[0] * 256U + at[1] : at[1] * 256U + at[0];
}

static double inked(int old, int color, int background, int most, gw_ink ink) {
    if (ink == GW_INK_INVERT) {
        return fmin(fmax(color + background - old, 0), most);
    }
    double share = ink == GW_INK_SET ? 1 : ink == GW_INK_CLEAR ? 0 : (ink & 15) / 15.0;
    return background + (color - background) * share;
}

static gw_rect random_rect(uint64_t *seed, int least_size) {
    gw_rect rect;
    rect.x = (int16_t)random_between(seed, -12, 20);
    rect.y = (int16_t)random_between(seed, -12, 20);
    rect.width = (int16_t)random_between(seed, least_size, SIDE);
    rect.height = (int16_t)random_between(seed, least_size, SIDE);
    return rect;
}

static bool holds(gw_rect rect, int x, int y) {
    return x >= rect.x && x < rect.x + rect.width && y >= rect.y && y < rect.y + rect.height;
}

/* Exactly as large as it must be, so that the sanitizer sees any access past its end. */
static uint8_t *noise_for(uint64_t *seed, const gw_bitmap *bitmap, size_t skew) {
    size_t size = gw_bitmap_size(bitmap) + skew;
    uint8_t *bytes = malloc(size);
    for (size_t i = 0; i < size; i++) {
        int kind = random_between(seed, 0, 3);
        bytes[i] = kind == 0 ? 0 : kind == 1 ? 0xFF : (uint8_t)random_next(seed);
    }
    return bytes;
}

typedef struct drawing {
    unsigned color, background;
    gw_ink ink;
} drawing;

/* A blend is in 32nds, so it may be out by a 64th of the distance, and by rounding. */
static void check_pixel(const drawing *how, unsigned before, unsigned after, int coverage) {
    for (int i = 0; i < 3; i++) {
        int old = channel(before, i);
        double target =
            inked(old, channel(how->color, i), channel(how->background, i), brightest[i], how->ink);
        int blends = (coverage % 255 != 0) + (coverage != 0 && how->ink >= GW_INK_GREY(0));
        double error = fabs(channel(after, i) - (old + (target - old) * coverage / 255));
        assert_true(error <= blends * (0.5 + brightest[i] / 60.0));
    }
}

static void check_one_drawing(uint64_t *seed, const gw_pixel_format *format) {
    static const gw_ink inks[] = {GW_INK_SET,     GW_INK_SET,     GW_INK_CLEAR,   GW_INK_INVERT,
                                  GW_INK_GREY(0), GW_INK_GREY(7), GW_INK_GREY(15)};
    drawing how;
    how.color = random_next(seed) & 0xFFFF;
    how.background = random_next(seed) & 0xFFFF;
    how.ink = inks[random_next(seed) % COUNT(inks)];
    gw_rect area = random_rect(seed, 1);
    gw_rect clip = random_rect(seed, -2);
    gw_rect shape = random_rect(seed, 1);
    gw_bitmap source = {NULL, shape.width, shape.height,
                        (uint8_t)random_between(seed, 0, GW_PACKING_RGB565_LE)};
    bool is_fill = random_between(seed, 0, 4) == 0;
    bool is_copy = !is_fill && source.packing >= GW_PACKING_RGB565_BE;
    int scale = is_fill || is_copy ? 0 : random_between(seed, 0, 2); /* 0 is not as a glyph. */
    size_t skew = random_next(seed) % 4;

    gw_bitmap after = {NULL, area.width, area.height, format->packing};
    gw_bitmap before = after;
    uint8_t *pixels = noise_for(seed, &after, skew);
    uint8_t *saved = noise_for(seed, &after, 0);
    uint8_t *source_pixels = noise_for(seed, &source, 0);
    after.pixels = pixels + skew;
    before.pixels = memcpy(saved, after.pixels, gw_bitmap_size(&after));
    source.pixels = source_pixels;

    gw_canvas canvas;
    assert_ok(gw_canvas_init(&canvas, format, area, pixels + skew, gw_bitmap_size(&after)));
    gw_canvas_clip(&canvas, clip);
    gw_canvas_set_color(&canvas, GW_RGB565(how.color));
    gw_canvas_set_background(&canvas, GW_RGB565(how.background));
    if (is_fill) {
        gw_draw_fill(&canvas, shape, how.ink);
    } else if (scale != 0) {
        gw_blit_scaled(&canvas, &source, shape.x, shape.y, scale, how.ink);
        shape = (gw_rect){shape.x, shape.y, (int16_t)(shape.width * scale),
                          (int16_t)(shape.height * scale)};
    } else {
        gw_draw_bitmap(&canvas, &source, (gw_point){shape.x, shape.y}, how.ink);
    }
    scale += scale == 0;
    for (int y = area.y; y < area.y + area.height; y++) {
        for (int x = area.x; x < area.x + area.width; x++) {
            unsigned old = color_at(&before, x - area.x, y - area.y);
            unsigned got = color_at(&after, x - area.x, y - area.y);
            if (!holds(clip, x, y) || !holds(shape, x, y)) {
                assert_int_equal(got, old);
            } else if (is_copy) {
                assert_int_equal(got, color_at(&source, x - shape.x, y - shape.y));
            } else {
                check_pixel(
                    &how, old, got,
                    is_fill ? 255
                            : naive_pixel(&source, (x - shape.x) / scale, (y - shape.y) / scale));
            }
        }
    }
    free(pixels);
    free(saved);
    free(source_pixels);
}

static void drawing_equals_the_model_in_both_orders(void **state) {
    uint64_t seed = 1;
    for (size_t i = 0; i < 12000; i++) {
        check_one_drawing(&seed, i % 2 ? &gw_pixels_rgb565_be : &gw_pixels_rgb565_le);
    }
}

static gw_canvas canvas_of(const gw_pixel_format *format, uint8_t *pixels, size_t size) {
    gw_canvas canvas;
    memset(pixels, 0, size);
    assert_ok(gw_canvas_init(&canvas, format, (gw_rect){0, 0, SIDE, SIDE}, pixels, size));
    return canvas;
}

/* test_shapes.c holds the 1-bit shapes to their geometry. */
static void shapes_in_the_default_colors_are_those_of_one_bit(void **state) {
    static uint8_t mono[GW_PAGES_MEMORY(SIDE, SIDE)];
    static uint8_t color[GW_ROWS_MEMORY(SIDE, SIDE, 16)];
    uint64_t seed = 2;
    for (int round = 0; round < 400; round++) {
        gw_canvas canvases[] = {canvas_of(&gw_pixels_pages, mono, sizeof mono),
                                canvas_of(&gw_pixels_rgb565_be, color, sizeof color)};
        for (int i = 0; i < 4; i++) {
            gw_shape shape = {.kind = (uint8_t)random_between(&seed, 0, GW_SHAPE_POLYLINE),
                              .vertex_count = 3};
            for (size_t j = 0; j < COUNT(shape.points); j++) {
                shape.rect = random_rect(&seed, 1);
                shape.points[j] =
                    (gw_point){(int16_t)(shape.rect.x * 3), (int16_t)(shape.rect.y * 3)};
            }
            shape.vertices = shape.points;
            shape.filled = random_between(&seed, 0, 1);
            shape.radius = (int16_t)random_between(&seed, 0, 20);
            shape.sweep = (int16_t)random_between(&seed, -360, 360);
            shape.thickness = (uint8_t)random_between(&seed, 0, 2);
            gw_ink ink = (gw_ink)random_between(&seed, GW_INK_SET, GW_INK_INVERT);
            gw_draw_shape(&canvases[0], &shape, ink);
            gw_draw_shape(&canvases[1], &shape, ink);
        }
        for (int i = 0; i < SIDE * SIDE; i++) {
            assert_int_equal(
                color_at(&(gw_bitmap){color, SIDE, SIDE, GW_PACKING_RGB565_BE}, i % SIDE, i / SIDE),
                257 * naive_pixel(&(gw_bitmap){mono, SIDE, SIDE, GW_PACKING_PAGES}, i % SIDE,
                                  i / SIDE));
        }
    }
}

/* The weights are those of ITU-R BT.601. */
static void a_color_picture_is_its_brightness_on_other_canvases(void **state) {
    static uint8_t grey[GW_ROWS_MEMORY(SIDE, SIDE, 8)];
    static uint8_t mono[GW_PAGES_MEMORY(SIDE, SIDE)];
    static const double weights[] = {0.299, 0.587, 0.114};
    uint64_t seed = 3;
    for (int packing = GW_PACKING_RGB565_BE; packing <= GW_PACKING_RGB565_LE; packing++) {
        gw_bitmap picture = {NULL, SIDE - 3, SIDE - 1, (uint8_t)packing};
        uint8_t *pixels = noise_for(&seed, &picture, 0);
        picture.pixels = pixels;
        gw_canvas canvases[] = {canvas_of(&gw_pixels_grey8, grey, sizeof grey),
                                canvas_of(&gw_pixels_pages, mono, sizeof mono)};
        gw_draw_bitmap(&canvases[0], &picture, (gw_point){3, 1}, GW_INK_SET);
        gw_draw_bitmap(&canvases[1], &picture, (gw_point){3, 1}, GW_INK_SET);
        for (int i = 0; i < picture.width * picture.height; i++) {
            int x = i % picture.width;
            int y = i / picture.width;
            double expected = 0;
            for (int j = 0; j < 3; j++) {
                expected += 255 * weights[j] * channel(color_at(&picture, x, y), j) / brightest[j];
            }
            int level = grey[(y + 1) * SIDE + x + 3];
            assert_true(fabs(level - expected) < 1);
            assert_int_equal(gw_bitmap_pixel(&picture, x, y), level);
            assert_int_equal(
                naive_pixel(&(gw_bitmap){mono, SIDE, SIDE, GW_PACKING_PAGES}, x + 3, y + 1),
                level >= 128 ? 255 : 0);
        }
        free(pixels);
    }
}

static void a_mask_cuts_a_color_picture_out(void **state) {
    static const uint8_t red_green_blue[] = {0xF8, 0x00, 0x07, 0xE0, 0x00, 0x1F};
    static const uint8_t outer_two[] = {0xA0};
    uint8_t pixels[6] = {1, 2, 3, 4, 5, 6};
    gw_canvas canvas;
    assert_ok(gw_canvas_init(&canvas, &gw_pixels_rgb565_le, (gw_rect){0, 0, 3, 1}, pixels,
                             sizeof pixels));
    gw_draw_image(&canvas, &(gw_bitmap){red_green_blue, 3, 1, GW_PACKING_RGB565_BE},
                  &(gw_bitmap){outer_two, 3, 1, GW_PACKING_ROWS}, (gw_point){0, 0}, GW_INK_SET);
    assert_memory_equal(pixels, ((uint8_t[]){0x00, 0xF8, 3, 4, 0x1F, 0x00}), sizeof pixels);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(drawing_equals_the_model_in_both_orders),
        cmocka_unit_test(shapes_in_the_default_colors_are_those_of_one_bit),
        cmocka_unit_test(a_color_picture_is_its_brightness_on_other_canvases),
        cmocka_unit_test(a_mask_cuts_a_color_picture_out),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
