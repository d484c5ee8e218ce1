#include "tools/cli/picture.h"

#include "tools/cli/command.h"
#include "tools/cli/input.h"
#include "tools/cli/output.h"

#include <png.h>
#include <stdlib.h>

/* In a panel-like picture, each pixel is a square with a dark gap to its right and below it. */
enum { PITCH = 6, BORDER = 12 };

/* Its palette: levels of brightness, the same levels where marked, and the gap. */
enum { LEVELS = 16, GAP = 2 * LEVELS, COLOURS };

gw_status picture_format_of(const char *path, picture_format *format, gw_error *error) {
    static const char *const extensions[] = {".png", ".pbm", ".pgm"};
    for (size_t i = 0; i < sizeof extensions / sizeof *extensions; i++) {
        if (path_has_extension(path, extensions[i])) {
            *format = (picture_format)i;
            return GW_OK;
        }
    }
    return GW_FAIL(error, GW_ERR_ARGUMENT,
                   "cannot tell the picture format of %.300s; end its name in .png, .pbm or .pgm",
                   path);
}

bool picture_is_marked(const picture *image, int32_t x, int32_t y) {
    return image->marks != NULL && gw_bitmap_pixel(image->marks, x, y) != 0;
}

uint8_t picture_grey(const picture *image, int32_t x, int32_t y) {
    const uint8_t grey = gw_bitmap_pixel(&image->bitmap, x, y);
    return picture_is_marked(image, x, y) ? (uint8_t)~grey : grey;
}

static void write_pbm(FILE *out, const picture *image) {
    (void)fprintf(out, "P4\n%d %d\n", image->bitmap.width, image->bitmap.height);
    for (int32_t y = 0; y < image->bitmap.height; y++) {
        for (int32_t left = 0; left < image->bitmap.width; left += 8) {
            int byte = 0;
            for (int32_t x = left; x < left + 8; x++) {
                byte = byte << 1 | picture_grey(image, x, y) >> 7;
            }
            (void)fputc(byte, out);
        }
    }
}

static void write_pgm(FILE *out, const picture *image) {
    const int shift = image->sixteen_greys ? 4 : 0;
    (void)fprintf(out, "P5\n%d %d\n%d\n", image->bitmap.width, image->bitmap.height, 255 >> shift);
    for (int32_t y = 0; y < image->bitmap.height; y++) {
        for (int32_t x = 0; x < image->bitmap.width; x++) {
            (void)fputc(picture_grey(image, x, y) >> shift, out);
        }
    }
}

static uint8_t panel_sample(const picture *image, int32_t x, int32_t y) {
    x -= BORDER;
    y -= BORDER;
    if (x < 0 || y < 0 || x / PITCH >= image->bitmap.width || y / PITCH >= image->bitmap.height ||
        x % PITCH == PITCH - 1 || y % PITCH == PITCH - 1) {
        return GAP;
    }
    const int level = gw_bitmap_pixel(&image->bitmap, x / PITCH, y / PITCH) >> 4;
    return (uint8_t)(level + (picture_is_marked(image, x / PITCH, y / PITCH) ? LEVELS : 0));
}

static void fill_panel_palette(uint8_t palette[COLOURS][3]) {
    static const int dark[2][3] = {{14, 18, 24}, {190, 30, 40}};
    static const int lit[2][3] = {{190, 235, 255}, {255, 190, 170}};
    for (int channel = 0; channel < 3; channel++) {
        for (int i = 0; i < GAP; i++) {
            const int from = dark[i / LEVELS][channel];
            const int to = lit[i / LEVELS][channel];
            palette[i][channel] = (uint8_t)(from + (to - from) * (i % LEVELS) / (LEVELS - 1));
        }
        palette[GAP][channel] = (uint8_t)(dark[0][channel] / 3);
    }
}

static void fill_samples(uint8_t *sample, const png_image *png, const picture *image,
                         picture_format format) {
    for (int32_t y = 0; y < (int32_t)png->height; y++) {
        for (int32_t x = 0; x < (int32_t)png->width; x++) {
            if (format == PICTURE_ALPHA_PNG) {
                *sample++ = 255;
            }
            *sample++ =
                format == PICTURE_PANEL_PNG ? panel_sample(image, x, y) : picture_grey(image, x, y);
        }
    }
}

static gw_status write_png(FILE *out, const picture *image, picture_format format,
                           gw_error *error) {
    png_image png = {.version = PNG_IMAGE_VERSION,
                     .width = (png_uint_32)image->bitmap.width,
                     .height = (png_uint_32)image->bitmap.height,
                     .format = format == PICTURE_ALPHA_PNG ? PNG_FORMAT_GA : PNG_FORMAT_GRAY};
    uint8_t palette[COLOURS][3];
    fill_panel_palette(palette);
    if (format == PICTURE_PANEL_PNG) {
        png.width = png.width * PITCH - 1 + 2 * BORDER;
        png.height = png.height * PITCH - 1 + 2 * BORDER;
        png.format = PNG_FORMAT_RGB_COLORMAP;
        png.colormap_entries = COLOURS;
    }
    uint8_t *samples = calloc((size_t)png.height + 1, (size_t)PNG_IMAGE_ROW_STRIDE(png) + 1);
    if (samples == NULL) {
        return FAIL_NO_MEMORY(error);
    }
    fill_samples(samples, &png, image, format);
    const bool written = png_image_write_to_stdio(&png, out, 0, samples, 0, palette) != 0;
    free(samples);
    if (!written && !ferror(out)) {
        return GW_FAIL(error, GW_ERR_LIMIT, "cannot make a PNG of %u by %u pixels: %s", png.width,
                       png.height, png.message);
    }
    return GW_OK;
}

gw_status picture_write(FILE *out, const picture *image, picture_format format, gw_error *error) {
    if (format == PICTURE_PBM) {
        write_pbm(out, image);
    } else if (format == PICTURE_PGM) {
        write_pgm(out, image);
    } else {
        return write_png(out, image, format, error);
    }
    return GW_OK;
}

gw_status picture_save(const char *path, const picture *image, picture_format format,
                       gw_error *error) {
    output_file file = {0};
    gw_status status = output_open(&file, path, error);
    if (status == GW_OK) {
        status = picture_write(file.stream, image, format, error);
    }
    return output_finish(&file, 1, status, error);
}
