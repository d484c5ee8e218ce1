/* Bitmaps with masks: drawn at once on a canvas, or kept in a scene. */
#ifndef GLYPHWIRE_IMAGE_H
#define GLYPHWIRE_IMAGE_H

#include <glyphwire/scene.h>

GW_BEGIN_DECLS

/** An initialiser of a gw_bitmap for an XBM file that is included as it is: GW_XBM(logo). */
#define GW_XBM(name)                                                                               \
    { (const uint8_t *)name##_bits, name##_width, name##_height, GW_PACKING_XBM }

/**
 * As gw_draw_bitmap(), but only where `mask` is at least half lit, and opaque there: the bitmap's
 * dark pixels are cleared (with GW_INK_CLEAR they are set, and with GW_INK_INVERT left alone).
 * `mask` lies on the bitmap's top left and may be NULL. A mask in colour shows nothing.
 */
void gw_draw_image(const gw_canvas *canvas, const gw_bitmap *bitmap, const gw_bitmap *mask,
                   gw_point at, gw_ink ink);

/** A bitmap in a scene. The other fields are private. */
typedef struct gw_image {
    gw_node node;
    const gw_bitmap *bitmap, *mask;
} gw_image;

/** Starts an image whose box is the bitmap's size. Both bitmaps are kept; either may be NULL. */
void gw_image_init(gw_image *image, const gw_bitmap *bitmap, const gw_bitmap *mask, gw_point at);

/** Replaces the bitmaps, and with them the size. Call it also after editing their pixels. */
void gw_image_set(gw_image *image, const gw_bitmap *bitmap, const gw_bitmap *mask);

/**
 * A gw_painter for finding a panel's offsets and wiring. It draws a border on the outermost
 * pixels, rulers with a tick every 8 and a long one every 32, an F that shows flips, a diagonal
 * that shows rows out of order, and on a grey or colour panel the 16 levels. In colour, the
 * middle has a red R, a green G and a blue B on black: exchanged colours call for `blue_first`, and
 * a white screen for `negative`. Its context is the gw_display:
 * gw_display_set_painter(display, gw_paint_test_picture, display).
 */
gw_status gw_paint_test_picture(void *context, gw_canvas *strip);

GW_END_DECLS

#endif
