/* Shapes by their definitions, one pixel at a time, in arithmetic that cannot overflow. */
#ifndef TESTS_RENDER_RASTER_SHAPE_MODEL_H
#define TESTS_RENDER_RASTER_SHAPE_MODEL_H

#include "tests/support/test.h"

bool shape_covers(const gw_shape *shape, int64_t x, int64_t y);

/* From a place to the nearest point between `a` and `b`. */
double distance_to_line(gw_point a, gw_point b, double x, double y);

/* Any kind of shape that starts near the box. One in eight reaches far. Vertices are static. */
gw_shape random_shape(uint64_t *seed, int width, int height);

#endif
