/* Packs that are read where they lie. */
#include "fonts/pack/index.h"

gw_status gw_pack_find(gw_font *font, uint32_t code_point, const char *language, gw_glyph *glyph) {
    (void)language; /* Regional forms are stored as words. */
    const gw_pack *pack = (gw_pack *)font;
    const uint8_t *bytes = pack->source.bytes;
    index_entry entry;
    if (!index_probe(bytes + index_slots(pack, code_point), code_point, &entry)) {
        return GW_ERR_NO_GLYPH;
    }
    uint32_t record = index_record(pack, &entry);
    if (record + GWF_RECORD_BYTES > pack->extent) {
        return GW_ERR_FORMAT;
    }
    uint32_t end = index_glyph(bytes + record, &entry, glyph);
    return gw_pack_overruns(pack, end) ? GW_ERR_FORMAT : GW_OK;
}

static bool holds(const gw_pack *pack, uint32_t offset, uint32_t size) {
    return offset <= pack->extent && size <= pack->extent - offset;
}

/* As gw_bitmap_size(), for a glyph, in a third of the code. */
static uint32_t bitmap_bytes(const gw_bitmap *bitmap) {
    uint32_t width = (uint8_t)bitmap->width;
    uint32_t height = (uint8_t)bitmap->height;
    if (bitmap->packing == GW_PACKING_PAGES) {
        return width * ((height + 7U) / 8U);
    }
    return ((width << (bitmap->packing - GW_PACKING_XBM)) + 7U) / 8U * height;
}

gw_status gw_pack_pixels(gw_font *font, uint32_t id, gw_bitmap *bitmap) {
    const gw_pack *pack = (gw_pack *)font;
    bitmap->packing = gwf_packing(pack->flags);
    if (!holds(pack, id, bitmap_bytes(bitmap))) {
        return GW_ERR_FORMAT;
    }
    bitmap->pixels = pack->source.bytes + id;
    return GW_OK;
}

gw_status gw_pack_copy(const gw_pack *pack, uint32_t offset, uint8_t *out, size_t size) {
    if (!holds(pack, offset, (uint32_t)size)) {
        return GW_ERR_FORMAT;
    }
    memcpy(out, pack->source.bytes + offset, size);
    return GW_OK;
}

gw_status gw_pack_take_header(gw_pack *pack, const uint8_t *header, uint32_t room) {
    if (room < GWF_HEADER_BYTES || gwf_u32(header + GWF_HEADER_MAGIC) != GWF_MAGIC) {
        return GW_ERR_FORMAT;
    }
    uint32_t version_and_flags = gwf_u32(header + GWF_HEADER_VERSION);
    if ((version_and_flags & ~((uint32_t)GWF_KNOWN_FLAGS << 16)) != GWF_VERSION) {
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

gw_status gw_pack_open_memory(gw_pack *pack, const void *bytes, size_t size, unsigned refused) {
    static const gw_pack_type type = {
        {gw_pack_find, gw_pack_pixels, gw_pack_kern, GW_PACK_SHAPE}, gw_pack_copy, gw_pack_copy};
    static const gw_pack_type unopened = {.font = {.find = find_nothing, .pixels = gw_pack_pixels},
                                          .read = gw_pack_copy};

    *pack = (gw_pack){.font = {.type = &unopened.font, .line_height = 1}};
    uint32_t room = (uint32_t)size;
    if (room != size || room > GWF_SIZE_MAX) {
        room = GWF_SIZE_MAX;
    }
    gw_status status = gw_pack_take_header(pack, bytes, bytes != NULL ? room : 0U);
    if (status != GW_OK) {
        return status;
    }
    if ((pack->flags & refused) != 0U) {
        return GW_ERR_UNSUPPORTED;
    }
    pack->font.type = &type.font;
    pack->source.bytes = bytes;
    pack->extent = room;
    if ((pack->flags & (GWF_GREY | GWF_COMPRESSED)) == 0U) {
        pack->font.in_place = bytes;
    }
    return GW_OK;
}

gw_status gw_pack_open(gw_pack *pack, const void *bytes, size_t size) {
    return gw_pack_open_memory(pack, bytes, size, GWF_COMPRESSED);
}
