/* Shapes by their definitions, one pixel at a time, in arithmetic that cannot overflow. */
#ifndef TESTS_RENDER_RASTER_SHAPE_MODEL_H
#define TESTS_RENDER_RASTER_SHAPE_MODEL_H

#include "tests/support/test.h"

bool shape_covers(const gw_shape *shape, int64_t x, int64_t y);

/* A shape of any kind that starts near the box. One in eight reaches very far. */
gw_shape random_shape(uint64_t *seed, int width, int height);

#endif
