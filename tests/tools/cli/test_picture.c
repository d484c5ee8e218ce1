#include "tests/support/test.h"
#include "tools/cli/picture.h"

#include <fcntl.h>
#include <png.h>
#include <sys/ioctl.h>
#include <unistd.h>

static const uint8_t greys[] = {255, 0, 136, 119, 255, 255};
static const picture sample = {.bitmap = {greys, 3, 2, GW_PACKING_GREY8}, .sixteen_greys = true};

static char *written;
static size_t written_size;

static FILE *capture(void) {
    free(written);
    return open_memstream(&written, &written_size);
}

static void write_as(const picture *image, picture_format format) {
    FILE *out = capture();
    assert_ok(picture_write(out, image, format, NULL));
    assert_int_equal(fclose(out), 0);
}

#define assert_written(literal)                                                                    \
    assert_int_equal(written_size, sizeof(literal) - 1);                                           \
    assert_memory_equal(written, literal, sizeof(literal) - 1)

static void netpbm_has_a_sample_a_pixel(void **state) {
    write_as(&sample, PICTURE_PBM);
    assert_written("P4\n3 2\n\xA0\x60");
    write_as(&sample, PICTURE_PGM);
    assert_written("P5\n3 2\n15\n\x0F\x00\x08\x07\x0F\x0F");
    write_as(&(picture){.bitmap = sample.bitmap}, PICTURE_PGM);
    assert_written("P5\n3 2\n255\n\xFF\x00\x88\x77\xFF\xFF");
}

static png_image read_png(uint32_t format, uint8_t *samples) {
    png_image png = {.version = PNG_IMAGE_VERSION};
    assert_true(png_image_begin_read_from_memory(&png, written, written_size));
    png.format = format;
    assert_true(png_image_finish_read(&png, NULL, samples, 0, NULL));
    return png;
}

static void png_reads_back(void **state) {
    uint8_t samples[41 * 35];
    write_as(&sample, PICTURE_PLAIN_PNG);
    assert_int_equal(read_png(PNG_FORMAT_GRAY, samples).width, 3);
    assert_memory_equal(samples, greys, sizeof greys);

    write_as(&sample, PICTURE_ALPHA_PNG);
    (void)read_png(PNG_FORMAT_GA, samples);
    for (size_t i = 0; i < sizeof greys; i++) {
        assert_int_equal(samples[2 * i + 1], greys[i]);
    }

    write_as(&sample, PICTURE_PANEL_PNG);
    assert_int_equal(read_png(PNG_FORMAT_GRAY, samples).width, 41);
    const uint8_t *first_row = &samples[14 * 41 + 14];
    assert_in_range(first_row[0], 200, 255);
    assert_in_range(first_row[3], 0, 15);
    assert_in_range(first_row[6], 0, 40);
    assert_in_range(first_row[12], 100, 170);
}

static void ink_is_1_whatever_it_looks_like(void **state) {
    static const picture_color colors[] = {{{1, 2, 3}}, {{4, 5, 6}}, {{7, 8, 9}}};
    const picture paper = {.bitmap = {greys, 3, 1, GW_PACKING_GREY8}, .dark_ink = true};
    const picture tft = {.bitmap = paper.bitmap, .colors = colors};
    uint8_t samples[3 * 41 * 29];
    write_as(&paper, PICTURE_PBM);
    assert_written("P4\n3 1\n\xA0");
    write_as(&tft, PICTURE_PBM);
    assert_written("P4\n3 1\n\xA0");
    write_as(&paper, PICTURE_PPM);
    assert_written("P6\n3 1\n255\n\0\0\0\xFF\xFF\xFF\x77\x77\x77");
    write_as(&tft, PICTURE_PPM);
    assert_written("P6\n3 1\n255\n\1\2\3\4\5\6\7\10\11");

    write_as(&tft, PICTURE_PLAIN_PNG);
    (void)read_png(PNG_FORMAT_RGB, samples);
    assert_memory_equal(samples, colors, sizeof colors);
    write_as(&tft, PICTURE_PANEL_PNG);
    assert_int_equal(read_png(PNG_FORMAT_RGB, samples).width, 41);
    assert_memory_equal(&samples[3 * (14 * 41 + 20)], &colors[1], 3);
    write_as(&paper, PICTURE_PANEL_PNG);
    (void)read_png(PNG_FORMAT_GRAY, samples);
    assert_in_range(samples[14 * 41 + 14], 0, 40);
    assert_in_range(samples[14 * 41 + 20], 200, 255);
}

/* What a terminal of that width is sent for a red pixel above a blue one. */
static const char *on_terminal(unsigned short columns) {
    static const picture_color colors[] = {{{255, 0, 0}}, {{0, 0, 132}}};
    static char text[256];
    const int master = posix_openpt(O_RDWR | O_NOCTTY);
    if (master < 0) {
        skip();
    }
    assert_int_equal(grantpt(master) | unlockpt(master), 0);
    FILE *out = fdopen(open(ptsname(master), O_WRONLY | O_NOCTTY), "w");
    assert_int_equal(ioctl(master, TIOCSWINSZ, &(struct winsize){24, columns, 0, 0}), 0);
    (void)picture_print(out,
                        &(picture){.bitmap = {greys, 1, 2, GW_PACKING_GREY8}, .colors = colors});
    assert_int_equal(fflush(out), 0);
    memset(text, 0, sizeof text);
    while (strstr(text, "┘") == NULL) {
        assert_true(read(master, text + strlen(text), sizeof text - 1 - strlen(text)) > 0);
    }
    assert_int_equal(fclose(out) | close(master), 0);
    return text;
}

static void a_terminal_gets_the_colours_that_it_has(void **state) {
    assert_int_equal(setenv("TERM", "xterm", 1) | unsetenv("COLORTERM") | unsetenv("NO_COLOR"), 0);
    assert_non_null(strstr(on_terminal(80), "│\033[38;5;196;48;5;18m▀\033[m│"));
    assert_int_equal(setenv("COLORTERM", "truecolor", 1), 0);
    assert_non_null(strstr(on_terminal(80), "│\033[38;2;255;0;0;48;2;0;0;132m▀\033[m│"));
    assert_non_null(strstr(on_terminal(2), "│\033[38;2;255;0;0;48;2;0;0;132m⠁\033[m│"));
    assert_int_equal(setenv("NO_COLOR", "1", 1), 0);
    assert_non_null(strstr(on_terminal(80), "│▀│"));
}

static void text_has_two_rows_a_line(void **state) {
    FILE *out = capture();
    assert_int_equal(picture_print(out, &sample), 3);
    assert_int_equal(fclose(out), 0);
    assert_string_equal(written, "┌───┐\n│▀▄█│\n└───┘\n");
}

static void the_extension_gives_the_format(void **state) {
    picture_format format;
    assert_ok(picture_format_of("My Picture.PGM", &format, NULL));
    assert_int_equal(format, PICTURE_PGM);
    assert_status(picture_format_of("png", &format, NULL), GW_ERR_ARGUMENT);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(netpbm_has_a_sample_a_pixel),
        cmocka_unit_test(png_reads_back),
        cmocka_unit_test(ink_is_1_whatever_it_looks_like),
        cmocka_unit_test(a_terminal_gets_the_colours_that_it_has),
        cmocka_unit_test(text_has_two_rows_a_line),
        cmocka_unit_test(the_extension_gives_the_format),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
