#include "fonts/freetype/colour.h"

#include <stdlib.h>

enum { BLUE, GREEN, RED, ALPHA, CHANNELS };

#define SHADING 40  /* Lumas this near the body's are only its shading. */
#define CONTRAST 60 /* From here on they are a detail. */

/* By the weights of BT.601. */
static int luma_of(const uint8_t *pixel) {
    return (299 * pixel[RED] + 587 * pixel[GREEN] + 114 * pixel[BLUE] + 500) / 1000;
}

static int luma_if_opaque(const uint8_t *pixel) {
    int luma = pixel[ALPHA] > 0U ? luma_of(pixel) * UINT8_MAX / pixel[ALPHA] : 0;
    return luma < UINT8_MAX ? luma : UINT8_MAX;
}

unsigned gw_colour_grey(const uint8_t *pixel) {
    int brightest = pixel[RED] > pixel[GREEN] ? pixel[RED] : pixel[GREEN];
    brightest = pixel[BLUE] > brightest ? pixel[BLUE] : brightest;
    return (unsigned)(brightest + luma_of(pixel)) / 2U;
}

int gw_colour_body(const FT_Bitmap *bitmap) {
    uint64_t area[UINT8_MAX + 1] = {0};
    for (size_t y = 0; y < bitmap->rows; y++) {
        for (size_t x = 0; x < bitmap->width; x++) {
            const uint8_t *pixel = bitmap->buffer + y * (size_t)abs(bitmap->pitch) + x * CHANNELS;
            area[luma_if_opaque(pixel)] += pixel[ALPHA];
        }
    }
    int body = 0;
    uint64_t most = 0;
    for (int luma = 0; luma <= UINT8_MAX; luma++) {
        uint64_t near = 0;
        for (int other = 0; other <= UINT8_MAX; other++) {
            int closeness = SHADING - abs(other - luma);
            near += closeness > 0 ? area[other] * (uint64_t)closeness : 0U;
        }
        if (near > most) {
            most = near;
            body = luma;
        }
    }
    return body;
}

unsigned gw_colour_stencil(const uint8_t *pixel, int body) {
    return abs(luma_if_opaque(pixel) - body) < CONTRAST ? pixel[ALPHA] : 0U;
}
