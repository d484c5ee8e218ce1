/* Boxes whose corners are the quarters of an oval: rectangles, circles, ovals and arcs. */
#ifndef GW_RENDER_RASTER_ROUND_H
#define GW_RENDER_RASTER_ROUND_H

#include "render/raster/shape.h"

/*
 * Distances from an oval's centre are counted in half pixels. Pixel x, y is inside if
 * x*x / (wide*wide - 1) + y*y / (tall*tall - 1) < 1, or is in its middle rows or columns.
 * This gives the greatest x*x that passes that test, for 1 < y < tall and 2 < wide. With the
 * axes exchanged it serves for y as well.
 */
typedef uint32_t gw_curve(uint32_t wide, uint32_t tall, uint32_t y);

typedef struct gw_round gw_round;

struct gw_round {
    gw_edges box;
    uint16_t wide, tall; /* Of the oval. */
    uint8_t thickness;   /* Inwards from the box. 0 if it is filled. */
    gw_ink ink;
    gw_curve *curve;
    /* Optional: takes the place of the format's `fill`. */
    void (*fill)(const gw_canvas *canvas, const gw_edges *area, const gw_round *round);
};

/* Starts a box, already set, whose corners are those of the largest circle of at most `radius`. */
void gw_round_init(gw_round *round, const gw_shape *shape, int32_t radius);

void gw_round_draw(const gw_canvas *canvas, gw_round *round, gw_ink ink);

void gw_round_profile(const gw_round *round, int32_t top, int32_t bottom, gw_profile *profile);

#endif
