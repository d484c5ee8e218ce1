/* XBM files, and their conversion. */
#include "tests/fuzz/fuzz.h"

#include "tools/cli/image/image.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    image source;
    converted_image result;
    image_style style = {.bits = (uint8_t)(1U << size % 3), .dither = (dither)(size / 3 % 3)};
    if (image_from_xbm(&source, data, size, "fuzz.xbm", NULL) != GW_OK) {
        return 0;
    }
    REQUIRE(image_convert(&result, &source, style, NULL) == GW_OK && result.mask.pixels == NULL);
    for (int i = 0; i < source.width * source.height; i++) {
        REQUIRE(gw_bitmap_pixel(&result.bitmap, i % source.width, i / source.width) ==
                source.pixels[i].grey);
    }
    free((void *)result.bitmap.pixels);
    free(source.pixels);
    return 0;
}
