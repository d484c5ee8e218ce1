/* A script's tables while they are written. Whatever comes twice is stored once. */
#ifndef GW_TOOLS_CLI_PACK_SHAPING_TABLE_WRITER_H
#define GW_TOOLS_CLI_PACK_SHAPING_TABLE_WRITER_H

#include "tools/cli/store.h"

#include <hb.h>

/* What a number can refer to. Tables that have grown past it are worthless. */
#define TABLE_NUMBERS_MAX 65536U

typedef struct table_writer {
    buffer bytes;
    size_t reserved_end; /* In bytes. What lies beyond will not change. */
    string_set pieces;
    buffer places; /* A uint16_t for each piece. */
} table_writer;

/* Adds to a list of uint16_t. */
void numbers_add(buffer *numbers, unsigned number);

/* Each of these returns the index at which its numbers start. */

/* Zeros that nothing else shares, to be set later. */
uint16_t table_reserve(table_writer *writer, size_t count);
uint16_t table_add(table_writer *writer, const uint16_t *numbers, size_t count);

/* Adds a list of uint16_t, and frees it. */
uint16_t table_take(table_writer *writer, buffer *numbers);

/* Glyphs, of which there is at least one. */
uint16_t table_add_set(table_writer *writer, const hb_set_t *glyphs);

/* Adds to `out` the head of a map that has a value for each of `count` glyphs. */
void table_map(table_writer *writer, const uint16_t *values, size_t count, buffer *out);

void table_set(table_writer *writer, size_t index, unsigned number);
void table_writer_free(table_writer *writer);

#endif
