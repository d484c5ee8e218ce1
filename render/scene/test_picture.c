/* The picture that shows whether a panel is set up as it is wired. */
#include <glyphwire/image.h>
#include <glyphwire/shapes.h>

#include "render/raster/raster.h"

#define TICK_STEP 8
#define LONG_TICK_STEP 32
#define GREY_LEVELS 16

static int32_t tick_length(int32_t position) {
    return position % LONG_TICK_STEP == 0 ? 6 : 3;
}

static void draw_rulers(const gw_canvas *strip, gw_rect screen) {
    for (int32_t x = TICK_STEP; x < screen.width; x += TICK_STEP) {
        gw_fill_edges(strip, &(gw_edges){x, 0, x + 1, tick_length(x)}, GW_INK_SET);
    }
    for (int32_t y = TICK_STEP; y < screen.height; y += TICK_STEP) {
        gw_fill_edges(strip, &(gw_edges){0, y, tick_length(y), y + 1}, GW_INK_SET);
    }
}

static void draw_grey_levels(const gw_canvas *strip, gw_rect screen) {
    int32_t step = screen.width / (2 * GREY_LEVELS);
    int32_t left = screen.width - 4 - step * GREY_LEVELS;
    for (unsigned level = 0; level < GREY_LEVELS; level++, left += step) {
        gw_fill_edges(strip, &(gw_edges){left, screen.height - 12, left + step, screen.height - 4},
                      GW_INK_GREY(level));
    }
}

/* In the middle, which round glass shows too. */
static void draw_primaries(const gw_canvas *strip, gw_rect screen) {
    enum { WIDTH = 3, HEIGHT = 5, PITCH = 4, LETTERS = 3 };
    static const uint8_t letters[LETTERS][WIDTH] = {
        {0x1F, 0x05, 0x1A}, {0x0E, 0x11, 0x1D}, {0x1F, 0x15, 0x0A}};
    static const gw_color colors[] = {GW_RGB(255, 0, 0), GW_RGB(0, 255, 0), GW_RGB(0, 0, 255)};
    int32_t scale = gw_min(gw_max(gw_min(screen.width, screen.height) / 20, 1), 16);
    int32_t x = (screen.width - (LETTERS * PITCH - 1) * scale) / 2;
    int32_t y = (screen.height - HEIGHT * scale) / 2;
    gw_canvas canvas = *strip;
    gw_canvas_set_background(&canvas, 0);
    gw_fill_edges(
        &canvas,
        &(gw_edges){x - scale, y - scale, x + LETTERS * PITCH * scale, y + (HEIGHT + 1) * scale},
        GW_INK_CLEAR);
    for (size_t i = 0; i < LETTERS; i++, x += PITCH * scale) {
        gw_canvas_set_color(&canvas, colors[i]);
        gw_blit_scaled(&canvas, &(gw_bitmap){letters[i], WIDTH, HEIGHT, GW_PACKING_PAGES}, x, y,
                       scale, GW_INK_SET);
    }
}

gw_status gw_paint_test_picture(void *context, gw_canvas *strip) {
    static const gw_rect letter_f[] = {{8, 8, 2, 12}, {8, 8, 8, 2}, {8, 13, 6, 2}};
    gw_rect screen = gw_display_bounds(context);
    gw_draw_box(strip, &(gw_shape){.rect = screen}, GW_INK_SET);
    gw_draw_line(strip, (gw_point){0, (int16_t)(screen.height - 1)},
                 (gw_point){(int16_t)(screen.width - 1), 0}, GW_INK_SET);
    draw_rulers(strip, screen);
    for (size_t i = 0; i < sizeof letter_f / sizeof *letter_f; i++) {
        gw_draw_fill(strip, letter_f[i], GW_INK_SET);
    }
    if (strip->format->packing >= GW_PACKING_GREY2) {
        draw_grey_levels(strip, screen);
    }
    if (strip->format->bits == 16U) {
        draw_primaries(strip, screen);
    }
    return GW_OK;
}
