/*
 * The cache as the library's own fonts use it: they read and fill its entries where those lie.
 * A hit is inlined, because a cached font has two for each glyph that it draws.
 */
#ifndef GW_GLYPHCACHE_ENTRY_H
#define GW_GLYPHCACHE_ENTRY_H

#include "render/base/machine.h"
#include <glyphwire/cache.h>

/* Sizes and links, which are offsets, are in units. The hash table is first, so 0 is none. */
#define GW_CACHE_UNIT sizeof(gw_quad)

/* A gw_glyph up to its flags, which is three words to copy. */
typedef struct GW_MAY_ALIAS gw_metrics {
    uint32_t id;
    int16_t left, top, advance;
    uint8_t width, height;
} gw_metrics;

_Static_assert(sizeof(gw_metrics) == offsetof(gw_glyph, flags), "a gw_glyph starts so");

/* Its pixels follow it, and so start at a multiple of four. */
typedef struct GW_MAY_ALIAS gw_entry {
    /* In order of use. Link 0 has a `newer` too, which is the oldest. The newest's is stale. */
    uint16_t newer, older;
    uint16_t next;  /* In its bucket. */
    uint16_t units; /* With the pixels. */
    gw_metrics metrics;
    uint32_t owner_and_flags;
} gw_entry;

GW_INLINE gw_entry *gw_entry_at(uint8_t *memory, size_t link) {
    return (gw_entry *)(void *)(memory + link * GW_CACHE_UNIT);
}

GW_INLINE uint8_t *gw_entry_pixels(gw_entry *entry) {
    return (uint8_t *)(entry + 1);
}

GW_INLINE uint32_t gw_entry_owner(const gw_entry *entry) {
    return entry->owner_and_flags >> 8;
}

GW_INLINE uint8_t gw_entry_flags(const gw_entry *entry) {
    return (uint8_t)entry->owner_and_flags;
}

GW_INLINE void gw_entry_add_flags(gw_entry *entry, uint8_t flags) {
    entry->owner_and_flags |= flags;
}

GW_INLINE void gw_entry_get_glyph(const gw_entry *entry, uint8_t flags, gw_glyph *glyph) {
    *(gw_metrics *)(void *)glyph = entry->metrics;
    glyph->flags = flags;
}

GW_INLINE void gw_entry_set_glyph(gw_entry *entry, const gw_glyph *glyph) {
    entry->metrics = *(const gw_metrics *)(const void *)glyph;
    gw_entry_add_flags(entry, glyph->flags);
}

/* As one word, which is how the bitmap's sides lie in memory. */
GW_INLINE bool gw_entry_has_shape(const gw_entry *entry, const gw_bitmap *bitmap) {
    return (entry->metrics.width | (uint32_t)entry->metrics.height << 16) ==
           ((uint16_t)bitmap->width | (uint32_t)(uint16_t)bitmap->height << 16);
}

/* Fibonacci hashing, scaled to a table of any size without a division. */
GW_INLINE uint16_t *gw_cache_bucket(const gw_cache *cache, uint32_t owner, uint32_t id) {
    uint32_t hash = (id + (owner << 11)) * UINT32_C(0x9E3779B1);
#ifdef __thumb2__ /* Which has a long multiplication. */
    return &cache->buckets[(uint64_t)hash * cache->bucket_count >> 32];
#else
    return &cache->buckets[(hash >> 16) * cache->bucket_count >> 16];
#endif
}

/* The entry that was last found or made. */
GW_INLINE gw_entry *gw_cache_newest(const gw_cache *cache) {
    return gw_entry_at(cache->memory, cache->newest);
}

/* Finds an entry and makes it the newest, or returns NULL. It stays put until another is made. */
GW_INLINE gw_entry *gw_cache_use_inline(gw_cache *cache, uint32_t owner, uint32_t id) {
    uint8_t *memory = cache->memory;
    uint16_t link = *gw_cache_bucket(cache, owner, id);
    while (link != 0U) {
        gw_entry *entry = gw_entry_at(memory, link);
        if (entry->metrics.id != id || gw_entry_owner(entry) != owner) {
            link = entry->next;
            continue;
        }
        cache->hits++;
        uint16_t newest = cache->newest;
        if (link != newest) {
            uint16_t older = entry->older;
            uint16_t newer = entry->newer;
            gw_entry_at(memory, older)->newer = newer;
            gw_entry_at(memory, newer)->older = older;
            entry->older = newest;
            cache->newest = gw_entry_at(memory, newest)->newer = link;
        }
        return entry;
    }
    cache->misses++;
    return NULL;
}

/* The same, as a call. */
gw_entry *gw_cache_use(gw_cache *cache, uint32_t owner, uint32_t id);

/* As gw_cache_add(), for a glyph whose flags and metrics are all 0 but for the id. */
gw_entry *gw_cache_make(gw_cache *cache, uint32_t owner, uint32_t id, size_t size);

#endif
