#include "tests/support/installed_fonts.h"
#include "tests/support/test.h"

#include <glyphwire/hosted/emulator.h>
#include <glyphwire/hosted/fonts.h>
#include <glyphwire/ports/lvgl.h>

lv_obj_t *hello(gw_display *display);

enum { MOST_PIXELS = 240 * 250, BAND_ROWS = 10 };

static const gw_panel *const tft = &gw_panel_st7735_128x160;
static const char hebrew[] = "שלום עולם, זוהי שורה ארוכה 123";

static gw_emulator *emulator;
static gw_display display;
static lv_display_t *lv_display;
static gw_lv_target target;
static gw_pack pack;

static void start_panel(const gw_panel *panel) {
    static uint8_t memory[GW_DISPLAY_MEMORY(128, 250, 1) + 4096]; /* No shadow in colour. */
    gw_emulator_close(emulator);
    assert_ok(gw_emulator_open(&emulator, &(gw_emulator_config){.panel = panel->name}, NULL));
    const gw_display_config config = {panel, gw_emulator_bus(emulator), memory, sizeof memory};
    assert_ok(gw_display_init(&display, &config));
    assert_ok(gw_font_arabic_hebrew_16_open(&pack));
    assert_int_equal(stand_in.heap_used, 0);
    stand_in = (stand_in_state){0};
}

static lv_obj_t *start(const gw_panel *panel, lv_color_format_t format,
                       lv_display_render_mode_t mode) {
    static uint8_t buffer[3 * MOST_PIXELS];
    start_panel(panel);
    lv_display = lv_display_create(panel->width, panel->height);
    lv_display_set_color_format(lv_display, format);
    uint32_t band_size = (format == LV_COLOR_FORMAT_I1 ? 16 : 256) * BAND_ROWS + 8;
    lv_display_set_buffers(lv_display, buffer, NULL,
                           mode == LV_DISPLAY_RENDER_MODE_DIRECT ? sizeof buffer : band_size, mode);
    gw_lv_target_init(&target, lv_display, &display);
    return gw_lv_label_create(lv_display_get_screen_active(lv_display), &pack.font);
}

static lv_obj_t *start_in_colour(void) {
    return start(tft, LV_COLOR_FORMAT_RGB565, LV_DISPLAY_RENDER_MODE_PARTIAL);
}

/* Refreshes, and compares the glass with what Glyphwire draws by itself. */
static void assert_shows(const char *string, gw_rect box, gw_style style, gw_color color) {
    static uint8_t pixels[2 * MOST_PIXELS];
    const gw_rect screen = gw_display_bounds(&display);
    gw_canvas canvas;
    assert_ok(gw_canvas_init(&canvas, &gw_pixels_rgb565_be, screen, pixels, sizeof pixels));
    memset(pixels, 0, sizeof pixels);
    gw_canvas_set_color(&canvas, color);
    const gw_text text = {.string = string, .font = &pack.font, .style = &style, .box = box};
    assert_ok(gw_text_draw(&text, &canvas, GW_INK_SET));

    lv_refr_now(lv_display);
    const uint8_t *rgb = gw_emulator_rgb(emulator);
    const uint8_t *ink = gw_emulator_glass(emulator).pixels;
    assert_null(gw_emulator_violation(emulator));
    for (int i = 0; i < screen.width * screen.height; i++, rgb += 3) {
        int expected = pixels[2 * i] << 8 | pixels[2 * i + 1];
        assert_int_equal(
            color != 0 ? (int)(GW_RGB(rgb[0], rgb[1], rgb[2]) & 0xFFFF) : ink[i] * 0x101, expected);
    }
}

static void every_format_and_mode_reaches_every_kind_of_panel(void **state) {
    const gw_panel *panels[] = {tft, &gw_panel_ssd1306_128x64, &gw_panel_ssd1680_122x250};
    const lv_color_format_t formats[] = {LV_COLOR_FORMAT_RGB565, LV_COLOR_FORMAT_RGB565_SWAPPED,
                                         LV_COLOR_FORMAT_L8, LV_COLOR_FORMAT_I1};
    for (size_t i = 0; i < 3 * 4 * 2; i++) {
        lv_obj_t *label =
            start(panels[i % 3], formats[i / 3 % 4], (lv_display_render_mode_t)(i / 12));
        bool is_red = i % 3 == 0 && i / 3 % 4 < 2;
        label->style.color = is_red ? (lv_color_t){.red = 255} : label->style.color;
        label->coords = (lv_area_t){5, 3, 4, 2};
        lv_obj_set_width(label, 100);
        for (size_t skipped = 0; skipped <= 9; skipped += 9) {
            assert_ok(gw_lv_label_set_text(label, hebrew + skipped));
            assert_shows(hebrew + skipped, (gw_rect){5, 3, 100, 0}, (gw_style){0},
                         is_red ? GW_RGB(255, 0, 0) : 0);
            assert_ok(target.status);
        }
        lv_obj_delete(label);
    }
}

