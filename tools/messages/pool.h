/* Heap memory that is freed all at once, and arrays that grow. */
#ifndef GW_TOOLS_MESSAGES_POOL_H
#define GW_TOOLS_MESSAGES_POOL_H

#include <stddef.h>

/* A pool is a pointer to its newest block, and starts as NULL. */
typedef struct pool_block pool_block;

/* A copy of `size` bytes, aligned for anything and followed by a NUL. NULL if memory runs out. */
void *pool_copy(pool_block **pool, const void *bytes, size_t size);

void pool_free(pool_block **pool);

/* The array with room for one more than `count`; or NULL, and `items` is left as it was. */
void *array_with_room(void *items, size_t item_size, size_t count, size_t *capacity);

#endif
