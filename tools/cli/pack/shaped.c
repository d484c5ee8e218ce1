#include "tools/cli/pack/shaped.h"

#include "tools/cli/pack/sprite.h"

#include <glyphwire/text.h>

static void collect(gw_shaping *shaping, const gw_glyph *glyph, size_t cluster) {
    shaped_word *self = (shaped_word *)shaping;
    int32_t before = self->pen;
    self->pen += self->right_to_left ? -glyph->advance : glyph->advance;
    *LIST_ADD(&self->glyphs, shaped_glyph) =
        (shaped_glyph){*glyph, cluster, self->right_to_left ? self->pen : before};
    self->has_missing = self->has_missing || (glyph->flags & GW_GLYPH_MISSING) != 0U;
}

gw_status shaped_make(shaped_word *out, gw_font *font, const gw_word *word) {
    *out = (shaped_word){
        .shaping.emit = collect, .glyphs = out->glyphs, .right_to_left = word->right_to_left};
    out->glyphs.size = 0;
    return gw_shape_word(font, word, &out->shaping);
}

/* The finaliser of SplitMix64. Its results are summed, so the order of glyphs does not matter. */
static uint64_t scatter(size_t cluster, int32_t x, int32_t y, unsigned value) {
    uint64_t z = (uint64_t)cluster << 56 | (uint64_t)value << 44 | (uint64_t)(uint16_t)y << 28 |
                 ((uint32_t)x & 0xFFFFFFFU);
    z = (z ^ z >> 30) * UINT64_C(0xBF58476D1CE4E5B9);
    z = (z ^ z >> 27) * UINT64_C(0x94D049BB133111EB);
    return z ^ z >> 31;
}

enum { STARTS_CLUSTER = 256, ADVANCES }; /* Values that no pixel has. */

static uint64_t look_of_pixels(const sprite *image, size_t cluster, int32_t pen) {
    gw_bitmap bitmap = sprite_bitmap(image);
    uint64_t sum = 0;
    for (int32_t y = 0; y < bitmap.height; y++) {
        for (int32_t x = 0; x < bitmap.width; x++) {
            unsigned value = gw_bitmap_pixel(&bitmap, x, y);
            if (value != 0U) {
                sum += scatter(cluster, pen + image->glyph.left + x, image->glyph.top + y, value);
            }
        }
    }
    return sum;
}

gw_status shaped_look(const shaped_word *shaped, gw_font *font, const gw_word *word,
                      uint8_t packing, uint64_t *look) {
    *look = 0;
    size_t cluster = 0;
    size_t cluster_end = 0;
    for (size_t i = 0; i < LIST_COUNT(&shaped->glyphs, shaped_glyph); i++) {
        const shaped_glyph *item = &LIST_ITEMS(&shaped->glyphs, shaped_glyph)[i];
        if (item->cluster >= cluster_end) {
            while (item->cluster >= cluster_end && cluster_end < word->length) {
                cluster = cluster_end;
                cluster_end = gw_text_next_cluster(word->text, word->length, cluster);
            }
            *look += scatter(cluster, 0, 0, STARTS_CLUSTER);
        }
        *look += (uint64_t)item->glyph.advance * scatter(cluster, 0, 0, ADVANCES);
        if ((item->glyph.flags & GW_GLYPH_MISSING) != 0U) {
            *look += scatter(cluster, item->pen, 1, STARTS_CLUSTER);
            continue;
        }
        sprite image;
        gw_status status = sprite_take(&image, font, &item->glyph, packing);
        if (status != GW_OK) {
            return status;
        }
        *look += look_of_pixels(&image, cluster, item->pen);
        sprite_free(&image);
    }
    return GW_OK;
}

void shaped_free(shaped_word *shaped) {
    buffer_free(&shaped->glyphs);
}
