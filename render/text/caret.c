/* Carets stand at the leading edge of each cluster, and at the far end of each line. */
#include "render/base/edges.h"
#include <glyphwire/text.h>

#include "render/text/text.h"

/* Sees every place where a caret can stand, line by line. */
typedef struct caret_finder {
    void (*consider)(struct caret_finder *self, const gw_line *line, size_t offset, int32_t x);
    const gw_rect *box;
    size_t last_cluster;
    union {
        size_t offset;
        gw_point point;
    };
    uint8_t notes;
    /* The best so far. */
    bool has_best;
    int16_t height;
    size_t best_offset;
    int32_t best_x, best_y;
} caret_finder;

/* On the box's right edge, where right-to-left lines start, a caret would be just out of sight. */
static void offer(caret_finder *self, const gw_line *line, size_t offset, int32_t x) {
    bool is_on_edge = self->box->width > 0 && x == (int32_t)self->box->x + self->box->width;
    self->consider(self, line, offset, is_on_edge ? x - 1 : x);
}

static gw_status see_piece(void *context, const gw_piece *piece) {
    caret_finder *self = context;
    const gw_line *line = piece->line;
    if (piece->kind == GW_PIECE_LINE) {
        self->last_cluster = SIZE_MAX;
        offer(self, line, line->end, line->x + (line->right_to_left ? 0 : line->width));
    } else if (piece->kind <= GW_PIECE_MISSING && piece->offset != self->last_cluster &&
               piece->offset < line->end) {
        int32_t advance = (int32_t)piece->glyph.advance * piece->scale;
        self->last_cluster = piece->offset;
        offer(self, line, piece->offset, piece->cell_x + (piece->right_to_left ? advance : 0));
    }
    return GW_OK;
}

static int16_t clamped(int32_t value) {
    return (int16_t)gw_max(gw_min(value, INT16_MAX), INT16_MIN);
}

static void choose(caret_finder *self, const gw_line *line, size_t offset, int32_t x) {
    self->has_best = true;
    self->best_offset = offset;
    self->best_x = x;
    self->best_y = line->y;
    self->height = clamped(line->height);
}

/* Where one line ends and the next starts at the same offset, the later place wins. */
static void consider_by_offset(caret_finder *self, const gw_line *line, size_t offset, int32_t x) {
    bool reaches = offset <= self->offset;
    bool best_reaches = self->has_best && self->best_offset <= self->offset;
    if (!self->has_best || (reaches && (!best_reaches || offset >= self->best_offset))) {
        choose(self, line, offset, x);
    }
}

static int32_t distance(int32_t a, int32_t b) {
    return a > b ? a - b : b - a;
}

/*
 * The last line that starts at or above the point, and the nearest place in it. The line's end
 * comes first and loses ties, since its offset may be the next line's too.
 */
static void consider_by_point(caret_finder *self, const gw_line *line, size_t offset, int32_t x) {
    bool is_new_line = !self->has_best || (line->y != self->best_y && line->y <= self->point.y);
    if (is_new_line || (line->y == self->best_y &&
                        distance(x, self->point.x) <= distance(self->best_x, self->point.x))) {
        choose(self, line, offset, x);
    }
}

gw_status gw_text_caret(const gw_text *text, size_t offset, gw_rect *caret) {
    caret_finder self = {.consider = consider_by_offset, .box = &text->box, .offset = offset};
    gw_status status = gw_visit_pieces(text, see_piece, &self, &self.notes);
    *caret = (gw_rect){clamped(self.best_x), clamped(self.best_y), 1, self.height};
    return status;
}

gw_status gw_text_offset_at(const gw_text *text, gw_point point, size_t *offset) {
    caret_finder self = {.consider = consider_by_point, .box = &text->box, .point = point};
    gw_status status = gw_visit_pieces(text, see_piece, &self, &self.notes);
    *offset = self.best_offset;
    return status;
}
