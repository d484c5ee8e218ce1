/* Drawing into pages on a processor of 8 bits, where a word is four times the work of a byte. */
#include "render/raster/formats.h"

/* Goes down in bands that lie within one page of the source and one of the canvas. */
void gw_narrow_blit(const gw_canvas *canvas, const gw_source *source, const gw_edges *area,
                    gw_ink ink) {
    size_t row = (size_t)area->top - (size_t)canvas->y;
    size_t source_row = (size_t)area->top - (size_t)source->y;
    size_t width = (size_t)area->right - (size_t)area->left;
    bool is_dark = ink == GW_INK_CLEAR || (ink >= GW_INK_GREY(0) && ink < GW_INK_GREY(8));
    for (size_t rest = (size_t)area->bottom - (size_t)area->top; rest != 0U;) {
        uint8_t down = (uint8_t)(row % 8U);
        uint8_t up = (uint8_t)(source_row % 8U);
        uint8_t count = (uint8_t)(8 - (down > up ? down : up));
        count = (uint8_t)(count < rest ? count : rest);
        uint8_t rows = (uint8_t)(0xFFU >> (8 - count) << down);
        uint8_t *to =
            canvas->pixels + row / 8U * canvas->stride + ((size_t)area->left - (size_t)canvas->x);
        size_t from = source_row / 8U * source->stride + ((size_t)area->left - (size_t)source->x);
        for (const uint8_t *end = to + width; to != end; to++, from++) {
            uint8_t lit = rows;
            if (source->pixels != NULL) {
                lit = (uint8_t)(source->pixels[from] >> up << down & rows);
            }
            uint8_t kept = ink == GW_INK_INVERT ? *to : (uint8_t)(*to & ~lit);
            *to = (uint8_t)(is_dark ? kept : kept ^ lit);
        }
        row += count;
        source_row += count;
        rest -= count;
    }
}

/* A source with no pixels is lit all over. */
void gw_narrow_fill(const gw_canvas *canvas, const gw_edges *area, gw_ink ink) {
    const gw_source solid = {NULL, 0, 0, canvas->y, GW_PACKING_PAGES};
    gw_narrow_blit(canvas, &solid, area, ink);
}
