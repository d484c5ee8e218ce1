/*
 * The layout engine. It keeps no glyphs: it walks a line once to find where it ends (fit.c) and
 * again to hand out its pieces (emit.c), so that its only memory is a paragraph's bidi levels.
 */
#ifndef GW_RENDER_TEXT_LAYOUT_H
#define GW_RENDER_TEXT_LAYOUT_H

#include <glyphwire/internal/words.h>
#include <glyphwire/text.h>

#include "render/text/utf8.h"

/* A constant, so that both builds are always compiled and the unused one is dropped. */
#ifdef GW_NO_UNICODE
#define GW_UNICODE false
#else
#define GW_UNICODE true
#endif

typedef struct gw_layout {
    /* Set by gw_layout_init(). */
    const uint8_t *text, *end;
    gw_font *font;
    const gw_style *style;
    int32_t scale;
    /* Set by the caller. A side of GW_UNBOUNDED is as long as the text. */
    gw_edges box;
    uint8_t *scratch;
    size_t scratch_size;
    gw_piece_visitor visit;
    void *context;
    /* Results. */
    uint8_t notes;
    bool is_plain;
    /* What the visitor is shown. */
    gw_line line;
    gw_piece piece;
} gw_layout;

/* Fails with GW_ERR_ARGUMENT or GW_ERR_LIMIT. */
gw_status gw_layout_init(gw_layout *layout, const uint8_t *text, size_t length, gw_font *font,
                         const gw_style *style);

/* The scratch that the longest paragraph with right-to-left text needs. */
size_t gw_layout_scratch_needed(const gw_layout *layout);

/* Fails only as the font or the visitor does. What is wrong with the text is in `notes`. */
gw_status gw_layout_run(gw_layout *layout);

/* Shows `line` to the visitor, and readies `piece` for that line. */
gw_status gw_layout_announce_line(gw_layout *layout);

extern const gw_style gw_default_style;

GW_INLINE const gw_style *gw_style_or_default(const gw_style *style) {
    return style != NULL ? style : &gw_default_style;
}

/* How far from its start something of `size` lies in `room`. */
GW_INLINE int32_t gw_aligned(uint8_t align, int32_t room, int32_t size) {
    if (align == GW_ALIGN_START || room == GW_UNBOUNDED) {
        return 0;
    }
    return align == GW_ALIGN_END ? room - size : (room - size) / 2;
}

GW_INLINE gw_status gw_status_of_notes(uint8_t notes) {
    if ((notes & (GW_NOTE_TRUNCATED | GW_NOTE_TOO_DEEP)) != 0U) {
        return GW_ERR_TRUNCATED;
    }
    return (notes & GW_NOTE_MISSING) != 0U ? GW_ERR_NO_GLYPH : GW_OK;
}

/* clusters.c */

/* The end of the cluster that starts at `at`, which is before `end`. */
const uint8_t *gw_cluster_end(const uint8_t *at, const uint8_t *end);

/* The last cluster boundary at or before `offset`. */
size_t gw_cluster_floor(const uint8_t *text, size_t length, size_t offset);

/* pieces.c */

/* The box for a character that the font lacks. It depends on the line's metrics alone. */
void gw_placeholder(const gw_font *font, uint32_t code_point, gw_glyph *glyph);

/* Reads only the font, id, size, place, kind and scale of the piece. Fails as the font does. */
gw_status gw_piece_draw(const gw_piece *piece, const gw_canvas *canvas, gw_ink ink);

#endif
