/* `glyphwire inspect` */
#include "tests/support/command.h"

static int lit_pixels(const char *path) {
    size_t size = 0;
    char *bytes = read_file(path, &size);
    int lit = 0;
    for (size_t i = 0; i < size; i++) {
        lit += (uint8_t)bytes[i] == 255;
    }
    free(bytes);
    return lit;
}

static void a_pack_is_accounted_for(void **state) {
    assert_succeeds(run("pack", "--range", "41-43,416,4E00", "--bare", "-o", "a.gwf"));
    size_t size = 0;
    free(read_file("a.gwf", &size));
    command_result result = run("inspect", "a.gwf", "-o", "sheet.pgm");
    assert_succeeds(result);
    assert_contains(result.out, "5 characters at 1 bit a pixel\nLine height 16");
    assert_contains(result.out, "U+0041   U+0043            3  Basic Latin\n"
                                "U+0416   U+0416            1  Cyrillic\n"
                                "U+4E00   U+4E00            1  CJK Unified Ideographs\n");
    for (const char *at = strstr(result.out, "\nheader"); at[1] != '\n';
         at = strchr(at + 1, '\n')) {
        size -= strtoul(strchr(at, ' '), NULL, 10);
    }
    assert_int_equal(size, 0);

    /* Headings are grey, so what is fully lit is the glyphs: all of each, and none overlapping. */
    static uint8_t pixels[128 * 16];
    gw_canvas canvas;
    gw_pack pack;
    char *bytes = read_file("a.gwf", &size);
    assert_ok(gw_pack_open(&pack, bytes, size));
    assert_ok(
        gw_canvas_init(&canvas, &gw_pixels_grey8, (gw_rect){0, 0, 128, 16}, pixels, 128 * 16));
    assert_ok(gw_draw_plain_text(&canvas, &pack.font, "ABCЖ一", (gw_point){0, 0}, GW_INK_SET));
    write_file("line", pixels, sizeof pixels);
    assert_true(lit_pixels("line") > 50);
    assert_int_equal(lit_pixels("sheet.pgm"), lit_pixels("line"));

    bytes[size - 10] ^= 1;
    write_file("damaged.gwf", bytes, size);
    assert_fails(run("inspect", "damaged.gwf"), 1, "checksum");
    write_file("damaged.gwf", bytes, size / 2);
    assert_fails(run("inspect", "damaged.gwf", "-o", "none.png"), 1, "not a whole font pack");
    assert_false(file_exists("none.png"));
    free(bytes);
}

static void string_tables_and_maps_are_listed(void **state) {
    write_text("de.po", "msgid \"Yes\" msgstr \"Ja\" msgid \"No\" msgstr \"Nein\"");
    write_text("fr.po", "msgid \"Yes\" msgstr \"Oui\"");
    assert_fails(run("inspect", "fr.po"), 1, "'glyphwire strings' makes one");
    assert_succeeds(run("strings", "fr.po", "-o", "fr.c"));
    assert_fails(run("inspect", "fr.c"), 1, "-o FILE.gws");
    assert_succeeds(run("strings", "de.po", "fr.po", "-o", "a.gws"));
    command_result result = run("inspect", "a.gws");
    assert_contains(result.out, "2 messages");
    assert_contains(result.out, "de                      2\nfr                      1\n");
    assert_fails(run("inspect", "a.gws", "-o", "a.png"), 2, "no glyphs");
    assert_fails(run_shell("head -c 30 a.gws >b.gws; \"$0\" inspect b.gws"), 1, "damaged");
    assert_contains(run("inspect", "gt21l16t1w").out, "gb12345");
    assert_fails(run("inspect", "absent.map"), 1, "absent.map");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_pack_is_accounted_for),
        cmocka_unit_test(string_tables_and_maps_are_listed),
    };
    return cmocka_run_group_tests(tests, scratch_enter, scratch_leave);
}
