/* A thermostat on a 240x240 colour panel, with no frame buffer. Each press turns it up. */
#include "../board.h"

#include "dashboard_digits.h"
#include "dashboard_text.h"

#include <glyphwire/glyphwire.h>

#define SIDE 240
#define CARDS 3
#define WARM GW_RGB(255, 160, 0)

typedef struct caption {
    gw_label label;
    uint8_t memory[GW_LABEL_MEMORY(16)];
} caption;

static gw_display display;
static gw_pack text, digits;
static caption title, reading, captions[CARDS];
static gw_node title_bar;
static gw_figure track, dial, cards[CARDS];

static void add(gw_node *node, gw_color color) {
    gw_node_set_color(node, color);
    gw_display_add(&display, node);
}

static void add_caption(caption *self, gw_pack *pack, gw_rect box, const char *string) {
    static const gw_style centred = {.align = GW_ALIGN_CENTER, .vertical_align = GW_ALIGN_CENTER};
    gw_label_init(&self->label, &pack->font, box, self->memory, sizeof self->memory);
    gw_label_set_style(&self->label, &centred);
    gw_label_set(&self->label, string);
    gw_display_add(&display, &self->label.node);
}

static gw_shape arc_of(int16_t sweep) {
    return (gw_shape){.kind = GW_SHAPE_ARC,
                      .points = {{120, 108}},
                      .radius = 68,
                      .start = 135,
                      .sweep = sweep,
                      .thickness = 9};
}

static void build_scene(void) {
    static const char *const names[CARDS] = {"नमी\n48%", "พัดลม\n2", "الطاقة\n870"};
    static const gw_color colors[CARDS] = {GW_RGB(24, 96, 160), GW_RGB(16, 120, 88),
                                           GW_RGB(144, 56, 104)};
    gw_display_set_background(&display, GW_RGB(16, 20, 32));
    gw_fill_init(&title_bar, (gw_rect){0, 0, SIDE, 30}, GW_INK_SET);
    add(&title_bar, GW_RGB(40, 52, 80));
    add_caption(&title, &text, title_bar.box, "Küche");

    gw_shape whole = arc_of(270);
    gw_figure_init(&track, &whole, GW_INK_SET);
    gw_figure_init(&dial, &whole, GW_INK_SET);
    add(&track.node, GW_RGB(40, 52, 80));
    add(&dial.node, WARM);
    add_caption(&reading, &digits, (gw_rect){64, 78, 116, 58}, "");
    gw_node_set_color(&reading.label.node, WARM);

    for (int i = 0; i < CARDS; i++) {
        gw_rect box = {(int16_t)(4 + 79 * i), 176, 74, 60};
        gw_box_figure_init(&cards[i], &(gw_shape){.filled = true, .rect = box, .radius = 8},
                           GW_INK_SET);
        add(&cards[i].node, colors[i]);
        add_caption(&captions[i], &text, box, names[i]);
    }
}

/* Only the digits that differ, and the end of the arc, are sent. */
static gw_status show_temperature(int tenths) {
    gw_shape arc = arc_of((int16_t)(tenths * 270 / 300));
    gw_figure_set(&dial, &arc);
    gw_label_printf(&reading.label, "%d.%d°", tenths / 10, tenths % 10);
    return gw_display_flush(&display);
}

int main(int argc, char **argv) {
    static uint8_t ram[GW_DISPLAY_MEMORY_NO_SHADOW(SIDE, SIDE, 16)];
    const gw_display_config config = {.panel = &gw_panel_st7789_240x240,
                                      .bus = board_start(&gw_panel_st7789_240x240, argc, argv),
                                      .memory = ram,
                                      .memory_size = sizeof ram};
    gw_display_init(&display, &config);
    dashboard_text_open(&text);
    dashboard_digits_open(&digits);
    build_scene();
    int tenths = 215;
    gw_status status = show_temperature(tenths);
    while (status == GW_OK && tenths < 300 && board_wait_for_button() != BUTTON_NONE) {
        status = show_temperature(tenths += 5);
    }
    return board_finish(status);
}
