/*
 * The inside of a label. Its memory holds marks from the front and its text at the back. The marks
 * are a cache of the layout: if they do not fit, the label is laid out each time that it is drawn.
 */
#ifndef GW_RENDER_SCENE_LABEL_H
#define GW_RENDER_SCENE_LABEL_H

#include <glyphwire/label.h>

#include "render/scene/node.h"
#include "render/text/layout.h"

_Static_assert(sizeof(gw_mark) == GW_LABEL_MEMORY_EXACT(1, 0) - GW_LABEL_MEMORY_EXACT(0, 0),
               "the memory macros count marks");

/* A label's state is one of these, */
enum {
    GW_LABEL_MARKED,     /* It has all of its marks. */
    GW_LABEL_ONE_TO_ONE, /* And they are one line of unscaled plain text, with a mark for each
                            character. */
    GW_LABEL_REVERSED,   /* Or its first paragraph is right to left. */
    GW_LABEL_UNMARKED,   /* They did not fit. */
    GW_LABEL_WAITING,    /* Layout is due, since the font was busy, */
    GW_LABEL_FAILED,     /* or since it failed. */
};

/* with this flag if its text has more changes of direction than layout can hold by itself, */
#define GW_LABEL_NEEDS_SCRATCH 0x08U
/* and above that the scale of its marks, less one. */
#define GW_LABEL_SCALE_SHIFT 4

GW_INLINE unsigned gw_label_state(const gw_label *label) {
    return label->state % GW_LABEL_NEEDS_SCRATCH;
}

GW_INLINE uint8_t gw_label_scale(const gw_label *label) {
    return (uint8_t)((label->state >> GW_LABEL_SCALE_SHIFT) + 1U);
}

/* A label changes its type when it is styled or turned, so that only then is that code linked. */
typedef struct gw_label_type {
    gw_node_type node;
    const gw_styling *styling;
    void (*init_layout)(gw_layout *layout, const gw_text *text, const gw_styling *styling);
    void (*damage)(const gw_node *node, gw_edges *area); /* In the coordinates of its marks. */
    uint8_t rotation;
} gw_label_type;

GW_INLINE const gw_label_type *gw_label_type_of(const gw_label *label) {
    return (const gw_label_type *)label->node.type;
}

GW_INLINE uint8_t *gw_label_bytes(const gw_label *label) {
    return (uint8_t *)label->marks + (label->size - label->length - 1U);
}

GW_INLINE const gw_style *gw_label_style(const gw_label *label) {
    return label->style != NULL ? label->style : &gw_default_style;
}

/* Its text, in a box of its node's size. */
GW_INLINE gw_text gw_label_as_shown(const gw_label *label) {
    const char *string = gw_label_string(label);
    return (gw_text){.string = string,
                     .end = string + label->length,
                     .font = label->font,
                     .style = label->style,
                     .box = {0, 0, label->node.box.width, label->node.box.height}};
}

/* Whether the marks are those of another font, which has since been opened into the same place. */
GW_INLINE bool gw_label_font_changed(const gw_label *label) {
    return label->font != NULL && label->font->identity != label->font_identity;
}

GW_INLINE bool gw_label_is_due(const gw_label *label) {
    return gw_label_state(label) >= GW_LABEL_WAITING || gw_label_font_changed(label);
}

/* How the text differs from the one that the marks are of. */
typedef struct gw_edit {
    uint16_t prefix, suffix; /* The bytes at its start and its end that are as they were. */
    int32_t growth;
} gw_edit;

/* label.c */

/*
 * Has `write` put text with a NUL straight into the label's memory, and lays that out. Returns the
 * status of `write`, or else as gw_label_set() does.
 */
gw_status gw_label_set_from(gw_label *label,
                            gw_status (*write)(void *context, char *out, size_t size),
                            void *context);

/*
 * The first half of gw_label_set_bytes(), so that a string on the stack can be gone before layout
 * needs the room. Returns whether gw_label_lay_out() is due; if not, the notes give the status.
 */
bool gw_label_store(gw_label *label, const char *string, size_t length, gw_edit *edit);

/* label_layout.c */

void gw_label_start_layout(const gw_label *label, gw_layout *layout);

/* Lays out the lines that the edit touches, or with NULL all, and damages what differs. */
gw_status gw_label_lay_out(gw_label *label, const gw_edit *edit);

/* Damages all that the label draws, and forgets its marks. */
void gw_label_clear(gw_label *label);

/* Turns an area inside out, so that any box widens it. */
GW_INLINE void gw_label_uncover(gw_edges *area) {
    area->left = area->top = INT16_MAX;
    area->right = area->bottom = 0;
}

GW_INLINE void gw_label_widen(gw_edges *area, int32_t x, int32_t y, int32_t width, int32_t height) {
    area->left = gw_min(area->left, x);
    area->top = gw_min(area->top, y);
    area->right = gw_max(area->right, x + width);
    area->bottom = gw_max(area->bottom, y + height);
}

/* Widens `area` to hold the marks. */
void gw_label_cover(const gw_label *label, const gw_mark *mark, const gw_mark *end, gw_edges *area);

/* Damages `area` and the marks as one box, and uncovers it again. */
void gw_label_damage(const gw_label *label, const gw_mark *mark, const gw_mark *end,
                     gw_edges *area);

/* label_draw.c */

#define GW_UPRIGHT_LABEL(styling)                                                                  \
    {                                                                                              \
        {gw_label_node_draw, gw_label_node_extent, gw_label_node_resized, gw_label_node_lay_out},  \
            (styling), gw_layout_init, gw_node_damage, GW_ROTATE_0                                 \
    }

extern const gw_label_type gw_unstyled_label, gw_styled_label;

gw_status gw_label_node_draw(gw_node *node, const gw_canvas *canvas);
void gw_label_node_extent(const gw_node *node, gw_edges *extent);
void gw_label_node_resized(gw_node *node);
gw_status gw_label_node_lay_out(gw_node *node);

GW_INLINE gw_brush gw_label_brush(const gw_label *label, const gw_canvas *canvas) {
    return (gw_brush){
        canvas, {label->font, gw_label_style(label)}, gw_label_scale(label), label->node.ink};
}

GW_INLINE gw_status gw_label_draw_unmarked(const gw_label *label, const gw_canvas *canvas,
                                           void (*draw_lines)(gw_layout *layout)) {
    gw_drawing drawing;
    drawing.canvas = canvas;
    gw_label_start_layout(label, &drawing.layout);
    drawing.layout.ink = label->node.ink;
    draw_lines(&drawing.layout);
    return (gw_status)drawing.layout.status;
}

/* label_swap.c */

/*
 * Gives the characters of a GW_LABEL_ONE_TO_ONE label, from byte `from` to `to`, the glyphs of
 * those in `text`. Returns false at the first that would move anything else.
 */
bool gw_label_swap(gw_label *label, const uint8_t *text, size_t from, size_t to);

#endif
