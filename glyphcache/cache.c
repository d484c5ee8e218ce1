/*
 * Entries, each a header and its pixels, lie anywhere before the hash table. What stays is decided
 * by a budget alone, so the order of eviction is exact. An entry takes a little less than it is
 * charged, and with that slack a new one usually fits a hole that others left. If none does, it
 * takes the gap: a free stretch that travels through the memory, sliding entries back and
 * swallowing holes, only until it is large enough.
 */
#include "glyphcache/amend.h"

#include <glyphwire/internal/words.h>

/* Sizes are in units, and a link is an offset in units. */
#define UNIT sizeof(gw_quad)
#define HEADER_UNITS 6U
#define NONE UINT16_MAX
#define HOLE (UINT16_MAX - 1U)

#define MEMORY_MAX (SIZE_MAX > UINT16_MAX ? (size_t)(UINT32_C(1) << 18) : SIZE_MAX / 2U)
#define OWNER_LIMIT (UINT32_C(1) << 24)
#define HOLES_TRIED 8U

/* A hole has the first two fields. One that could hold an entry is in a ring, by the next two. */
typedef struct GW_MAY_ALIAS entry {
    uint16_t units;        /* Header and pixels. */
    uint16_t next;         /* In its bucket, or HOLE. */
    uint16_t older, newer; /* After the newest comes the oldest. */
    uint32_t id;
    int16_t left, top, advance;
    uint8_t width, height;
    uint32_t owner_and_flags;
} entry;

_Static_assert(sizeof(entry) == HEADER_UNITS * UNIT, "GW_CACHE_MEMORY counts on this");

GW_INLINE entry *entry_at(const gw_cache *cache, size_t link) {
    return (entry *)(void *)(cache->memory + link * UNIT);
}

GW_INLINE uint32_t owner_of(const entry *item) {
    return item->owner_and_flags >> 8;
}

GW_INLINE size_t charge_for(size_t units) {
    return GW_CACHE_CHARGE_((units - HEADER_UNITS) * UNIT);
}

/* Fibonacci hashing, scaled to a table of any size without a division. */
GW_INLINE uint16_t *bucket_of(const gw_cache *cache, uint32_t owner, uint32_t id) {
    uint32_t hash = (id + (owner << 11)) * UINT32_C(0x9E3779B1);
    return &cache->buckets[(hash >> 16) * cache->bucket_count >> 16];
}

/* The glyph's link, or NONE. */
GW_INLINE size_t search(const gw_cache *cache, uint32_t owner, uint32_t id) {
    size_t link = *bucket_of(cache, owner, id);
    for (; link != NONE; link = entry_at(cache, link)->next) {
        const entry *item = entry_at(cache, link);
        if (item->id == id && owner_of(item) == owner) {
            break;
        }
    }
    return link;
}

/* Makes the entry's bucket lead to `to` where it led to the entry. */
GW_INLINE void redirect(const gw_cache *cache, size_t link, size_t to) {
    const entry *item = entry_at(cache, link);
    uint16_t *way = bucket_of(cache, owner_of(item), item->id);
    while (*way != link) {
        way = &entry_at(cache, *way)->next;
    }
    *way = (uint16_t)to;
}

/* A ring is known by its newest member, or NONE. */
GW_INLINE void join_ring(const gw_cache *cache, uint16_t *ring, size_t link) {
    entry *item = entry_at(cache, link);
    size_t newest = *ring;
    size_t oldest = link;
    if (newest == NONE) {
        newest = link;
    } else {
        oldest = entry_at(cache, newest)->newer;
    }
    entry *before = entry_at(cache, newest);
    entry *after = entry_at(cache, oldest);
    item->older = (uint16_t)newest;
    item->newer = (uint16_t)oldest;
    *ring = before->newer = after->older = (uint16_t)link;
}

GW_INLINE void leave_ring(const gw_cache *cache, uint16_t *ring, size_t link) {
    uint16_t older = entry_at(cache, link)->older;
    uint16_t newer = entry_at(cache, link)->newer;
    entry *before = entry_at(cache, older);
    entry *after = entry_at(cache, newer);
    before->newer = newer;
    after->older = older;
    if (*ring == link) {
        *ring = older != link ? older : NONE;
    }
}

