/* Pictures from PNG and XBM files, and their conversion to bitmaps for a display. */
#ifndef GW_TOOLS_CLI_IMAGE_IMAGE_H
#define GW_TOOLS_CLI_IMAGE_IMAGE_H

#include <glyphwire/bitmap.h>

/* The most pixels each way, and the largest file. */
#define IMAGE_SIDE_MAX 4096
#define IMAGE_FILE_MAX ((size_t)64 << 20)

typedef struct image_pixel {
    uint8_t grey, alpha;
} image_pixel;

/* Rows from the top. Free `pixels` and `colors` with free(). */
typedef struct image {
    image_pixel *pixels;
    int16_t width, height;
    uint8_t *colors; /* Optional: red, green and blue for each pixel. */
} image;

/*
 * `name` is for messages. Both fail with GW_ERR_FORMAT, _LIMIT or _MEMORY, and leave the image all
 * zero. An XBM's set bits are white, as GW_XBM() would light them.
 */
gw_status image_from_png(image *out, const uint8_t *bytes, size_t size, const char *name,
                         gw_error *error);
gw_status image_from_xbm(image *out, const uint8_t *bytes, size_t size, const char *name,
                         gw_error *error);

/* Adds `colors` to what image_from_png() made of the same bytes. Fails as that does. */
gw_status image_add_png_colors(image *out, const uint8_t *bytes, size_t size, const char *name,
                               gw_error *error);

/* For the first two: checks the size, and makes an image that is all transparent. */
gw_status image_create(image *out, unsigned long width, unsigned long height, const char *name,
                       gw_error *error);

typedef enum dither { DITHER_DIFFUSE, DITHER_ORDERED, DITHER_NONE } dither;

typedef struct image_style {
    uint8_t bits; /* 1, 2, 4, or 16 for colour. */
    dither dither;
    bool invert;
    const uint8_t *background; /* Optional, for colour: red, green and blue for edges to fade to. */
} image_style;

/* `mask.pixels` is NULL if the image is opaque. Free both bitmaps' pixels with free(). */
typedef struct converted_image {
    gw_bitmap bitmap, mask;
} converted_image;

/*
 * The mask is lit where the image is at least half opaque, or with a background, wherever it is not
 * quite clear. Fails with GW_ERR_MEMORY.
 */
gw_status image_convert(converted_image *out, const image *in, image_style style, gw_error *error);

/* A pixel of a 16-bit result, as red, green and blue from 0 to 255. */
void image_color_at(const gw_bitmap *bitmap, size_t index, uint8_t rgb[3]);

#endif
