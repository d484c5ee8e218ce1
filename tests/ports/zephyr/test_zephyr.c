#include "tests/ports/zephyr/stand_in.h"
#include "tests/support/test.h"

#include <glyphwire/ports/zephyr.h>

#include <errno.h>

int example_main(void);

enum { PAGES = SCREEN_INFO_MONO_VTILED, HIGH_FIRST = SCREEN_INFO_MONO_MSB_FIRST };

static const struct display_capabilities oled = {128, 64, PAGES, PIXEL_FORMAT_MONO01};

static gw_zephyr_port port;
static uint8_t *memory;
static uint32_t picture[MOST_SIDE][MOST_SIDE]; /* As content sees it, in 0xRRGGBB of light. */
static uint64_t seed;

static bool is_paper(void) {
    return (stand_in.capabilities.screen_info & SCREEN_INFO_EPD) != 0;
}

static int bits(void) {
    enum display_pixel_format format = stand_in.capabilities.current_pixel_format;
    bool is_mono = format == PIXEL_FORMAT_MONO01 || format == PIXEL_FORMAT_MONO10;
    return is_mono ? 1 : format == PIXEL_FORMAT_L_8 ? 4 : 16;
}

static gw_status paint(void *context, gw_canvas *strip) {
    for (int32_t y = strip->clip.top; y < strip->clip.bottom; y++) {
        for (int32_t x = strip->clip.left; x < strip->clip.right; x++) {
            uint32_t rgb = picture[y][x];
            gw_canvas_set_color(strip, GW_RGB(rgb >> 16, rgb >> 8, rgb));
            gw_draw_fill(strip, (gw_rect){(int16_t)x, (int16_t)y, 1, 1},
                         bits() == 16 ? GW_INK_SET : GW_INK_GREY(rgb));
        }
    }
    return GW_OK;
}

static void plug_in(struct display_capabilities capabilities) {
    stand_in = (stand_in_state){.capabilities = capabilities, .level = -1};
    memset(stand_in.glass, 0x5A, sizeof stand_in.glass);
    memset(picture, 0, sizeof picture);
}

/* In exactly the memory that the macro gives, at an odd address. */
static void start(struct display_capabilities capabilities) {
    plug_in(capabilities);
    size_t size = GW_ZEPHYR_MEMORY(capabilities.x_resolution, capabilities.y_resolution, bits());
    free(memory);
    memory = malloc(size + 1);
    assert_ok(gw_zephyr_open(&port, &chosen_display, memory + 1, size));
    gw_display_set_painter(&port.display, paint, NULL);
}

static void scribble(gw_rect area) {
    for (int y = area.y; y < area.y + area.height; y++) {
        for (int x = area.x; x < area.x + area.width; x++) {
            uint32_t noise = random_next(&seed);
            picture[y][x] = bits() == 1   ? (noise & 1) * 0xFFFFFF
                            : bits() == 4 ? (noise & 15) * 0x111111
                                          : noise & 0xF8FCF8;
        }
    }
    gw_display_invalidate(&port.display, area);
}

static void assert_glass(gw_rotation rotation) {
    gw_rect bounds = gw_display_bounds(&port.display);
    uint32_t mask = bits() == 16 ? 0xF8FCF8 : 0xFFFFFF;
    for (int y = 0; y < bounds.height; y++) {
        for (int x = 0; x < bounds.width; x++) {
            int back_x = bounds.width - 1 - x;
            int back_y = bounds.height - 1 - y;
            const int at[4][2] = {{x, y}, {back_y, x}, {back_x, back_y}, {y, back_x}};
            assert_int_equal(stand_in.glass[at[rotation][1]][at[rotation][0]] & mask,
                             is_paper() ? picture[y][x] ^ mask : picture[y][x]);
        }
    }
    assert_true(stand_in.is_lit);
}

static void every_format_shows_random_edits_in_every_rotation(void **state) {
    const struct display_capabilities devices[] = {
        oled,
        {84, 48, PAGES, PIXEL_FORMAT_MONO10},
        {150, 122, PAGES | HIGH_FIRST | SCREEN_INFO_EPD, PIXEL_FORMAT_MONO10},
        {144, 67, SCREEN_INFO_X_ALIGNMENT_WIDTH, PIXEL_FORMAT_MONO01},
        {104, 50, HIGH_FIRST | SCREEN_INFO_EPD | SCREEN_INFO_DOUBLE_BUFFER, PIXEL_FORMAT_MONO01},
        {96, 96, 0, PIXEL_FORMAT_L_8},
        {135, 83, 0, PIXEL_FORMAT_RGB_565},
        {80, 160, 0, 1 << 5},
        {101, 60, 0, PIXEL_FORMAT_RGB_888},
        {61, 99, 0, PIXEL_FORMAT_ARGB_8888},
    };
    for (size_t i = 0; i < 4 * COUNT(devices); i++) {
        start(devices[i / 4]);
        gw_display_set_rotation(&port.display, (gw_rotation)(i % 4), false);
        gw_rect bounds = gw_display_bounds(&port.display);
        scribble(bounds);
        for (int edit = 0; edit < 8; edit++) {
            assert_ok(gw_display_flush(&port.display));
            assert_glass((gw_rotation)(i % 4));
            int16_t x = (int16_t)random_between(&seed, 0, bounds.width - 1);
            int16_t y = (int16_t)random_between(&seed, 0, bounds.height - 1);
            scribble((gw_rect){x, y, (int16_t)random_between(&seed, 1, bounds.width - x),
                               (int16_t)random_between(&seed, 1, bounds.height - y)});
        }
    }
}

