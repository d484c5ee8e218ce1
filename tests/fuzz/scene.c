/* Any sequence of calls on a scene. What was sent bit by bit must equal a picture sent afresh. */
#include "tests/fuzz/fuzz.h"

#include <glyphwire/hosted/emulator.h>

enum { LABELS = 2, GROUPS = 3, NODES = LABELS + GROUPS + 5, STEPS_MAX = 48 };

typedef struct scene {
    gw_display display;
    gw_label labels[LABELS];
    gw_style styles[LABELS];
    gw_group groups[GROUPS];
    gw_node fill;
    gw_figure figure;
    gw_image image;
    gw_marquee marquee;
    gw_console console;
    gw_node *nodes[NODES];
} scene;

static const gw_bitmap stripes = {(const uint8_t *)"stripes and dots", 8, 16, GW_PACKING_ROWS};
static const gw_bitmap blot = {(const uint8_t *)"a blot on it", 6, 12, GW_PACKING_PAGES};

static void build(scene *s) {
    static uint8_t first[GW_LABEL_MEMORY(24)], second[GW_LABEL_MEMORY(5)];
    static uint8_t ticker[GW_LABEL_MEMORY(24)], log[GW_CONSOLE_MEMORY(4, 12)];
    gw_font *font = seed_font();
    gw_rect box = {0, 0, 128, 64};
    gw_label_init(&s->labels[0], font, box, first, sizeof first);
    gw_label_init(&s->labels[1], font, box, second, sizeof second);
    gw_fill_init(&s->fill, (gw_rect){3, 5, 40, 20}, GW_INK_INVERT);
    gw_figure_init(&s->figure, &(gw_shape){.kind = GW_SHAPE_CIRCLE, .radius = 30}, GW_INK_SET);
    gw_image_init(&s->image, &stripes, &blot, (gw_point){9, 9});
    gw_marquee_init(&s->marquee, &(gw_marquee_config){.font = font,
                                                      .box = {4, 4, 30, 20},
                                                      .memory = ticker,
                                                      .memory_size = sizeof ticker});
    (void)gw_console_init(&s->console, &(gw_console_config){font, NULL, box, log, sizeof log});
    gw_node *nodes[NODES] = {&s->labels[0].node, &s->labels[1].node, &s->fill,
                             &s->figure.node,    &s->image.node,     &s->marquee.node,
                             &s->console.node};
    for (size_t i = 0; i < GROUPS; i++) {
        gw_group_init(&s->groups[i], box);
        nodes[NODES - 1 - i] = &s->groups[i].node;
    }
    memcpy(s->nodes, nodes, sizeof nodes);
}

static gw_point take_point(fuzz_input *input) {
    int16_t x = take_coordinate(input);
    return (gw_point){x, take_coordinate(input)};
}

static void edit_tree(scene *s, uint8_t action, fuzz_input *input) {
    uint8_t choice = take_byte(input);
    gw_node *node = s->nodes[choice % NODES];
    uint8_t other = choice / NODES;
    if (action == 0) {
        gw_display_add(&s->display, node);
    } else if (action == 1) {
        (void)gw_group_add(&s->groups[other % GROUPS], node);
    } else if (action == 2) {
        gw_node_remove(node);
    } else if (action == 3) {
        (void)gw_node_place_below(node, s->nodes[other % NODES]);
    } else if (action == 4) {
        gw_node_move(node, take_point(input));
    } else if (action == 5) {
        gw_node_set_box(node, take_rect(input));
    } else if (action == 6) {
        gw_node_set_hidden(node, other % 2 != 0);
    } else {
        gw_node_set_ink(node, other < 16 ? GW_INK_GREY(other) : other % 3);
    }
}

static void edit_text(scene *s, uint8_t action, fuzz_input *input) {
    static const char *const words[] = {"AV", "1", "2", " ", "\n", "العربية", "सेटिंग्स", "設定"};
    char text[256] = "";
    uint8_t choice = take_byte(input);
    for (size_t i = 0, length = 0; i < choice / LABELS % 8U; i++) {
        uint8_t byte = take_byte(input);
        length += (size_t)(byte < 64 ? sprintf(text + length, "%s", words[byte % COUNT(words)])
                                     : sprintf(text + length, "%c", byte));
    }
    if (action == 0) {
        (void)gw_label_set(&s->labels[choice % LABELS], text);
    } else if (action == 1) {
        s->styles[choice % LABELS] = take_style(input);
        (void)gw_label_set_style(&s->labels[choice % LABELS], &s->styles[choice % LABELS]);
    } else if (action == 2) {
        (void)gw_marquee_set(&s->marquee, text);
    } else {
        (void)gw_console_print(&s->console, text);
    }
}

