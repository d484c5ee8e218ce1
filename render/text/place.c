/* Walking a fitted line again, to show a sink each glyph where it goes. */
#include "render/text/layout.h"

void gw_layout_place(gw_layout *layout, gw_sink *sink, bool has_glyphs) {
    layout->sink = sink;
    for (bool is_boxes = has_glyphs;
         !is_boxes || (layout->styling != NULL && layout->styling->decorate(layout));
         is_boxes = true) {
        layout->purpose = GW_PLACING;
        layout->has_started = false;
        layout->origin = layout->x;
        layout->pen = 0;
        gw_walk_start(layout, layout->start, layout->end);
        if (gw_has_levels(layout)) {
            layout->bidi->walk_runs(layout);
        } else {
            while (gw_walk_next(layout)) {
                gw_walk_take(layout);
            }
        }
        if (is_boxes) {
            return;
        }
        gw_take_suffix(layout, true);
    }
}
