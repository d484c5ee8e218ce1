/* The second release's way to warm the cache. */
#include <glyphwire/glyphwire.h>

#include <stdio.h>
#include <stdlib.h>

#define EXPECT(condition)                                                                          \
    ((condition) ? (void)0 : (fprintf(stderr, "line %d: %s\n", __LINE__, #condition), exit(1)))

static bool is_busy;

static gw_status read_chip(void *context, uint32_t address, uint8_t *out, size_t size) {
    (void)context, (void)address;
    while (!is_busy && size > 0) {
        out[--size] = 0x3C;
    }
    return is_busy ? GW_PENDING : GW_OK;
}

int main(void) {
    static uint8_t memory[GW_CACHE_MEMORY(4, 32)];
    const gw_storage storage = {read_chip, NULL, 1 << 20};
    gw_cache cache;
    gw_chip chip;
    EXPECT(gw_cache_init(&cache, memory, sizeof memory) == GW_OK);
    EXPECT(gw_chip_open(&chip, &(gw_chip_config){&gw_chip_gt21l16t1w, &storage, &cache}) == GW_OK);
    gw_text text = {.string = "Next", .font = &chip.font};
    is_busy = true;
    EXPECT(gw_text_prefetch(&text) == GW_PENDING);
    is_busy = false;
    EXPECT(gw_text_prefetch(&text) == GW_OK);
    is_busy = true;
    gw_text_metrics metrics;
    EXPECT(gw_text_measure(&text, &metrics) == GW_OK && metrics.width == 32);
    return 0;
}
