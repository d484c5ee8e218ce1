/* Each run goes through u8g2's own line drawing, which knows its rotations and buffer layouts. */
#include <glyphwire/ports/u8g2.h>

/* The Arduino IDE compiles this for every sketch, and has u8g2 in reach only if that uses it. */
#ifndef ARDUINO
#include <u8g2.h>
#elif __has_include(<clib/u8g2.h>)
#include <clib/u8g2.h>
#endif

#ifdef u8g2_GetDrawColor

enum { COLOR_INVERTS = 2, HALF_COVERED = 128 };

static void draw_run(void *context, const gw_pixel_run *run) {
    u8g2_t *u8g2 = context;
    if (run->coverage < HALF_COVERED) {
        return;
    }
    uint8_t color = u8g2_GetDrawColor(u8g2);
    u8g2_SetDrawColor(u8g2, run->ink == GW_INK_INVERT ? COLOR_INVERTS : color);
    u8g2_DrawHLine(u8g2, (u8g2_uint_t)run->x, (u8g2_uint_t)run->y, (u8g2_uint_t)run->width);
    u8g2_SetDrawColor(u8g2, color);
}

gw_status gw_u8g2_draw_text(u8g2_t *u8g2, const gw_text *text) {
    /* The page, as it is turned and clipped. Glyphs outside it are not even fetched. */
    const gw_rect page = {(int16_t)u8g2->user_x0, (int16_t)u8g2->user_y0,
                          (int16_t)(u8g2->user_x1 - u8g2->user_x0),
                          (int16_t)(u8g2->user_y1 - u8g2->user_y0)};
    const gw_run_sink sink = {draw_run, u8g2};
    gw_canvas canvas;
    gw_canvas_init_runs(&canvas, page, &sink);
    return gw_text_draw(text, &canvas, GW_INK_SET);
}

#endif
