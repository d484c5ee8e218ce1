/* A dashboard and a page of text on a 240x240 ST7789, with no frame buffer. */
#include "tests/firmware/board.h"
#include "tests/firmware/wire.h"

#include <glyphwire/glyphwire.h>

#define SIDE 240
#define FRAMES 12

/* What `glyphwire pack` generates for the benchmark: Noto Sans, the first two anti-aliased. */
gw_status font_smooth_open(gw_pack *pack);
gw_status font_digits_open(gw_pack *pack);
gw_status font_crisp_open(gw_pack *pack);

static gw_display display;
static gw_pack pack, digits;
static uint32_t sent;

typedef struct color_screen {
    const char *name;
    void (*start)(void);
    void (*change)(int frame);
    bool has_dma;
} color_screen;

static void place(gw_label *label, gw_font *font, gw_rect box, void *memory, size_t size) {
    gw_label_init(label, font, box, memory, size);
    gw_display_add(&display, &label->node);
}

/* The dashboard: a title bar, a dial round a large number, and three cards with a bar each. */

enum { TITLE, NUMBER, FIRST_CARD, TEXTS = FIRST_CARD + 3 };

static struct {
    gw_node title_bar, bars[3];
    gw_figure track, dial, cards[3];
    gw_label labels[TEXTS];
    uint8_t memory[TEXTS][GW_LABEL_MEMORY(16)];
} board;

static gw_shape dial_of(int sweep) {
    return (gw_shape){GW_SHAPE_ARC, .points = {{120, 106}},  .radius = 68,
                      .start = 135, .sweep = (int16_t)sweep, .thickness = 10};
}

static void add_figure(gw_figure *figure, gw_shape shape, gw_color color) {
    gw_figure_init(figure, &shape, GW_INK_SET);
    gw_node_set_color(&figure->node, color);
    gw_display_add(&display, &figure->node);
}

static void add_fill(gw_node *node, gw_rect box, gw_color color) {
    gw_fill_init(node, box, GW_INK_SET);
    gw_node_set_color(node, color);
    gw_display_add(&display, node);
}

static void add_text(int index, gw_font *font, gw_rect box, const char *string) {
    static const gw_style centred = {.align = GW_ALIGN_CENTER};
    place(&board.labels[index], font, box, board.memory[index], sizeof board.memory[index]);
    gw_label_set_style(&board.labels[index], &centred);
    gw_label_set(&board.labels[index], string);
}

static void start_dashboard(void) {
    static const char *const readings[] = {"Flow\n14 l/m", "Pump\n870 W", "Tank\n62 %"};
    font_smooth_open(&pack);
    font_digits_open(&digits);
    add_fill(&board.title_bar, (gw_rect){0, 0, SIDE, 28}, GW_RGB(32, 64, 128));
    add_text(TITLE, &pack.font, (gw_rect){0, 3, SIDE, 24}, "Boiler room");
    add_figure(&board.track, dial_of(270), GW_RGB(48, 56, 72));
    add_figure(&board.dial, dial_of(190), GW_RGB(255, 160, 0));
    add_text(NUMBER, &digits.font, (gw_rect){65, 76, 110, 60}, "64.0");
    for (int i = 0; i < 3; i++) {
        int16_t x = (int16_t)(4 + 79 * i);
        add_figure(&board.cards[i],
                   (gw_shape){GW_SHAPE_RECT, true, .rect = {x, 174, 74, 62}, .radius = 8},
                   GW_RGB(40, 48, 64));
        add_text(FIRST_CARD + i, &pack.font, (gw_rect){x, 177, 74, 46}, readings[i]);
        add_fill(&board.bars[i], (gw_rect){(int16_t)(x + 7), 226, (int16_t)(20 + 15 * i), 4},
                 GW_RGB(0, 200, 120));
    }
}

static void change_digit(int frame) {
    char number[] = "64.0";
    number[3] = (char)('0' + (frame & 7));
    gw_label_set(&board.labels[NUMBER], number);
}

static void redraw_all(int frame) {
    change_digit(frame);
    gw_display_invalidate(&display, gw_display_bounds(&display));
}

/* The page: one label of the whole screen, which gets new text each frame. */

static gw_label page;

static void start_page(void) {
    static uint8_t memory[GW_LABEL_MEMORY(330)];
    place(&page, &pack.font, gw_display_bounds(&display), memory, sizeof memory);
    gw_node_set_color(&page.node, GW_RGB(255, 240, 200));
}

static void start_smooth_page(void) {
    font_smooth_open(&pack);
    start_page();
}

static void start_crisp_page(void) {
    font_crisp_open(&pack);
    start_page();
}

static void turn_page(int frame) {
    static const char *const pages[] = {
        "The water filter needs to be replaced soon. Open the side cover, turn the cartridge left "
        "and pull it out with care. Rinse the new one under a tap for a minute, push it in until "
        "it "
        "clicks, and close the cover. Then hold both keys down for three seconds to reset the "
        "counter.",
        "A new update is ready to install. Keep the unit on its charger and do not switch it off "
        "until the light turns green. This takes about ten minutes. Your settings and saved "
        "readings stay as they are, but the clock may have to be set again when the unit has "
        "restarted."};
    gw_label_set(&page, pages[frame & 1]);
    gw_display_invalidate(&display, gw_display_bounds(&display));
}

/* A transfer that has ended by the time that it is asked about. */
static gw_status start_dma(void *context, const gw_transfer *transfer) {
    (void)wire_count(context, transfer);
    return GW_PENDING;
}

static gw_status poll_dma(void *context) {
    (void)context;
    return GW_OK;
}

static bool count(const color_screen *screen) {
    static uint8_t memory[GW_DISPLAY_MEMORY_NO_SHADOW(SIDE, SIDE, 16)];
    static const gw_bus buses[] = {
        {&gw_bus_spi4, wire_count, wire_delay, .context = &sent},
        {&gw_bus_spi4, start_dma, wire_delay, poll_dma, .context = &sent}};
    unsigned failures = gw_display_init(&display, &(gw_display_config){&gw_panel_st7789_240x240,
                                                                       &buses[screen->has_dma],
                                                                       memory, sizeof memory});
    gw_display_set_background(&display, GW_RGB(16, 20, 32));
    screen->start();
    screen->change(0);
    failures |= gw_display_flush(&display);
    uint32_t instructions = 0;
    sent = 0;
    board_mark_stack();
    for (int frame = 1; frame <= FRAMES; frame++) {
        board_start_counting();
        screen->change(frame);
        failures |= gw_display_flush(&display);
        instructions += board_stop_counting();
    }
    report(screen->name, "stack", board_stack_used(), false);
    report(screen->name, "instructions", instructions / FRAMES, false);
    report(screen->name, "spi", sent / FRAMES, false);
    report(screen->name, "ram", sizeof display + sizeof memory, false);
    return failures == 0;
}

bool firmware_main(void) {
    static const color_screen screens[] = {
        {"color.digit", start_dashboard, change_digit, false},
        {"color.dashboard", start_dashboard, redraw_all, false},
        {"color.dashboard.dma", start_dashboard, redraw_all, true},
        {"color.page", start_smooth_page, turn_page, false},
        {"color.page.dma", start_smooth_page, turn_page, true},
        {"color.page.crisp", start_crisp_page, turn_page, false}};
    bool is_right = true;
    for (size_t i = 0; i < sizeof screens / sizeof *screens; i++) {
        is_right &= count(&screens[i]);
    }
    return is_right;
}
