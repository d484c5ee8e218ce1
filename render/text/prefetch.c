/* Reading a text's glyphs ahead of time. Layout itself reads all but their bitmaps. */
#include "render/text/text.h"

static void fetch_batch(gw_layout *layout) {
    gw_font *font = layout->span != 0U ? layout->font : layout->fonts.font;
    for (size_t i = 0; i < layout->count && layout->status == GW_OK; i++) {
        const gw_glyph *glyph = &layout->glyphs[i];
        if ((glyph->flags & GW_GLYPH_MISSING) == 0U && glyph->width != 0U && glyph->height != 0U) {
            gw_bitmap bitmap = {NULL, glyph->width, glyph->height, GW_PACKING_PAGES};
            layout->status = (uint8_t)font->type->pixels(font, glyph->id, &bitmap);
        }
    }
}

static void fetch_lines(gw_layout *layout) {
    while (gw_layout_next_line(layout) && gw_layout_fit(layout, NULL)) {
        gw_layout_place(layout, fetch_batch, false);
    }
}

gw_status gw_text_prefetch(const gw_text *text) {
    gw_layout layout;
    gw_layout_init_text(&layout, text);
    return gw_lay_out_text(&layout, fetch_lines);
}
