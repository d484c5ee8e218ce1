/*
 * A program written against release 1.0, which names every public function and object. Later
 * releases must build it unchanged, and it must go on passing. Never edit it: add another.
 */
#include <glyphwire/glyphwire.h>
#include <glyphwire/hosted/emulator.h>
#include <glyphwire/hosted/flash_emulator.h>
#include <glyphwire/hosted/fonts.h>
#include <glyphwire/hosted/linux.h>

#include <stdio.h>
#include <string.h>

static int failures;

static void expect(bool holds, const char *what, int line) {
    if (!holds) {
        (void)fprintf(stderr, "line %d: %s\n", line, what);
        failures++;
    }
}

#define EXPECT(condition) expect(condition, #condition, __LINE__)
#define EXPECT_OK(call) expect((call) == GW_OK, #call, __LINE__)
#define COUNT_OF(pointers) (sizeof(pointers) / sizeof(void *))

static gw_emulator *emulator;
static gw_display display;
static gw_pack builtin;
static uint8_t file[1 << 16];

static size_t load(const char *path) {
    FILE *stream = fopen(path, "rb");
    size_t size = stream != NULL ? fread(file, 1, sizeof file, stream) : 0;
    EXPECT(stream != NULL && fclose(stream) == 0 && size != 0 && size != sizeof file);
    return size;
}

static int lit_pixels(void) {
    EXPECT_OK(gw_display_flush(&display));
    gw_bitmap glass = gw_emulator_glass(emulator);
    int count = 0;
    for (int i = 0; i < glass.width * glass.height; i++) {
        count += gw_bitmap_pixel(&glass, i % glass.width, i / glass.width) != 0;
    }
    return count;
}

static void use_panels(void) {
    const gw_panel *const panels[] = {&gw_panel_mdob128032hv,   &gw_panel_vgm128032a9w12,
                                      &gw_panel_mdob128064bv,   &gw_panel_mi12836do,
                                      &gw_panel_weo128128a,     &gw_panel_ssd1306_128x64,
                                      &gw_panel_ssd1306_128x32, &gw_panel_ssd1309_128x64,
                                      &gw_panel_sh1106_128x64,  &gw_panel_ssd1327_128x128};
    const gw_controller *const controllers[] = {&gw_controller_ssd1306, &gw_controller_ssd1307,
                                                &gw_controller_ssd1309, &gw_controller_sh1106,
                                                &gw_controller_ssd1327};
    const gw_bus_type *const buses[] = {&gw_bus_spi4, &gw_bus_spi3, &gw_bus_spi3_packed,
                                        &gw_bus_i2c,  &gw_bus_8080, &gw_bus_6800};
    for (size_t i = 0; i < COUNT_OF(panels); i++) {
        EXPECT(gw_panel_find(panels[i]->name) == panels[i] && gw_panel_at(i) != NULL);
    }
    for (size_t i = 0; i < COUNT_OF(controllers); i++) {
        EXPECT(panels[i]->controller == controllers[i]);
        EXPECT(
            controllers[i]->addressing ==
            (gw_panel_bits(panels[i]) == 1 ? &gw_addressing_pages : &gw_addressing_grey_windows));
    }
    for (size_t i = 0; i < COUNT_OF(buses); i++) {
        EXPECT(gw_panel_max_clock(panels[1], (gw_interface)buses[i]->interface_id) >= 400000);
    }
    EXPECT(strcmp(gw_status_name(GW_ERR_BUS), "GW_ERR_BUS") == 0 && *gw_status_message(GW_OK));
}

static void start(void) {
    static uint8_t memory[GW_DISPLAY_MEMORY(128, 64, 1)];
    gw_emulator_close(emulator);
    EXPECT_OK(gw_emulator_open(&emulator, &(gw_emulator_config){.panel = "ssd1306-128x64"}, NULL));
    EXPECT_OK(gw_display_init(&display, &(gw_display_config){.panel = &gw_panel_ssd1306_128x64,
                                                             .bus = gw_emulator_bus(emulator),
                                                             .memory = memory,
                                                             .memory_size = sizeof memory}));
    EXPECT(GW_DISPLAY_MEMORY_NO_SHADOW(128, 64, 1) < GW_DISPLAY_MEMORY_LEAN(128, 64, 1));
    gw_pack_open_builtin(&builtin);
}

