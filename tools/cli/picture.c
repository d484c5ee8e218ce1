#include "tools/cli/picture.h"

#include "tools/cli/command.h"
#include "tools/cli/input.h"
#include "tools/cli/output.h"

#include <png.h>
#include <stdlib.h>
#include <string.h>

/* In a panel-like picture, each pixel is a square with a gap to its right and below it. */
enum { PITCH = 6, BORDER = 12 };

/* Its palette: levels of ink, the same levels where marked, and the gap. */
enum { LEVELS = 16, GAP = 2 * LEVELS, COLOURS };

gw_status picture_format_of(const char *path, picture_format *format, gw_error *error) {
    static const char *const extensions[] = {".png", ".pbm", ".pgm", ".ppm"};
    for (size_t i = 0; i < sizeof extensions / sizeof *extensions; i++) {
        if (path_has_extension(path, extensions[i])) {
            *format = (picture_format)i;
            return GW_OK;
        }
    }
    return GW_FAIL(error, GW_ERR_ARGUMENT,
                   "cannot tell the picture format of %.300s; end its name in " PICTURE_EXTENSIONS,
                   path);
}

static bool is_marked(const picture *image, int32_t x, int32_t y) {
    return image->marks != NULL && gw_bitmap_pixel(image->marks, x, y) != 0;
}

uint8_t picture_grey(const picture *image, int32_t x, int32_t y) {
    const uint8_t grey = gw_bitmap_pixel(&image->bitmap, x, y);
    return is_marked(image, x, y) ? (uint8_t)~grey : grey;
}

/* A mark is red, or pink on ink, unless the pixel is too red itself for that to show. */
picture_color picture_color_at(const picture *image, int32_t x, int32_t y) {
    if (x < 0 || y < 0 || x >= image->bitmap.width || y >= image->bitmap.height) {
        return (picture_color){{0}};
    }
    const uint8_t ink = gw_bitmap_pixel(&image->bitmap, x, y);
    const uint8_t grey = image->dark_ink ? (uint8_t)~ink : ink;
    const picture_color color = image->colors != NULL ? image->colors[y * image->bitmap.width + x]
                                                      : (picture_color){{grey, grey, grey}};
    if (!is_marked(image, x, y)) {
        return color;
    }
    const bool is_red = color.rgb[0] >= 128 && color.rgb[1] < 128 && color.rgb[2] < 128;
    return ink >= 128 || is_red ? (picture_color){{255, 175, 175}} : (picture_color){{215, 0, 0}};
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

static void write_ppm(FILE *out, const picture *image) {
    (void)fprintf(out, "P6\n%d %d\n255\n", image->bitmap.width, image->bitmap.height);
    for (int32_t y = 0; y < image->bitmap.height; y++) {
        for (int32_t x = 0; x < image->bitmap.width; x++) {
            (void)fwrite(picture_color_at(image, x, y).rgb, 1, 3, out);
        }
    }
}

/* The pixel that a place of the panel-like picture belongs to. It is -1 in the first border. */
static int32_t pixel_at(int32_t place) {
    return place < BORDER ? -1 : (place - BORDER) / PITCH;
}

static bool is_gap(int32_t place) {
    return (place - BORDER) % PITCH == PITCH - 1;
}

static uint8_t panel_sample(const picture *image, int32_t across, int32_t down) {
    const int32_t x = pixel_at(across);
    const int32_t y = pixel_at(down);
    if (x < 0 || y < 0 || x >= image->bitmap.width || y >= image->bitmap.height || is_gap(across) ||
        is_gap(down)) {
        return GAP;
    }
    const int level = gw_bitmap_pixel(&image->bitmap, x, y) >> 4;
    return (uint8_t)(level + (is_marked(image, x, y) ? LEVELS : 0));
}

/* A TFT's grid is faint. */
static picture_color panel_color(const picture *image, int32_t across, int32_t down) {
    picture_color color = picture_color_at(image, pixel_at(across), pixel_at(down));
    for (int i = 0; i < 3 && (is_gap(across) || is_gap(down)); i++) {
        color.rgb[i] = (uint8_t)(color.rgb[i] * 3 / 4);
    }
    return color;
}

static void fill_panel_palette(uint8_t palette[COLOURS][3], bool dark_ink) {
    /* For light ink and for dark: the ground and the ink, plain and marked, and the gap. */
    static const int looks[2][5][3] = {
        {{14, 18, 24}, {190, 30, 40}, {190, 235, 255}, {255, 190, 170}, {4, 6, 8}},
        {{218, 222, 212}, {235, 70, 70}, {22, 26, 30}, {120, 10, 20}, {228, 231, 223}}};
    const int(*look)[3] = looks[dark_ink];
    for (int channel = 0; channel < 3; channel++) {
        for (int i = 0; i < GAP; i++) {
            const int from = look[i / LEVELS][channel];
            const int to = look[2 + i / LEVELS][channel];
            palette[i][channel] = (uint8_t)(from + (to - from) * (i % LEVELS) / (LEVELS - 1));
        }
        palette[GAP][channel] = (uint8_t)look[4][channel];
    }
}

static void fill_sample(uint8_t *sample, const picture *image, picture_format format, int32_t x,
                        int32_t y) {
    const bool is_panel = format == PICTURE_PANEL_PNG;
    if (format == PICTURE_ALPHA_PNG) {
        sample[0] = 255;
        sample[1] = picture_grey(image, x, y);
    } else if (image->colors != NULL) {
        const picture_color color = (is_panel ? panel_color : picture_color_at)(image, x, y);
        memcpy(sample, color.rgb, sizeof color.rgb);
    } else if (is_panel) {
        *sample = panel_sample(image, x, y);
    } else {
        *sample = picture_grey(image, x, y) ^ (image->dark_ink ? 0xFF : 0);
    }
}

static png_image describe_png(const picture *image, picture_format format) {
    png_image png = {.version = PNG_IMAGE_VERSION,
                     .width = (png_uint_32)image->bitmap.width,
                     .height = (png_uint_32)image->bitmap.height,
                     .format = format == PICTURE_ALPHA_PNG   ? PNG_FORMAT_GA
                               : image->colors != NULL       ? PNG_FORMAT_RGB
                               : format == PICTURE_PANEL_PNG ? PNG_FORMAT_RGB_COLORMAP
                                                             : PNG_FORMAT_GRAY};
    if (format == PICTURE_PANEL_PNG) {
        png.width = png.width * PITCH - 1 + 2 * BORDER;
        png.height = png.height * PITCH - 1 + 2 * BORDER;
        png.colormap_entries = COLOURS;
    }
    return png;
}

static gw_status write_png(FILE *out, const picture *image, picture_format format,
                           gw_error *error) {
    png_image png = describe_png(image, format);
    uint8_t palette[COLOURS][3];
    fill_panel_palette(palette, image->dark_ink);
    uint8_t *samples = calloc((size_t)png.height + 1, (size_t)PNG_IMAGE_ROW_STRIDE(png) + 1);
    if (samples == NULL) {
        return FAIL_NO_MEMORY(error);
    }
    uint8_t *sample = samples;
    for (int32_t y = 0; y < (int32_t)png.height; y++) {
        for (int32_t x = 0; x < (int32_t)png.width; x++) {
            fill_sample(sample, image, format, x, y);
            sample += PNG_IMAGE_PIXEL_CHANNELS(png.format);
        }
    }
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
    } else if (format == PICTURE_PPM) {
        write_ppm(out, image);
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
