#include "tools/messages/pool.h"

#include <stdlib.h>
#include <string.h>

struct pool_block {
    pool_block *older;
    _Alignas(max_align_t) char bytes[];
};

void *pool_copy(pool_block **pool, const void *bytes, size_t size) {
    pool_block *block = malloc(sizeof *block + size + 1);
    if (block == NULL) {
        return NULL;
    }
    block->older = *pool;
    *pool = block;
    block->bytes[size] = '\0';
    return memcpy(block->bytes, bytes, size);
}

void pool_free(pool_block **pool) {
    while (*pool != NULL) {
        pool_block *older = (*pool)->older;
        free(*pool);
        *pool = older;
    }
}

void *array_with_room(void *items, size_t item_size, size_t count, size_t *capacity) {
    if (count < *capacity) {
        return items;
    }
    size_t wanted = 2 * count + 16;
    void *grown = realloc(items, wanted * item_size);
    if (grown != NULL) {
        *capacity = wanted;
    }
    return grown;
}
