/* `glyphwire image` */
#include "tests/support/command.h"

#include "tools/cli/image/image.h"

#include <png.h>

static void write_png(const char *path, int width, int height, int format, const void *pixels) {
    png_image png = {
        .version = PNG_IMAGE_VERSION, .width = width, .height = height, .format = format};
    assert_true(png_image_write_to_file(&png, path, 0, pixels, 0, NULL));
}

static void assert_file(const char *path, const char *expected, size_t expected_size) {
    size_t size = 0;
    char *bytes = read_file(path, &size);
    assert_int_equal(size, expected_size);
    assert_memory_equal(bytes, expected, size);
    free(bytes);
}

#define assert_file_is(path, literal) assert_file(path, literal, sizeof(literal) - 1)

static void xbm_keeps_its_bits(void **state) {
    write_text("a.XBM", "/* {caf\xE9} */\r\n#define a_width 10\r\n#define a_height 2\r\n"
                        "#define a_x_hot 1\r\nstatic unsigned char a_bits[] = { // rows\r\n"
                        "0x01, 0xFE,\r\n 0x0f, 1, };");
    assert_succeeds(run("image", "a.XBM", "-o", "a.pbm"));
    assert_file_is("a.pbm", "P4\n10 2\n\x80\x40\xF0\x80");
    assert_succeeds(run("image", "a.XBM", "--invert", "-o", "a.pbm"));
    assert_file_is("a.pbm", "P4\n10 2\n\x7F\x80\x0F\x40");
}

static void bad_files_are_refused(void **state) {
#define SIZED(width) "#define a_width " #width "\n#define a_height 1\n"
    static const char *const cases[][2] = {
        {SIZED(16) "char a_bits[] = {\n1};", "b.xbm:4: expected another byte"},
        {SIZED(8) "char a_bits[] = {256};", "b.xbm:3: expected another byte"},
        {SIZED(8) "char a_bits[] = {1, 2};", "b.xbm:3: expected }"},
        {SIZED(8) "short a_bits[] = {1};", "b.xbm:3: an X10 bitmap"},
        {SIZED(-8) "char a_bits[] = {1};", "b.xbm:3: an XBM needs"},
        {SIZED(4097) "char a_bits[] = {1};", "within 4096 by 4096"}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        write_text("b.xbm", cases[i][0]);
        assert_fails(run("image", "b.xbm", "-o", "b.c"), 1, cases[i][1]);
    }
    static const uint8_t dark[4097];
    write_png("wide.png", 4097, 1, PNG_FORMAT_GRAY, dark);
    assert_fails(run("image", "wide.png", "-o", "b.c"), 1, "4097 by 1");
    write_png("dark.png", 64, 64, PNG_FORMAT_GRAY, dark);
    assert_fails(run_shell("head -c 70 dark.png >b.png; \"$0\" image b.png -o b.c"), 1, "as a PNG");
    assert_fails(run("image", "dark.png", "-o", "b.bmp"), 2, "FILE.c");
    assert_false(file_exists("b.c") || file_exists("b.h"));
    assert_contains(run("image", "dark.png", "-o", "dark.c").err, "--invert");
}

static void the_c_file_holds_the_bitmap_and_its_mask(void **state) {
    static const uint8_t rgba[] = {255, 255, 255, 255, 0,  0,  0,  255, 255, 255, 255, 0,
                                   255, 255, 255, 170, 85, 85, 85, 255, 255, 255, 255, 127};
    write_png("icon.png", 3, 2, PNG_FORMAT_RGBA, rgba);
    write_text("main.c", "#include \"icon.h\"\n#include <stdio.h>\nint main(void) {\n"
                         "for (int i = 0; i < 6; i++) printf(\"%d/%d \", gw_bitmap_pixel(&icon, "
                         "i % 3, i / 3), gw_bitmap_pixel(&icon_mask, i % 3, i / 3) != 0); }");
    static const char *const cases[][2] = {{"1", "255/1 0/1 0/0 255/1 0/1 0/0 "},
                                           {"2", "255/1 0/1 0/0 170/1 85/1 0/0 "},
                                           {"4", "255/1 0/1 0/0 170/1 85/1 0/0 "}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        assert_succeeds(
            run("image", "icon.png", "--bpp", cases[i][0], "--dither", "none", "-o", "icon.c"));
        command_result result = run_shell("cc -Wall -Wextra -Werror -I'" SOURCE_DIR
                                          "' -I'" SOURCE_DIR "/include' main.c icon.c "
                                          "'" SOURCE_DIR "/render/raster/bitmap.c' && ./a.out");
        assert_succeeds(result);
        assert_string_equal(result.out, cases[i][1]);
    }
}

