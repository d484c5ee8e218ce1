/* A style and a box, then any bytes: decoded as a file would be, and laid out as they are. */
#include "tests/fuzz/fuzz.h"

#include "tools/cli/decode.h"

#include <unistr.h>

enum { WIDTH = 96, HEIGHT = 48 };

static void check_decoding(fuzz_input input, uint8_t choice) {
    static const char *const encodings[] = {NULL, "UTF-16BE", "GB18030", "CP932", "CP1258"};
    const char *encoding = encodings[choice % COUNT(encodings)];
    utf8_text text;
    if (text_decode(&text, input.bytes, input.size, "fuzz", encoding, NULL) == GW_OK) {
        REQUIRE(u8_check((const uint8_t *)text.string, text.length) == NULL);
        REQUIRE(strcspn(text.string, "\r") == text.length);
        free(text.string);
    }
}

static void check_clusters(const gw_text *text) {
    size_t length = (size_t)(text->end - text->string);
    for (size_t at = 0, next = 0; at < length; at = next) {
        next = gw_text_next_cluster(text->string, length, at);
        REQUIRE(next > at && next <= length);
        REQUIRE(gw_text_previous_cluster(text->string, length, next) == at);
    }
}

static void check_ink(const gw_text *text) {
    uint8_t pixels[HEIGHT][WIDTH] = {{0}};
    gw_canvas canvas;
    gw_text_metrics metrics = {0};
    (void)gw_canvas_init(&canvas, &gw_pixels_grey8, (gw_rect){0, 0, WIDTH, HEIGHT}, *pixels,
                         sizeof pixels);
    (void)gw_text_measure(text, &metrics);
    (void)gw_text_draw(text, &canvas, GW_INK_SET);
    gw_edges ink = metrics.ink;
    for (int y = 0; y < HEIGHT; y++) {
        for (int x = 0; x < WIDTH; x++) {
            REQUIRE(pixels[y][x] == 0 ||
                    (x >= ink.left && x < ink.right && y >= ink.top && y < ink.bottom));
        }
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    fuzz_input input = {data, size};
    gw_style style = take_style(&input);
    gw_text text = {.font = seed_font(), .style = &style, .box = take_rect(&input)};
    uint8_t choice = take_byte(&input);
    uint8_t scratch[40];
    gw_span span = {.start = choice % 16,
                    .end = choice,
                    .inverse = (choice & 1) != 0,
                    .underline = (choice & 2) != 0,
                    .color = choice & 4};
    style.spans = &span;
    style.span_count = choice >> 7;
    text.scratch = (choice & 64) ? scratch : NULL;
    text.scratch_size = (choice & 64) ? sizeof scratch : 0;
    text.string = input.size != 0 ? (const char *)input.bytes : "";
    text.end = text.string + input.size;

    check_decoding(input, choice);
    check_clusters(&text);
    check_ink(&text);
    gw_rect caret = {0};
    size_t offset = 0;
    (void)gw_text_caret(&text, choice, &caret);
    (void)gw_text_offset_at(&text, (gw_point){caret.x, caret.y}, &offset);
    REQUIRE(offset <= input.size);
    return 0;
}
