/*
 * The deepest stack of each kind of call, over scripts, styles and displays, for each kind of font
 * source. It prints `source.call<TAB>bytes`, and stack.py judges that.
 */
#include "tests/firmware/board.h"
#include "tests/firmware/stack_fonts.h"
#include "tests/firmware/wire.h"

#include <string.h>

#define COUNT(array) (sizeof(array) / sizeof((array)[0]))
#define CHARACTERS 80

/* clang-format off */
#define CALLS(X)                                                                                   \
    X(set) X(resize) X(printf) X(message) X(console) X(marquee)                                    \
    X(draw) X(draw_turned) X(measure) X(caret) X(visit) X(no_scratch) X(other) X(shapes)           \
    X(flush) X(flush_turned) X(flush_late) X(flush_full) X(flush_full_turned)
/* clang-format on */
#define AS_CONSTANT(name) CALL_##name,
#define AS_NAME(name) #name,

typedef enum call { CALLS(AS_CONSTANT) CALL_KINDS } call;
static const char *const call_names[] = {CALLS(AS_NAME)};

static uint32_t deepest[CALL_KINDS];
static bool has_failed;

static void note(call kind, uint32_t used, gw_status status) {
    deepest[kind] = used > deepest[kind] ? used : deepest[kind];
    /* A call that gave up early would prove nothing. */
    if (status != GW_OK && status != GW_ERR_NO_GLYPH && status != GW_ERR_TRUNCATED) {
        report("failed", call_names[kind], status, false);
        has_failed = true;
    }
}

#define GAUGE(kind, expression)                                                                    \
    do {                                                                                           \
        board_mark_stack();                                                                        \
        gw_status status_ = (expression);                                                          \
        note(kind, board_stack_used(), status_);                                                   \
    } while (0)

/* The packs hold the words of these lines: Latin, Arabic, Hindi with Arabic, Thai and CJK. */
EMBED(known_lines, "stack.txt");

/* Words that no pack holds, stacked and composed marks, controls, and bytes that are not UTF-8. */
static const char *const strange_lines[] = {
    "لَأَنَّ ﴿بِسْمِ﴾ किताबें ปู่ย่า שָׁלוֹם [a]",
    "e\u0302\u0301q\u0323\u0307\tsoft\u00ADhyphenated\u00ADword \xFF\n\u2067ب\u2069 \U0001F600"};

/* More changes of direction than layout holds without scratch. */
static const char turning_line[] = "aب bت cث dج eح fخ gد hذ iر jز لَا क्षि";

static gw_span spans[] = {{.start = 2, .end = 14, .inverse = true, .underline = true},
                          {.start = 20, .end = 40, .underline = true}};
static const gw_style styles[] = {
    {.language = NULL},
    {.align = GW_ALIGN_CENTER, .vertical_align = GW_ALIGN_END, .max_lines = 2, .ellipsis = true},
    {.spans = spans, .span_count = COUNT(spans), .letter_spacing = 1, .language = "ja"},
    {.scale = 2, .direction = GW_DIRECTION_RTL, .no_wrap = true, .ellipsis = true}};

static const gw_rect box = {1, 3, 62, 60};
static gw_font *font;

/* Text with no scene. */

static gw_status ignore_piece(void *context, const gw_piece *piece) {
    (void)context;
    (void)piece;
    return GW_OK;
}

static void ignore_glyph(gw_shaping *shaping, const gw_glyph *glyph, size_t cluster) {
    (void)shaping;
    (void)glyph;
    (void)cluster;
}

static const gw_canvas *canvas_of(size_t index) {
    static const gw_pixel_format *const formats[] = {&gw_pixels_pages, &gw_pixels_rows,
                                                     &gw_pixels_grey4};
    static uint8_t pixels[GW_ROWS_MEMORY(64, 64, 4)];
    static gw_canvas canvas;
    if (index == COUNT(formats)) {
        return NULL;
    }
    has_failed |= gw_canvas_init(&canvas, formats[index], (gw_rect){0, 0, 64, 64}, pixels,
                                 sizeof pixels) != GW_OK;
    return &canvas;
}

