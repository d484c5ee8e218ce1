/* A program that draws only rectangles, or with ANY_KIND one that the compiler cannot see into. */
#include <glyphwire/shapes.h>

#ifdef ANY_KIND
gw_shape fixed = {.kind = GW_SHAPE_RECT, .rect = {0, 0, 8, 8}};
#else
static const gw_shape fixed = {.kind = GW_SHAPE_RECT, .rect = {0, 0, 8, 8}};
#endif

gw_shape changing;

int main(void) {
    static uint8_t pixels[8];
    static gw_figure figure;
    gw_canvas canvas;
    (void)gw_canvas_init(&canvas, &gw_pixels_pages, fixed.rect, pixels, sizeof pixels);
    gw_draw_shape(&canvas, &fixed, GW_INK_SET);
    gw_draw_shape(&canvas, &(gw_shape){.kind = GW_SHAPE_RECT, .radius = changing.radius},
                  GW_INK_SET);
    gw_figure_init(&figure, &fixed, GW_INK_SET);
    gw_figure_set(&figure, &fixed);
    gw_draw_box(&canvas, &changing, GW_INK_SET);
    gw_box_figure_init(&figure, &changing, GW_INK_SET);
    gw_box_figure_set(&figure, &changing);
    return pixels[0];
}
