#include "render/raster/chunk.h"

bool gw_next_chunk(gw_chunk *chunk, const gw_edges *area, const gw_source *picture, int32_t page_y,
                   int32_t width) {
    gw_edges *part = &chunk->area;
    part->left = part->right;
    if (part->left == area->right) {
        if (part->bottom == area->bottom) {
            return false;
        }
        part->left = area->left;
        part->top = part->bottom;
        part->bottom = gw_min(part->top + 8 - ((part->top - page_y) & 7), area->bottom);
    }
    int32_t x = part->left - ((part->left - picture->x) & 7);
    chunk->source = (gw_source){NULL, GW_CHUNK, x, part->top, GW_PACKING_PAGES};
    part->right = gw_min(x + width, area->right);
    return true;
}

/* A chunk's place and size within the picture. */
typedef struct window {
    size_t column, row, width, height;
} window;

GW_INLINE window window_of(const gw_source *picture, const gw_chunk *chunk) {
    return (window){(size_t)(chunk->source.x - picture->x), (size_t)(chunk->area.top - picture->y),
                    (size_t)(chunk->area.right - chunk->source.x),
                    (size_t)(chunk->area.bottom - chunk->area.top)};
}

static void read_pages(gw_quad *out, const gw_source *picture, const gw_chunk *chunk) {
    const window part = window_of(picture, chunk);
    const uint8_t *upper = picture->pixels + part.row / 8U * picture->stride + part.column;
    const uint8_t *lower = part.row % 8U + part.height > 8U ? upper + picture->stride : upper;
    size_t x = part.width;
    out[(x - 1U) / 4U] = 0;
    do {
        x--;
        ((uint8_t *)out)[x] = (uint8_t)(((unsigned)lower[x] << 8 | upper[x]) >> part.row % 8U);
    } while (x != 0U);
}

/* A byte from each of four rows, the first lowest. */
GW_INLINE uint32_t four_rows(const uint8_t *from, size_t stride) {
    return from[0] | (uint32_t)from[stride] << 8 | (uint32_t)from[2U * stride] << 16 |
           (uint32_t)from[3U * stride] << 24;
}

/* Rows of one bit a pixel are turned in blocks of 8 by 8. */
static void read_rows(gw_quad *out, const gw_source *picture, const gw_chunk *chunk) {
    const window part = window_of(picture, chunk);
    size_t stride = picture->stride;
    const uint8_t *from = picture->pixels + part.row * stride + part.column / 8U;
    for (const uint8_t *end = from + (part.width + 7U) / 8U; from != end; from++) {
        uint32_t first = 0;
        uint32_t second = 0;
        if (part.height == 8U) {
            first = four_rows(from, stride);
            second = four_rows(from + 4U * stride, stride);
        } else {
            for (size_t y = part.height; y-- != 0U; first = first << 8 | from[y * stride]) {
                second = second << 8 | first >> 24;
            }
        }
        gw_turn_block(&first, &second);
        bool is_xbm = picture->packing == GW_PACKING_XBM;
        *out++ = gw_little_endian(is_xbm ? first : gw_reverse_bytes(second));
        *out++ = gw_little_endian(is_xbm ? second : gw_reverse_bytes(first));
    }
}

/* A pixel is lit if its highest bit is set. */
static void read_grey(gw_quad *out, const gw_source *picture, const gw_chunk *chunk) {
    const window part = window_of(picture, chunk);
    size_t stride = picture->stride;
    unsigned bits = gw_packing_bits(picture->packing);
    const uint8_t *row = picture->pixels + part.row * stride;
    uint32_t bit = (uint32_t)part.column * bits;
    out[(part.width - 1U) / 4U] = 0;
    for (size_t x = 0; x != part.width; x++, bit += bits) {
        const uint8_t *top = row + bit / 8U;
        unsigned highest = 0x80U >> bit % 8U;
        unsigned lit = 0;
        size_t at = part.height * stride;
        do {
            lit = (top[at -= stride] & highest) + (lit << 1);
        } while (at != 0U);
        ((uint8_t *)out)[x] = (uint8_t)(lit >> (7U - bit % 8U));
    }
}

gw_chunk_reader *gw_chunk_reader_for(const gw_source *picture) {
    if (picture->packing == GW_PACKING_PAGES) {
        return read_pages;
    }
    return gw_is_grey(picture->packing) ? read_grey : read_rows;
}

GW_NOINLINE void draw_chunks(const gw_canvas *canvas, const gw_source *source, const gw_edges *area,
                             gw_ink ink) {
    gw_quad lit[GW_CHUNK / 4];
    gw_chunk chunk;
    for (gw_before_chunks(&chunk, area);
         gw_next_chunk(&chunk, area, source, canvas->y, GW_CHUNK);) {
        gw_chunk_reader_for(source)(lit, source, &chunk);
        gw_chunk_draw(canvas, &chunk, lit, ink);
    }
}

/* A colour picture on a canvas that has none. Every format can stretch a row of bytes. */
GW_NOINLINE void draw_as_grey(const gw_canvas *canvas, const gw_source *source,
                              const gw_edges *area, gw_ink ink) {
    uint8_t levels[GW_CHUNK / 4];
    gw_source grey = {levels, 0, 0, area->top, GW_PACKING_GREY8};
    for (const uint8_t *row = source->pixels + (size_t)(grey.y - source->y) * source->stride;
         grey.y < area->bottom; grey.y++, row += source->stride) {
        for (grey.x = area->left; grey.x < area->right; grey.x += (int32_t)sizeof levels) {
            gw_edges run = {grey.x, grey.y, gw_min(grey.x + (int32_t)sizeof levels, area->right),
                            grey.y + 1};
            for (int32_t x = run.left; x < run.right; x++) {
                levels[x - run.left] = gw_brightness_at(row + 2 * (x - source->x), source->packing);
            }
            canvas->format->stretch(canvas, &grey, &run, ink, 1);
        }
    }
}

void gw_draw_picture(const gw_canvas *canvas, const gw_source *source, const gw_edges *area,
                     gw_ink ink) {
    if (gw_can_blit(canvas, source->packing)) {
        canvas->format->blit(canvas, source, area, ink);
    } else if (gw_is_color(source->packing)) {
        draw_as_grey(canvas, source, area, ink);
    } else if (gw_blends(canvas, source)) {
        canvas->format->stretch(canvas, source, area, ink, 1);
    } else {
        draw_chunks(canvas, source, area, ink);
    }
}
