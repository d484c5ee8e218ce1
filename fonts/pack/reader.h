/* What the parts of the pack reader share. */
#ifndef GW_FONTS_PACK_READER_H
#define GW_FONTS_PACK_READER_H

#include "fonts/pack/format.h"
#include "render/base/progmem.h"
#include <glyphwire/pack.h>

#include <string.h>

/* Copies bytes of the pack, or fails with GW_ERR_FORMAT if they are out of bounds. */
typedef gw_status gw_pack_reader(const gw_pack *pack, uint32_t offset, uint8_t *out, size_t size);

/* A walk through kerning or words. After a read has failed, every number is 0. */
typedef struct gw_pack_walk {
    const gw_pack *pack;
    gw_status status;
} gw_pack_walk;

/* The type of a pack in storage. Only through it do other packs' programs come to link its code. */
typedef struct gw_storage_type {
    gw_font_type font;
    gw_pack_reader *read;
    uint32_t (*number)(gw_pack_walk *walk, uint32_t offset); /* Does gw_pack_number()'s work. */
} gw_storage_type;

/* Among an open pack's flags, beside those of its header. */
#define GW_PACK_IN_STORAGE 0x80U
#define GW_PACK_IN_PROGMEM 0x40U

GWF_INLINE bool gw_pack_is_in_storage(const gw_pack *pack) {
    return (pack->flags & GW_PACK_IN_STORAGE) != 0U;
}

GWF_INLINE bool gw_pack_is_in_progmem(const gw_pack *pack) {
    return GW_HAS_PROGMEM && (pack->flags & GW_PACK_IN_PROGMEM) != 0U;
}

/* Bytes of a pack that is not in storage. From program memory they are copied to `room`. */
GWF_INLINE const uint8_t *gw_pack_view(const gw_pack *pack, const uint8_t *from, size_t size,
                                       uint8_t *room) {
    return gw_progmem_view(gw_pack_is_in_progmem(pack), from, size, room);
}

/* The 4 bytes at `offset` of such a pack, which must lie inside it. */
GWF_INLINE uint32_t gw_pack_u32(const gw_pack *pack, uint32_t offset) {
    uint8_t room[4];
    return gwf_u32(gw_pack_view(pack, pack->source.bytes + offset, sizeof room, room));
}

/* For packs in the address space. */
gw_pack_reader gw_pack_copy;

GWF_INLINE gw_pack_reader *gw_pack_read(const gw_pack *pack) {
    return gw_pack_is_in_storage(pack) ? ((const gw_storage_type *)pack->font.type)->read
                                       : gw_pack_copy;
}

/* The 4 bytes at `offset`. Shorter fields are masked from it: the checksum follows them all. */
uint32_t gw_pack_number(gw_pack_walk *walk, uint32_t offset);

/* Checks a header against the `room` that its pack has, and only then takes its fields. */
gw_status gw_pack_take_header(gw_pack *pack, const uint8_t *header, uint32_t room);

/* The end of a gw_font_type that serves any pack of version 1, or of version 2. */
#ifdef GW_NO_UNICODE
#define GW_PACK_WORDS NULL, NULL
#define GW_PACK_SCRIPTS NULL, NULL
#else
#define GW_PACK_WORDS gw_pack_shape_with_breaks, gw_pack_find_breaks
#define GW_PACK_SCRIPTS gw_pack_shape_any, gw_pack_find_breaks
#endif

/* Turns the `filled` bytes at the start of `pixels`, a coded bitmap, into the bitmap itself. */
gw_status gw_pack_decode(const gw_bitmap *bitmap, uint8_t *pixels, size_t filled);

GWF_INLINE uint8_t gw_pack_glyph_flags(uint8_t record_flags) {
    return record_flags >> 1 & (GW_GLYPH_KERNS | GW_GLYPH_SHAPES);
}

/* Takes all of a record but its offset. */
GWF_INLINE void gw_pack_metrics(const uint8_t *record, gw_glyph *glyph) {
#if defined(__ARM_FEATURE_UNALIGNED) && !defined(__ARM_BIG_ENDIAN)
    /* Here a gw_glyph is laid out as a record is, and this is two loads and two stores. */
    memcpy((uint8_t *)glyph + offsetof(gw_glyph, left), record + GWF_RECORD_LEFT, 4);
    memcpy((uint8_t *)glyph + offsetof(gw_glyph, advance), record + GWF_RECORD_ADVANCE, 4);
#else
    glyph->left = (int16_t)gwf_u16(record + GWF_RECORD_LEFT);
    glyph->top = (int16_t)gwf_u16(record + GWF_RECORD_TOP);
    glyph->advance = (int16_t)gwf_u16(record + GWF_RECORD_ADVANCE);
    glyph->width = record[GWF_RECORD_WIDTH];
    glyph->height = record[GWF_RECORD_HEIGHT];
#endif
    glyph->flags = gw_pack_glyph_flags(record[GWF_RECORD_FLAGS]);
}

/* Layout reads `in_place` bitmaps without asking, so no id that leads outside may reach it. */
GWF_INLINE bool gw_pack_overruns(const gw_pack *pack, uint32_t bitmap_end) {
    return bitmap_end > pack->extent && pack->font.in_place != NULL;
}

/* Reads the record of a glyph that shaping places. */
GWF_INLINE void gw_pack_read_placed(gw_pack_walk *walk, uint32_t at, gw_glyph *glyph) {
    uint32_t fields = gw_pack_number(walk, at);
    glyph->id = fields & GWF_ID_MASK;
    glyph->flags = gw_pack_glyph_flags((uint8_t)(fields >> 8 * GWF_RECORD_FLAGS));
    fields = gw_pack_number(walk, at + GWF_RECORD_LEFT);
    glyph->left = (int16_t)fields;
    glyph->top = (int16_t)(fields >> 16);
    fields = gw_pack_number(walk, at + GWF_RECORD_ADVANCE);
    glyph->advance = (int16_t)fields;
    glyph->width = (uint8_t)(fields >> 16);
    glyph->height = (uint8_t)(fields >> 24);
    uint32_t end = glyph->id + (uint32_t)glyph->width * ((glyph->height + 7U) / 8U);
    if (gw_pack_overruns(walk->pack, end)) {
        walk->status = GW_ERR_FORMAT;
    }
}

#endif
