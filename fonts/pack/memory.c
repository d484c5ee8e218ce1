/* Packs that are read where they lie. */
#include "fonts/pack/index.h"

gw_status gw_pack_find(gw_font *font, uint32_t code_point, const char *language, gw_glyph *glyph) {
    (void)language; /* Regional forms are stored as words. */
    const gw_pack *pack = (gw_pack *)font;
    const uint8_t *bytes = pack->source.bytes;
    const uint8_t *record;
    uint8_t room[GWF_RECORD_BYTES];
    if (code_point - ' ' < pack->ascii_count) {
        record = bytes + pack->ascii_at + (code_point - ' ') * GWF_RECORD_BYTES;
        record = gw_pack_view(pack, record, sizeof room, room);
        glyph->id = gwf_u32(record) & GWF_ID_MASK;
    } else {
        index_entry entry;
        if (!index_find(pack, bytes, code_point, &entry)) {
            return GW_ERR_NO_GLYPH;
        }
        uint32_t at = index_record(pack, &entry);
        if (at + GWF_RECORD_BYTES > pack->extent) {
            return GW_ERR_FORMAT;
        }
        record = gw_pack_view(pack, bytes + at, sizeof room, room);
        if (gw_pack_overruns(pack, index_id(record, &entry, glyph))) {
            return GW_ERR_FORMAT;
        }
    }
    gw_pack_metrics(record, glyph);
    return GW_OK;
}

static bool holds(const gw_pack *pack, uint32_t offset, uint32_t size) {
    return offset <= pack->extent && size <= pack->extent - offset;
}

/* As gw_bitmap_size(), for a glyph, in a third of the code. */
static size_t bitmap_bytes(const gw_bitmap *bitmap) {
    size_t width = (uint8_t)bitmap->width;
    size_t height = (uint8_t)bitmap->height;
    if (bitmap->packing == GW_PACKING_PAGES) {
        return width * ((height + 7U) / 8U);
    }
    return ((width << (bitmap->packing - GW_PACKING_XBM)) + 7U) / 8U * height;
}

gw_status gw_pack_pixels(gw_font *font, uint32_t id, gw_bitmap *bitmap) {
    const gw_pack *pack = (gw_pack *)font;
    bitmap->packing = gwf_packing(pack->flags);
    if (!holds(pack, id, (uint32_t)bitmap_bytes(bitmap))) {
        return GW_ERR_FORMAT;
    }
    bitmap->pixels = pack->source.bytes + id;
    if (gw_pack_is_in_progmem(pack)) {
        bitmap->packing |= GW_IN_PROGMEM;
    }
    return GW_OK;
}

gw_status gw_pack_copy(const gw_pack *pack, uint32_t offset, uint8_t *out, size_t size) {
    if (!holds(pack, offset, (uint32_t)size)) {
        return GW_ERR_FORMAT;
    }
    (gw_pack_is_in_progmem(pack) ? gw_progmem_copy : memcpy)(out, pack->source.bytes + offset,
                                                             size);
    return GW_OK;
}

gw_status gw_pack_take_header(gw_pack *pack, const uint8_t *header, uint32_t room) {
    if (room < GWF_HEADER_BYTES || gwf_u32(header + GWF_HEADER_MAGIC) != GWF_MAGIC) {
        return GW_ERR_FORMAT;
    }
    uint32_t version_and_flags = gwf_u32(header + GWF_HEADER_VERSION);
    if ((version_and_flags & ~((uint32_t)GWF_KNOWN_FLAGS << 16)) - GWF_VERSION >
        GWF_SCRIPTS_VERSION - GWF_VERSION) {
        return GW_ERR_VERSION;
    }
    uint32_t size = gwf_u32(header + GWF_HEADER_SIZE);
    uint32_t line = gwf_u32(header + GWF_HEADER_LINE_HEIGHT);
    uint32_t hash = gwf_u32(header + GWF_HEADER_HOMES);
    /* With no homes the first slots are still probed, hence one more. */
    if (size > room || size < gwf_cells((uint16_t)hash) + GWF_SLOT_BYTES || (int16_t)line <= 0) {
        return GW_ERR_FORMAT;
    }
    pack->font.line_height = (int16_t)line;
    pack->font.baseline = (int16_t)(line >> 16);
    pack->homes = (uint16_t)hash;
    pack->multiplier = (uint16_t)(hash >> 16);
    pack->flags = (uint8_t)(version_and_flags >> 16);
    return GW_OK;
}

static gw_status find_nothing(gw_font *font, uint32_t code_point, const char *language,
                              gw_glyph *glyph) {
    (void)font, (void)code_point, (void)language, (void)glyph;
    return GW_ERR_NO_GLYPH;
}

gw_status gw_pack_open_with(gw_pack *pack, const void *bytes, size_t size, gw_cache *cache,
                            const gw_pack_needs *needs) {
    static const gw_font_type unopened = {.find = find_nothing, .pixels = gw_pack_pixels};
    memset(pack, 0, sizeof *pack);
    pack->font.type = &unopened;
    pack->font.line_height = 1;
    pack->font.rules = &needs->rules;
    uint32_t room = (uint32_t)size;
    if (room != size || room > GWF_SIZE_MAX) {
        room = GWF_SIZE_MAX;
    }
    bool decodes = needs->type.pixels != gw_pack_pixels;
    if (decodes && cache == NULL) {
        return GW_ERR_ARGUMENT;
    }
    uint8_t copy[GWF_HEADER_BYTES];
    bool in_progmem = size >= sizeof copy && gw_progmem_has(bytes, GWF_MAGIC);
    const uint8_t *header = gw_progmem_view(in_progmem, bytes, sizeof copy, copy);
    gw_status status = gw_pack_take_header(pack, header, bytes != NULL ? room : 0U);
    if (status != GW_OK) {
        return status;
    }
    if ((pack->flags & GWF_COMPRESSED) != 0U && !decodes) {
        return GW_ERR_UNSUPPORTED;
    }
    if (in_progmem) {
        pack->flags |= GW_PACK_IN_PROGMEM;
    }
    pack->source.bytes = bytes;
    pack->font.type = &needs->type;
    pack->font.in_place =
        (pack->flags & (GWF_GREY | GWF_COMPRESSED)) == 0U && !in_progmem ? bytes : NULL;
    /* The cache knows a pack's glyphs by this too. Without one, the checksum tells packs apart. */
    pack->font.identity =
        decodes ? gw_cache_new_owner(cache)
                : gw_pack_u32(pack, gwf_u32(header + GWF_HEADER_SIZE) - GWF_CRC_BYTES);
    pack->extent = room;
    pack->cache = cache;
    pack->ascii_at = needs->ascii_at;
    pack->ascii_count = needs->ascii_count;
    return GW_OK;
}

gw_status gw_pack_open_plain(gw_pack *pack, const void *bytes, size_t size) {
    static const gw_pack_needs needs = {.type = {.find = gw_pack_find, .pixels = gw_pack_pixels}};
    return gw_pack_open_with(pack, bytes, size, NULL, &needs);
}
