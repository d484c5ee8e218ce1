#include "tests/fonts/chip/socket.h"

#include <unistr.h>

static gw_status watch(void *context, const uint8_t *command, size_t command_size, uint8_t *out,
                       size_t size) {
    chip_socket *s = context;
    s->last_address = (uint32_t)(command[1] << 16 | command[2] << 8 | command[3]);
    s->last_size = size;
    if (s->reads++ == 0) {
        s->first_address = s->last_address;
    }
    assert_true(s->last_address + size <= s->storage.size);
    return gw_flash_emulator_exchange(&s->flash, command, command_size, out, size);
}

void socket_open(chip_socket *s, gw_chip_config config, const uint8_t *image, size_t size) {
    *s = (chip_socket){.flash = {.image = image, .size = (uint32_t)size},
                       .spi = {.exchange = watch, .context = s, .size = (uint32_t)size}};
    config.storage = &s->storage;
    config.cache = &s->cache;
    assert_ok(gw_spi_flash_init(&s->storage, &s->spi));
    assert_ok(gw_cache_init(&s->cache, s->memory, sizeof s->memory));
    assert_ok(gw_chip_open(&s->chip, &config));
    assert_int_equal(s->flash.reads, 0);
}

gw_status socket_find(chip_socket *s, uint32_t character, const char *language, gw_glyph *glyph) {
    s->reads = 0;
    return s->chip.font.type->find(&s->chip.font, character, language, glyph);
}

uint32_t decode_pair(const gw_encoding *encoding, uint16_t code) {
    char text[8] = "";
    ucs4_t character;
    assert_ok(
        gw_to_utf8(text, sizeof text, encoding, (const char[]){(char)(code >> 8), (char)code, 0}));
    u8_mbtouc(&character, (const uint8_t *)text, sizeof text);
    return character;
}

imprint imprint_of(gw_font *font, uint32_t character, const char *language) {
    gw_glyph glyph;
    gw_status status = font->type->find(font, character, language, &glyph);
    if (status == GW_ERR_NO_GLYPH) {
        return (imprint){.advance = -1};
    }
    assert_ok(status);
    imprint result = {.advance = glyph.advance};
    gw_bitmap bitmap = {.width = glyph.width, .height = glyph.height};
    if (glyph.width > 0 && glyph.height > 0) {
        assert_ok(font->type->pixels(font, glyph.id, &bitmap));
    }
    for (int y = 0; y < glyph.height; y++) {
        for (int x = 0; x < glyph.width; x++) {
            uint64_t lit = gw_bitmap_pixel(&bitmap, x, y) != 0;
            result.rows[32 + glyph.top + y] |= lit << (8 + glyph.left + x);
        }
    }
    return result;
}

void fill_noise(uint8_t *bytes, size_t size, uint64_t seed) {
    for (size_t i = 0; i < size; i++) {
        bytes[i] = (uint8_t)random_next(&seed);
    }
}
