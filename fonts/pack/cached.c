/* Bitmaps on their way into the cache. */
#include "fonts/pack/cached.h"

gw_status gw_pack_fill(const gw_pack *pack, uint32_t source, gw_entry *entry, gw_bitmap *bitmap) {
    size_t size = gw_pack_bitmap_size(pack, entry->metrics.width, entry->metrics.height);
    bool coded = (source & GWF_CODED) != 0U;
    uint32_t offset = source % GWF_SIZE_MAX;
    size_t filled = coded ? gw_available(gw_pack_room(pack), offset, size) : size;
    uint8_t *pixels = gw_entry_pixels(entry);
    bitmap->pixels = pixels;
    bitmap->packing = gwf_packing(pack->flags);
    gw_status status = gw_pack_read(pack)(pack, offset, pixels, filled);
    if (status == GW_OK && coded) {
        status = gw_pack_decode(bitmap, pixels, filled);
    }
    if (status == GW_OK) {
        gw_entry_add_flags(entry, (uint8_t)(GW_ENTRY_HAS_PIXELS | (unsigned)bitmap->packing
                                                                      << GW_ENTRY_PACKING_SHIFT));
    }
    return status;
}

gw_status gw_pack_fill_new(const gw_pack *pack, uint32_t id, const gw_entry *stale,
                           gw_bitmap *bitmap) {
    if (stale != NULL) {
        gw_cache_remove(pack->cache, pack->font.identity, id);
    }
    bitmap->packing = gwf_packing(pack->flags);
    gw_entry *entry = gw_cache_make(pack->cache, pack->font.identity, id, gw_bitmap_size(bitmap));
    if (entry == NULL) {
        return GW_ERR_MEMORY;
    }
    entry->metrics.width = (uint8_t)bitmap->width;
    entry->metrics.height = (uint8_t)bitmap->height;
    return gw_pack_fill(pack, id, entry, bitmap);
}

gw_status gw_pack_decoded_pixels(gw_font *font, uint32_t id, gw_bitmap *bitmap) {
    const gw_pack *pack = (gw_pack *)font;
    if ((id & GWF_CODED) == 0U) {
        return gw_pack_pixels(font, id, bitmap);
    }
    gw_entry *entry = gw_cache_use(pack->cache, pack->font.identity, id);
    return gw_pack_take_pixels(entry, bitmap) ? GW_OK : gw_pack_fill_new(pack, id, entry, bitmap);
}