static gw_status paint_square(void *context, gw_canvas *strip) {
    (void)context;
    gw_draw_fill(strip, (gw_rect){0, 0, 10, 10}, GW_INK_SET);
    return GW_OK;
}

static void use_display(void) {
    gw_display_set_painter(&display, gw_paint_test_picture, &display);
    EXPECT(lit_pixels() > 2 * (128 + 62));
    gw_display_set_painter(&display, paint_square, NULL);
    gw_display_set_rotation(&display, GW_ROTATE_90, true);
    gw_display_set_shift(&display, 1, 1);
    gw_display_set_contrast(&display, 10);
    gw_display_set_inverted(&display, true);
    EXPECT(!gw_display_scroll(&display, 8) && gw_display_refresh(&display, 0) == 1);
    while (gw_display_step(&display) == GW_PENDING) {
    }
    EXPECT(gw_display_bounds(&display).width == 64 && lit_pixels() == 128 * 64 - 100);
    gw_display_set_inverted(&display, false);
    gw_emulator_fail(emulator, 0, 0);
    EXPECT(gw_display_flush(&display) == GW_ERR_BUS && lit_pixels() == 100);
    gw_emulator_lose_power(emulator);
    EXPECT_OK(gw_display_restore(&display));
    EXPECT(gw_display_sleep(&display) == GW_OK && lit_pixels() == 0);
    EXPECT(gw_display_wake(&display) == GW_OK && lit_pixels() == 100);

    gw_care care;
    gw_care_init(&care, &display, &(gw_care_config){.blank_after_ms = 1000}, 0);
    EXPECT(gw_care_tick(&care, 1000) == GW_OK && lit_pixels() == 0);
    EXPECT(gw_care_touch(&care, 1001) == GW_OK && lit_pixels() == 100);
    EXPECT(gw_emulator_violation(emulator) == NULL && gw_emulator_traffic(emulator).bytes > 1024);
    gw_emulator_drop_byte(emulator, 0);
}

static void use_canvases(void) {
    static const uint8_t dots_bits[] = {0x03, 0x03};
    enum { dots_width = 2, dots_height = 2 };
    static uint8_t pixels[GW_ROWS_MEMORY(128, 64, 8) + GW_PAGES_MEMORY(0, 0)];
    const gw_pixel_format *const formats[] = {&gw_pixels_pages, &gw_pixels_rows, &gw_pixels_grey4,
                                              &gw_pixels_grey8};
    const gw_bitmap dots = GW_XBM(dots);
    EXPECT(gw_bitmap_stride(&dots) == 1 && gw_bitmap_size(&dots) == 2);
    for (size_t i = 0; i < COUNT_OF(formats); i++) {
        gw_canvas frame;
        gw_rect screen = gw_display_bounds(&display);
        EXPECT_OK(gw_canvas_init(&frame, formats[i], screen, pixels, sizeof pixels));
        gw_draw_fill(&frame, screen, GW_INK_CLEAR);
        gw_draw_bitmap(&frame, &dots, (gw_point){0, 0}, GW_INK_GREY(15));
        gw_draw_image(&frame, &dots, &dots, (gw_point){4, 0}, GW_INK_SET);
        gw_draw_shape(&frame, &(gw_shape){.kind = GW_SHAPE_LINE, .points = {{0, 9}, {9, 9}}},
                      GW_INK_INVERT);
        gw_display_set_frame(&display, &frame);
        gw_display_invalidate(&display, screen);
        EXPECT(gw_display_present(&display, &frame, screen) == GW_OK && lit_pixels() == 18);
        gw_canvas_clip(&frame, (gw_rect){0, 0, 2, 2});
        gw_draw_fill(&frame, screen, GW_INK_CLEAR);
        EXPECT(gw_display_present_tile(&display, &frame) == GW_OK && lit_pixels() == 14);
    }
}

static gw_status count_glyph(void *context, const gw_piece *piece) {
    gw_bitmap bitmap;
    *(int *)context += gw_piece_bitmap(piece, &bitmap) == GW_OK;
    return GW_OK;
}

static void check_shaped(gw_shaping *shaping, const gw_glyph *glyph, size_t cluster) {
    (void)shaping;
    EXPECT(glyph->advance == 6 && cluster < 2);
}

