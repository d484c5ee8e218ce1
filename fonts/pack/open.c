/* Opening any pack in the address space, with the rules of every script. */
#include "fonts/pack/index.h"

#define PRINTABLES 95U

/* Counts the characters from the space on whose records lie in a row, and are sound. */
static void find_ascii(gw_pack *pack) {
    for (uint32_t count = 0; count < PRINTABLES; count++) {
        uint32_t code_point = ' ' + count;
        index_entry entry;
        gw_glyph glyph;
        if (pack->font.type->find(&pack->font, code_point, NULL, &glyph) != GW_OK ||
            !index_find(pack, pack->source.bytes, code_point, &entry)) {
            return;
        }
        uint32_t at = index_record(pack, &entry);
        pack->ascii_at = count == 0U ? (uint16_t)at : pack->ascii_at;
        if (entry.cell != 0U || at != pack->ascii_at + count * GWF_RECORD_BYTES) {
            return;
        }
        pack->ascii_count++;
    }
}

static gw_status open_any(gw_pack *pack, const void *bytes, size_t size, gw_cache *cache,
                          const gw_pack_needs *needs, const gw_font_type *with_scripts) {
    gw_status status = gw_pack_open_with(pack, bytes, size, cache, needs);
    if (status == GW_OK && (uint16_t)gw_pack_u32(pack, GWF_HEADER_VERSION) != GWF_VERSION) {
        pack->font.type = with_scripts;
    }
    pack->font.rules = &gw_rules_unicode;
    find_ascii(pack);
    return status;
}

gw_status gw_pack_open(gw_pack *pack, const void *bytes, size_t size) {
    static const gw_pack_needs needs = {
        .type = {gw_pack_find, gw_pack_pixels, gw_pack_kern, GW_PACK_WORDS}};
    static const gw_font_type with_scripts = {gw_pack_find, gw_pack_pixels, gw_pack_kern,
                                              GW_PACK_SCRIPTS};
    return open_any(pack, bytes, size, NULL, &needs, &with_scripts);
}

gw_status gw_pack_open_cached(gw_pack *pack, const void *bytes, size_t size, gw_cache *cache) {
    static const gw_pack_needs needs = {
        .type = {gw_pack_find, gw_pack_decoded_pixels, gw_pack_kern, GW_PACK_WORDS}};
    static const gw_font_type with_scripts = {gw_pack_find, gw_pack_decoded_pixels, gw_pack_kern,
                                              GW_PACK_SCRIPTS};
    return open_any(pack, bytes, size, cache, &needs, &with_scripts);
}
