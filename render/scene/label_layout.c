/*
 * Turning a label's text into marks, a line at a time, and the difference from its old marks into
 * damage. New marks are written from the front while the old ones, moved out of the way, are read.
 *
 * In text of several lines, the last mark of each says so and has the line's length for its
 * `extra`. A line whose text is untouched, and that starts where it did, keeps its marks.
 */
#include "render/scene/label.h"

/* In the tag of a line's last mark. GW_GLYPH_KERNS has no other use there. */
#define ENDS_LINE 0x02U
#define STANDS_ALONE GW_GLYPH_KERNS /* Its own text, and the next line's, decide all about it. */

#define UNKNOWN_OFFSET (INT32_MAX / 4)
#define LONGEST_CHARACTER 4

typedef struct rewrite {
    bool is_reversed; /* The first paragraph is right to left. No line unlike it stands alone. */
    bool has_spilled; /* A mark found no room. */
    bool began_in_word;
    uint8_t notes; /* Of the lines before this one. */
    gw_label *label;
    gw_mark *line, *fresh; /* The new marks of this line. */
    gw_mark *old, *end;    /* The old ones that are left. */
    int32_t old_offset;    /* Of their first line, in the old text. */
    int16_t old_lead;      /* How many lines further down than the new one it is. */
    int16_t fitted_y;      /* The line's, when its marks were made. */
    const gw_edit *edit;
    gw_edges damage; /* Of this line. */
    gw_layout layout;
} rewrite;

GW_INLINE rewrite *rewrite_of(gw_layout *layout) {
    return (rewrite *)(void *)((uint8_t *)layout - offsetof(rewrite, layout));
}

const char *gw_label_string(const gw_label *label) {
    return label->size != 0U ? (const char *)gw_label_bytes(label) : "";
}

void gw_label_cover(const gw_label *label, const gw_mark *mark, const gw_mark *end,
                    gw_edges *area) {
    if (mark >= end) {
        return;
    }
    int32_t scale = gw_label_scale(label);
    gw_edges wider = {area->left, area->top, area->right, area->bottom};
    do {
        if (mark->width != 0U) {
            gw_label_widen(&wider, mark->x, mark->y, mark->width * scale, mark->height * scale);
        }
    } while (++mark != end);
    area->left = wider.left;
    area->top = wider.top;
    area->right = wider.right;
    area->bottom = wider.bottom;
}

void gw_label_damage(const gw_label *label, const gw_mark *mark, const gw_mark *end,
                     gw_edges *area) {
    gw_label_cover(label, mark, end, area);
    if (area->right != 0) {
        gw_label_type_of(label)->damage(&label->node, area);
    }
    gw_label_uncover(area);
}

void gw_label_clear(gw_label *label) {
    gw_node_damage_all(&label->node);
    label->count = 0;
}

/* Just past the old line that starts at `mark`. Text of one line is not searched. */
static gw_mark *line_end(const rewrite *self, gw_mark *mark) {
    if (mark == self->end || (self->end[-1].tag & ENDS_LINE) == 0U) {
        return self->end;
    }
    while ((mark++->tag & ENDS_LINE) == 0U) {
    }
    return mark;
}

/* The bytes of the line that ends so, or UNKNOWN_OFFSET. */
static int32_t length_of(const gw_mark *end) {
    return (end[-1].tag & ENDS_LINE) != 0U && end[-1].extra != 0U ? end[-1].extra : UNKNOWN_OFFSET;
}

/* Moves past the next old line, of which there is one, and returns its first mark. */
static const gw_mark *pass_old_line(rewrite *self) {
    gw_mark *first = self->old;
    self->old = line_end(self, first);
    self->old_offset = gw_min(self->old_offset + length_of(self->old), UNKNOWN_OFFSET);
    self->old_lead++;
    return first;
}

GW_INLINE bool look_alike(const gw_mark *a, const gw_mark *b) {
    return a->id == b->id && a->x == b->x && a->y == b->y && a->width == b->width &&
           a->height == b->height && ((a->tag ^ b->tag) & GW_MARK_LOOKS) == 0U;
}

