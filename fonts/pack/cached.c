/* Packs whose bitmaps pass through the cache: compressed ones, and those in storage. */
#include "fonts/pack/index.h"

#include <string.h>

/*
 * In storage a character's glyph is known by the character, so that one cache entry serves both
 * `find` and `pixels`. Until it is first drawn, the entry holds the id that the pack gave it.
 */
#define CHARACTER_ID (GWF_ID_MASK + 1U)
#define CODE_POINT_MAX UINT32_C(0x10FFFF)
#define ENTRY_HAS_PIXELS 0x80U
#define ENTRY_ABSENT 0x40U

/* Kerning and words are cached in lines, under ids that no glyph has. */
#define LINE_ID (CHARACTER_ID + CODE_POINT_MAX + 1U)
#define LINE_BYTES 32U

/* Up to `wanted` of the bytes that lie from `offset` to `end`. */
static size_t available(uint32_t end, uint32_t offset, size_t wanted) {
    uint32_t rest = offset < end ? end - offset : 0U;
    return rest < wanted ? (size_t)rest : wanted;
}

static const uint8_t *cached_pixels(const gw_pack *pack, uint32_t id, const gw_bitmap *bitmap) {
    gw_glyph entry;
    const uint8_t *pixels = gw_cache_find(pack->cache, pack->owner, id, &entry);
    bool usable = pixels != NULL && (entry.flags & ENTRY_HAS_PIXELS) != 0U &&
                  entry.width == bitmap->width && entry.height == bitmap->height;
    return usable ? pixels : NULL;
}

/* Reads the bitmap that the pack knows as `source`, in one read, into a new cache entry. */
static gw_status load_pixels(const gw_pack *pack, gw_glyph *entry, uint32_t source, uint32_t end,
                             gw_bitmap *bitmap) {
    size_t size = gw_bitmap_size(bitmap);
    entry->width = (uint8_t)bitmap->width;
    entry->height = (uint8_t)bitmap->height;
    entry->flags |= ENTRY_HAS_PIXELS;
    gw_cache_remove(pack->cache, pack->owner, entry->id);
    uint8_t *pixels = gw_cache_add(pack->cache, pack->owner, entry, size);
    if (pixels == NULL) {
        return GW_ERR_MEMORY;
    }
    bool coded = (source & GWF_CODED) != 0U;
    uint32_t offset = source % GWF_SIZE_MAX;
    size_t filled = coded ? available(end, offset, size) : size;
    gw_status status = gw_pack_type_of(pack)->read(pack, offset, pixels, filled);
    if (status == GW_OK && coded) {
        status = gw_pack_decode(bitmap, pixels, filled);
    }
    if (status != GW_OK) {
        gw_cache_remove(pack->cache, pack->owner, entry->id);
    }
    bitmap->pixels = pixels;
    return status;
}

static gw_status pixels_by_id(const gw_pack *pack, uint32_t id, uint32_t end, gw_bitmap *bitmap) {
    bitmap->packing = gwf_packing(pack->flags);
    bitmap->pixels = cached_pixels(pack, id, bitmap);
    gw_glyph entry = {.id = id};
    return bitmap->pixels != NULL ? GW_OK : load_pixels(pack, &entry, id, end, bitmap);
}

static gw_status compressed_pixels(gw_font *font, uint32_t id, gw_bitmap *bitmap) {
    const gw_pack *pack = (gw_pack *)font;
    if ((id & GWF_CODED) == 0U) {
        return gw_pack_pixels(font, id, bitmap);
    }
    return pixels_by_id(pack, id, pack->extent, bitmap);
}

static void attach(gw_pack *pack, const gw_pack_type *type, gw_cache *cache) {
    pack->font.type = &type->font;
    pack->cache = cache;
    pack->owner = gw_cache_new_owner(cache);
}

gw_status gw_pack_open_cached(gw_pack *pack, const void *bytes, size_t size, gw_cache *cache) {
    static const gw_pack_type type = {
        {gw_pack_find, compressed_pixels, gw_pack_kern, GW_PACK_SHAPE}, gw_pack_copy, gw_pack_copy};
    gw_status status = gw_pack_open_memory(pack, cache != NULL ? bytes : NULL, size, 0);
    if (status == GW_OK) {
        attach(pack, &type, cache);
    }
    return cache != NULL ? status : GW_ERR_ARGUMENT;
}

/* The bytes from the start of the pack to the end of its storage. */
static uint32_t storage_room(const gw_pack *pack) {
    return pack->source.storage->size - pack->extent;
}

static gw_status storage_read(const gw_pack *pack, uint32_t offset, uint8_t *out, size_t size) {
    const gw_storage *storage = pack->source.storage;
    if (size == 0U || available(storage_room(pack), offset, size) < size) {
        return GW_ERR_FORMAT;
    }
    return storage->read(storage->context, pack->extent + offset, out, size);
}

/* Copies from within one line. A cache too small for a line is passed by. */
static gw_status read_in_line(const gw_pack *pack, uint32_t offset, uint8_t *out, size_t size) {
    uint32_t id = LINE_ID + offset / LINE_BYTES;
    uint32_t start = offset - offset % LINE_BYTES;
    gw_glyph entry;
    const uint8_t *line = gw_cache_find(pack->cache, pack->owner, id, &entry);
    if (line == NULL) {
        entry = (gw_glyph){.id = id};
        uint8_t *fresh = gw_cache_add(pack->cache, pack->owner, &entry, LINE_BYTES);
        if (fresh == NULL) {
            return storage_read(pack, offset, out, size);
        }
        gw_status status =
            storage_read(pack, start, fresh, available(storage_room(pack), start, LINE_BYTES));
        if (status != GW_OK) {
            gw_cache_remove(pack->cache, pack->owner, id);
            return status;
        }
        line = fresh;
    }
    memcpy(out, line + (offset - start), size);
    return GW_OK;
}

