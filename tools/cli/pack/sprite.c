#include "tools/cli/pack/sprite.h"

#include <string.h>

gw_bitmap sprite_bitmap(const sprite *source) {
    return (gw_bitmap){source->pixels.bytes, source->glyph.width, source->glyph.height,
                       source->packing};
}

const buffer *sprite_stored(const sprite *source) {
    return source->coded.size > 0U ? &source->coded : &source->pixels;
}

static void make_blank(sprite *target) {
    gw_bitmap bitmap = sprite_bitmap(target);
    (void)buffer_grow(&target->pixels, gw_bitmap_size(&bitmap));
}

static void brighten(sprite *target, size_t x, size_t y, unsigned brightness) {
    gw_bitmap bitmap = sprite_bitmap(target);
    size_t stride = gw_bitmap_stride(&bitmap);
    if (target->packing == GW_PACKING_PAGES) {
        target->pixels.bytes[y / 8U * stride + x] |= (uint8_t)(brightness / 128U << y % 8U);
        return;
    }
    unsigned bits = target->packing == GW_PACKING_GREY2 ? 2U : 4U;
    unsigned full = (1U << bits) - 1U;
    unsigned level = (brightness * full + 127U) / 255U;
    unsigned shift = 8U - bits - (unsigned)(x * bits % 8U);
    uint8_t *byte = &target->pixels.bytes[y * stride + x * bits / 8U];
    if (level > ((unsigned)*byte >> shift & full)) {
        *byte = (uint8_t)((*byte & ~(full << shift)) | level << shift);
    }
}

/* Pages move a byte at a time, which matters when twenty thousand ideographs are enlarged. */
static void draw_pages(sprite *target, const gw_bitmap *source, size_t left, size_t top) {
    size_t width = (size_t)source->width;
    size_t stride = target->glyph.width;
    for (size_t y = 0; y < (size_t)source->height; y += 8U) {
        size_t rows = (size_t)source->height - y;
        unsigned mask = rows < 8U ? (1U << rows) - 1U : 0xFFU;
        uint8_t *out = target->pixels.bytes + (top + y) / 8U * stride + left;
        for (size_t x = 0; x < width; x++) {
            unsigned column = (source->pixels[y / 8U * width + x] & mask) << top % 8U;
            out[x] |= (uint8_t)column;
            if (column > 0xFFU) {
                out[x + stride] |= (uint8_t)(column >> 8);
            }
        }
    }
}

static void draw(sprite *target, const gw_bitmap *source, int left, int top) {
    if (source->packing == GW_PACKING_PAGES && target->packing == GW_PACKING_PAGES) {
        draw_pages(target, source, (size_t)left, (size_t)top);
        return;
    }
    for (int y = 0; y < source->height; y++) {
        for (int x = 0; x < source->width; x++) {
            brighten(target, (size_t)left + (size_t)x, (size_t)top + (size_t)y,
                     gw_bitmap_pixel(source, x, y));
        }
    }
}

gw_status sprite_take(sprite *out, gw_font *font, const gw_glyph *glyph, uint8_t packing) {
    *out =
        (sprite){.glyph = {.advance = glyph->advance, .flags = glyph->flags}, .packing = packing};
    if (glyph->width == 0U || glyph->height == 0U) {
        return GW_OK;
    }
    gw_bitmap bitmap = {.width = glyph->width, .height = glyph->height};
    gw_status status = font->type->pixels(font, glyph->id, &bitmap);
    if (status != GW_OK) {
        return status;
    }
    out->glyph = *glyph;
    if (bitmap.packing == packing) {
        buffer_add(&out->pixels, bitmap.pixels, gw_bitmap_size(&bitmap));
    } else {
        make_blank(out);
        draw(out, &bitmap, 0, 0);
    }
    return GW_OK;
}

void box_include(gw_edges *box, const gw_glyph *glyph) {
    gw_edges own = {glyph->left, glyph->top, glyph->left + glyph->width,
                    glyph->top + glyph->height};
    if (glyph->width == 0U || glyph->height == 0U) {
        return;
    }
    if (box->left == box->right) {
        *box = own;
    }
    box->left = own.left < box->left ? own.left : box->left;
    box->top = own.top < box->top ? own.top : box->top;
    box->right = own.right > box->right ? own.right : box->right;
    box->bottom = own.bottom > box->bottom ? own.bottom : box->bottom;
}

bool box_fits_glyph(const gw_edges *box) {
    return box->right - box->left <= UINT8_MAX && box->bottom - box->top <= UINT8_MAX;
}

void sprite_overlay(sprite *target, const sprite *source) {
    gw_bitmap bitmap = sprite_bitmap(source);
    if (source->pixels.size > 0U) {
        draw(target, &bitmap, source->glyph.left - target->glyph.left,
             source->glyph.top - target->glyph.top);
    }
}

void sprite_enlarge(sprite *target, const gw_edges *box) {
    sprite larger = {.glyph = target->glyph, .packing = target->packing};
    larger.glyph.left = (int16_t)box->left;
    larger.glyph.top = (int16_t)box->top;
    larger.glyph.width = (uint8_t)(box->right - box->left);
    larger.glyph.height = (uint8_t)(box->bottom - box->top);
    make_blank(&larger);
    sprite_overlay(&larger, target);
    sprite_free(target);
    *target = larger;
}

void sprite_free(sprite *target) {
    buffer_free(&target->pixels);
    buffer_free(&target->coded);
}
