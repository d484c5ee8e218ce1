/* Packs in storage, of which all that is read passes through the cache. */
#include "fonts/pack/cached.h"
#include "fonts/pack/index.h"

/*
 * A character's glyph is known by the character, so that one cache entry serves both `find` and
 * `pixels`. Until it is first drawn, the room for its pixels holds the id that the pack gave it.
 */
#define CHARACTER_ID (GWF_ID_MASK + 1U)
#define CODE_POINT_MAX UINT32_C(0x10FFFF)

/* Kerning and words are cached in lines, under ids that no glyph has. */
#define LINE_ID (CHARACTER_ID + CODE_POINT_MAX + 1U)
#define LINE_STEP 32U
#define LINE_BYTES (LINE_STEP + 3U) /* They overlap, so that every number lies in one. */

#define SLOTS_SURVEYED 12U /* In one read. */

_Static_assert(sizeof((gw_cache *)0)->note == GWF_RECORD_BYTES, "the note holds a cell");
_Static_assert(sizeof((gw_cache *)0)->scratch / GWF_SLOT_BYTES == GWF_PROBES, "and this the slots");

GW_INLINE uint32_t storage_room(const gw_pack *pack) {
    return pack->source.storage->size - pack->extent;
}

GW_INLINE gw_status read_inline(const gw_pack *pack, uint32_t offset, uint8_t *out, size_t size) {
    const gw_storage *storage = pack->source.storage;
    if (size == 0U || offset >= storage_room(pack) || size > storage_room(pack) - offset) {
        return GW_ERR_FORMAT;
    }
    return storage->read(storage->context, pack->extent + offset, out, size);
}

static gw_status storage_read(const gw_pack *pack, uint32_t offset, uint8_t *out, size_t size) {
    return read_inline(pack, offset, out, size);
}

static uint32_t storage_number(gw_pack_walk *walk, uint32_t offset) {
    const gw_pack *pack = walk->pack;
    if (offset >= GWF_SIZE_MAX || offset + sizeof(uint32_t) > storage_room(pack)) {
        walk->status = GW_ERR_FORMAT;
        return 0;
    }
    uint32_t id = LINE_ID + offset / LINE_STEP;
    gw_entry *line = gw_cache_use_inline(pack->cache, pack->font.identity, id);
    if (line != NULL) {
        return gwf_u32(gw_entry_pixels(line) + offset % LINE_STEP);
    }
    /* A cache that is too small for a line is passed by. */
    line = gw_cache_make(pack->cache, pack->font.identity, id, LINE_BYTES);
    uint8_t *bytes = line != NULL ? gw_entry_pixels(line) : pack->cache->scratch;
    uint32_t start = line != NULL ? offset - offset % LINE_STEP : offset;
    size_t size =
        gw_available(storage_room(pack), start, line != NULL ? LINE_BYTES : sizeof(uint32_t));
    walk->status = read_inline(pack, start, bytes, size);
    if (walk->status != GW_OK) {
        gw_cache_remove(pack->cache, pack->font.identity, id);
        return 0;
    }
    return gwf_u32(bytes + (offset - start));
}

/*
 * The format lets a block lie up to three slots past its home, but few lie more than one. So a pack
 * knows its `reach`, the farthest that any does, and in which sixteenths of the index one does.
 */
GW_INLINE unsigned zone_of(const gw_pack *pack, uint32_t block) {
    return (unsigned)gwf_home(block, pack->multiplier, 16);
}

GW_INLINE size_t slots_to_read(const gw_pack *pack, uint32_t code_point) {
    return pack->reach + (pack->far_zones >> zone_of(pack, code_point / GWF_BLOCK) & 1U);
}

static void survey_slot(gw_pack *pack, uint32_t slot, uint16_t block) {
    uint32_t distance = slot - gwf_home(block, pack->multiplier, pack->homes);
    if (block > CODE_POINT_MAX / GWF_BLOCK || distance >= GWF_PROBES || distance < pack->reach) {
        return;
    }
    if (distance > pack->reach) {
        pack->reach = (uint8_t)distance;
        pack->far_zones = 0;
    }
    pack->far_zones |= (uint16_t)(1U << zone_of(pack, block));
}

