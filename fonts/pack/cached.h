/* What packs share whose bitmaps pass through the cache: compressed ones, and those in storage. */
#ifndef GW_FONTS_PACK_CACHED_H
#define GW_FONTS_PACK_CACHED_H

#include "fonts/pack/reader.h"
#include "glyphcache/entry.h"

/* Among an entry's flags, beside those of its glyph. */
#define GW_ENTRY_HAS_PIXELS 0x80U
#define GW_ENTRY_IS_CHARACTER 0x40U /* One that the pack has. */
#define GW_ENTRY_PACKING_SHIFT 3    /* Of the three bits that say how its pixels are packed. */

/* Up to `wanted` of the bytes that lie from `offset` to `end`. */
GW_INLINE size_t gw_available(uint32_t end, uint32_t offset, size_t wanted) {
    uint32_t rest = offset < end ? end - offset : 0U;
    return rest < wanted ? (size_t)rest : wanted;
}

/* The bytes of a glyph's bitmap. */
GW_INLINE size_t gw_pack_bitmap_size(const gw_pack *pack, size_t width, size_t height) {
    if ((pack->flags & GWF_GREY) == 0U) {
        return width * ((height + 7U) / 8U);
    }
    return ((pack->flags & GWF_DEEP) != 0U ? (width + 1U) / 2U : (width + 3U) / 4U) * height;
}

/* The bytes from the start of the pack to the end of its memory or storage. */
GW_INLINE uint32_t gw_pack_room(const gw_pack *pack) {
    return gw_pack_is_in_storage(pack) ? pack->source.storage->size - pack->extent : pack->extent;
}

/* Completes `bitmap` if the entry, which may be NULL, holds it. */
GW_INLINE bool gw_pack_take_pixels(gw_entry *entry, gw_bitmap *bitmap) {
    if (entry == NULL || (gw_entry_flags(entry) & GW_ENTRY_HAS_PIXELS) == 0U ||
        !gw_entry_has_shape(entry, bitmap)) {
        return false;
    }
    bitmap->packing = gw_entry_flags(entry) >> GW_ENTRY_PACKING_SHIFT & 7U;
    bitmap->pixels = gw_entry_pixels(entry);
    return true;
}

/*
 * Fills an entry of the shape of `bitmap`, in one read, with what the pack knows as `source`, and
 * completes `bitmap`. After a failure the entry's pixels are spoilt, and it is not marked as
 * filled.
 */
gw_status gw_pack_fill(const gw_pack *pack, uint32_t source, gw_entry *entry, gw_bitmap *bitmap);

/* The same for the pack's own `id`, in a new entry. That replaces `stale`, unless it is NULL. */
gw_status gw_pack_fill_new(const gw_pack *pack, uint32_t id, const gw_entry *stale,
                           gw_bitmap *bitmap);

#endif
