#include "tools/cli/font_line.h"

#include <stdio.h>

static int32_t larger(int32_t a, int32_t b) {
    return a > b ? a : b;
}

static int32_t height_of(ink_rows ink) {
    return ink.above + ink.below;
}

ink_rows ink_union(ink_rows first, ink_rows second) {
    return (ink_rows){larger(first.above, second.above), larger(first.below, second.below)};
}

static bool is_dark(const gw_bitmap *bitmap, int32_t y) {
    for (int32_t x = 0; x < bitmap->width; x++) {
        if (gw_bitmap_pixel(bitmap, x, y) != 0U) {
            return false;
        }
    }
    return true;
}

ink_rows ink_of_bitmap(const gw_bitmap *bitmap, int32_t top) {
    int32_t first = 0;
    int32_t end = bitmap->height;
    while (first < end && is_dark(bitmap, first)) {
        first++;
    }
    while (first < end && is_dark(bitmap, end - 1)) {
        end--;
    }
    return first < end ? (ink_rows){-top - first, top + end} : NO_INK;
}

void ink_add_glyph(ink_rows *ink, gw_font *font, const gw_glyph *glyph) {
    gw_bitmap bitmap = {.width = glyph->width, .height = glyph->height};
    bool may_widen = -glyph->top > ink->above || glyph->top + glyph->height > ink->below;
    if (may_widen && glyph->width > 0U && glyph->height > 0U &&
        (glyph->flags & GW_GLYPH_MISSING) == 0U &&
        font->type->pixels(font, glyph->id, &bitmap) == GW_OK) {
        *ink = ink_union(*ink, ink_of_bitmap(&bitmap, glyph->top));
    }
}

void ink_cure(char cure[INK_CURE_SIZE], ink_rows ink) {
    int32_t above = larger(ink.above, 0);
    (void)snprintf(cure, INK_CURE_SIZE, "it takes --line-height %d --baseline %d",
                   above + ink.below, above);
}

int32_t ink_outside(ink_rows ink, const gw_font *font) {
    return height_of(ink_union(ink, ink_of_line(font))) - font->line_height;
}

void line_settle(gw_font *font, const line_request *request, ink_rows own, ink_rows ink) {
    bool is_trimmed = request->is_trimmed && height_of(ink) > 0;
    ink_rows line = is_trimmed ? ink : ink_union(own, ink);
    int32_t height = height_of(line);
    int32_t baseline = line.above;
    if (request->height != 0) {
        height = request->height;
        const ink_rows centred = is_trimmed ? ink : own;
        baseline = centred.above + (height - height_of(centred)) / 2;
    } else if (request->has_baseline) {
        height = larger(is_trimmed ? 1 : height_of(own), request->baseline + ink.below);
    }
    font->line_height = (int16_t)height;
    font->baseline = (int16_t)(request->has_baseline ? request->baseline : baseline);
}
