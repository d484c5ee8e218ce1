/* Fills, and bitmaps of every packing and scale, into every format, against the naive model. */
#include "tests/render/raster/naive.h"

#include "render/raster/formats.h"

#define SIDE 48
#define WIDE_SIDE 150 /* Several chunks. */

typedef struct format_case {
    const gw_pixel_format *format;
    gw_packing packing;
    int full;
} format_case;

/* Pages as a processor of 8 bits draws them. */
static const gw_pixel_format narrow_pages = {.packing = GW_PACKING_PAGES,
                                             .bits = 1,
                                             .blits = 1U << GW_PACKING_PAGES,
                                             .fill = gw_narrow_fill,
                                             .blit = gw_narrow_blit,
                                             .stretch = gw_stretch_lit};

static const format_case formats[] = {{&narrow_pages, GW_PACKING_PAGES, 1},
                                      {&gw_pixels_pages, GW_PACKING_PAGES, 1},
                                      {&gw_pixels_rows, GW_PACKING_ROWS, 1},
                                      {&gw_pixels_grey4, GW_PACKING_GREY4, 15},
                                      {&gw_pixels_grey8, GW_PACKING_GREY8, 255}};

static gw_rect random_rect(uint64_t *seed, int least_size, int widest, bool on_pages) {
    gw_rect rect;
    rect.x = (int16_t)random_between(seed, -12, 20);
    rect.y = (int16_t)random_between(seed, -12, 20);
    rect.width = (int16_t)random_between(seed, least_size, widest);
    rect.height = (int16_t)random_between(seed, least_size, SIDE);
    if (on_pages) {
        rect.y = (int16_t)(rect.y / 8 * 8);
        rect.height = (int16_t)((rect.height + 7) / 8 * 8);
    }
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
        bytes[i] = random_between(seed, 0, 2) == 0 ? 0 : (uint8_t)random_next(seed);
    }
    return bytes;
}

static void check_one_drawing(uint64_t *seed, const format_case *target) {
    static const gw_ink inks[] = {GW_INK_SET,     GW_INK_CLEAR,   GW_INK_INVERT,  GW_INK_GREY(0),
                                  GW_INK_GREY(7), GW_INK_GREY(8), GW_INK_GREY(15)};
    gw_ink ink = inks[random_next(seed) % COUNT(inks)];
    int widest = random_between(seed, 0, 5) == 0 ? WIDE_SIDE : SIDE;
    bool on_pages = random_between(seed, 0, 2) == 0;
    gw_rect area = random_rect(seed, 1, widest, on_pages);
    gw_rect clip = random_rect(seed, -2, widest, on_pages);
    gw_rect shape = random_rect(seed, 1, widest, on_pages);
    bool is_fill = random_between(seed, 0, 3) == 0;
    bool is_glyph = !is_fill && random_between(seed, 0, 1);
    int scale = is_glyph ? random_between(seed, 1, random_between(seed, 0, 1) ? 3 : 16) : 1;
    size_t skew = random_next(seed) % 4;

    gw_bitmap after = {NULL, area.width, area.height, (uint8_t)target->packing};
    gw_bitmap before = after;
    gw_bitmap source = {NULL, shape.width, shape.height, (uint8_t)random_between(seed, 0, 5)};
    uint8_t *pixels = noise_for(seed, &after, skew);
    uint8_t *saved = noise_for(seed, &after, 0);
    uint8_t *source_pixels = noise_for(seed, &source, 0);
    after.pixels = pixels + skew;
    before.pixels = memcpy(saved, after.pixels, gw_bitmap_size(&after));
    source.pixels = source_pixels;

    gw_canvas canvas;
    assert_ok(gw_canvas_init(&canvas, target->format, area, pixels + skew, gw_bitmap_size(&after)));
    gw_canvas_clip(&canvas, clip);
    if (is_fill) {
        gw_draw_fill(&canvas, shape, ink);
    } else if (is_glyph) {
        shape = (gw_rect){(int16_t)(shape.x * scale), (int16_t)(shape.y * scale),
                          (int16_t)(shape.width * scale), (int16_t)(shape.height * scale)};
        gw_blit_scaled(&canvas, &source, shape.x, shape.y, scale, ink);
    } else {
        gw_draw_bitmap(&canvas, &source, (gw_point){shape.x, shape.y}, ink);
    }
    int step = 255 / target->full;
    for (int y = area.y; y < area.y + area.height; y++) {
        for (int x = area.x; x < area.x + area.width; x++) {
            int level = naive_pixel(&before, x - area.x, y - area.y) / step;
            if (holds(clip, x, y) && holds(shape, x, y)) {
                int coverage =
                    is_fill ? 255
                            : naive_pixel(&source, (x - shape.x) / scale, (y - shape.y) / scale);
                level = naive_ink(level, target->full, ink, coverage);
            }
            assert_int_equal(naive_pixel(&after, x - area.x, y - area.y), level * step);
            assert_int_equal(gw_bitmap_pixel(&after, x - area.x, y - area.y), level * step);
        }
    }
    free(pixels);
    free(saved);
    free(source_pixels);
}

static void drawing_equals_the_naive_model(void **state) {
    uint64_t seed = 1;
    for (size_t i = 0; i < 24000; i++) {
        check_one_drawing(&seed, &formats[i % COUNT(formats)]);
    }
}

static void a_canvas_without_enough_memory_draws_nothing(void **state) {
    uint8_t pixels[GW_PAGES_MEMORY(8, 9) - 1] = {0};
    gw_canvas canvas;
    assert_status(
        gw_canvas_init(&canvas, &gw_pixels_pages, (gw_rect){0, 0, 8, 9}, pixels, sizeof pixels),
        GW_ERR_MEMORY);
    gw_draw_fill(&canvas, (gw_rect){-100, -100, 300, 300}, GW_INK_SET);
    assert_memory_equal(pixels, (uint8_t[sizeof pixels]){0}, sizeof pixels);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(drawing_equals_the_naive_model),
        cmocka_unit_test(a_canvas_without_enough_memory_draws_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
