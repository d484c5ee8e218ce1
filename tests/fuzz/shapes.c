/* Any shape on any canvas. Strips, inks and formats must all agree on its pixels. */
#include "tests/fuzz/fuzz.h"

enum { WIDTH = 40, HEIGHT = 24, VERTICES_MAX = 8 };

typedef struct picture {
    gw_canvas canvas;
    gw_bitmap bitmap;
} picture;

/* On the heap and of just its size, so that the sanitizer sees any stray access. */
static picture dark_picture(uint8_t choice, gw_point at) {
    static const gw_pixel_format *const formats[] = {&gw_pixels_pages, &gw_pixels_rows,
                                                     &gw_pixels_grey4, &gw_pixels_grey8};
    static const uint8_t packings[] = {GW_PACKING_PAGES, GW_PACKING_ROWS, GW_PACKING_GREY4,
                                       GW_PACKING_GREY8};
    picture self = {.bitmap = {NULL, WIDTH, HEIGHT, packings[choice % COUNT(packings)]}};
    size_t size = gw_bitmap_size(&self.bitmap);
    REQUIRE(gw_canvas_init(&self.canvas, formats[choice % COUNT(formats)],
                           (gw_rect){at.x, at.y, WIDTH, HEIGHT}, calloc(size, 1), size) == GW_OK);
    self.bitmap.pixels = self.canvas.pixels;
    return self;
}

static gw_point take_place(fuzz_input *input) {
    int16_t x = take_coordinate(input);
    return (gw_point){x, take_coordinate(input)};
}

static gw_shape take_any_shape(fuzz_input *input, gw_point vertices[VERTICES_MAX]) {
    uint8_t choice = take_byte(input);
    gw_shape shape = {.kind = choice % 8, .filled = choice >= 128, .vertices = vertices};
    shape.vertex_count = choice / 8U % (VERTICES_MAX + 1U);
    shape.thickness = take_byte(input);
    shape.rect = take_rect(input);
    shape.radius = take_coordinate(input);
    shape.start = take_coordinate(input);
    shape.sweep = (int16_t)(take_coordinate(input) * 2);
    for (size_t i = 0; i < VERTICES_MAX; i++) {
        vertices[i] = take_place(input);
    }
    memcpy(shape.points, vertices, sizeof shape.points);
    return shape;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    fuzz_input input = {data, size};
    uint8_t choice = take_byte(&input);
    gw_point at = take_place(&input);
    gw_point vertices[VERTICES_MAX];
    const gw_shape shape = take_any_shape(&input, vertices);

    picture whole = dark_picture(choice, at);
    picture parts = dark_picture(choice / 4, at);
    gw_draw_shape(&whole.canvas, &shape, GW_INK_SET);
    int32_t rows = 1 + choice / 16;
    for (int32_t y = at.y; y < at.y + HEIGHT; y += rows) {
        gw_canvas left = parts.canvas;
        left.clip.top = y;
        left.clip.bottom = y + rows < at.y + HEIGHT ? y + rows : at.y + HEIGHT;
        gw_canvas right = left;
        left.clip.right = right.clip.left = at.x + 2 * rows;
        gw_draw_shape(&left, &shape, GW_INK_INVERT);
        gw_draw_shape(&right, &shape, GW_INK_INVERT);
    }
    for (int32_t i = 0; i < WIDTH * HEIGHT; i++) {
        REQUIRE(gw_bitmap_pixel(&whole.bitmap, i % WIDTH, i / WIDTH) ==
                gw_bitmap_pixel(&parts.bitmap, i % WIDTH, i / WIDTH));
    }
    free(whole.canvas.pixels);
    free(parts.canvas.pixels);
    return 0;
}