/* Returns the hole's size. */
static size_t take_hole(gw_cache *cache, size_t link) {
    size_t units = entry_at(cache, link)->units;
    if (units >= HEADER_UNITS) {
        leave_ring(cache, &cache->holes, link);
    }
    return units;
}

/* Frees a stretch of memory, as one with whatever is free behind it. */
static void release(gw_cache *cache, size_t link, size_t units) {
    for (size_t behind = link + units; behind != cache->end; behind = link + units) {
        if (behind == cache->gap) {
            cache->gap = (uint16_t)link;
            cache->gap_units = (uint16_t)(cache->gap_units + units);
            return;
        }
        if (entry_at(cache, behind)->next != HOLE) {
            break;
        }
        units += take_hole(cache, behind);
    }
    entry *hole = entry_at(cache, link);
    hole->units = (uint16_t)units;
    hole->next = HOLE;
    if (units >= HEADER_UNITS) {
        join_ring(cache, &cache->holes, link);
    }
}

/* Forgets an entry, and returns the size of the memory that the caller must reuse or release. */
static size_t forget(gw_cache *cache, size_t link) {
    const entry *item = entry_at(cache, link);
    redirect(cache, link, item->next);
    leave_ring(cache, &cache->newest, link);
    cache->unspent += charge_for(item->units);
    return item->units;
}

/* Moves an entry to a lower address. */
static void slide(gw_cache *cache, size_t from, size_t to) {
    const entry *item = entry_at(cache, from);
    entry *before = entry_at(cache, item->older);
    entry *after = entry_at(cache, item->newer);
    before->newer = after->older = (uint16_t)to;
    if (cache->newest == from) {
        cache->newest = (uint16_t)to;
    }
    redirect(cache, from, to);
    /* The memmove of a small C library goes by bytes. */
    gw_quad *target = (gw_quad *)entry_at(cache, to);
    const gw_quad *source = (const gw_quad *)item;
    const gw_quad *end = source + item->units;
    do {
        *target++ = *source++;
    } while (source != end);
}

/* One whole pass gathers all that is free, and the budget sees to it that this is enough. */
static size_t take_from_gap(gw_cache *cache, size_t units) {
    size_t gap = cache->gap;
    size_t size = cache->gap_units;
    while (size < units) {
        size_t behind = gap + size;
        if (behind == cache->end) {
            if (size != 0U) {
                release(cache, gap, size);
            }
            gap = size = 0;
        } else if (entry_at(cache, behind)->next == HOLE) {
            size += take_hole(cache, behind);
        } else {
            size_t passed = entry_at(cache, behind)->units;
            if (size != 0U) {
                slide(cache, behind, gap);
            }
            gap += passed;
        }
    }
    cache->gap = (uint16_t)(gap + units);
    cache->gap_units = (uint16_t)(size - units);
    return gap;
}

/* The tightest of the latest holes that is large enough, or NONE. */
static size_t choose_hole(const gw_cache *cache, size_t units) {
    size_t best = NONE;
    size_t best_units = NONE;
    size_t link = cache->holes;
    for (size_t tries = link != NONE ? HOLES_TRIED : 0U; tries != 0U; tries--) {
        const entry *hole = entry_at(cache, link);
        if (hole->units >= units && hole->units < best_units) {
            best = link;
            best_units = hole->units;
        }
        link = hole->older;
        if (link == cache->holes || best_units == units) {
            break;
        }
    }
    return best;
}

GW_INLINE size_t oldest_link(const gw_cache *cache) {
    return entry_at(cache, cache->newest)->newer;
}

/* Finds a place for an entry that an empty cache can hold. */
GW_INLINE size_t make_room(gw_cache *cache, size_t units) {
    while (cache->unspent < charge_for(units)) {
        size_t oldest = oldest_link(cache);
        size_t freed = forget(cache, oldest);
        if (freed == units) {
            return oldest;
        }
        release(cache, oldest, freed);
    }
    size_t link = choose_hole(cache, units);
    if (link == NONE) {
        return take_from_gap(cache, units);
    }
    size_t rest = take_hole(cache, link) - units;
    if (rest != 0U) {
        release(cache, link + units, rest);
    }
    return link;
}

