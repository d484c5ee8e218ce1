/* Bitmaps as picture files, and on the terminal. */
#ifndef GW_TOOLS_CLI_PICTURE_H
#define GW_TOOLS_CLI_PICTURE_H

#include <glyphwire/bitmap.h>

#include <stdio.h>

typedef enum picture_format {
    PICTURE_PANEL_PNG, /* Enlarged, with the colours, pixel grid and border of a panel. */
    PICTURE_PBM,       /* P4. 1 is half ink or more. */
    PICTURE_PGM,       /* P5, of the ink. */
    PICTURE_PPM,       /* P6, as the eye sees it. */
    PICTURE_PLAIN_PNG, /* The same, in grey unless there are colours. */
    PICTURE_ALPHA_PNG  /* White, with ink as opacity, one sample a pixel. */
} picture_format;

/* The extensions that picture_format_of() knows, for messages. */
#define PICTURE_EXTENSIONS ".png, .pbm, .pgm or .ppm"

typedef struct picture_color {
    uint8_t rgb[3];
} picture_color;

typedef struct picture {
    gw_bitmap bitmap;   /* How much ink each pixel has. */
    bool sixteen_greys; /* A PGM's maximum is 15 rather than 255, and a terminal uses greys. */
    bool dark_ink;      /* It is black on white, not light on black. */
    const picture_color *colors; /* Optional: rows of what the eye sees. */
    /* Optional. Where it is lit, pixels are red, or failing that inverted. */
    const gw_bitmap *marks;
} picture;

/* By the extension; .png gives PICTURE_PANEL_PNG. Fails with GW_ERR_ARGUMENT. */
gw_status picture_format_of(const char *path, picture_format *format, gw_error *error);

/* Fails with GW_ERR_MEMORY or GW_ERR_LIMIT. A failed write is left for output_commit() to find. */
gw_status picture_write(FILE *out, const picture *image, picture_format format, gw_error *error);

/* As picture_write(), to a file that appears whole or not at all. Also fails as output_open(). */
gw_status picture_save(const char *path, const picture *image, picture_format format,
                       gw_error *error);

/* The pixel's ink from 0 to 255, for output that has no colour to show marks in. */
uint8_t picture_grey(const picture *image, int32_t x, int32_t y);

/* The pixel as the eye sees it, marks and all. Black outside the picture. */
picture_color picture_color_at(const picture *image, int32_t x, int32_t y);

/*
 * Draws the picture in a frame, in half blocks, or in Braille on a terminal that is too small for
 * them. Returns the number of lines.
 */
int picture_print(FILE *out, const picture *image);

#endif