static gw_shape take_shape(fuzz_input *input, uint8_t choice) {
    static gw_point vertices[3]; /* Edited under the figure, which is set straight after. */
    gw_shape shape = {.kind = choice % 7, .filled = choice >= 128, .rect = take_rect(input)};
    for (size_t i = 0; i < COUNT(shape.points); i++) {
        vertices[i] = shape.points[i] = take_point(input);
    }
    shape.thickness = choice / 7 % 8;
    shape.vertices = vertices;
    shape.vertex_count = COUNT(vertices);
    shape.radius = take_coordinate(input);
    shape.start = shape.rect.x;
    shape.sweep = shape.rect.y;
    return shape;
}

static void edit_the_rest(scene *s, uint8_t action, fuzz_input *input) {
    uint8_t choice = take_byte(input);
    if (action == 0) {
        gw_shape shape = take_shape(input, choice);
        gw_figure_set(&s->figure, &shape);
    } else if (action == 1) {
        gw_group_scroll(&s->groups[choice % GROUPS], take_point(input));
    } else if (action == 2) {
        gw_image_set(&s->image, (choice & 1) ? &blot : &stripes, (choice & 2) ? &blot : NULL);
    } else if (action == 3) {
        gw_marquee_tick(&s->marquee, (uint32_t)choice << choice % 32);
    } else if (action == 4) {
        gw_display_set_rotation(&s->display, (gw_rotation)(choice % 4), choice >= 128);
    } else if (action == 5) {
        gw_display_set_shift(&s->display, (int8_t)(choice % 8 - 4), (int8_t)(choice / 32 - 4));
    } else if (action == 6) {
        (void)gw_display_step(&s->display);
    } else {
        (void)gw_display_flush(&s->display);
    }
}

static void check_against_a_fresh_picture(gw_display *display, gw_emulator *emulator) {
    static uint8_t before[128 * 128];
    (void)gw_display_flush(display);
    gw_bitmap glass = gw_emulator_glass(emulator);
    memcpy(before, glass.pixels, gw_bitmap_size(&glass));
    gw_emulator_lose_power(emulator);
    (void)gw_display_restore(display);
    glass = gw_emulator_glass(emulator);
    REQUIRE(gw_emulator_violation(emulator) == NULL);
    REQUIRE(memcmp(before, glass.pixels, gw_bitmap_size(&glass)) == 0);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static const gw_panel *const panels[] = {&gw_panel_ssd1306_128x32, &gw_panel_ssd1309_128x64,
                                             &gw_panel_mi12836do, &gw_panel_ssd1327_128x128};
    fuzz_input input = {data, size};
    uint8_t choice = take_byte(&input);
    const gw_panel *panel = panels[choice % COUNT(panels)];
    gw_emulator *emulator = NULL;
    REQUIRE(gw_emulator_open(&emulator, &(gw_emulator_config){.panel = panel->name}, NULL) ==
            GW_OK);
    size_t bits = gw_panel_bits(panel);
    size_t memory_size = choice >= 128
                             ? GW_DISPLAY_MEMORY(panel->width, panel->height, bits)
                             : GW_DISPLAY_MEMORY_NO_SHADOW(panel->width, panel->height, bits);
    gw_display_config config = {panel, gw_emulator_bus(emulator), malloc(memory_size), memory_size};
    scene s = {0};
    REQUIRE(gw_display_init(&s.display, &config) == GW_OK);
    build(&s);
    for (int step = 0; step < STEPS_MAX && input.size != 0; step++) {
        uint8_t action = take_byte(&input) % 24;
        if (action < 8) {
            edit_tree(&s, action, &input);
        } else if (action < 16) {
            edit_text(&s, action % 4, &input);
        } else {
            edit_the_rest(&s, action % 8, &input);
        }
    }
    check_against_a_fresh_picture(&s.display, emulator);
    gw_emulator_close(emulator);
    free(config.memory);
    return 0;
}
