#include "tests/fuzz/fuzz.h"

#include <glyphwire/hosted/fonts.h>

uint8_t take_byte(fuzz_input *input) {
    if (input->size == 0) {
        return 0;
    }
    input->size--;
    return *input->bytes++;
}

int16_t take_coordinate(fuzz_input *input) {
    int near = take_byte(input);
    if (near < 0xF0) {
        return (int16_t)(near - 48);
    }
    int high = take_byte(input) - 128;
    return (int16_t)(high * 256 + (near & 0x0F) * 17);
}

gw_rect take_rect(fuzz_input *input) {
    gw_rect rect;
    rect.x = take_coordinate(input);
    rect.y = take_coordinate(input);
    rect.width = take_coordinate(input);
    rect.height = take_coordinate(input);
    return rect;
}

gw_style take_style(fuzz_input *input) {
    static const char *const languages[] = {NULL, "ja", "ar", "hi"};
    uint8_t layout = take_byte(input);
    uint8_t flags = take_byte(input);
    gw_style style = {.align = layout % 3,
                      .vertical_align = layout / 3 % 3,
                      .direction = layout / 9 % 3,
                      .max_lines = layout / 27 % 4,
                      .language = languages[flags % 4],
                      .no_wrap = (flags & 4) != 0,
                      .ellipsis = (flags & 8) != 0};
    if (flags & 16) {
        style.scale = take_byte(input) % (GW_SCALE_MAX + 2);
        style.line_spacing = (int8_t)(take_byte(input) - 128);
        style.letter_spacing = (int8_t)(take_byte(input) - 128);
    }
    return style;
}

static gw_status read_input(void *context, uint32_t address, uint8_t *out, size_t size) {
    const fuzz_input *input = context;
    REQUIRE(address <= input->size && size <= input->size - address);
    memcpy(out, input->bytes + address, size);
    return GW_OK;
}

gw_storage storage_of(fuzz_input *input) {
    return (gw_storage){.read = read_input, .context = input, .size = (uint32_t)input->size};
}

void draw_samples(gw_font *font) {
    static const gw_pixel_format *const formats[] = {&gw_pixels_pages, &gw_pixels_grey4};
    static const gw_style styles[] = {{.ellipsis = true}, {.language = "hi"}};
    /* The formatter miscounts the width of marks, and never settles. */
    /* clang-format off */
    static const char string[] =
        "AV Settings 12% é Язык العربية सेटिंग्स 設定 啊阿一 あ ！ "
        "Aश्रीलंका கொ ක්‍රෙ น้ำปี่นี่น้ำปี่นี่น้ำปี่นี่ ကြော ក្រើ لَّا";
    /* clang-format on */
    static uint8_t pixels[GW_ROWS_MEMORY(128, 64, 4)];
    for (size_t i = 0; i < COUNT(formats); i++) {
        gw_canvas canvas;
        gw_text text = {.string = string, .font = font, .style = &styles[i], .box = {0, 0, 128, 0}};
        (void)gw_canvas_init(&canvas, formats[i], (gw_rect){0, 0, 128, 64}, pixels, sizeof pixels);
        (void)gw_text_draw(&text, &canvas, GW_INK_SET);
        (void)gw_draw_plain_text(&canvas, font, string, (gw_point){0, 0}, GW_INK_INVERT);
    }
}

gw_font *seed_font(void) {
    static gw_font *font;
    if (font == NULL) {
        gw_font_file_config config = {.path = "seeds/pack/scripts.gwf"};
        REQUIRE(gw_font_file_open(&font, &config, NULL) == GW_OK);
    }
    return font;
}