/* Damages what lies between the line's first and last difference from the old one in its place. */
GW_NOINLINE void damage_line(rewrite *self) {
    const gw_mark *old = self->old;
    const gw_mark *fresh = self->line;
    const gw_mark *fresh_end = self->fresh;
    if (old != self->end && self->old_lead == 0) {
        (void)pass_old_line(self);
        const gw_mark *old_end = self->old;
        for (; old != old_end && fresh != fresh_end && look_alike(old, fresh); fresh++) {
            old++;
        }
        for (; old != old_end && fresh != fresh_end && look_alike(old_end - 1, fresh_end - 1);
             fresh_end--) {
            old_end--;
        }
        gw_label_cover(self->label, old, old_end, &self->damage);
    }
    gw_label_damage(self->label, fresh, fresh_end, &self->damage);
}

/* Gives up old lines as their room is needed. Returns how many of `count` marks fit at `first`. */
static size_t make_room(rewrite *self, const gw_mark *first, size_t count) {
    size_t room = 0;
    for (; room < count && first != self->end; room++, first++) {
        if (first == self->old) {
            (void)pass_old_line(self);
            gw_label_cover(self->label, first, self->old, &self->damage);
        }
    }
    return room;
}

/* Keeps each glyph while the line is fitted, as if the line were at the left of the box. */
static void keep_fitted(gw_layout *layout) {
    rewrite *self = rewrite_of(layout);
    size_t count = layout->count;
    /* What a hyphen or an ellipsis replaces is taken back. */
    if ((size_t)(self->fresh - self->line) != layout->taken) {
        if ((size_t)(self->fresh - self->line) < layout->taken) {
            return;
        }
        self->fresh = self->line + layout->taken;
    }
    gw_mark *first = self->fresh;
    if ((size_t)((uint8_t *)self->old - (uint8_t *)first) < count * sizeof(gw_mark)) {
        count = make_room(self, first, count);
    }
    self->fresh += count;
    self->fitted_y = (int16_t)layout->y;
    gw_mark_batch(layout, first, count);
}

static bool share_color(const rewrite *self, const gw_mark *a, const gw_mark *b) {
    const gw_style *style = self->layout.fonts.style;
    return gw_color_of_mark(style, a) == gw_color_of_mark(style, b);
}

/* Boxes that touch become one, so that an underlined word takes a single mark more. */
static bool widens_box(const rewrite *self, gw_mark *box, const gw_mark *more) {
    int32_t scale = self->layout.scale;
    bool is_right = more->x == box->x + box->width * scale;
    if (more->id < GW_ID_UNDERLINE || box->id != more->id || !share_color(self, box, more) ||
        (box->tag & more->tag & GW_GLYPH_MISSING) == 0U || box->width + more->width > UINT8_MAX ||
        !(is_right || box->x == more->x + more->width * scale)) {
        return false;
    }
    box->x = (int16_t)(is_right ? box->x : more->x);
    box->width = (uint8_t)(box->width + more->width);
    return true;
}

/* Keeps those glyphs of a placed line that show. */
static void keep_placed(gw_layout *layout) {
    rewrite *self = rewrite_of(layout);
    size_t count = gw_batch_is_far(layout) ? 0U : layout->count;
    gw_mark_batch(layout, layout->marks, count);
    for (const gw_mark *mark = layout->marks; count != 0U; count--, mark++) {
        if (mark->width == 0U || mark->x >= (int32_t)layout->width ||
            mark->x + mark->width * layout->scale <= 0) {
            continue;
        }
        /* An underline may go back past an inverse box, since it must be drawn before its own. */
        ptrdiff_t reach = mark->id == GW_ID_UNDERLINE ? 2 : 1;
        bool is_joined = false;
        for (gw_mark *box = self->fresh;
             box != self->line && self->fresh - box < reach && !is_joined;) {
            is_joined = widens_box(self, --box, mark);
        }
        if (!is_joined && make_room(self, self->fresh, 1) == 0U) {
            self->has_spilled = true;
        } else if (!is_joined) {
            *self->fresh++ = *mark;
        }
    }
}

/* Moves the fitted marks to the line's place, or has it walked again if they are not enough. */
GW_NOINLINE bool move_into_place(rewrite *self) {
    gw_layout *layout = &self->layout;
    bool are_enough = (size_t)(self->fresh - self->line) >= layout->taken &&
                      layout->line_width <= layout->width && !layout->is_mixed;
    self->fresh = self->line + (are_enough ? layout->taken : 0U);
    layout->is_intricate |= !are_enough;
    int32_t x = layout->x + (layout->runs_backwards ? layout->line_width : 0);
    int32_t y = layout->y - self->fitted_y;
    for (gw_mark *mark = self->line; (x | y) != 0 && mark != self->fresh; mark++) {
        mark->x = (int16_t)(mark->x + x);
        mark->y = (int16_t)(mark->y + y);
    }
    return are_enough;
}

