/* A pack in memory, opened with a cache that holds any glyph. */
#ifndef GW_TOOLS_PACK_OPENED_H
#define GW_TOOLS_PACK_OPENED_H

#include <glyphwire/pack.h>

/* Use `&opened.pack.font`. There is nothing to close. */
typedef struct opened_pack {
    gw_pack pack;
    gw_cache cache;
    uint8_t memory[GW_CACHE_MEMORY(2, 255 * 128)];
} opened_pack;

/* `bytes` are kept. Fails as gw_pack_open_cached() does. */
static inline gw_status pack_open(opened_pack *opened, const uint8_t *bytes, size_t size) {
    (void)gw_cache_init(&opened->cache, opened->memory, sizeof opened->memory);
    return gw_pack_open_cached(&opened->pack, bytes, size, &opened->cache);
}

#endif