GW_NOINLINE gw_status survey_index(gw_pack *pack) {
    /* With no homes the first slots are still probed. */
    uint32_t slots = (pack->homes != 0U ? pack->homes : 1U) + (uint32_t)GWF_PROBES - 1U;
    for (uint32_t first = 0; first < slots; first += SLOTS_SURVEYED) {
        uint8_t bytes[SLOTS_SURVEYED * GWF_SLOT_BYTES];
        size_t count = gw_available(slots, first, SLOTS_SURVEYED);
        gw_status status = storage_read(pack, GWF_HEADER_BYTES + first * GWF_SLOT_BYTES, bytes,
                                        count * GWF_SLOT_BYTES);
        if (status != GW_OK) {
            return status;
        }
        for (size_t i = 0; i < count; i++) {
            survey_slot(pack, first + (uint32_t)i,
                        gwf_u16(bytes + i * GWF_SLOT_BYTES + GWF_SLOT_BLOCK));
        }
    }
    return GW_OK;
}

/* Reads the slots, and then the record, or the cell unless the cache's note is that already. */
GW_NOINLINE gw_status read_glyph(const gw_pack *pack, uint32_t code_point, gw_glyph *glyph) {
    gw_cache *cache = pack->cache;
    uint8_t *bytes = cache->scratch;
    size_t count = slots_to_read(pack, code_point);
    gw_status status = count != 0U ? read_inline(pack, index_slots(pack, code_point), bytes,
                                                 count * GWF_SLOT_BYTES)
                                   : GW_OK;
    if (status != GW_OK) {
        return status;
    }
    index_entry found;
    if (count == 0U || !index_probe(bytes, count, code_point, &found)) {
        return GW_ERR_NO_GLYPH;
    }
    uint32_t key = pack->font.identity << 8 | found.cell;
    uint8_t *record = found.cell != 0U ? cache->note : bytes;
    if (key != cache->note_key) {
        status = read_inline(pack, index_record(pack, &found), record, GWF_RECORD_BYTES);
        if (found.cell != 0U) {
            cache->note_key = status == GW_OK ? key : 0U;
        }
    }
    if (status == GW_OK) {
        gw_pack_metrics(record, glyph);
        (void)index_id(record, &found, glyph);
    }
    return status;
}

/* Reads a character's metrics, and keeps them or its absence. The cache may be too small. */
GW_INLINE gw_status enter_character(const gw_pack *pack, uint32_t id, gw_glyph *glyph,
                                    gw_entry **entry) {
    if (id - CHARACTER_ID > CODE_POINT_MAX) {
        return GW_ERR_NO_GLYPH;
    }
    gw_status status = read_glyph(pack, id - CHARACTER_ID, glyph);
    if (status == GW_ERR_NO_GLYPH) {
        (void)gw_cache_make(pack->cache, pack->font.identity, id, 0);
    }
    if (status != GW_OK) {
        return status;
    }
    uint32_t source = glyph->id;
    size_t size = gw_pack_bitmap_size(pack, glyph->width, glyph->height);
    *entry = gw_cache_make(pack->cache, pack->font.identity, id,
                           size > sizeof source ? size : sizeof source);
    glyph->id = id;
    if (*entry != NULL) {
        gw_entry_set_glyph(*entry, glyph);
        gw_entry_add_flags(*entry, GW_ENTRY_IS_CHARACTER);
        gw_store(gw_entry_pixels(*entry), source);
    }
    return status;
}

