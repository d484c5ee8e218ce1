/* Kerning by classes: characters that kern alike share a row or a column of one matrix. */
#include "fonts/pack/reader.h"

#define NO_CLASS UINT32_MAX

uint32_t gw_pack_number(gw_pack_walk *walk, uint32_t offset) {
    const gw_pack *pack = walk->pack;
    if (walk->status != GW_OK) {
        return 0;
    }
    if (gw_pack_is_in_storage(pack)) {
        return ((const gw_storage_type *)pack->font.type)->number(walk, offset);
    }
    /* An open pack is larger than its header, so this cannot wrap. */
    if (offset > pack->extent - sizeof(uint32_t)) {
        walk->status = GW_ERR_FORMAT;
        return 0;
    }
    return gw_pack_u32(pack, offset);
}

/* Searches the sorted list at `*at` for a character's class, and moves past the list. */
GWF_INLINE uint32_t classify(gw_pack_walk *walk, uint32_t *at, uint32_t code_point) {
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
        uint32_t row = NO_CLASS;
        uint32_t column;
        /* The same code searches both lists, and the second only if the first has a row. */
        while ((column = classify(&walk, &at, first)) != NO_CLASS && row == NO_CLASS) {
            row = column;
            first = second;
        }
        if (column != NO_CLASS) {
            uint32_t columns = (uint16_t)gw_pack_number(&walk, at);
            uint32_t value = gw_pack_number(&walk, at + GWF_LIST_BYTES + row * columns + column);
            *adjustment = (int16_t)((int)((value & 0xFFU) ^ 0x80U) - 0x80);
        }
    }
    return walk.status;
}
