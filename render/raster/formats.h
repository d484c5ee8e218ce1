/* What the pixel formats are put together from. Each function is a field of gw_pixel_format. */
#ifndef GW_RENDER_RASTER_FORMATS_H
#define GW_RENDER_RASTER_FORMATS_H

#include "render/raster/source.h"

/* pages_draw.c */
void gw_pages_fill(const gw_canvas *canvas, const gw_edges *area, gw_ink ink);
void gw_pages_trace(const gw_canvas *canvas, const gw_trace *trace, gw_ink ink);
void gw_pages_stretch(const gw_canvas *canvas, const gw_source *source, const gw_edges *area,
                      gw_ink ink, int32_t scale);

/* packed.c: for rows of 1 to 8 bits a pixel, the highest bits leftmost. */
void gw_packed_fill(const gw_canvas *canvas, const gw_edges *area, gw_ink ink);
void gw_packed_trace(const gw_canvas *canvas, const gw_trace *trace, gw_ink ink);

/* stretch.c: for any format, through its `fill` and `cover`. */
void gw_stretch(const gw_canvas *canvas, const gw_source *source, const gw_edges *area, gw_ink ink,
                int32_t scale);

/* An ink as what it does to the bits of whole pixels. All four bytes of a word are alike. */
typedef struct gw_bit_op {
    uint32_t clears, flips;
} gw_bit_op;

GW_INLINE gw_bit_op gw_mono_op(gw_ink ink) {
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

GW_INLINE void gw_apply_word(uint8_t *to, gw_bit_op op) {
    gw_store(to, (gw_load(to) & ~op.clears) ^ op.flips);
}

/* `count` is at least 1. */
GW_INLINE void gw_apply_bytes(uint8_t *to, size_t count, gw_bit_op op) {
    const uint8_t *end = to + count;
    if (count >= 8U) {
        for (; !gw_can_load(to); to++) {
            gw_apply_byte(to, op);
        }
        const uint8_t *last_word = end - 4;
        do {
            gw_apply_word(to, op);
        } while ((to += 4) <= last_word);
        if (to == end) {
            return;
        }
    }
    do {
        gw_apply_byte(to, op);
    } while (++to != end);
}

/* In a format that is packed in rows. */
GW_INLINE uint8_t *gw_canvas_row(const gw_canvas *canvas, int32_t y) {
    return canvas->pixels + (size_t)(y - canvas->y) * canvas->stride;
}

#endif
