/* Glyphs in their places: what a label keeps, and what all text is drawn from. */
#ifndef GW_RENDER_TEXT_MARKS_H
#define GW_RENDER_TEXT_MARKS_H

#include "render/raster/raster.h"
#include "render/text/unicode/unicode.h"

#include "render/base/edges.h"

/* A glyph with GW_GLYPH_MISSING has no bitmap. It is an outline, or with these ids a filled box. */
#define GW_ID_UNDERLINE UINT32_C(0x110000)
#define GW_ID_INVERSE UINT32_C(0x110001)

typedef struct GW_MAY_ALIAS gw_mark {
    uint32_t id;
    int16_t x, y;          /* In the text's box. */
    uint8_t width, height; /* Unscaled. */
    uint8_t tag;           /* GW_GLYPH_KERNS, GW_GLYPH_MISSING, and above them its span. */
    uint8_t extra;         /* The low byte of the glyph's `left`, which gives back the pen. */
} gw_mark;

#define GW_MARK_SPAN_SHIFT 3
/* The bits of a tag that make a difference to drawing. */
#define GW_MARK_LOOKS 0xFCU

/* How marks are drawn. The canvas has 0, 0 at the corner of their box. */
typedef struct gw_brush {
    const gw_canvas *canvas;
    gw_fonts fonts;
    uint8_t scale;
    gw_ink ink;
} gw_brush;

typedef gw_status gw_mark_drawer(const gw_brush *brush, const gw_mark *mark, const gw_mark *end);

/* Draws all that it can of one or more marks, and fails as a font does. The clip is not empty. */
gw_status gw_draw_any_marks(const gw_brush *brush, const gw_mark *mark, const gw_mark *end);

/* Draws from a font's own memory, and returns the first mark that takes more than that. */
const gw_mark *gw_or_marks(const gw_canvas *canvas, const gw_mark *mark, const gw_mark *end,
                           const uint8_t *in_place);

GW_INLINE bool gw_can_or(const gw_brush *brush) {
    return !GW_FAVOURS_SIZE && brush->scale == 1U && brush->ink == GW_INK_SET &&
           brush->canvas->format->packing == GW_PACKING_PAGES;
}

/* Draws as far as it can without asking the font for each bitmap, and returns the next mark. */
GW_INLINE const gw_mark *gw_draw_marks_in_place(const gw_brush *brush, const gw_mark *mark,
                                                const gw_mark *end) {
    /* NOLINTNEXTLINE(clang-analyzer-core.NullDereference): layout does not take a font away. */
    const uint8_t *in_place = brush->fonts.font->in_place;
    return in_place != NULL && gw_can_or(brush) ? gw_or_marks(brush->canvas, mark, end, in_place)
                                                : mark;
}

/* As gw_draw_any_marks(), but quicker where it can be. */
GW_INLINE gw_status gw_draw_marks(const gw_brush *brush, const gw_mark *mark, const gw_mark *end) {
    mark = gw_draw_marks_in_place(brush, mark, end);
    return mark != end ? gw_draw_any_marks(brush, mark, end) : GW_OK;
}

GW_INLINE gw_font *gw_font_of_mark(const gw_brush *brush, const gw_mark *mark) {
    const gw_style *style = brush->fonts.style;
    unsigned span = (unsigned)mark->tag >> GW_MARK_SPAN_SHIFT;
    /* The style is the caller's, and may have been edited since it was laid out. */
    gw_font *font = span - 1U < style->span_count ? style->spans[span - 1U].font : NULL;
    return font != NULL ? font : brush->fonts.font;
}

/* That of its span, or 0. */
GW_INLINE gw_color gw_color_of_mark(const gw_style *style, const gw_mark *mark) {
    unsigned span = (unsigned)mark->tag >> GW_MARK_SPAN_SHIFT;
    return span - 1U < style->span_count ? style->spans[span - 1U].color : 0U;
}

/* Fetches the mark's bitmap. */
GW_INLINE gw_status gw_fetch_mark(gw_font *font, const gw_mark *mark, gw_bitmap *bitmap) {
    bitmap->pixels = NULL;
    bitmap->width = mark->width;
    bitmap->height = mark->height;
    bitmap->packing = GW_PACKING_PAGES;
    return font->type->pixels(font, mark->id, bitmap);
}

/* Draws a mark that has GW_GLYPH_MISSING. */
void gw_draw_box_mark(const gw_brush *brush, const gw_mark *mark);

/* The box for a character that the font lacks. It depends on the line's metrics alone. */
void gw_placeholder(const gw_font *font, uint32_t code_point, gw_glyph *glyph);

/* As the font's `find`, but a character that it lacks gives a stand-in or the placeholder. */
gw_status gw_find_or_box(gw_font *font, uint32_t code_point, const char *language, gw_glyph *glyph);

#endif
