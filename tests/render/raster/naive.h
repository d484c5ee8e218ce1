/* The slow and obvious way to do what render/raster does, a pixel at a time. */
#ifndef TESTS_RENDER_RASTER_NAIVE_H
#define TESTS_RENDER_RASTER_NAIVE_H

#include "tests/support/test.h"

/* A pixel's brightness from 0 to 255, worked out from the packing's definition. */
int naive_pixel(const gw_bitmap *bitmap, int x, int y);

/* What a level from 0 to `full` (1, 15 or 255) becomes under ink with a coverage of 0 to 255. */
int naive_ink(int level, int full, gw_ink ink, int coverage);

#endif
