#include "tests/render/text/fixture.h"

#include "render/text/utf8.h"

static bool lists(const char *characters, uint32_t code_point) {
    uint8_t encoded[5] = {0};
    gw_utf8_put(encoded, code_point);
    return strstr(characters, (const char *)encoded) != NULL;
}

static gw_status find(gw_font *font, uint32_t code_point, const char *language, gw_glyph *glyph) {
    const test_font *self = (const test_font *)font;
    if (self->failure != GW_OK) {
        return self->failure;
    }
    if ((self->only != NULL && !lists(self->only, code_point)) ||
        (self->without != NULL && lists(self->without, code_point))) {
        return GW_ERR_NO_GLYPH;
    }
    *glyph = (gw_glyph){.id = code_point, .top = -7, .advance = CELL, .width = 5, .height = 7};
    if (self->proportional) {
        uint64_t seed = code_point;
        random_next(&seed);
        glyph->left = (int16_t)random_between(&seed, -2, 2);
        glyph->top = (int16_t)random_between(&seed, -10, -3);
        glyph->advance = (int16_t)random_between(&seed, 3, 9);
        glyph->width = (uint8_t)random_between(&seed, 1, 10);
        glyph->height = (uint8_t)random_between(&seed, 1, 12);
    }
    glyph->width = code_point == ' ' ? 0 : glyph->width;
    glyph->flags = self->kerns && (code_point == 'A' || code_point == '1') ? GW_GLYPH_KERNS : 0;
    return GW_OK;
}

static gw_status pixels(gw_font *font, uint32_t id, gw_bitmap *bitmap) {
    test_font *self = (test_font *)font;
    uint64_t seed = id;
    for (int i = 0; i < (int)sizeof self->pixels; i++) {
        int rows_left = bitmap->height - i / bitmap->width * 8;
        uint32_t inside = rows_left >= 8 ? 0xFF : (1U << (rows_left > 0 ? rows_left : 0)) - 1;
        self->pixels[i] = (uint8_t)(random_next(&seed) >> 8 & inside);
    }
    bitmap->pixels = self->pixels;
    bitmap->packing = GW_PACKING_PAGES;
    return GW_OK;
}

static gw_status kern(gw_font *font, uint32_t first, uint32_t second, int16_t *adjustment) {
    int closer =
        2 * (first == 'A' && (second == 'V' || second == '.')) + (first == '1' && second == ' ');
    *adjustment = (int16_t)(((const test_font *)font)->kerns ? -closer : 0);
    return GW_OK;
}

test_font make_font(void) {
    static const gw_font_type type = {.find = find, .pixels = pixels, .kern = kern};
    return (test_font){.font = {.type = &type, .line_height = LINE, .baseline = 8}};
}

static gw_status keep(void *context, const gw_piece *piece) {
    recording *self = context;
    assert_true(self->line_count < PIECE_MAX && self->count < PIECE_MAX);
    if (piece->kind == GW_PIECE_LINE) {
        self->lines[self->line_count++] = *piece->line;
        return GW_OK;
    }
    /* A mark's cell is an edge of its base's, so a cluster moves as one, in the order it came. */
    const gw_line *line = &self->lines[self->line_count - 1];
    size_t at = self->count++;
    while (at > 0 && self->pieces[at - 1].line == line &&
           self->pieces[at - 1].cell_x + self->pieces[at - 1].glyph.advance * piece->scale >
               piece->cell_x &&
           self->pieces[at - 1].cell_x >= piece->cell_x) {
        self->pieces[at] = self->pieces[at - 1];
        at--;
    }
    self->pieces[at] = *piece;
    self->pieces[at].line = line;
    return GW_OK;
}

const recording *record(const gw_text *text) {
    static recording result;
    result.count = result.line_count = 0;
    result.status = gw_text_visit(text, keep, &result);
    return &result;
}

const char *shown(const gw_text *text) {
    static uint8_t result[5 * PIECE_MAX];
    const recording *all = record(text);
    size_t size = 0;
    for (size_t line = 0, i = 0; line < all->line_count; line++) {
        for (; i < all->count && all->pieces[i].line == &all->lines[line]; i++) {
            const gw_piece *piece = &all->pieces[i];
            if (piece->kind == GW_PIECE_MISSING) {
                result[size++] = '#';
            } else if (piece->kind == GW_PIECE_GLYPH && piece->glyph.id != 0) {
                size += gw_utf8_put(result + size, piece->glyph.id % GW_GLYPH_ID_LIMIT);
            }
        }
        result[size++] = '|';
    }
    result[size > 0 ? size - 1 : 0] = '\0';
    return (const char *)result;
}

gw_piece piece_for(const gw_text *text, uint32_t code_point) {
    const recording *all = record(text);
    for (size_t i = 0; i < all->count; i++) {
        if (all->pieces[i].glyph.id % GW_GLYPH_ID_LIMIT == code_point) {
            return all->pieces[i];
        }
    }
    fail_msg("no glyph for U+%04X", code_point);
    return all->pieces[0];
}

static void assert_complete(gw_status status) {
    assert_true(status == GW_OK || status == GW_ERR_NO_GLYPH || status == GW_ERR_TRUNCATED);
}

gw_text_metrics measured(const gw_text *text) {
    gw_text_metrics metrics;
    assert_complete(gw_text_measure(text, &metrics));
    return metrics;
}

gw_canvas blank_canvas(picture *out) {
    gw_canvas canvas;
    gw_rect area = {-PICTURE_MARGIN, -PICTURE_MARGIN, PICTURE_SIDE, PICTURE_SIDE};
    memset(out, 0, sizeof *out);
    assert_ok(gw_canvas_init(&canvas, &gw_pixels_grey8, area, (uint8_t *)out, sizeof *out));
    return canvas;
}

void draw_picture(const gw_text *text, picture *out) {
    gw_canvas canvas = blank_canvas(out);
    assert_complete(gw_text_draw(text, &canvas, GW_INK_SET));
}

bool is_lit(const picture *in, int32_t x, int32_t y) {
    return in->pixels[y + PICTURE_MARGIN][x + PICTURE_MARGIN] != 0;
}

gw_edges ink_of(const picture *in) {
    static const uint8_t dark[PICTURE_SIDE];
    gw_edges ink = {INT32_MAX, INT32_MAX, INT32_MIN, INT32_MIN};
    for (int32_t y = -PICTURE_MARGIN; y < PICTURE_SIDE - PICTURE_MARGIN; y++) {
        if (memcmp(in->pixels[y + PICTURE_MARGIN], dark, sizeof dark) == 0) {
            continue;
        }
        ink.top = y < ink.top ? y : ink.top;
        ink.bottom = y + 1;
        for (int32_t x = -PICTURE_MARGIN; x < PICTURE_SIDE - PICTURE_MARGIN; x++) {
            ink.left = is_lit(in, x, y) && x < ink.left ? x : ink.left;
            ink.right = is_lit(in, x, y) && x >= ink.right ? x + 1 : ink.right;
        }
    }
    return ink.top != INT32_MAX ? ink : (gw_edges){0, 0, 0, 0};
}
