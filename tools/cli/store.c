#include "tools/cli/store.h"

#include "tools/cli/command.h"

#include <stdlib.h>

static _Noreturn void give_up(void) {
    cli_warn("out of memory; pack fewer characters or less text");
    exit(EXIT_FAILURE);
}

#define uthash_fatal(message) give_up()
#include <uthash.h>

void *allocate(size_t count, size_t size) {
    void *memory = calloc(count > 0U ? count : 1U, size > 0U ? size : 1U);
    if (memory == NULL) {
        give_up();
    }
    return memory;
}

void *buffer_grow(buffer *out, size_t size) {
    if (out->bytes == NULL || size > out->capacity - out->size) {
        out->capacity = 2U * out->size + size + 16U;
        uint8_t *grown = realloc(out->bytes, out->capacity);
        if (grown == NULL) {
            give_up();
        }
        out->bytes = grown;
    }
    out->size += size;
    return memset(out->bytes + out->size - size, 0, size);
}

void buffer_add(buffer *out, const void *bytes, size_t size) {
    if (size > 0U) {
        memcpy(buffer_grow(out, size), bytes, size);
    }
}

void buffer_add_number(buffer *out, uint32_t value, size_t size) {
    (void)buffer_grow(out, size);
    buffer_set_number(out, out->size - size, value, size);
}

void buffer_set_number(buffer *out, size_t offset, uint32_t value, size_t size) {
    for (size_t i = 0; i < size; i++, value >>= 8) {
        out->bytes[offset + i] = (uint8_t)value;
    }
}

void buffer_free(buffer *out) {
    free(out->bytes);
    *out = (buffer){0};
}

typedef struct set_member {
    UT_hash_handle hh;
    size_t number;
    uint8_t bytes[];
} set_member;

// NOLINTNEXTLINE(readability-function-size): uthash's macros are long.
size_t set_add(string_set *set, const void *bytes, size_t size) {
    set_member *member = NULL;
    HASH_FIND(hh, set->table, bytes, (unsigned)size, member);
    if (member == NULL) {
        member = allocate(1, sizeof *member + size + 1U);
        memcpy(member->bytes, bytes, size);
        member->number = set_count(set);
        *LIST_ADD(&set->members, set_member *) = member;
        HASH_ADD_KEYPTR(hh, set->table, member->bytes, (unsigned)size, member);
    }
    return member->number;
}

size_t set_count(const string_set *set) {
    return LIST_COUNT(&set->members, set_member *);
}

const void *set_string(const string_set *set, size_t number) {
    return LIST_ITEMS(&set->members, set_member *)[number]->bytes;
}

void set_free(string_set *set) {
    HASH_CLEAR(hh, set->table);
    for (size_t i = 0; i < set_count(set); i++) {
        free(LIST_ITEMS(&set->members, set_member *)[i]);
    }
    buffer_free(&set->members);
}
