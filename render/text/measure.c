/* Measuring text, down to the pixels that are lit. */
#include "render/base/edges.h"
#include <glyphwire/text.h>

#include "render/raster/parts.h"
#include "render/text/text.h"

/* The lit columns of a page of a bitmap, or of a row, as a box in the bitmap. */
static gw_edges ink_of_band(const gw_bitmap *bitmap, int32_t y) {
    bool is_page = gw_packing_of(bitmap) == GW_PACKING_PAGES;
    unsigned inside = is_page ? (1U << gw_min(bitmap->height - y, 8)) - 1U : 1U;
    gw_edges ink = {0, y, 0, y};
    unsigned rows = 0;
    for (int32_t x = 0; x < bitmap->width; x++) {
        unsigned lit =
            is_page ? gw_bitmap_byte(bitmap, (size_t)y / 8U * (size_t)bitmap->width + (size_t)x) &
                          inside
                    : gw_bitmap_pixel(bitmap, x, y) != 0U;
        ink.left = rows == 0U ? x : ink.left;
        ink.right = lit != 0U ? x + 1 : ink.right;
        rows |= lit;
    }
    for (bool has_begun = false; rows != 0U; rows >>= 1) {
        has_begun = has_begun || (rows & 1U) != 0U;
        ink.top += has_begun ? 0 : 1;
        ink.bottom++;
    }
    return ink;
}

/* Adds an area of the piece's unscaled bitmap to `ink`. */
GW_NOINLINE void add_area(gw_edges *ink, const gw_piece *piece, gw_edges *area) {
    int32_t scale = piece->scale;
    *area = (gw_edges){piece->x + area->left * scale, piece->y + area->top * scale,
                       piece->x + area->right * scale, piece->y + area->bottom * scale};
    if (!gw_is_empty(area)) {
        gw_unite(ink, area);
    }
}

/* Only the lit pixels count, since fonts of fixed cells do not crop their glyphs. */
GW_NOINLINE void find_ink(const gw_bitmap *bitmap, gw_edges *ink) {
    int32_t step = gw_packing_of(bitmap) == GW_PACKING_PAGES ? 8 : 1;
    *ink = (gw_edges){0, 0, 0, 0};
    for (int32_t y = 0; y < bitmap->height; y += step) {
        gw_edges band = ink_of_band(bitmap, y);
        if (!gw_is_empty(&band)) {
            gw_unite(ink, &band);
        }
    }
}

typedef struct measurer {
    gw_text_metrics *metrics;
    int32_t top;
} measurer;

static gw_status measure_piece(void *context, const gw_piece *piece) {
    measurer *self = context;
    gw_text_metrics *metrics = self->metrics;
    if (piece->kind == GW_PIECE_LINE) {
        self->top = metrics->lines++ == 0U ? piece->line->y : self->top;
        metrics->width = gw_max(metrics->width, piece->line->width);
        metrics->height = piece->line->y + piece->line->height - self->top;
    }
    gw_edges area = {0, 0, piece->glyph.width, piece->glyph.height};
    if (piece->kind == GW_PIECE_GLYPH) {
        gw_bitmap bitmap;
        gw_status status = gw_piece_bitmap(piece, &bitmap);
        if (status != GW_OK) {
            return status;
        }
        find_ink(&bitmap, &area);
    }
    add_area(&metrics->ink, piece, &area);
    return GW_OK;
}

gw_status gw_text_measure(const gw_text *text, gw_text_metrics *metrics) {
    measurer self = {metrics, 0};
    memset(metrics, 0, sizeof *metrics);
    return gw_visit_pieces(text, measure_piece, &self, &metrics->notes);
}
