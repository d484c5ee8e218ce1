/* Heap memory that is freed all at once. Running out of it ends the program, as store.h says. */
#ifndef GW_TOOLS_CLI_MESSAGES_POOL_H
#define GW_TOOLS_CLI_MESSAGES_POOL_H

#include <stddef.h>

/* A pool is a pointer to its newest block, and starts as NULL. */
typedef struct pool_block pool_block;

/* A copy of `size` bytes, aligned for anything and followed by a NUL. */
__attribute__((returns_nonnull)) void *pool_copy(pool_block **pool, const void *bytes, size_t size);

__attribute__((returns_nonnull, format(printf, 2, 3))) char *pool_printf(pool_block **pool,
                                                                         const char *format, ...);

void pool_free(pool_block **pool);

/* The array with room for one more than `count`; or NULL, and `items` is left as it was. */
void *array_with_room(void *items, size_t item_size, size_t count, size_t *capacity);

#endif
