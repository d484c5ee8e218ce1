/* For sources that make an entry when a glyph is found, and fill it only when it is drawn. */
#ifndef GW_GLYPHCACHE_AMEND_H
#define GW_GLYPHCACHE_AMEND_H

#include <glyphwire/cache.h>

/*
 * Replaces the flags of the entry that was just found or added, and returns its bytes to fill.
 * Like those of every entry, they start at a multiple of four.
 */
uint8_t *gw_cache_amend(gw_cache *cache, uint8_t flags);

#endif