static void color_in_whole_rows_takes_no_quarter_turn(void **state) {
    start((struct display_capabilities){80, 160, SCREEN_INFO_X_ALIGNMENT_WIDTH,
                                        PIXEL_FORMAT_RGB_565});
    gw_display_set_rotation(&port.display, GW_ROTATE_90, false);
    assert_status(gw_display_flush(&port.display), GW_ERR_UNSUPPORTED);
    gw_display_set_rotation(&port.display, GW_ROTATE_180, false);
    scribble((gw_rect){3, 3, 9, 9});
    assert_ok(gw_display_flush(&port.display));
    assert_glass(GW_ROTATE_180);
}

static void only_what_changed_is_written(void **state) {
    start(oled);
    assert_ok(gw_display_flush(&port.display));
    stand_in.pixels_written = 0;
    picture[21][70] = 0xFFFFFF;
    gw_display_invalidate(&port.display, gw_display_bounds(&port.display));
    assert_ok(gw_display_flush(&port.display));
    assert_int_equal(stand_in.pixels_written, 8 * 8);
}

static void paper_is_written_once_a_picture(void **state) {
    start((struct display_capabilities){160, 120, PAGES | SCREEN_INFO_EPD, PIXEL_FORMAT_MONO10});
    assert_int_equal(stand_in.writes, 0);
    for (int frames = 1; frames <= 2; frames++) {
        scribble((gw_rect){3, 3, 9, 9});
        scribble((gw_rect){90, 100, 9, 9});
        assert_ok(gw_display_flush(&port.display));
        assert_ok(gw_display_flush(&port.display));
        assert_int_equal(stand_in.writes, frames);
    }
}

static void contrast_and_sleep_reach_the_device(void **state) {
    for (int has_contrast = 0; has_contrast < 2; has_contrast++) {
        start(oled);
        assert_int_equal(stand_in.level, -1);
        stand_in.has_contrast = has_contrast;
        gw_display_set_contrast(&port.display, 40);
        assert_ok(gw_display_flush(&port.display));
        assert_int_equal(stand_in.level, 40);
    }
    assert_ok(gw_display_sleep(&port.display));
    assert_false(stand_in.is_lit);
    assert_ok(gw_display_wake(&port.display));
    assert_true(stand_in.is_lit);
}

static void a_failed_write_is_reported_and_made_good(void **state) {
    static const int errors[][2] = {
        {-EIO, GW_ERR_BUS}, {-ETIMEDOUT, GW_ERR_TIMEOUT}, {-EINVAL, GW_ERR_UNSUPPORTED}};
    start(oled);
    for (size_t i = 0; i < COUNT(errors); i++) {
        scribble((gw_rect){10, 10, 30, 30});
        stand_in.write_error = errors[i][0];
        assert_int_equal(gw_display_flush(&port.display), errors[i][1]);
        stand_in.write_error = 0;
        assert_ok(gw_display_flush(&port.display));
        assert_glass(GW_ROTATE_0);
    }
}

static void a_device_that_cannot_be_used_is_refused(void **state) {
    static uint8_t ram[GW_ZEPHYR_MEMORY(128, 64, 16)];
    plug_in(oled);
    assert_status(gw_zephyr_open(&port, &chosen_display, ram, 1000), GW_ERR_MEMORY);
    assert_status(gw_zephyr_open(&port, &chosen_display, ram, 1100), GW_ERR_MEMORY);
    stand_in.capabilities.current_pixel_format = PIXEL_FORMAT_AL_88;
    assert_status(gw_zephyr_open(&port, &chosen_display, ram, sizeof ram), GW_ERR_UNSUPPORTED);
    stand_in.is_absent = true;
    assert_status(gw_zephyr_open(&port, &chosen_display, ram, sizeof ram), GW_ERR_NO_ANSWER);
    assert_status(gw_display_flush(&port.display), GW_ERR_ARGUMENT);
    assert_int_equal(stand_in.writes, 0);
}

static void the_example_greets(void **state) {
    static uint8_t grey[64][128];
    gw_pack pack;
    gw_canvas canvas;
    gw_font_sans_16_open(&pack);
    const gw_text text = {.string = "Привет, мир!", .font = &pack.font, .box = {0, 0, 128, 64}};
    assert_ok(gw_canvas_init(&canvas, &gw_pixels_grey8, text.box, grey[0], sizeof grey));
    assert_ok(gw_text_draw(&text, &canvas, GW_INK_SET));
    plug_in(oled);
    assert_int_equal(example_main(), 0);
    for (int i = 0; i < 128 * 64; i++) {
        assert_int_equal(stand_in.glass[i / 128][i % 128], grey[i / 128][i % 128] * 0x010101);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_format_shows_random_edits_in_every_rotation),
        cmocka_unit_test(color_in_whole_rows_takes_no_quarter_turn),
        cmocka_unit_test(only_what_changed_is_written),
        cmocka_unit_test(paper_is_written_once_a_picture),
        cmocka_unit_test(contrast_and_sleep_reach_the_device),
        cmocka_unit_test(a_failed_write_is_reported_and_made_good),
        cmocka_unit_test(a_device_that_cannot_be_used_is_refused),
        cmocka_unit_test(the_example_greets),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
