/* Enlarging a source onto any format, one of its rows at a time. */
#include "render/raster/formats.h"

/* The most pixels that go through a format's `cover` at once. */
#define COVER_MAX 32

/* Each run of lit pixels is one rectangle. */
void gw_stretch_lit(const gw_canvas *canvas, const gw_source *source, const gw_edges *area,
                    gw_ink ink, int32_t scale) {
    const gw_cell column = gw_cell_at(area->left - source->x, scale);
    gw_cell row = gw_cell_at(area->top - source->y, scale);
    gw_edges run;
    for (run.top = area->top; run.top < area->bottom; run.top = run.bottom) {
        gw_bit_reader reader = gw_bit_reader_at(source, column.index, row.index++);
        run.bottom = gw_min(run.top + row.rest, area->bottom);
        row.rest = scale;
        int32_t right = area->right;
        for (int32_t x = area->left + column.rest - scale; x < right; x += scale) {
            if (gw_read_lit(&reader)) {
                run.left = gw_max(x, area->left);
                do {
                    x += scale;
                } while (x < right && gw_read_lit(&reader));
                run.right = gw_min(x, right);
                canvas->format->fill(canvas, &run, ink);
            }
        }
    }
}

/* A row of the source on its way to the canvas. */
typedef struct level_row {
    gw_bit_reader reader;
    int32_t rest; /* How many more times `level` shows. */
    int32_t scale;
    uint8_t packing;
    uint8_t level;
} level_row;

GW_NOINLINE void read_levels(level_row *row, uint8_t *out, const uint8_t *end) {
    const gw_depth depth = gw_depth_of(row->packing);
    gw_bit_reader reader = row->reader;
    int32_t rest = row->rest;
    uint8_t level = row->level;
    do {
        if (rest-- == 0) {
            level = gw_read_level(&reader, depth);
            rest = row->scale - 1;
        }
        *out = level;
    } while (++out != end);
    row->reader.bit = reader.bit;
    row->rest = rest;
    row->level = level;
}

GW_NOINLINE void stretch_levels(const gw_canvas *canvas, const gw_source *source,
                                const gw_edges *area, gw_ink ink, int32_t scale) {
    const gw_cell column = gw_cell_at(area->left - source->x, scale);
    gw_cell row = gw_cell_at(area->top - source->y, scale);
    for (int32_t top = area->top; top < area->bottom; row = (gw_cell){row.index + 1U, scale}) {
        level_row levels = {gw_bit_reader_at(source, column.index, row.index), column.rest, scale,
                            source->packing, 0};
        levels.level = gw_read_level(&levels.reader, gw_depth_of(source->packing));
        int32_t bottom = gw_min(top + row.rest, area->bottom);
        for (int32_t x = area->left; x < area->right; x += COVER_MAX) {
            uint8_t coverage[COVER_MAX];
            size_t count = (size_t)gw_min(area->right - x, COVER_MAX);
            read_levels(&levels, coverage, coverage + count);
            for (int32_t y = top; y < bottom; y++) {
                canvas->format->cover(canvas, x, y, coverage, count, ink);
            }
        }
        top = bottom;
    }
}

void gw_stretch_grey(const gw_canvas *canvas, const gw_source *source, const gw_edges *area,
                     gw_ink ink, int32_t scale) {
    (gw_is_grey(source->packing) ? stretch_levels : gw_stretch_lit)(canvas, source, area, ink,
                                                                    scale);
}
