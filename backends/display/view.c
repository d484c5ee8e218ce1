/*
 * Turning and shifting the picture. The content paints upright into a small buffer that stands
 * for a piece of the strip, and the piece is then turned into place.
 */
#include "backends/display/display.h"

#define PIECE_BYTES 128

static void flip(int32_t *low, int32_t *high, int32_t size) {
    int32_t old_low = *low;
    *low = size - *high;
    *high = size - old_low;
}

static void flip_edges(const gw_display *display, gw_edges *area) {
    if ((display->turns & GW_TURN_FLIP_X) != 0) {
        flip(&area->left, &area->right, display->link.panel->width);
    }
    if ((display->turns & GW_TURN_FLIP_Y) != 0) {
        flip(&area->top, &area->bottom, display->link.panel->height);
    }
}

static void swap_edges(const gw_display *display, gw_edges *area) {
    if ((display->turns & GW_TURN_SWAP) != 0) {
        *area = (gw_edges){area->top, area->left, area->bottom, area->right};
    }
}

static void to_glass(const gw_display *display, gw_edges *area) {
    gw_translate_edges(area, display->shift_x, display->shift_y);
    swap_edges(display, area);
    flip_edges(display, area);
}

static gw_edges to_content(const gw_display *display, gw_edges area) {
    flip_edges(display, &area);
    swap_edges(display, &area);
    gw_translate_edges(&area, -display->shift_x, -display->shift_y);
    return area;
}

static uint8_t reversed_bits(unsigned byte) {
    byte = (byte & 0x55U) << 1 | (byte >> 1 & 0x55U);
    byte = (byte & 0x33U) << 2 | (byte >> 2 & 0x33U);
    return (uint8_t)(byte << 4 | byte >> 4);
}

static void place_pages(unsigned turns, uint8_t *piece, size_t width, uint8_t *to) {
    if ((turns & GW_TURN_SWAP) != 0U) {
        for (size_t i = 0; i < width; i += 8U) {
            gw_transpose(&piece[i]);
        }
    }
    for (size_t i = 0; i < width; i++) {
        uint8_t column = piece[(turns & GW_TURN_FLIP_X) != 0U ? width - 1U - i : i];
        to[i] = (turns & GW_TURN_FLIP_Y) != 0U ? reversed_bits(column) : column;
    }
}

static void place_grey(unsigned turns, const uint8_t *piece, size_t width, uint8_t *to,
                       size_t stride) {
    bool swaps = (turns & GW_TURN_SWAP) != 0U;
    size_t nibbles_across = swaps ? GW_STRIP_ROWS : 1U;
    size_t nibbles_down = swaps ? 1U : width;
    for (size_t y = 0; y < GW_STRIP_ROWS; y++, to += stride) {
        size_t row = (turns & GW_TURN_FLIP_Y) != 0U ? GW_STRIP_ROWS - 1U - y : y;
        for (size_t x = 0; x < width; x++) {
            size_t column = (turns & GW_TURN_FLIP_X) != 0U ? width - 1U - x : x;
            size_t nibble = row * nibbles_down + column * nibbles_across;
            unsigned level =
                nibble % 2U != 0U ? piece[nibble / 2U] & 0x0FU : piece[nibble / 2U] / 16U;
            to[x / 2U] = (uint8_t)((unsigned)to[x / 2U] << 4 | level);
        }
    }
}

/* Aims a canvas, whose pixels stand for `buffer` on the glass, at the content, and paints it. */
static gw_status paint_upright(const gw_display *display, gw_painter paint, void *context,
                               gw_canvas *canvas, gw_edges buffer) {
    gw_rect bounds = gw_display_bounds(display);
    gw_edges screen = gw_edges_of(&bounds);
    gw_edges origin = to_content(display, buffer);
    canvas->x = origin.left;
    canvas->y = origin.top;
    canvas->clip = to_content(display, canvas->clip);
    return gw_intersect(&canvas->clip, &screen) ? paint(context, canvas) : GW_OK;
}

static gw_status paint_turned(const gw_display *display, gw_painter paint, void *context,
                              gw_canvas *strip) {
    if (display->turns == 0U) {
        gw_canvas shifted = *strip;
        return paint_upright(display, paint, context, &shifted,
                             (gw_edges){strip->x, strip->y, strip->x, strip->y});
    }
    size_t bits = display->link.panel->controller->addressing->bits;
    int32_t most = bits == 1U ? PIECE_BYTES : PIECE_BYTES / 4;
    gw_status result = GW_OK;
    for (int32_t x = strip->clip.left; x < strip->clip.right; x += most) {
        gw_quad memory[PIECE_BYTES / sizeof(gw_quad)];
        size_t width = (size_t)gw_min(strip->clip.right - x, most);
        size_t across = (display->turns & GW_TURN_SWAP) != 0 ? GW_STRIP_ROWS : width;
        gw_canvas piece = *strip;
        piece.pixels = memset(memory, 0, sizeof memory);
        piece.stride = bits == 1U ? across : across / 2U;
        piece.clip.left = x;
        piece.clip.right = x + (int32_t)width;
        gw_edges buffer = {x, strip->y, piece.clip.right, strip->y + GW_STRIP_ROWS};
        gw_status status = paint_upright(display, paint, context, &piece, buffer);
        result = status != GW_OK ? status : result;
        if (bits == 1U) {
            place_pages(display->turns, (uint8_t *)memory, width, strip->pixels + (x - strip->x));
        } else {
            place_grey(display->turns, (uint8_t *)memory, width, strip->pixels + (x - strip->x) / 2,
                       strip->stride);
        }
    }
    return result;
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
