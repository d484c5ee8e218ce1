/*
 * Text that is turned by quarters. It is laid out upright, in its box turned back, and its marks
 * are turned as they are drawn. So upright text pays nothing for any of this.
 */
#ifndef GW_RENDER_TEXT_TURN_H
#define GW_RENDER_TEXT_TURN_H

#include "render/text/layout.h"

/*
 * A turn can bring the text's right or bottom edge to the box's left or top. If the box has no size
 * that way, the text is laid out to end here, which leaves a mark's 16 bits room for any overhang.
 */
#define GW_FAR_EDGE 28000

/* The turn of an upright box of this size, after which its top left is at 0, 0 again. */
typedef struct gw_turn {
    int16_t width, height;
    uint8_t rotation;
} gw_turn;

GW_INLINE gw_turn gw_turn_of(int32_t width, int32_t height, unsigned rotation) {
    return (gw_turn){(int16_t)(width != GW_UNBOUNDED ? width : GW_FAR_EDGE),
                     (int16_t)(height != GW_UNBOUNDED ? height : GW_FAR_EDGE), (uint8_t)rotation};
}

/* Whether the rotation takes what lies to the right, or below, nearer to the top left. */
GW_INLINE bool gw_reverses_x(unsigned rotation) {
    return rotation >= GW_ROTATE_180;
}

GW_INLINE bool gw_reverses_y(unsigned rotation) {
    return rotation == GW_ROTATE_90 || rotation == GW_ROTATE_180;
}

GW_INLINE bool gw_is_sideways(unsigned rotation) {
    return rotation % 2U != 0U;
}

/* turn_marks.c */

void gw_turn_area(const gw_turn *turn, gw_edges *area);

typedef struct gw_turned_brush {
    gw_brush brush; /* Its canvas has 0, 0 at the corner of the box that shows. */
    gw_turn turn;
} gw_turned_brush;

/* As gw_draw_marks(), and in their spans' colours. */
gw_status gw_draw_turned_marks(gw_turned_brush *self, const gw_mark *mark, const gw_mark *end);

/* turn.c */

typedef struct gw_turned_styling {
    gw_styling styling;
    uint8_t rotation;
} gw_turned_styling;

/* For GW_ROTATE_90 and the two after it. */
extern const gw_turned_styling gw_turned_stylings[3];

#define GW_TURNED_STYLING(rotation) (&gw_turned_stylings[(rotation)-GW_ROTATE_90].styling)

/* Turns back the box of a fresh layout, and gives it a GW_TURNED_STYLING(). */
void gw_turn_layout(gw_layout *layout, const gw_styling *styling);

/* As gw_draw_lines(), for such a layout. */
void gw_draw_turned_lines(gw_layout *layout);

#endif
