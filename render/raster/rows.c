/* Drawing into rows of one bit a pixel. */
#include "render/raster/raster.h"

static void apply_bits(uint8_t *to, unsigned lit, gw_ink ink) {
    *to = (uint8_t)((*to & ~(lit & gw_ink_clears(ink))) ^ (lit & gw_ink_flips(ink)));
}

static uint8_t *row_at(const gw_canvas *canvas, int32_t y) {
    return canvas->pixels + (size_t)(y - canvas->y) * canvas->stride;
}

static void rows_fill(const gw_canvas *canvas, const gw_edges *area, gw_ink ink) {
    size_t first = (size_t)(area->left - canvas->x);
    size_t last = (size_t)(area->right - 1 - canvas->x);
    for (int32_t y = area->top; y < area->bottom; y++) {
        uint8_t *row = row_at(canvas, y);
        unsigned lit = 0xFFU >> first % 8U;
        for (size_t i = first / 8U; i < last / 8U; i++) {
            apply_bits(&row[i], lit, ink);
            lit = 0xFFU;
        }
        apply_bits(&row[last / 8U], lit & 0xFF80U >> last % 8U, ink);
    }
}

static void rows_cover(const gw_canvas *canvas, int32_t x, int32_t y, const uint8_t *coverage,
                       size_t count, gw_ink ink) {
    uint8_t *row = row_at(canvas, y);
    size_t column = (size_t)(x - canvas->x);
    unsigned lit = 0;
    for (size_t i = 0; i < count; i++, column++) {
        lit |= (coverage[i] & 0x80U) >> column % 8U;
        if (column % 8U == 7U || i + 1U == count) {
            apply_bits(&row[column / 8U], lit, ink);
            lit = 0;
        }
    }
}

/* Rows become pages in blocks of 8 by 8. */
static bool rows_copy(const gw_canvas *frame, const gw_canvas *strip, const gw_edges *area) {
    if (strip->format->packing != GW_PACKING_PAGES) {
        return false;
    }
    int32_t first_x = area->left - ((area->left - frame->x) & 7);
    for (int32_t y = area->top - ((area->top - strip->y) & 7); y < area->bottom; y += 8) {
        uint8_t *page = strip->pixels + (size_t)(y - strip->y) / 8U * strip->stride;
        for (int32_t x = first_x; x < area->right; x += 8) {
            uint8_t block[8] = {0};
            for (int32_t row = gw_max(y, area->top); row < gw_min(y + 8, area->bottom); row++) {
                block[row - y] = row_at(frame, row)[(size_t)(x - frame->x) / 8U];
            }
            gw_transpose(block);
            for (int32_t at = gw_max(x, area->left); at < gw_min(x + 8, area->right); at++) {
                page[at - strip->x] = block[7 - (at - x)];
            }
        }
    }
    return true;
}

const gw_pixel_format gw_pixels_rows = {
    .packing = GW_PACKING_ROWS, .fill = rows_fill, .cover = rows_cover, .copy = rows_copy};
