/* `show` on colour, LCD and e-paper panels, and on glass of the user's own. */
#include "tests/tools/show/pictures.h"

#define show(...) assert_succeeds(run("show", TOY, "Hi", __VA_ARGS__))

static bool is_ink(int x, int y) {
    return x < 16 && y < 16 && (toy_row("Hi"[x / 8], y) << x % 8 & 0x80) != 0;
}

/* The samples of a Netpbm file with that header, for the caller to free(). */
static uint8_t *samples_of(const char *path, const char *header, size_t count) {
    size_t size;
    char *bytes = read_file(path, &size);
    assert_int_equal(size, strlen(header) + count);
    assert_memory_equal(bytes, header, strlen(header));
    return memmove(bytes, bytes + strlen(header), count);
}

static void assert_pbm(int width, int height, bool inverted) {
    char header[32];
    int stride = (width + 7) / 8;
    (void)snprintf(header, sizeof header, "P4\n%d %d\n", width, height);
    uint8_t *bits = samples_of("a.pbm", header, (size_t)stride * (size_t)height);
    for (int i = 0; i < width * height; i++) {
        int x = i % width;
        assert_int_equal(bits[i / width * stride + x / 8] >> (7 - x % 8) & 1,
                         is_ink(x, i / width) != inverted);
    }
    free(bits);
}

static void assert_ppm(int width, int height, const char *ink, const char *background) {
    char header[32];
    (void)snprintf(header, sizeof header, "P6\n%d %d\n255\n", width, height);
    uint8_t *rgb = samples_of("a.ppm", header, 3 * (size_t)width * (size_t)height);
    for (int i = 0; i < width * height; i++) {
        assert_memory_equal(rgb + 3 * i, is_ink(i % width, i / width) ? ink : background, 3);
    }
    free(rgb);
}

static void in_a_pbm_1_is_ink_on_every_panel(void **state) {
    const gw_panel *panel;
    for (size_t i = 0; (panel = gw_panel_at(i / 2)) != NULL; i++) {
        show("--panel", panel->name, "-o", "a.pbm", i % 2 == 0 ? "--no-wrap" : "--invert");
        assert_pbm(panel->width, panel->height, i % 2 != 0);
    }
    show("--panel", "gc9a01-240x240", "--color", "navy", "--background", "yellow", "-o", "a.pbm");
    assert_pbm(240, 240, false);
    show("--panel", "gc9a01-240x240", "--color", "#210", "--invert", "-o", "a.pbm");
    assert_pbm(240, 240, true);
}

static void a_ppm_is_what_the_eye_sees(void **state) {
    show("--panel", "st7735-80x160", "-o", "a.ppm");
    assert_ppm(80, 160, "\xFF\xFF\xFF", "\0\0\0");
    show("--panel", "st7735-80x160", "--color", "Red", "--background", "#08f", "-o", "a.ppm");
    assert_ppm(80, 160, "\xFF\0\0", "\0\x8A\xFF");
    assert_succeeds(run_with_input("Hi\n", "show", TOY, "--tail", "--panel", "st7735-80x160",
                                   "--color", "0x123456", "--background", "ffffff", "-o", "a.ppm"));
    assert_ppm(80, 160, "\x10\x34\x52", "\xFF\xFF\xFF");
    show("--panel", "ssd1680-122x250", "-o", "a.ppm");
    assert_ppm(122, 250, "\0\0\0", "\xFF\xFF\xFF");
    assert_fails(run("show", TOY, "Hi", "--color", "red", "-o", "a.ppm"), 0, "has no colours");
    assert_ppm(128, 64, "\xFF\xFF\xFF", "\0\0\0");
}

static void text_does_not_vanish_in_its_background(void **state) {
    show("--panel", "st7735-80x160", "--background", "white", "-o", "a.ppm");
    assert_ppm(80, 160, "\0\0\0", "\xFF\xFF\xFF");
    show("--panel", "st7735-80x160", "--background", "red", "-o", "a.ppm");
    assert_ppm(80, 160, "\xFF\xFF\xFF", "\xFF\0\0");
    assert_fails(
        run("show", TOY, "Hi", "--panel", "st7735-80x160", "--color", "black", "-o", "a.ppm"), 0,
        "another --background");
}

