/*
 * The inside of a label. Its memory holds marks from the front and its text at the back; while
 * right-to-left text is laid out, the levels lie just before the text.
 */
#ifndef GW_RENDER_SCENE_LABEL_H
#define GW_RENDER_SCENE_LABEL_H

#include <glyphwire/label.h>

#include "render/scene/node.h"

/* A piece as the label keeps it: all that drawing needs, and no more. */
typedef struct GW_MAY_ALIAS gw_mark {
    uint32_t id;
    int16_t x, y;
    uint8_t width, height; /* Unscaled. */
    int8_t left;           /* In plain text, the glyph's bearing, which gives back the pen. */
    uint8_t tag;
} gw_mark;

_Static_assert(sizeof(gw_mark) == GW_LABEL_MEMORY_EXACT(1, 0) - GW_LABEL_MEMORY_EXACT(0, 0),
               "the memory macros count marks");

/* A mark's tag: GW_GLYPH_KERNS in plain text, its gw_piece_kind, and its span. */
#define GW_MARK_KIND_SHIFT 1
#define GW_MARK_KIND_MASK 3U
#define GW_MARK_SPAN_SHIFT 3

/* A label's state. The bits above these hold the scale of its marks, less one. */
#define GW_LABEL_PLAIN 0x01U    /* One line with one mark for each character. */
#define GW_LABEL_PENDING 0x02U  /* Layout failed or had to wait: the next draw tries again. */
#define GW_LABEL_IN_PLACE 0x04U /* Every mark is an unscaled glyph at its font's `in_place`. */
#define GW_LABEL_SCALE_SHIFT 3

GW_INLINE int32_t gw_label_scale(const gw_label *label) {
    return (label->state >> GW_LABEL_SCALE_SHIFT) + 1;
}

GW_INLINE uint8_t *gw_label_bytes(const gw_label *label) {
    return (uint8_t *)label->marks + (label->size - label->length - 1U);
}

GW_INLINE bool gw_label_is_start_aligned(const gw_label *label) {
    return label->style == NULL || label->style->align == GW_ALIGN_START;
}

GW_INLINE bool gw_marks_equal(const gw_mark *a, const gw_mark *b) {
    return a->id == b->id && a->x == b->x && a->y == b->y && a->width == b->width &&
           a->height == b->height && a->tag == b->tag;
}

/* Gathers the boxes of marks that changed, so that neighbours reach the display as one. */
typedef struct gw_changes {
    gw_label *label;
    gw_edges area; /* Empty while `right` is INT32_MIN. */
} gw_changes;

GW_INLINE void gw_changes_start(gw_changes *changes, gw_label *label) {
    changes->label = label;
    changes->area.right = INT32_MIN;
}

/* label_marks.c */

void gw_changes_add(gw_changes *changes, const gw_mark *mark);

void gw_changes_end(gw_changes *changes);

/* Damages and forgets the marks from `keep` on. */
void gw_label_drop_marks(gw_label *label, size_t keep);

/* Lays the whole text out, cutting it if the marks do not fit, and damages what differs. */
gw_status gw_label_lay_out(gw_label *label);

/* label_splice.c */

/*
 * After plain text changed between `from` and `to`, redoes only those marks. `same_sizes` says
 * that each character starts where one did. Returns false, with the marks still true to the damage,
 * if the new text needs the whole layout.
 */
bool gw_label_splice(gw_label *label, const uint8_t *from, const uint8_t *to, bool same_sizes);

/* label_pages.c */

/* Draws a GW_LABEL_IN_PLACE label, which has marks, on pages in GW_INK_SET. Returns GW_OK. */
gw_status gw_label_draw_pages(const gw_label *label, const gw_canvas *canvas);

/* label_draw.c */

extern const gw_node_type gw_label_type;

#endif
