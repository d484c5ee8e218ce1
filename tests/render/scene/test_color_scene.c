/* Scenes in colour, on the emulator of a 240x320 ST7789. */
#include "tests/support/test.h"

#include <glyphwire/hosted/emulator.h>

#define WIDTH 240
#define HEIGHT 320
#define CELL 6 /* Of the built-in font. */

enum { RED = 0xFF0000, GREEN = 0x00FF00, BLUE = 0x0000FF, WHITE = 0xFFFFFF };

static gw_emulator *emulator;
static gw_display display;
static gw_pack pack;
static gw_label label;

/* The emulator's bus, with a count of what passes. */
static gw_bus bus;
static size_t addresses, pixel_bytes;
static bool is_sending, takes_pixels;

static gw_status spy_write(void *context, const gw_transfer *transfer) {
    if (!transfer->is_data) {
        takes_pixels = transfer->bytes[0] == 0x2C;
        addresses += takes_pixels;
    } else if (takes_pixels) {
        pixel_bytes += transfer->size;
    }
    gw_status status = gw_emulator_bus(emulator)->write(context, transfer);
    is_sending = status == GW_PENDING;
    return status;
}

static gw_status spy_poll(void *context) {
    gw_status status = gw_emulator_bus(emulator)->poll(context);
    is_sending = status == GW_PENDING;
    return status;
}

static void start(uint8_t polls) {
    static uint8_t memory[GW_DISPLAY_MEMORY_NO_SHADOW(WIDTH, HEIGHT, 16)];
    static uint8_t text[GW_LABEL_MEMORY(40)];
    _Static_assert(sizeof memory + sizeof display < 5000, "docs/color.md says so");
    assert_ok(gw_emulator_open(
        &emulator, &(gw_emulator_config){.panel = "st7789-240x320", .polls = polls}, NULL));
    bus = *gw_emulator_bus(emulator);
    bus.write = spy_write;
    bus.poll = polls != 0 ? spy_poll : NULL;
    assert_ok(gw_display_init(
        &display, &(gw_display_config){&gw_panel_st7789_240x320, &bus, memory, sizeof memory}));
    gw_pack_open_builtin(&pack);
    gw_label_init(&label, &pack.font, (gw_rect){0, 0, WIDTH, 100}, text, sizeof text);
}

static int finish(void **state) {
    const char *violation = gw_emulator_violation(emulator);
    if (violation != NULL) {
        print_error("%s\n", violation);
    }
    gw_emulator_close(emulator);
    return violation != NULL;
}

static size_t count_in(gw_rect area, unsigned color) {
    const uint8_t *rgb = gw_emulator_rgb(emulator);
    size_t count = 0;
    for (int y = area.y; y < area.y + area.height; y++) {
        for (int x = area.x; x < area.x + area.width; x++) {
            const uint8_t *at = rgb + 3 * (size_t)(y * WIDTH + x);
            count += (unsigned)(at[0] << 16 | at[1] << 8 | at[2]) == color;
        }
    }
    return count;
}

static size_t count_in_cell(int index, unsigned color) {
    return count_in((gw_rect){(int16_t)(index * CELL), 0, CELL, 10}, color);
}

static void spans_color_their_glyphs_and_boxes(void **state) {
    static const gw_span spans[] = {
        {.start = 1, .end = 2, .color = GW_RGB(255, 0, 0)},
        {.start = 3, .end = 4, .inverse = true, .color = GW_RGB(255, 0, 0)},
        {.start = 4, .end = 5, .inverse = true},
        {.start = 5, .end = 6, .underline = true, .color = GW_RGB(255, 255, 255)}};
    static const gw_style style = {.spans = spans, .span_count = COUNT(spans)};
    start(0);
    gw_display_set_background(&display, GW_RGB(0, 0, 255));
    gw_display_add(&display, &label.node);
    gw_node_set_color(&label.node, GW_RGB(0, 255, 0));
    assert_ok(gw_label_set_style(&label, &style));
    assert_ok(gw_label_set(&label, "HHHHHH"));
    assert_ok(gw_display_flush(&display));
    size_t ink = count_in_cell(0, GREEN);
    assert_in_range(ink, 10, 30);
    assert_int_equal(count_in_cell(0, BLUE), 60 - ink);
    assert_int_equal(count_in_cell(1, RED), ink);
    assert_int_equal(count_in_cell(2, GREEN), ink);
    assert_int_equal(count_in_cell(3, RED), 60 - ink);
    assert_int_equal(count_in_cell(3, BLUE), ink);
    assert_int_equal(count_in_cell(4, GREEN), 60 - ink);
    assert_int_equal(count_in_cell(5, WHITE), ink + CELL);

    assert_ok(gw_label_set_rotation(&label, GW_ROTATE_90));
    assert_ok(gw_display_flush(&display));
    assert_int_equal(count_in(label.node.box, RED), 60);
}

static gw_status paint_text(void *context, gw_canvas *strip) {
    gw_canvas_set_color(strip, GW_RGB(0, 255, 0));
    return gw_text_draw(context, strip, GW_INK_SET);
}

static void drawn_text_has_its_spans_colors_too(void **state) {
    static const gw_span span = {.start = 1, .end = 2, .color = GW_RGB(255, 0, 0)};
    start(0);
    gw_text text = {
        .string = "HHH", .font = &pack.font, .style = &(gw_style){.spans = &span, .span_count = 1}};
    gw_display_set_painter(&display, paint_text, &text);
    assert_ok(gw_display_flush(&display));
    assert_int_not_equal(count_in_cell(0, GREEN), 0);
    assert_int_equal(count_in_cell(1, RED), count_in_cell(0, GREEN));
    assert_int_equal(count_in_cell(2, GREEN), count_in_cell(0, GREEN));
}

