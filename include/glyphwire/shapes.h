/* Lines, boxes, ovals, arcs and triangles: drawn at once on a canvas, or kept in a scene. */
#ifndef GLYPHWIRE_SHAPES_H
#define GLYPHWIRE_SHAPES_H

#include <glyphwire/scene.h>

GW_BEGIN_DECLS

typedef enum gw_shape_kind {
    GW_SHAPE_LINE,     /**< From points[0] to points[1], both included. */
    GW_SHAPE_RECT,     /**< `rect`, with corners of `radius`. */
    GW_SHAPE_CIRCLE,   /**< Round points[0], 2 * radius + 1 pixels across. */
    GW_SHAPE_ARC,      /**< Part of that circle; filled, a slice. */
    GW_SHAPE_TRIANGLE, /**< Through all three points. */
    GW_SHAPE_OVAL,     /**< Inside `rect`, and touching its four sides. */
    GW_SHAPE_POLYLINE  /**< Lines from each of `vertices` to the next. Never filled. */
} gw_shape_kind;

/**
 * A shape. Fields that its kind does not name are ignored. An empty `rect`, a circle's negative
 * radius, a sweep of 0 or no vertices draws nothing; a negative sweep runs anticlockwise.
 */
typedef struct gw_shape {
    uint8_t kind; /**< A gw_shape_kind. */
    bool filled;  /**< Otherwise an outline. */
    gw_point points[3];
    gw_rect rect;
    int16_t radius;
    int16_t start, sweep; /**< An arc's angles in degrees, clockwise from three o'clock. */
    /**
     * Of lines and outlines, in pixels; 0 means 1. A line, and so a polyline or a triangle, grows
     * to both sides, with round ends and joints. The other outlines grow inwards.
     */
    uint8_t thickness;
    const gw_point *vertices; /**< The caller's. A figure keeps the pointer, not the points. */
    size_t vertex_count;
} gw_shape;

/** Draws a shape, clipped. GW_INK_INVERT inverts each pixel once, even where lines cross. */
void gw_draw_shape(const gw_canvas *canvas, const gw_shape *shape, gw_ink ink);

/**
 * A shape in a scene. Its box is the shape's bounds (for an arc, the circle's), and gw_node_move()
 * carries it along. Of a shape too large for a box, what lies within 16,383 pixels of 0, 0 is kept.
 */
typedef struct gw_figure {
    gw_node node;
    gw_shape shape;                                      /**< Private. */
    gw_point origin;                                     /**< Private. */
    void (*draw)(gw_canvas *, const gw_shape *, gw_ink); /**< Private. */
} gw_figure;

/**
 * Starts a figure. The shape is copied, and is in the coordinates of the screen or group. A
 * polyline's vertices must last for as long as the figure shows them.
 */
void gw_figure_init(gw_figure *figure, const gw_shape *shape, gw_ink ink);

/**
 * Replaces the shape, and with it the box. Only the edges that may have moved are damaged, or all
 * of a polyline. Call it also after editing a polyline's vertices.
 */
void gw_figure_set(gw_figure *figure, const gw_shape *shape);

/* The three calls above link every kind of shape. Each of those below links one. */

/** Draws a GW_SHAPE_LINE that is one pixel thick. */
void gw_draw_line(const gw_canvas *canvas, gw_point from, gw_point to, gw_ink ink);

/** Draws a GW_SHAPE_POLYLINE. One point is a dot, and none or NULL draws nothing. */
void gw_draw_polyline(const gw_canvas *canvas, const gw_point *points, size_t count,
                      uint8_t thickness, gw_ink ink);

/** As gw_draw_shape(), for a GW_SHAPE_RECT. The shape's `kind` is ignored. */
void gw_draw_box(const gw_canvas *canvas, const gw_shape *box, gw_ink ink);

/** As gw_figure_init(), for a GW_SHAPE_RECT. The shape's `kind` is ignored. */
void gw_box_figure_init(gw_figure *figure, const gw_shape *box, gw_ink ink);

/** As gw_figure_set(), on any figure, for a GW_SHAPE_RECT. The shape's `kind` is ignored. */
void gw_box_figure_set(gw_figure *figure, const gw_shape *box);

/*
 * Private. Where GCC or Clang can see that a shape is a rectangle, they make the smaller call by
 * themselves. The three functions still exist, and their addresses may be taken.
 */
#ifdef __GNUC__
#define GW_IS_SURELY_BOX(shape)                                                                    \
    (__builtin_constant_p((shape)->kind) && (shape)->kind == GW_SHAPE_RECT)

static inline __attribute__((always_inline)) void gw_lean_draw(const gw_canvas *canvas,
                                                               const gw_shape *shape, gw_ink ink) {
    (GW_IS_SURELY_BOX(shape) ? gw_draw_box : gw_draw_shape)(canvas, shape, ink);
}

static inline __attribute__((always_inline)) void gw_lean_init(gw_figure *figure,
                                                               const gw_shape *shape, gw_ink ink) {
    (GW_IS_SURELY_BOX(shape) ? gw_box_figure_init : gw_figure_init)(figure, shape, ink);
}

static inline __attribute__((always_inline)) void gw_lean_set(gw_figure *figure,
                                                              const gw_shape *shape) {
    (GW_IS_SURELY_BOX(shape) ? gw_box_figure_set : gw_figure_set)(figure, shape);
}

#define gw_draw_shape(...) gw_lean_draw(__VA_ARGS__)
#define gw_figure_init(...) gw_lean_init(__VA_ARGS__)
#define gw_figure_set(...) gw_lean_set(__VA_ARGS__)
#endif

GW_END_DECLS

#endif
