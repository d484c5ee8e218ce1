#include "render/raster/raster.h"

gw_status gw_canvas_init(gw_canvas *canvas, const gw_pixel_format *format, gw_rect area,
                         uint8_t *pixels, size_t size) {
    gw_bitmap shape = {NULL, area.width, area.height, format->packing};
    canvas->format = format;
    canvas->pixels = pixels;
    canvas->stride = gw_bitmap_stride(&shape);
    canvas->x = area.x;
    canvas->y = area.y;
    canvas->clip = gw_edges_of(&area);
    if (pixels == NULL || size < gw_bitmap_size(&shape)) {
        canvas->clip.right = area.x;
        return GW_ERR_MEMORY;
    }
    return GW_OK;
}

void gw_canvas_clip(gw_canvas *canvas, gw_rect area) {
    gw_edges limit = gw_edges_of(&area);
    (void)gw_intersect(&canvas->clip, &limit);
}

void gw_fill_edges(const gw_canvas *canvas, const gw_edges *area, gw_ink ink) {
    gw_edges visible = *area;
    if (gw_intersect(&visible, &canvas->clip)) {
        canvas->format->fill(canvas, &visible, ink);
    }
}

void gw_draw_fill(const gw_canvas *canvas, gw_rect area, gw_ink ink) {
    gw_edges edges = gw_edges_of(&area);
    gw_fill_edges(canvas, &edges, ink);
}

/* Any packing onto any other, a run of a row at a time. */
GW_NOINLINE void convert(const gw_canvas *canvas, const gw_source *source, const gw_edges *area,
                         gw_ink ink) {
    uint8_t coverage[GW_COVER_MAX];
    for (int32_t y = area->top; y < area->bottom; y++) {
        for (int32_t x = area->left; x < area->right; x += GW_COVER_MAX) {
            size_t count = (size_t)gw_min(area->right - x, GW_COVER_MAX);
            gw_source_read(source, x, y, count, coverage);
            canvas->format->cover(canvas, x, y, coverage, count, ink);
        }
    }
}

void gw_draw_source(const gw_canvas *canvas, const gw_source *source, const gw_edges *area,
                    gw_ink ink) {
    const gw_pixel_format *format = canvas->format;
    bool is_known = source->packing == GW_PACKING_PAGES || source->packing == format->packing;
    (is_known && format->blit != NULL ? format->blit : convert)(canvas, source, area, ink);
}

void gw_blit(const gw_canvas *canvas, const gw_bitmap *bitmap, int32_t x, int32_t y, gw_ink ink) {
    gw_edges area = {x, y, x + bitmap->width, y + bitmap->height};
    if (gw_intersect(&area, &canvas->clip)) {
        gw_source source = {bitmap->pixels, gw_bitmap_stride(bitmap), x, y, bitmap->packing};
        gw_draw_source(canvas, &source, &area, ink);
    }
}

void gw_draw_bitmap(const gw_canvas *canvas, const gw_bitmap *bitmap, gw_point at, gw_ink ink) {
    gw_blit(canvas, bitmap, at.x, at.y, ink);
}

void gw_blit_scaled(const gw_canvas *canvas, const gw_bitmap *bitmap, int32_t x, int32_t y,
                    int32_t scale, gw_ink ink) {
    const gw_edges *clip = &canvas->clip;
    int32_t right = gw_min(x + bitmap->width * scale, clip->right);
    int32_t bottom = gw_min(y + bitmap->height * scale, clip->bottom);
    uint8_t coverage[GW_COVER_MAX];
    /* Counting, in place of dividing, keeps a division routine out of Cortex-M0 builds. */
    int32_t row = 0;
    for (int32_t line = gw_max(y, clip->top); line < bottom; line++) {
        while (y + (row + 1) * scale <= line) {
            row++;
        }
        int32_t column = -1;
        uint8_t level = 0;
        size_t count = 0;
        for (int32_t at = gw_max(x, clip->left); at < right; at++) {
            while (x + (column + 1) * scale <= at) {
                level = gw_bitmap_pixel(bitmap, ++column, row);
            }
            coverage[count++] = level;
            if (count == GW_COVER_MAX || at + 1 == right) {
                canvas->format->cover(canvas, at + 1 - (int32_t)count, line, coverage, count, ink);
                count = 0;
            }
        }
    }
}
