/* A program written against the second release's plain lines. It must keep building and passing. */
#include <glyphwire/glyphwire.h>

#include <stdio.h>
#include <string.h>

static const uint8_t dot[] GW_PROGMEM = {1};

int main(void) {
    static uint8_t bytes[1 << 16];
    FILE *file = fopen("pack-v1-1.gwf", "rb");
    if (file == NULL) {
        return 1;
    }
    size_t size = fread(bytes, 1, sizeof bytes, file);
    (void)fclose(file);

    uint8_t pixels[2][GW_PAGES_MEMORY(32, 32)] = {{0}};
    gw_canvas canvases[2];
    gw_pack pack;
    gw_plain_line line;
    for (size_t i = 0; i < 2; i++) {
        (void)gw_canvas_init(&canvases[i], &gw_pixels_pages, (gw_rect){0, 0, 32, 32}, pixels[i],
                             sizeof pixels[i]);
    }
    return gw_pack_open_plain(&pack, bytes, size) != GW_OK ||
           gw_plain_fit(&pack.font, "A \nA", 4, 32, &line) != GW_OK || line.length != 1 ||
           line.next != 3 || line.width <= 0 ||
           gw_plain_draw(&canvases[0], &pack.font, "A", 1, (gw_point){0}, GW_INK_SET) != GW_OK ||
           gw_draw_plain_text(&canvases[1], &pack.font, "A", (gw_point){0}, GW_INK_SET) != GW_OK ||
           memcmp(pixels[0], pixels[1], sizeof pixels[0]) != 0 ||
           gw_bitmap_pixel(&(gw_bitmap){dot, 1, 1, GW_PACKING_PAGES | GW_IN_PROGMEM}, 0, 0) != 255;
}
