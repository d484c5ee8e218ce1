/* A chip's map as text, a NUL, and its image. */
#include "tests/fuzz/fuzz.h"

#include "tools/cli/rom/map.h"

/* The image repeats through the whole address space, so that a short one reaches every table. */
static gw_status read_repeated(void *context, uint32_t address, uint8_t *out, size_t size) {
    const fuzz_input *image = context;
    REQUIRE(address <= ROM_SIZE_MAX && size <= ROM_SIZE_MAX - address);
    for (size_t i = 0; i < size; i++) {
        out[i] = image->bytes[(address + i) % image->size];
    }
    return GW_OK;
}

static void draw_face(const gw_chip_map *map, const char *face, const gw_storage *storage) {
    static uint8_t memory[GW_CACHE_MEMORY(4, 128)];
    gw_cache cache;
    gw_chip chip;
    gw_chip_config config = {
        map,
        storage,
        &cache,
        face,
        {&gw_route_gb12345_variants, &gw_route_gb2312, &gw_route_big5, &gw_route_jis}};
    (void)gw_cache_init(&cache, memory, sizeof memory);
    if (gw_chip_open(&chip, &config) == GW_OK) {
        (void)gw_chip_probe(&chip);
        draw_samples(&chip.font);
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static rom_map map;
    char *text = strndup((const char *)data, size);
    size_t length = strlen(text);
    if (rom_map_parse(&map, text, length, "fuzz.map", NULL) == GW_OK && length < size) {
        fuzz_input image = {data + length, size - length};
        gw_storage exact = storage_of(&image);
        gw_storage whole = {.read = read_repeated, .context = &image, .size = ROM_SIZE_MAX};
        draw_face(&map.chip, NULL, &exact);
        draw_face(&map.chip, NULL, &whole);
        const gw_chip_table *table = &map.tables[data[size - 1] % map.chip.table_count];
        char *face = strndup(table->names, (size_t)rom_name_length(table));
        draw_face(&map.chip, face, &whole);
        free(face);
    }
    free(text);
    return 0;
}
