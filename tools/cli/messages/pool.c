#include "tools/cli/messages/pool.h"

#include "tools/cli/store.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct pool_block {
    pool_block *older;
    _Alignas(max_align_t) char bytes[];
};

static char *pool_take(pool_block **pool, size_t size) {
    pool_block *block = allocate(1, sizeof *block + size + 1);
    block->older = *pool;
    *pool = block;
    return block->bytes;
}

void *pool_copy(pool_block **pool, const void *bytes, size_t size) {
    char *copy = pool_take(pool, size);
    return size != 0 ? memcpy(copy, bytes, size) : copy;
}

char *pool_printf(pool_block **pool, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    int length = vsnprintf(NULL, 0, format, arguments);
    va_end(arguments);
    size_t size = length > 0 ? (size_t)length : 0;
    char *text = pool_take(pool, size);
    va_start(arguments, format);
    (void)vsnprintf(text, size + 1, format, arguments);
    va_end(arguments);
    return text;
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
