/*
 * A pen is the pixels whose centres lie in a circle. That is a stack of rectangles, from the widest
 * to the tallest, and only one of them reaches the edges of a given line: it is dragged along the
 * line, and the whole pen is put down at the points.
 */
#include "render/raster/path.h"

#include "render/raster/trace.h"

/* The thickest pen that is a square, which needs nothing at the points. */
#define SQUARE_PEN_MAX 3

/* One of a pen's rectangles, by what it leaves out at each side of the pen's square. */
typedef struct nib {
    int16_t columns, rows;
} nib;

/* Goes on to the next taller rectangle. Start with {-1, (thickness + 1) / 2}. */
static bool next_nib(nib *self, int32_t thickness) {
    for (int32_t before = self->rows; self->rows == before;) {
        if (before == 0) {
            return false;
        }
        int32_t across = thickness - 1 - 2 * ++self->columns;
        int32_t room = thickness * thickness - across * across;
        for (int32_t up = thickness + 1 - 2 * self->rows; up * up < room; up += 2) {
            self->rows--;
        }
    }
    return true;
}

/* Where a rectangle of the pen lies, from the pixel that it is put on. */
GW_INLINE gw_edges reach_of(nib self, int32_t thickness) {
    gw_run whole = gw_pen_reach((gw_run){0, 1}, thickness);
    return (gw_edges){whole.left + self.columns, whole.left + self.rows, whole.right - self.columns,
                      whole.right - self.rows};
}

GW_NOINLINE void put_pen(const gw_canvas *canvas, const gw_point *at, int32_t thickness,
                         gw_ink ink) {
    if (at->y + thickness <= canvas->clip.top || at->y - thickness >= canvas->clip.bottom) {
        return;
    }
    for (nib next = {-1, (int16_t)((thickness + 1) >> 1)}; next_nib(&next, thickness);) {
        gw_edges area = reach_of(next, thickness);
        gw_translate_edges(&area, at->x, at->y);
        if (gw_intersect(&area, &canvas->clip)) {
            canvas->format->fill(canvas, &area, ink);
        }
    }
}

/* The first of the rectangles whose corners lie furthest from a line. */
GW_NOINLINE void choose_nib(nib *best, const gw_trace *line, int32_t thickness) {
    int32_t least = INT32_MAX;
    for (nib next = {-1, (int16_t)((thickness + 1) >> 1)}; next_nib(&next, thickness);) {
        int32_t loss = next.columns * line->y.distance + next.rows * line->x.distance;
        if (loss < least) {
            least = loss;
            *best = next;
        }
    }
}

/* Takes the next pixels that lie in one row, or if the line is steep in one column. */
GW_NOINLINE void take_run(gw_trace *trace, gw_edges *run) {
    bool is_steep = trace->y.distance > trace->x.distance;
    int32_t taken = gw_trace_pass_run(trace, is_steep ? &trace->x : &trace->y);
    int32_t width = is_steep ? 1 : taken;
    run->left = trace->direction > 0 ? trace->x.at : trace->x.at + 1 - width;
    run->right = run->left + width;
    run->top = trace->y.at;
    run->bottom = trace->y.at += is_steep ? taken : 1;
    trace->x.at += trace->direction * width;
}

/* Each straight run of the thin line is one rectangle. */
GW_NOINLINE void drag_pen(const gw_canvas *canvas, const gw_point ends[2], int32_t thickness,
                          gw_ink ink) {
    const gw_edges *clip = &canvas->clip;
    gw_run columns = gw_pen_sources((gw_run){clip->left, clip->right}, thickness);
    gw_run rows = gw_pen_sources((gw_run){clip->top, clip->bottom}, thickness);
    gw_edges area = {columns.left, rows.left, columns.right, rows.right};
    gw_trace line;
    if (!gw_trace_start(&line, ends, &area)) {
        return;
    }
    nib widest = {0, 0};
    if (thickness > SQUARE_PEN_MAX) {
        choose_nib(&widest, &line, thickness);
    }
    while (line.count != 0) {
        take_run(&line, &area);
        const gw_edges reach = reach_of(widest, thickness);
        area = (gw_edges){area.left + reach.left, area.top + reach.top,
                          area.right - 1 + reach.right, area.bottom - 1 + reach.bottom};
        if (gw_intersect(&area, clip)) {
            canvas->format->fill(canvas, &area, ink);
        }
    }
}

