/* A program written against the second release's canvases. It must keep building and passing. */
#include <glyphwire/glyphwire.h>

#include <string.h>

static bool skips_padding(void) {
    uint8_t pixels[5] = {0};
    const gw_rect area = {0, 0, 2, 2};
    gw_canvas canvas;
    if (gw_canvas_init_stride(&canvas, &gw_pixels_grey8, area, pixels, sizeof pixels, 1) !=
            GW_ERR_ARGUMENT ||
        gw_canvas_init_stride(&canvas, &gw_pixels_grey8, area, pixels, sizeof pixels, 3) != GW_OK) {
        return false;
    }
    gw_draw_fill(&canvas, area, GW_INK_SET);
    return memcmp(pixels, (const uint8_t[]){255, 255, 0, 255, 255}, sizeof pixels) == 0;
}

static void keep_run(void *context, const gw_pixel_run *run) {
    *(gw_pixel_run *)context = *run;
}

static bool hands_over_a_clipped_run(void) {
    gw_pixel_run run = {0};
    const gw_run_sink sink = {.draw = keep_run, .context = &run};
    gw_canvas canvas;
    gw_canvas_init_runs(&canvas, (gw_rect){0, 0, 8, 8}, &sink);
    gw_canvas_set_color(&canvas, GW_RGB(255, 0, 0));
    gw_draw_fill(&canvas, (gw_rect){5, 2, 20, 1}, GW_INK_SET);
    return run.x == 5 && run.y == 2 && run.width == 3 && run.color == GW_RGB(255, 0, 0) &&
           run.ink == GW_INK_SET && run.coverage == 255;
}

int main(void) {
    return !skips_padding() || !hands_over_a_clipped_run();
}