static void dithering_keeps_the_mean_brightness(void **state) {
    enum { SIDE = 64, AREA = SIDE * SIDE };
    static image_pixel pixels[AREA];
    for (int grey = 0; grey <= 255; grey += 5) {
        for (int i = 0; i < AREA; i++) {
            pixels[i] = (image_pixel){grey, 255};
        }
        for (int i = 0; i < 6; i++) {
            image_style style = {1 << i % 3, i < 3 ? DITHER_DIFFUSE : DITHER_ORDERED, false, NULL};
            converted_image result;
            assert_ok(image_convert(&result, &(image){pixels, SIDE, SIDE, NULL}, style, NULL));
            assert_null(result.mask.pixels);
            int sum = 0;
            for (int at = 0; at < AREA; at++) {
                sum += gw_bitmap_pixel(&result.bitmap, at % SIDE, at / SIDE);
            }
            /* An 8 by 8 matrix has steps of 4 greys; diffusion loses some at the edges. */
            assert_in_range(abs(sum - grey * AREA), 0, grey % 255 == 0 ? 0 : 3 * AREA);
            free((void *)result.bitmap.pixels);
        }
    }
}

static void colours_keep_their_place_and_their_mask(void **state) {
    static const uint8_t rgba[] = {255, 0,   0, 255, 0, 255, 0, 200, 0, 0, 255, 255,
                                   132, 130, 8, 255, 9, 9,   9, 0,   3, 3, 251, 255};
    write_png("icon.png", 3, 2, PNG_FORMAT_RGBA, rgba);
    assert_succeeds(run("image", "icon.png", "--bpp", "16", "--dither", "none", "-o", "icon.ppm"));
    assert_file_is("icon.ppm",
                   "P6\n3 2\n255\n\xFF\0\0\0\xFF\0\0\0\xFF\x84\x82\x08\0\0\0\0\x04\xFF");
    assert_succeeds(run("image", "icon.png", "--bpp", "16", "--dither", "none", "-o", "icon.c"));
    write_text("main.c",
               "#include \"icon.h\"\n#include <stdio.h>\nint main(void) {\n"
               "for (int i = 0; i < 12; i++) printf(\"%02X\", icon.pixels[i]);"
               "printf(\" %d %d\", icon.packing == GW_PACKING_RGB565_BE, icon_mask.pixels[1]); }");
    assert_string_equal(run_shell("cc -I'" SOURCE_DIR "/include' main.c icon.c && ./a.out").out,
                        "F80007E0001F84010000003F 1 1");
}

static void edges_fade_into_a_background(void **state) {
    static const uint8_t rgba[] = {255, 0, 0, 255, 255, 0, 0, 189, 255, 0, 0, 66, 255, 0, 0, 0};
    write_png("edge.png", 4, 1, PNG_FORMAT_RGBA, rgba);
    assert_succeeds(run("image", "edge.png", "--bpp", "16", "--background", "blue", "-o", "a.ppm"));
    assert_file_is("a.ppm", "P6\n4 1\n255\n\xFF\0\0\xBD\0\x42\x42\0\xBD\0\0\0");
    assert_fails(run("image", "edge.png", "--background", "blue", "-o", "a.ppm"), 2, "--bpp 16");
}

