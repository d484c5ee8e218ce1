/* A value of one type for each distinct string of bytes. All zero is empty. */
#ifndef GW_TOOLS_CLI_MESSAGES_MAP_H
#define GW_TOOLS_CLI_MESSAGES_MAP_H

#include "tools/cli/store.h"

typedef struct string_map {
    string_set keys;
    buffer values;
} string_map;

static inline void *map_value(string_map *map, const void *key, size_t size, size_t value_size) {
    size_t offset = set_add(&map->keys, key, size) * value_size;
    return offset == map->values.size ? buffer_grow(&map->values, value_size)
                                      : map->values.bytes + offset;
}

/* The key's value, which starts as zero. It stays in place until another key is added. */
#define MAP_VALUE(map, key, size, type) ((type *)map_value(map, key, size, sizeof(type)))

static inline void map_free(string_map *map) {
    set_free(&map->keys);
    buffer_free(&map->values);
}

#endif
