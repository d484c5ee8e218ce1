#include "tests/support/packs.h"

#include <zlib.h>

#define MARGIN 32

static gw_status read_bytes(void *context, uint32_t address, uint8_t *out, size_t size) {
    test_pack *self = context;
    assert_true(size > 0 && address <= self->size && size <= self->size - address);
    if (++self->reads == self->failing_read) {
        memset(out, 0xA5, size);
        return self->failure;
    }
    memcpy(out, self->bytes + address, size);
    return GW_OK;
}

gw_status test_pack_open(test_pack *self, const void *bytes, size_t size, pack_way way,
                         size_t cache_size) {
    *self = (test_pack){.bytes = malloc(size > 0 ? size : 1),
                        .size = size,
                        .storage = {read_bytes, self, (uint32_t)size}};
    memcpy(self->bytes, bytes, size);
    if (way == PACK_IN_PLACE) {
        return gw_pack_open(&self->pack, self->bytes, size);
    }
    self->memory = malloc(cache_size);
    assert_ok(gw_cache_init(&self->cache, self->memory, cache_size));
    return way == PACK_CACHED ? gw_pack_open_cached(&self->pack, self->bytes, size, &self->cache)
                              : gw_pack_open_storage(&self->pack, &self->storage, 0, &self->cache);
}

gw_font *test_pack_load(test_pack *self, const char *path, pack_way way, size_t cache_size) {
    size_t size;
    char *bytes = read_file(path, &size);
    assert_ok(test_pack_open(self, bytes, size, way, cache_size));
    free(bytes);
    assert_ok(gw_pack_verify(&self->pack));
    self->reads = 0;
    return &self->pack.font;
}

void test_pack_close(test_pack *self) {
    free(self->bytes);
    free(self->memory);
}

font_set *open_fonts(const char *const *specs, uint8_t bits) {
    font_request request = {.specs = specs, .bits = bits};
    while (specs[request.spec_count] != NULL) {
        request.spec_count++;
    }
    font_set *set;
    gw_error error;
    if (font_set_open(&set, &request, &error) != GW_OK) {
        fail_msg("%s", error.message);
    }
    return set;
}

static int16_t with_margins(int32_t length) {
    return (int16_t)(length < 0 ? 1 : (length > 2000 ? 2000 : length) + 2 * MARGIN);
}

text_look look_of(gw_font *font, const char *string, const char *language, int16_t width) {
    gw_text text = {.string = string,
                    .font = font,
                    .style = &(gw_style){.language = language},
                    .box.width = width};
    text_look look = {0};
    look.status = gw_text_measure(&text, &look.metrics);
    if (look.status != GW_OK && look.status != GW_ERR_NO_GLYPH) {
        return look;
    }
    gw_rect area = {-MARGIN, -MARGIN, with_margins(width > 0 ? width : look.metrics.width),
                    with_margins(look.metrics.height)};
    size_t size = GW_ROWS_MEMORY(area.width, area.height, 4);
    uint8_t *pixels = calloc(size, 1);
    gw_canvas canvas;
    assert_ok(gw_canvas_init(&canvas, &gw_pixels_grey4, area, pixels, size));
    look.status = gw_text_draw(&text, &canvas, GW_INK_SET);
    look.crc = (uint32_t)crc32(0, pixels, (uInt)size);
    free(pixels);
    return look;
}

bool look_alike(gw_font *first, gw_font *second, const char *string, const char *language) {
    static const int16_t widths[] = {0, 96, 37};
    for (size_t i = 0; i < COUNT(widths); i++) {
        text_look a = look_of(first, string, language, widths[i]);
        text_look b = look_of(second, string, language, widths[i]);
        if (a.status != GW_OK || b.status != GW_OK || a.crc != b.crc ||
            a.metrics.width != b.metrics.width || a.metrics.height != b.metrics.height) {
            return false;
        }
    }
    return true;
}
