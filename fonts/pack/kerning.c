/* Kerning by classes: characters that kern alike share a row or a column of one matrix. */
#include "fonts/pack/reader.h"

#define NO_CLASS UINT32_MAX

uint32_t gw_pack_number(gw_pack_walk *walk, uint32_t offset) {
    const gw_pack *pack = walk->pack;
    uint8_t bytes[sizeof(uint32_t)];
    /* An open pack is larger than its header, so this cannot wrap. */
    if (!gw_pack_is_in_storage(pack) && offset <= pack->extent - sizeof bytes &&
        walk->status == GW_OK) {
        return gwf_u32(pack->source.bytes + offset);
    }
    if (walk->status == GW_OK) {
        walk->status = gw_pack_read_table(pack)(pack, offset, bytes, sizeof bytes);
    }
    return walk->status == GW_OK ? gwf_u32(bytes) : 0U;
}

/* Searches the sorted list at `*at` for a character's class, and moves past the list. */
static uint32_t classify(gw_pack_walk *walk, uint32_t *at, uint32_t code_point) {
    uint32_t count = (uint16_t)gw_pack_number(walk, *at);
    uint32_t low = *at + GWF_LIST_BYTES;
    *at = low + count * GWF_MEMBER_BYTES;
    for (; count > 0U; count /= 2U) {
        uint32_t middle = low + count / 2U * GWF_MEMBER_BYTES;
        uint32_t member = gw_pack_number(walk, middle) % GWF_SIZE_MAX;
        if (member == code_point) {
            return (uint16_t)gw_pack_number(walk, middle + GWF_MEMBER_CLASS);
        }
        if (member < code_point) {
            low = middle + GWF_MEMBER_BYTES;
            count--;
        }
    }
    return NO_CLASS;
}

gw_status gw_pack_kern(gw_font *font, uint32_t first, uint32_t second, int16_t *adjustment) {
    gw_pack_walk walk = {.pack = (gw_pack *)font};
    *adjustment = 0;
    if ((walk.pack->flags & GWF_KERNING) != 0U) {
        uint32_t at = gw_pack_number(&walk, GWF_HEADER_KERNING);
        uint32_t row = classify(&walk, &at, first);
        uint32_t column = classify(&walk, &at, second);
        if (row != NO_CLASS && column != NO_CLASS) {
            uint32_t columns = (uint16_t)gw_pack_number(&walk, at);
            uint32_t value = gw_pack_number(&walk, at + GWF_LIST_BYTES + row * columns + column);
            *adjustment = (int16_t)((int)((value & 0xFFU) ^ 0x80U) - 0x80);
        }
    }
    return walk.status;
}