static void gauge_text(const gw_text *text, bool lacks_scratch) {
    gw_text_metrics metrics;
    gw_rect caret;
    size_t offset;
    const gw_canvas *canvas;
    for (size_t i = 0; (canvas = canvas_of(i)) != NULL; i++) {
        GAUGE(lacks_scratch ? CALL_no_scratch : CALL_draw, gw_text_draw(text, canvas, GW_INK_SET));
        GAUGE(lacks_scratch ? CALL_no_scratch : CALL_draw_turned,
              gw_text_draw_turned(text, canvas, GW_INK_SET, (gw_rotation)(GW_ROTATE_90 + i)));
    }
    GAUGE(lacks_scratch ? CALL_no_scratch : CALL_measure, gw_text_measure(text, &metrics));
    GAUGE(lacks_scratch ? CALL_no_scratch : CALL_caret, gw_text_caret(text, 9, &caret));
    GAUGE(lacks_scratch ? CALL_no_scratch : CALL_caret,
          gw_text_offset_at(text, (gw_point){30, 20}, &offset));
    GAUGE(lacks_scratch ? CALL_no_scratch : CALL_visit, gw_text_visit(text, ignore_piece, NULL));
    GAUGE(lacks_scratch ? CALL_no_scratch : CALL_visit, gw_text_prefetch(text));
}

static void gauge_others(const char *string) {
    gw_word word = {.text = string, .length = strcspn(string, " ")};
    gw_shaping shaping = {.emit = ignore_glyph};
    const gw_canvas *canvas = canvas_of(0);
    GAUGE(CALL_other, source_open());
    GAUGE(CALL_other, gw_shape_word(font, &word, &shaping));
    GAUGE(CALL_draw, gw_draw_plain_text(canvas, font, string, (gw_point){0, 3}, GW_INK_SET));
}

/* Scenes. Each node lies in a group in a group. */

typedef struct screen {
    const gw_panel *panel;
    gw_bus bus;
    gw_rotation rotation;
} screen;

static uint32_t bytes_sent;
static const screen screens[] = {
    {&gw_panel_ssd1306_128x64, {&gw_bus_spi4, wire_count, wire_delay, .context = &bytes_sent}, 0},
    {&gw_panel_weo128128a, {&gw_bus_i2c, wire_count, wire_delay, .context = &bytes_sent}, 0},
    {&gw_panel_ssd1306_128x64,
     {&gw_bus_i2c, wire_count, wire_delay, .context = &bytes_sent},
     GW_ROTATE_90},
    {&gw_panel_weo128128a,
     {&gw_bus_spi4, wire_count, wire_delay, .context = &bytes_sent},
     GW_ROTATE_270}};

static struct stage {
    gw_display display;
    gw_group outer, inner;
    uint8_t memory[GW_DISPLAY_MEMORY(128, 128, 4)];
} stages[COUNT(screens)];

static void power_on(void) {
    for (size_t i = 0; i < COUNT(screens); i++) {
        struct stage *stage = &stages[i];
        gw_display_config config = {screens[i].panel, &screens[i].bus, stage->memory,
                                    sizeof stage->memory};
        has_failed |= gw_display_init(&stage->display, &config) != GW_OK;
        gw_display_set_rotation(&stage->display, screens[i].rotation, false);
        gw_group_init(&stage->outer, (gw_rect){0, 0, 64, 64});
        gw_group_init(&stage->inner, (gw_rect){0, 0, 64, 64});
        has_failed |= gw_group_add(&stage->outer, &stage->inner.node) != GW_OK;
        gw_display_add(&stage->display, &stage->outer.node);
    }
}

static void show(const screen *on, gw_node *node) {
    has_failed |= gw_group_add(&stages[on - screens].inner, node) != GW_OK;
}

static void gauge_flush(const screen *on, call upright, call turned) {
    gw_display *display = &stages[on - screens].display;
    GAUGE(on->rotation == GW_ROTATE_0 ? upright : turned, gw_display_flush(display));
}

