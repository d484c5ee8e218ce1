/*
 * The tools' containers. All zero is empty. When the heap runs out they end the program with a
 * message, which loses nothing: no output is open while they grow.
 */
#ifndef GW_TOOLS_CLI_STORE_H
#define GW_TOOLS_CLI_STORE_H

#include <glyphwire/base.h>

/* Zeroed, and never NULL. */
__attribute__((returns_nonnull)) void *allocate(size_t count, size_t size);

typedef struct buffer {
    uint8_t *bytes;
    size_t size, capacity;
} buffer;

/* Adds `size` zero bytes and returns them. Earlier pointers into the buffer may go stale. */
__attribute__((returns_nonnull)) void *buffer_grow(buffer *out, size_t size);
void buffer_add(buffer *out, const void *bytes, size_t size);

/* The lowest `size` bytes of a number, little-endian. */
void buffer_add_number(buffer *out, uint32_t value, size_t size);
void buffer_set_number(buffer *out, size_t offset, uint32_t value, size_t size);
void buffer_free(buffer *out);

/* A buffer used as a list of structs. */
#define LIST_ADD(list, type) ((type *)buffer_grow(list, sizeof(type)))
#define LIST_ITEMS(list, type) ((type *)(void *)(list)->bytes)
#define LIST_COUNT(list, type) ((list)->size / sizeof(type))

/* Distinct strings of bytes, numbered from 0 in the order that they first came. */
typedef struct string_set {
    struct set_member *table;
    buffer members;
} string_set;

/* The string's number. It is new if that is the count that the set had before. */
size_t set_add(string_set *set, const void *bytes, size_t size);
size_t set_count(const string_set *set);

/* A string by its number, with a NUL after it. It lives as long as the set. */
const void *set_string(const string_set *set, size_t number);
void set_free(string_set *set);

#endif