static void paper_refreshes_once_for_a_whole_frame(void **state) {
    lv_obj_t *label =
        start(&gw_panel_ssd1680_122x250, LV_COLOR_FORMAT_I1, LV_DISPLAY_RENDER_MODE_DIRECT);
    assert_ok(gw_lv_label_set_text(label, "a\nb\nc\nd\ne"));
    lv_refr_now(lv_display);
    gw_panel_state panel = gw_emulator_state(emulator);
    assert_int_equal(panel.full_refreshes + panel.partial_refreshes, 1);
    lv_obj_delete(label);
}

static void a_failed_flush_is_reported_and_made_good(void **state) {
    for (int mode = 0; mode < 2; mode++) {
        lv_obj_t *label = start(tft, LV_COLOR_FORMAT_RGB565, (lv_display_render_mode_t)mode);
        assert_ok(gw_lv_label_set_text(label, "one\ntwo\nthree"));
        gw_emulator_fail(emulator, 7, 0);
        lv_refr_now(lv_display);
        assert_status(target.status, GW_ERR_BUS);
        assert_shows("one\ntwo\nthree", (gw_rect){0}, (gw_style){0}, 0);
        assert_ok(target.status);
        lv_obj_delete(label);
    }
    lv_obj_delete(start(tft, LV_COLOR_FORMAT_RGB888, LV_DISPLAY_RENDER_MODE_DIRECT));
    lv_refr_now(lv_display);
    assert_status(target.status, GW_ERR_UNSUPPORTED);
}

static void a_label_is_as_large_as_its_text_up_to_its_limit(void **state) {
    lv_obj_t *label = start_in_colour();
    assert_int_equal(label->flags, 0);
    label->style.padding = 4;
    static const int32_t limits[][2] = {{LV_COORD_MAX, 0}, {90, 82}, {LV_PCT(50), 56}};
    for (size_t i = 0; i < COUNT(limits); i++) {
        label->style.max_width = limits[i][0];
        assert_ok(gw_lv_label_set_text(label, NULL));
        assert_ok(gw_lv_label_set_text(label, hebrew));
        gw_text_metrics size;
        const gw_text text = {hebrew, .font = &pack.font, .box.width = (int16_t)limits[i][1]};
        assert_ok(gw_text_measure(&text, &size));
        assert_int_equal(lv_area_get_width(&label->coords), size.width + 8);
        assert_int_equal(lv_area_get_height(&label->coords), size.height + 8);
        assert_shows(hebrew, (gw_rect){4, 4, (int16_t)size.width, 0}, (gw_style){0}, 0);
    }
    lv_obj_delete(label);
}

static void left_and_right_are_sides_whatever_the_direction(void **state) {
    static const uint8_t aligns[2][4] = {
        {GW_ALIGN_START, GW_ALIGN_START, GW_ALIGN_CENTER, GW_ALIGN_END},
        {GW_ALIGN_START, GW_ALIGN_END, GW_ALIGN_CENTER, GW_ALIGN_START}};
    lv_obj_t *label = start_in_colour();
    label->style.letter_space = 1;
    label->style.line_space = -2;
    for (int i = 0; i < 12; i++) {
        const char *string = i / 4 == 1 ? hebrew : "Some words that must wrap!";
        label->style.align = (lv_text_align_t)(i % 4);
        label->style.base_dir = i / 4 == 2 ? LV_BASE_DIR_RTL : 0;
        lv_obj_set_width(label, 120);
        assert_ok(gw_lv_label_set_text(label, string));
        const gw_style style = {.align = aligns[i >= 4][i % 4],
                                .direction = i / 4 == 2 ? GW_DIRECTION_RTL : GW_DIRECTION_AUTO,
                                .letter_spacing = 1,
                                .line_spacing = -2};
        assert_shows(string, (gw_rect){0, 0, 120, 0}, style, 0);
    }
    lv_obj_delete(label);
}

static void spans_keep_their_colours(void **state) {
    const gw_span spans[] = {{0, 3, .underline = true, .color = GW_RGB(0, 255, 0)},
                             {4, 7, .inverse = true}};
    const gw_style style = {.spans = spans, .span_count = 2};
    lv_obj_t *label = start_in_colour();
    label->style.color = (lv_color_t){.blue = 255};
    gw_lv_label_set_style(label, &style);
    lv_obj_set_width(label, 120);
    assert_ok(gw_lv_label_set_text(label, "one two three"));
    assert_shows("one two three", (gw_rect){0, 0, 120, 0}, style, GW_RGB(0, 0, 255));
    lv_obj_delete(label);
}