static uint8_t text_memory[GW_CONSOLE_MEMORY(4, CHARACTERS)];

static void gauge_label(const screen *on, const gw_style *style, const char *string) {
    static gw_label label;
    gw_label_init(&label, font, box, text_memory, sizeof text_memory);
    show(on, &label.node);
    GAUGE(CALL_set, gw_label_set(&label, string));
    GAUGE(CALL_set, gw_label_set_style(&label, style));
    gauge_flush(on, CALL_flush, CALL_flush_turned);
    GAUGE(CALL_resize, (gw_node_set_box(&label.node, (gw_rect){0, 0, 60, 64}), GW_OK));
    GAUGE(CALL_printf, gw_label_printf(&label, "%s %5d", string, 12));
    GAUGE(CALL_printf, gw_label_printf_real(&label, "%s %.2f", string, 13.25));
    source_hold();
    (void)gw_label_set(&label, string);
    source_release();
    gauge_flush(on, CALL_flush_late, CALL_flush_turned);
    GAUGE(CALL_set, gw_label_set_rotation(&label, GW_ROTATE_90));
    gauge_flush(on, CALL_flush_turned, CALL_flush_turned);
    gw_node_remove(&label.node);

    /* The text is cut, and leaves no room for its glyphs. */
    gw_label_init(&label, font, box, text_memory, strlen(string));
    show(on, &label.node);
    (void)gw_label_set_style(&label, style);
    GAUGE(CALL_set, gw_label_set(&label, string));
    gauge_flush(on, CALL_flush_full, CALL_flush_full_turned);
    GAUGE(CALL_set, gw_label_set_rotation(&label, GW_ROTATE_270));
    gauge_flush(on, CALL_flush_full_turned, CALL_flush_full_turned);
    gw_node_remove(&label.node);
}

static void gauge_console(const screen *on, const gw_style *style, const char *string) {
    static gw_console console;
    gw_console_config config = {font, style, {0, 0, 64, 40}, text_memory, sizeof text_memory};
    GAUGE(CALL_console, gw_console_init(&console, &config));
    show(on, &console.node);
    GAUGE(string == turning_line ? CALL_no_scratch : CALL_console,
          gw_console_print(&console, string));
    gauge_flush(on, CALL_flush, CALL_flush_turned);
    gw_node_remove(&console.node);
}

static void gauge_marquee(const screen *on, const char *string) {
    static gw_marquee marquee;
    gw_marquee_init(&marquee,
                    &(gw_marquee_config){font, NULL, box, text_memory, sizeof text_memory, 0, 0});
    show(on, &marquee.node);
    GAUGE(CALL_marquee, gw_marquee_set(&marquee, string));
    source_hold();
    (void)gw_marquee_set_font(&marquee, font, NULL);
    source_release();
    gauge_flush(on, CALL_flush_late, CALL_flush_turned);
    source_hold();
    (void)gw_marquee_set_font(&marquee, font, NULL);
    source_release();
    GAUGE(CALL_marquee, (gw_marquee_tick(&marquee, 0), GW_OK));
    GAUGE(CALL_marquee, gw_marquee_set(&marquee, string));
    GAUGE(CALL_marquee, (gw_marquee_tick(&marquee, 0), GW_OK));
    GAUGE(CALL_marquee, (gw_marquee_tick(&marquee, 900), GW_OK));
    gauge_flush(on, CALL_flush, CALL_flush_turned);
    gw_node_remove(&marquee.node);
}

static void gauge_string(const char *string) {
    static uint8_t scratch[GW_TEXT_SCRATCH(CHARACTERS)];
    gauge_others(string);
    for (const gw_style *style = styles; style != styles + COUNT(styles); style++) {
        gw_text text = {string, NULL, font, style, box, NULL, 0};
        gauge_text(&text, string == turning_line);
        if (string == turning_line) {
            text.scratch = scratch;
            text.scratch_size = sizeof scratch;
            gauge_text(&text, false);
        }
        for (const screen *on = screens; on != screens + COUNT(screens); on++) {
            gauge_label(on, style, string);
        }
        gauge_console(&screens[style - styles], style, string);
        gauge_marquee(&screens[style - styles], string);
    }
}

