/* Drawing one piece, for labels and for text on a canvas alike. */
#include "render/raster/raster.h"
#include "render/text/layout.h"

void gw_placeholder(const gw_font *font, uint32_t code_point, gw_glyph *glyph) {
    int32_t width = gw_min(gw_max((font->line_height >> 1) - 2, 3), UINT8_MAX);
    int32_t height = gw_min(gw_max(font->baseline - (font->baseline >> 2), 3), UINT8_MAX);
    glyph->id = code_point;
    glyph->left = 1;
    glyph->top = (int16_t)-height;
    glyph->advance = (int16_t)(width + 2);
    glyph->width = (uint8_t)width;
    glyph->height = (uint8_t)height;
    glyph->flags = GW_GLYPH_MISSING;
}

/* The left and right sides stop short of the corners, so that inverting is exact. */
static void draw_outline(const gw_canvas *canvas, const gw_edges *box, int32_t thickness,
                         gw_ink ink) {
    gw_edges side = *box;
    side.bottom = box->top + thickness;
    gw_fill_edges(canvas, &side, ink);
    side.top = side.bottom;
    side.bottom = box->bottom - thickness;
    side.right = box->left + thickness;
    gw_fill_edges(canvas, &side, ink);
    side.left = box->right - thickness;
    side.right = box->right;
    gw_fill_edges(canvas, &side, ink);
    side.left = box->left;
    side.top = side.bottom;
    side.bottom = box->bottom;
    gw_fill_edges(canvas, &side, ink);
}

static gw_status get_bitmap(gw_font *font, const gw_glyph *glyph, gw_bitmap *bitmap) {
    bitmap->pixels = NULL;
    bitmap->width = glyph->width;
    bitmap->height = glyph->height;
    bitmap->packing = GW_PACKING_PAGES;
    bool is_blank = glyph->width == 0U || glyph->height == 0U;
    return is_blank ? GW_OK : font->type->pixels(font, glyph->id, bitmap);
}

gw_status gw_piece_bitmap(const gw_piece *piece, gw_bitmap *bitmap) {
    return piece->kind == GW_PIECE_GLYPH ? get_bitmap(piece->font, &piece->glyph, bitmap)
                                         : GW_ERR_ARGUMENT;
}

gw_status gw_piece_draw(const gw_piece *piece, const gw_canvas *canvas, gw_ink ink) {
    int32_t scale = piece->scale;
    if (piece->kind == GW_PIECE_GLYPH) {
        gw_bitmap bitmap;
        gw_status status = get_bitmap(piece->font, &piece->glyph, &bitmap);
        if (status == GW_OK && scale == 1) {
            gw_blit(canvas, &bitmap, piece->x, piece->y, ink);
        } else if (status == GW_OK) {
            gw_blit_scaled(canvas, &bitmap, piece->x, piece->y, scale, ink);
        }
        return status;
    }
    gw_edges box = {piece->x, piece->y, piece->x + piece->glyph.width * scale,
                    piece->y + piece->glyph.height * scale};
    if (piece->kind == GW_PIECE_MISSING) {
        draw_outline(canvas, &box, scale, ink);
    } else {
        gw_fill_edges(canvas, &box, piece->kind == GW_PIECE_INVERSE ? GW_INK_INVERT : ink);
    }
    return GW_OK;
}

gw_status gw_draw_plain_text(const gw_canvas *canvas, gw_font *font, const char *string,
                             gw_point at, gw_ink ink) {
    if (font == NULL || font->type == NULL) {
        return GW_ERR_ARGUMENT;
    }
    gw_status result = GW_OK;
    const uint8_t *text = (const uint8_t *)string;
    /* A glyph's ink starts at most a bitmap's width before its pen. */
    for (int32_t pen = at.x; text != NULL && *text != 0U && pen < canvas->clip.right + UINT8_MAX;) {
        gw_glyph glyph;
        gw_bitmap bitmap;
        uint32_t code_point = gw_utf8_next(&text, NULL);
        gw_status status = font->type->find(font, code_point, NULL, &glyph);
        if (status == GW_ERR_NO_GLYPH) {
            gw_placeholder(font, code_point, &glyph);
            result = status;
        } else if (status != GW_OK || (status = get_bitmap(font, &glyph, &bitmap)) != GW_OK) {
            return status;
        }
        int32_t x = pen + glyph.left;
        int32_t y = (int32_t)at.y + font->baseline + glyph.top;
        if (status == GW_OK) {
            gw_blit(canvas, &bitmap, x, y, ink);
        } else {
            draw_outline(canvas, &(gw_edges){x, y, x + glyph.width, y + glyph.height}, 1, ink);
        }
        pen = gw_max(pen + glyph.advance, INT16_MIN);
    }
    return result;
}
