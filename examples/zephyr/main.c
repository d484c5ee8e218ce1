/* Text on whichever display the board or its shield has chosen. */
#include <glyphwire/glyphwire.h>
#include <glyphwire/ports/zephyr.h>

#include <zephyr/device.h>

int main(void) {
    /* Enough for colour of this size, and so for the usual monochrome and grey panels too. */
    static uint8_t ram[GW_ZEPHYR_MEMORY(480, 320, 16)], text[GW_LABEL_MEMORY(20)];
    static gw_zephyr_port port;
    static gw_pack pack;
    static gw_label label;

    gw_zephyr_open(&port, DEVICE_DT_GET(DT_CHOSEN(zephyr_display)), ram, sizeof ram);
    gw_font_sans_16_open(&pack);
    gw_label_init(&label, &pack.font, gw_display_bounds(&port.display), text, sizeof text);
    gw_display_add(&port.display, &label.node);
    gw_label_set(&label, "Привет, мир!");
    return (int)gw_display_flush(&port.display); /* Fails too if anything above did. */
}
