#include "tests/support/test.h"
#include "tools/cli/picture.h"

#include <png.h>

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
        cmocka_unit_test(text_has_two_rows_a_line),
        cmocka_unit_test(the_extension_gives_the_format),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