static gw_status storage_find(gw_font *font, uint32_t code_point, const char *language,
                              gw_glyph *glyph) {
    (void)language;
    const gw_pack *pack = (gw_pack *)font;
    uint32_t id = CHARACTER_ID + code_point;
    gw_entry *entry = gw_cache_use_inline(pack->cache, pack->font.identity, id);
    if (entry == NULL) {
        return enter_character(pack, id, glyph, &entry);
    }
    if ((gw_entry_flags(entry) & GW_ENTRY_IS_CHARACTER) == 0U) {
        return GW_ERR_NO_GLYPH;
    }
    gw_entry_get_glyph(entry, gw_entry_flags(entry) & (GW_GLYPH_KERNS | GW_GLYPH_SHAPES), glyph);
    return GW_OK;
}

/* Enters a character that was evicted since it was found. It is then the cache's newest entry. */
GW_NOINLINE gw_status find_again(const gw_pack *pack, uint32_t id) {
    gw_glyph glyph;
    gw_entry *entry;
    gw_status status = enter_character(pack, id, &glyph, &entry);
    return status == GW_OK && entry == NULL ? GW_ERR_MEMORY : status;
}

/* Draws a character for the first time since its entry was made. */
GW_INLINE gw_status fill_character(const gw_pack *pack, gw_entry *entry, gw_bitmap *bitmap) {
    if ((gw_entry_flags(entry) & GW_ENTRY_IS_CHARACTER) == 0U ||
        !gw_entry_has_shape(entry, bitmap)) {
        return GW_ERR_FORMAT; /* The storage has changed since the glyph was found. */
    }
    uint32_t source = gw_load(gw_entry_pixels(entry));
    gw_status status = gw_pack_fill(pack, source, entry, bitmap);
    if (status != GW_OK) {
        gw_store(gw_entry_pixels(entry), source); /* The next try need read only the pixels. */
    }
    return status;
}

static gw_status storage_pixels(gw_font *font, uint32_t id, gw_bitmap *bitmap) {
    const gw_pack *pack = (gw_pack *)font;
    gw_entry *entry = gw_cache_use_inline(pack->cache, pack->font.identity, id);
    if (gw_pack_take_pixels(entry, bitmap)) {
        return GW_OK;
    }
    if (id < CHARACTER_ID) {
        return gw_pack_fill_new(pack, id, entry, bitmap);
    }
    if (id >= LINE_ID) {
        return GW_ERR_ARGUMENT;
    }
    gw_status status = entry != NULL ? GW_OK : find_again(pack, id);
    return status == GW_OK ? fill_character(pack, gw_cache_newest(pack->cache), bitmap) : status;
}

GW_NOINLINE gw_status read_header(gw_pack *pack, const gw_storage *storage, uint32_t address) {
    static const gw_storage_type by_version[] = {
        {{storage_find, storage_pixels, gw_pack_kern, GW_PACK_WORDS}, storage_read, storage_number},
        {{storage_find, storage_pixels, gw_pack_kern, GW_PACK_SCRIPTS},
         storage_read,
         storage_number}};
    uint8_t header[GWF_HEADER_BYTES];
    if (gw_available(storage->size, address, sizeof header) < sizeof header) {
        return GW_ERR_FORMAT;
    }
    gw_status status = storage->read(storage->context, address, header, sizeof header);
    if (status != GW_OK) {
        return status;
    }
    pack->font.type = &by_version[header[GWF_HEADER_VERSION] != GWF_VERSION].font;
    return gw_pack_take_header(pack, header, storage->size - address);
}

gw_status gw_pack_open_storage(gw_pack *pack, const gw_storage *storage, uint32_t address,
                               gw_cache *cache) {
    (void)gw_pack_open(pack, NULL, 0); /* An empty font, in case of failure. */
    if (storage == NULL || storage->read == NULL || cache == NULL) {
        return GW_ERR_ARGUMENT;
    }
    gw_pack opened = *pack;
    opened.source.storage = storage;
    opened.extent = address;
    gw_status status = read_header(&opened, storage, address);
    if (status == GW_OK) {
        status = survey_index(&opened);
    }
    if (status == GW_OK) {
        opened.flags |= GW_PACK_IN_STORAGE;
        opened.cache = cache;
        opened.font.identity = gw_cache_new_owner(cache);
        *pack = opened;
    }
    return status;
}
