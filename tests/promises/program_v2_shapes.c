/*
 * A program written against release 2.0, which names what that added to shapes. Later releases
 * must build it unchanged, and it must go on passing. Never edit it: add another.
 */
#include <glyphwire/glyphwire.h>

#include <stdio.h>
#include <string.h>

static int failures;
static uint8_t pixels[GW_PAGES_MEMORY(5, 8)];

static void expect(bool holds, int line) {
    if (!holds) {
        (void)fprintf(stderr, "line %d\n", line);
        failures++;
    }
    memset(pixels, 0, sizeof pixels);
}

#define EXPECT(condition) expect(condition, __LINE__)
#define EXPECT_COLUMNS(bytes) EXPECT(memcmp(pixels, bytes, sizeof pixels) == 0)

int main(void) {
    static const gw_point vee[] = {{0, 0}, {2, 2}, {4, 0}};
    gw_canvas canvas;
    EXPECT(gw_canvas_init(&canvas, &gw_pixels_pages, (gw_rect){0, 0, 5, 8}, pixels,
                          sizeof pixels) == GW_OK);

    gw_draw_line(&canvas, vee[0], vee[1], GW_INK_SET);
    EXPECT_COLUMNS("\x01\x02\x04\x00\x00");
    gw_draw_polyline(&canvas, vee, 3, 1, GW_INK_INVERT);
    EXPECT_COLUMNS("\x01\x02\x04\x02\x01");
    gw_shape shape = {
        .kind = GW_SHAPE_POLYLINE, .vertices = vee, .vertex_count = 2, .thickness = 2};
    gw_draw_shape(&canvas, &shape, GW_INK_SET);
    EXPECT_COLUMNS("\x03\x07\x0E\x0C\x00");

    shape = (gw_shape){.kind = GW_SHAPE_OVAL, .rect = {0, 0, 5, 5}};
    void (*draw)(const gw_canvas *, const gw_shape *, gw_ink) = gw_draw_shape;
    draw(&canvas, &shape, GW_INK_SET);
    EXPECT_COLUMNS("\x0E\x11\x11\x11\x0E");
    shape.thickness = 2;
    gw_draw_box(&canvas, &shape, GW_INK_SET);
    EXPECT_COLUMNS("\x1F\x1F\x1B\x1F\x1F");

    gw_figure figure;
    gw_box_figure_init(&figure, &shape, GW_INK_SET);
    EXPECT(figure.node.box.width == 5);
    shape.rect.width = 9;
    gw_box_figure_set(&figure, &shape);
    EXPECT(figure.node.box.width == 9);
    return failures != 0;
}
