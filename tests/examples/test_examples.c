/* Runs the examples on the emulator, and looks for the text that each should show. */
#include "tests/support/command.h"

#include <glyphwire/hosted/fonts.h>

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
    assert_ok(gw_text_draw(&text, &canvas, GW_INK_INVERT));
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

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(first_label),
        cmocka_unit_test(immediate_menu),
        cmocka_unit_test(the_toolkit_api_links_nothing_of_the_scene),
        cmocka_unit_test(linux_status),
    };
    return cmocka_run_group_tests(tests, scratch_enter, scratch_leave);
}
