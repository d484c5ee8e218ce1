/* Content that nobody can paint twice: the shadow holds the picture, and patches replace parts. */
#include "backends/display/display.h"

typedef struct patch {
    gw_display *display;
    gw_painter paint;
    void *context;
    gw_edges area; /* On the glass. */
} patch;

/* Copies from the shadow every pixel of the strip's clip that is outside `fresh`. */
static void keep_the_rest(const gw_display *display, const gw_canvas *strip,
                          const gw_edges *fresh) {
    const gw_panel *panel = display->link.panel;
    const uint8_t *kept = display->shadow + (size_t)strip->y / GW_STRIP_ROWS * display->strip_size;
    bool is_grey = panel->controller->addressing->bits != 1U;
    for (int32_t y = strip->clip.top; y < strip->clip.bottom; y++) {
        size_t row = (size_t)(y - strip->y);
        bool row_is_fresh = y >= fresh->top && y < fresh->bottom;
        for (int32_t x = strip->clip.left; x < strip->clip.right; x++) {
            if (row_is_fresh && x >= fresh->left && x < fresh->right) {
                x = fresh->right - 1;
            } else if (is_grey) {
                uint8_t pair = kept[row * (display->strip_size / GW_STRIP_ROWS) + (size_t)x / 2U];
                strip->pixels[row * strip->stride + (size_t)(x - strip->x) / 2U] |=
                    (uint8_t)(pair & (x % 2 != 0 ? 0x0FU : 0xF0U));
            } else {
                strip->pixels[x - strip->x] |= (uint8_t)(kept[x] & 1U << row);
            }
        }
    }
}

static gw_status paint_shadow(void *context, gw_canvas *strip) {
    keep_the_rest(context, strip, &(gw_edges){0, 0, 0, 0});
    return GW_OK;
}

static gw_status paint_patch(void *context, gw_canvas *strip) {
    const patch *self = context;
    const gw_display *display = self->display;
    gw_canvas canvas = *strip;
    gw_status status = display->view != NULL
                           ? display->view->paint(display, self->paint, self->context, &canvas)
                           : self->paint(self->context, &canvas);
    keep_the_rest(display, strip, &self->area);
    return status;
}

/*
 * The bus has failed, and the patch will be gone by the next flush: save it in the shadow. A
 * transfer that timed out may still be reading the strip, so this paints in pieces of its own.
 */
static void absorb(patch *self) {
    enum { PIECE_WIDTH = 16 };
    const gw_display *display = self->display;
    const gw_panel *panel = display->link.panel;
    const gw_addressing *addressing = panel->controller->addressing;
    size_t rows = addressing->bits == 1U ? 1U : GW_STRIP_ROWS;
    size_t stride = (size_t)PIECE_WIDTH * addressing->bits / rows;
    for (int32_t y = 0; y < panel->height; y += GW_STRIP_ROWS) {
        uint8_t *kept = display->shadow + (size_t)y / GW_STRIP_ROWS * display->strip_size;
        for (int32_t x = 0; x < panel->width; x += PIECE_WIDTH, kept += stride) {
            uint8_t pixels[GW_ROWS_MEMORY(PIECE_WIDTH, GW_STRIP_ROWS, 4)] = {0};
            gw_edges clip = {x, y, gw_min(x + PIECE_WIDTH, panel->width),
                             gw_min(y + GW_STRIP_ROWS, panel->height)};
            (void)paint_patch(self, &(gw_canvas){addressing->format, pixels, stride, x, y, clip});
            for (size_t row = 0; row < rows; row++) {
                memcpy(kept + row * (display->strip_size / rows), pixels + row * stride, stride);
            }
        }
    }
}

gw_status gw_display_patch(gw_display *display, const gw_edges *area, gw_painter paint,
                           void *context) {
    if (display->shadow == NULL) {
        return display->damage == NULL ? GW_ERR_ARGUMENT : GW_ERR_MEMORY;
    }
    gw_rect bounds = gw_display_bounds(display);
    patch self = {display, paint, context, gw_edges_of(&bounds)};
    if (gw_intersect(&self.area, area)) {
        gw_damage_content(display, &self.area);
    } else {
        self.area = (gw_edges){0, 0, 0, 0};
    }
    display->paints_glass = true;
    display->prepare = NULL;
    display->paint = paint_patch;
    display->content = &self;
    gw_status status = gw_display_flush(display);
    if (status != GW_OK) {
        absorb(&self);
    }
    display->paint = paint_shadow;
    display->content = display;
    return status;
}
