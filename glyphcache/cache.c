/*
 * Entries, each a header and its pixels, fill the memory from the front; the hash table is at the
 * back. Every entry pays for one bucket, so the table suits glyphs of any size. Removal leaves a
 * gap. When the room between entries and table runs out, one pass closes the gaps and rehashes.
 */
#include <glyphwire/cache.h>

#include <string.h>

/* A link is an entry's offset in units. */
#define UNIT 4U
#define NONE UINT16_MAX
#define HEADER_SIZE 28U
#define BUCKET_SIZE sizeof(uint16_t)

typedef struct entry {
    gw_glyph glyph;
    uint32_t owner;
    uint16_t next;         /* In its bucket. */
    uint16_t older, newer; /* A ring: after the newest comes the oldest. NONE marks a gap. */
    uint16_t units;        /* Header and pixels. */
} entry;

_Static_assert(sizeof(entry) <= HEADER_SIZE, "GW_CACHE_MEMORY counts on the header's size");

static inline entry *entry_at(const gw_cache *cache, uint16_t link) {
    return (entry *)(void *)(cache->memory + (size_t)link * UNIT);
}

static inline size_t span_of(const entry *item) {
    return (size_t)item->units * UNIT;
}

/* Fibonacci hashing, scaled to a table of any size without a division. */
static inline uint16_t *bucket_of(const gw_cache *cache, uint32_t owner, uint32_t id) {
    uint32_t hash = (id + (owner << 11)) * UINT32_C(0x9E3779B1);
    return &cache->buckets[(hash >> 16) * cache->bucket_count >> 16];
}

/* The link that leads to the glyph, or the NONE at the end of its bucket. */
static uint16_t *link_to(const gw_cache *cache, uint32_t owner, uint32_t id) {
    uint16_t *link = bucket_of(cache, owner, id);
    while (*link != NONE) {
        entry *item = entry_at(cache, *link);
        if (item->glyph.id == id && item->owner == owner) {
            break;
        }
        link = &item->next;
    }
    return link;
}

static void join_bucket(const gw_cache *cache, uint16_t link) {
    entry *item = entry_at(cache, link);
    uint16_t *bucket = bucket_of(cache, item->owner, item->glyph.id);
    item->next = *bucket;
    *bucket = link;
}

static inline void leave_ring(const gw_cache *cache, const entry *item) {
    entry_at(cache, item->older)->newer = item->newer;
    entry_at(cache, item->newer)->older = item->older;
}

static inline void join_ring(gw_cache *cache, entry *item, uint16_t link) {
    uint16_t newest = cache->newest;
    uint16_t oldest = entry_at(cache, newest)->newer;
    entry_at(cache, newest)->newer = link;
    entry_at(cache, oldest)->older = link;
    item->older = newest;
    item->newer = oldest;
    cache->newest = link;
}

static uint16_t oldest_link(const gw_cache *cache) {
    return entry_at(cache, cache->newest)->newer;
}

static void evict_oldest(gw_cache *cache) {
    const entry *oldest = entry_at(cache, oldest_link(cache));
    gw_cache_remove(cache, oldest->owner, oldest->glyph.id);
}

/* The first entry's bucket is in the struct, which lets the smallest cache be a little smaller. */
static void start_table(gw_cache *cache, uint16_t entries) {
    cache->bucket_count = entries > 1U ? (uint16_t)(entries - 1U) : 1U;
    cache->buckets = &cache->spare_bucket;
    if (entries > 1U) {
        cache->buckets =
            (uint16_t *)(void *)(cache->memory + (cache->capacity - entries * BUCKET_SIZE));
    }
    memset(cache->buckets, 0xFF, cache->bucket_count * BUCKET_SIZE);
}

static size_t table_offset(const gw_cache *cache) {
    size_t buckets = cache->buckets == &cache->spare_bucket ? 1U : cache->bucket_count + 1U;
    return cache->capacity - buckets * BUCKET_SIZE;
}

static void move_entry(gw_cache *cache, uint16_t from, uint16_t to) {
    entry *item = entry_at(cache, from);
    uint16_t newer = item->newer;
    entry_at(cache, item->older)->newer = to;
    entry_at(cache, newer)->older = to;
    if (cache->newest == from) {
        cache->newest = to;
    }
    memmove(entry_at(cache, to), item, span_of(item));
}