static void dithering_keeps_the_mean_colour(void **state) {
    enum { SIDE = 32, AREA = SIDE * SIDE };
    static const uint8_t colour[] = {4, 130, 203};
    static image_pixel pixels[AREA];
    static uint8_t colors[3 * AREA];
    for (int i = 0; i < 3 * AREA; i++) {
        pixels[i / 3].alpha = 255;
        colors[i] = colour[i % 3];
    }
    for (dither way = DITHER_DIFFUSE; way <= DITHER_ORDERED; way++) {
        converted_image result;
        assert_ok(image_convert(&result, &(image){pixels, SIDE, SIDE, colors},
                                (image_style){16, way, false, NULL}, NULL));
        for (int part = 0; part < 3; part++) {
            int sum = 0;
            for (size_t at = 0; at < AREA; at++) {
                uint8_t rgb[3];
                image_color_at(&result.bitmap, at, rgb);
                sum += rgb[part];
            }
            assert_in_range(abs(sum - colour[part] * AREA), 0, AREA);
        }
        free((void *)result.bitmap.pixels);
    }
}

static void write_ramp(const char *path, int type, int depth, int interlace) {
    FILE *file = fopen(path, "wb");
    png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, NULL, NULL, NULL);
    png_infop info = png_create_info_struct(png);
    png_init_io(png, file);
    png_set_IHDR(png, info, 11, 9, depth, type, interlace, 0, 0);
    png_write_info(png, info);
    const int size = png_get_channels(png, info) * depth / 8;
    for (int y = 0, rows = 9 * png_set_interlace_handling(png); y < rows; y++) {
        uint8_t row[11 * 8];
        for (int at = 0; at < 11 * size; at++) {
            bool is_alpha = (type & PNG_COLOR_MASK_ALPHA) != 0 && at % size >= size - depth / 8;
            row[at] = (uint8_t)(is_alpha ? 255 : (at / size + 3 * (y % 9)) % 16 * 17);
        }
        png_write_row(png, row);
    }
    png_write_end(png, info);
    png_destroy_write_struct(&png, &info);
    assert_int_equal(fclose(file), 0);
}

static void every_kind_of_png_gives_its_own_pixels(void **state) {
    static const int types[] = {PNG_COLOR_TYPE_GRAY, PNG_COLOR_TYPE_GA, PNG_COLOR_TYPE_RGB,
                                PNG_COLOR_TYPE_RGBA};
    for (int i = 0; i < 16; i++) {
        write_ramp("a.png", types[i / 4], i % 2 != 0 ? 16 : 8, i / 2 % 2);
        size_t size;
        char *bytes = read_file("a.png", &size);
        image picture;
        assert_ok(image_from_png(&picture, (uint8_t *)bytes, size, "a.png", NULL));
        assert_ok(image_add_png_colors(&picture, (uint8_t *)bytes, size, "a.png", NULL));
        for (int at = 0; at < 11 * 9; at++) {
            assert_int_equal(picture.colors[3 * at + at % 3], picture.pixels[at].grey);
            assert_int_equal(picture.pixels[at].grey, (at % 11 + 3 * (at / 11)) % 16 * 17);
            assert_int_equal(picture.pixels[at].alpha, 255);
        }
        free(picture.pixels);
        free(picture.colors);
        free(bytes);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(xbm_keeps_its_bits),
        cmocka_unit_test(bad_files_are_refused),
        cmocka_unit_test(every_kind_of_png_gives_its_own_pixels),
        cmocka_unit_test(the_c_file_holds_the_bitmap_and_its_mask),
        cmocka_unit_test(dithering_keeps_the_mean_brightness),
        cmocka_unit_test(colours_keep_their_place_and_their_mask),
        cmocka_unit_test(edges_fade_into_a_background),
        cmocka_unit_test(dithering_keeps_the_mean_colour),
    };
    return cmocka_run_group_tests(tests, scratch_enter, scratch_leave);
}
