/* Private, and not installed: the layout of a .gws file, which docs/translations.md describes. */
#ifndef GLYPHWIRE_INTERNAL_CATALOG_FORMAT_H
#define GLYPHWIRE_INTERNAL_CATALOG_FORMAT_H

#include <glyphwire/base.h>

#define GWS_MAGIC "GWS\x1A"
#define GWS_VERSION 1U

/* Where the header's fields are. The checksum covers all that follows it. */
enum {
    GWS_AT_VERSION = 4,
    GWS_AT_FLAGS = 6,
    GWS_AT_CHECKSUM = 8,
    GWS_AT_SIZE = 12,
    GWS_AT_LANGUAGES = 16,
    GWS_AT_KEYS = 18,
    GWS_HEADER_SIZE = 20
};

/* A language's row of offsets. The row of keys comes before the first. */
enum { GWS_ROW_TAG, GWS_ROW_RULE, GWS_ROW_TRANSLATIONS };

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
