/* Content that nobody can paint twice: the shadow holds the picture, and patches replace parts. */
#include "render/display/display.h"
#include "render/raster/raster.h"

typedef struct patch {
    const gw_display *display;
    gw_painter paint;
    void *context;
    gw_edges area; /* On the glass. */
} patch;

/* Copies from the shadow every pixel of the band's clip that is outside `fresh`. */
GW_NOINLINE void keep_the_rest(const gw_display *display, const gw_canvas *band,
                               const gw_edges *fresh) {
    gw_canvas kept;
    if (!gw_driver_shadow(&display->driver, &kept)) {
        return;
    }
    const gw_edges around[] = {{0, 0, INT16_MAX, fresh->top},
                               {0, fresh->top, fresh->left, fresh->bottom},
                               {fresh->right, fresh->top, INT16_MAX, fresh->bottom},
                               {0, fresh->bottom, INT16_MAX, INT16_MAX}};
    for (size_t i = 0; i < sizeof around / sizeof around[0]; i++) {
        gw_draw_canvas(band, &kept, around[i]);
    }
}

static gw_status paint_shadow(void *context, gw_canvas *band) {
    keep_the_rest(context, band, &(gw_edges){0, 0, 0, 0});
    return GW_OK;
}

static gw_status paint_patch(void *context, gw_canvas *band) {
    const patch *self = context;
    gw_canvas canvas = *band;
    gw_status status = gw_paint_through_view(self->display, self->paint, self->context, &canvas);
    keep_the_rest(self->display, band, &self->area);
    return status;
}

/*
 * The bus has failed, and the patch will be gone by the next flush: save it in the shadow. A
 * transfer that timed out may still be reading the strip, so this paints in blocks of its own.
 */
GW_NOINLINE void absorb(patch *self, const gw_canvas *shadow) {
    enum { SIDE = GW_STRIP_ROWS };
    unsigned bits = shadow->format->bits;
    int32_t width = bits == 16U ? 2 : SIDE;
    size_t stride = shadow->format->packing == GW_PACKING_PAGES ? SIDE : (size_t)width * bits / 8U;
    for (int32_t y = self->area.top & -SIDE; y < self->area.bottom; y += SIDE) {
        for (int32_t x = self->area.left & -width; x < self->area.right; x += width) {
            gw_quad pixels[GW_ROWS_MEMORY(SIDE, SIDE, 4) / sizeof(gw_quad)] = {0};
            gw_edges clip = {x, y, x + width, y + SIDE};
            (void)gw_intersect(&clip, &shadow->clip);
            gw_canvas block = {shadow->format, (uint8_t *)pixels, stride, x, y, clip, 0, 0};
            (void)paint_patch(self, &block);
            gw_fill_edges(shadow, &clip, GW_INK_CLEAR);
            gw_draw_canvas(shadow, &block, clip);
        }
    }
}

gw_status gw_display_patch(gw_display *display, const gw_edges *area, gw_painter paint,
                           void *context) {
    gw_canvas shadow;
    if (display->damage == NULL) {
        return GW_ERR_ARGUMENT;
    }
    if (!gw_driver_shadow(&display->driver, &shadow) && !gw_driver_is_exact(&display->driver)) {
        return GW_ERR_MEMORY;
    }
    gw_rect bounds = gw_display_bounds(display);
    patch self = {display, paint, context, gw_edges_of(&bounds)};
    bool shows = gw_intersect(&self.area, area);
    if (shows) {
        gw_damage_content(display, &self.area);
    }
    if (!shows || !gw_intersect(&self.area, &shadow.clip)) {
        self.area = (gw_edges){0, 0, 0, 0};
    }
    display->paints_glass = true;
    display->prepare = NULL;
    display->paint = paint_patch;
    display->content = &self;
    gw_status status = gw_display_flush(display);
    if (status != GW_OK && shadow.pixels != NULL) {
        absorb(&self, &shadow);
    }
    display->paint = paint_shadow;
    display->content = display;
    return status;
}