static void a_group_colors_all_that_it_holds(void **state) {
    gw_group outer;
    gw_group inner;
    gw_node boxes[2];
    start(0);
    gw_group_init(&outer, (gw_rect){0, 0, 50, 50});
    gw_group_init(&inner, (gw_rect){0, 0, 50, 50});
    gw_fill_init(&boxes[0], (gw_rect){0, 0, 3, 3}, GW_INK_SET);
    gw_fill_init(&boxes[1], (gw_rect){9, 9, 4, 4}, GW_INK_SET);
    assert_ok(gw_group_add(&outer, &inner.node));
    assert_ok(gw_group_add(&inner, &boxes[0]));
    assert_ok(gw_group_add(&outer, &boxes[1]));
    gw_display_add(&display, &outer.node);
    assert_ok(gw_display_flush(&display));
    assert_int_equal(count_in(outer.node.box, WHITE), 25);
    gw_group_set_color(&outer, GW_RGB(255, 0, 0));
    assert_ok(gw_display_flush(&display));
    assert_int_equal(count_in(outer.node.box, RED), 25);
}

static void a_changed_digit_sends_its_box_and_one_address(void **state) {
    static const gw_style large = {.scale = 5};
    start(0);
    gw_display_add(&display, &label.node);
    gw_node_move(&label.node, (gw_point){7, 13});
    assert_ok(gw_label_set_style(&label, &large));
    assert_ok(gw_label_set(&label, "12:08"));
    assert_ok(gw_display_flush(&display));
    addresses = pixel_bytes = 0;
    assert_ok(gw_label_set(&label, "12:09"));
    assert_ok(gw_display_flush(&display));
    assert_int_equal(addresses, 1);
    /* At least its ink of 5 by 7, and no more than its cell. */
    assert_in_range(pixel_bytes, 2 * 25 * 5 * 7, 2 * 25 * CELL * 10);
}

static void a_console_that_fills_the_screen_sends_only_its_lines(void **state) {
    static uint8_t memory[GW_CONSOLE_MEMORY(HEIGHT / 16, 8)];
    const gw_style style = {.line_spacing = (int8_t)(16 - 10)};
    gw_console console;
    start(0);
    assert_int_equal(pack.font.line_height, 10);
    assert_ok(gw_console_init(&console,
                              &(gw_console_config){&pack.font, &style, gw_display_bounds(&display),
                                                   memory, sizeof memory}));
    gw_display_add(&display, &console.node);
    for (int line = 0; line <= HEIGHT / 16; line++) {
        pixel_bytes = 0;
        assert_ok(gw_console_print(&console, line % 2 != 0 ? "odd" : "even"));
        assert_ok(gw_display_flush(&display));
    }
    assert_in_range(pixel_bytes, 2 * 4 * 5 * HEIGHT / 16, 2 * 4 * CELL * HEIGHT);
}

static gw_status paint_and_count(void *context, gw_canvas *strip) {
    ((size_t *)context)[is_sending]++;
    gw_canvas_set_color(strip, strip->clip.top % 16 == 0 ? GW_RGB(255, 0, 0) : GW_RGB(0, 0, 255));
    gw_draw_fill(strip, (gw_rect){0, 0, WIDTH, HEIGHT}, GW_INK_SET);
    return GW_OK;
}

/* The emulator takes a transfer's bytes only as it ends, so painting over them would show. */
static void with_dma_all_but_the_first_piece_is_painted_while_one_is_sent(void **state) {
    size_t painted[2] = {0, 0};
    start(3);
    gw_display_set_painter(&display, paint_and_count, painted);
    assert_ok(gw_display_flush(&display));
    assert_false(is_sending);
    assert_int_equal(painted[false], 1);
    assert_true(painted[true] >= HEIGHT / 8);
    for (int16_t y = 0; y < HEIGHT; y += 8) {
        assert_int_equal(count_in((gw_rect){0, y, WIDTH, 8}, y % 16 == 0 ? RED : BLUE), 8 * WIDTH);
    }
}

static gw_status paint_from_shared_bus(void *context, gw_canvas *strip) {
    ((size_t *)context)[is_sending]++;
    gw_draw_fill(strip, (gw_rect){0, 0, WIDTH, HEIGHT}, GW_INK_SET);
    return is_sending ? GW_PENDING : GW_OK;
}

static void a_font_on_the_same_bus_is_busy_for_one_sweep_at_most(void **state) {
    size_t tries[2] = {0, 0};
    start(200);
    gw_display_set_painter(&display, paint_from_shared_bus, tries);
    assert_ok(gw_display_flush(&display));
    assert_in_range(tries[true], 1, tries[false]);
    assert_int_equal(count_in((gw_rect){0, 0, WIDTH, HEIGHT}, WHITE), WIDTH * HEIGHT);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_teardown(spans_color_their_glyphs_and_boxes, finish),
        cmocka_unit_test_teardown(drawn_text_has_its_spans_colors_too, finish),
        cmocka_unit_test_teardown(a_group_colors_all_that_it_holds, finish),
        cmocka_unit_test_teardown(a_changed_digit_sends_its_box_and_one_address, finish),
        cmocka_unit_test_teardown(a_console_that_fills_the_screen_sends_only_its_lines, finish),
        cmocka_unit_test_teardown(with_dma_all_but_the_first_piece_is_painted_while_one_is_sent,
                                  finish),
        cmocka_unit_test_teardown(a_font_on_the_same_bus_is_busy_for_one_sweep_at_most, finish),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
