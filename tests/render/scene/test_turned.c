/* Turned text and labels, against upright text that is turned a pixel at a time. */
#include "tests/render/scene/noise_font.h"
#include "tests/render/scene/stage.h"

#define SIDE 96
#define ROOM 640   /* For upright text in a box with no size. */
#define MARGIN 144 /* For the ink that overhangs it. */

static noise_font fonts[5];
static uint64_t seed;

static int between(int low, int high) {
    return random_between(&seed, low, high);
}

static int open_fonts(void **state) {
    static const gw_packing packings[] = {GW_PACKING_PAGES, GW_PACKING_PAGES, GW_PACKING_ROWS,
                                          GW_PACKING_GREY2, GW_PACKING_GREY4};
    for (size_t i = 0; i < COUNT(fonts); i++) {
        noise_font_init(&fonts[i], i, packings[i], i == 0);
    }
    return 0;
}

static bool has_size(int side) {
    return side > 0 && side != GW_UNBOUNDED;
}

/* Where a pixel lies in a canvas's memory. */
typedef struct bit_field {
    uint8_t *byte;
    int shift, mask;
} bit_field;

static bit_field field_of(const gw_canvas *canvas, int x, int y) {
    assert_true(x >= canvas->clip.left && x < canvas->clip.right && y >= canvas->clip.top &&
                y < canvas->clip.bottom);
    x -= canvas->x;
    y -= canvas->y;
    if (canvas->format == &gw_pixels_pages) {
        return (bit_field){canvas->pixels + (size_t)(y / 8) * canvas->stride + x, y % 8, 1};
    }
    int bits = canvas->format == &gw_pixels_rows ? 1 : canvas->format == &gw_pixels_grey4 ? 4 : 8;
    return (bit_field){canvas->pixels + (size_t)y * canvas->stride + x * bits / 8,
                       8 - bits - x * bits % 8, (1 << bits) - 1};
}

static void copy_pixel(const gw_canvas *to, int x, int y, const gw_canvas *from, int from_x,
                       int from_y) {
    bit_field source = field_of(from, from_x, from_y);
    bit_field target = field_of(to, x, y);
    int level = *source.byte >> source.shift & source.mask;
    *target.byte =
        (uint8_t)((*target.byte & ~(target.mask << target.shift)) | level << target.shift);
}

/* Has the pixels of `picture` that the text would cover go to it upright, and come back. */
static gw_status draw_naively(gw_text text, const gw_canvas *picture, gw_ink ink, int turns) {
    static uint8_t pixels[ROOM * ROOM];
    const gw_rect box = text.box;
    text.box = turns % 2 == 0 ? (gw_rect){0, 0, box.width, box.height}
                              : (gw_rect){0, 0, box.height, box.width};
    gw_text_metrics metrics;
    (void)gw_text_measure(&text, &metrics);
    int width = has_size(text.box.width) ? text.box.width : metrics.width;
    int height = has_size(text.box.height) ? text.box.height : metrics.height;
    gw_rect area = {-MARGIN, -MARGIN, ROOM, ROOM};
    area.x = (int16_t)(turns >= 2 && width > ROOM / 2 ? width + MARGIN - ROOM : area.x);
    area.y = (int16_t)((turns == 1 || turns == 2) && height > ROOM / 2 ? height + MARGIN - ROOM
                                                                       : area.y);
    gw_canvas upright;
    assert_ok(gw_canvas_init(&upright, picture->format, area, pixels, sizeof pixels));
    gw_status status = GW_OK;
    for (int pass = 0; pass < 2; pass++) {
        for (int y = picture->clip.top; y < picture->clip.bottom; y++) {
            for (int x = picture->clip.left; x < picture->clip.right; x++) {
                int across = x - box.x;
                int down = y - box.y;
                const int columns[] = {across, down, width - 1 - across, width - 1 - down};
                const int rows[] = {down, height - 1 - across, height - 1 - down, across};
                if (pass == 0) {
                    copy_pixel(&upright, columns[turns], rows[turns], picture, x, y);
                } else {
                    copy_pixel(picture, x, y, &upright, columns[turns], rows[turns]);
                }
            }
        }
        status = pass == 0 ? gw_text_draw(&text, &upright, ink) : status;
    }
    return status;
}

