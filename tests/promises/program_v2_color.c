/* A program written against the second release's colours. It must keep building and passing. */
#include <glyphwire/glyphwire.h>

static bool fills_in_order(const gw_pixel_format *format, size_t high) {
    uint8_t pixels[GW_ROWS_MEMORY(2, 1, 16)];
    gw_canvas canvas;
    if (gw_canvas_init(&canvas, format, (gw_rect){0, 0, 2, 1}, pixels, sizeof pixels) != GW_OK) {
        return false;
    }
    gw_canvas_set_color(&canvas, GW_RGB(255, 0, 0));
    gw_canvas_set_background(&canvas, GW_RGB565(0x001F));
    gw_draw_fill(&canvas, (gw_rect){0, 0, 1, 1}, GW_INK_SET);
    gw_draw_fill(&canvas, (gw_rect){1, 0, 1, 1}, GW_INK_CLEAR);
    return pixels[high] == 0xF8 && pixels[1 - high] == 0 && pixels[3 - high] == 0x1F;
}

int main(void) {
    gw_group group;
    gw_node bar;
    gw_group_init(&group, (gw_rect){0, 0, 8, 8});
    gw_fill_init(&bar, (gw_rect){0, 0, 4, 4}, GW_INK_SET);
    gw_node_set_color(&bar, GW_RGB(0, 255, 0));
    if (gw_group_add(&group, &bar) != GW_OK) {
        return 1;
    }
    gw_group_set_color(&group, 0);
    return !fills_in_order(&gw_pixels_rgb565_be, 0) || !fills_in_order(&gw_pixels_rgb565_le, 1);
}
