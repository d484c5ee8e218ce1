/* What the second release added for fonts. */
#include <glyphwire/glyphwire.h>
#include <glyphwire/hosted/fonts.h>

#include <stdio.h>

#define CHECK(condition)                                                                           \
    if (!(condition)) {                                                                            \
        return printf("line %d: %s\n", __LINE__, #condition), 1;                                   \
    }

static int adjust_a_font_in_memory(void) {
    static const char hex[] = "0031:00000000000000000000000040400000\n";
    const gw_font_range ranges[] = {{.first = '1', .last = '1', .to = 'I', .name = NULL}};
    const gw_font_file_config config = {.bytes = hex,
                                        .size = sizeof hex - 1,
                                        .features = "tnum",
                                        .variations = "",
                                        .ranges = ranges,
                                        .range_count = 1,
                                        .embolden = 1,
                                        .rise = 2};
    gw_font *font;
    gw_glyph glyph;
    CHECK(gw_font_file_open(&font, &config, NULL) == GW_OK);
    CHECK(font->type->find(font, 'I', NULL, &glyph) == GW_OK);
    CHECK(glyph.width == 2 && glyph.advance == 9 && glyph.top == -4);
    gw_font_file_close(font);
    return 0;
}

int main(void) {
    return adjust_a_font_in_memory();
}
