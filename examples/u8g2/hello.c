/* Arabic in a frame, on any display that u8g2 has started, with a full buffer or by pages. */
#include <glyphwire/glyphwire.h>
#include <glyphwire/ports/u8g2.h>

#include <u8g2.h>

void hello(u8g2_t *u8g2) {
    gw_pack pack;
    gw_font_arabic_hebrew_16_open(&pack);
    const gw_text text = {.string = "مرحبا بالعالم", .font = &pack.font, .box = {4, 4, 120, 56}};

    u8g2_FirstPage(u8g2);
    do {
        u8g2_DrawFrame(u8g2, 0, 0, 128, 64);
        gw_u8g2_draw_text(u8g2, &text);
    } while (u8g2_NextPage(u8g2));
}
