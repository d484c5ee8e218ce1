/* Any sequence of calls on a scene. What was sent bit by bit must equal a picture sent afresh. */
#include "tests/fuzz/fuzz.h"

#include <glyphwire/hosted/emulator.h>

enum { LABELS = 2, SPANS = 3, GROUPS = 3, NODES = LABELS + GROUPS + 5, STEPS_MAX = 48 };

typedef struct scene {
    gw_display display;
    gw_emulator *emulator;
    gw_label labels[LABELS];
    gw_style styles[LABELS];
    gw_span spans[LABELS][SPANS];
    gw_pack other_font;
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
    (void)gw_pack_open_builtin(&s->other_font);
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

static gw_color color_of(uint8_t choice) {
    return choice < 32 ? 0U : GW_RGB565(choice * 0x9E37UL);
}

static void take_spans(scene *s, size_t label, fuzz_input *input) {
    for (size_t i = 0; i < SPANS; i++) {
        uint8_t range = take_byte(input);
        uint8_t looks = take_byte(input);
        s->spans[label][i] = (gw_span){.start = range % 16U,
                                       .end = range % 16U + range / 16U * 2U,
                                       .font = (looks & 1) != 0 ? &s->other_font.font : NULL,
                                       .inverse = (looks & 2) != 0,
                                       .underline = (looks & 4) != 0,
                                       .color = color_of(looks & 0x78)};
    }
    s->styles[label].spans = s->spans[label];
    s->styles[label].span_count = SPANS;
    (void)gw_label_set_style(&s->labels[label], &s->styles[label]);
}

static void edit_looks(scene *s, uint8_t action, fuzz_input *input) {
    uint8_t choice = take_byte(input);
    if (action == 0) {
        gw_node_set_color(s->nodes[choice % NODES], color_of(choice));
    } else if (action == 1) {
        take_spans(s, choice % LABELS, input);
    } else if (action == 2) {
        (void)gw_label_set_rotation(&s->labels[choice % LABELS], (gw_rotation)(choice / 64));
    } else if (action == 3) {
        gw_display_set_background(&s->display, color_of(choice));
    } else if (action == 4) {
        gw_display_set_inverted(&s->display, choice % 2 != 0);
    } else if (action == 5) {
        (void)(choice % 2 != 0 ? gw_display_sleep : gw_display_wake)(&s->display);
    } else if (action == 6) {
        (void)gw_display_refresh(&s->display, choice % 4);
    } else {
        gw_emulator_fail(s->emulator, choice % 32, choice / 32);
    }
}

/* Large glass would only slow the run, so a piece of it stands in. */
static gw_panel take_panel(uint8_t choice) {
    static const gw_panel *const panels[] = {&gw_panel_ssd1306_128x32,  &gw_panel_ssd1309_128x64,
                                             &gw_panel_mi12836do,       &gw_panel_ssd1327_128x128,
                                             &gw_panel_st7789_135x240,  &gw_panel_st7735_80x160,
                                             &gw_panel_ssd1680_122x250, &gw_panel_ssd1322_256x64};
    gw_panel panel = *panels[choice % COUNT(panels)];
    if (panel.controller->protocol != NULL) {
        panel.width = 75;
        panel.height = 53;
    }
    return panel;
}

static size_t memory_for(const gw_panel *panel, uint8_t choice) {
    size_t bits = gw_panel_bits(panel);
    size_t besides = panel->controller->protocol != NULL && bits != 16 ? GW_PROTOCOL_MEMORY : 0;
    if (choice >= 128) {
        return GW_DISPLAY_MEMORY(panel->width, panel->height, bits) + besides;
    }
    /* In colour, less memory makes narrower pieces. */
    return GW_DISPLAY_MEMORY_NO_SHADOW(bits == 16 && choice >= 64 ? 24 : panel->width,
                                       panel->height, bits) +
           besides;
}

static void check_against_a_fresh_picture(scene *s, const gw_panel *panel) {
    static uint8_t before[3 * 128 * 128];
    size_t size = 3 * (size_t)panel->width * (size_t)panel->height;
    gw_emulator_fail(s->emulator, SIZE_MAX, 0);
    (void)gw_display_wake(&s->display);
    (void)gw_display_flush(&s->display);
    memcpy(before, gw_emulator_rgb(s->emulator), size);
    gw_emulator_lose_power(s->emulator);
    (void)gw_display_restore(&s->display);
    REQUIRE(memcmp(before, gw_emulator_rgb(s->emulator), size) == 0);
    REQUIRE(gw_emulator_violation(s->emulator) == NULL);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    fuzz_input input = {data, size};
    uint8_t choice = take_byte(&input);
    gw_panel panel = take_panel(choice);
    gw_emulator_config board = {.glass = &panel, .polls = choice / 8 % 2};
    scene s = {0};
    REQUIRE(gw_emulator_open(&s.emulator, &board, NULL) == GW_OK);
    size_t memory_size = memory_for(&panel, choice);
    size_t skipped = choice / 16 % 4;
    uint8_t *memory = malloc(skipped + memory_size);
    gw_display_config config = {&panel, gw_emulator_bus(s.emulator), memory + skipped, memory_size};
    REQUIRE(gw_display_init(&s.display, &config) == GW_OK);
    build(&s);
    for (int step = 0; step < STEPS_MAX && input.size != 0; step++) {
        uint8_t action = take_byte(&input) % 32;
        if (action < 8) {
            edit_tree(&s, action, &input);
        } else if (action < 16) {
            edit_text(&s, action % 4, &input);
        } else {
            (action < 24 ? edit_the_rest : edit_looks)(&s, action % 8, &input);
        }
    }
    check_against_a_fresh_picture(&s, &panel);
    gw_emulator_close(s.emulator);
    free(memory);
    return 0;
}