static void make_string(char *string, size_t size) {
    static const char *const parts[] = {"a", "W", "12", "word ", " ", "\n",
                                        "?", "é", "温", "אב ",   "\t"};
    size_t length = 0;
    string[0] = '\0';
    for (int count = between(0, 14); count > 0; count--) {
        length += (size_t)snprintf(string + length, size - length, "%s",
                                   parts[between(0, COUNT(parts) - 1)]);
    }
}

static gw_style random_style(void) {
    static const gw_span spans[] = {{.start = 1, .end = 4, .font = &fonts[4].font, .inverse = true},
                                    {.start = 3, .end = 9, .underline = true}};
    return (gw_style){.spans = spans,
                      .span_count = (uint8_t)(between(0, 2) == 0 ? 2 : 0),
                      .align = (uint8_t)between(0, 2),
                      .vertical_align = (uint8_t)between(0, 2),
                      .max_lines = (uint8_t)(between(0, 3) == 0 ? 2 : 0),
                      .scale = (uint8_t)(between(0, 2) == 0 ? between(2, 3) : 0),
                      .line_spacing = (int8_t)between(-2, 2),
                      .letter_spacing = (int8_t)between(0, 1),
                      .no_wrap = between(0, 3) == 0,
                      .ellipsis = between(0, 2) == 0};
}

static int16_t random_side(void) {
    int choice = between(0, 9);
    return (int16_t)(choice == 0 ? 0 : choice < 3 ? GW_UNBOUNDED : between(1, SIDE));
}

static gw_rect random_box(void) {
    return (gw_rect){(int16_t)between(-10, 30), (int16_t)between(-10, 30), random_side(),
                     random_side()};
}

static void text_turns_on_every_canvas(void **state) {
    static const gw_pixel_format *const formats[] = {&gw_pixels_pages, &gw_pixels_rows,
                                                     &gw_pixels_grey4, &gw_pixels_grey8};
    static const gw_ink inks[] = {GW_INK_SET, GW_INK_CLEAR, GW_INK_INVERT, GW_INK_GREY(9)};
    static uint8_t drawn[SIDE * SIDE], expected[SIDE * SIDE];
    for (int trial = 0; trial < 2000; trial++) {
        char string[128];
        make_string(string, sizeof string);
        gw_style style = random_style();
        gw_text text = {.string = string,
                        .font = &fonts[between(0, COUNT(fonts) - 1)].font,
                        .style = &style,
                        .box = random_box()};
        for (size_t i = 0; i < sizeof drawn; i++) {
            drawn[i] = expected[i] = (uint8_t)random_next(&seed);
        }
        gw_canvas canvas;
        assert_ok(gw_canvas_init(&canvas, formats[trial / 4 % 4], (gw_rect){-3, -5, SIDE, SIDE},
                                 drawn, sizeof drawn));
        gw_canvas_clip(&canvas,
                       (gw_rect){(int16_t)between(-9, 20), (int16_t)between(-9, 20), 80, 80});
        gw_ink ink = inks[between(0, COUNT(inks) - 1)];
        gw_status status = gw_text_draw_turned(&text, &canvas, ink, (gw_rotation)(trial % 4));
        canvas.pixels = expected;
        assert_int_equal(status, draw_naively(text, &canvas, ink, trial % 4));
        if (memcmp(drawn, expected, sizeof drawn) != 0) {
            fail_msg("trial %d: '%s' differs", trial, string);
        }
    }
}

/* Layout stops before such a paragraph, and goes on once it has scratch. */
static void many_changes_of_direction_turn_too(void **state) {
    static uint8_t drawn[SIDE * SIDE], expected[SIDE * SIDE];
    gw_text text = {.string = "first\na א b ב c ג d ד e ה f ו g ז h ח i ט j י k\nlast",
                    .font = &fonts[1].font};
    for (int trial = 0; trial < 12; trial++) {
        gw_canvas canvas;
        text.box = (gw_rect){0, 0, trial / 4 == 1 ? SIDE : 0, trial / 4 == 2 ? SIDE : 0};
        assert_ok(gw_canvas_init(&canvas, &gw_pixels_grey8, (gw_rect){0, 0, SIDE, SIDE}, drawn,
                                 sizeof drawn));
        assert_ok(gw_text_draw_turned(&text, &canvas, GW_INK_INVERT, (gw_rotation)(trial % 4)));
        canvas.pixels = expected;
        assert_ok(draw_naively(text, &canvas, GW_INK_INVERT, trial % 4));
        assert_memory_equal(drawn, expected, sizeof drawn);
    }
}

