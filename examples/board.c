#include "board.h"

#include <glyphwire/hosted/emulator.h>

#include <stdlib.h>

static gw_emulator *emulator;
static const char *presses, *picture_path;
static bool has_color;

const gw_bus *board_start(const gw_panel *panel, int argc, char **argv) {
    gw_error error;
    if (gw_emulator_open(&emulator, &(gw_emulator_config){.panel = panel->name}, &error) != GW_OK) {
        (void)fprintf(stderr, "%s\n", error.message);
        exit(EXIT_FAILURE);
    }
    has_color = gw_panel_bits(panel) == 16;
    presses = argc > 1 ? argv[1] : "";
    picture_path = argc > 2 ? argv[2] : NULL;
    return gw_emulator_bus(emulator);
}

button board_wait_for_button(void) {
    if (*presses == '\0') {
        return BUTTON_NONE;
    }
    return *presses++ == 's' ? BUTTON_SELECT : BUTTON_NEXT;
}

static void print_glass(const gw_bitmap *glass) {
    static const char *const halves[] = {" ", "▀", "▄", "█"};
    for (int y = 0; y < glass->height; y += 2) {
        for (int x = 0; x < glass->width; x++) {
            bool upper = gw_bitmap_pixel(glass, x, y) >= 128;
            bool lower = gw_bitmap_pixel(glass, x, y + 1) >= 128;
            (void)fputs(halves[upper + 2 * lower], stdout);
        }
        (void)putchar('\n');
    }
}

static gw_status save_glass(const gw_bitmap *glass) {
    FILE *file = fopen(picture_path, "wb");
    if (file == NULL) {
        return GW_ERR_IO;
    }
    size_t channels = has_color ? 3 : 1;
    const uint8_t *pixels = has_color ? gw_emulator_rgb(emulator) : glass->pixels;
    (void)fprintf(file, "%s\n%d %d\n255\n", has_color ? "P6" : "P5", glass->width, glass->height);
    bool written = fwrite(pixels, channels * gw_bitmap_size(glass), 1, file) == 1;
    return fclose(file) == 0 && written ? GW_OK : GW_ERR_IO;
}

int board_finish(gw_status status) {
    gw_bitmap glass = gw_emulator_glass(emulator);
    print_glass(&glass);
    if (status == GW_OK && picture_path != NULL) {
        status = save_glass(&glass);
    }
    const char *fault =
        status != GW_OK ? gw_status_message(status) : gw_emulator_violation(emulator);
    int code = fault != NULL ? EXIT_FAILURE : EXIT_SUCCESS;
    if (fault != NULL) {
        (void)fprintf(stderr, "%s\n", fault);
    }
    gw_emulator_close(emulator);
    return code;
}
