/* Runs the examples on the emulator, and looks for the text that each should show. */
#include "tests/support/command.h"

#include "tools/cli/font_spec.h"

enum { WIDTH = 128, HEIGHT = 64 };

static uint8_t glass[HEIGHT][WIDTH];

static void run_example(const char *name, const char *presses) {
    char path[4096];
    (void)snprintf(path, sizeof path, BUILD_DIR "/examples/%s", name);
    assert_succeeds(run_program("", (const char *const[]){path, presses, "glass.pgm", NULL}));
    size_t size = 0;
    char *bytes = read_file("glass.pgm", &size);
    assert_true(size > sizeof glass);
    memcpy(glass, bytes + size - sizeof glass, sizeof glass);
    free(bytes);
}

/* Inside its box, the glass must be just this text: lit on dark, or the other way round. */
static void assert_shows(gw_text text, bool inverse) {
    static uint8_t expected[HEIGHT][WIDTH];
    gw_canvas canvas;
    memset(expected, inverse ? 255 : 0, sizeof expected);
    assert_ok(gw_canvas_init(&canvas, &gw_pixels_grey8, (gw_rect){0, 0, WIDTH, HEIGHT}, *expected,
                             sizeof expected));
    assert_ok(gw_text_draw(&text, &canvas, inverse ? GW_INK_CLEAR : GW_INK_SET));
    for (int y = text.box.y; y < text.box.y + text.box.height; y++) {
        if (memcmp(&glass[y][text.box.x], &expected[y][text.box.x], text.box.width) != 0) {
            fail_msg("row %d does not show \"%s\"", y, text.string);
        }
    }
}

static void assert_plain(const char *string, gw_rect box, bool inverse) {
    gw_pack pack;
    gw_pack_open_builtin(&pack);
    assert_shows((gw_text){.string = string, .font = &pack.font, .box = box}, inverse);
}

static void first_label(void **state) {
    run_example("first_label", "");
    assert_plain("Hello, world!", (gw_rect){0, 0, WIDTH, HEIGHT}, false);
}

/* The menu's fonts, but read from their files and shaped by HarfBuzz. */
static void settings_menu(void **state) {
    static const char *const specs[] = {MENU_FONTS};
    static const char *const screens[][6] = {
        {"", "en", "Settings", "Language: English", "Brightness: 60%", "Sleep after 1 minute"},
        {"snnsn", "ar", "الإعدادات", "اللغة: العربية", "السطوع: 60%", "السكون بعد دقيقتين"},
        {"ssnsnn", "de", "Einstellungen", "Sprache: Deutsch", "Helligkeit: 80 %",
         "Aus nach 1 Minute"},
        {"sss", "hi", "सेटिंग्स", "भाषा: हिन्दी", "चमक: 60%", "1 मिनट बाद स्लीप"},
        {"ssss", "ja", "設定", "言語: 日本語", "明るさ: 60%", "1分後にスリープ"},
        {"sssssnnssssn", "ru", "Настройки", "Язык: русский", "Яркость: 60%", "Сон через 5 минут"}};
    font_set *fonts = NULL;
    font_request request = {.specs = specs, .spec_count = COUNT(specs), .line.height = 16};
    assert_ok(font_set_open(&fonts, &request, NULL));
    for (size_t i = 0; i < COUNT(screens); i++) {
        gw_style style = {.language = screens[i][1], .no_wrap = true};
        run_example("settings_menu/settings_menu", screens[i][0]);
        for (int16_t row = 0; row < 4; row++) {
            gw_text text = {.string = screens[i][2 + row],
                            .font = font_set_font(fonts),
                            .style = &style,
                            .box = {2, (int16_t)(16 * row), 124, 16}};
            assert_shows(text, row == 1);
        }
    }
    font_set_close(fonts);
}

static void immediate_menu(void **state) {
    run_example("immediate_menu", "snnnns");
    assert_plain("Radio", (gw_rect){3, 2, 90, 10}, false);
    assert_plain("[ ]", (gw_rect){107, 2, 18, 10}, false);
    assert_plain("Key lock", (gw_rect){3, 16, 90, 10}, true);
    assert_plain("[x]", (gw_rect){107, 16, 18, 10}, true);
}

static void the_toolkit_api_links_nothing_of_the_scene(void **state) {
#define SCENE_SYMBOLS(example)                                                                     \
    "nm '" BUILD_DIR "/examples/" example "' | grep -cE ' gw_(node|label|group|display_add)'"
    assert_string_equal(run_shell(SCENE_SYMBOLS("immediate_menu")).out, "0\n");
    assert_succeeds(run_shell(SCENE_SYMBOLS("first_label")));
}

static void linux_status(void **state) {
    command_result result = run_shell("'" BUILD_DIR "/examples/linux_status'");
    assert_succeeds(result);
    assert_contains(result.out, "█");
    assert_fails(run_shell("'" BUILD_DIR "/examples/linux_status' ./absent"), 1, "absent");
}

/* The dial runs clockwise from the lower left, and at 22.5 degrees ends at 337 degrees round. */
static void color_dashboard(void **state) {
    enum { SIDE = 240 };
    assert_succeeds(run_shell(
        "'" BUILD_DIR "/examples/color_dashboard/color_dashboard' nn glass.ppm >/dev/null"));
    size_t size = 0;
    char *bytes = read_file("glass.ppm", &size);
    assert_true(size > sizeof(char[SIDE][SIDE][3]));
    const char(*rows)[SIDE][3] = (const void *)(bytes + size - sizeof(char[SIDE][SIDE][3]));
    assert_memory_equal(rows[108 - 28][120 + 57], "\xFF\xA2\x00", 3);
    assert_memory_equal(rows[108 - 20][120 + 60], "\x29\x34\x52", 3);
    assert_memory_equal(rows[100][2], "\x10\x14\x21", 3);
    free(bytes);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(first_label),
        cmocka_unit_test(settings_menu),
        cmocka_unit_test(color_dashboard),
        cmocka_unit_test(immediate_menu),
        cmocka_unit_test(the_toolkit_api_links_nothing_of_the_scene),
        cmocka_unit_test(linux_status),
    };
    return cmocka_run_group_tests(tests, scratch_enter, scratch_leave);
}
