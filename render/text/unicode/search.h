/* Searching the generated tables of characters. */
#ifndef GW_RENDER_TEXT_UNICODE_SEARCH_H
#define GW_RENDER_TEXT_UNICODE_SEARCH_H

#include "render/base/progmem.h"

#define TABLE_SIZE(table) (sizeof(table) / sizeof((table)[0]))

/* The index of the last of the sorted `keys` that is at most `code_point`, or else 0. */
static inline size_t gw_last_at_most(const uint16_t *keys, size_t count, uint32_t code_point) {
    size_t found = 0;
    while (count > 1U) {
        size_t half = count / 2U;
        if (GW_FETCH(keys[found + half]) <= code_point) {
            found += half;
        }
        count -= half;
    }
    return found;
}

#endif