/* Gives the line's last mark its record. An empty line gets a blank mark for that. */
GW_NOINLINE void end_line(rewrite *self) {
    gw_layout *layout = &self->layout;
    if (layout->next == NULL && layout->start == layout->text) {
        return;
    }
    size_t length =
        (size_t)((layout->next != NULL ? layout->next : layout->reader.end) - layout->start);
    layout->is_intricate = true;
    if (self->fresh == self->line) {
        if (make_room(self, self->fresh, 1) == 0U) {
            self->has_spilled |= length != 0U;
            return;
        }
        memset(self->fresh++, 0, sizeof(gw_mark));
    }
    bool stands_alone = !self->began_in_word && layout->is_right_to_left == self->is_reversed &&
                        layout->notes == 0U && gw_line_can_be_skipped(layout);
    gw_mark *last = self->fresh - 1;
    last->tag = (uint8_t)((last->tag & GW_MARK_LOOKS) | ENDS_LINE | stands_alone * STANDS_ALONE);
    last->extra = (uint8_t)(length <= UINT8_MAX ? length : 0U);
}

/* Moves the old marks to the end of the room, which is where the scratch or the text begins. */
GW_NOINLINE void open_gap(rewrite *self) {
    const gw_layout *layout = &self->layout;
    gw_mark *marks = self->label->marks;
    uint32_t room =
        (uint32_t)((layout->scratch != NULL ? layout->scratch : layout->text) - (uint8_t *)marks);
    /* A twelfth of any 16-bit size, with no division routine. */
    gw_mark *to = marks + (room * UINT32_C(43691) >> 19);
    const gw_mark *from = self->end;
    if (from != to) {
        self->end = to;
        for (const gw_mark *first = self->old; from != first;) {
            *--to = *--from;
        }
        self->old = to;
    }
}

GW_INLINE void lay_out_line(rewrite *self) {
    gw_layout *layout = &self->layout;
    self->began_in_word = layout->ends_in_word;
    self->notes |= layout->notes;
    layout->notes = 0;
    open_gap(self);
    if (gw_layout_fit(layout, keep_fitted)) {
        gw_layout_place(layout, keep_placed, move_into_place(self));
        end_line(self);
        damage_line(self);
    }
}

GW_INLINE bool stands_alone(const gw_mark *line_end) {
    return (~(unsigned)line_end[-1].tag & (ENDS_LINE | STANDS_ALONE)) == 0U;
}

/* Keeps the marks of the old line in this place, if the edit cannot have changed them. */
GW_NOINLINE bool keep_line(rewrite *self) {
    gw_layout *layout = &self->layout;
    self->line = self->fresh;
    if (layout->start == layout->text && layout->is_right_to_left != self->is_reversed) {
        self->is_reversed = layout->is_right_to_left;
        self->old_offset = UNKNOWN_OFFSET;
    }
    gw_mark *end = line_end(self, self->old);
    if (end == self->old || !stands_alone(end) || self->old_lead != 0 ||
        self->old_offset == UNKNOWN_OFFSET || layout->is_right_to_left != self->is_reversed) {
        return false;
    }
    const gw_mark *next_end = line_end(self, end);
    int32_t start = (int32_t)(layout->start - layout->text);
    int32_t length = length_of(end);
    int32_t reach = length + length_of(next_end);
    bool is_before = start == self->old_offset && next_end != end && stands_alone(next_end) &&
                     start + reach + LONGEST_CHARACTER <= self->edit->prefix;
    /* Spans stay at their offsets while the text moves. */
    bool is_after = (self->edit->growth == 0 || layout->fonts.style->span_count == 0U) &&
                    start == self->old_offset + self->edit->growth && length != UNKNOWN_OFFSET &&
                    self->label->length - start <= self->edit->suffix;
    if (!(is_before || is_after) || !gw_layout_skip(layout, (size_t)length, reach)) {
        return false;
    }
    for (const gw_mark *mark = pass_old_line(self); mark != end; mark++) {
        *self->fresh++ = *mark;
    }
    return true;
}

