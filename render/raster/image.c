/* Bitmaps through masks. */
#include <glyphwire/image.h>

#include "render/raster/raster.h"

static gw_source source_of(const gw_bitmap *bitmap, gw_point at) {
    return (gw_source){bitmap->pixels, gw_bitmap_stride(bitmap), at.x, at.y, bitmap->packing};
}

static gw_edges area_of(const gw_bitmap *bitmap, gw_point at) {
    return gw_edges_of(&(gw_rect){at.x, at.y, bitmap->width, bitmap->height});
}

static void draw_masked_run(const gw_canvas *canvas, const gw_source *picture,
                            const gw_source *mask, int32_t x, int32_t y, size_t count, gw_ink ink) {
    uint8_t lit[GW_COVER_MAX];
    uint8_t opaque[GW_COVER_MAX];
    gw_source_read(picture, x, y, count, lit);
    gw_source_read(mask, x, y, count, opaque);
    for (size_t i = 0; i < count; i++) {
        opaque[i] = opaque[i] >= 128U ? 0xFFU : 0U;
        lit[i] &= opaque[i];
    }
    if (ink != GW_INK_INVERT) {
        gw_ink background = ink == GW_INK_CLEAR ? GW_INK_SET : GW_INK_CLEAR;
        canvas->format->cover(canvas, x, y, opaque, count, background);
    }
    canvas->format->cover(canvas, x, y, lit, count, ink);
}

void gw_draw_image(const gw_canvas *canvas, const gw_bitmap *bitmap, const gw_bitmap *mask,
                   gw_point at, gw_ink ink) {
    if (mask == NULL) {
        gw_draw_bitmap(canvas, bitmap, at, ink);
        return;
    }
    gw_edges area = area_of(bitmap, at);
    const gw_edges masked = area_of(mask, at);
    if (!gw_intersect(&area, &masked) || !gw_intersect(&area, &canvas->clip)) {
        return;
    }
    const gw_source picture = source_of(bitmap, at);
    const gw_source stencil = source_of(mask, at);
    for (int32_t y = area.top; y < area.bottom; y++) {
        for (int32_t x = area.left; x < area.right; x += GW_COVER_MAX) {
            size_t count = (size_t)gw_min(area.right - x, GW_COVER_MAX);
            draw_masked_run(canvas, &picture, &stencil, x, y, count, ink);
        }
    }
}
