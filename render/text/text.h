/* Laying out a caller's gw_text, whose string may end with a NUL and whose scratch is optional. */
#ifndef GW_RENDER_TEXT_TEXT_H
#define GW_RENDER_TEXT_TEXT_H

#include "render/text/layout.h"

void gw_layout_init_text(gw_layout *layout, const gw_text *text);

/* Has `go_on` continue a layout that wants scratch, with as much as is promised by default. */
void gw_go_on_with_scratch(gw_layout *layout, void (*go_on)(gw_layout *layout));

/* Has `go_through_lines` go through all of them. Returns as the functions of text.h do. */
GW_INLINE gw_status gw_lay_out_text(gw_layout *layout,
                                    void (*go_through_lines)(gw_layout *layout)) {
    go_through_lines(layout);
    if (layout->wants_scratch) {
        gw_go_on_with_scratch(layout, go_through_lines);
    }
    return gw_layout_status(layout);
}

GW_INLINE bool gw_has_size(int16_t side) {
    return side > 0 && side != GW_UNBOUNDED;
}

/* A drawing with a canvas of its own. */
typedef struct gw_text_drawing {
    gw_drawing drawing;
    gw_canvas box;
} gw_text_drawing;

/* Returns its layout. */
gw_layout *gw_start_drawing(gw_text_drawing *self, const gw_text *text, const gw_canvas *canvas,
                            gw_ink ink);

/* pieces.c */

/* As gw_text_visit(), and also gives the GW_NOTE_ flags. */
gw_status gw_visit_pieces(const gw_text *text, gw_piece_visitor visit, void *context,
                          uint8_t *notes);

#endif
