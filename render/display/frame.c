/* A toolkit's frame as a display's content. */
#include <glyphwire/present.h>

#include "render/display/display.h"
#include "render/raster/raster.h"

static gw_status paint_frame(void *context, gw_canvas *strip) {
    const gw_canvas *frame = context;
    gw_draw_canvas(strip, frame, frame->clip);
    return GW_OK;
}

void gw_display_set_frame(gw_display *display, const gw_canvas *frame) {
    if (display->paint != paint_frame || display->content != frame) {
        gw_display_set_painter(display, paint_frame, (void *)frame);
    }
}

gw_status gw_display_present(gw_display *display, const gw_canvas *frame, gw_rect changed) {
    gw_display_set_frame(display, frame);
    gw_display_invalidate(display, changed);
    return gw_display_flush(display);
}

gw_status gw_display_present_tile(gw_display *display, const gw_canvas *tile) {
    return gw_display_patch(display, &tile->clip, paint_frame, (void *)tile);
}