static void outline_fonts_blend_with_the_background(void **state) {
    assert_succeeds(run("show", "Soggy", "--font", "Noto Sans@24", "--panel", "st7735-80x160",
                        "--color", "red", "--background", "blue", "-o", "a.ppm"));
    uint8_t *rgb = samples_of("a.ppm", "P6\n80 160\n255\n", 3 * 80 * 160);
    uint32_t reds = 0;
    for (int i = 0; i < 3 * 80 * 160; i += 3) {
        assert_in_range(rgb[i] + rgb[i + 2], 255 - 9, 255 + 9);
        assert_int_equal(rgb[i + 1], 0);
        reds |= UINT32_C(1) << rgb[i] / 8;
    }
    assert_int_equal(__builtin_popcount(reds), 16);
    free(rgb);
}

static void wrong_settings_show_unless_the_glass_is_ones_own(void **state) {
#define RED_ON_TFT "--panel", "st7735-128x160", "--color", "red", "-o", "a.ppm"
    show(RED_ON_TFT, "--blue-first", "yes");
    assert_ppm(128, 160, "\0\0\xFF", "\0\0\0");
    show(RED_ON_TFT, "--negative", "yes");
    assert_ppm(128, 160, "\0\xFF\xFF", "\xFF\xFF\xFF");
    assert_fails(run("show", TOY, "Hi", RED_ON_TFT, "--column-offset", "2"), 1, "--size");
    show(RED_ON_TFT, "--size", "128x128", "--column-offset", "2", "--row-offset", "1",
         "--blue-first", "yes", "--negative", "yes");
    assert_ppm(128, 128, "\xFF\0\0", "\0\0\0");
    show("--panel", "sh1106-128x64", "--size", "72X40", "--column-offset", "30", "--row-offset",
         "12", "-o", "a.pbm");
    assert_pbm(72, 40, false);
    show("--panel", "ssd1681-200x200", "--size", "20x17", "-o", "a.pbm");
    assert_pbm(20, 17, false);
}

static void paper_is_refreshed_as_told(void **state) {
    const char *trace =
        run_with_input("a\fb\fb\fc\fd\f", "show", TOY, "--follow", "--panel", "ssd1680-128x296",
                       "--full-refresh-every", "3", "--trace", "-")
            .out;
    char kinds[8] = "";
    for (size_t i = 0; (trace = strstr(trace + 1, "C 22\nD f")) != NULL && i < 7; i++) {
        kinds[i] = trace[8];
    }
    assert_string_equal(kinds, "7ff7");
    assert_succeeds(run("show", TOY, "--follow", "--panel", "ssd1680-128x296", "-o", "a.pbm"));
}

static void bad_options_are_explained(void **state) {
    static const char *const cases[][4] = {
        {"st7789-320x240", "--scale", "1", "'st7789-240x320', with --rotate 90"},
        {"SSD1680-296x128", "--scale", "1", "'ssd1680-128x296', with --rotate 90"},
        {"st7789-240x240", "--color", "oragne", "did you mean 'orange'"},
        {"st7789-240x240", "--background", "#12345", "such as ff8000"},
        {"st7789-240x240", "--size", "240", "WIDTHxHEIGHT"},
        {"st7789-240x240", "--size", "0x9", "WIDTHxHEIGHT"},
        {"st7789-240x240", "--size", "9x-9", "WIDTHxHEIGHT"},
        {"st7789-240x240", "--size", "320x240", "--rotate"},
        {"st7789-135x240", "--size", "240x240", "--column-offset can be at most 0"},
        {"st7789-240x240", "--row-offset", "81", "at most 80"},
        {"ssd1680-122x250", "--row-offset", "1", "at most 0"},
        {"st7789-240x240", "--backlight", "GPIO18", "--device"},
        {"st7567-128x64", "--address", "0x3C", "0x3F or 0x3E"}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        assert_fails(run("show", TOY, "Hi", "--panel", cases[i][0], cases[i][1], cases[i][2]), 2,
                     cases[i][3]);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(in_a_pbm_1_is_ink_on_every_panel),
        cmocka_unit_test(a_ppm_is_what_the_eye_sees),
        cmocka_unit_test(text_does_not_vanish_in_its_background),
        cmocka_unit_test(outline_fonts_blend_with_the_background),
        cmocka_unit_test(wrong_settings_show_unless_the_glass_is_ones_own),
        cmocka_unit_test(paper_is_refreshed_as_told),
        cmocka_unit_test(bad_options_are_explained),
    };
    return cmocka_run_group_tests(tests, enter_with_toy_font, scratch_leave);
}
