/* Layout with no scratch stops at a paragraph that needs some, and goes on with its own. */
#include "tests/support/test.h"

#define TURNS "aא bב cג dד eה fו gז hח iט jי kכ"

static gw_pack pack;

static void draw(const gw_text *text, uint8_t *pixels, size_t size) {
    gw_canvas canvas;
    assert_ok(gw_canvas_init(&canvas, &gw_pixels_pages, (gw_rect){0, 0, 256, 128}, pixels, size));
    assert_status(gw_text_draw(text, &canvas, GW_INK_SET), GW_ERR_NO_GLYPH);
}

static void it_goes_on_while_the_block_is_being_measured(void **state) {
    static const char *const strings[] = {TURNS "\nlast", "first\n" TURNS, "1\n2\n" TURNS "\n3"};
    static const gw_style style = {.align = GW_ALIGN_CENTER, .vertical_align = GW_ALIGN_END};
    static uint8_t scratch[GW_TEXT_SCRATCH(64)];
    gw_pack_open_builtin(&pack);
    pack.font.rules = &gw_rules_unicode;
    for (size_t i = 0; i < 2 * COUNT(strings); i++) {
        uint8_t found[GW_PAGES_MEMORY(256, 128)] = {0};
        uint8_t expected[sizeof found] = {0};
        gw_text text = {.string = strings[i / 2], .font = &pack.font, .style = &style};
        text.box = (gw_rect){0, 0, i % 2 == 0 ? 0 : 90, 120};
        draw(&text, found, sizeof found);
        text.scratch = scratch;
        text.scratch_size = sizeof scratch;
        draw(&text, expected, sizeof expected);
        assert_memory_equal(found, expected, sizeof found);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(it_goes_on_while_the_block_is_being_measured),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
