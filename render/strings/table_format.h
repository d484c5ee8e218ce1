/* The layout of a .gws file, which docs/string-table-format.md describes. */
#ifndef GW_RENDER_STRINGS_TABLE_FORMAT_H
#define GW_RENDER_STRINGS_TABLE_FORMAT_H

#include <glyphwire/base.h>

#define GWS_MAGIC "GWS\x1A"

/* A table is searched by its keys, or has none and is indexed by ids. */
enum { GWS_VERSION_KEYS = 1, GWS_VERSION_IDS = 2 };

/* Where the header's fields are. The checksum covers all that follows it. */
enum {
    GWS_AT_VERSION = 4,
    GWS_AT_FLAGS = 6,
    GWS_AT_CHECKSUM = 8,
    GWS_AT_SIZE = 12,
    GWS_AT_LANGUAGES = 16,
    GWS_AT_KEYS = 18,
    GWS_HEADER_SIZE = 20,
    /* With ids, the header goes on. */
    GWS_AT_FINGERPRINT = 20,
    GWS_AT_USUAL = 24, /* The language that serves when none is chosen. */
    GWS_AT_SHIFT = 25, /* A group has 2 to the power of this many messages. */
    GWS_IDS_HEADER_SIZE = 26
};

#define GWS_SHIFT_MAX 5U

/* The flags of a table with ids. */
enum {
    GWS_PLURALS = 1,
    GWS_COMPRESSED = 2,
    GWS_STAND_INS = 4, /* One more row, of no language, has what the others lack. */
    GWS_KNOWN_FLAGS = 7
};

/* A language's row of offsets. With keys, their row comes before the first. */
enum { GWS_ROW_TAG, GWS_ROW_RULE, GWS_ROW_TRANSLATIONS };
enum { GWS_ROW_DICTIONARY = 2, GWS_ROW_GROUPS };

/* With ids, each form is ended by END, and starts with MORE unless it is its message's last. */
enum { GWS_END = 0, GWS_MORE = 0xFF };

/*
 * A dictionary starts with 16-bit numbers: the symbols for END and MORE, then how many codes there
 * are of each length. Each symbol then has two parts of 12 bits, of which the second may be 0.
 * Symbols count from GWS_SYMBOL_FIRST, and a part below that is a byte of text.
 */
enum { GWS_END_SYMBOL, GWS_MORE_SYMBOL, GWS_CODE_COUNTS };
#define GWS_CODE_BITS_MAX 15
#define GWS_DICTIONARY_NUMBERS (GWS_CODE_COUNTS + GWS_CODE_BITS_MAX)
#define GWS_PART_BITS 12U
#define GWS_ENTRY_BYTES 3U
#define GWS_SYMBOL_FIRST 0x100U
/* The most second parts that wait while first parts are expanded. */
#define GWS_NESTING_MAX 12U

/* Between a key's context and its source text, as in gettext. */
#define GWS_CONTEXT_END '\x04'

/* A plural rule is postfix code for a stack of this many 32-bit numbers. */
#define GWS_STACK_SIZE 24

enum {
    GWS_OP_END,
    GWS_OP_COUNT,
    GWS_OP_BYTE, /* A number of one byte follows. */
    GWS_OP_WORD, /* A number of four bytes follows. */
    GWS_OP_NOT,
    GWS_OP_SELECT, /* a ? b : c */
    GWS_OP_OR,
    GWS_OP_AND,
    GWS_OP_EQUAL,
    GWS_OP_UNEQUAL,
    GWS_OP_LESS,
    GWS_OP_AT_MOST,
    GWS_OP_GREATER,
    GWS_OP_AT_LEAST,
    GWS_OP_ADD,
    GWS_OP_SUBTRACT,
    GWS_OP_MULTIPLY,
    GWS_OP_DIVIDE,
    GWS_OP_REMAINDER
};

/* Bytes in each offset of a table of `size` bytes. */
static inline uint8_t gws_offset_size(uint32_t size) {
    return size <= UINT16_MAX ? 2 : 4;
}

/* How many numbers an operation takes off the stack. It then puts one on. */
static inline uint8_t gws_operands(uint8_t operation) {
    if (operation <= GWS_OP_NOT) {
        return operation == GWS_OP_NOT;
    }
    return operation == GWS_OP_SELECT ? 3 : 2;
}

static inline uint32_t gws_number(const uint8_t *bytes, uint8_t size) {
    uint32_t number = 0;
    while (size-- != 0) {
        number = number << 8 | bytes[size];
    }
    return number;
}

#endif
