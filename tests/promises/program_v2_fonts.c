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

static int open_the_ready_made_fonts(void) {
    gw_status (*const openers[])(gw_pack *) = {
        gw_font_sans_10_open,     gw_font_sans_12_open,
        gw_font_sans_16_open,     gw_font_bold_12_open,
        gw_font_fixed_5x8_open,   gw_font_fixed_6x13_open,
        gw_font_digits_24_open,   gw_font_digits_32_open,
        gw_font_digits_48_open,   gw_font_icons_16_open,
        gw_font_icons_24_open,    gw_font_arabic_hebrew_16_open,
        gw_font_chinese_16_open,  gw_font_chinese_traditional_16_open,
        gw_font_japanese_12_open, gw_font_korean_12_open};
    gw_pack pack;
    for (size_t i = 0; i < sizeof openers / sizeof *openers; i++) {
        CHECK(openers[i](&pack) == GW_OK);
    }
    gw_text_metrics metrics;
    CHECK(gw_font_icons_16_open(&pack) == GW_OK);
    CHECK(gw_text_measure(&(gw_text){.string = GW_ICON_HOME, .font = &pack.font}, &metrics) ==
          GW_OK);
    CHECK(metrics.width == 16);
    return 0;
}

int main(void) {
    return adjust_a_font_in_memory() || open_the_ready_made_fonts();
}
