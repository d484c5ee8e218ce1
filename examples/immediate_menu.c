/*
 * An immediate-mode menu, as a toolkit would build it: no nodes, and every frame is drawn afresh
 * into its own buffer. The display compares frames, so a tick in a box still costs a few bytes.
 */
#include "board.h"

#include <glyphwire/canvas.h>
#include <glyphwire/pack.h>
#include <glyphwire/present.h>
#include <glyphwire/text.h>

enum { WIDTH = 128, HEIGHT = 64, ROW_HEIGHT = 14, MARGIN = 3 };

/* The toolkit */

typedef struct menu {
    gw_canvas canvas;
    gw_font *font;
    button pressed;
    int focus;
    int rows;     /* Drawn so far in this frame. */
    gw_rect area; /* Of the row being drawn. */
    gw_ink ink;   /* That shows on it. */
} menu;

static void draw_text(const menu *m, const char *string, gw_align align) {
    gw_style style = {.align = (uint8_t)align, .vertical_align = GW_ALIGN_CENTER, .no_wrap = true};
    gw_rect box = {MARGIN, m->area.y, WIDTH - 2 * MARGIN, ROW_HEIGHT};
    gw_text_draw(&(gw_text){.string = string, .font = m->font, .style = &style, .box = box},
                 &m->canvas, m->ink);
}

/* Starts a row, and returns whether it was chosen. */
static bool row(menu *m, const char *title) {
    bool focused = m->rows == m->focus;
    m->area = (gw_rect){0, (int16_t)(m->rows++ * ROW_HEIGHT), WIDTH, ROW_HEIGHT};
    m->ink = focused ? GW_INK_CLEAR : GW_INK_SET;
    gw_draw_fill(&m->canvas, m->area, focused ? GW_INK_SET : GW_INK_CLEAR);
    draw_text(m, title, GW_ALIGN_START);
    return focused && m->pressed == BUTTON_SELECT;
}

static void toggle(menu *m, const char *title, bool *on) {
    *on ^= row(m, title);
    draw_text(m, *on ? "[x]" : "[ ]", GW_ALIGN_END);
}

static void level(menu *m, const char *title, int *bars) {
    if (row(m, title)) {
        *bars = *bars % 5 + 1;
    }
    for (int i = 0; i < *bars; i++) {
        gw_rect bar = {(int16_t)(100 + 5 * i), (int16_t)(m->area.y + 10 - 2 * i), 4,
                       (int16_t)(2 + 2 * i)};
        gw_draw_fill(&m->canvas, bar, m->ink);
    }
}

/* The application */

static gw_status frame(menu *m, gw_display *display) {
    static bool radio = true, lock;
    static int volume = 3;

    if (m->pressed == BUTTON_NEXT) {
        m->focus = (m->focus + 1) % m->rows;
    }
    m->rows = 0;
    toggle(m, "Radio", &radio);
    toggle(m, "Key lock", &lock);
    level(m, "Volume", &volume);
    return gw_display_present(display, &m->canvas, gw_display_bounds(display));
}

int main(int argc, char **argv) {
    static uint8_t memory[GW_DISPLAY_MEMORY(WIDTH, HEIGHT, 1)];
    static uint8_t pixels[GW_PAGES_MEMORY(WIDTH, HEIGHT)];
    const gw_panel *panel = &gw_panel_sh1106_128x64;
    gw_display_config config = {panel, board_start(panel, argc, argv), memory, sizeof memory};
    gw_display display;
    gw_pack pack;
    menu m = {.font = &pack.font};

    gw_pack_open_builtin(&pack);
    gw_canvas_init(&m.canvas, &gw_pixels_pages, (gw_rect){0, 0, WIDTH, HEIGHT}, pixels,
                   sizeof pixels);
    gw_status status = gw_display_init(&display, &config);
    if (status == GW_OK) {
        status = frame(&m, &display);
    }
    while (status == GW_OK && (m.pressed = board_wait_for_button()) != BUTTON_NONE) {
        status = frame(&m, &display);
    }
    return board_finish(status);
}
