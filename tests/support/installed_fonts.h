/* The fonts of the packages that the tests need. A test whose font is not there is skipped. */
#ifndef TESTS_SUPPORT_INSTALLED_FONTS_H
#define TESTS_SUPPORT_INSTALLED_FONTS_H

#include "tests/support/test.h"

#include <glyphwire/hosted/fonts.h>

#include <unistd.h>

#define UNIFONT_HEX "/usr/share/unifont/unifont.hex"
#define UNIFONT_OTF "/usr/share/fonts/opentype/unifont/unifont.otf"
#define NOTO(script) "/usr/share/fonts/truetype/noto/NotoSans" script "-Regular.ttf"
#define NOTO_CJK "/usr/share/fonts/opentype/noto/NotoSansCJK-Regular.ttc"
#define NOTO_EMOJI "/usr/share/fonts/truetype/noto/NotoColorEmoji.ttf"
#define DEJAVU "/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf"
#define INTER "/usr/share/fonts/truetype/inter-vf/Inter-roman.var.ttf"
#define MATERIAL                                                                                   \
    "/usr/share/fonts/truetype/material-design-icons-iconfont/MaterialIcons-Regular.ttf"
#define MISAKI "/usr/share/fonts/truetype/misaki/misaki_gothic.ttf"
#define X11_FONT(name) "/usr/share/fonts/X11/misc/" name ".pcf.gz"

static inline void need_file(const char *path) {
    if (access(path, R_OK) != 0) {
        print_message("%s is not installed\n", path);
        skip();
    }
}

static inline gw_font *open_font_with(gw_font_file_config config) {
    gw_font *font;
    gw_error error;
    if (config.path != NULL) {
        need_file(config.path);
    }
    if (gw_font_file_open(&font, &config, &error) != GW_OK) {
        fail_msg("%s", error.message);
        abort(); /* Not reached, which analysers cannot tell. */
    }
    return font;
}

/* open_font(path, .pixels = 12) */
#define open_font(...) open_font_with((gw_font_file_config){.path = __VA_ARGS__})

static inline gw_glyph glyph_of(gw_font *font, uint32_t code_point) {
    gw_glyph glyph;
    assert_ok(font->type->find(font, code_point, NULL, &glyph));
    return glyph;
}

static inline bool lacks(gw_font *font, uint32_t code_point) {
    gw_glyph glyph;
    return font->type->find(font, code_point, NULL, &glyph) == GW_ERR_NO_GLYPH;
}

static inline gw_text_metrics measure_in(gw_font *font, const char *string) {
    gw_text_metrics metrics;
    assert_ok(gw_text_measure(&(gw_text){.string = string, .font = font}, &metrics));
    return metrics;
}

static inline gw_bitmap bitmap_of(gw_font *font, gw_glyph glyph) {
    gw_bitmap bitmap = {.width = glyph.width, .height = glyph.height};
    if (glyph.width > 0 && glyph.height > 0) {
        assert_ok(font->type->pixels(font, glyph.id, &bitmap));
    }
    return bitmap;
}

/* A checksum of the lit pixels, by their levels and their places relative to the pen. */
static inline uint32_t ink_sum(gw_font *font, gw_glyph glyph) {
    gw_bitmap bitmap = bitmap_of(font, glyph);
    uint32_t sum = 0;
    for (int y = 0; y < glyph.height; y++) {
        for (int x = 0; x < glyph.width; x++) {
            int level = gw_bitmap_pixel(&bitmap, x, y);
            if (level != 0) {
                sum = sum * 16777619U ^
                      (uint32_t)(((glyph.top + y) * 1024 + glyph.left + x) * 256 + level);
            }
        }
    }
    return sum;
}

#endif
