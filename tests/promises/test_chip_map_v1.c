/* A map of version 1 means the same in every release. Addresses here are worked out by hand. */
#include "tests/fonts/chip/socket.h"
#include "tests/support/command.h"
#include "tools/cli/chip_font.h"

#define SPEC SOURCE_DIR "/tests/promises/chip-v1.map:image.bin"

static uint8_t image[0x8000];

typedef struct promise {
    const char *spec, *language;
    uint32_t character, address;
    int width, height, advance, baseline;
    int row_step, page_step, column_step; /* In bytes. Rows have the first, the others the rest. */
} promise;

static imprint promised(const promise *p) {
    const uint8_t *cell = image + p->address;
    imprint result = {.advance = p->advance};
    for (int y = 0; y < p->height; y++) {
        for (int x = 0; x < p->width; x++) {
            uint64_t lit = p->row_step != 0
                               ? cell[y * p->row_step + x / 8] >> (7 - x % 8) & 1
                               : cell[y / 8 * p->page_step + x * p->column_step] >> y % 8 & 1;
            result.rows[32 - p->baseline + y] |= lit << (8 + x);
        }
    }
    return result;
}

static void draws_the_same_glyphs(void **state) {
    static const promise promises[] = {
        {SPEC, NULL, '1', 0x119, 6, 8, 6, 7, 1, 0, 0},
        {SPEC "@small", NULL, u'Б', 4096 + 27 * 26 + 2, 9, 12, 9, 10, 0, 12, 1},
        {SPEC, NULL, u'阿', 0x2080, 16, 16, 16, 14, 2, 0, 0},
        {SPEC, "ja", u'阿', 0x4060, 16, 16, 16, 14, 2, 0, 0},
        {SPEC, NULL, 0xAC01, 0x2C20, 16, 16, 16, 14, 2, 0, 0},
        {SPEC "@tall", NULL, u'丑', 0x6000 + 63 * 30, 10, 24, 12, 21, 0, 1, 3},
    };
    fill_noise(image, sizeof image, 1);
    memcpy(image + 4096 + 27 * 26, (const uint8_t[]){0, 9}, 2);
    memcpy(image + 0x5007, (const uint8_t[]){0x03, 0x01}, 2);
    memcpy(image + 0x5202, (const uint8_t[]){0xB1, 0xA1}, 2);
    write_file("image.bin", image, sizeof image);
    for (const promise *p = promises; p < promises + COUNT(promises); p++) {
        chip_font *font;
        assert_ok(chip_font_open(&font, p->spec, NULL, NULL));
        imprint got = imprint_of(chip_font_get(font), p->character, p->language);
        imprint expected = promised(p);
        assert_memory_equal(&got, &expected, sizeof got);
        chip_font_close(font);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(draws_the_same_glyphs)};
    return cmocka_run_group_tests(tests, scratch_enter, scratch_leave);
}
