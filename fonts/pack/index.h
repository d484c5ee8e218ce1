/*
 * The steps from a character to its glyph. They are inlined into the readers of both memory and
 * storage, because finding a glyph in memory is the hottest path of the library.
 */
#ifndef GW_FONTS_PACK_INDEX_H
#define GW_FONTS_PACK_INDEX_H

#include "fonts/pack/reader.h"

/* Where the slots lie that may hold the character's block. */
GWF_INLINE uint32_t index_slots(const gw_pack *pack, uint32_t code_point) {
    return GWF_HEADER_BYTES +
           gwf_home(code_point / GWF_BLOCK, pack->multiplier, pack->homes) * GWF_SLOT_BYTES;
}

GWF_INLINE uint32_t index_count_bits(uint32_t bits) {
    bits -= bits >> 1 & UINT32_C(0x55555555);
    bits = (bits & UINT32_C(0x33333333)) + (bits >> 2 & UINT32_C(0x33333333));
    return ((bits + (bits >> 4)) & UINT32_C(0x0F0F0F0F)) * UINT32_C(0x01010101) >> 24;
}

typedef struct index_entry {
    uint32_t target; /* The offset of the block's records, or with a cell, of its bitmaps. */
    uint32_t cell;   /* From 1, or 0 for none. */
    uint32_t rank;   /* How many of the block's glyphs come first. */
} index_entry;

/* Looks for a character in `count` slots, which is at least one. */
GWF_INLINE bool index_probe(const uint8_t *slot, size_t count, uint32_t code_point,
                            index_entry *entry) {
    const uint8_t *home = slot;
    while (gwf_u16(slot + GWF_SLOT_BLOCK) != code_point / GWF_BLOCK) {
        slot += GWF_SLOT_BYTES;
        if ((size_t)(slot - home) == count * GWF_SLOT_BYTES) {
            return false;
        }
    }
    /*
     * The block up to this character, which has the top bit. Most of the time there is nothing to
     * count: in a range no character is absent, and in a subset no other is present.
     */
    uint32_t present = gwf_u32(slot + GWF_SLOT_PRESENT);
    uint32_t shift = ~code_point % GWF_BLOCK;
    entry->rank = code_point % GWF_BLOCK;
    if (~present << shift != 0U) {
        present <<= shift;
        if (present >> 31 == 0U) {
            return false;
        }
        present <<= 1;
        entry->rank = present != 0U ? index_count_bits(present) : 0U;
    }
    uint32_t target = gwf_u32(slot + GWF_SLOT_TARGET);
    entry->target = target % GWF_SIZE_MAX;
    entry->cell = target / GWF_SIZE_MAX;
    return true;
}

/* The same in all the slots that may hold it, of a pack that is not in storage. */
GWF_INLINE bool index_find(const gw_pack *pack, const uint8_t *bytes, uint32_t code_point,
                           index_entry *entry) {
    uint8_t room[GWF_PROBES * GWF_SLOT_BYTES];
    return index_probe(gw_pack_view(pack, bytes + index_slots(pack, code_point), sizeof room, room),
                       GWF_PROBES, code_point, entry);
}

/* Where the glyph's record lies. A cell is read as a record whose offset means nothing. */
GWF_INLINE uint32_t index_record(const gw_pack *pack, const index_entry *entry) {
    if (entry->cell != 0U) {
        return gwf_cells(pack->homes) + (entry->cell - 1U) * GWF_CELL_BYTES - GWF_OFFSET_BYTES;
    }
    return entry->target + entry->rank * GWF_RECORD_BYTES;
}

/* Sets the glyph's id. Returns where its bitmap would end, were it of 1 bit a pixel. */
GWF_INLINE uint32_t index_id(const uint8_t *record, const index_entry *entry, gw_glyph *glyph) {
    uint32_t size = (uint32_t)record[GWF_RECORD_WIDTH] * ((record[GWF_RECORD_HEIGHT] + 7U) / 8U);
    uint32_t id =
        entry->cell != 0U ? entry->target + entry->rank * size : gwf_u32(record) & GWF_ID_MASK;
    glyph->id = id;
    return id + size;
}

#endif
