/* Turning a label's text into marks, and the difference from its old marks into damage. */
#include "render/scene/label.h"

#include "render/text/layout.h"

/* How far ahead among the old marks a new one looks for itself, after a deletion. */
#define LOOK_AHEAD 12U
#define LONGEST_CHARACTER 4

void gw_changes_end(gw_changes *changes) {
    if (changes->area.right != INT32_MIN) {
        gw_node_damage(&changes->label->node, &changes->area);
        changes->area.right = INT32_MIN;
    }
}

void gw_changes_add(gw_changes *changes, const gw_mark *mark) {
    if (mark->width == 0U || mark->height == 0U) {
        return;
    }
    gw_edges *area = &changes->area;
    int32_t scale = gw_label_scale(changes->label);
    int32_t left = mark->x;
    int32_t top = mark->y;
    int32_t right = left + mark->width * scale;
    int32_t bottom = top + mark->height * scale;
    /* Two blank columns are never worth a move of the controller's pointer. */
    if (left - 2 <= area->right && right + 2 >= area->left && top < area->bottom &&
        bottom > area->top) {
        left = gw_min(left, area->left);
        top = gw_min(top, area->top);
        right = gw_max(right, area->right);
        bottom = gw_max(bottom, area->bottom);
    } else {
        gw_changes_end(changes);
    }
    area->left = left;
    area->top = top;
    area->right = right;
    area->bottom = bottom;
}

void gw_label_drop_marks(gw_label *label, size_t keep) {
    gw_changes changes;
    gw_changes_start(&changes, label);
    while (label->count > keep) {
        gw_changes_add(&changes, &label->marks[--label->count]);
    }
    gw_changes_end(&changes);
    label->state &= (uint8_t)~GW_LABEL_PLAIN;
}

/* New marks are written from the front while the old ones, moved out of the way, are read. */
typedef struct rewrite {
    gw_layout layout;
    gw_changes changes;
    gw_mark *fresh, *old, *end;
    uint32_t lacking;  /* Bytes more that the label would need. */
    size_t last_shown; /* The offset of the last cluster that has a mark. */
} rewrite;

static void retire_until(rewrite *self, const gw_mark *stop) {
    while (self->old < stop) {
        gw_changes_add(&self->changes, self->old++);
    }
}

static bool was_there(rewrite *self, const gw_mark *mark, int32_t line_top) {
    int32_t scale = gw_label_scale(self->changes.label);
    while (self->old != self->end && self->old->y + self->old->height * scale <= line_top) {
        retire_until(self, self->old + 1);
    }
    gw_mark *candidate = self->old;
    for (size_t i = 0; i < LOOK_AHEAD && candidate != self->end; i++, candidate++) {
        if (gw_marks_equal(candidate, mark)) {
            retire_until(self, candidate);
            self->old++;
            return true;
        }
    }
    return false;
}

static bool shows(const gw_piece *piece, const gw_rect *box) {
    int32_t width = piece->glyph.width * piece->scale;
    int32_t height = piece->glyph.height * piece->scale;
    return width != 0 && height != 0 && piece->x < box->width && piece->x + width > 0 &&
           piece->y < box->height && piece->y + height > 0;
}

static gw_status keep_piece(void *context, const gw_piece *piece) {
    rewrite *self = context;
    bool is_plain = self->layout.is_plain;
    if (piece->kind == GW_PIECE_LINE ||
        !(is_plain || shows(piece, &self->changes.label->node.box))) {
        return GW_OK;
    }
    self->last_shown = piece->offset > self->last_shown ? piece->offset : self->last_shown;
    if (self->fresh == self->end) {
        self->lacking += sizeof(gw_mark);
        return GW_OK;
    }
    const gw_glyph *glyph = &piece->glyph;
    unsigned tag = (unsigned)piece->kind << GW_MARK_KIND_SHIFT |
                   (unsigned)piece->span << GW_MARK_SPAN_SHIFT | (glyph->flags & GW_GLYPH_KERNS);
    gw_mark mark = {glyph->id,     (int16_t)piece->x,   (int16_t)piece->y, glyph->width,
                    glyph->height, (int8_t)glyph->left, (uint8_t)tag};
    if (tag > GW_GLYPH_KERNS) {
        self->changes.label->state &= (uint8_t)~GW_LABEL_IN_PLACE;
    }
    if (!was_there(self, &mark, piece->line->y)) {
        gw_changes_add(&self->changes, &mark);
    }
    retire_until(self, self->fresh + 1);
    *self->fresh++ = mark;
    return GW_OK;
}

