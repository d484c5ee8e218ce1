/* A user's program: draws TEXT in the pack FONT, and prints the picture as a PBM. */
#ifdef AMALGAMATED
#include "glyphwire.h"
#else
#include <glyphwire/glyphwire.h>
#endif

#include <stdio.h>

#ifdef HOSTED
#include <glyphwire/hosted/fonts.h>

static gw_font *open_font(const char *path) {
    static gw_font *font;
    (void)gw_font_file_open(&font, &(gw_font_file_config){.path = path}, NULL);
    return font;
}
#elif defined(PACKED)
#include "user_font.h"

static gw_font *open_font(const char *path) {
    static gw_pack pack;
    (void)path;
    return gw_pack_open(&pack, user_font, sizeof user_font) == GW_OK ? &pack.font : NULL;
}
#else
static gw_font *open_font(const char *path) {
    static uint8_t bytes[65536];
    static gw_pack pack;
    FILE *file = fopen(path, "rb");
    if (file == NULL) {
        return NULL;
    }
    const size_t size = fread(bytes, 1, sizeof bytes, file);
    (void)fclose(file);
    return gw_pack_open(&pack, bytes, size) == GW_OK ? &pack.font : NULL;
}
#endif

int main(int argc, char **argv) {
    static uint8_t pixels[GW_ROWS_MEMORY(128, 64, 1)];
    if (argc != 3) {
        return 2;
    }
    const gw_text text = {.font = open_font(argv[1]), .string = argv[2], .box = {0, 0, 128, 64}};
    gw_canvas canvas;
    if (gw_canvas_init(&canvas, &gw_pixels_rows, text.box, pixels, sizeof pixels) != GW_OK ||
        gw_text_draw(&text, &canvas, GW_INK_SET) != GW_OK) {
        return 1;
    }
    return printf("P4\n128 64\n") < 0 || fwrite(pixels, sizeof pixels, 1, stdout) != 1;
}
