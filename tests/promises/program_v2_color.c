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

static gw_status write_nowhere(void *context, const gw_transfer *transfer) {
    *(size_t *)context += transfer->size;
    return GW_OK;
}

static void delay(void *context, uint32_t microseconds) {
    (void)context;
    (void)microseconds;
}

static bool sends_background(const gw_panel *panel) {
    static uint8_t memory[GW_DISPLAY_MEMORY_NO_SHADOW(240, 320, 16)];
    size_t sent = 0;
    gw_bus bus = {.type = &gw_bus_spi4, .write = write_nowhere, .delay = delay, .context = &sent};
    gw_display display;
    if (gw_display_init(&display, &(gw_display_config){panel, &bus, memory, sizeof memory}) !=
        GW_OK) {
        return false;
    }
    sent = 0;
    gw_display_set_background(&display, GW_RGB(0, 0, 128));
    return gw_display_flush(&display) == GW_OK &&
           sent > 2U * (size_t)panel->width * (size_t)panel->height;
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
    return !fills_in_order(&gw_pixels_rgb565_be, 0) || !fills_in_order(&gw_pixels_rgb565_le, 1) ||
           !sends_background(&gw_panel_st7789_240x320);
}
