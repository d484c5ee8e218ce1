/* Draws text from an atlas as a game engine would, and compares it with the library's. */
#include "tests/support/command.h"

#include "tools/cli/atlas/atlas.h"

#include <glyphwire/hosted/fonts.h>

#include <png.h>

enum { WIDTH = 400, HEIGHT = 48, MARGIN = 10 };

static const char text[] = "AVATAR, To Wave! (jiy) 17%";

/* The number after KEY= on the line of the metrics that starts with `start`; or else 0. */
static int field(const char *metrics, const char *start, const char *key) {
    const char *line = strstr(metrics, start);
    return line != NULL ? (int)strtol(strstr(line, key) + strlen(key), NULL, 10) : 0;
}

/* Returns the number of kerning pairs that it applied. */
static int draw_from_atlas(uint8_t out[HEIGHT][WIDTH], const char *metrics, const char *png_path) {
    png_image png = {.version = PNG_IMAGE_VERSION};
    assert_true(png_image_begin_read_from_file(&png, png_path));
    png.format = PNG_FORMAT_GA;
    uint8_t *pixels = malloc(PNG_IMAGE_SIZE(png));
    assert_true(png_image_finish_read(&png, NULL, pixels, 0, NULL));
    assert_int_equal(png.width, field(metrics, "\ncommon", " scaleW="));
    assert_int_equal(png.height, field(metrics, "\ncommon", " scaleH="));
    int pen = MARGIN;
    int pairs = 0;
    for (const char *c = text; *c != '\0'; c++) {
        char line[64];
        (void)sprintf(line, "\nchar id=%d ", *c);
        for (int y = 0; y < field(metrics, line, " height="); y++) {
            for (int x = 0; x < field(metrics, line, " width="); x++) {
                size_t from =
                    (field(metrics, line, " y=") + y) * png.width + field(metrics, line, " x=") + x;
                uint8_t *to = &out[MARGIN + field(metrics, line, " yoffset=") + y]
                                  [pen + field(metrics, line, " xoffset=") + x];
                *to += ((255 - *to) * pixels[2 * from + 1] + 127) / 255;
            }
        }
        pen += field(metrics, line, " xadvance=");
        (void)sprintf(line, "\nkerning first=%d second=%d ", c[0], c[1]);
        pen += field(metrics, line, " amount=");
        pairs += field(metrics, line, " amount=") != 0;
    }
    free(pixels);
    return pairs;
}

static void compare_at(const char *bits) {
    const char *spec = "/usr/share/fonts/truetype/noto/NotoSans-Regular.ttf@20";
    assert_succeeds(run("pack", "--font", spec, "--bpp", bits, "-o", "font.gwf"));
    gw_font *font = NULL;
    assert_ok(gw_font_file_open(&font, &(gw_font_file_config){.path = "font.gwf"}, NULL));
    assert_succeeds(run("pack", "--font", spec, "--bpp", bits, "-o", "./my font.fnt"));
    char *metrics = read_file("my font.fnt", NULL);
    assert_contains(metrics, "\npage id=0 file=\"my font.png\"\n");
    assert_int_equal(field(metrics, "\ncommon", " lineHeight="), font->line_height);

    uint8_t drawn[HEIGHT][WIDTH] = {{0}};
    uint8_t expected[HEIGHT][WIDTH] = {{0}};
    assert_true(draw_from_atlas(drawn, metrics, "my font.png") >= 4);
    gw_canvas canvas;
    assert_ok(gw_canvas_init(&canvas, &gw_pixels_grey8, (gw_rect){0, 0, WIDTH, HEIGHT}, *expected,
                             sizeof expected));
    assert_ok(gw_text_draw(&(gw_text){.string = text, .font = font, .box = {MARGIN, MARGIN, 0, 0}},
                           &canvas, GW_INK_SET));
    assert_memory_equal(drawn, expected, sizeof drawn);
    free(metrics);
    gw_font_file_close(font);
}

static void text_from_the_atlas_equals_text_from_the_pack(void **state) {
    compare_at("1");
    compare_at("4");
}

static void a_name_cannot_add_fields(void **state) {
    gw_pack pack;
    gw_pack_open_builtin(&pack);
    assert_status(atlas_write("a\" size=\"1.fnt", &pack.font, NULL), GW_ERR_ARGUMENT);
    assert_status(atlas_write("a\nchar id=1.fnt", &pack.font, NULL), GW_ERR_ARGUMENT);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(text_from_the_atlas_equals_text_from_the_pack),
        cmocka_unit_test(a_name_cannot_add_fields),
    };
    return cmocka_run_group_tests(tests, scratch_enter, scratch_leave);
}
