#include "tools/cli/chip_font.h"

#include "tools/cli/command.h"
#include "tools/cli/rom/image.h"
#include "tools/cli/rom/map.h"

#include <glyphwire/hosted/flash_emulator.h>

#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

struct chip_font {
    gw_chip chip;
    rom_map map;
    input_file image;
    gw_flash_emulator flash;
    gw_spi_flash_config spi;
    gw_storage storage;
    gw_cache cache;
    uint8_t memory[GW_CACHE_MEMORY(2048, 32)];
    char spec[]; /* A copy, cut into its parts. */
};

/* The colon that ends CHIP, or NULL. Paths may have colons of their own. */
static const char *end_of_chip(const char *spec) {
    for (const char *colon = strchr(spec, ':'); colon != NULL; colon = strchr(colon + 1, ':')) {
        size_t length = (size_t)(colon - spec);
        if (rom_builtin_map(spec, length) != NULL ||
            (length > 4U && strncasecmp(colon - 4, ".map", 4) == 0)) {
            return colon;
        }
    }
    return NULL;
}

bool chip_font_is_spec(const char *spec) {
    return end_of_chip(spec) != NULL;
}

static gw_status refuse_face(const gw_chip_map *map, const char *face, gw_error *error) {
    char list[400];
    size_t length = (size_t)snprintf(list, sizeof list, "%s", map->face);
    for (size_t i = 0; i < map->table_count && length < sizeof list; i++) {
        length += (size_t)snprintf(list + length, sizeof list - length, ", %.*s",
                                   rom_name_length(&map->tables[i]), map->tables[i].names);
    }
    return GW_FAIL(error, GW_ERR_UNSUPPORTED, "the chip has no table or face '%s'; try %s", face,
                   list);
}

/* `face` is what follows the @: FACE, FACE+variants or +variants. */
static gw_status open_face(chip_font *font, char *face, gw_error *error) {
    char *plus = face != NULL ? strchr(face, '+') : NULL;
    bool variants = plus != NULL && strcmp(plus, "+variants") == 0;
    if (variants) {
        *plus = '\0';
    }
    gw_chip_config config = {.map = &font->map.chip,
                             .storage = &font->storage,
                             .cache = &font->cache,
                             .face = variants && *face == '\0' ? NULL : face,
                             .routes = {variants ? &gw_route_gb12345_variants : &gw_route_gb12345,
                                        &gw_route_gb2312, &gw_route_big5, &gw_route_jis}};
    (void)gw_spi_flash_init(&font->storage, &font->spi);
    (void)gw_cache_init(&font->cache, font->memory, sizeof font->memory);
    return gw_chip_open(&font->chip, &config) == GW_OK ? GW_OK
                                                       : refuse_face(config.map, face, error);
}

static gw_status open_parts(chip_font *font, FILE *trace, gw_error *error) {
    const char *colon = end_of_chip(font->spec);
    if (colon == NULL || colon[1] == '\0') {
        return GW_FAIL(error, GW_ERR_ARGUMENT, "%s: write CHIP:IMAGE[@TABLE]", font->spec);
    }
    char *path = font->spec + (colon - font->spec);
    *path++ = '\0';
    char *face = access(path, F_OK) == 0 ? NULL : strrchr(path, '@');
    if (face != NULL) {
        *face++ = '\0';
    }
    gw_status status = rom_map_load(&font->map, font->spec, error);
    if (status == GW_OK) {
        status = rom_image_read(&font->image, path, error);
    }
    if (status != GW_OK) {
        return status;
    }
    uint32_t size = (uint32_t)font->image.size;
    font->flash = (gw_flash_emulator){.image = font->image.bytes, .size = size, .trace = trace};
    font->spi = (gw_spi_flash_config){
        .exchange = gw_flash_emulator_exchange, .context = &font->flash, .size = size};
    return open_face(font, face, error);
}

gw_status chip_font_open(chip_font **font, const char *spec, FILE *trace, gw_error *error) {
    size_t size = strlen(spec) + 1U;
    *font = calloc(1, sizeof **font + size);
    if (*font == NULL) {
        return FAIL_NO_MEMORY(error);
    }
    memcpy((*font)->spec, spec, size);
    gw_status status = open_parts(*font, trace, error);
    if (status != GW_OK) {
        chip_font_close(*font);
        *font = NULL;
    }
    return status;
}

gw_font *chip_font_get(chip_font *font) {
    return &font->chip.font;
}

void chip_font_close(chip_font *font) {
    if (font != NULL) {
        free(font->image.bytes);
        free(font);
    }
}
