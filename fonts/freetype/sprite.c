#include "fonts/freetype/sprite.h"

#include "fonts/freetype/colour.h"

#include <stdlib.h>
#include <unictype.h>

/* Far beyond any real bearing or advance, and it leaves room for shaping's offsets in 16 bits. */
#define REACH_MAX 8191
#define BRAILLE_BLANK 0x2800U
#define OBJECT_REPLACEMENT 0xFFFCU

/* A byte a pixel, over `box` in the pen's coordinates. */
typedef struct levels {
    uint8_t *values;
    gw_edges box;
} levels;

static size_t width_of(const gw_edges *box) {
    return (size_t)(box->right - box->left);
}

static size_t height_of(const gw_edges *box) {
    return (size_t)(box->bottom - box->top);
}

static uint8_t *level_at(const levels *picture, int32_t x, int32_t y) {
    return picture->values + (size_t)(y - picture->box.top) * width_of(&picture->box) +
           (size_t)(x - picture->box.left);
}

static gw_status allocate(levels *picture) {
    picture->values = calloc(width_of(&picture->box) * height_of(&picture->box) + 1U, 1);
    return picture->values != NULL ? GW_OK : GW_ERR_MEMORY;
}

/* With a negative pitch the buffer starts with the bottom row. */
static const uint8_t *row_of(const FT_Bitmap *bitmap, size_t y) {
    size_t from_start = bitmap->pitch < 0 ? bitmap->rows - 1U - y : y;
    return bitmap->buffer + from_start * (size_t)abs(bitmap->pitch);
}

static unsigned brightness(const FT_Bitmap *bitmap, size_t x, size_t y, int body) {
    const uint8_t *row = row_of(bitmap, y);
    switch (bitmap->pixel_mode) {
    case FT_PIXEL_MODE_MONO:
        return ((unsigned)row[x / 8U] >> (7U - x % 8U) & 1U) * 255U;
    case FT_PIXEL_MODE_GRAY2:
        return ((unsigned)row[x / 4U] >> (6U - x % 4U * 2U) & 3U) * 85U;
    case FT_PIXEL_MODE_GRAY4:
        return ((unsigned)row[x / 2U] >> (4U - x % 2U * 4U) & 15U) * 17U;
    case FT_PIXEL_MODE_LCD:
        return (0U + row[3U * x] + row[3U * x + 1U] + row[3U * x + 2U]) / 3U;
    case FT_PIXEL_MODE_LCD_V:
        return (0U + row_of(bitmap, 3U * y)[x] + row_of(bitmap, 3U * y + 1U)[x] +
                row_of(bitmap, 3U * y + 2U)[x]) /
               3U;
    case FT_PIXEL_MODE_BGRA:
        return body >= 0 ? gw_colour_stencil(row + 4U * x, body) : gw_colour_grey(row + 4U * x);
    default:
        return row[x];
    }
}

static gw_status read_levels(levels *picture, const gw_artwork *artwork, unsigned bits) {
    const FT_Bitmap *bitmap = &artwork->bitmap;
    size_t width = bitmap->width / (bitmap->pixel_mode == FT_PIXEL_MODE_LCD ? 3U : 1U);
    size_t height = bitmap->rows / (bitmap->pixel_mode == FT_PIXEL_MODE_LCD_V ? 3U : 1U);
    if (width > GW_ARTWORK_MAX || height > GW_ARTWORK_MAX || abs(artwork->left) > REACH_MAX ||
        abs(artwork->top) > REACH_MAX || abs(artwork->advance) > REACH_MAX) {
        return GW_ERR_LIMIT;
    }
    if (width * height > 0U &&
        (bitmap->pixel_mode == FT_PIXEL_MODE_NONE || bitmap->pixel_mode > FT_PIXEL_MODE_BGRA)) {
        return GW_ERR_UNSUPPORTED;
    }
    picture->box = (gw_edges){artwork->left, artwork->top, artwork->left + (int32_t)width,
                              artwork->top + (int32_t)height};
    int body = bits == 1U && bitmap->pixel_mode == FT_PIXEL_MODE_BGRA ? gw_colour_body(bitmap) : -1;
    gw_status status = allocate(picture);
    for (size_t y = 0; status == GW_OK && y < height; y++) {
        for (size_t x = 0; x < width; x++) {
            picture->values[y * width + x] = (uint8_t)brightness(bitmap, x, y, body);
        }
    }
    return status;
}

