/* A canvas of runs, and one with a stride, must get the picture that a plain one does. */
#include "tests/support/test.h"

enum { LEFT = -7, TOP = 5, WIDTH = 90, HEIGHT = 50 };

static const gw_rect area = {LEFT, TOP, WIDTH, HEIGHT};

typedef struct sheet {
    uint8_t grey[HEIGHT][WIDTH];
    gw_color color[HEIGHT][WIDTH];
    int runs;
} sheet;

static void take_run(void *context, const gw_pixel_run *run) {
    sheet *to = context;
    assert_true(run->width > 0 && run->coverage > 0);
    assert_true(run->x >= LEFT && run->x + run->width <= LEFT + WIDTH);
    assert_in_range(run->y, TOP, TOP + HEIGHT - 1);
    to->runs++;
    for (int32_t x = run->x; x < run->x + run->width; x++) {
        uint8_t *pixel = &to->grey[run->y - TOP][x - LEFT];
        int goal = run->ink == GW_INK_SET      ? 255
                   : run->ink == GW_INK_CLEAR  ? 0
                   : run->ink == GW_INK_INVERT ? 255 - *pixel
                                               : 17 * (run->ink & 15);
        *pixel = (uint8_t)((*pixel * (255 - run->coverage) + goal * run->coverage + 127) / 255);
        to->color[run->y - TOP][x - LEFT] = run->color;
    }
}

static void draw_something(const gw_canvas *canvas, uint64_t seed) {
    static const gw_ink inks[] = {GW_INK_SET, GW_INK_CLEAR, GW_INK_INVERT, GW_INK_GREY(9)};
    uint8_t noise[40 * 40];
    for (size_t i = 0; i < sizeof noise; i++) {
        noise[i] = (uint8_t)random_next(&seed);
    }
    gw_pack pack;
    gw_font_sans_12_open(&pack);
    const gw_ink ink = inks[random_between(&seed, 0, 3)];
    const gw_rect box = {
        (int16_t)random_between(&seed, -30, 80), (int16_t)random_between(&seed, -20, 50),
        (int16_t)random_between(&seed, 1, 40), (int16_t)random_between(&seed, 1, 40)};
    const gw_point at = {box.x, box.y};
    const gw_style style = {.scale = random_between(&seed, 1, 3),
                            .spans = &(gw_span){1, 3, .inverse = true, .underline = true},
                            .span_count = 1};
    const gw_text text = {.string = "Жук jump", .font = &pack.font, .style = &style, .box = box};
    const gw_bitmap bitmap = {noise, box.width, box.height,
                              random_between(&seed, 0, GW_PACKING_GREY8)};
    switch (random_between(&seed, 0, 5)) {
    case 0:
        gw_draw_fill(canvas, box, ink);
        break;
    case 1:
        gw_draw_bitmap(canvas, &bitmap, at, ink);
        break;
    case 2:
        gw_draw_image(canvas, &bitmap, &(gw_bitmap){noise + 9, 30, 30, GW_PACKING_XBM}, at, ink);
        break;
    case 3:
        gw_draw_line(canvas, at, (gw_point){box.width, box.height}, ink);
        break;
    case 4:
        assert_ok(gw_text_draw(&text, canvas, ink));
        break;
    default:
        assert_ok(gw_text_draw_turned(&text, canvas, ink, random_between(&seed, 1, 3)));
    }
}

static void runs_add_up_to_the_picture_on_a_grey_canvas(void **state) {
    static sheet drawn;
    static uint8_t expected[HEIGHT][WIDTH];
    const gw_run_sink sink = {take_run, &drawn};
    gw_canvas runs;
    gw_canvas grey;
    gw_canvas_init_runs(&runs, area, &sink);
    assert_ok(gw_canvas_init(&grey, &gw_pixels_grey8, area, expected[0], sizeof expected));
    for (uint64_t seed = 1; seed <= 1000; seed++) {
        draw_something(&runs, seed);
        draw_something(&grey, seed);
        for (int i = 0; i < WIDTH * HEIGHT; i++) { /* The two may round differently. */
            assert_true(abs(drawn.grey[i / WIDTH][i % WIDTH] - expected[i / WIDTH][i % WIDTH]) <=
                        1);
        }
        memcpy(drawn.grey, expected, sizeof expected);
    }
    assert_true(drawn.runs > 10000);
}

