#include "tools/image/image.h"

#include <glyphwire/internal/fail.h>

#include <png.h>
#include <stdlib.h>

_Static_assert(sizeof(image_pixel) == PNG_IMAGE_PIXEL_SIZE(PNG_FORMAT_GA), "libpng fills pixels");

static gw_status refuse(const png_image *png, const char *name, gw_error *error) {
    return GW_FAIL(error, GW_ERR_FORMAT, "%s: cannot be read as a PNG (%s); save it again as one",
                   name, png->message);
}

gw_status image_from_png(image *out, const uint8_t *bytes, size_t size, const char *name,
                         gw_error *error) {
    png_image png = {.version = PNG_IMAGE_VERSION};
    *out = (image){0};
    if (png_image_begin_read_from_memory(&png, bytes, size) == 0) {
        return refuse(&png, name, error);
    }
    png.format = PNG_FORMAT_GA;
    /* Unless told, libpng takes 16-bit samples for linear light. Editors save them as sRGB. */
    png.flags |= PNG_IMAGE_FLAG_16BIT_sRGB;
    gw_status status = image_create(out, png.width, png.height, name, error);
    if (status == GW_OK && png_image_finish_read(&png, NULL, out->pixels, 0, NULL) == 0) {
        free(out->pixels);
        *out = (image){0};
        status = refuse(&png, name, error);
    }
    png_image_free(&png);
    return status;
}
