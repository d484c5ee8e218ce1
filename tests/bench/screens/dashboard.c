/* The README's example, and a dashboard of four values and a bar: in a scene (G) and drawn (L). */
#include "tests/bench/screens/stage.h"

static size_t start_hello(void) {
    static uint8_t memory[GW_LABEL_MEMORY(20)];
    static gw_label label;
    size_t ram = power_on();
    gw_pack_open_builtin(&pack);
    gw_label_init(&label, &pack.font, gw_display_bounds(&display), memory, sizeof memory);
    gw_display_add(&display, &label.node);
    gw_label_set(&label, "Hello, world!");
    return ram + sizeof memory + sizeof label;
}

const screen hello = {"hello", 0, start_hello, NULL, flush};

static struct {
    char big[8], values[3][12];
    int16_t bar;
} readings;

/* With no division, so that none is linked for the application's sake. Returns the end. */
static char *put_number(char *out, int number, const char *unit) {
    static const int tens[] = {1000, 100, 10, 1};
    bool has_begun = false;
    for (int i = 0; i < 4; i++) {
        char digit = '0';
        for (; number >= tens[i]; number -= tens[i]) {
            digit++;
        }
        has_begun |= digit != '0' || i == 3;
        if (has_begun) {
            *out++ = digit;
        }
    }
    while ((*out = *unit++) != '\0') {
        out++;
    }
    return out;
}

static void read_all(int frame) {
    put_number(put_number(readings.big, 5 + (frame * 5 >> 3 & 63), "."), frame * 3 & 7, "");
    put_number(readings.values[0], 700 + (frame * 173 & 1023), " rpm");
    put_number(readings.values[1], 3 + (frame * 37 & 255), " W");
    put_number(readings.values[2], frame * 7 & 63, " %");
    readings.bar = (int16_t)(frame * 2 & 127);
}

static void read_one(int frame) {
    read_all(45);
    put_number(readings.values[1], 3 + (frame * 37 & 255), " W");
}

static const uint8_t drop_bits[32] = {
    0x80, 0x01, 0x80, 0x01, 0xC0, 0x03, 0x60, 0x06, 0x20, 0x04, 0x30, 0x0C, 0x18, 0x18, 0x08, 0x10,
    0x0C, 0x30, 0x04, 0x20, 0x14, 0x20, 0x14, 0x20, 0x2C, 0x30, 0xD8, 0x18, 0x30, 0x0C, 0xE0, 0x07};
static const gw_bitmap drop = {drop_bits, 16, 16, GW_PACKING_XBM};
static const gw_shape bar_frame = {GW_SHAPE_RECT, .rect = {0, 55, 128, 8}};

static struct {
    TEXT(12) title, caption;
    TEXT(5) big;
    TEXT(8) values[3];
    gw_image icon;
    gw_figure frame;
    gw_node bar;
} scene;

static size_t start_scene(void) {
    size_t ram = power_on();
    font_small_open(&pack);
    font_big_open(&big_pack);
    gw_label_set_style(PLACE(scene.title, pack, "Boiler room", 0, 1, 128, 12), &centred);
    PLACE(scene.caption, pack, "Flow, l/min", 1, 41, 70, 12);
    gw_label_set_style(PLACE(scene.big, big_pack, "", 16, 13, 60, 28), &at_end);
    for (int i = 0; i < 3; i++) {
        gw_label_set_style(PLACE(scene.values[i], pack, "", 76, 15 + 13 * i, 52, 12), &at_end);
    }
    gw_image_init(&scene.icon, &drop, NULL, (gw_point){0, 19});
    gw_figure_init(&scene.frame, &bar_frame, GW_INK_SET);
    gw_fill_init(&scene.bar, (gw_rect){2, 57, 0, 4}, GW_INK_SET);
    gw_display_add(&display, &scene.icon.node);
    gw_display_add(&display, &scene.frame.node);
    gw_display_add(&display, &scene.bar);
    return ram + sizeof scene + sizeof big_pack;
}

static unsigned show_scene(void) {
    unsigned status = gw_label_set(&scene.big.label, readings.big);
    for (int i = 0; i < 3; i++) {
        status |= gw_label_set(&scene.values[i].label, readings.values[i]);
    }
    gw_node_set_box(&scene.bar, (gw_rect){2, 57, readings.bar, 4});
    return status | flush();
}

const screen dashboard = {"G", 1823620030U, start_scene, read_all, show_scene};
const screen dashboard_one = {"G.one", 307112133U, start_scene, read_one, show_scene};

static size_t start_drawn(void) {
    font_small_open(&pack);
    font_big_open(&big_pack);
    return power_on_with_frame() + sizeof big_pack;
}

static unsigned show_drawn(void) {
    wipe();
    unsigned status = DRAW(pack, &centred, "Boiler room", 0, 1, 128, 12);
    status |= DRAW(pack, NULL, "Flow, l/min", 1, 41, 70, 12);
    status |= DRAW(big_pack, &at_end, readings.big, 16, 13, 60, 28);
    for (int i = 0; i < 3; i++) {
        status |= DRAW(pack, &at_end, readings.values[i], 76, 15 + 13 * i, 52, 12);
    }
    gw_draw_bitmap(&canvas, &drop, (gw_point){0, 19}, GW_INK_SET);
    gw_draw_shape(&canvas, &bar_frame, GW_INK_SET);
    gw_draw_fill(&canvas, (gw_rect){2, 57, readings.bar, 4}, GW_INK_SET);
    return status | present();
}

const screen drawn_dashboard = {"L", 1823620030U, start_drawn, read_all, show_drawn};