static void a_run_has_the_colour_of_its_ink_or_picture(void **state) {
    static const uint8_t pixels[] = {0xF8, 0x00, 0xF8, 0x00, 0x00, 0x1F};
    static sheet drawn;
    const gw_run_sink sink = {take_run, &drawn};
    gw_canvas canvas;
    gw_canvas_init_runs(&canvas, area, &sink);
    gw_draw_fill(&canvas, (gw_rect){LEFT, TOP, 1, 1}, GW_INK_SET);
    gw_canvas_set_color(&canvas, GW_RGB(0, 255, 0));
    gw_canvas_set_background(&canvas, GW_RGB565(0x1234));
    gw_draw_fill(&canvas, (gw_rect){LEFT + 1, TOP, 1, 1}, GW_INK_SET);
    gw_draw_fill(&canvas, (gw_rect){LEFT + 2, TOP, 1, 1}, GW_INK_CLEAR);
    gw_draw_bitmap(&canvas, &(gw_bitmap){pixels, 3, 1, GW_PACKING_RGB565_BE},
                   (gw_point){LEFT + 3, TOP}, GW_INK_SET);
    gw_draw_bitmap(&canvas, &(gw_bitmap){pixels, 1, 1, GW_PACKING_RGB565_LE},
                   (gw_point){LEFT + 6, TOP}, GW_INK_SET);
    static const uint16_t expected[] = {0xFFFF, 0x07E0, 0x1234, 0xF800, 0xF800, 0x001F, 0x00F8};
    for (size_t x = 0; x < COUNT(expected); x++) {
        assert_int_equal(drawn.color[0][x], GW_RGB565(expected[x]));
    }
    assert_int_equal(drawn.runs, 6);
}

static void a_stride_moves_the_rows_and_spares_the_padding(void **state) {
    const gw_pixel_format *formats[] = {&gw_pixels_pages, &gw_pixels_rows, &gw_pixels_grey4,
                                        &gw_pixels_grey8, &gw_pixels_rgb565_be};
    for (size_t i = 0; i < COUNT(formats); i++) {
        uint8_t tight[2 * WIDTH * HEIGHT] = {0};
        gw_canvas plain;
        gw_canvas padded;
        assert_ok(gw_canvas_init(&plain, formats[i], area, tight, sizeof tight));
        const size_t stride = plain.stride + 5;
        const size_t size = (i == 0 ? 6 : HEIGHT - 1) * stride + plain.stride;
        uint8_t *wide = calloc(size, 1);
        assert_status(gw_canvas_init_stride(&padded, formats[i], area, wide, size - 1, stride),
                      GW_ERR_MEMORY);
        gw_draw_fill(&padded, area, GW_INK_SET);
        assert_status(
            gw_canvas_init_stride(&padded, formats[i], area, wide, size, plain.stride - 1),
            GW_ERR_ARGUMENT);
        gw_draw_fill(&padded, area, GW_INK_SET);
        assert_status(
            gw_canvas_init_stride(&padded, formats[i], area, wide, size, SIZE_MAX / 2 + 2),
            GW_ERR_MEMORY);
        assert_ok(gw_canvas_init_stride(&padded, formats[i], area, wide, size, stride));
        for (uint64_t seed = 1; seed <= 100; seed++) {
            draw_something(&plain, seed);
            draw_something(&padded, seed);
        }
        for (size_t at = 0; at < size; at++) {
            size_t column = at % stride;
            assert_int_equal(
                wide[at], column < plain.stride ? tight[at / stride * plain.stride + column] : 0);
        }
        free(wide);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(runs_add_up_to_the_picture_on_a_grey_canvas),
        cmocka_unit_test(a_run_has_the_colour_of_its_ink_or_picture),
        cmocka_unit_test(a_stride_moves_the_rows_and_spares_the_padding),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
