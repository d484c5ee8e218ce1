/* Frames, and other large pictures. Most are whole pages that are laid on whole pages. */
#include "render/raster/chunk.h"
#include "render/raster/formats.h"

GW_INLINE void or_word(uint8_t *to, const uint8_t *from) {
    gw_store(to, gw_load(to) | gw_load(from));
}

GW_NOINLINE void or_page(uint8_t *to, const uint8_t *from, size_t count) {
    if (count >= 16U && gw_can_load(to) && gw_can_load(from)) {
        const uint8_t *end = to + (count & ~(size_t)15);
        do {
            or_word(to, from);
            or_word(to + 4, from + 4);
            or_word(to + 8, from + 8);
            or_word(to + 12, from + 12);
            from += 16;
        } while ((to += 16) != end);
        count %= 16U;
    }
    while (count % 4U != 0U) {
        count--;
        to[count] |= from[count];
    }
    for (const uint8_t *end = to + count; to != end; to += 4, from += 4) {
        to[0] |= from[0];
        to[1] |= from[1];
        to[2] |= from[2];
        to[3] |= from[3];
    }
}

void gw_draw_source(const gw_canvas *canvas, const gw_source *source, const gw_edges *area,
                    gw_ink ink) {
    size_t row = (size_t)(area->top - canvas->y);
    size_t source_row = (size_t)(area->top - source->y);
    size_t height = (size_t)(area->bottom - area->top);
    if (source->packing != GW_PACKING_PAGES || canvas->format->packing != GW_PACKING_PAGES ||
        ink != GW_INK_SET || (row | source_row | height) % 8U != 0U) {
        gw_draw_picture(canvas, source, area, ink);
        return;
    }
    const uint8_t *from = source->pixels + (area->left - source->x);
    for (size_t y = 0; y != height; y += 8U) {
        or_page(gw_canvas_page(canvas, area->left, row + y),
                from + (source_row + y) / 8U * source->stride, (size_t)(area->right - area->left));
    }
}
