/*
 * Entries, each a header and its pixels, lie anywhere after the hash table. What stays is decided
 * by a budget alone, so the order of eviction is exact. An entry takes a little less than it is
 * charged, and with that slack a new one usually fits a hole that others left. If none does, it
 * takes the gap: a free stretch that travels through the memory, sliding entries back and
 * swallowing holes, only until it is large enough.
 */
#include "glyphcache/entry.h"

#define UNIT GW_CACHE_UNIT
#define HEADER_UNITS 6U
#define HOLE UINT16_MAX

#define MEMORY_MAX (SIZE_MAX > UINT16_MAX ? (size_t)(UINT32_C(1) << 18) : SIZE_MAX / 2U)
#define OWNER_LIMIT (UINT32_C(1) << 24)
#define HOLES_TRIED 8U

_Static_assert(sizeof(gw_entry) == HEADER_UNITS * UNIT, "GW_CACHE_MEMORY counts on this");

/* A hole has the first two fields. One that could hold an entry is in a list, by the next two. */
typedef struct GW_MAY_ALIAS hole {
    uint16_t mark; /* HOLE, which no entry's `newer` is. */
    uint16_t units;
    uint16_t older, newer; /* The newest's `newer` is stale. */
} hole;

GW_INLINE gw_entry *entry_at(const gw_cache *cache, size_t link) {
    return gw_entry_at(cache->memory, link);
}

GW_INLINE hole *hole_at(const gw_cache *cache, size_t link) {
    return (hole *)(void *)(cache->memory + link * UNIT);
}

GW_INLINE size_t first_link(const gw_cache *cache) {
    return (cache->bucket_count + 1U) / 2U;
}

GW_INLINE size_t charge_for(size_t units) {
    return GW_CACHE_CHARGE_((units - HEADER_UNITS) * UNIT);
}

/* Makes the entry's bucket lead to `to` where it led to the entry. */
GW_INLINE void redirect(const gw_cache *cache, size_t link, size_t to) {
    const gw_entry *entry = entry_at(cache, link);
    uint16_t *way = gw_cache_bucket(cache, gw_entry_owner(entry), entry->metrics.id);
    while (*way != link) {
        way = &entry_at(cache, *way)->next;
    }
    *way = (uint16_t)to;
}

/* Returns the hole's size. */
GW_INLINE size_t take_hole(gw_cache *cache, size_t link) {
    const hole *taken = hole_at(cache, link);
    if (link == cache->holes) {
        cache->holes = taken->older;
    } else if (taken->units >= HEADER_UNITS) {
        hole_at(cache, taken->newer)->older = taken->older;
        if (taken->older != 0U) {
            hole_at(cache, taken->older)->newer = taken->newer;
        }
    }
    return taken->units;
}

/* Frees a stretch of memory, as one with whatever is free behind it. */
static void release(gw_cache *cache, size_t link, size_t units) {
    for (size_t behind = link + units; behind != cache->end; behind = link + units) {
        if (behind == cache->gap) {
            cache->gap = (uint16_t)link;
            cache->gap_units = (uint16_t)(cache->gap_units + units);
            return;
        }
        if (hole_at(cache, behind)->mark != HOLE) {
            break;
        }
        units += take_hole(cache, behind);
    }
    hole *fresh = hole_at(cache, link);
    fresh->mark = HOLE;
    fresh->units = (uint16_t)units;
    if (units >= HEADER_UNITS) {
        fresh->older = cache->holes;
        if (cache->holes != 0U) {
            hole_at(cache, cache->holes)->newer = (uint16_t)link;
        }
        cache->holes = (uint16_t)link;
    }
}

/* Forgets an entry, and returns the size of the memory that the caller must reuse or release. */
GW_INLINE size_t forget(gw_cache *cache, size_t link) {
    const gw_entry *entry = entry_at(cache, link);
    redirect(cache, link, entry->next);
    if (link == cache->newest) {
        cache->newest = entry->older;
    } else {
        entry_at(cache, entry->older)->newer = entry->newer;
        entry_at(cache, entry->newer)->older = entry->older;
    }
    cache->unspent += charge_for(entry->units);
    return entry->units;
}

/* Moves an entry to a lower address. */
GW_INLINE void slide(gw_cache *cache, size_t from, size_t to) {
    const gw_entry *entry = entry_at(cache, from);
    entry_at(cache, entry->older)->newer = (uint16_t)to;
    if (from == cache->newest) {
        cache->newest = (uint16_t)to;
    } else {
        entry_at(cache, entry->newer)->older = (uint16_t)to;
    }
    redirect(cache, from, to);
    /* The memmove of a small C library goes by bytes. */
    gw_quad *target = (gw_quad *)entry_at(cache, to);
    const gw_quad *source = (const gw_quad *)entry;
    const gw_quad *end = source + entry->units;
    if (entry->units % 2U != 0U) {
        *target++ = *source++;
    }
    do {
        uint32_t first = *source++;
        uint32_t second = *source++;
        *target++ = first;
        *target++ = second;
    } while (source != end);
}