/* Closes the gaps, and sizes the table for one entry more than there is. */
static void compact(gw_cache *cache) {
    size_t end = 0;
    for (size_t at = 0; at < cache->end;) {
        const entry *item = entry_at(cache, (uint16_t)(at / UNIT));
        size_t span = span_of(item);
        if (item->newer != NONE) {
            if (at != end) {
                move_entry(cache, (uint16_t)(at / UNIT), (uint16_t)(end / UNIT));
            }
            end += span;
        }
        at += span;
    }
    cache->end = end;
    start_table(cache, (uint16_t)(cache->count + 1U));
    for (size_t at = 0; at < end; at += span_of(entry_at(cache, (uint16_t)(at / UNIT)))) {
        join_bucket(cache, (uint16_t)(at / UNIT));
    }
}

/* Finds a place for an entry that an empty cache can hold. */
static uint16_t make_room(gw_cache *cache, size_t span) {
    size_t allowed = cache->capacity - span - BUCKET_SIZE;
    if (cache->used > allowed) {
        uint16_t oldest = oldest_link(cache);
        if (span_of(entry_at(cache, oldest)) == span) {
            evict_oldest(cache);
            return oldest;
        }
        size_t slack = cache->capacity / 8U;
        while (cache->used > (allowed > slack ? allowed - slack : 0U)) {
            evict_oldest(cache);
        }
    }
    bool crowded = cache->count > cache->bucket_count + cache->bucket_count / 4U;
    if (crowded || span > table_offset(cache) - cache->end) {
        compact(cache);
    }
    cache->end += span;
    return (uint16_t)((cache->end - span) / UNIT);
}

gw_status gw_cache_init(gw_cache *cache, void *memory, size_t size) {
    *cache = (gw_cache){0};
    start_table(cache, 0);
    if (memory == NULL || size < GW_CACHE_MEMORY(1, 0)) {
        return GW_ERR_MEMORY;
    }
    size_t padding = (size_t)(0U - (uintptr_t)memory) % UNIT;
    size_t reach = NONE < SIZE_MAX / UNIT ? (size_t)NONE : SIZE_MAX / UNIT - 1U;
    size_t usable = (size - padding) / UNIT < reach ? size - padding : reach * UNIT;
    cache->memory = (uint8_t *)memory + padding;
    cache->capacity = usable - usable % BUCKET_SIZE + sizeof cache->spare_bucket;
    return GW_OK;
}

uint32_t gw_cache_new_owner(gw_cache *cache) {
    /* After 2^32 fonts the numbers come round, and must not find their first holders' glyphs. */
    if (++cache->last_owner == 0U) {
        while (cache->count > 0U) {
            evict_oldest(cache);
        }
    }
    return cache->last_owner;
}

const uint8_t *gw_cache_find(gw_cache *cache, uint32_t owner, uint32_t id, gw_glyph *glyph) {
    for (uint16_t link = *bucket_of(cache, owner, id); link != NONE;) {
        entry *item = entry_at(cache, link);
        if (item->glyph.id == id && item->owner == owner) {
            if (link != cache->newest) {
                leave_ring(cache, item);
                join_ring(cache, item, link);
            }
            cache->hits++;
            *glyph = item->glyph;
            return (const uint8_t *)item + HEADER_SIZE;
        }
        link = item->next;
    }
    cache->misses++;
    return NULL;
}

uint8_t *gw_cache_add(gw_cache *cache, uint32_t owner, const gw_glyph *glyph, size_t size) {
    if (cache->capacity == 0U ||
        size > (cache->capacity - HEADER_SIZE - BUCKET_SIZE) / UNIT * UNIT) {
        return NULL;
    }
    size_t span = HEADER_SIZE + (size + UNIT - 1U) / UNIT * UNIT;
    uint16_t link = make_room(cache, span);
    entry *item = entry_at(cache, link);
    item->glyph = *glyph;
    item->owner = owner;
    item->units = (uint16_t)(span / UNIT);
    if (cache->count++ == 0U) {
        item->older = item->newer = cache->newest = link;
    } else {
        join_ring(cache, item, link);
    }
    join_bucket(cache, link);
    cache->used += span + BUCKET_SIZE;
    return (uint8_t *)item + HEADER_SIZE;
}

void gw_cache_remove(gw_cache *cache, uint32_t owner, uint32_t id) {
    uint16_t *link = link_to(cache, owner, id);
    if (*link == NONE) {
        return;
    }
    entry *item = entry_at(cache, *link);
    if (cache->newest == *link) {
        cache->newest = item->older;
    }
    *link = item->next;
    leave_ring(cache, item);
    item->newer = NONE;
    cache->count--;
    cache->used -= span_of(item) + BUCKET_SIZE;
}