static void empty(gw_cache *cache) {
    memset(cache->buckets, 0xFF, cache->bucket_count * sizeof *cache->buckets);
    cache->unspent = cache->budget;
    cache->newest = cache->holes = NONE;
    cache->gap = 0;
    cache->gap_units = cache->end;
}

gw_status gw_cache_init(gw_cache *cache, void *memory, size_t size) {
    *cache = (gw_cache){.buckets = &cache->no_bucket, .no_bucket = NONE};
    if (memory == NULL || size < GW_CACHE_MEMORY(1, 0)) {
        return GW_ERR_MEMORY;
    }
    size = size < MEMORY_MAX ? size : MEMORY_MAX;
    /* Just under the thirty-third part of the memory, which every charge includes. */
    size_t buckets = size < 64U ? 1U : size / 64U - size / 1024U;
    size_t padding = gw_misalignment(memory);
    cache->memory = (uint8_t *)memory + padding;
    cache->end = (uint16_t)((size - padding - buckets * sizeof *cache->buckets) / UNIT);
    cache->buckets = (uint16_t *)(void *)(cache->memory + cache->end * UNIT);
    cache->bucket_count = (uint16_t)buckets;
    cache->budget = size - GW_CACHE_MEMORY(0, 0);
    empty(cache);
    return GW_OK;
}

uint32_t gw_cache_new_owner(gw_cache *cache) {
    /*
     * Numbers that come round must not find their first holders' glyphs. Only the upper half does,
     * so a font that was opened at the start keeps its number to itself for good.
     */
    if (++cache->last_owner == OWNER_LIMIT) {
        cache->last_owner = OWNER_LIMIT / 2U;
        empty(cache);
    }
    return cache->last_owner;
}

const uint8_t *gw_cache_find(gw_cache *cache, uint32_t owner, uint32_t id, gw_glyph *glyph) {
    size_t link = search(cache, owner, id);
    if (link == NONE) {
        cache->misses++;
        return NULL;
    }
    cache->hits++;
    entry *item = entry_at(cache, link);
    entry *newest = entry_at(cache, cache->newest);
    if (item != newest) {
        entry_at(cache, item->older)->newer = item->newer;
        entry_at(cache, item->newer)->older = item->older;
        item->older = cache->newest;
        item->newer = newest->newer;
        cache->newest = newest->newer = entry_at(cache, item->newer)->older = (uint16_t)link;
    }
    glyph->id = id;
    glyph->left = item->left;
    glyph->top = item->top;
    glyph->advance = item->advance;
    glyph->width = item->width;
    glyph->height = item->height;
    glyph->flags = (uint8_t)item->owner_and_flags;
    return (const uint8_t *)(item + 1);
}

uint8_t *gw_cache_add(gw_cache *cache, uint32_t owner, const gw_glyph *glyph, size_t size) {
    size_t units = HEADER_UNITS + (size + UNIT - 1U) / UNIT;
    if (size > cache->budget || charge_for(units) > cache->budget) {
        return NULL;
    }
    size_t link = make_room(cache, units);
    cache->unspent -= charge_for(units);
    entry *item = entry_at(cache, link);
    uint16_t *bucket = bucket_of(cache, owner, glyph->id);
    item->units = (uint16_t)units;
    item->next = *bucket;
    *bucket = (uint16_t)link;
    join_ring(cache, &cache->newest, link);
    item->id = glyph->id;
    item->left = glyph->left;
    item->top = glyph->top;
    item->advance = glyph->advance;
    item->width = glyph->width;
    item->height = glyph->height;
    item->owner_and_flags = owner << 8 | glyph->flags;
    return (uint8_t *)(item + 1);
}

uint8_t *gw_cache_amend(gw_cache *cache, uint8_t flags) {
    entry *item = entry_at(cache, cache->newest);
    item->owner_and_flags = owner_of(item) << 8 | flags;
    return (uint8_t *)(item + 1);
}

void gw_cache_remove(gw_cache *cache, uint32_t owner, uint32_t id) {
    size_t link = search(cache, owner, id);
    if (link != NONE) {
        release(cache, link, forget(cache, link));
    }
}
