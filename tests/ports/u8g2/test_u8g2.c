#include "tests/ports/u8g2/stand_in.h"
#include "tests/support/installed_fonts.h"
#include "tests/support/test.h"

#include <glyphwire/hosted/fonts.h>
#include <glyphwire/ports/u8g2.h>

void hello(u8g2_t *u8g2);

enum { SIDE = 128 };

static uint8_t bits[GW_ROWS_MEMORY(SIDE, SIDE, 1)];
static const gw_bitmap expected = {bits, SIDE, SIDE, GW_PACKING_ROWS};

static gw_canvas start_expected(void) {
    gw_canvas canvas;
    memset(bits, 0, sizeof bits);
    assert_ok(
        gw_canvas_init(&canvas, &gw_pixels_rows, (gw_rect){0, 0, SIDE, SIDE}, bits, sizeof bits));
    return canvas;
}

static void assert_as_expected(u8g2_t *u8g2) {
    int width = u8g2->quarter_turns % 2 == 0 ? 128 : 64;
    for (int i = 0; i < 128 * 64; i++) {
        assert_int_equal(*stand_in_pixel(u8g2, i % width, i / width),
                         gw_bitmap_pixel(&expected, i % width, i / width) != 0);
    }
}

static void check_text(const gw_text *text, u8g2_t *u8g2) {
    static const gw_ink inks[] = {GW_INK_CLEAR, GW_INK_SET, GW_INK_INVERT};
    const uint8_t color = u8g2->draw_color;
    gw_canvas canvas = start_expected();
    gw_draw_fill(&canvas, (gw_rect){0, 0, 64, 30}, GW_INK_SET);
    for (int i = 0; i < 64 * 30; i++) {
        *stand_in_pixel(u8g2, i % 64, i / 64) = 1;
    }
    canvas.clip = (gw_edges){u8g2->clip.left, u8g2->clip.top, u8g2->clip.right, u8g2->clip.bottom};
    assert_ok(gw_text_draw(text, &canvas, inks[color]));
    u8g2_FirstPage(u8g2);
    do {
        assert_ok(gw_u8g2_draw_text(u8g2, text));
    } while (u8g2_NextPage(u8g2));
    assert_as_expected(u8g2);
    assert_int_equal(u8g2->draw_color, color);
}

static void text_obeys_the_page_rotation_clip_and_colour(void **state) {
    const gw_span span = {0, 9, .inverse = true, .underline = true};
    const gw_style style = {.spans = &span, .span_count = 1};
    for (uint8_t depth = 1; depth <= 4; depth += 3) {
        gw_font *font;
        const gw_font_file_config file = {NOTO("Devanagari"), .pixels = 18, .bits = depth};
        assert_ok(gw_font_file_open(&font, &file, NULL));
        const gw_text text = {.string = "किताब क्षत्रिय हिन्दी में लिखी गई एक बहुत लंबी पंक्ति\nदूसरी\nतीसरी",
                              .font = font,
                              .style = &style,
                              .box = {-5, -3, 400, 0}};
        for (int i = 0; i < 4 * 3 * 3 * 2; i++) {
            u8g2_t u8g2 = {
                .quarter_turns = i % 4,
                .draw_color = (uint8_t)(i / 4 % 3),
                .page_rows = (const int[]){8, 16, 64}[i / 12 % 3],
                .clip = {i < 36 ? 0 : 9, i < 36 ? 0 : 11, i < 36 ? SIDE : 50, i < 36 ? SIDE : 45}};
            check_text(&text, &u8g2);
        }
        gw_font_file_close(font);
    }
}

static void the_example_greets(void **state) {
    gw_pack pack;
    gw_font_arabic_hebrew_16_open(&pack);
    const gw_text text = {.string = "مرحبا بالعالم", .font = &pack.font, .box = {4, 4, 120, 56}};
    gw_canvas canvas = start_expected();
    gw_draw_fill(&canvas, (gw_rect){0, 0, 128, 64}, GW_INK_SET);
    gw_draw_fill(&canvas, (gw_rect){1, 1, 126, 62}, GW_INK_CLEAR);
    assert_ok(gw_text_draw(&text, &canvas, GW_INK_SET));
    u8g2_t u8g2 = {.draw_color = 1, .page_rows = 8, .clip = {0, 0, SIDE, SIDE}};
    hello(&u8g2);
    assert_as_expected(&u8g2);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(text_obeys_the_page_rotation_clip_and_colour),
        cmocka_unit_test(the_example_greets),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