static void use_text(void) {
    uint8_t pixels[2][GW_PAGES_MEMORY(32, 16)] = {{0}};
    uint8_t scratch[GW_TEXT_SCRATCH(8)];
    const gw_span span = {.start = 9, .end = 10, .underline = true};
    const gw_style style = {.language = "en",
                            .spans = &span,
                            .span_count = 1,
                            .align = GW_ALIGN_START,
                            .direction = GW_DIRECTION_LTR,
                            .no_wrap = true};
    const char *string = "abcdef";
    gw_text text = {.string = string,
                    .end = string + 3,
                    .font = &builtin.font,
                    .style = &style,
                    .scratch = scratch,
                    .scratch_size = sizeof scratch};
    gw_text_metrics metrics;
    gw_canvas canvas;
    gw_rect caret;
    size_t offset;
    int glyphs = 0;
    EXPECT(gw_text_measure(&text, &metrics) == GW_OK && metrics.width == 18 && metrics.lines == 1);
    EXPECT(gw_text_caret(&text, 2, &caret) == GW_OK && caret.x == 12);
    EXPECT(gw_text_offset_at(&text, (gw_point){7, 0}, &offset) == GW_OK && offset == 1);
    EXPECT(gw_text_visit(&text, count_glyph, &glyphs) == GW_OK && glyphs == 3);
    EXPECT(gw_text_next_cluster("ab", 2, 0) == 1 && gw_text_previous_cluster("ab", 2, 2) == 1);
    EXPECT_OK(gw_shape_word(&builtin.font, &(gw_word){.text = "ab", .length = 2},
                            &(gw_shaping){.emit = check_shaped}));
    EXPECT_OK(gw_canvas_init(&canvas, &gw_pixels_pages, (gw_rect){0, 0, 32, 16}, pixels[0], 64));
    EXPECT_OK(gw_text_draw(&text, &canvas, GW_INK_SET));
    EXPECT_OK(gw_canvas_init(&canvas, &gw_pixels_pages, (gw_rect){0, 0, 32, 16}, pixels[1], 64));
    EXPECT_OK(gw_draw_plain_text(&canvas, &builtin.font, "abc", (gw_point){0, 0}, GW_INK_SET));
    EXPECT(memcmp(pixels[0], pixels[1], sizeof pixels[0]) == 0);
}

static gw_status draw_own_node(gw_node *node, const gw_canvas *canvas) {
    gw_draw_fill(canvas, (gw_rect){0, 0, 1, 1}, node->ink);
    return GW_OK;
}

static void use_nodes(void) {
    static const gw_node_type own_type = {.draw = draw_own_node};
    static const gw_bitmap dot = {
        .pixels = (const uint8_t *)"\1", .width = 1, .height = 1, .packing = GW_PACKING_PAGES};
    gw_node fill;
    gw_node own;
    gw_group group;
    gw_custom custom;
    gw_figure figure;
    gw_image image;
    gw_shape square = {.kind = GW_SHAPE_RECT, .filled = true, .rect = {60, 0, 2, 2}};
    gw_fill_init(&fill, (gw_rect){0, 0, 4, 4}, GW_INK_CLEAR);
    gw_node_init(&own, &own_type, (gw_rect){70, 0, 9, 9});
    gw_group_init(&group, (gw_rect){0, 0, 128, 64});
    gw_custom_init(&custom, (gw_rect){20, 20, 20, 20}, paint_square, NULL);
    gw_figure_init(&figure, &square, GW_INK_SET);
    gw_image_init(&image, NULL, NULL, (gw_point){90, 0});
    gw_display_add(&display, &group.node);
    gw_display_add(&display, &figure.node);
    gw_display_add(&display, &image.node);
    EXPECT_OK(gw_group_add(&group, &custom.node));
    EXPECT_OK(gw_group_add(&group, &fill));
    EXPECT_OK(gw_node_place_below(&own, &group.node));
    gw_node_set_ink(&fill, GW_INK_SET);
    gw_node_move(&fill, (gw_point){8, 8});
    gw_node_invalidate(&custom.node, (gw_rect){0, 0, 1, 1});
    square.rect.width = 3;
    gw_figure_set(&figure, &square);
    gw_image_set(&image, &dot, NULL);
    EXPECT(lit_pixels() == 16 + 1 + 100 + 6 + 1);
    gw_group_scroll(&group, (gw_point){0, 10});
    gw_node_set_box(&custom.node, (gw_rect){20, 20, 5, 5});
    gw_node_set_hidden(&own, true);
    gw_node_remove(&image.node);
    EXPECT(lit_pixels() == 8 + 25 + 6 && own.hidden && group.scroll.y == 10);
}

