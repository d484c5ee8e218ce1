/* Drawing marks, and what is drawn for characters that a font lacks. */
#include "render/text/marks.h"

#include "render/raster/pages.h"
#include "render/raster/parts.h"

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

/* Fonts often leave out the kinds of space and hyphen that look like the ordinary ones. */
static uint32_t stand_in_for(uint32_t code_point) {
    if (code_point == 0xA0U || code_point - 0x2000U <= 0x0AU || code_point == 0x202FU) {
        return ' ';
    }
    return code_point - 0x2010U < 2U ? '-' : 0U;
}

gw_status gw_find_or_box(gw_font *font, uint32_t code_point, const char *language,
                         gw_glyph *glyph) {
    for (uint32_t tried = code_point;;) {
        gw_status status = font->type->find(font, tried, language, glyph);
        if (status != GW_ERR_NO_GLYPH) {
            return status;
        }
        if (!GW_UNICODE || (tried = stand_in_for(tried)) == 0U) {
            gw_placeholder(font, code_point, glyph);
            return GW_OK;
        }
    }
}

/* An outline's left and right sides stop short of the corners, so that inverting is exact. */
void gw_draw_box_mark(const gw_brush *brush, const gw_mark *mark) {
    int32_t scale = brush->scale;
    gw_edges side = {mark->x, mark->y, mark->x + mark->width * scale,
                     mark->y + mark->height * scale};
    gw_ink ink = mark->id == GW_ID_INVERSE ? GW_INK_INVERT : brush->ink;
    if (mark->id < GW_ID_UNDERLINE) {
        int32_t right = side.right;
        int32_t bottom = side.bottom;
        side.bottom = side.top + scale;
        gw_fill_edges(brush->canvas, &side, ink);
        side.top = side.bottom;
        side.bottom = bottom - scale;
        side.right = side.left + scale;
        gw_fill_edges(brush->canvas, &side, ink);
        side.left = right - scale;
        side.right = right;
        gw_fill_edges(brush->canvas, &side, ink);
        side.left = mark->x;
        side.top = side.bottom;
        side.bottom = bottom;
    }
    gw_fill_edges(brush->canvas, &side, ink);
}

GW_NOINLINE void or_glyph(const gw_canvas *canvas, const gw_mark *mark, const uint8_t *pixels) {
    gw_or_pages(canvas, pixels, mark->x, mark->y, mark->width, mark->height);
}

GW_INLINE bool shows(const gw_mark *mark, const gw_edges *clip, int32_t scale) {
    return mark->y < clip->bottom && mark->y + mark->height * scale > clip->top &&
           mark->x < clip->right && mark->x + mark->width * scale > clip->left && mark->width != 0U;
}

const gw_mark *gw_or_marks(const gw_canvas *canvas, const gw_mark *mark, const gw_mark *end,
                           const uint8_t *in_place) {
    const gw_edges clip = {canvas->clip.left, canvas->clip.top, canvas->clip.right,
                           canvas->clip.bottom};
    do {
        if (shows(mark, &clip, 1)) {
            if ((mark->tag & GW_MARK_LOOKS) != 0U) {
                break;
            }
            or_glyph(canvas, mark, in_place + mark->id);
        }
    } while (++mark != end);
    return mark;
}

#define LONG_RUN 8

GW_INLINE int32_t bottom_of(const gw_mark *mark, int32_t scale) {
    return mark->y + mark->height * scale;
}

/*
 * On a large screen most of a label lies above or below a strip, so from a mark that does not show
 * this goes on by fours. Returns the last mark that it knows not to show.
 */
GW_NOINLINE const gw_mark *last_unseen(const gw_mark *mark, const gw_mark *end,
                                       const gw_edges *clip, int32_t scale) {
    int32_t top = clip->top;
    int32_t bottom = clip->bottom;
    const gw_mark *last = end - 4;
    while (mark < last && bottom_of(mark + 4, scale) <= top && bottom_of(mark + 3, scale) <= top &&
           bottom_of(mark + 2, scale) <= top && bottom_of(mark + 1, scale) <= top) {
        mark += 4;
    }
    while (mark < last && mark[4].y >= bottom && mark[3].y >= bottom && mark[2].y >= bottom &&
           mark[1].y >= bottom) {
        mark += 4;
    }
    return mark;
}

gw_status gw_draw_any_marks(const gw_brush *brush, const gw_mark *mark, const gw_mark *end) {
    const gw_canvas *canvas = brush->canvas;
    int32_t scale = brush->scale;
    /* The packing that can be ORed, which may be none. */
    unsigned quick = gw_can_or(brush) ? GW_PACKING_PAGES : UINT8_MAX;
    gw_status result = GW_OK;
    do {
        if (!shows(mark, &canvas->clip, scale) || mark->height == 0U) {
            if (end - mark > LONG_RUN &&
                (mark->y >= canvas->clip.bottom || bottom_of(mark, scale) <= canvas->clip.top)) {
                mark = last_unseen(mark, end, &canvas->clip, scale);
            }
            continue;
        }
        gw_bitmap bitmap;
        gw_font *font = brush->fonts.font;
        if ((mark->tag & GW_MARK_LOOKS) != 0U) {
            if ((mark->tag & GW_GLYPH_MISSING) != 0U) {
                gw_draw_box_mark(brush, mark);
                continue;
            }
            font = gw_font_of_mark(brush, mark);
        }
        gw_status status = gw_fetch_mark(font, mark, &bitmap);
        if (status != GW_OK) {
            result = gw_graver(result, status);
        } else if (!GW_FAVOURS_SIZE && bitmap.packing == quick) {
            or_glyph(canvas, mark, bitmap.pixels);
        } else if (gw_is_in_progmem(&bitmap)) {
            gw_blit_in_parts(canvas, &bitmap, mark->x, mark->y, brush->scale, brush->ink);
        } else {
            gw_blit_scaled(canvas, &bitmap, mark->x, mark->y, scale, brush->ink);
        }
    } while (++mark != end);
    return result;
}
