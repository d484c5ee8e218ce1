#include "render/raster/formats.h"

gw_status gw_canvas_init(gw_canvas *canvas, const gw_pixel_format *format, gw_rect area,
                         uint8_t *pixels, size_t size) {
    gw_bitmap shape = {NULL, area.width, area.height, format->packing};
    canvas->format = format;
    canvas->pixels = pixels;
    canvas->stride = gw_bitmap_stride(&shape);
    canvas->x = area.x;
    canvas->y = area.y;
    canvas->clip = gw_edges_of(&area);
    canvas->tint = canvas->background = 0;
    if (pixels == NULL || size < gw_bitmap_size(&shape)) {
        canvas->clip.right = area.x;
        return GW_ERR_MEMORY;
    }
    return GW_OK;
}

gw_status gw_canvas_init_stride(gw_canvas *canvas, const gw_pixel_format *format, gw_rect area,
                                uint8_t *pixels, size_t size, size_t stride) {
    gw_status status = gw_canvas_init(canvas, format, area, pixels, size);
    if (status != GW_OK || area.width <= 0 || area.height <= 0) {
        return status;
    }
    size_t last_row = (size_t)(area.height - 1) / (format->packing == GW_PACKING_PAGES ? 8U : 1U);
    if (stride < canvas->stride || last_row > (size - canvas->stride) / stride) {
        canvas->clip.right = area.x;
        return stride < canvas->stride ? GW_ERR_ARGUMENT : GW_ERR_MEMORY;
    }
    canvas->stride = stride;
    return GW_OK;
}

void gw_canvas_clip(gw_canvas *canvas, gw_rect area) {
    gw_edges limit = gw_edges_of(&area);
    (void)gw_intersect(&canvas->clip, &limit);
}

void gw_canvas_set_color(gw_canvas *canvas, gw_color color) {
    canvas->tint = gw_tint_of(color);
}

void gw_canvas_set_background(gw_canvas *canvas, gw_color color) {
    canvas->background = (uint16_t)color;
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

void gw_blit_scaled(const gw_canvas *canvas, const gw_bitmap *bitmap, int32_t x, int32_t y,
                    int32_t scale, gw_ink ink) {
    gw_edges area = {x, y, x + bitmap->width * scale, y + bitmap->height * scale};
    if (!gw_intersect(&area, &canvas->clip)) {
        return;
    }
    gw_source source = {bitmap->pixels, gw_bitmap_stride(bitmap), x, y, bitmap->packing};
    if (scale == 1 && gw_can_blit(canvas, source.packing)) {
        canvas->format->blit(canvas, &source, &area, ink);
    } else {
        gw_stretch(canvas, &source, &area, ink, scale);
    }
}
