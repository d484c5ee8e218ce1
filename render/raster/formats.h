/* What the pixel formats are put together from. Each function is a field of gw_pixel_format. */
#ifndef GW_RENDER_RASTER_FORMATS_H
#define GW_RENDER_RASTER_FORMATS_H

#include "render/raster/source.h"

/* pages_draw.c */
void gw_pages_fill(const gw_canvas *canvas, const gw_edges *area, gw_ink ink);
void gw_pages_stretch(const gw_canvas *canvas, const gw_source *source, const gw_edges *area,
                      gw_ink ink, int32_t scale);

/* pages_narrow.c: for pages where GW_FAVOURS_SIZE. */
void gw_narrow_fill(const gw_canvas *canvas, const gw_edges *area, gw_ink ink);
void gw_narrow_blit(const gw_canvas *canvas, const gw_source *source, const gw_edges *area,
                    gw_ink ink);

/* packed.c: for rows of 1 to 8 bits a pixel, the highest bits leftmost. */
void gw_packed_fill(const gw_canvas *canvas, const gw_edges *area, gw_ink ink);

/* stretch.c: for any format. The first takes each pixel as lit or dark, and needs no `cover`. */
void gw_stretch_lit(const gw_canvas *canvas, const gw_source *source, const gw_edges *area,
                    gw_ink ink, int32_t scale);
void gw_stretch_grey(const gw_canvas *canvas, const gw_source *source, const gw_edges *area,
                     gw_ink ink, int32_t scale);

/* The format's `stretch`. One that has none is spared it in programs that never enlarge. */
GW_INLINE void gw_stretch(const gw_canvas *canvas, const gw_source *source, const gw_edges *area,
                          gw_ink ink, int32_t scale) {
    (GW_FAVOURS_SIZE && canvas->format->stretch == NULL ? gw_stretch_lit : canvas->format->stretch)(
        canvas, source, area, ink, scale);
}

/* An ink as what it does to the bits of whole pixels. All four bytes of a word are alike. */
typedef struct gw_bit_op {
    uint32_t clears, flips;
} gw_bit_op;

GW_INLINE gw_bit_op gw_mono_op(gw_ink ink) {
    if (ink == GW_INK_SET) {
        return (gw_bit_op){UINT32_MAX, UINT32_MAX};
    }
    return (gw_bit_op){gw_ink_clears(ink), gw_ink_flips(ink)};
}

GW_INLINE gw_bit_op gw_grey_op(gw_ink ink) {
    if (ink >= GW_INK_GREY(0)) {
        return (gw_bit_op){UINT32_MAX, (ink & 0x0FU) * UINT32_C(0x11111111)};
    }
    return (gw_bit_op){gw_ink_clears(ink), ink == GW_INK_CLEAR ? 0U : UINT32_MAX};
}

/* The op that touches only `bits`. */
GW_INLINE gw_bit_op gw_op_within(gw_bit_op op, uint32_t bits) {
    return (gw_bit_op){op.clears & bits, op.flips & bits};
}

GW_INLINE void gw_apply_byte(uint8_t *to, gw_bit_op op) {
    *to = (uint8_t)((*to & ~op.clears) ^ op.flips);
}

/* The fewest bytes that are worth doing by words. */
#define GW_WORDS_MIN 8U

/*
 * Applies an op to the first of at least GW_WORDS_MIN bytes, and returns the first that is left: up
 * to three are. The op's halves come apart, so that they stay in registers.
 */
uint8_t *gw_apply_words(uint8_t *to, const uint8_t *end, uint32_t clears, uint32_t flips);

GW_INLINE void gw_apply_bytes(uint8_t *to, size_t count, gw_bit_op op) {
    const uint8_t *end = to + count;
    if (count >= GW_WORDS_MIN && (to = gw_apply_words(to, end, op.clears, op.flips)) == end) {
        return;
    }
    do {
        gw_apply_byte(to, op);
    } while (++to != end);
}

GW_INLINE uint8_t *gw_canvas_page(const gw_canvas *canvas, int32_t x, size_t row) {
    return canvas->pixels + row / 8U * canvas->stride + (size_t)(x - canvas->x);
}

/* The rest is for pixels that are packed in rows. */

GW_INLINE gw_bit_op gw_packed_op(const gw_canvas *canvas, gw_ink ink) {
    return ink == GW_INK_SET || canvas->format->bits == 1U ? gw_mono_op(ink) : gw_grey_op(ink);
}

/* Where a column begins in its row, in bits. */
GW_INLINE uint32_t gw_canvas_bit(const gw_canvas *canvas, int32_t x) {
    return (uint32_t)(x - canvas->x) * canvas->format->bits;
}

/* How a block of 8 columns is to be written. */
typedef struct gw_block_job {
    gw_bit_op op;
    size_t stride, rows;
    bool takes_words; /* The block is inside the clip, and each of its rows can be loaded. */
} gw_block_job;

/* Applies the op to the lit pixels of `rows`, which have a byte each, with bit 7 leftmost. */
typedef void gw_block_writer(uint8_t *to, const uint8_t *rows, const gw_block_job *job);

/* Draws a source in pages, in blocks that begin on a byte of the canvas. */
void gw_blit_blocks(const gw_canvas *canvas, const gw_source *source, const gw_edges *area,
                    gw_ink ink, gw_block_writer *write);

GW_INLINE const uint8_t *gw_source_row(const gw_source *source, int32_t y) {
    return source->pixels + (size_t)(y - source->y) * source->stride;
}

GW_INLINE uint8_t *gw_canvas_row(const gw_canvas *canvas, int32_t y) {
    return canvas->pixels + (size_t)(y - canvas->y) * canvas->stride;
}

#endif
