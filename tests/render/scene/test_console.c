/* A console shows what laying out its whole history would, however it scrolls. */
#include "tests/render/scene/noise_font.h"
#include "tests/render/scene/stage.h"
#include "tests/support/installed_fonts.h"

#include <zlib.h>

typedef struct logger {
    stage stage;
    gw_console console;
    gw_console_config config;
    noise_font font;
    char history[4000];
    uint8_t memory[GW_CONSOLE_MEMORY(21, 64) + 1];
} logger;

static logger the;

static void start(gw_font *font, gw_rect box, const gw_style *style) {
    noise_font_init(&the.font, 7, GW_PACKING_PAGES, false);
    the.history[0] = '\0';
    the.config = (gw_console_config){font != NULL ? font : &the.font.font, style, box,
                                     the.memory + 1, sizeof the.memory - 1};
    assert_ok(gw_console_init(&the.console, &the.config));
    gw_display_add(&the.stage.display, &the.console.node);
}

static void print(const char *text) {
    size_t length = strlen(the.history);
    (void)snprintf(the.history + length, sizeof the.history - length, "%s\n", text);
    assert_ok(gw_console_print(&the.console, text));
}

typedef struct view {
    int first_line, line;
    int32_t shift;
    gw_canvas canvas;
} view;

static gw_status draw_if_on_show(void *context, const gw_piece *piece) {
    view *self = context;
    if (piece->kind == GW_PIECE_LINE && ++self->line == self->first_line) {
        self->shift = piece->y - the.console.node.box.y;
    }
    if (piece->kind == GW_PIECE_GLYPH && self->line >= self->first_line) {
        gw_bitmap bitmap;
        assert_ok(gw_piece_bitmap(piece, &bitmap));
        gw_draw_bitmap(&self->canvas, &bitmap,
                       (gw_point){(int16_t)piece->x, (int16_t)(piece->y - self->shift)},
                       the.console.node.ink);
    }
    return GW_OK;
}

static int check_last_lines(int lines) {
    gw_rect box = the.console.node.box;
    gw_text text = {.string = the.history,
                    .font = the.config.font,
                    .style = the.config.style,
                    .box = {box.x, 0, box.width, 0}};
    gw_text_metrics metrics;
    assert_ok(gw_text_measure(&text, &metrics));
    int printed = metrics.lines - 1;
    view shown = {printed > lines ? printed - lines : 0, -1, 0, the.stage.expected};
    gw_canvas_clip(&shown.canvas, box);
    assert_ok(gw_text_visit(&text, draw_if_on_show, &shown));
    return stage_check(&the.stage);
}

/* The font's ink leaves its line, above and below. */
static void print_and_check(int lines) {
    static const char *const texts[] = {
        "ok",
        "",
        "one two three four five six seven",
        "a\nb",
        "温度",
        "Don\u00ADau\u00ADdampf\u00ADschiff\u00ADfahrts\u00ADkapitän\u00AD",
        "אב abcdef\u00ADghijkl\u00ADmnopqr\u00ADstuvwx גד",
        "بببببببببببببببببببببببببببببببببببب",
        "אב גד 12 הו",
        "1\n2\n3\n4\n5\n6\n7\n8\n9\n10\n11",
        "ببب ببب ببب abc ببب ببب ببب ببب"};
    uint64_t seed = 3;
    for (int i = 0; i < 40; i++) {
        print(texts[random_between(&seed, 0, COUNT(texts) - 1)]);
        if (i == 25) {
            gw_console_clear(&the.console);
            the.history[0] = '\0';
        }
        if (i % 5 != 3) {
            (void)check_last_lines(lines);
        }
    }
    stage_close(&the.stage);
}

static void full_screen_on_every_panel(void **state) {
    const gw_panel *panel;
    for (size_t i = 0; (panel = gw_panel_at(i / 4)) != NULL; i++) {
        if (panel->height > 128 && i % 4 != i / 4 % 4) {
            continue;
        }
        stage_open(&the.stage, panel, i % 2 != 0, i % 4 < 2 ? GW_ROTATE_0 : GW_ROTATE_180);
        start(NULL, the.stage.screen, NULL);
        print_and_check(panel->height / 16);
    }
}

static void in_a_box_with_a_style_and_ink(void **state) {
    static const gw_style styles[] = {{.align = GW_ALIGN_END, .line_spacing = 3},
                                      {.no_wrap = true, .line_spacing = 3},
                                      {.direction = GW_DIRECTION_RTL, .line_spacing = 3}};
    for (size_t i = 0; i < COUNT(styles); i++) {
        stage_open(&the.stage, &gw_panel_weo128128a, i == 0, GW_ROTATE_0);
        start(NULL, (gw_rect){5, 3, 101, 54}, &styles[i]);
        gw_node_set_ink(&the.console.node, GW_INK_GREY(6));
        print_and_check(3);
    }
}

static void another_node_does_not_scroll_along(void **state) {
    for (int below = 0; below < 2; below++) {
        gw_node badge;
        stage_open(&the.stage, &gw_panel_ssd1306_128x64, true, GW_ROTATE_0);
        start(NULL, the.stage.screen, NULL);
        gw_fill_init(&badge, (gw_rect){120, 20, 8, 8}, GW_INK_SET);
        gw_display_add(&the.stage.display, &badge);
        if (below) {
            gw_display_add(&the.stage.display, &the.console.node);
        }
        for (int i = 0; i < 7; i++) {
            print("line");
            gw_draw_fill(&the.stage.expected, badge.box, GW_INK_SET);
            (void)check_last_lines(4);
        }
        stage_close(&the.stage);
    }
}

