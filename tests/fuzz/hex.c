/* Unifont's .hex files. */
#include "tests/fuzz/fuzz.h"

#include "fonts/freetype/font_file.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    gw_font_file *file = calloc(1, sizeof *file);
    file->bytes = data;
    file->size = size;
    (void)gw_looks_like_hex(data, size);
    if (gw_hex_font_open(file, &(gw_font_file_config){.path = "fuzz.hex"}, NULL) == GW_OK) {
        draw_samples(&file->font);
    }
    gw_font_file_close(&file->font);
    return 0;
}
