/* The second release's font chips and emulator options, as programs use them. Never edit it. */
#include <glyphwire/glyphwire.h>
#include <glyphwire/hosted/emulator.h>

#include <string.h>

/* Every index entry is 0101, and every record has ink. */
static gw_status read_ones(void *context, uint32_t address, uint8_t *out, size_t size) {
    (void)context;
    (void)address;
    memset(out, 1, size);
    return GW_OK;
}

static gw_status find_ideograph(const gw_chip_map *map) {
    static uint8_t memory[GW_CACHE_MEMORY(1, 32)];
    const gw_storage storage = {.read = read_ones, .size = UINT32_C(2) << 20};
    gw_cache cache;
    gw_chip chip;
    gw_glyph glyph;
    (void)gw_cache_init(&cache, memory, sizeof memory);
    gw_status status =
        gw_chip_open(&chip, &(gw_chip_config){.map = map, .storage = &storage, .cache = &cache});
    return status == GW_OK ? chip.font.type->find(&chip.font, 0x4E00, NULL, &glyph) : status;
}

static gw_status find_through_index(uint16_t empty_entry) {
    const gw_chip_range range = {.first = 0x4E00, .last = 0x9FA5};
    const gw_chip_table table = {.names = "16",
                                 .ranges = &range,
                                 .range_count = 1,
                                 .width = 16,
                                 .height = 16,
                                 .advance = 16,
                                 .index = GW_CHIP_INDEX_SLOTS,
                                 .record_count = 1000,
                                 .empty_entry = empty_entry};
    return find_ideograph(&(gw_chip_map){.tables = &table, .table_count = 1, .face = "16"});
}

static bool listens_at_once(bool already_lit) {
    const gw_emulator_config config = {.panel = "ssd1306-128x64",
                                       .no_reset_pin = true,
                                       .already_lit = already_lit,
                                       .boot_ms = 100};
    const uint8_t nop = 0xE3;
    gw_emulator *emulator;
    if (gw_emulator_open(&emulator, &config, NULL) != GW_OK) {
        return false;
    }
    const gw_bus *bus = gw_emulator_bus(emulator);
    (void)bus->write(bus->context, &(gw_transfer){.bytes = &nop, .size = 1});
    bool listens = gw_emulator_violation(emulator) == NULL;
    gw_emulator_close(emulator);
    return listens;
}

int main(void) {
    bool kept = find_ideograph(&gw_chip_gt23l16u2w) == GW_OK && find_through_index(0) == GW_OK &&
                find_through_index(0x0101) == GW_ERR_NO_GLYPH && listens_at_once(true) &&
                !listens_at_once(false);
    return kept ? 0 : 1;
}
