/* Visiting, measuring and drawing a gw_text. */
#include "render/text/layout.h"

static int32_t side(int16_t size) {
    return size > 0 ? size : GW_UNBOUNDED;
}

static gw_edges box_of(const gw_text *text) {
    const gw_rect *box = &text->box;
    return (gw_edges){box->x, box->y, box->x + side(box->width), box->y + side(box->height)};
}

/* Apart, so that only text which needs the default scratch has it on the stack. */
GW_NOINLINE gw_status run_with_default_scratch(gw_layout *layout) {
    uint8_t scratch[GW_TEXT_SCRATCH(GW_TEXT_DEFAULT_PARAGRAPH)];
    layout->scratch = scratch;
    layout->scratch_size = sizeof scratch;
    gw_status status = gw_layout_run(layout);
    layout->scratch = NULL;
    return status;
}

static gw_status run(const gw_text *text, gw_piece_visitor visit, void *context, uint8_t *notes) {
    const uint8_t *string = (const uint8_t *)(text->string != NULL ? text->string : "");
    size_t length = 0;
    if (text->string != NULL && text->end != NULL) {
        length = text->end > text->string ? (size_t)(text->end - text->string) : 0U;
    } else {
        /* Volatile, or a hosted compiler would make this loop a call of strlen. */
        for (const volatile uint8_t *at = string; *at != 0U; at++) {
            length++;
        }
    }
    gw_layout layout;
    gw_status status = gw_layout_init(&layout, string, length, text->font, text->style);
    if (status != GW_OK) {
        return status;
    }
    layout.box = box_of(text);
    layout.scratch = text->scratch;
    layout.scratch_size = text->scratch != NULL ? text->scratch_size : 0U;
    layout.visit = visit;
    layout.context = context;
    status = text->scratch == NULL && gw_layout_scratch_needed(&layout) != 0U
                 ? run_with_default_scratch(&layout)
                 : gw_layout_run(&layout);
    *notes = layout.notes;
    return status == GW_OK ? gw_status_of_notes(layout.notes) : status;
}

gw_status gw_text_visit(const gw_text *text, gw_piece_visitor visit, void *context) {
    uint8_t notes;
    return run(text, visit, context, &notes);
}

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
    return run(text, measure_piece, &self, &metrics->notes);
}

typedef struct drawer {
    gw_canvas canvas;
    gw_ink ink;
} drawer;

static gw_status draw_piece(void *context, const gw_piece *piece) {
    const drawer *self = context;
    gw_edges area = edges_of_piece(piece);
    bool shows = gw_intersect(&area, &self->canvas.clip);
    return shows ? gw_piece_draw(piece, &self->canvas, self->ink) : GW_OK;
}

gw_status gw_text_draw(const gw_text *text, const gw_canvas *canvas, gw_ink ink) {
    drawer self = {*canvas, ink};
    gw_edges box = box_of(text);
    if (side(text->box.width) == GW_UNBOUNDED) {
        box.left = INT32_MIN;
    }
    if (side(text->box.height) == GW_UNBOUNDED) {
        box.top = INT32_MIN;
    }
    (void)gw_intersect(&self.canvas.clip, &box);
    return gw_text_visit(text, draw_piece, &self);
}