/* One whole pass gathers all that is free, and the budget sees to it that this is enough. */
GW_INLINE size_t take_from_gap(gw_cache *cache, size_t units) {
    size_t gap = cache->gap;
    size_t size = cache->gap_units;
    while (size < units) {
        size_t behind = gap + size;
        if (behind == cache->end) {
            if (size != 0U) {
                release(cache, gap, size);
            }
            gap = first_link(cache);
            size = 0;
        } else if (hole_at(cache, behind)->mark == HOLE) {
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

/* The tightest of the latest holes that is large enough, or 0. */
GW_INLINE size_t choose_hole(const gw_cache *cache, size_t units) {
    size_t best = 0;
    size_t least_spare = SIZE_MAX / 2U;
    size_t tries = HOLES_TRIED;
    for (size_t link = cache->holes; link != 0U; link = hole_at(cache, link)->older) {
        size_t spare = hole_at(cache, link)->units - units; /* Huge if it is too small. */
        if (spare < least_spare) {
            best = link;
            least_spare = spare;
        }
        if (spare == 0U || --tries == 0U) {
            break;
        }
    }
    return best;
}

/* Finds a place for an entry that an empty cache can hold. */
GW_INLINE size_t make_room(gw_cache *cache, size_t units) {
    while (cache->unspent < charge_for(units)) {
        size_t oldest = entry_at(cache, 0)->newer;
        size_t freed = forget(cache, oldest);
        if (freed == units) {
            return oldest;
        }
        release(cache, oldest, freed);
    }
    size_t link = choose_hole(cache, units);
    if (link == 0U) {
        return take_from_gap(cache, units);
    }
    /* A hole that stays large enough for its list gives up its end, and need not leave that. */
    size_t rest = hole_at(cache, link)->units - units;
    if (rest >= HEADER_UNITS) {
        hole_at(cache, link)->units = (uint16_t)rest;
        return link + rest;
    }
    (void)take_hole(cache, link);
    if (rest != 0U) {
        release(cache, link + units, rest);
    }
    return link;
}

static void empty(gw_cache *cache) {
    memset(cache->buckets, 0, cache->bucket_count * sizeof *cache->buckets);
    cache->unspent = cache->budget;
    cache->newest = cache->holes = 0;
    cache->gap = (uint16_t)first_link(cache);
    cache->gap_units = (uint16_t)(cache->end - cache->gap);
    cache->note_key = 0;
}

gw_status gw_cache_init(gw_cache *cache, void *memory, size_t size) {
    memset(cache, 0, sizeof *cache);
    cache->buckets = &cache->holes; /* Which stays 0, so that every lookup misses. */
    if (memory == NULL || size < GW_CACHE_MEMORY(1, 0)) {
        return GW_ERR_MEMORY;
    }
    size = size < MEMORY_MAX ? size : MEMORY_MAX;
    /* Just under the thirty-third part of the memory, which every charge includes. */
    size_t table_units = size < 128U ? 1U : (size / 64U - size / 1024U) / 2U;
    size_t padding = gw_misalignment(memory);
    size_t end = (size - padding) / UNIT;
    cache->memory = (uint8_t *)memory + padding;
    cache->end = end < HOLE ? (uint16_t)end : HOLE;
    cache->buckets = (uint16_t *)(void *)cache->memory + 1; /* After the `newer` of link 0. */
    cache->bucket_count = (uint16_t)(2U * table_units - 1U);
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

gw_entry *gw_cache_use(gw_cache *cache, uint32_t owner, uint32_t id) {
    return gw_cache_use_inline(cache, owner, id);
}

gw_entry *gw_cache_make(gw_cache *restrict cache, uint32_t owner, uint32_t id, size_t size) {
    size_t units = HEADER_UNITS + (size + UNIT - 1U) / UNIT;
    if (size > cache->budget || charge_for(units) > cache->budget) {
        return NULL;
    }
    size_t link = make_room(cache, units);
    cache->unspent -= charge_for(units);
    gw_entry *entry = entry_at(cache, link);
    entry->newer = 0;
    entry->older = cache->newest;
    cache->newest = gw_cache_newest(cache)->newer = (uint16_t)link;
    uint16_t *bucket = gw_cache_bucket(cache, owner, id);
    entry->next = *bucket;
    *bucket = (uint16_t)link;
    entry->units = (uint16_t)units;
    entry->metrics.id = id;
    entry->metrics.left = entry->metrics.top = entry->metrics.advance = 0;
    entry->metrics.width = entry->metrics.height = 0;
    entry->owner_and_flags = owner << 8;
    return entry;
}

const uint8_t *gw_cache_find(gw_cache *cache, uint32_t owner, uint32_t id, gw_glyph *glyph) {
    gw_entry *entry = gw_cache_use(cache, owner, id);
    if (entry == NULL) {
        return NULL;
    }
    gw_entry_get_glyph(entry, gw_entry_flags(entry), glyph);
    return gw_entry_pixels(entry);
}

uint8_t *gw_cache_add(gw_cache *cache, uint32_t owner, const gw_glyph *glyph, size_t size) {
    gw_entry *entry = gw_cache_make(cache, owner, glyph->id, size);
    if (entry == NULL) {
        return NULL;
    }
    gw_entry_set_glyph(entry, glyph);
    return gw_entry_pixels(entry);
}

void gw_cache_remove(gw_cache *cache, uint32_t owner, uint32_t id) {
    for (size_t link = *gw_cache_bucket(cache, owner, id); link != 0U;) {
        const gw_entry *entry = entry_at(cache, link);
        if (entry->metrics.id == id && gw_entry_owner(entry) == owner) {
            release(cache, link, forget(cache, link));
            return;
        }
        link = entry->next;
    }
}