static int32_t floor_divide(int32_t value, int32_t divisor) {
    return value / divisor - (value % divisor < 0 ? 1 : 0);
}

/* How much of source pixel `from` lies in result pixel `to`, in 1/source of the latter. */
static int32_t overlap(const gw_artwork *artwork, int32_t from, int32_t to) {
    int32_t start = from * artwork->scale - to * artwork->source;
    int32_t end = start + artwork->scale;
    return (end < artwork->source ? end : artwork->source) - (start > 0 ? start : 0);
}

/* The mean over the area that one pixel of the result covers. */
static uint8_t area_mean(const levels *picture, const gw_artwork *artwork, int32_t x, int32_t y) {
    const gw_edges *box = &picture->box;
    int32_t left = floor_divide(x * artwork->source, artwork->scale);
    int32_t top = floor_divide(y * artwork->source, artwork->scale);
    int64_t sum = 0;
    for (int32_t row = top > box->top ? top : box->top;
         row < box->bottom && overlap(artwork, row, y) > 0; row++) {
        for (int32_t column = left > box->left ? left : box->left;
             column < box->right && overlap(artwork, column, x) > 0; column++) {
            sum += (int64_t)*level_at(picture, column, row) * overlap(artwork, column, x) *
                   overlap(artwork, row, y);
        }
    }
    return (uint8_t)(sum / artwork->source / artwork->source);
}

static gw_status resample(levels *picture, const gw_artwork *artwork) {
    const gw_edges *box = &picture->box;
    levels result = {.box = {floor_divide(box->left * artwork->scale, artwork->source),
                             floor_divide(box->top * artwork->scale, artwork->source),
                             -floor_divide(-box->right * artwork->scale, artwork->source),
                             -floor_divide(-box->bottom * artwork->scale, artwork->source)}};
    if (width_of(&result.box) > GW_ARTWORK_MAX || height_of(&result.box) > GW_ARTWORK_MAX) {
        return GW_ERR_LIMIT;
    }
    if (allocate(&result) != GW_OK) {
        return GW_ERR_MEMORY;
    }
    for (int32_t y = result.box.top; y < result.box.bottom; y++) {
        for (int32_t x = result.box.left; x < result.box.right; x++) {
            *level_at(&result, x, y) = area_mean(picture, artwork, x, y);
        }
    }
    free(picture->values);
    *picture = result;
    return GW_OK;
}

/* Rounds each pixel to `bits`, and returns the box of those that stay lit, or all zero. */
static gw_edges quantise(const levels *picture, unsigned bits) {
    unsigned full = (1U << bits) - 1U;
    gw_edges ink = {INT32_MAX, INT32_MAX, INT32_MIN, INT32_MIN};
    uint8_t *value = picture->values;
    for (int32_t y = picture->box.top; y < picture->box.bottom; y++) {
        for (int32_t x = picture->box.left; x < picture->box.right; x++, value++) {
            *value = (uint8_t)((*value * full + 127U) / 255U);
            if (*value != 0U) {
                ink.left = x < ink.left ? x : ink.left;
                ink.top = y < ink.top ? y : ink.top;
                ink.right = x >= ink.right ? x + 1 : ink.right;
                ink.bottom = y + 1;
            }
        }
    }
    return ink.left < ink.right ? ink : (gw_edges){0};
}