static void a_label_follows_its_edits_in_any_rotation(void **state) {
    static stage scene;
    static uint8_t memory[GW_LABEL_MEMORY(80)];
    for (int run = 0; run < 8; run++) {
        stage_open(&scene, run % 2 == 0 ? &gw_panel_ssd1306_128x64 : &gw_panel_weo128128a, false,
                   GW_ROTATE_0);
        char string[128] = "";
        gw_style style = {0};
        gw_text text = {
            .string = string, .font = &fonts[run % 5].font, .style = &style, .box = random_box()};
        gw_label label;
        int turns = 0;
        /* In the small memory, marks often do not fit. */
        gw_label_init(&label, text.font, text.box, memory, run < 6 ? sizeof memory : sizeof string);
        gw_display_add(&scene.display, &label.node);
        for (int edit = 0; edit < 150; edit++) {
            int choice = between(0, 7);
            if (choice == 0) {
                turns = between(0, 3);
                (void)gw_label_set_rotation(&label, (gw_rotation)turns);
            } else if (choice == 1) {
                style = random_style();
                (void)gw_label_set_style(&label, &style);
            } else if (choice == 2) {
                text.box = random_box();
                gw_node_set_box(&label.node, text.box);
            } else {
                size_t kept =
                    gw_text_previous_cluster(string, strlen(string), (size_t)between(0, 30));
                make_string(string + kept, sizeof string - kept);
                (void)gw_label_set(&label, string);
            }
            gw_canvas clipped = scene.expected;
            gw_canvas_clip(&clipped, text.box);
            (void)draw_naively(text, &clipped, GW_INK_SET, turns);
            (void)stage_check(&scene);
        }
        stage_close(&scene);
    }
}

/* With no shadow, every damaged byte is sent. A cell takes at most 3 pages of 10 columns. */
static void a_turned_label_damages_only_what_changed(void **state) {
    static stage scene;
    static uint8_t memory[GW_LABEL_MEMORY(40)];
    gw_pack pack;
    gw_pack_open_builtin(&pack);
    for (int run = 0; run < 6; run++) {
        stage_open(&scene, &gw_panel_ssd1306_128x64, false, GW_ROTATE_0);
        gw_rect box =
            run < 3 ? (gw_rect){1, 2, 70, 60} : (gw_rect){1, 2, GW_UNBOUNDED, GW_UNBOUNDED};
        gw_rotation rotation = (gw_rotation)(1 + run % 3);
        gw_label label;
        gw_label_init(&label, &pack.font, box, memory, sizeof memory);
        gw_display_add(&scene.display, &label.node);
        assert_ok(gw_label_set(&label, "Level\n10:08 mm\nand rising"));
        assert_ok(gw_label_set_rotation(&label, rotation));
        assert_true(stage_flush(&scene) > 150);
        assert_ok(gw_label_set_rotation(&label, rotation));
        assert_int_equal(stage_flush(&scene), 0);
        assert_ok(gw_label_set(&label, "Level\n10:09 mm\nand rising"));
        assert_in_range(stage_flush(&scene), 1, 3 * (3 + 10));
        stage_close(&scene);
    }
}

static void a_turned_label_gives_its_text_upright(void **state) {
    gw_label label;
    gw_label_init(&label, &fonts[0].font, (gw_rect){5, 6, 20, 50}, NULL, 0);
    assert_ok(gw_label_set_rotation(&label, GW_ROTATE_270));
    assert_status(gw_label_set_rotation(&label, (gw_rotation)4), GW_ERR_ARGUMENT);
    gw_text text = gw_label_text(&label);
    assert_memory_equal(&text.box, (&(gw_rect){0, 0, 50, 20}), sizeof text.box);
    assert_memory_equal(&label.node.box, (&(gw_rect){5, 6, 20, 50}), sizeof text.box);
    assert_status(gw_text_draw_turned(&text, &(gw_canvas){0}, GW_INK_SET, (gw_rotation)4),
                  GW_ERR_ARGUMENT);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(text_turns_on_every_canvas),
        cmocka_unit_test(many_changes_of_direction_turn_too),
        cmocka_unit_test(a_label_follows_its_edits_in_any_rotation),
        cmocka_unit_test(a_turned_label_damages_only_what_changed),
        cmocka_unit_test(a_turned_label_gives_its_text_upright),
    };
    return cmocka_run_group_tests(tests, open_fonts, NULL);
}
