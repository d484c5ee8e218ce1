/* Stacking lines in a box. */
#include "render/text/paragraph.h"
#include "render/text/plain.h"

const gw_style gw_default_style = {.language = NULL};

gw_status gw_layout_init(gw_layout *layout, const uint8_t *text, size_t length, gw_font *font,
                         const gw_style *style) {
    memset(layout, 0, sizeof *layout);
    layout->text = text;
    layout->end = text + length;
    layout->font = font;
    layout->style = style = gw_style_or_default(style);
    layout->scale = gw_max(style->scale, 1);
    if (style->span_count > GW_SPAN_MAX || style->scale > GW_SCALE_MAX) {
        return GW_ERR_LIMIT;
    }
    if (font == NULL || font->type == NULL || (style->span_count != 0U && style->spans == NULL)) {
        return GW_ERR_ARGUMENT;
    }
    for (size_t i = 0; i < style->span_count; i++) {
        if (style->spans[i].font != NULL && style->spans[i].font->type == NULL) {
            return GW_ERR_ARGUMENT;
        }
    }
    return GW_OK;
}

gw_status gw_layout_announce_line(gw_layout *layout) {
    gw_piece *piece = &layout->piece;
    memset(piece, 0, sizeof *piece);
    piece->line = &layout->line;
    piece->font = layout->font;
    piece->x = piece->cell_x = layout->line.x;
    piece->y = layout->line.y;
    piece->offset = layout->line.start;
    piece->kind = GW_PIECE_LINE;
    piece->scale = (uint8_t)layout->scale;
    piece->right_to_left = layout->line.right_to_left;
    return layout->visit(layout->context, piece);
}

/* A pass down the lines: a first one only measures the block, if its size decides where it goes. */
typedef struct stack {
    gw_paragraph paragraph;
    gw_fit fit;
    int32_t width, height; /* Of the block so far, when measuring. */
    int32_t room, top;     /* The width that lines align in, and the block's place in the box. */
    bool is_measuring;
} stack;

static bool has_more(const gw_layout *layout, const stack *self) {
    const uint8_t *next = self->paragraph.next;
    return self->fit.next != NULL || (next != NULL && next != layout->end);
}

static gw_status place_line(gw_layout *layout, stack *self, int32_t y) {
    const gw_fit *fit = &self->fit;
    const uint8_t *next = fit->next != NULL ? fit->next : self->paragraph.next;
    gw_line *line = &layout->line;
    line->width = fit->width * layout->scale;
    self->width = gw_max(self->width, line->width);
    self->height = y + line->height;
    if (self->is_measuring) {
        return GW_OK;
    }
    int32_t indent = gw_aligned(layout->style->align, self->room, line->width);
    line->start = (size_t)(fit->start - layout->text);
    line->end = (size_t)(fit->end - layout->text);
    line->next = (size_t)((next != NULL ? next : layout->end) - layout->text);
    line->right_to_left = self->paragraph.level != 0U;
    line->x = layout->box.left + (line->right_to_left ? self->room - indent - line->width : indent);
    line->y = layout->box.top + self->top + y;
    return gw_emit_line(layout, &self->paragraph, fit);
}

/* Fits a line, and fits it again with an ellipsis if text is left over that cannot be shown. */
static gw_status fit_line(gw_layout *layout, stack *self, bool is_last) {
    gw_fit *fit = &self->fit;
    gw_status status = gw_find_fit(layout, &self->paragraph, fit, false);
    bool is_too_wide = fit->width * layout->scale > layout->box.right - layout->box.left;
    if (status == GW_OK && (is_too_wide || (is_last && has_more(layout, self)))) {
        layout->notes |= GW_NOTE_OVERFLOW;
        /* One cluster that is wider than the box is clipped, and the text goes on below it. */
        if (layout->style->ellipsis && (is_last || fit->next == NULL)) {
            status = gw_find_fit(layout, &self->paragraph, fit, true);
            fit->next = NULL;
        }
    }
    return status;
}

static gw_status stack_lines(gw_layout *layout, stack *self) {
    const gw_style *style = layout->style;
    int32_t height = layout->box.bottom - layout->box.top;
    int32_t pitch =
        gw_max((int32_t)layout->font->line_height + style->line_spacing, 1) * layout->scale;
    /* An ellipsis belongs on the last whole line; otherwise a line shows if its top does. */
    int32_t last_top = height - (style->ellipsis ? layout->line.height : 1);
    gw_fit *fit = &self->fit;
    self->paragraph.next = layout->text;
    fit->next = NULL;
    for (int32_t y = 0, count = 1;; y += pitch, count++) {
        if (fit->next == NULL) {
            gw_paragraph_open(&self->paragraph, layout, self->paragraph.next);
            fit->next = self->paragraph.start;
            fit->next_word = (gw_place){fit->next, 0};
        }
        fit->start = fit->next;
        fit->word = fit->next_word;
        bool is_last = y + pitch > last_top || count == style->max_lines;
        gw_status status = fit_line(layout, self, is_last);
        status = status == GW_OK ? place_line(layout, self, y) : status;
        if (self->height > height && fit->start != layout->end) {
            layout->notes |= GW_NOTE_OVERFLOW;
        }
        if (status != GW_OK || is_last || (fit->next == NULL && self->paragraph.next == NULL)) {
            return status;
        }
    }
}

GW_NOINLINE gw_status layout_lines(gw_layout *layout) {
    const gw_edges *box = &layout->box;
    stack self;
    memset(&self, 0, sizeof self);
    self.room = box->right - box->left;
    layout->line.height = layout->font->line_height * layout->scale;
    if (self.room == GW_UNBOUNDED || layout->style->vertical_align != GW_ALIGN_START) {
        self.is_measuring = true;
        gw_status status = stack_lines(layout, &self);
        if (status != GW_OK) {
            return status;
        }
        self.is_measuring = false;
        self.room = self.room == GW_UNBOUNDED ? self.width : self.room;
        self.top = gw_aligned(layout->style->vertical_align, box->bottom - box->top, self.height);
    }
    return stack_lines(layout, &self);
}

gw_status gw_layout_run(gw_layout *layout) {
    gw_status status = gw_layout_plain(layout);
    return layout->is_plain ? status : layout_lines(layout);
}
