/* Lines, boxes, circles, arcs and triangles: drawn at once on a canvas, or kept in a scene. */
#ifndef GLYPHWIRE_SHAPES_H
#define GLYPHWIRE_SHAPES_H

#include <glyphwire/scene.h>

GW_BEGIN_DECLS

typedef enum gw_shape_kind {
    GW_SHAPE_LINE,    /**< From points[0] to points[1], both included. */
    GW_SHAPE_RECT,    /**< `rect`, with corners of `radius`. */
    GW_SHAPE_CIRCLE,  /**< Round points[0], 2 * radius + 1 pixels across. */
    GW_SHAPE_ARC,     /**< Part of that circle; filled, a slice. */
    GW_SHAPE_TRIANGLE /**< Through all three points. */
} gw_shape_kind;

/**
 * A shape. Fields that its kind does not name are ignored. An empty `rect`, a circle's negative
 * radius or a sweep of 0 draws nothing; a negative sweep runs anticlockwise.
 */
typedef struct gw_shape {
    uint8_t kind; /**< A gw_shape_kind. */
    bool filled;  /**< Otherwise an outline, one pixel thick. */
    gw_point points[3];
    gw_rect rect;
    int16_t radius;
    int16_t start, sweep; /**< An arc's angles in degrees, clockwise from three o'clock. */
} gw_shape;

/** Draws a shape, clipped. No pixel is drawn twice, so GW_INK_INVERT is exact. */
void gw_draw_shape(const gw_canvas *canvas, const gw_shape *shape, gw_ink ink);

/**
 * A shape in a scene. Its box is the shape's bounds (for an arc, the circle's), and gw_node_move()
 * carries it along. Of a shape too large for a box, what lies within 16,383 pixels of 0, 0 is kept.
 */
typedef struct gw_figure {
    gw_node node;
    gw_shape shape;  /**< Private. */
    gw_point origin; /**< Private. */
} gw_figure;

/** Starts a figure. The shape is copied, and is in the coordinates of the screen or group. */
void gw_figure_init(gw_figure *figure, const gw_shape *shape, gw_ink ink);

/** Replaces the shape, and with it the box. Only pixels that differ are damaged. */
void gw_figure_set(gw_figure *figure, const gw_shape *shape);

GW_END_DECLS

#endif