static void use_text_nodes(void) {
    static const gw_style doubled = {.scale = 2};
    static uint8_t
        memory[3][GW_CONSOLE_MEMORY(2, 21) + GW_LABEL_MEMORY(1) + GW_LABEL_MEMORY_EXACT(1, 1)];
    gw_label label;
    gw_marquee marquee;
    gw_console console;
    gw_label_init(&label, &builtin.font, (gw_rect){0, 0, 128, 20}, memory[0], sizeof memory[0]);
    gw_display_add(&display, &label.node);
    EXPECT(gw_label_set(&label, "\xE6\xB8\xA9") == GW_ERR_NO_GLYPH &&
           label.notes == GW_NOTE_MISSING);
    EXPECT_OK(gw_label_set_bytes(&label, "42nd", 2));
    int lit = lit_pixels();
    EXPECT_OK(gw_label_set_font(&label, &builtin.font));
    EXPECT_OK(gw_label_set_style(&label, &doubled));
    EXPECT_OK(gw_label_printf(&label, "%d", 42));
    EXPECT(lit > 0 && lit_pixels() == 4 * lit);
    EXPECT(strcmp(gw_label_string(&label), "42") == 0 &&
           gw_label_text(&label).font == &builtin.font);

    gw_marquee_init(&marquee, &(gw_marquee_config){.font = &builtin.font,
                                                   .box = {0, 20, 128, 10},
                                                   .memory = memory[1],
                                                   .memory_size = sizeof memory[1]});
    EXPECT_OK(gw_console_init(&console, &(gw_console_config){.font = &builtin.font,
                                                             .box = {0, 30, 128, 20},
                                                             .memory = memory[2],
                                                             .memory_size = sizeof memory[2]}));
    gw_display_add(&display, &marquee.node);
    gw_display_add(&display, &console.node);
    EXPECT_OK(gw_marquee_set(&marquee, "42"));
    EXPECT_OK(gw_marquee_set_font(&marquee, &builtin.font, "en"));
    gw_marquee_tick(&marquee, 5000);
    EXPECT(gw_console_print(&console, "42") == GW_OK && lit_pixels() == 6 * lit);
    gw_console_clear(&console);
    EXPECT(lit_pixels() == 5 * lit);
}

static gw_status format_through(char *out, size_t size, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    gw_status status = gw_vformat(out, size, format, arguments);
    va_end(arguments);
    return status;
}

static void use_strings(void) {
    const gw_encoding *const encodings[] = {
        &gw_encoding_gb12345,   &gw_encoding_gb2312,         &gw_encoding_big5,
        &gw_encoding_shift_jis, &gw_encoding_euc_jp,         &gw_encoding_chip_gb,
        &gw_encoding_chip_big5, &gw_encoding_chip_shift_jis, &gw_encoding_chip_euc_jp};
    char out[8];
    gw_catalog catalog;
    EXPECT(gw_format(out, sizeof out, "%03d", 7) == GW_OK && strcmp(out, "007") == 0);
    EXPECT(format_through(out, sizeof out, "%s", "too long for it") == GW_ERR_TRUNCATED);
    for (size_t i = 0; i < COUNT_OF(encodings); i++) {
        EXPECT(gw_to_utf8(out, sizeof out, encodings[i], "ok") == GW_OK && strcmp(out, "ok") == 0);
    }
    EXPECT_OK(gw_catalog_open(&catalog, file, load("strings-v1.gws")));
    EXPECT_OK(gw_catalog_set_language(&catalog, gw_catalog_language_at(&catalog, 0)));
    EXPECT(strcmp(gw_translate(&catalog, NULL, "absent"), "absent") == 0);
    EXPECT(strcmp(gw_translate_plural(&catalog, NULL, "ox", "oxen", 2), "oxen") == 0);
}

