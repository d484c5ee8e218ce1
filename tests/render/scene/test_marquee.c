#include "tests/render/scene/noise_font.h"
#include "tests/render/scene/stage.h"

#define LONG_TEXT "Welcome to a line that is too long"
#define LONG_HEBREW "שלום עולם שלום עולם שלום עולם"

static const gw_rect box = {10, 13, 90, 16};

static stage scene;
static noise_font font;
static gw_marquee marquee;
static uint8_t memory[GW_LABEL_MEMORY(400)];

static void start(size_t memory_size) {
    noise_font_init(&font, 5, GW_PACKING_PAGES, false);
    stage_open(&scene, &gw_panel_ssd1306_128x64, false, GW_ROTATE_0);
    gw_marquee_init(&marquee, &(gw_marquee_config){&font.font, NULL, box, memory, memory_size,
                                                   .pixels_per_second = 50, .pause_ms = 1000});
    gw_display_add(&scene.display, &marquee.node);
}

static int set_up(void **state) {
    start(sizeof memory);
    return 0;
}

static int tear_down(void **state) {
    stage_close(&scene);
    return 0;
}

static gw_text text_of(const char *string) {
    static uint8_t scratch[GW_TEXT_SCRATCH(400)];
    return (gw_text){
        .string = string, .font = &font.font, .scratch = scratch, .scratch_size = sizeof scratch};
}

static int width_of(const char *string) {
    gw_text text = text_of(string);
    gw_text_metrics metrics;
    assert_ok(gw_text_measure(&text, &metrics));
    return metrics.width;
}

static void expect_at(const char *string, int x) {
    gw_canvas canvas = scene.expected;
    gw_text text = text_of(string);
    text.box = (gw_rect){(int16_t)(box.x + x), box.y, 0, 0};
    gw_canvas_clip(&canvas, box);
    gw_canvas_clip(&canvas, (gw_rect){text.box.x, 0, GW_UNBOUNDED, GW_UNBOUNDED});
    assert_ok(gw_text_draw(&text, &canvas, GW_INK_SET));
}

/* At 50 pixels a second, a pixel takes 20 ms. The clock wraps in the first round. */
static void run_rounds(const char *string, bool right_to_left) {
    const uint32_t epoch = UINT32_MAX - 2000;
    int length = width_of(string) + 32;
    int round_ms = 1000 + 20 * length;
    int before = -1;
    for (int ms = 0; ms < 3 * round_ms; ms += ms % 7 == 0 ? 311 : 13) {
        assert_ok(gw_marquee_set(&marquee, string));
        gw_marquee_tick(&marquee, epoch + (uint32_t)ms);
        int travelled = ms % round_ms < 1000 ? 0 : (ms % round_ms - 1000) / 20;
        int x = right_to_left ? box.width - width_of(string) + travelled : -travelled;
        expect_at(string, x);
        expect_at(string, right_to_left ? x - length : x + length);
        assert_int_equal(stage_check(&scene) == 0, travelled == before);
        before = travelled;
    }
}

static void long_text_runs_left_and_hebrew_runs_right(void **state) {
    run_rounds(LONG_TEXT, false);
    run_rounds(LONG_HEBREW, true);
}

static void text_that_fits_stands_at_its_start(void **state) {
    assert_ok(gw_marquee_set(&marquee, "12:30"));
    gw_marquee_tick(&marquee, 0);
    expect_at("12:30", 0);
    int whole = stage_check(&scene);
    gw_marquee_tick(&marquee, 5000);
    assert_int_equal(stage_flush(&scene), 0);
    assert_ok(gw_marquee_set(&marquee, "12:31"));
    expect_at("12:31", 0);
    assert_in_range(stage_check(&scene), 1, whole / 2);
    assert_ok(gw_marquee_set(&marquee, "אב\nגד"));
    expect_at("אב", box.width - width_of("אב"));
    (void)stage_check(&scene);
    assert_ok(gw_marquee_set(&marquee, NULL));
    (void)stage_check(&scene);
}

static void a_text_that_is_cut_does_not_restart_itself(void **state) {
    stage_close(&scene);
    start(GW_LABEL_MEMORY_EXACT(0, 25));
    assert_status(gw_marquee_set(&marquee, LONG_TEXT), GW_ERR_TRUNCATED);
    gw_marquee_tick(&marquee, 0);
    gw_marquee_tick(&marquee, 1200);
    assert_status(gw_marquee_set(&marquee, LONG_TEXT), GW_ERR_TRUNCATED);
    expect_at(LONG_TEXT, -10);
    (void)stage_check(&scene);
}

static void a_busy_font_is_asked_again_at_the_next_tick(void **state) {
    font.failure = GW_PENDING;
    assert_status(gw_marquee_set(&marquee, LONG_HEBREW), GW_PENDING);
    gw_marquee_tick(&marquee, 0);
    font.failure = GW_OK;
    gw_marquee_tick(&marquee, 100);
    gw_marquee_tick(&marquee, 1200);
    expect_at(LONG_HEBREW, box.width - width_of(LONG_HEBREW) + 5);
    (void)stage_check(&scene);
}

static void a_resize_while_the_font_is_busy_starts_the_round_once(void **state) {
    assert_ok(gw_marquee_set(&marquee, LONG_TEXT));
    font.failure = GW_PENDING;
    gw_node_set_box(&marquee.node, (gw_rect){box.x, box.y, box.width, 8});
    gw_node_set_box(&marquee.node, box);
    font.failure = GW_OK;
    gw_marquee_tick(&marquee, 100);
    gw_marquee_tick(&marquee, 1200);
    expect_at(LONG_TEXT, -5);
    (void)stage_check(&scene);
}

static void a_very_long_hebrew_text_starts_at_its_start(void **state) {
    char string[800];
    for (size_t i = 0; i < 12; i++) {
        memcpy(string + i * (sizeof LONG_HEBREW - 1), LONG_HEBREW, sizeof LONG_HEBREW);
    }
    assert_ok(gw_marquee_set(&marquee, string));
    expect_at(string, box.width - width_of(string));
    (void)stage_check(&scene);
}

static void a_new_font_starts_the_text_again(void **state) {
    gw_pack small;
    gw_pack_open_builtin(&small);
    assert_ok(gw_marquee_set_font(&marquee, &small.font, "en"));
    assert_ok(gw_marquee_set(&marquee, LONG_TEXT));
    gw_marquee_tick(&marquee, 0);
    gw_marquee_tick(&marquee, 4900);
    (void)stage_flush(&scene);
    assert_ok(gw_marquee_set_font(&marquee, &font.font, NULL));
    expect_at(LONG_TEXT, 0);
    (void)stage_check(&scene);
}

#define MARQUEE_TEST(name) cmocka_unit_test_setup_teardown(name, set_up, tear_down)

int main(void) {
    const struct CMUnitTest tests[] = {
        MARQUEE_TEST(long_text_runs_left_and_hebrew_runs_right),
        MARQUEE_TEST(text_that_fits_stands_at_its_start),
        MARQUEE_TEST(a_text_that_is_cut_does_not_restart_itself),
        MARQUEE_TEST(a_new_font_starts_the_text_again),
        MARQUEE_TEST(a_busy_font_is_asked_again_at_the_next_tick),
        MARQUEE_TEST(a_resize_while_the_font_is_busy_starts_the_round_once),
        MARQUEE_TEST(a_very_long_hebrew_text_starts_at_its_start),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
