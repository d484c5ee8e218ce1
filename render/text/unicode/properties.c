/*
 * Characters have fewer than 256 distinct sets of properties, called kinds. The first two planes
 * are cut into pages of 256 characters, and each distinct page is a sorted list of ranges at two
 * bytes a range. That is half the size of the best trie, and a page of ideographs is one range.
 */
#include "render/text/unicode/classes.h"
#include "render/text/unicode/search.h"

#include "render/text/unicode/tables/kinds.inc"
#include "render/text/unicode/tables/pages.inc"
#include "render/text/unicode/tables/ranges.inc"

static uint8_t paged_kind(uint8_t page, uint8_t low_byte) {
    size_t first = GW_FETCH(page_bounds[page]);
    size_t last = GW_FETCH(page_bounds[page + 1]) - 1U;
    while (first != last) {
        size_t middle = (first + last + 1U) / 2U;
        if (GW_FETCH(starts[middle]) <= low_byte) {
            first = middle;
        } else {
            last = middle - 1U;
        }
    }
    return GW_FETCH(range_kinds[first]);
}

static uint8_t high_kind(uint32_t code_point) {
    const uint32_t *range = &high_ranges[TABLE_SIZE(high_ranges) - 1U];
    while (GW_FETCH(*range) >> 8 > code_point) {
        range--;
    }
    return (uint8_t)GW_FETCH(*range);
}

gw_props gw_props_of(uint32_t code_point) {
    if (code_point >> 8 < TABLE_SIZE(pages)) {
        uint8_t page = GW_FETCH(pages[code_point >> 8]);
        return GW_FETCH(kinds[paged_kind(page, (uint8_t)code_point)]);
    }
    return GW_FETCH(kinds[high_kind(code_point)]);
}
