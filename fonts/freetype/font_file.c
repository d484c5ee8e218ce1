#include "fonts/freetype/font_file.h"

#include <stdlib.h>

const gw_font_facts *gw_font_file_facts(const gw_font *font) {
    return &((const gw_font_file *)font)->facts;
}

gw_status gw_font_file_breaks(gw_font *font, const gw_word *word, uint8_t *breaks) {
    return gw_dictionary_breaks(&((gw_font_file *)font)->dictionary, word, breaks);
}

void gw_font_file_close(gw_font *font) {
    gw_font_file *file = (gw_font_file *)font;
    if (file == NULL) {
        return;
    }
    if (file->release != NULL) {
        file->release(file->state);
    }
    gw_dictionary_close(file->dictionary);
    free(file->owned);
    free(file);
}
