/* A program written against the second release's Zephyr port. It must keep building and passing. */
#include <glyphwire/glyphwire.h>
#include <glyphwire/ports/zephyr.h>

#include <zephyr/drivers/display.h>

int main(void) {
    static uint8_t memory[GW_ZEPHYR_MEMORY(128, 64, 1)];
    static gw_zephyr_port port;
    static gw_node dot;
    stand_in.capabilities =
        (struct display_capabilities){128, 64, SCREEN_INFO_MONO_VTILED, PIXEL_FORMAT_MONO01};
    if (gw_zephyr_open(&port, DEVICE_DT_GET(DT_CHOSEN(zephyr_display)), memory, sizeof memory) !=
        GW_OK) {
        return 1;
    }
    gw_fill_init(&dot, (gw_rect){3, 2, 1, 1}, GW_INK_SET);
    gw_display_add(&port.display, &dot);
    return gw_display_flush(&port.display) != GW_OK || stand_in.glass[2][3] != 0xFFFFFF ||
           stand_in.glass[2][4] != 0;
}
