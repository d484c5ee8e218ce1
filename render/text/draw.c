/* From batches to marks, and to a canvas at once. */
#include "render/text/layout.h"

#include "render/text/utf8.h"

void gw_mark_glyphs(const gw_layout *layout, gw_mark *mark, size_t count) {
    int32_t scale = layout->scale;
    int32_t baseline = layout->y + layout->fonts.font->baseline * scale;
    int32_t x = layout->origin + (layout->runs_backwards ? -layout->pen : layout->pen);
    unsigned span = (unsigned)layout->span << GW_MARK_SPAN_SHIFT;
    /* Going backwards, the pen moves first. */
    int32_t step = layout->runs_backwards ? -scale : scale;
    int32_t lead = gw_min(step, 0);
    const gw_glyph *glyph = layout->glyphs;
    for (const gw_mark *end = mark + count; mark != end; glyph++, mark++) {
        int32_t left = glyph->left;
        int32_t y = baseline + glyph->top * scale;
        int32_t advance = glyph->advance;
        mark->id = glyph->id;
        mark->x = (int16_t)(x + advance * lead + left * scale);
        mark->y = (int16_t)y;
        mark->width = glyph->width;
        mark->height = glyph->height;
        mark->tag = (uint8_t)((glyph->flags & (GW_GLYPH_KERNS | GW_GLYPH_MISSING)) | span);
        mark->extra = (uint8_t)left;
        x += advance * step;
    }
}

static void draw_batch(gw_layout *layout) {
    const gw_drawing *self = (gw_drawing *)layout;
    if (layout->count == 0U || gw_batch_is_far(layout) || gw_is_empty(&self->canvas->clip)) {
        return;
    }
    gw_mark_batch(layout, layout->marks, layout->count);
    gw_brush brush = {self->canvas, layout->fonts, layout->scale, layout->ink};
    (void)gw_layout_check(layout,
                          gw_draw_styled_marks(&brush, layout->marks, layout->marks + layout->count,
                                               &layout->styling));
}

void gw_draw_lines(gw_layout *layout) {
    gw_place_lines(layout, draw_batch);
}

gw_status gw_draw_plain_text(const gw_canvas *canvas, gw_font *font, const char *string,
                             gw_point at, gw_ink ink) {
    if (font == NULL || font->type == NULL) {
        return GW_ERR_ARGUMENT;
    }
    gw_canvas moved = *canvas;
    gw_brush brush = {&moved, {font, &gw_default_style}, 1, ink};
    gw_status result = GW_OK;
    const uint8_t *text = (const uint8_t *)string;
    gw_move_origin(&moved, at.x, (int32_t)at.y + font->baseline);
    /* A glyph's ink starts at most a bitmap's width before its pen. */
    while (text != NULL && *text != 0U && moved.clip.right > -UINT8_MAX &&
           moved.clip.right < GW_PEN_LIMIT) {
        gw_glyph glyph;
        uint32_t code_point = gw_utf8_next(&text, NULL);
        gw_status status = font->type->find(font, code_point, NULL, &glyph);
        if (status == GW_ERR_NO_GLYPH) {
            gw_placeholder(font, code_point, &glyph);
            result = status;
        } else if (status != GW_OK) {
            return status;
        }
        gw_mark mark = {glyph.id,
                        glyph.left,
                        glyph.top,
                        glyph.width,
                        glyph.height,
                        glyph.flags & GW_GLYPH_MISSING,
                        0};
        if (!gw_is_empty(&moved.clip) &&
            (status = gw_draw_marks(&brush, &mark, &mark + 1)) != GW_OK) {
            return status;
        }
        gw_move_origin(&moved, glyph.advance, 0);
    }
    return result;
}
