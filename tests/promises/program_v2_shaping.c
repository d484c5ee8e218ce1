/* What the second release added for shaping any text, as generated code and font sources use it. */
#include <glyphwire/glyphwire.h>

#include <stdio.h>

#define CHECK(condition)                                                                           \
    if (!(condition)) {                                                                            \
        return printf("line %d: %s\n", __LINE__, #condition), 1;                                   \
    }

#define KA "\xE0\xA4\x95"
#define KA_VIRAMA KA "\xE0\xA5\x8D"
#define FOUR KA_VIRAMA KA_VIRAMA KA_VIRAMA KA_VIRAMA

static int glyphs;

static void take_one(gw_shaping *shaping, const gw_glyph *glyph, size_t cluster) {
    (void)glyph, (void)cluster;
    glyphs++;
    shaping->is_full = true;
}

int main(void) {
    static const gw_pack_needs needs[] = {
        {.type = {gw_pack_find, gw_pack_pixels, gw_pack_kern, gw_pack_shape_by_tables}},
        {.type = {gw_pack_find, gw_pack_pixels, gw_pack_kern, gw_pack_shape_any}}};
    static uint8_t bytes[32768];
    FILE *file = fopen("pack-v2-1.gwf", "rb");
    CHECK(file != NULL);
    size_t size = fread(bytes, 1, sizeof bytes, file);
    CHECK(fclose(file) == 0);
    for (size_t i = 0; i < 2; i++) {
        gw_pack pack;
        CHECK(gw_pack_open_with(&pack, bytes, size, NULL, &needs[i]) == GW_OK);
        gw_word word = {KA, sizeof KA - 1, NULL, false};
        gw_shaping shaping = {.emit = take_one};
        glyphs = 0;
        CHECK(pack.font.type->shape(&pack.font, &word, &shaping) == GW_OK);
        CHECK(shaping.verdict == GW_WORD_SHAPED && glyphs == 1);
        word = (gw_word){FOUR FOUR FOUR, sizeof(FOUR FOUR FOUR) - 1, NULL, false};
        shaping = (gw_shaping){.emit = take_one};
        CHECK(pack.font.type->shape(&pack.font, &word, &shaping) == GW_OK);
        CHECK(shaping.verdict == GW_WORD_SHAPED || shaping.verdict == GW_WORD_DOUBTFUL);
    }
    return 0;
}
