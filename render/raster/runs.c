/* A format with no pixels: it hands runs to the sink that the canvas's `pixels` points at. */
#include "render/raster/formats.h"

static gw_color color_of(const gw_canvas *canvas, gw_ink ink) {
    return GW_RGB565(ink == GW_INK_CLEAR ? canvas->background : (uint16_t)~canvas->tint);
}

/* The canvas's origin may have moved since it was made, but the sink's has not. */
static void emit(const gw_canvas *canvas, gw_pixel_run run) {
    const gw_run_sink *sink = (const gw_run_sink *)(const void *)canvas->pixels;
    run.x -= canvas->x;
    run.y -= canvas->y;
    sink->draw(sink->context, &run);
}

static void runs_fill(const gw_canvas *canvas, const gw_edges *area, gw_ink ink) {
    gw_color color = color_of(canvas, ink);
    for (int32_t y = area->top; y < area->bottom; y++) {
        emit(canvas,
             (gw_pixel_run){area->left, y, area->right - area->left, color, ink, UINT8_MAX});
    }
}

static void runs_cover(const gw_canvas *canvas, int32_t x, int32_t y, const uint8_t *coverage,
                       size_t count, gw_ink ink) {
    for (size_t start = 0, end = 1; end <= count; end++) {
        if (end == count || coverage[end] != coverage[start]) {
            if (coverage[start] != 0U) {
                emit(canvas, (gw_pixel_run){x + (int32_t)start, y, (int32_t)(end - start),
                                            color_of(canvas, ink), ink, coverage[start]});
            }
            start = end;
        }
    }
}

static gw_color color_at(const gw_source *source, int32_t x, int32_t y) {
    const uint8_t *pixel = gw_source_row(source, y) + 2U * (size_t)(x - source->x);
    return GW_RGB565(gw_rgb565_at(pixel, source->packing));
}

static void copy_colors(const gw_canvas *canvas, const gw_source *source, const gw_edges *area) {
    for (int32_t y = area->top; y < area->bottom; y++) {
        for (int32_t start = area->left, end = start + 1; end <= area->right; end++) {
            gw_color color = color_at(source, start, y);
            if (end == area->right || color_at(source, end, y) != color) {
                emit(canvas, (gw_pixel_run){start, y, end - start, color, GW_INK_SET, UINT8_MAX});
                start = end;
            }
        }
    }
}

static void runs_blit(const gw_canvas *canvas, const gw_source *source, const gw_edges *area,
                      gw_ink ink) {
    if (gw_is_color(source->packing)) {
        copy_colors(canvas, source, area);
    } else {
        gw_stretch_lit(canvas, source, area, ink, 1);
    }
}

/* It passes for colour, whose pixels nothing outside its own format touches. */
static const gw_pixel_format runs_format = {
    .packing = GW_PACKING_RGB565_LE,
    .bits = 16,
    .blits = 1U << GW_PACKING_PAGES | 1U << GW_PACKING_RGB565_BE | 1U << GW_PACKING_RGB565_LE,
    .fill = runs_fill,
    .blit = runs_blit,
    .stretch = gw_stretch_grey,
    .cover = runs_cover};

void gw_canvas_init_runs(gw_canvas *canvas, gw_rect area, const gw_run_sink *sink) {
    *canvas = (gw_canvas){
        .format = &runs_format, .pixels = (uint8_t *)(void *)sink, .clip = gw_edges_of(&area)};
}