static void use_chips(const gw_storage *storage, gw_cache *cache) {
    const gw_chip_map *const maps[] = {
        &gw_chip_gt21l16t1w, &gw_chip_gt20l16s1y, &gw_chip_gt21l16s2w, &gw_chip_gt21l16s2y,
        &gw_chip_gt20l16j1y, &gw_chip_gt30l32s4w, &gw_chip_gt30l24t3y, &gw_chip_hzk16};
    const gw_chip_route *const routes[] = {&gw_route_gb12345, &gw_route_gb12345_variants,
                                           &gw_route_gb2312, &gw_route_big5, &gw_route_jis};
    const gw_chip_range ascii = {.first = 0x20, .last = 0x7E};
    const gw_chip_table table = {.names = "7x8",
                                 .ranges = &ascii,
                                 .range_count = 1,
                                 .charset = GW_CHARSET_UNICODE,
                                 .layout = GW_CHIP_ROWS,
                                 .width = 7,
                                 .height = 8,
                                 .advance = 8};
    gw_chip chip;
    for (size_t i = 0; i < COUNT_OF(maps); i++) {
        EXPECT_OK(gw_chip_open(&chip, &(gw_chip_config){.map = maps[i],
                                                        .storage = storage,
                                                        .cache = cache,
                                                        .routes = {routes[i % COUNT_OF(routes)]}}));
    }
    EXPECT(gw_chip_probe(&chip) == GW_ERR_NO_ANSWER);
    EXPECT(gw_chip_record_size(&table) == 8 && gw_chip_slot(&table, 'A') == 0x21);
}

static void use_fonts(void) {
    static uint8_t memory[GW_CACHE_MEMORY(4, 256)];
    size_t size = load("pack-v1-1.gwf");
    gw_flash_emulator flash = {.image = file, .size = (uint32_t)size};
    const gw_spi_flash_config spi = {.exchange = gw_flash_emulator_exchange, .context = &flash};
    gw_storage storage;
    gw_cache cache;
    gw_pack pack;
    gw_chain chain;
    gw_glyph glyph = {.id = 5};
    EXPECT_OK(gw_spi_flash_init(&storage, &spi));
    EXPECT_OK(gw_cache_init(&cache, memory, sizeof memory));
    uint32_t owner = gw_cache_new_owner(&cache);
    EXPECT(gw_cache_add(&cache, owner, &glyph, 4) != NULL &&
           gw_cache_find(&cache, owner, 5, &glyph) != NULL);
    gw_cache_remove(&cache, owner, 5);
    EXPECT(gw_cache_find(&cache, owner, 5, &glyph) == NULL && cache.hits == 1 && cache.misses == 1);
    EXPECT_OK(gw_pack_open(&pack, file, size));
    EXPECT_OK(gw_pack_open_cached(&pack, file, size, &cache));
    EXPECT_OK(gw_pack_open_storage(&pack, &storage, 0, &cache));
    EXPECT_OK(gw_pack_verify(&pack));
    flash.image = NULL;
    use_chips(&storage, &cache);

    gw_font *members[] = {NULL, &builtin.font};
    EXPECT_OK(
        gw_font_file_open(&members[0], &(gw_font_file_config){.path = "pack-v1-1.gwf"}, NULL));
    EXPECT_OK(gw_chain_init(&chain, members, 2));
    EXPECT_OK(chain.font.type->find(&chain.font, '~', NULL, &glyph));
    gw_font_file_close(members[0]);
}

static void use_linux(void) {
    gw_linux_bus *device = NULL;
    gw_storage storage;
    gw_error error;
    EXPECT(gw_linux_open_storage(&device, &storage, &(gw_linux_storage_config){.device = "absent"},
                                 &error) == GW_ERR_IO);
    EXPECT(gw_linux_open(&device,
                         &(gw_linux_config){.device = "absent", .panel = &gw_panel_ssd1306_128x64},
                         &error) == GW_ERR_IO);
    EXPECT(strstr(error.message, "absent") != NULL);
    EXPECT(device == NULL || (gw_linux_port(device) != NULL && gw_linux_failure(device) != NULL));
    gw_linux_close(device);
}

int main(void) {
    void (*const parts[])(void) = {use_panels,     use_display, use_canvases, use_text, use_nodes,
                                   use_text_nodes, use_strings, use_fonts,    use_linux};
    for (size_t i = 0; i < sizeof parts / sizeof parts[0]; i++) {
        start();
        parts[i]();
    }
    gw_emulator_close(emulator);
    return failures != 0;
}
