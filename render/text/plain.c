/* Every byte of flash counts here, so it keeps to `int` and asks a canvas only for `blit`. */
#include <glyphwire/plain.h>

#include "render/raster/parts.h"
#include "render/text/utf8.h"

#define FIRST_KANA 0x3041U /* Punctuation lies before it, */
#define FIRST_FORM 0xFE00U /* and from here on. */

/* Glyphs move the pen by less than this, so that stopping there keeps every sum in an int16_t. */
#define PEN_LIMIT 16000

/* Stands in for a character that the font lacks. */
static const uint8_t box[] = {0x3F, 0x21, 0x21, 0x3F};

typedef struct walk {
    gw_font *font;
    const uint8_t *at, *end;
    gw_status status;
    uint16_t character; /* Those past U+FFFF count as ideographs. */
    gw_glyph glyph;
} walk;

/* Reads a character and finds its glyph. False at the end, or after a failure. */
GW_NOINLINE bool step(walk *self) {
    gw_font *font = self->font;
    if (font == NULL || font->type == NULL) {
        self->status = GW_ERR_ARGUMENT;
        return false;
    }
    if (self->at == self->end) {
        return false;
    }
    uint32_t code_point = gw_utf8_next(&self->at, self->end);
    self->character = code_point <= UINT16_MAX ? (uint16_t)code_point : FIRST_KANA;
    gw_status status = font->type->find(font, code_point, NULL, &self->glyph);
    if (status == GW_OK && self->glyph.advance < PEN_LIMIT && self->glyph.advance >= 0) {
        return true;
    }
    self->glyph = (gw_glyph){0, 1, -6, sizeof box + 2, sizeof box, 6, GW_GLYPH_MISSING};
    if (code_point != '\n') {
        self->status = status == GW_OK ? GW_ERR_NO_GLYPH : status;
    }
    return status == GW_OK || status == GW_ERR_NO_GLYPH;
}

static bool may_break_between(unsigned before, unsigned after) {
    return before == ' ' || (before == '-' && after > '9') ||
           after - FIRST_KANA < FIRST_FORM - FIRST_KANA;
}

gw_status gw_plain_fit(gw_font *font, const char *string, size_t length, int16_t width,
                       gw_plain_line *line) {
    const uint8_t *start = (const uint8_t *)string;
    walk self = {font, start, start + length, GW_OK, 0, {0}};
    gw_plain_line so_far = {0, 0, 0};
    bool has_break = false;
    int pen = 0;
    for (unsigned before = 0; step(&self) && self.character != '\n'; before = self.character) {
        pen = (pen < PEN_LIMIT ? pen : PEN_LIMIT) + self.glyph.advance;
        if (self.character != ' ') {
            bool may_break = so_far.length != 0U && may_break_between(before, self.character);
            if (may_break || !has_break) {
                has_break = may_break;
                *line = so_far;
            }
            if (pen > width && so_far.next != 0U) {
                return self.status;
            }
            so_far.length = (size_t)(self.at - start);
            so_far.width = (int16_t)pen;
        }
        so_far.next = (size_t)(self.at - start);
    }
    so_far.next = (size_t)(self.at - start);
    *line = so_far;
    return self.status;
}

/* Draws a page of a glyph, in pieces that pass through RAM. */
GW_NOINLINE void draw_page(const gw_canvas *canvas, const gw_bitmap *page, gw_point at,
                           gw_ink ink) {
    uint8_t room[16];
    for (int done = 0; done < page->width;) {
        gw_source source = {room, 0, at.x + done, at.y, GW_PACKING_PAGES};
        for (; source.stride != sizeof room && done < page->width; done++) {
            room[source.stride++] = gw_bitmap_byte(page, (size_t)done);
        }
        gw_edges area = {source.x, at.y, at.x + done, at.y + page->height};
        if (gw_intersect(&area, &canvas->clip)) {
            canvas->format->blit(canvas, &source, &area, ink);
        }
    }
}

GW_NOINLINE gw_status draw_glyph(const gw_canvas *canvas, const walk *self, gw_point at,
                                 gw_ink ink) {
    const gw_glyph *glyph = &self->glyph;
    gw_bitmap bitmap = {box, glyph->width, glyph->height, GW_PACKING_PAGES};
    if (glyph->flags != GW_GLYPH_MISSING) {
        gw_status status = self->font->type->pixels(self->font, glyph->id, &bitmap);
        if (status != GW_OK || gw_packing_of(&bitmap) != GW_PACKING_PAGES) {
            return status != GW_OK ? status : GW_ERR_UNSUPPORTED;
        }
    }
    at.x = (int16_t)(at.x + glyph->left);
    at.y = (int16_t)(at.y + self->font->baseline + glyph->top);
    for (int rows = glyph->height; rows > 0; rows -= 8, at.y = (int16_t)(at.y + 8)) {
        bitmap.height = (int16_t)(rows < 8 ? rows : 8);
        draw_page(canvas, &bitmap, at, ink);
        bitmap.pixels += bitmap.width;
    }
    return GW_OK;
}

gw_status gw_plain_draw(const gw_canvas *canvas, gw_font *font, const char *string, size_t length,
                        gw_point at, gw_ink ink) {
    walk self = {font, (const uint8_t *)string, (const uint8_t *)string + length, GW_OK, 0, {0}};
    for (; step(&self) && at.x < PEN_LIMIT; at.x = (int16_t)(at.x + self.glyph.advance)) {
        bool is_blank = self.glyph.width == 0U || self.glyph.height == 0U;
        gw_status status = is_blank ? GW_OK : draw_glyph(canvas, &self, at, ink);
        if (status != GW_OK) {
            return status;
        }
    }
    return self.status;
}