void gw_label_start_layout(const gw_label *label, gw_layout *layout) {
    gw_text text = gw_label_as_shown(label);
    gw_label_type_of(label)->init_layout(layout, &text, gw_label_type_of(label)->styling);
    if (text.box.width <= 0 || text.box.height <= 0 || label->size == 0U) {
        layout->next = NULL;
    }
    if ((label->state & GW_LABEL_NEEDS_SCRATCH) != 0U) {
        uint32_t spare = (uint32_t)label->size - label->length - 1U;
        layout->scratch_size =
            (size_t)gw_min((int32_t)spare, label->length * (int32_t)GW_BIDI_STRETCH_BYTES);
        layout->scratch = gw_label_bytes(label) - layout->scratch_size;
    }
}

GW_NOINLINE void start_rewrite(rewrite *self) {
    gw_label *label = self->label;
    gw_layout *layout = &self->layout;
    gw_label_start_layout(label, layout);
    if (gw_label_font_changed(label) || gw_label_state(label) == GW_LABEL_UNMARKED ||
        layout->scale != gw_label_scale(label)) {
        gw_label_clear(label);
    }
    self->is_reversed = gw_label_state(label) == GW_LABEL_REVERSED;
    label->state = (uint8_t)((layout->scale - 1U) << GW_LABEL_SCALE_SHIFT);
    label->font_identity = label->font != NULL ? label->font->identity : 0U;
    self->old = self->fresh = label->marks;
    self->end = label->count != 0U ? label->marks + label->count : label->marks;
    self->old_offset = layout->block != GW_BLOCK_PLACED || self->edit == NULL ? UNKNOWN_OFFSET : 0;
    self->fitted_y = self->old_lead = 0;
    self->has_spilled = false;
    self->notes = label->notes & GW_NOTE_TRUNCATED;
    gw_label_uncover(&self->damage);
}

GW_INLINE unsigned state_of(const rewrite *self) {
    const gw_layout *layout = &self->layout;
    const gw_style *style = layout->fonts.style;
    if (layout->status != GW_OK) {
        return layout->status == GW_PENDING ? GW_LABEL_WAITING : GW_LABEL_FAILED;
    }
    if (self->has_spilled || self->is_reversed) {
        return self->has_spilled ? GW_LABEL_UNMARKED : GW_LABEL_REVERSED;
    }
    /* A mark keeps its bearing in a byte, which is too little for the very largest fonts. */
    bool is_one_to_one = !layout->is_intricate && layout->end == layout->reader.end &&
                         !gw_has_levels(layout) &&
                         (style->span_count | style->letter_spacing) == 0 && layout->scale == 1U &&
                         layout->fonts.font->line_height <= INT8_MAX;
    return is_one_to_one ? GW_LABEL_ONE_TO_ONE : GW_LABEL_MARKED;
}

/* Returns whether all is to be done again, now with scratch. */
GW_NOINLINE bool finish_rewrite(rewrite *self) {
    gw_label *label = self->label;
    gw_layout *layout = &self->layout;
    unsigned state = state_of(self);
    gw_label_damage(label, self->old, self->end, &self->damage);
    label->count = (uint16_t)(self->fresh - label->marks);
    layout->notes |= self->notes;
    label->state |=
        (uint8_t)(state |
                  (layout->wants_scratch || layout->scratch != NULL ? GW_LABEL_NEEDS_SCRATCH : 0U));
    if (state >= GW_LABEL_UNMARKED || layout->wants_scratch) {
        gw_label_clear(label);
        (void)gw_node_request_layout(&label->node);
    }
    label->notes = layout->notes;
    return layout->wants_scratch;
}

gw_status gw_label_lay_out(gw_label *label, const gw_edit *edit) {
    rewrite self;
    self.label = label;
    self.edit = edit;
    label->state &= (uint8_t)~GW_LABEL_NEEDS_SCRATCH;
    do {
        start_rewrite(&self);
        for (; gw_layout_next_line(&self.layout); self.old_lead--) {
            if (!keep_line(&self)) {
                lay_out_line(&self);
            }
        }
    } while (finish_rewrite(&self));
    return gw_layout_status(&self.layout);
}
