/*
 * What the reader and the builder of packs must agree on. Versions 1 and 2 of the format are
 * frozen, and docs/pack-format.md describes them.
 */
#ifndef GW_FONTS_PACK_FORMAT_H
#define GW_FONTS_PACK_FORMAT_H

#include <glyphwire/font.h>

#define GWF_MAGIC UINT32_C(0x46574789) /* 89 'G' 'W' 'F' */
#define GWF_VERSION 1U
#define GWF_SCRIPTS_VERSION 2U /* Only for packs that have the tables of scripts. */
#define GWF_SIZE_MAX UINT32_C(0x1000000)
#define GWF_CRC_BYTES 4U
#define GWF_TRAILER_BYTES 8U /* In version 2: the offset of the scripts, and the checksum. */

/* Where the header's fields lie. */
enum {
    GWF_HEADER_MAGIC = 0,
    GWF_HEADER_VERSION = 4,
    GWF_HEADER_FLAGS = 6,
    GWF_HEADER_SIZE = 8,
    GWF_HEADER_LINE_HEIGHT = 12,
    GWF_HEADER_BASELINE = 14,
    GWF_HEADER_HOMES = 16,
    GWF_HEADER_MULTIPLIER = 18,
    GWF_HEADER_BITMAPS = 20,
    GWF_HEADER_KERNING = 24,
    GWF_HEADER_WORDS = 28,
    GWF_HEADER_BYTES = 32
};

/* The header's flags. */
#define GWF_GREY 0x01U       /* 2 bits a pixel, */
#define GWF_DEEP 0x02U       /* or with this as well, 4. */
#define GWF_COMPRESSED 0x04U /* Some bitmaps are coded. */
#define GWF_KERNING 0x08U
#define GWF_WORDS 0x10U
#define GWF_LANGUAGES 0x20U /* Some words are keyed by a language. */
#define GWF_KNOWN_FLAGS 0x3FU

/* The index is a hash table of blocks of characters, each within a few slots of its home. */
#define GWF_BLOCK 32U
#define GWF_PROBES 4U
enum { GWF_SLOT_BLOCK = 0, GWF_SLOT_PRESENT = 2, GWF_SLOT_TARGET = 6, GWF_SLOT_BYTES = 10 };
#define GWF_CELLS_MAX 255U

/* A record describes a glyph. A cell is a record, less its offset, that whole blocks share. */
enum {
    GWF_OFFSET_BYTES = 3,
    GWF_RECORD_FLAGS = 3,
    GWF_RECORD_LEFT = 4,
    GWF_RECORD_TOP = 6,
    GWF_RECORD_ADVANCE = 8,
    GWF_RECORD_WIDTH = 10,
    GWF_RECORD_HEIGHT = 11,
    GWF_RECORD_BYTES = 12,
    GWF_CELL_BYTES = GWF_SLOT_BYTES /* The last is spare. */
};

/* A glyph's id is its bitmap's offset, and above that the lowest bit of its flags: "coded". */
#define GWF_CODED GWF_SIZE_MAX
#define GWF_ID_MASK (2U * GWF_CODED - 1U)

/* Kerning is two sorted lists that give characters a row or a column, then the matrix. */
enum { GWF_LIST_BYTES = 2, GWF_MEMBER_CLASS = 3, GWF_MEMBER_BYTES = 5 };

/* Words are the records of placed glyphs, where each bucket starts, then the buckets' entries. */
enum { GWF_WORDS_BYTES = 4, GWF_ENTRY_COUNT = 4, GWF_ENTRY_BYTES = 5, GWF_STEP_BYTES = 3 };
#define GWF_BY_PARTS 255U /* In place of a count of steps. */

/* Inlined, each of these becomes one load where the processor allows it. */
#ifdef __GNUC__
#define GWF_INLINE static inline __attribute__((always_inline, unused))
#else
#define GWF_INLINE static inline
#endif

GWF_INLINE uint16_t gwf_u16(const uint8_t *at) {
    return (uint16_t)(at[0] | (unsigned)at[1] << 8);
}

#if defined(__ARM_FEATURE_UNALIGNED) || defined(__x86_64__)
GWF_INLINE
#else
static inline
#endif
uint32_t gwf_u32(const uint8_t *at) {
    return at[0] | (uint32_t)at[1] << 8 | (uint32_t)at[2] << 16 | (uint32_t)at[3] << 24;
}

/* The first slot that may hold a block. */
GWF_INLINE uint32_t gwf_home(uint32_t block, uint16_t multiplier, uint16_t homes) {
    return (block * multiplier & 0xFFFFU) * homes >> 16;
}

/* Where the slots end and the cells begin. */
GWF_INLINE uint32_t gwf_cells(uint16_t homes) {
    return GWF_HEADER_BYTES + ((uint32_t)homes + GWF_PROBES - 1U) * GWF_SLOT_BYTES;
}

static inline uint8_t gwf_packing(unsigned flags) {
    if ((flags & GWF_GREY) == 0U) {
        return GW_PACKING_PAGES;
    }
    return (flags & GWF_DEEP) != 0U ? GW_PACKING_GREY4 : GW_PACKING_GREY2;
}

/* A word's text is not stored. One hash of it picks a bucket, and another an entry there. */
typedef struct gwf_key {
    uint32_t bucket, check;
} gwf_key;

/* The key of a word, its direction and the first `tag_length` bytes of its language. */
gwf_key gw_pack_word_key(const gw_word *word, size_t tag_length);

/*
 * Where a word's lines may break is an entry of its own, whose steps are a bit for each character.
 * No line breaks before the first, so that bit stands for an entry of GWF_BY_PARTS instead.
 */
#define GWF_BREAKS_BY_PARTS 0x01U
gwf_key gw_pack_breaks_key(const gw_word *word);

/* A coded bitmap is a series of yes-or-no decisions, each with fixed odds from this model. */
#define GWF_CONTEXTS 64U
#define GWF_MODEL_BYTES (GWF_CONTEXTS * (1U + 4U + 16U))
extern const uint8_t gw_pack_model[GWF_MODEL_BYTES];

/* The range coder takes another byte whenever its range is below this. */
#define GWF_RANGE_MIN UINT32_C(0x20000)
/* A stream's length comes before it, in a second byte too if it is at least this. */
#define GWF_LONG_STREAM 0x80U

typedef struct gwf_coder {
    /* An encoder writes `bit`, and a decoder ignores it. Both return the decision. */
    bool (*decide)(struct gwf_coder *coder, size_t model_index, bool bit);
    size_t at; /* The byte of the bitmap that is being coded. */
} gwf_coder;

/* Takes `pixels` through their decisions, storing each byte once all of it is decided. */
void gw_pack_code(gwf_coder *coder, const gw_bitmap *bitmap, uint8_t *pixels);

#endif
