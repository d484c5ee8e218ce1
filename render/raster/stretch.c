/* Enlarging a source onto any format, one of its rows at a time. */
#include "render/raster/formats.h"

/* Each run of lit pixels is one rectangle. `band` is where the row shows. */
GW_NOINLINE void fill_runs(const gw_canvas *canvas, gw_bit_reader reader, const gw_edges *band,
                           int32_t x, int32_t scale, gw_ink ink) {
    gw_edges run = *band;
    for (; x < band->right; x += scale) {
        if ((gw_read_bit(&reader) & 1U) != 0U) {
            run.left = gw_max(x, band->left);
            do {
                x += scale;
            } while (x < band->right && (gw_read_bit(&reader) & 1U) != 0U);
            run.right = gw_min(x, band->right);
            canvas->format->fill(canvas, &run, ink);
        }
    }
}

/* Repeats each of the first coverages `scale` times, in place, without the first `cut` of them. */
static void widen(uint8_t *coverage, size_t pixels, size_t count, size_t cut, size_t scale) {
    while (pixels-- != 0U) {
        uint8_t level = coverage[pixels];
        size_t first = pixels != 0U ? pixels * scale - cut : 0U;
        while (count > first) {
            coverage[--count] = level;
        }
    }
}

GW_NOINLINE void blend_row(const gw_canvas *canvas, const gw_source *source, const gw_edges *band,
                           gw_cell column, size_t row, int32_t scale, gw_ink ink) {
    uint8_t coverage[GW_CHUNK];
    for (int32_t x = band->left; x < band->right; x += GW_CHUNK) {
        size_t count = (size_t)gw_min(band->right - x, GW_CHUNK);
        if (scale == 1) {
            gw_source_read(source, (size_t)(x - source->x), row, count, coverage);
        } else {
            gw_cell_seek(&column, x, scale);
            gw_cell first = column;
            gw_cell_seek(&column, x + (int32_t)count - 1, scale);
            size_t pixels = column.index - first.index + 1U;
            gw_source_read(source, first.index, row, pixels, coverage);
            widen(coverage, pixels, count, (size_t)(x + scale - first.end), (size_t)scale);
        }
        for (int32_t y = band->top; y < band->bottom; y++) {
            canvas->format->cover(canvas, x, y, coverage, count, ink);
        }
    }
}

void gw_stretch(const gw_canvas *canvas, const gw_source *source, const gw_edges *area, gw_ink ink,
                int32_t scale) {
    gw_cell column = {0, source->x + scale};
    gw_cell row = {0, source->y + scale};
    gw_cell_seek(&column, area->left, scale);
    for (gw_edges band = *area; band.top < area->bottom; band.top = band.bottom) {
        gw_cell_seek(&row, band.top, scale);
        band.bottom = gw_min(row.end, area->bottom);
        if (gw_blends(canvas, source)) {
            blend_row(canvas, source, &band, column, row.index, scale, ink);
        } else {
            fill_runs(canvas, gw_bit_reader_at(source, column.index, row.index), &band,
                      column.end - scale, scale, ink);
        }
    }
}
