/* Pictures, with and without masks. */
#include <glyphwire/image.h>

#include "render/raster/chunk.h"
#include "render/raster/parts.h"

/* A picture and its mask, and where both show. */
typedef struct layers {
    gw_source picture, mask;
    gw_edges area;
} layers;

/* Describes a bitmap as a source, and narrows `area` to it. False if nothing is left. */
static bool place(gw_source *source, const gw_bitmap *bitmap, const gw_point *at, gw_edges *area) {
    *source = (gw_source){bitmap->pixels, gw_bitmap_stride(bitmap), at->x, at->y, bitmap->packing};
    return gw_intersect(area, &(gw_edges){source->x, source->y, source->x + bitmap->width,
                                          source->y + bitmap->height});
}

void gw_draw_bitmap(const gw_canvas *canvas, const gw_bitmap *bitmap, gw_point at, gw_ink ink) {
    gw_source source;
    gw_edges area = canvas->clip;
    if (gw_is_in_progmem(bitmap)) {
        gw_blit_in_parts(canvas, bitmap, at.x, at.y, 1, ink);
    } else if (place(&source, bitmap, &at, &area)) {
        gw_draw_source(canvas, &source, &area, ink);
    }
}

GW_INLINE gw_ink background_of(gw_ink ink) {
    return ink == GW_INK_CLEAR ? GW_INK_SET : GW_INK_CLEAR;
}

/* Grey pixels keep their levels, so each run of the mask is drawn as a picture of its own. */
GW_NOINLINE void blend_under_mask(const gw_canvas *canvas, const layers *image, gw_ink ink) {
    const gw_edges *area = &image->area;
    gw_edges run;
    for (run.top = area->top; run.top < area->bottom; run.top++) {
        gw_bit_reader reader = gw_bit_reader_at(&image->mask, (size_t)(area->left - image->mask.x),
                                                (size_t)(run.top - image->mask.y));
        run.bottom = run.top + 1;
        for (int32_t x = area->left; x < area->right; x++) {
            run.left = x;
            while (x < area->right && gw_read_lit(&reader)) {
                x++;
            }
            if ((run.right = x) == run.left) {
                continue;
            }
            if (ink != GW_INK_INVERT) {
                canvas->format->fill(canvas, &run, background_of(ink));
            }
            gw_draw_picture(canvas, &image->picture, &run, ink);
        }
    }
}

GW_NOINLINE void blit_under_mask(const gw_canvas *canvas, const layers *image, gw_ink ink) {
    enum { WORDS = GW_CHUNK / 8 };
    gw_quad opaque[WORDS];
    gw_quad lit[WORDS];
    gw_chunk chunk;
    gw_before_chunks(&chunk, &image->area);
    while (gw_next_chunk(&chunk, &image->area, &image->mask, canvas->y, 4 * WORDS)) {
        gw_chunk_reader_for (&image->mask)(opaque, &image->mask, &chunk);
        gw_chunk_reader_for (&image->picture)(lit, &image->picture, &chunk);
        for (int32_t i = 0; 4 * i < chunk.area.right - chunk.source.x; i++) {
            lit[i] &= opaque[i];
        }
        if (ink != GW_INK_INVERT) {
            gw_chunk_draw(canvas, &chunk, opaque, background_of(ink));
        }
        gw_chunk_draw(canvas, &chunk, lit, ink);
    }
}

GW_INLINE void draw_from_ram(const gw_canvas *canvas, const gw_bitmap *bitmap,
                             const gw_bitmap *mask, gw_point at, gw_ink ink) {
    layers image;
    image.area = canvas->clip;
    if (!place(&image.picture, bitmap, &at, &image.area)) {
        return;
    }
    if (mask == NULL) {
        gw_draw_picture(canvas, &image.picture, &image.area, ink);
    } else if (!gw_is_color(mask->packing) && place(&image.mask, mask, &at, &image.area)) {
        bool has_levels = gw_blends(canvas, &image.picture) || gw_is_color(bitmap->packing);
        (has_levels ? blend_under_mask : blit_under_mask)(canvas, &image, ink);
    }
}

static void draw_in_parts(const gw_canvas *canvas, const gw_bitmap *bitmap, const gw_bitmap *mask,
                          gw_point at, gw_ink ink) {
    enum { SIDE = GW_PART_SIDE };
    gw_edges area = {0, 0, gw_min(bitmap->width, mask->width),
                     gw_min(bitmap->height, mask->height)};
    gw_canvas moved = *canvas;
    gw_move_origin(&moved, at.x, at.y);
    if (!gw_intersect(&area, &moved.clip)) {
        return;
    }
    for (int32_t y = area.top & -SIDE; y < area.bottom; y += SIDE) {
        for (int32_t x = area.left & -SIDE; x < area.right; x += SIDE) {
            uint8_t rooms[2][GW_PART_BYTES];
            gw_point corner = {(int16_t)x, (int16_t)y};
            gw_bitmap part = gw_copy_part(bitmap, corner, rooms[0]);
            gw_bitmap part_of_mask = gw_copy_part(mask, corner, rooms[1]);
            draw_from_ram(&moved, &part, &part_of_mask, corner, ink);
        }
    }
}

void gw_draw_image(const gw_canvas *canvas, const gw_bitmap *bitmap, const gw_bitmap *mask,
                   gw_point at, gw_ink ink) {
    if (mask != NULL && (gw_is_in_progmem(bitmap) || gw_is_in_progmem(mask))) {
        draw_in_parts(canvas, bitmap, mask, at, ink);
    } else if (gw_is_in_progmem(bitmap)) {
        gw_blit_in_parts(canvas, bitmap, at.x, at.y, 1, ink);
    } else {
        draw_from_ram(canvas, bitmap, mask, at, ink);
    }
}