static gw_status storage_table(const gw_pack *pack, uint32_t offset, uint8_t *out, size_t size) {
    if (offset >= GWF_SIZE_MAX || available(storage_room(pack), offset, size) < size) {
        return GW_ERR_FORMAT;
    }
    gw_status status = GW_OK;
    while (size > 0U && status == GW_OK) {
        size_t part = available(LINE_BYTES, offset % LINE_BYTES, size);
        status = read_in_line(pack, offset, out, part);
        offset += (uint32_t)part;
        out += part;
        size -= part;
    }
    return status;
}

/* Two reads: the slots, and the record or cell. */
static gw_status read_glyph(const gw_pack *pack, uint32_t code_point, gw_glyph *glyph) {
    uint8_t bytes[GWF_PROBES * GWF_SLOT_BYTES];
    gw_status status = storage_read(pack, index_slots(pack, code_point), bytes, sizeof bytes);
    if (status != GW_OK) {
        return status;
    }
    index_entry entry;
    if (!index_probe(bytes, code_point, &entry)) {
        *glyph = (gw_glyph){.flags = ENTRY_ABSENT};
        return GW_OK;
    }
    status = storage_read(pack, index_record(pack, &entry), bytes, GWF_RECORD_BYTES);
    if (status == GW_OK) {
        index_glyph(bytes, &entry, glyph);
    }
    return status;
}

/*
 * Gives a character's cache entry, making it if need be, and with that either its pixels or the
 * id that the pack knows them by.
 */
static gw_status look_up(const gw_pack *pack, uint32_t code_point, gw_glyph *entry,
                         const uint8_t **pixels, uint32_t *source) {
    *pixels = gw_cache_find(pack->cache, pack->owner, CHARACTER_ID + code_point, entry);
    if (*pixels == NULL) {
        gw_status status = read_glyph(pack, code_point, entry);
        if (status != GW_OK) {
            return status;
        }
        *source = entry->id;
        entry->id = CHARACTER_ID + code_point;
        uint8_t *kept = gw_cache_add(pack->cache, pack->owner, entry, sizeof *source);
        if (kept != NULL) {
            memcpy(kept, source, sizeof *source);
        }
    } else if ((entry->flags & ENTRY_HAS_PIXELS) == 0U) {
        memcpy(source, *pixels, sizeof *source);
    }
    return (entry->flags & ENTRY_ABSENT) != 0U ? GW_ERR_NO_GLYPH : GW_OK;
}

static gw_status storage_find(gw_font *font, uint32_t code_point, const char *language,
                              gw_glyph *glyph) {
    (void)language;
    if (code_point > CODE_POINT_MAX) {
        return GW_ERR_NO_GLYPH;
    }
    const uint8_t *pixels;
    uint32_t source;
    gw_status status = look_up((gw_pack *)font, code_point, glyph, &pixels, &source);
    if (status == GW_OK) {
        glyph->flags &= (uint8_t)~ENTRY_HAS_PIXELS;
    }
    return status;
}

static gw_status storage_pixels(gw_font *font, uint32_t id, gw_bitmap *bitmap) {
    const gw_pack *pack = (gw_pack *)font;
    if (id < CHARACTER_ID) {
        return pixels_by_id(pack, id, storage_room(pack), bitmap);
    }
    if (id >= LINE_ID) {
        return GW_ERR_ARGUMENT;
    }
    gw_glyph entry;
    uint32_t source = 0;
    bitmap->packing = gwf_packing(pack->flags);
    gw_status status = look_up(pack, id - CHARACTER_ID, &entry, &bitmap->pixels, &source);
    if (status != GW_OK) {
        return status;
    }
    if (entry.width != bitmap->width || entry.height != bitmap->height) {
        return GW_ERR_FORMAT; /* The storage has changed since the glyph was found. */
    }
    if ((entry.flags & ENTRY_HAS_PIXELS) != 0U) {
        return GW_OK;
    }
    return load_pixels(pack, &entry, source, storage_room(pack), bitmap);
}

gw_status gw_pack_open_storage(gw_pack *pack, const gw_storage *storage, uint32_t address,
                               gw_cache *cache) {
    static const gw_pack_type type = {
        {storage_find, storage_pixels, gw_pack_kern, GW_PACK_SHAPE}, storage_read, storage_table};
    (void)gw_pack_open(pack, NULL, 0); /* An empty font, in case of failure. */
    if (storage == NULL || storage->read == NULL || cache == NULL) {
        return GW_ERR_ARGUMENT;
    }
    uint8_t header[GWF_HEADER_BYTES];
    if (available(storage->size, address, sizeof header) < sizeof header) {
        return GW_ERR_FORMAT;
    }
    gw_status status = storage->read(storage->context, address, header, sizeof header);
    if (status == GW_OK) {
        status = gw_pack_take_header(pack, header, storage->size - address);
    }
    if (status == GW_OK) {
        pack->source.storage = storage;
        pack->extent = address;
        attach(pack, &type, cache);
    }
    return status;
}
