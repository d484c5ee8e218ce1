/* `glyphwire proof`. Python's HTML parser reads its page back, and libpng its pictures. */
#include "tests/support/command.h"

#include <png.h>

#define READ_PAGE "python3 '" SOURCE_DIR "/tests/tools/strings/read_page.py' proof.html"

static void problems_come_first_and_text_stays_text(void **state) {
    write_text("de.po", "msgid \"Fine\" msgstr \"Gut\"\n"
                        "msgctxt \"</td>\" msgid \"<b>\" msgstr \"<script>\\\"&lt;\"\n"
                        "msgid \"Long\" msgstr \"Einstellungen zurücksetzen\"\n"
                        "msgid \"Later\" msgstr \"\"\n");
    write_text("ja.json", "{\"Fine\": \"良\\uE123\"}");
    assert_succeeds(run("pack", "--range", "latin-1,826F", "-o", "ui.gwf"));
    assert_succeeds(run("proof", "de.po", "--text", "ja.json", "--font", "ui.gwf", "--fit", "128",
                        "-o", "proof.html"));
    assert_string_equal(run_shell(READ_PAGE).out,
                        "Problems (2)\n"
                        "de|Long|Einstellungen zurücksetzen|[][]|Overflows: needs 208×16de.po:3\n"
                        "ja|Fine|良\uE123|[]|No font has U+E123ja.json:1\n"
                        "Source (4)\n"
                        "Fine|Fine|[]|de.po:1\n"
                        "</td><b>|<b>|[]|de.po:2\n"
                        "Long|Long|[]|de.po:3\n"
                        "Later|Later|[]|de.po:4\n"
                        "de (4)\n"
                        "Fine|Gut|[]|de.po:1\n"
                        "</td><b>|<script>\"&lt;|[]|de.po:2\n"
                        "Long|Einstellungen zurücksetzen|[][]|Overflows: needs 208×16de.po:3\n"
                        "Later|Later|[]|Not translatedde.po:4\n"
                        "ja (1)\n"
                        "Fine|良\uE123|[]|No font has U+E123ja.json:1\n");
}

static void a_picture_is_what_the_emulated_panel_shows(void **state) {
    write_text("x.csv", "key,ar\nk,الإعدادات العامة للجهاز %d\n");
    assert_succeeds(run("proof", "x.csv", "--panel", "ssd1306-128x32", "-o", "proof.html"));
    assert_contains(run_shell(READ_PAGE).out, "Problems (0)\nar (1)\n");
    assert_succeeds(
        run("show", "الإعدادات العامة للجهاز 0", "--panel", "ssd1306-128x32", "-o", "a.pgm"));
    png_image image = {.version = PNG_IMAGE_VERSION};
    static uint8_t pixels[128 * 32];
    assert_true(png_image_begin_read_from_file(&image, "0.png"));
    assert_int_equal(PNG_IMAGE_SIZE(image), sizeof pixels);
    assert_true(png_image_finish_read(&image, NULL, pixels, 0, NULL));
    size_t size = 0;
    char *shown = read_file("a.pgm", &size);
    assert_non_null(memchr(pixels, 255, sizeof pixels));
    assert_memory_equal(shown + size - sizeof pixels, pixels, sizeof pixels);
    free(shown);
}

static void bad_usage_keeps_the_old_page(void **state) {
    write_text("proof.html", "old");
    write_text("de.json", "{");
    assert_fails(run("proof", "-o", "proof.html"), 2, "name the translations");
    assert_fails(run("proof", "de.json", "--fit", "wide", "-o", "proof.html"), 2, "--fit");
    assert_fails(run("proof", "de.json", "-o", "proof.html"), 1, "de.json:1");
    assert_string_equal(run_shell("cat proof.html").out, "old");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(problems_come_first_and_text_stays_text),
        cmocka_unit_test(a_picture_is_what_the_emulated_panel_shows),
        cmocka_unit_test(bad_usage_keeps_the_old_page),
    };
    return cmocka_run_group_tests(tests, scratch_enter, scratch_leave);
}
