/* Shapes, in a frame and in a scene (M), and a picture (O). */
#include "tests/bench/screens/stage.h"

/* In 1024ths, after Bhaskara. */
static int sine(int degrees) {
    int part = degrees % 180 * (180 - degrees % 180);
    int size = 4096 * part / (40500 - part);
    return degrees % 360 < 180 ? size : -size;
}

static uint8_t samples[128];
static gw_custom plot;

static void take_samples(int frame) {
    for (int x = 0; x < 128; x++) {
        int time = x + frame;
        int noise = (int)((uint32_t)time * 2654435761U >> 30);
        samples[x] =
            (uint8_t)(32 + sine(time * 5) * 20 / 1024 + sine(time * 23) * 6 / 1024 + noise);
    }
}

static gw_status paint_chart(void *context, gw_canvas *on) {
    (void)context;
    gw_shape segment = {.kind = GW_SHAPE_LINE};
    for (int x = 0; x < 127; x++) {
        segment.points[0] = (gw_point){(int16_t)x, samples[x]};
        segment.points[1] = (gw_point){(int16_t)(x + 1), samples[x + 1]};
        gw_draw_shape(on, &segment, GW_INK_SET);
    }
    return GW_OK;
}

static unsigned draw_chart(void) {
    wipe();
    paint_chart(NULL, &canvas);
    return present();
}

static size_t start_plot(void) {
    size_t ram = power_on();
    gw_custom_init(&plot, WHOLE_SCREEN, paint_chart, NULL);
    gw_display_add(&display, &plot.node);
    return ram + sizeof plot;
}

static unsigned show_plot(void) {
    gw_node_invalidate(&plot.node, WHOLE_SCREEN);
    return flush();
}

const screen chart = {"M.chart", 50572381U, power_on_with_frame, take_samples, draw_chart};
const screen chart_scene = {"M.chart.scene", 50572381U, start_plot, take_samples, show_plot};

static gw_shape shapes[4];
static gw_figure figures[4];

static void shape_gauge(int frame) {
    int16_t sweep = (int16_t)(20 + 4 * frame);
    gw_point tip = {(int16_t)(64 + 22 * sine(135 + sweep + 90) / 1024),
                    (int16_t)(32 + 22 * sine(135 + sweep) / 1024)};
    shapes[0] = (gw_shape){GW_SHAPE_CIRCLE, false, {{64, 32}}, .radius = 30};
    shapes[1] =
        (gw_shape){GW_SHAPE_ARC, false, {{64, 32}}, .radius = 26, .start = 135, .sweep = sweep};
    shapes[2] = (gw_shape){GW_SHAPE_LINE, .points = {{64, 32}, tip}};
    shapes[3] = (gw_shape){GW_SHAPE_CIRCLE, true, {{64, 32}}, .radius = 3};
}

static void shape_solids(int frame) {
    shapes[0] = (gw_shape){GW_SHAPE_CIRCLE, true, {{(int16_t)(16 + frame), 17}}, .radius = 14};
    shapes[1] = (gw_shape){GW_SHAPE_CIRCLE, true, {{110, 17}}, .radius = (int16_t)(6 + frame % 9)};
    shapes[2] =
        (gw_shape){GW_SHAPE_RECT, true, .rect = {2, 35, (int16_t)(40 + frame), 12}, .radius = 4};
    shapes[3] =
        (gw_shape){GW_SHAPE_RECT, true, .rect = {(int16_t)(70 - frame), 49, 50, 14}, .radius = 5};
}

static unsigned draw_shapes(void) {
    wipe();
    for (int i = 0; i < 4; i++) {
        gw_draw_shape(&canvas, &shapes[i], GW_INK_SET);
    }
    return present();
}

static size_t start_figures(void) {
    size_t ram = power_on();
    for (int i = 0; i < 4; i++) {
        gw_figure_init(&figures[i], &(gw_shape){0}, GW_INK_SET);
        gw_display_add(&display, &figures[i].node);
    }
    return ram + sizeof figures;
}

static unsigned show_figures(void) {
    for (int i = 0; i < 4; i++) {
        gw_figure_set(&figures[i], &shapes[i]);
    }
    return flush();
}

const screen gauge = {"M.gauge", 2586760180U, power_on_with_frame, shape_gauge, draw_shapes};
const screen gauge_scene = {"M.gauge.scene", 2586760180U, start_figures, shape_gauge, show_figures};
const screen solids = {"M.solid", 3330813143U, power_on_with_frame, shape_solids, draw_shapes};
const screen solids_scene = {"M.solid.scene", 3330813143U, start_figures, shape_solids,
                             show_figures};

static uint8_t art[64 * 8];

static void make_art(int frame) {
    for (int i = 0; i < 64 * 8; i++) {
        art[i] = (uint8_t)(((i / 8 + frame) & 8) != 0 ? 0x0F << (i / 8 & 3) : 0x81 | i);
    }
}

static unsigned draw_art(void) {
    wipe();
    gw_draw_bitmap(&canvas, &(gw_bitmap){art, 64, 64, GW_PACKING_XBM}, (gw_point){32, 0},
                   GW_INK_SET);
    return present();
}

const screen picture = {"O.xbm", 4224085974U, power_on_with_frame, make_art, draw_art};