static gw_status rewrite_marks(gw_label *label, rewrite *self) {
    gw_layout *layout = &self->layout;
    uint8_t *text = gw_label_bytes(label);
    size_t room = label->size - label->length - 1U;
    self->lacking = 0;
    self->last_shown = 0;
    gw_status status = gw_layout_init(layout, text, label->length, label->font, label->style);
    if (status != GW_OK) {
        gw_label_drop_marks(label, 0);
        return status;
    }
    layout->scratch_size = gw_layout_scratch_needed(layout);
    if (layout->scratch_size > room) {
        self->lacking = (uint32_t)(layout->scratch_size - room);
        return GW_OK;
    }
    layout->scratch = text - layout->scratch_size;
    layout->box = (gw_edges){0, 0, label->node.box.width, label->node.box.height};
    layout->visit = keep_piece;
    layout->context = self;

    /* A twelfth of any 16-bit size, with no division routine. */
    size_t capacity = (size_t)((uint32_t)(room - layout->scratch_size) * UINT32_C(43691) >> 19);
    gw_label_drop_marks(label, capacity);
    bool is_in_place = layout->scale == 1 && label->font->in_place != NULL;
    label->state = (uint8_t)((unsigned)(layout->scale - 1) << GW_LABEL_SCALE_SHIFT |
                             (is_in_place ? GW_LABEL_IN_PLACE : 0U));
    self->fresh = label->marks;
    self->end = label->marks + capacity;
    self->old = memmove(self->end - label->count, label->marks, label->count * sizeof(gw_mark));
    gw_changes_start(&self->changes, label);

    status = gw_is_empty(&layout->box) ? GW_OK : gw_layout_run(layout);
    retire_until(self, self->end);
    gw_changes_end(&self->changes);
    label->count = (uint16_t)(self->fresh - label->marks);
    label->notes = (uint8_t)((label->notes & GW_NOTE_TRUNCATED) | layout->notes);
    if (status == GW_OK && layout->is_plain && self->lacking == 0U) {
        label->state |= GW_LABEL_PLAIN;
    }
    return status;
}

/*
 * Never cuts more than is needed: a byte of text frees under 32 with two marks and its scratch,
 * but past what is shown only itself and that scratch.
 */
static void cut_text(gw_label *label, const rewrite *tried) {
    const uint8_t *text = gw_label_bytes(label);
    int32_t lacking = (int32_t)tried->lacking;
    int32_t unseen = (int32_t)label->length - (int32_t)tried->last_shown - LONGEST_CHARACTER;
    unseen = gw_min(unseen, tried->layout.scratch_size != 0U ? lacking >> 2 : lacking);
    int32_t keep = gw_max((int32_t)label->length - gw_max(unseen, (lacking >> 5) + 1), 0);
    label->length = (uint16_t)gw_cluster_floor(text, label->length, (size_t)keep);
    label->notes |= GW_NOTE_TRUNCATED;
    memmove(gw_label_bytes(label), text, label->length);
}

gw_status gw_label_lay_out(gw_label *label) {
    if (label->size == 0U) {
        return GW_OK;
    }
    for (;;) {
        rewrite self;
        gw_status status = rewrite_marks(label, &self);
        if (status != GW_OK) {
            label->state |= GW_LABEL_PENDING;
            gw_node_damage_all(&label->node);
            return status;
        }
        if (self.lacking == 0U) {
            return gw_status_of_notes(label->notes);
        }
        cut_text(label, &self);
    }
}
