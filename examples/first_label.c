/* The least that puts text on a panel. */
#include "board.h"

#include <glyphwire/glyphwire.h>

static gw_status say_hello(const gw_bus *bus) {
    static uint8_t ram[GW_DISPLAY_MEMORY(128, 64, 1)], text[GW_LABEL_MEMORY(20)];
    static gw_display display;
    static gw_pack pack;
    static gw_label label;
    const gw_display_config config = {
        .panel = &gw_panel_ssd1306_128x64, .bus = bus, .memory = ram, .memory_size = sizeof ram};
    gw_display_init(&display, &config);
    gw_pack_open_builtin(&pack);
    gw_label_init(&label, &pack.font, gw_display_bounds(&display), text, sizeof text);
    gw_display_add(&display, &label.node);
    gw_label_set(&label, "Hello, world!");
    return gw_display_flush(&display); /* Also fails if the panel could not be started. */
}

int main(int argc, char **argv) {
    return board_finish(say_hello(board_start(&gw_panel_ssd1306_128x64, argc, argv)));
}
