#include "tests/render/raster/naive.h"

int naive_pixel(const gw_bitmap *bitmap, int x, int y) {
    const uint8_t *bytes = bitmap->pixels;
    int width = bitmap->width;
    switch (bitmap->packing) {
    case GW_PACKING_PAGES:
        return (bytes[y / 8 * width + x] >> y % 8 & 1) * 255;
    case GW_PACKING_ROWS:
        return (bytes[y * ((width + 7) / 8) + x / 8] >> (7 - x % 8) & 1) * 255;
    case GW_PACKING_XBM:
        return (bytes[y * ((width + 7) / 8) + x / 8] >> x % 8 & 1) * 255;
    case GW_PACKING_GREY2:
        return (bytes[y * ((width + 3) / 4) + x / 4] >> (6 - x % 4 * 2) & 3) * 85;
    case GW_PACKING_GREY4:
        return (bytes[y * ((width + 1) / 2) + x / 2] >> (4 - x % 2 * 4) & 15) * 17;
    default:
        return bytes[y * width + x];
    }
}

static int rounded(int numerator, int denominator) {
    return (2 * numerator + denominator) / (2 * denominator);
}

int naive_ink(int level, int full, gw_ink ink, int coverage) {
    int target = rounded((ink & 15) * full, 15);
    if (ink == GW_INK_SET || ink == GW_INK_CLEAR) {
        target = ink == GW_INK_SET ? full : 0;
    } else if (ink == GW_INK_INVERT) {
        target = full - level;
    }
    int share = rounded(coverage * full, 255);
    return rounded(level * (full - share) + target * share, full);
}
