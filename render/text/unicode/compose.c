/* Canonical composition within the Basic Multilingual Plane. */
#include "render/text/unicode/search.h"
#include "render/text/unicode/unicode.h"

#include "render/text/unicode/tables/compositions.inc"

/* Hangul composes by arithmetic: chapter 3.12 of the standard. */
#define FIRST_SYLLABLE UINT32_C(0xAC00)
#define FIRST_LEAD UINT32_C(0x1100)
#define FIRST_VOWEL UINT32_C(0x1161)
#define FIRST_TAIL UINT32_C(0x11A8)
#define LEADS 19U
#define VOWELS 21U
#define TAILS 27U

/* A group holds the pairs whose first characters share a high byte, as their compositions do. */
enum { FIRST_HIGH_BYTE, COMPOSED_HIGH_BYTE, PAIR_BYTES, PAIRS };

static uint32_t search_groups(const uint8_t *group, const uint8_t *end, uint32_t first) {
    for (; group != end; group += PAIRS + GW_FETCH(group[PAIR_BYTES])) {
        if (GW_FETCH(group[FIRST_HIGH_BYTE]) != first >> 8) {
            continue;
        }
        for (size_t i = 0; i < GW_FETCH(group[PAIR_BYTES]); i += 2U) {
            if (GW_FETCH(group[PAIRS + i]) == (uint8_t)first) {
                return (uint32_t)GW_FETCH(group[COMPOSED_HIGH_BYTE]) << 8 |
                       GW_FETCH(group[PAIRS + i + 1U]);
            }
        }
    }
    return 0;
}

static bool lacks_tail(uint32_t syllable) {
    uint32_t index = syllable - FIRST_SYLLABLE;
    return index < LEADS * VOWELS * (TAILS + 1U) && index % (TAILS + 1U) == 0U;
}

bool gw_may_compose(uint32_t second) {
    return second - FIRST_VOWEL < VOWELS || second - FIRST_TAIL < TAILS ||
           GW_FETCH(seconds[gw_last_at_most(seconds, TABLE_SIZE(seconds), second)]) == second;
}

uint32_t gw_compose(uint32_t first, uint32_t second) {
    if (second - FIRST_VOWEL < VOWELS && first - FIRST_LEAD < LEADS) {
        return FIRST_SYLLABLE +
               ((first - FIRST_LEAD) * VOWELS + (second - FIRST_VOWEL)) * (TAILS + 1U);
    }
    if (second - FIRST_TAIL < TAILS && lacks_tail(first)) {
        return first + 1U + (second - FIRST_TAIL);
    }
    size_t i = gw_last_at_most(seconds, TABLE_SIZE(seconds), second);
    if (GW_FETCH(seconds[i]) != second) {
        return 0;
    }
    return search_groups(groups + GW_FETCH(group_bounds[i]),
                         groups + GW_FETCH(group_bounds[i + 1U]), first);
}