/* The known lines again, as a compressed string table. */
EMBED(messages, "stack.gws");
#define FINGERPRINT 0x86BFB62CUL /* Of its ids, so it changes with the number of lines. */

static void gauge_message(unsigned id) {
    static gw_catalog catalog;
    static gw_label label;
    GAUGE(CALL_other,
          gw_catalog_open_ids(&catalog, messages, EMBEDDED_SIZE(messages), FINGERPRINT));
    GAUGE(CALL_other, gw_catalog_set_language(&catalog, "hi-IN"));
    for (const gw_style *style = styles; style != styles + COUNT(styles); style++) {
        gw_label_init(&label, font, box, text_memory, sizeof text_memory);
        (void)gw_label_set_style(&label, style);
        GAUGE(CALL_message, gw_label_set_message(&label, &catalog, id, 1));
    }
}

static void gauge_strings(void) {
    unsigned id = 0;
    for (const uint8_t *at = known_lines; at != known_lines_end;) {
        char line[4 * CHARACTERS] = "";
        size_t length = strcspn((const char *)at, "\n");
        gauge_string(memcpy(line, at, length));
        gauge_message(id++);
        at += length + 1;
    }
    for (size_t i = 0; i < COUNT(strange_lines); i++) {
        gauge_string(strange_lines[i]);
    }
    gauge_string(turning_line);
}

static void gauge_shape(const gw_shape *shape) {
    static gw_figure figure;
    gw_shape other = *shape;
    other.radius--;
    other.points[1].x--;
    const gw_canvas *canvas;
    for (size_t i = 0; (canvas = canvas_of(i)) != NULL; i++) {
        GAUGE(CALL_shapes, (gw_draw_shape(canvas, shape, GW_INK_INVERT), GW_OK));
    }
    for (const screen *on = screens; on != screens + COUNT(screens); on++) {
        gw_figure_init(&figure, shape, GW_INK_INVERT);
        show(on, &figure.node);
        gauge_flush(on, CALL_flush, CALL_flush_turned);
        GAUGE(CALL_shapes, (gw_figure_set(&figure, &other), GW_OK));
        gw_node_remove(&figure.node);
    }
}

static void gauge_shapes(void) {
    static const gw_point zigzag[] = {{2, 2}, {60, 9}, {5, 50}, {40, 1}};
    gw_shape shape = {.points = {{30, 30}, {60, 9}, {5, 50}},
                      .rect = box,
                      .radius = 20,
                      .start = 30,
                      .sweep = 250,
                      .vertices = zigzag,
                      .vertex_count = COUNT(zigzag)};
    for (shape.kind = 0; shape.kind <= GW_SHAPE_POLYLINE; shape.kind++) {
        for (int look = 0; look < 3; look++) {
            shape.filled = look == 0;
            shape.thickness = look == 2 ? 5 : 1;
            gauge_shape(&shape);
        }
    }
}

static void report_all(const char *source) {
    for (size_t i = 0; i < CALL_KINDS; i++) {
        if (deepest[i] != 0) {
            report(source, call_names[i], deepest[i], false);
        }
        deepest[i] = 0;
    }
}

bool firmware_main(void) {
    static const char *const names[SOURCE_KINDS] = {"in_place", "chain", "compressed",
                                                    "flash",    "chip",  "chain_of_all"};
    power_on();
    gauge_shapes();
    report_all("no_font");
    for (source_kind kind = IN_PLACE; kind < SOURCE_KINDS; kind++) {
        for (size_t variant = 0; variant < source_variants(kind); variant++) {
            spans[1].font = font = source_choose(kind, variant);
            gauge_strings();
        }
        report_all(names[kind]);
    }
    return !has_failed;
}
