/* Drawing into a frame and presenting it, with no scene and no layout. */
#include "tests/bench/profile.h"

static struct {
    gw_display display;
    gw_pack pack;
    gw_canvas frame;
    uint8_t pixels[GW_PAGES_MEMORY(128, 64)];
    uint8_t memory[GW_DISPLAY_MEMORY_NO_SHADOW(128, 64, 1)];
} ram;

size_t profile_set_up(const gw_bus *bus, const uint8_t *pack, size_t pack_size) {
    gw_display_init(&ram.display, &(gw_display_config){&gw_panel_ssd1306_128x64, bus, ram.memory,
                                                       sizeof ram.memory});
    gw_pack_open(&ram.pack, pack, pack_size);
    gw_canvas_init(&ram.frame, &gw_pixels_pages, (gw_rect){0, 0, 128, 64}, ram.pixels,
                   sizeof ram.pixels);
    for (int i = 0; i < WORKLOAD_LINES; i++) {
        gw_draw_plain_text(&ram.frame, &ram.pack.font, clock_lines[i],
                           (gw_point){0, (int16_t)(16 * i)}, GW_INK_SET);
    }
    return sizeof ram;
}

gw_status profile_frame(const char *clock) {
    static const gw_rect line = {0, 32, 64, 16};
    gw_draw_fill(&ram.frame, line, GW_INK_CLEAR);
    gw_draw_plain_text(&ram.frame, &ram.pack.font, clock, (gw_point){line.x, line.y}, GW_INK_SET);
    return gw_display_present(&ram.display, &ram.frame, line);
}
