/* Through libpng's full interface: the simplified one scrambles interlaced 16-bit files. */
#include "tools/cli/image/image.h"

#include "tools/cli/command.h"

#include <png.h>
#include <stdlib.h>
#include <string.h>

_Static_assert(sizeof(image_pixel) == 2, "libpng fills pixels with a grey and an alpha");

typedef struct source {
    const uint8_t *at, *end;
    const char *name;
    gw_error *error;
    bool for_colors;
} source;

static void refuse(png_structp png, const char *reason) {
    const source *file = png_get_error_ptr(png);
    (void)GW_FAIL(file->error, GW_ERR_FORMAT,
                  "%s: cannot be read as a PNG (%s); save it again as one", file->name, reason);
    png_longjmp(png, 1);
}

/* libpng warns of damage to chunks that the picture does not need. */
static void ignore(png_structp png, const char *warning) {
    (void)png;
    (void)warning;
}

static void take_bytes(png_structp png, png_bytep out, size_t size) {
    source *file = png_get_io_ptr(png);
    if (size > (size_t)(file->end - file->at)) {
        png_error(png, "it is cut short");
    }
    memcpy(out, file->at, size);
    file->at += size;
}

/* Samples of any depth are sRGB, as editors save them, unless the file says otherwise. */
static void ask_for_samples(png_structp png, bool for_colors) {
    png_set_expand(png);
    png_set_scale_16(png);
    png_set_alpha_mode_fixed(png, PNG_ALPHA_PNG, PNG_DEFAULT_sRGB);
    if (for_colors) {
        png_set_gray_to_rgb(png);
        png_set_strip_alpha(png);
    } else {
        png_set_rgb_to_gray_fixed(png, PNG_ERROR_ACTION_NONE, -1, -1);
        png_set_add_alpha(png, UINT16_MAX, PNG_FILLER_AFTER);
    }
}

static gw_status create_colors(image *out, gw_error *error) {
    out->colors = calloc((size_t)out->width * (size_t)out->height, 3);
    return out->colors != NULL ? GW_OK : FAIL_NO_MEMORY(error);
}

static gw_status read_picture(image *out, png_structp png, png_infop info, source *file) {
    png_set_read_fn(png, file, take_bytes);
    png_read_info(png, info);
    gw_status status = file->for_colors
                           ? create_colors(out, file->error)
                           : image_create(out, png_get_image_width(png, info),
                                          png_get_image_height(png, info), file->name, file->error);
    if (status != GW_OK) {
        return status;
    }
    ask_for_samples(png, file->for_colors);
    int passes = png_set_interlace_handling(png);
    png_read_update_info(png, info);
    for (int row = 0; row < passes * out->height; row++) {
        int first = row % out->height * out->width;
        png_read_row(
            png, file->for_colors ? &out->colors[3 * first] : (png_bytep)&out->pixels[first], NULL);
    }
    return GW_OK;
}

static gw_status read_or_refuse(image *out, png_structp png, png_infop info, source *file) {
    if (setjmp(png_jmpbuf(png)) != 0) {
        free(out->pixels);
        free(out->colors);
        *out = (image){0};
        return GW_ERR_FORMAT;
    }
    return read_picture(out, png, info, file);
}

static gw_status decode(image *out, source file) {
    png_structp png = png_create_read_struct(PNG_LIBPNG_VER_STRING, &file, refuse, ignore);
    png_infop info = png_create_info_struct(png);
    if (info == NULL) {
        png_destroy_read_struct(&png, NULL, NULL);
        return FAIL_NO_MEMORY(file.error);
    }
    gw_status status = read_or_refuse(out, png, info, &file);
    png_destroy_read_struct(&png, &info, NULL);
    return status;
}

gw_status image_from_png(image *out, const uint8_t *bytes, size_t size, const char *name,
                         gw_error *error) {
    *out = (image){0};
    return decode(out, (source){bytes, bytes + size, name, error, false});
}

gw_status image_add_png_colors(image *out, const uint8_t *bytes, size_t size, const char *name,
                               gw_error *error) {
    return decode(out, (source){bytes, bytes + size, name, error, true});
}
