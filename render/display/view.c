/*
 * Turning and shifting the picture. The content is always painted upright: into the band itself,
 * or for a quarter turn into small pieces that are transposed into it. The band is then flipped.
 */
#include "render/display/display.h"
#include "render/raster/raster.h"
#include "render/raster/turn.h"

#define PIECE_BYTES 128

static void flip(int32_t *low, int32_t *high, int32_t size) {
    int32_t old_low = *low;
    *low = size - *high;
    *high = size - old_low;
}

static void flip_edges(const gw_display *display, gw_edges *area) {
    if ((display->turns & GW_TURN_FLIP_X) != 0) {
        flip(&area->left, &area->right, gw_driver_panel(&display->driver)->width);
    }
    if ((display->turns & GW_TURN_FLIP_Y) != 0) {
        flip(&area->top, &area->bottom, gw_driver_panel(&display->driver)->height);
    }
}

static void to_glass(const gw_display *display, gw_edges *area) {
    gw_translate_edges(area, display->shift_x, display->shift_y);
    if ((display->turns & GW_TURN_SWAP) != 0) {
        *area = (gw_edges){area->top, area->left, area->bottom, area->right};
    }
    flip_edges(display, area);
}

/* A band on its way to the glass. Coordinates are the glass's, before the flips. */
typedef struct turning {
    const gw_display *display;
    gw_painter paint;
    void *context;
    const gw_turner *turner;
    gw_tile block;
    gw_edges area; /* What the block stands for. */
} turning;

/* Aims a canvas at the content, and paints it. */
GW_INLINE gw_status paint_upright(const turning *self, gw_canvas *canvas) {
    const gw_display *display = self->display;
    gw_rect bounds = gw_display_bounds(display);
    gw_edges screen = gw_edges_of(&bounds);
    gw_move_origin(canvas, display->shift_x, display->shift_y);
    return gw_intersect(&canvas->clip, &screen) ? self->paint(self->context, canvas) : GW_OK;
}

GW_NOINLINE gw_status paint_transposed(const turning *self, const gw_canvas *band) {
    const gw_turner *turner = self->turner;
    gw_tile part = self->block;
    /* A block and its transpose take as many bytes. */
    size_t most = PIECE_BYTES / part.lines;
    int32_t step = (int32_t)(most * turner->columns_a_byte);
    gw_status result = GW_OK;
    size_t done = 0;
    for (int32_t x = self->area.left; x < self->area.right; x += step, done += most) {
        gw_quad memory[PIECE_BYTES / sizeof(gw_quad)];
        gw_clear_quads(memory, memory + PIECE_BYTES / sizeof(gw_quad));
        gw_canvas piece = {band->format,
                           (uint8_t *)memory,
                           part.lines * turner->rows_a_line / turner->columns_a_byte,
                           self->area.top,
                           x,
                           {band->clip.top, gw_max(band->clip.left, x), band->clip.bottom,
                            gw_min(band->clip.right, x + step)}};
        result = gw_graver(result, paint_upright(self, &piece));
        if ((self->display->turns & GW_TURN_FLIP_Y) != 0) {
            /* Quicker now, while it is a flip of columns. */
            turner->flip_x(
                &(gw_tile){piece.pixels, piece.stride, piece.stride, PIECE_BYTES / piece.stride});
        }
        part.bytes = self->block.bytes + done;
        part.length = self->block.length - done < most ? self->block.length - done : most;
        turner->transpose(&part, (const uint8_t *)memory);
    }
    return result;
}

/* The memory that holds the band's clip, in whole strips. */
GW_INLINE void find_block(turning *self, const gw_canvas *band) {
    const gw_turner *turner = self->turner;
    int32_t spare = turner->alignment - 1;
    gw_edges area = {band->clip.left & ~spare, band->y, (band->clip.right + spare) & ~spare,
                     (band->clip.bottom + GW_STRIP_ROWS - 1) & -GW_STRIP_ROWS};
    self->area = area;
    self->block = (gw_tile){band->pixels + (size_t)(area.left - band->x) / turner->columns_a_byte,
                            band->stride, (size_t)(area.right - area.left) / turner->columns_a_byte,
                            (size_t)(area.bottom - area.top) / turner->rows_a_line};
}

static gw_status paint_turned(const gw_display *display, gw_painter paint, void *context,
                              gw_canvas *band) {
    turning self;
    self.display = display;
    self.paint = paint;
    self.context = context;
    self.turner = band->format->packing == GW_PACKING_PAGES ? &gw_page_turner : &gw_grey4_turner;
    find_block(&self, band);
    flip_edges(display, &self.area);
    flip_edges(display, &band->clip);
    band->pixels = self.block.bytes;
    band->x = self.area.left;
    band->y = self.area.top;
    gw_status status = (display->turns & GW_TURN_SWAP) != 0 ? paint_transposed(&self, band)
                                                            : paint_upright(&self, band);
    if ((display->turns & GW_TURN_FLIP_X) != 0) {
        self.turner->flip_x(&self.block);
    }
    if ((display->turns & (GW_TURN_FLIP_Y | GW_TURN_SWAP)) == GW_TURN_FLIP_Y) {
        self.turner->flip_y(&self.block);
    }
    return status;
}

static void view_changed(gw_display *display) {
    static const struct gw_view turned = {to_glass, paint_turned};
    bool is_plain = display->turns == 0U && display->shift_x == 0 && display->shift_y == 0;
    display->view = is_plain ? NULL : &turned;
    gw_damage_all(display, false);
}

void gw_display_set_rotation(gw_display *display, gw_rotation rotation, bool mirrored) {
    static const uint8_t turns_of[] = {0, GW_TURN_SWAP | GW_TURN_FLIP_X,
                                       GW_TURN_FLIP_X | GW_TURN_FLIP_Y,
                                       GW_TURN_SWAP | GW_TURN_FLIP_Y};
    unsigned turns = turns_of[(unsigned)rotation % 4U];
    if (mirrored) {
        turns ^= (turns & GW_TURN_SWAP) != 0U ? GW_TURN_FLIP_Y : GW_TURN_FLIP_X;
    }
    if (turns != display->turns) {
        display->turns = (uint8_t)turns;
        view_changed(display);
    }
}

void gw_display_set_shift(gw_display *display, int8_t x, int8_t y) {
    if (x != display->shift_x || y != display->shift_y) {
        display->shift_x = x;
        display->shift_y = y;
        view_changed(display);
    }
}
