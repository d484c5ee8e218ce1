/*
 * The glyph cache: metrics and ready-to-draw bitmaps of any size, from any number of fonts, in the
 * caller's memory. Lookup takes constant time, and the least recently used glyph goes first.
 * Room for the largest single glyph is enough to draw correctly; more saves reads.
 * No glyph goes while the rest and the new one would fit by the sums of GW_CACHE_MEMORY.
 */
#ifndef GLYPHWIRE_CACHE_H
#define GLYPHWIRE_CACHE_H

#include <glyphwire/font.h>

GW_BEGIN_DECLS

/** Bytes that hold `glyphs` glyphs of `bytes` each. A 16x16 glyph of 1 bit is 32 bytes. */
#define GW_CACHE_MEMORY(glyphs, bytes)                                                             \
    ((size_t)(glyphs)*GW_CACHE_CHARGE_(((size_t)(bytes) + 3) / 4 * 4) + 2)

/* Private: pixels, a header, and a share of the hash table and of the slack between entries. */
#define GW_CACHE_CHARGE_(bytes) ((bytes) + (bytes) / 32 + 29)

typedef struct gw_cache {
    uint32_t hits, misses; /**< Lookups so far. The caller may read and zero them. */
    /* The rest is private. */
    uint8_t *memory;
    uint16_t *buckets;
    uint16_t bucket_count, newest, end, holes, gap, gap_units;
    size_t budget, unspent;
    uint32_t last_owner;
    uint32_t note_key;   /* Its owner, and a byte that says what the note is; or 0. */
    uint8_t note[12];    /* What many glyphs of a font share, and so should not displace one. */
    uint8_t scratch[40]; /* For a font's reads, since layout leaves it little stack. */
} gw_cache;

/**
 * Starts an empty cache, which must not be moved afterwards. `memory` is kept and needs no
 * alignment; at most 256 KiB of it is used. Fails with GW_ERR_MEMORY below GW_CACHE_MEMORY(1, 0).
 */
gw_status gw_cache_init(gw_cache *cache, void *memory, size_t size);

/* For authors of font sources. Every `owner` must come from gw_cache_new_owner(). */

/** A number that keeps one font's glyphs apart from all others. Take one each time a font opens. */
uint32_t gw_cache_new_owner(gw_cache *cache);

/**
 * Looks up the glyph that was stored with this owner and `id`. On a hit it fills `glyph` and
 * returns the pixels, which stay valid until the next gw_cache_add(); on a miss it returns NULL.
 */
const uint8_t *gw_cache_find(gw_cache *cache, uint32_t owner, uint32_t id, gw_glyph *glyph);

/**
 * Stores `glyph` under its id, which must not be present, and returns `size` bytes for the caller
 * to fill; `size` may be 0. Returns NULL if it could not fit even an empty cache. All 32 bits of
 * the id count, and the other fields are only stored.
 */
uint8_t *gw_cache_add(gw_cache *cache, uint32_t owner, const gw_glyph *glyph, size_t size);

/** Forgets a glyph, if it is present: one whose pixels could not be read, say. */
void gw_cache_remove(gw_cache *cache, uint32_t owner, uint32_t id);

GW_END_DECLS

#endif
