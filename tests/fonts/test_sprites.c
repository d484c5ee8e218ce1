/* FreeType's pixel modes and pitches, written out by hand from its reference. */
#include "tests/support/test.h"

#include "fonts/freetype/sprite.h"

/* Two rows of four pixels, in at most 16 bytes a row: dark, 1/3, 2/3, full; full, dark... */
typedef struct sample {
    unsigned char mode;
    unsigned width, rows;
    uint8_t bytes[6][16];
} sample;

static const uint8_t levels[2][4] = {{0, 85, 170, 255}, {255, 0, 0, 85}};

static const sample samples[] = {
    {FT_PIXEL_MODE_GRAY, 4, 2, {{0, 85, 170, 255}, {255, 0, 0, 85}}},
    {FT_PIXEL_MODE_GRAY2, 4, 2, {{0x1B}, {0xC1}}},
    {FT_PIXEL_MODE_GRAY4, 4, 2, {{0x05, 0xAF}, {0xF0, 0x05}}},
    {FT_PIXEL_MODE_LCD,
     12,
     2,
     {{0, 0, 0, 0, 0, 255, 255, 0, 255, 255, 255, 255}, {255, 255, 255, [10] = 255}}},
    {FT_PIXEL_MODE_LCD_V,
     4,
     6,
     {{0, 255, 255, 255}, {0, 0, 255, 255}, {0, 0, 0, 255}, {255}, {255}, {255, 0, 0, 255}}},
    {FT_PIXEL_MODE_BGRA,
     4,
     2,
     {{0, 0, 0, 0, 85, 85, 85, 85, 170, 170, 170, 170, 255, 255, 255, 255},
      {255, 255, 255, 255, [12] = 85, 85, 85, 85}}},
};

static gw_sprite *make(const sample *from, bool upside_down, unsigned bits) {
    uint8_t buffer[6][16];
    for (unsigned y = 0; y < from->rows; y++) {
        memcpy(buffer[upside_down ? from->rows - 1 - y : y], from->bytes[y], 16);
    }
    gw_artwork artwork = {.bitmap = {.rows = from->rows,
                                     .width = from->width,
                                     .pitch = upside_down ? -16 : 16,
                                     .buffer = buffer[0],
                                     .pixel_mode = from->mode},
                          .left = -1,
                          .top = -7,
                          .scale = 1,
                          .source = 1};
    gw_sprite *sprite = NULL;
    assert_ok(gw_sprite_make(&sprite, 9, &artwork, bits));
    return sprite;
}

static int level_at(const gw_sprite *sprite, int x, int y) {
    gw_bitmap bitmap = {sprite->pixels, sprite->glyph.width, sprite->glyph.height, sprite->packing};
    return gw_bitmap_pixel(&bitmap, x - sprite->glyph.left, y - sprite->glyph.top);
}

static void every_mode_and_pitch_gives_the_same_picture(void **state) {
    static const uint8_t packings[] = {GW_PACKING_PAGES, GW_PACKING_GREY2, GW_PACKING_GREY4};
    for (size_t i = 0; i < COUNT(samples) * 6; i++) {
        unsigned bits = 1U << i % 3;
        gw_sprite *sprite = make(&samples[i / 6], i % 2 != 0, bits);
        assert_int_equal(sprite->packing, packings[i % 3]);
        for (int at = 0; at < 8; at++) {
            int level = levels[at / 4][at % 4];
            assert_int_equal(level_at(sprite, at % 4 - 1, at / 4 - 7),
                             bits == 1 ? (level >= 128) * 255 : level);
        }
        free(sprite);
    }
}

static void one_bit_artwork_stays_one_bit_and_is_cut_to_its_ink(void **state) {
    static const sample mono = {FT_PIXEL_MODE_MONO, 12, 4, {{0}, {0x01, 0x40}, {0x00, 0x8F}, {0}}};
    for (int upside_down = 0; upside_down < 2; upside_down++) {
        gw_sprite *sprite = make(&mono, upside_down, 4);
        assert_int_equal(sprite->packing, GW_PACKING_PAGES);
        assert_int_equal(sprite->glyph.left, 6);
        assert_int_equal(sprite->glyph.top, -6);
        assert_int_equal(sprite->glyph.width, 3);
        assert_int_equal(sprite->glyph.height, 2);
        assert_memory_equal(sprite->pixels, "\x01\x02\x01", 3);
        free(sprite);
    }
}

static void scaling_averages_areas(void **state) {
    uint8_t white[9];
    memset(white, 255, sizeof white);
    /* Columns -1 to 1 and rows -3 to -1, at a third of the size. */
    gw_artwork artwork = {.bitmap = {3, 3, 3, white, .pixel_mode = FT_PIXEL_MODE_GRAY},
                          -1,
                          -3,
                          .scale = 1,
                          .source = 3};
    gw_sprite *sprite = NULL;
    assert_ok(gw_sprite_make(&sprite, 0, &artwork, 4));
    assert_int_equal(sprite->glyph.width, 2);
    assert_int_equal(sprite->glyph.height, 1);
    assert_int_equal(level_at(sprite, -1, -1), 85);
    assert_int_equal(level_at(sprite, 0, -1), 170);
    free(sprite);
}

static void ink_over_255_pixels_and_unknown_modes_are_refused(void **state) {
    uint8_t row[300] = {[0] = 255, [254] = 255};
    gw_artwork artwork = {
        .bitmap = {1, 300, 300, row, .pixel_mode = FT_PIXEL_MODE_GRAY}, .scale = 1, .source = 1};
    gw_sprite *sprite = NULL;
    assert_ok(gw_sprite_make(&sprite, 0, &artwork, 1));
    assert_int_equal(sprite->glyph.width, 255);
    free(sprite);
    row[255] = 255;
    assert_status(gw_sprite_make(&sprite, 0, &artwork, 1), GW_ERR_LIMIT);
    artwork.bitmap.pixel_mode = FT_PIXEL_MODE_MAX;
    assert_status(gw_sprite_make(&sprite, 0, &artwork, 1), GW_ERR_UNSUPPORTED);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_mode_and_pitch_gives_the_same_picture),
        cmocka_unit_test(one_bit_artwork_stays_one_bit_and_is_cut_to_its_ink),
        cmocka_unit_test(scaling_averages_areas),
        cmocka_unit_test(ink_over_255_pixels_and_unknown_modes_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