void gw_path_paint(const gw_canvas *canvas, const gw_point *first, const gw_point *last,
                   gw_pen pen) {
    for (const gw_point *at = first; at != last; at++) {
        if (pen.thickness == 1U) {
            gw_draw_segment(canvas, at, pen.ink);
        } else {
            drag_pen(canvas, at, pen.thickness, pen.ink);
        }
    }
    if (pen.thickness > SQUARE_PEN_MAX || first == last) {
        for (; first <= last; first++) {
            put_pen(canvas, first, pen.thickness, pen.ink);
        }
    }
}

void gw_path_bound(const gw_point *first, const gw_point *last, int32_t thickness,
                   gw_edges *bounds) {
    gw_run columns = GW_NO_RUN;
    gw_run rows = GW_NO_RUN;
    for (const gw_point *at = first; at <= last; at++) {
        columns = gw_hull(columns, (gw_run){at->x, (int32_t)at->x + 1});
        rows = gw_hull(rows, (gw_run){at->y, (int32_t)at->y + 1});
    }
    columns = gw_pen_reach(columns, thickness);
    rows = gw_pen_reach(rows, thickness);
    *bounds = (gw_edges){columns.left, rows.left, columns.right, rows.right};
}

/* To be inverted, a path is first painted into small dark tiles, which are then drawn once. */
#define TILE_SIDE 16
#define TILE_WORDS (TILE_SIDE * TILE_SIDE / 32)

/* Goes from one end of a path towards the other, past the lines that miss a column of tiles. */
GW_NOINLINE const gw_point *skip_to_column(const gw_point *end, const gw_point *other, int32_t x,
                                           int32_t thickness) {
    const gw_run columns = gw_pen_sources((gw_run){x, x + TILE_SIDE}, thickness);
    ptrdiff_t step = end < other ? 1 : -1;
    while (end != other &&
           (end->x < columns.left ? end[step].x < columns.left
                                  : end->x >= columns.right && end[step].x >= columns.right)) {
        end += step;
    }
    return end;
}

/* Leaves the tile dark again. */
GW_NOINLINE void invert_tile(const gw_canvas *canvas, const gw_canvas *tile, gw_quad *words) {
    uint32_t lit = 0;
    for (size_t i = 0; i < TILE_WORDS; i++) {
        lit |= words[i];
    }
    if (lit != 0U) {
        const gw_source source = {tile->pixels, TILE_SIDE, tile->x, tile->y, GW_PACKING_PAGES};
        canvas->format->blit(canvas, &source, &tile->clip, GW_INK_INVERT);
        memset(words, 0, TILE_WORDS * sizeof *words);
    }
}

void gw_path_invert(gw_canvas *canvas, const gw_point *first, const gw_point *last, gw_pen pen) {
    gw_quad words[TILE_WORDS] = {0};
    gw_canvas tile = {.format = &gw_pixels_pages, .pixels = (uint8_t *)words, .stride = TILE_SIDE};
    gw_path_bound(first, last, pen.thickness, &tile.clip);
    if (!gw_intersect(&canvas->clip, &tile.clip)) {
        return;
    }
    const gw_edges *visible = &canvas->clip;
    for (tile.x = visible->left; tile.x < visible->right; tile.x += TILE_SIDE) {
        const gw_point *from = skip_to_column(first, last, tile.x, pen.thickness);
        const gw_point *to = skip_to_column(last, from, tile.x, pen.thickness);
        for (tile.y = visible->top; tile.y < visible->bottom; tile.y += TILE_SIDE) {
            tile.clip = (gw_edges){tile.x, tile.y, gw_min(tile.x + TILE_SIDE, visible->right),
                                   gw_min(tile.y + TILE_SIDE, visible->bottom)};
            gw_path_paint(&tile, from, to, (gw_pen){pen.thickness, GW_INK_SET});
            invert_tile(canvas, &tile, words);
        }
    }
}
