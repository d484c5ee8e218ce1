/* Shapes as spans. Any row is worked out on its own, so a strip costs only its own rows. */
#ifndef GW_RENDER_RASTER_SHAPE_H
#define GW_RENDER_RASTER_SHAPE_H

#include <glyphwire/shapes.h>

/* The columns at which a row turns lit, dark, lit and so on, in rising order. */
typedef struct gw_spans {
    int32_t edges[8];
    size_t count;
} gw_spans;

/* A box that holds the shape: for an arc, its whole circle's. Empty if there is nothing to draw. */
gw_edges gw_shape_bounds(const gw_shape *shape);

/* The shape's pixels in row `y`, given its bounds. */
void gw_shape_row(const gw_shape *shape, const gw_edges *bounds, int32_t y, gw_spans *spans);

#endif
