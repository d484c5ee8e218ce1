/* A program written against the second release's u8g2 adapter. It must keep passing. */
#include <glyphwire/glyphwire.h>
#include <glyphwire/ports/u8g2.h>

#include <string.h>
#include <u8g2.h>

int main(void) {
    static u8g2_t u8g2 = {.draw_color = 1, .page_rows = 64, .clip = {0, 0, 128, 64}};
    gw_pack pack;
    gw_pack_open_builtin(&pack);
    u8g2_FirstPage(&u8g2);
    const gw_text text = {.string = "H", .font = &pack.font, .box = {0, 0, 128, 0}};
    return gw_u8g2_draw_text(&u8g2, &text) != GW_OK || memchr(u8g2.glass[4], 1, 6) == NULL;
}