static void a_label_holds_pixels_only_for_a_band_and_survives_a_full_heap(void **state) {
    lv_obj_t *label = start_in_colour();
    lv_obj_set_width(label, 64);
    assert_status(gw_lv_label_set_text(label, "温"), GW_ERR_NO_GLYPH);
    assert_ok(gw_lv_label_set_text(label, hebrew));
    const size_t at_rest = stand_in.heap_used;
    assert_shows(hebrew, (gw_rect){0, 0, 64, 0}, (gw_style){0}, 0);
    assert_int_equal(stand_in.heap_used, at_rest);
    assert_in_range(stand_in.heap_peak - at_rest, 64 * BAND_ROWS, 64 * BAND_ROWS + 100);

    for (size_t spare = 1; spare <= 100; spare += 99) {
        stand_in.heap_limit = at_rest + spare;
        stand_in.warning = "";
        lv_obj_invalidate(label);
        lv_refr_now(lv_display);
        assert_string_equal(stand_in.warning, gw_status_message(GW_ERR_MEMORY));
    }
    stand_in.heap_limit = at_rest;
    assert_status(gw_lv_label_set_text(label, "more"), GW_ERR_MEMORY);
    assert_string_equal(gw_lv_label_get_text(label), hebrew);
    lv_obj_delete(label);
    assert_true(lv_display->listeners[LV_EVENT_FLUSH_START].call == NULL);
}

/* As LVGL's own label places a glyph. Returns its advance. */
static int draw_as_lvgl(const lv_font_t *font, const gw_canvas *canvas, int pen, const char *at) {
    static uint8_t pixels[64][64];
    lv_font_glyph_dsc_t glyph = {.resolved_font = font};
    assert_true(font->get_glyph_dsc(font, &glyph, (uint32_t)at[0], (uint32_t)at[1]));
    assert_int_equal(glyph.format, LV_FONT_GLYPH_FORMAT_A8);
    if (glyph.box_w != 0 && glyph.box_h != 0) {
        memset(pixels, 0xA5, sizeof pixels);
        lv_draw_buf_t buffer = {.header.stride = 64, .data_size = sizeof pixels, .data = pixels[0]};
        assert_ptr_equal(font->get_glyph_bitmap(&glyph, &buffer), &buffer);
        int top = font->line_height - font->base_line - glyph.box_h - glyph.ofs_y;
        const gw_rect box = {(int16_t)(pen + glyph.ofs_x), (int16_t)top, (int16_t)glyph.box_w,
                             (int16_t)glyph.box_h};
        gw_canvas clipped = *canvas;
        gw_canvas_clip(&clipped, box);
        gw_draw_bitmap(&clipped, &(gw_bitmap){pixels[0], 64, 64, GW_PACKING_GREY8},
                       (gw_point){box.x, box.y}, GW_INK_SET);
    }
    return glyph.adv_w;
}

static void check_font(gw_font *font) {
    static const char string[] = "AVATAR To gjy.";
    uint8_t pictures[2][200 * 30] = {0};
    gw_canvas canvases[2];
    for (int i = 0; i < 2; i++) {
        assert_ok(gw_canvas_init(&canvases[i], &gw_pixels_grey8, (gw_rect){-2, 0, 200, 30},
                                 pictures[i], sizeof pictures[i]));
    }
    assert_ok(gw_text_draw(&(gw_text){string, .font = font}, &canvases[0], GW_INK_SET));
    lv_font_t lv_font;
    gw_lv_font_init(&lv_font, font);
    int pen = 0;
    for (const char *at = string; *at != '\0'; at++) {
        pen += draw_as_lvgl(&lv_font, &canvases[1], pen, at);
    }
    assert_memory_equal(pictures[0], pictures[1], sizeof pictures[0]);
    assert_false(lv_font.get_glyph_dsc(&lv_font, &(lv_font_glyph_dsc_t){0}, 0x1D11E, 0));
}

static void a_font_gives_lvgl_the_picture_that_glyphwire_draws(void **state) {
    assert_ok(gw_font_sans_16_open(&pack));
    check_font(&pack.font);
    gw_font *grey;
    assert_ok(gw_font_file_open(&grey, &(gw_font_file_config){NOTO(""), .bits = 4}, NULL));
    check_font(grey);
    gw_font_file_close(grey);
}

static void the_example_greets(void **state) {
    start_panel(tft);
    lv_obj_t *label = hello(&display);
    lv_display = lv_obj_get_display(label);
    assert_shows("مرحبا بالعالم", (gw_rect){0, 0, 128, 0}, (gw_style){0}, 0);
    lv_obj_delete(label);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_format_and_mode_reaches_every_kind_of_panel),
        cmocka_unit_test(paper_refreshes_once_for_a_whole_frame),
        cmocka_unit_test(a_failed_flush_is_reported_and_made_good),
        cmocka_unit_test(a_label_is_as_large_as_its_text_up_to_its_limit),
        cmocka_unit_test(left_and_right_are_sides_whatever_the_direction),
        cmocka_unit_test(spans_keep_their_colours),
        cmocka_unit_test(a_label_holds_pixels_only_for_a_band_and_survives_a_full_heap),
        cmocka_unit_test(a_font_gives_lvgl_the_picture_that_glyphwire_draws),
        cmocka_unit_test(the_example_greets),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
