/* A gw_font as an lv_font_t. */
#include <glyphwire/ports/lvgl.h>

#if GW_LV_IS_SUPPORTED

static gw_font *font_of(const lv_font_t *lv_font) {
    return (gw_font *)lv_font->dsc;
}

static bool describe_glyph(const lv_font_t *lv_font, lv_font_glyph_dsc_t *out, uint32_t letter,
                           uint32_t next) {
    gw_font *font = font_of(lv_font);
    gw_glyph glyph;
    if (font->type->find(font, letter, NULL, &glyph) != GW_OK) {
        return false;
    }
    int16_t kerning = 0;
    if (next != 0U && (glyph.flags & GW_GLYPH_KERNS) != 0U && font->type->kern != NULL &&
        font->type->kern(font, letter, next, &kerning) != GW_OK) {
        kerning = 0;
    }
    int32_t advance = glyph.advance + kerning;
    out->adv_w = (uint16_t)(advance > 0 ? advance : 0);
    out->box_w = glyph.width;
    out->box_h = glyph.height;
    out->ofs_x = glyph.left;
    out->ofs_y = (int16_t)(0 - glyph.top - glyph.height);
    out->format = LV_FONT_GLYPH_FORMAT_A8;
    out->is_placeholder = 0;
    out->gid.index = glyph.id;
    return true;
}

static const void *draw_glyph(lv_font_glyph_dsc_t *glyph, lv_draw_buf_t *buffer) {
    gw_font *font = font_of(glyph->resolved_font);
    gw_bitmap bitmap = {.width = (int16_t)glyph->box_w, .height = (int16_t)glyph->box_h};
    const gw_rect box = {0, 0, bitmap.width, bitmap.height};
    gw_canvas canvas;
    if (buffer == NULL || box.width == 0 || box.height == 0 ||
        font->type->pixels(font, glyph->gid.index, &bitmap) != GW_OK ||
        gw_canvas_init_stride(&canvas, &gw_pixels_grey8, box, buffer->data, buffer->data_size,
                              buffer->header.stride) != GW_OK) {
        return NULL;
    }
    gw_draw_fill(&canvas, box, GW_INK_CLEAR);
    gw_draw_bitmap(&canvas, &bitmap, (gw_point){0, 0}, GW_INK_SET);
    lv_draw_buf_flush_cache(buffer, NULL);
    return buffer;
}

void gw_lv_font_init(lv_font_t *lv_font, gw_font *font) {
    *lv_font = (lv_font_t){.get_glyph_dsc = describe_glyph,
                           .get_glyph_bitmap = draw_glyph,
                           .line_height = font->line_height,
                           .base_line = font->line_height - font->baseline,
                           .underline_position = -1,
                           .underline_thickness = 1,
                           .dsc = font};
}

#endif
