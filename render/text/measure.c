/* Measuring text, down to the pixels that are lit. */
#include <glyphwire/internal/words.h>
#include <glyphwire/text.h>

#include "render/text/text.h"

static gw_edges edges_of_piece(const gw_piece *piece) {
    return (gw_edges){piece->x, piece->y, piece->x + piece->glyph.width * piece->scale,
                      piece->y + piece->glyph.height * piece->scale};
}

/* The lit columns of a page of a bitmap, or of a row, as a box in the bitmap. */
static gw_edges ink_of_band(const gw_bitmap *bitmap, int32_t y) {
    bool is_page = bitmap->packing == GW_PACKING_PAGES;
    unsigned inside = is_page ? (1U << gw_min(bitmap->height - y, 8)) - 1U : 1U;
    gw_edges ink = {0, y, 0, y};
    unsigned rows = 0;
    for (int32_t x = 0; x < bitmap->width; x++) {
        unsigned lit = is_page ? bitmap->pixels[(size_t)(y / 8 * bitmap->width + x)] & inside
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

/* Narrows a glyph's box to its lit pixels, since fonts of fixed cells do not crop them. */
static gw_status crop_to_ink(const gw_piece *piece, gw_edges *area) {
    gw_bitmap bitmap;
    gw_status status = gw_piece_bitmap(piece, &bitmap);
    gw_edges ink = {0, 0, 0, 0};
    int32_t step = bitmap.packing == GW_PACKING_PAGES ? 8 : 1;
    for (int32_t y = 0; y < bitmap.height && status == GW_OK; y += step) {
        gw_edges band = ink_of_band(&bitmap, y);
        if (!gw_is_empty(&band)) {
            gw_unite(&ink, &band);
        }
    }
    int32_t scale = piece->scale;
    *area = (gw_edges){ink.left * scale, ink.top * scale, ink.right * scale, ink.bottom * scale};
    gw_translate_edges(area, piece->x, piece->y);
    return status;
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
    gw_edges area = edges_of_piece(piece);
    gw_status status = piece->kind == GW_PIECE_GLYPH ? crop_to_ink(piece, &area) : GW_OK;
    if (!gw_is_empty(&area)) {
        gw_unite(&metrics->ink, &area);
    }
    return status;
}

gw_status gw_text_measure(const gw_text *text, gw_text_metrics *metrics) {
    measurer self = {metrics, 0};
    memset(metrics, 0, sizeof *metrics);
    return gw_visit_pieces(text, measure_piece, &self, &metrics->notes);
}
