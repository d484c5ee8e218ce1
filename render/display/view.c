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

/*
 * A band on its way to the glass. Coordinates are the glass's, before the flips. The content is
 * painted on top of this, so the work before and after is kept out of the frames that hold it.
 */
typedef struct turning {
    const gw_display *display;
    gw_painter paint;
    void *context;
    const gw_turner *turner;
    gw_tile block;
} turning;

/* Finds the memory that holds the band's clip, in whole strips, and takes the flips off both. */
GW_NOINLINE void find_block(turning *self, gw_canvas *band) {
    const gw_turner *turner = self->turner;
    int32_t spare = turner->alignment - 1;
    gw_edges area = {band->clip.left & ~spare, band->y, (band->clip.right + spare) & ~spare,
                     (band->clip.bottom + GW_STRIP_ROWS - 1) & -GW_STRIP_ROWS};
    band->pixels += (size_t)(area.left - band->x) / turner->columns_a_byte;
    self->block = (gw_tile){band->pixels, band->stride,
                            (size_t)(area.right - area.left) / turner->columns_a_byte,
                            (size_t)(area.bottom - area.top) / turner->rows_a_line};
    flip_edges(self->display, &area);
    flip_edges(self->display, &band->clip);
    band->x = area.left;
    band->y = area.top;
}

GW_INLINE bool is_shifted(const gw_display *display) {
    return (display->shift_x | display->shift_y) != 0;
}

/* Takes the shift off an upright canvas, and says whether any of the screen is in it. */
GW_NOINLINE bool aim_at_content(const gw_display *display, gw_canvas *canvas) {
    gw_rect bounds = gw_display_bounds(display);
    gw_edges screen = gw_edges_of(&bounds);
    gw_move_origin(canvas, display->shift_x, display->shift_y);
    return gw_intersect(&canvas->clip, &screen);
}

GW_INLINE gw_status paint_upright(const turning *self, gw_canvas *canvas) {
    const gw_display *display = self->display;
    bool shows =
        is_shifted(display) ? aim_at_content(display, canvas) : !gw_is_empty(&canvas->clip);
    return shows ? self->paint(self->context, canvas) : GW_OK;
}

/* Part of the block, upright. */
typedef struct piece {
    gw_canvas canvas;
    gw_quad memory[PIECE_BYTES / sizeof(gw_quad)];
} piece;

/* How many bytes of each of the block's lines a piece stands for. */
GW_INLINE size_t piece_length(const turning *self) {
    return PIECE_BYTES / self->block.lines;
}

GW_INLINE size_t piece_stride(const turning *self) {
    return self->block.lines * self->turner->rows_a_line / self->turner->columns_a_byte;
}

/* A dark canvas for the band's columns from byte `at` on, as rows. */
GW_NOINLINE void open_piece(const turning *self, const gw_canvas *band, size_t at, piece *out) {
    const gw_turner *turner = self->turner;
    int32_t left = band->x + (int32_t)(at * turner->columns_a_byte);
    int32_t right = left + (int32_t)(piece_length(self) * turner->columns_a_byte);
    gw_canvas *canvas = &out->canvas;
    gw_clear_quads(out->memory, out->memory + PIECE_BYTES / sizeof(gw_quad));
    canvas->format = band->format;
    canvas->pixels = (uint8_t *)out->memory;
    canvas->stride = piece_stride(self);
    canvas->x = band->y;
    canvas->y = left;
    canvas->clip = (gw_edges){band->clip.top, gw_max(band->clip.left, left), band->clip.bottom,
                              gw_min(band->clip.right, right)};
}

GW_NOINLINE void place_piece(const turning *self, size_t at, piece *from) {
    uint8_t *bytes = (uint8_t *)from->memory;
    if ((self->display->turns & GW_TURN_FLIP_Y) != 0) {
        /* Quicker now, while it is a flip of columns. */
        size_t stride = piece_stride(self);
        self->turner->flip_x(&(gw_tile){bytes, stride, stride, PIECE_BYTES / stride});
    }
    gw_tile part = self->block;
    part.bytes += at;
    part.length = part.length - at < piece_length(self) ? part.length - at : piece_length(self);
    self->turner->transpose(&part, bytes);
}

GW_NOINLINE gw_status paint_transposed(const turning *self, const gw_canvas *band) {
    gw_status result = GW_OK;
    for (size_t at = 0; at < self->block.length; at += piece_length(self)) {
        piece upright;
        open_piece(self, band, at, &upright);
        result = gw_graver(result, paint_upright(self, &upright.canvas));
        place_piece(self, at, &upright);
    }
    return result;
}

static gw_status paint_turned(const gw_display *display, gw_painter paint, void *context,
                              gw_canvas *band) {
    turning self;
    self.display = display;
    self.paint = paint;
    self.context = context;
    self.turner = band->format->packing == GW_PACKING_PAGES ? &gw_page_turner
                  : band->format->packing == GW_PACKING_GREY4
                      ? &gw_grey4_turner
                      : gw_driver_row_turner(&display->driver);
    find_block(&self, band);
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

static gw_status paint_shifted(const gw_display *display, gw_painter paint, void *context,
                               gw_canvas *band) {
    return aim_at_content(display, band) ? paint(context, band) : GW_OK;
}

static void view_changed(gw_display *display) {
    static const struct gw_view shifted = {to_glass, paint_shifted};
    static const struct gw_view turned = {to_glass, paint_turned};
    display->view = display->turns != 0U ? &turned : is_shifted(display) ? &shifted : NULL;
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
    gw_effect effect = gw_driver_turn(&display->driver, (uint8_t)turns);
    if (effect == GW_EFFECT_RESEND) {
        display->strip_count = gw_strips_of(gw_driver_panel(&display->driver));
        gw_resend_all(display);
    } else if (effect == GW_EFFECT_REFUSED && turns != display->turns) {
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