static void pack_ink(uint8_t *out, size_t stride, const levels *picture, const gw_edges *ink,
                     unsigned bits) {
    for (size_t y = 0; y < height_of(ink); y++) {
        const uint8_t *row = level_at(picture, ink->left, ink->top + (int32_t)y);
        for (size_t x = 0; x < width_of(ink); x++) {
            if (bits == 1U) {
                out[y / 8U * stride + x] |= (uint8_t)(row[x] << y % 8U);
            } else {
                out[y * stride + x * bits / 8U] |= (uint8_t)(row[x] << (8U - bits - x * bits % 8U));
            }
        }
    }
}

static gw_status cut_out(gw_sprite **sprite, const levels *picture, unsigned bits) {
    gw_edges ink = quantise(picture, bits);
    if (width_of(&ink) > UINT8_MAX || height_of(&ink) > UINT8_MAX) {
        return GW_ERR_LIMIT;
    }
    gw_packing grey = bits == 2U ? GW_PACKING_GREY2 : GW_PACKING_GREY4;
    gw_bitmap bitmap = {.width = (int16_t)width_of(&ink),
                        .height = (int16_t)height_of(&ink),
                        .packing = (uint8_t)(bits == 1U ? GW_PACKING_PAGES : grey)};
    gw_sprite *made = calloc(1, sizeof *made + gw_bitmap_size(&bitmap));
    if (made == NULL) {
        return GW_ERR_MEMORY;
    }
    made->glyph = (gw_glyph){.left = (int16_t)ink.left,
                             .top = (int16_t)ink.top,
                             .width = (uint8_t)bitmap.width,
                             .height = (uint8_t)bitmap.height};
    made->packing = bitmap.packing;
    pack_ink(made->pixels, gw_bitmap_stride(&bitmap), picture, &ink, bits);
    *sprite = made;
    return GW_OK;
}

gw_status gw_sprite_make(gw_sprite **sprite, uint32_t id, const gw_artwork *artwork,
                         unsigned bits) {
    levels picture = {0};
    gw_status status = read_levels(&picture, artwork, bits);
    if (status == GW_OK && artwork->scale != artwork->source) {
        status = resample(&picture, artwork);
    }
    if (status == GW_OK) {
        bool mono = artwork->bitmap.pixel_mode == FT_PIXEL_MODE_MONO;
        status = cut_out(sprite, &picture, mono ? 1U : bits);
    }
    if (status == GW_OK) {
        (*sprite)->glyph.id = id;
        (*sprite)->glyph.advance = (int16_t)artwork->advance;
    }
    free(picture.values);
    return status;
}

bool gw_is_visible(uint32_t code_point) {
    const uint32_t unseen =
        UC_CATEGORY_MASK_Z | UC_CATEGORY_MASK_Cc | UC_CATEGORY_MASK_Cf | UC_CATEGORY_MASK_Co;
    return !uc_is_general_category_withtable(code_point, unseen) &&
           !uc_is_property_default_ignorable_code_point(code_point) &&
           code_point != BRAILLE_BLANK && code_point != OBJECT_REPLACEMENT;
}

gw_status gw_sprites_init(gw_sprites *sprites, size_t count) {
    sprites->by_id = calloc(count + 1U, sizeof(gw_sprite *));
    sprites->count = sprites->by_id != NULL ? count : 0U;
    return sprites->by_id != NULL ? GW_OK : GW_ERR_MEMORY;
}

gw_status gw_sprites_pixels(const gw_sprites *sprites, uint32_t id, gw_bitmap *bitmap) {
    if (id >= sprites->count || sprites->by_id[id] == NULL) {
        return GW_ERR_ARGUMENT;
    }
    bitmap->pixels = sprites->by_id[id]->pixels;
    bitmap->packing = sprites->by_id[id]->packing;
    return GW_OK;
}

void gw_sprites_free(gw_sprites *sprites) {
    for (size_t i = 0; i < sprites->count; i++) {
        free(sprites->by_id[i]);
    }
    free(sprites->by_id);
}
