/* Packs whose bitmaps pass through the cache: compressed ones, and those in storage. */
#include "fonts/pack/index.h"
#include "glyphcache/amend.h"

#include <glyphwire/internal/words.h>

#include <string.h>

/*
 * In storage a character's glyph is known by the character, so that one cache entry serves both
 * `find` and `pixels`. Until it is first drawn, the room for its pixels holds the id that the pack
 * gave it.
 */
#define CHARACTER_ID (GWF_ID_MASK + 1U)
#define CODE_POINT_MAX UINT32_C(0x10FFFF)
#define ENTRY_HAS_PIXELS 0x80U
#define ENTRY_ABSENT 0x40U

/* Kerning and words are cached in lines, under ids that no glyph has. */
#define LINE_ID (CHARACTER_ID + CODE_POINT_MAX + 1U)
#define LINE_BYTES 32U

/* Up to `wanted` of the bytes that lie from `offset` to `end`. */
GW_INLINE size_t available(uint32_t end, uint32_t offset, size_t wanted) {
    uint32_t rest = offset < end ? end - offset : 0U;
    return rest < wanted ? (size_t)rest : wanted;
}

/* Fills an entry's pixels, in one read, with the bitmap that the pack knows as `source`. */
static gw_status load_pixels(const gw_pack *pack, uint32_t source, uint32_t end,
                             const gw_bitmap *bitmap, uint8_t *pixels) {
    size_t size = gw_bitmap_size(bitmap);
    bool coded = (source & GWF_CODED) != 0U;
    uint32_t offset = source % GWF_SIZE_MAX;
    size_t filled = coded ? available(end, offset, size) : size;
    gw_status status = gw_pack_read(pack)(pack, offset, pixels, filled);
    return status == GW_OK && coded ? gw_pack_decode(bitmap, pixels, filled) : status;
}

/* An entry that could not be filled must not be found again. */
static gw_status keep_if_filled(const gw_pack *pack, uint32_t id, gw_status status) {
    if (status != GW_OK) {
        gw_cache_remove(pack->cache, pack->font.identity, id);
    }
    return status;
}

GW_INLINE bool has_shape(const gw_glyph *entry, const gw_bitmap *bitmap) {
    return entry->width == bitmap->width && entry->height == bitmap->height;
}

static gw_status pixels_by_id(const gw_pack *pack, uint32_t id, uint32_t end, gw_bitmap *bitmap) {
    gw_glyph entry;
    bitmap->packing = gwf_packing(pack->flags);
    bitmap->pixels = gw_cache_find(pack->cache, pack->font.identity, id, &entry);
    if (bitmap->pixels != NULL) {
        if (has_shape(&entry, bitmap)) {
            return GW_OK;
        }
        gw_cache_remove(pack->cache, pack->font.identity, id);
    }
    entry =
        (gw_glyph){.id = id, .width = (uint8_t)bitmap->width, .height = (uint8_t)bitmap->height};
    uint8_t *pixels =
        gw_cache_add(pack->cache, pack->font.identity, &entry, gw_bitmap_size(bitmap));
    if (pixels == NULL) {
        return GW_ERR_MEMORY;
    }
    bitmap->pixels = pixels;
    return keep_if_filled(pack, id, load_pixels(pack, id, end, bitmap, pixels));
}

gw_status gw_pack_decoded_pixels(gw_font *font, uint32_t id, gw_bitmap *bitmap) {
    const gw_pack *pack = (gw_pack *)font;
    if ((id & GWF_CODED) == 0U) {
        return gw_pack_pixels(font, id, bitmap);
    }
    return pixels_by_id(pack, id, pack->extent, bitmap);
}

/* The bytes from the start of the pack to the end of its storage. */
GW_INLINE uint32_t storage_room(const gw_pack *pack) {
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
    const uint8_t *line = gw_cache_find(pack->cache, pack->font.identity, id, &entry);
    if (line == NULL) {
        entry = (gw_glyph){.id = id};
        uint8_t *fresh = gw_cache_add(pack->cache, pack->font.identity, &entry, LINE_BYTES);
        if (fresh == NULL) {
            return storage_read(pack, offset, out, size);
        }
        size_t filled = available(storage_room(pack), start, LINE_BYTES);
        gw_status status = keep_if_filled(pack, id, storage_read(pack, start, fresh, filled));
        if (status != GW_OK) {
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

/* Reads a character's metrics into a new entry, whose room is NULL if the cache is too small. */
GW_NOINLINE gw_status enter_character(const gw_pack *pack, uint32_t id, gw_glyph *entry,
                                      const uint8_t **room) {
    gw_status status = read_glyph(pack, id - CHARACTER_ID, entry);
    if (status != GW_OK) {
        return status;
    }
    uint32_t source = entry->id;
    entry->id = id;
    const gw_bitmap shape = {NULL, entry->width, entry->height, gwf_packing(pack->flags)};
    size_t size = gw_bitmap_size(&shape);
    uint8_t *kept = gw_cache_add(pack->cache, pack->font.identity, entry,
                                 size > sizeof source ? size : sizeof source);
    if (kept != NULL) {
        gw_store(kept, source);
    }
    *room = kept;
    return GW_OK;
}

GW_INLINE gw_status look_up(const gw_pack *pack, uint32_t id, gw_glyph *entry,
                            const uint8_t **room) {
    *room = gw_cache_find(pack->cache, pack->font.identity, id, entry);
    gw_status status = *room != NULL ? GW_OK : enter_character(pack, id, entry, room);
    return status == GW_OK && (entry->flags & ENTRY_ABSENT) != 0U ? GW_ERR_NO_GLYPH : status;
}

static gw_status storage_find(gw_font *font, uint32_t code_point, const char *language,
                              gw_glyph *glyph) {
    (void)language;
    if (code_point > CODE_POINT_MAX) {
        return GW_ERR_NO_GLYPH;
    }
    const uint8_t *room;
    gw_status status = look_up((gw_pack *)font, CHARACTER_ID + code_point, glyph, &room);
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
    bitmap->packing = gwf_packing(pack->flags);
    gw_status status = look_up(pack, id, &entry, &bitmap->pixels);
    if (status != GW_OK) {
        return status;
    }
    if (!has_shape(&entry, bitmap)) {
        return GW_ERR_FORMAT; /* The storage has changed since the glyph was found. */
    }
    if ((entry.flags & ENTRY_HAS_PIXELS) != 0U) {
        return GW_OK;
    }
    if (bitmap->pixels == NULL) {
        return GW_ERR_MEMORY;
    }
    uint8_t *room = gw_cache_amend(pack->cache, (uint8_t)(entry.flags | ENTRY_HAS_PIXELS));
    status = load_pixels(pack, gw_load(room), storage_room(pack), bitmap, room);
    return keep_if_filled(pack, id, status);
}

gw_status gw_pack_open_storage(gw_pack *pack, const gw_storage *storage, uint32_t address,
                               gw_cache *cache) {
    static const gw_storage_type type = {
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
        pack->flags |= GW_PACK_IN_STORAGE;
        pack->cache = cache;
        pack->font.type = &type.font;
        pack->font.identity = gw_cache_new_owner(cache);
    }
    return status;
}
