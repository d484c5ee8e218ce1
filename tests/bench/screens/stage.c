#include "tests/bench/screens/stage.h"

gw_display display;
gw_canvas canvas;
gw_pack pack, big_pack;
const gw_style centred = {.align = GW_ALIGN_CENTER};
const gw_style at_end = {.align = GW_ALIGN_END};

size_t power_on(void) {
    static uint8_t memory[GW_DISPLAY_MEMORY(128, 64, 1)];
    gw_display_init(&display, &(gw_display_config){&gw_panel_ssd1306_128x64, screen_bus(), memory,
                                                   sizeof memory});
    return sizeof display + sizeof memory + sizeof pack;
}

size_t power_on_with_frame(void) {
    static uint8_t pixels[GW_PAGES_MEMORY(128, 64)];
    gw_canvas_init(&canvas, &gw_pixels_pages, WHOLE_SCREEN, pixels, sizeof pixels);
    return power_on() + sizeof canvas + sizeof pixels;
}

unsigned flush(void) {
    return gw_display_flush(&display);
}

void wipe(void) {
    gw_draw_fill(&canvas, WHOLE_SCREEN, GW_INK_CLEAR);
}

unsigned present(void) {
    return gw_display_present(&display, &canvas, gw_display_bounds(&display));
}

gw_label *place(gw_label *label, void *memory, size_t size, gw_font *font, const char *string,
                gw_rect box) {
    gw_label_init(label, font, box, memory, size);
    gw_label_set(label, string);
    gw_display_add(&display, &label->node);
    return label;
}
