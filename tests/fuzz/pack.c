/* Packs, opened in each of the three ways. The checksum is not what keeps them in bounds. */
#include "tests/fuzz/fuzz.h"

#include "tools/cli/pack/describe.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static uint8_t memory[GW_CACHE_MEMORY(8, 200)];
    fuzz_input input = {data, size};
    gw_storage storage = storage_of(&input);
    gw_cache cache;
    gw_pack pack;
    pack_description description;
    (void)gw_cache_init(&cache, memory, sizeof memory);
    (void)pack_describe(&description, data, size);
    if (gw_pack_open(&pack, data, size) == GW_OK) {
        draw_samples(&pack.font);
    }
    if (gw_pack_open_cached(&pack, data, size, &cache) == GW_OK) {
        draw_samples(&pack.font);
    }
    if (gw_pack_open_storage(&pack, &storage, 0, &cache) == GW_OK) {
        draw_samples(&pack.font);
        (void)gw_pack_verify(&pack);
    }
    return 0;
}
