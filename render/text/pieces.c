/* Showing a toolkit the lines and glyphs of a text. */
#include "render/text/text.h"

typedef struct tour {
    gw_layout layout;
    gw_piece_visitor visitor;
    void *context;
    gw_point corner;
} tour;

static void describe_line(const tour *self, gw_line *line, gw_piece *piece) {
    const gw_layout *layout = &self->layout;
    line->start = (size_t)(layout->start - layout->text);
    line->end = (size_t)(layout->end - layout->text);
    line->next =
        (size_t)((layout->next != NULL ? layout->next : layout->reader.end) - layout->text);
    line->x = self->corner.x + layout->x;
    line->y = self->corner.y + layout->y;
    line->width = layout->line_width;
    line->height = (int32_t)layout->fonts.font->line_height * layout->scale;
    line->right_to_left = layout->is_right_to_left;
    piece->line = line;
    piece->scale = layout->scale;
}

static uint8_t kind_of(const gw_glyph *glyph) {
    if ((glyph->flags & GW_GLYPH_MISSING) == 0U) {
        return GW_PIECE_GLYPH;
    }
    if (glyph->id < GW_ID_UNDERLINE) {
        return GW_PIECE_MISSING;
    }
    return glyph->id == GW_ID_UNDERLINE ? GW_PIECE_UNDERLINE : GW_PIECE_INVERSE;
}

/* `pen` is before the glyph. Letter spacing is no part of a piece. */
GW_NOINLINE void describe_glyph(const tour *self, size_t index, int32_t pen, gw_piece *piece) {
    const gw_layout *layout = &self->layout;
    const uint8_t *cluster = layout->base + layout->offsets[index];
    gw_glyph *glyph = &piece->glyph;
    int32_t scale = layout->scale;
    *glyph = layout->glyphs[index];
    piece->kind = kind_of(glyph);
    piece->offset = (size_t)(cluster - layout->text);
    piece->span = cluster != layout->end ? gw_span_at(layout, cluster) : 0U;
    piece->font = layout->span != 0U ? layout->font : layout->fonts.font;
    piece->right_to_left = layout->runs_backwards;
    piece->cell_x = self->corner.x + layout->origin +
                    (layout->runs_backwards ? -pen - glyph->advance * scale : pen);
    piece->x = piece->cell_x + glyph->left * scale;
    piece->y = piece->line->y + ((int32_t)layout->fonts.font->baseline + glyph->top) * scale;
    if ((layout->spaced >> index & 1) != 0) {
        int spacing = (int)layout->fonts.style->letter_spacing;
        int before = layout->runs_backwards ? 0 : spacing;
        glyph->advance = (int16_t)(glyph->advance - spacing);
        glyph->left = (int16_t)(glyph->left - before);
        piece->cell_x += before * scale;
    }
}

static void show_batch(gw_layout *layout) {
    const tour *self = (tour *)layout;
    gw_line line;
    gw_piece piece;
    describe_line(self, &line, &piece);
    int32_t pen = layout->pen;
    for (size_t i = 0; i < layout->count && layout->status == GW_OK; i++) {
        describe_glyph(self, i, pen, &piece);
        pen += (int32_t)layout->glyphs[i].advance * layout->scale;
        if (piece.kind <= GW_PIECE_MISSING || piece.glyph.width != 0U) {
            layout->status = (uint8_t)self->visitor(self->context, &piece);
        }
    }
}

GW_NOINLINE void announce_line(tour *self) {
    gw_line line;
    gw_piece piece = {.font = self->layout.fonts.font, .kind = GW_PIECE_LINE};
    describe_line(self, &line, &piece);
    piece.x = piece.cell_x = line.x;
    piece.y = line.y;
    piece.offset = line.start;
    piece.right_to_left = line.right_to_left;
    self->layout.status = (uint8_t)self->visitor(self->context, &piece);
}

static void show_lines(gw_layout *layout) {
    while (gw_layout_next_line(layout) && gw_layout_fit(layout, NULL)) {
        announce_line((tour *)layout);
        gw_layout_place(layout, show_batch, false);
    }
}

gw_status gw_visit_pieces(const gw_text *text, gw_piece_visitor visitor, void *context,
                          uint8_t *notes) {
    tour self;
    self.visitor = visitor;
    self.context = context;
    self.corner = (gw_point){text->box.x, text->box.y};
    gw_layout_init_text(&self.layout, text);
    gw_status status = gw_lay_out_text(&self.layout, show_lines);
    *notes = self.layout.notes;
    return status;
}

gw_status gw_text_visit(const gw_text *text, gw_piece_visitor visit, void *context) {
    uint8_t notes;
    return gw_visit_pieces(text, visit, context, &notes);
}

gw_status gw_piece_bitmap(const gw_piece *piece, gw_bitmap *bitmap) {
    if (piece->kind != GW_PIECE_GLYPH) {
        return GW_ERR_ARGUMENT;
    }
    const gw_glyph *glyph = &piece->glyph;
    *bitmap = (gw_bitmap){NULL, glyph->width, glyph->height, GW_PACKING_PAGES};
    bool is_blank = glyph->width == 0U || glyph->height == 0U;
    return is_blank ? GW_OK : piece->font->type->pixels(piece->font, glyph->id, bitmap);
}