static void a_busy_font_appends_nothing(void **state) {
    stage_open(&the.stage, &gw_panel_ssd1306_128x32, true, GW_ROTATE_0);
    start(NULL, the.stage.screen, NULL);
    print("a\nb");
    the.font.failure = GW_PENDING;
    assert_status(gw_console_print(&the.console, "c"), GW_PENDING);
    the.font.failure = GW_OK;
    (void)check_last_lines(2);
    assert_ok(gw_console_print(&the.console, "c\n"));
    assert_ok(gw_console_print(&the.console, NULL));
    (void)snprintf(the.history, sizeof the.history, "c\n\n");
    (void)check_last_lines(2);
    assert_status(gw_console_print(&the.console, "?"), GW_ERR_NO_GLYPH);
    stage_close(&the.stage);
}

static void too_little_memory_is_reported(void **state) {
    uint8_t memory[GW_CONSOLE_MEMORY(2, 3)];
    gw_console console;
    noise_font_init(&the.font, 7, GW_PACKING_PAGES, false);
    gw_console_config config = {&the.font.font, NULL, {0, 0, 128, 32}, memory, sizeof memory};
    assert_ok(gw_console_init(&console, &config));
    assert_ok(gw_console_print(&console, "温度温"));
    assert_ok(gw_console_print(&console, "abcdefghi"));
    char heap[1 + 2 * 40 + 1] = "q";
    for (size_t i = 0; i < 40; i++) {
        memcpy(heap + 1 + 2 * i, "\u0301", 3);
    }
    assert_status(gw_console_print(&console, heap), GW_ERR_TRUNCATED);
    config.box.height = 128;
    assert_status(gw_console_init(&console, &config), GW_ERR_MEMORY);
    assert_status(gw_console_print(&console, "a"), GW_ERR_ARGUMENT);
    gw_console_clear(&console);
    config.font = NULL;
    assert_status(gw_console_init(&console, &config), GW_ERR_ARGUMENT);
}

static uLong add_glass(uLong crc) {
    uint8_t pages[1024] = {0};
    gw_bitmap glass = gw_emulator_glass(the.stage.emulator);
    for (int i = 0; i < 128 * 64; i++) {
        pages[i / 1024 * 128 + i % 128] |= (uint8_t)((glass.pixels[i] & 1) << i / 128 % 8);
    }
    return crc32(crc, pages, sizeof pages);
}

/* u8g2 and LVGL draw these 61 pictures with the same checksum. */
static void the_log_workload_takes_48_bytes_a_line(void **state) {
    gw_font *font = open_font(UNIFONT_HEX);
    stage_open(&the.stage, &gw_panel_ssd1306_128x64, true, GW_ROTATE_0);
    start(font, the.stage.screen, NULL);
    uLong crc = 0;
    int bytes = 0;
    for (int line = 0; line < 64; line++) {
        char text[32];
        (void)snprintf(text, sizeof text, "%04d 訊息 ok", line * 37 % 10000);
        assert_ok(gw_console_print(&the.console, text));
        int sent = stage_flush(&the.stage);
        bytes += line > 3 ? sent : 0;
        crc = line >= 3 ? add_glass(crc) : 0;
    }
    print_message("%.1f bytes a line\n", bytes / 60.0);
    assert_null(gw_emulator_violation(the.stage.emulator));
    assert_int_equal(crc, 0x1DAD1B19);
    assert_in_range(bytes, 1, 48 * 60);
    stage_close(&the.stage);
    gw_font_file_close(font);
}

/* A word is shaped whole, and kerns with no hyphen, wherever a line divides it. */
static void divided_words_look_as_they_do_in_a_label(void **state) {
    static const char *const texts[] = {
        "Wasser\u00ADverbrauchs\u00ADzähler\u00ADanzeiger\u00ADwerk",
        "ការតភ្ជាប់បានបរាជ័យសូមព្យាយាមម្តងទៀត", "การเชื่อมต่อล้มเหลวโปรดลองใหม่\u2028ก",
        "א การเชื่อมต่อล้มเหลวโปรดลองใหม่", "officeofficeofficeofficeoffice"};
    static const gw_style styles[] = {{.ellipsis = true},
                                      {.align = GW_ALIGN_END, .letter_spacing = 1}};
    gw_font *members[] = {open_font(DEJAVU, .pixels = 12), open_font(NOTO("Khmer"), .pixels = 12),
                          open_font(NOTO("Thai"), .pixels = 12)};
    gw_chain chain;
    assert_ok(gw_chain_init(&chain, members, COUNT(members)));
    for (int width = 40; width < 128; width += 7) {
        stage_open(&the.stage, &gw_panel_weo128128a, false, GW_ROTATE_0);
        start(&chain.font, (gw_rect){0, 0, (int16_t)width, (int16_t)(6 * chain.font.line_height)},
              &styles[width % 2]);
        for (size_t i = 0; i < COUNT(texts); i++) {
            print(texts[i]);
            (void)check_last_lines(6);
        }
        stage_close(&the.stage);
    }
    for (size_t i = 0; i < COUNT(members); i++) {
        gw_font_file_close(members[i]);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(full_screen_on_every_panel),
        cmocka_unit_test(divided_words_look_as_they_do_in_a_label),
        cmocka_unit_test(in_a_box_with_a_style_and_ink),
        cmocka_unit_test(another_node_does_not_scroll_along),
        cmocka_unit_test(a_busy_font_appends_nothing),
        cmocka_unit_test(too_little_memory_is_reported),
        cmocka_unit_test(the_log_workload_takes_48_bytes_a_line),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
